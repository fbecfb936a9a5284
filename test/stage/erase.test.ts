import { round, Stage, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { makeWash } from '../../src/pixels/wash.ts';
import { forSeeds } from '../support/pictures.ts';
import { changeSomething, randomEntity } from '../support/random-stages.ts';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

/** The frame as a painter would make it: every layer in turn over a blank sheet, with nothing kept or skipped. */
function paintedInOrder(stage) {
  const sheet = new Surface(stage.width, stage.height);
  for (const layer of stage.layers.filter((each) => each.visible)) {
    const { [hidden.picture]: picture, parallax, repeat } = layer;
    const x = round(layer.x) - round(stage.camera.x * (parallax.x ?? parallax));
    const y = round(layer.y) - round(stage.camera.y * (parallax.y ?? parallax));
    sheet[hidden.view].setWash(
      makeWash(layer.tint, layer.opacity, stage.haze.color, layer.depth * stage.haze.strength),
    );
    Object.assign(sheet[hidden.view], { originX: 0, originY: 0 });
    const copies = (start, size, limit, axis) => {
      if (repeat !== axis && repeat !== 'both') return [start];
      return Array.from({ length: Math.ceil(limit / size) + 2 }, (_, index) => (start % size) + (index - 1) * size);
    };
    for (const top of picture ? copies(y, picture.height, stage.height, 'y') : []) {
      for (const left of copies(x, picture.width, stage.width, 'x')) sheet.blit(picture, left, top);
    }
    Object.assign(sheet[hidden.view], { originX: x, originY: y });
    for (const entity of layer.entities) entity.draw(sheet);
  }
  return sheet;
}

describe('erasing by background copy', () => {
  it('gives the frame that painting everything in order gives, whatever changes', () => {
    forSeeds(120, (random) => {
      const stage = new Stage(random.pick([37, 160, 301]), random.pick([21, 100]));
      if (random.chance(0.7)) stage.background.surface.clear('teal');
      for (let count = 0; count < 12; count++) changeSomething(random, stage);
      for (let frame = 0; frame < 25; frame++) {
        while (random.chance(0.5)) changeSomething(random, stage);
        stage.update(1 / 60);
        const expected = paintedInOrder(stage);
        expect(samePixels(stage.render(), expected), `frame ${frame}`).toBe(true);
        if (random.chance(0.1)) expect(samePixels(stage.render({ full: true }), expected), `full ${frame}`).toBe(true);
      }
    });
  });

  it('gives the frame of a twin stage that has never rendered', () => {
    const make = (random) => {
      const stage = new Stage(random.pick([37, 160]), random.pick([21, 100]));
      if (random.chance(0.7)) stage.background.surface.clear('teal');
      for (let count = 0; count < 6; count++) changeSomething(random, stage, false);
      for (let count = 0; count < 4; count++) random.pick(stage.layers).add(randomEntity(random));
      const advance = () => {
        while (random.chance(0.4)) changeSomething(random, stage, false);
        stage.update(1 / 60);
      };
      return { stage, advance };
    };
    for (let seed = 0; seed < 60; seed++)
      expect(firstFrameUnlikeFreshTwin(seed, 6, make), `seed ${seed}`).toBeUndefined();
  });

  it('is caught by that twin if a read of the screen is not announced', () => {
    const make = () => {
      const stage = new Stage(64, 8);
      stage.background.surface.clear('teal');
      stage.add({ draw: (screen) => screen.setPixel(0, 0, screen[hidden.buffer].words[50] & 0xffffff) });
      return { stage, advance() {} };
    };
    expect(firstFrameUnlikeFreshTwin(1, 3, make)).toBe(2);
  });

  function stillStage() {
    const stage = new Stage(640, 360);
    stage.background.surface.clear('black');
    stage.foreground.surface.clear('#ffffff80');
    stage.render();
    return stage;
  }
  const erasedArea = (stage) => stage.erased.reduce((sum, box) => sum + box.width * box.height, 0);

  it('restores only where an entity was and is, and nothing once it has gone', () => {
    const stage = stillStage();
    const box = stage.add({ x: 32, draw: (screen) => screen.fillRect(box.x, 32, 16, 16, 'red') });
    stage.render();
    box.x = 320;
    expect(stage.render().getPixel(32, 32)).toBe(0x808080);
    expect(stage.erased).toEqual([320, 32].map((x) => ({ x, y: 32, width: 16, height: 16 })));
    stage.remove(box);
    stage.render();
    stage.render();
    expect([stage.erased, stage[hidden.redrawn]]).toEqual([[], undefined]);
  });

  it('follows a long line, not its bounding box', () => {
    const stage = stillStage();
    stage.add({ draw: (screen) => screen.line(0, 0, 639, 359, 'red') });
    stage.render();
    expect(erasedArea(stage)).toBeLessThan((640 * 360) / 15);
  });

  it('restores, for a picture that moves, only where it was and is not empty', () => {
    const stage = stillStage();
    const layer = stage.addLayer();
    layer.surface.fillRect(32, 32, 16, 16, 'red');
    stage.render();
    layer.x = 160;
    expect([32, 192].map((x) => stage.render().getPixel(x, 32))).toEqual([0x808080, 0xff8080]);
    layer.x = 320;
    stage.render();
    expect(stage.erased).toEqual([192, 352].map((x) => ({ x, y: 32, width: 16, height: 16 })));
  });

  it('erases a widening shape in whole rows, not in narrow columns', () => {
    const stage = stillStage();
    stage.background.surface.fillRect(64, 0, 16, 16, 'red');
    stage.background.surface.fillRect(0, 16, 160, 16, 'red');
    stage.render();
    expect(stage.erased).toEqual([
      { x: 64, y: 0, width: 16, height: 16 },
      { x: 0, y: 16, width: 160, height: 16 },
    ]);
  });

  it('redraws only the repainted part of a layer, and nothing for a read', () => {
    const stage = stillStage();
    stage.background.surface.setPixel(100, 100, 'red');
    expect(stage.render().getPixel(100, 100)).toBe(0xff8080);
    expect(erasedArea(stage)).toBe(256);
    stage.background.surface.getPixel(0, 0);
    stage.background.surface.copyBytes();
    stage.render().getPixel(0, 0);
    stage.render();
    expect(stage.erased).toEqual([]);
  });

  it('sees a write to a kept array after touch(), or in a full redraw', () => {
    const stage = new Stage(4, 4);
    const { surface } = stage.background;
    const { bytes } = surface;
    stage.render();
    bytes.set([1, 2, 3, 255]);
    surface.touch();
    expect(stage.render().getPixel(0, 0)).toBe(0x010203);
    bytes[0] = 9;
    expect(stage.render({ full: true }).getPixel(0, 0)).toBe(0x090203);
  });

  it('recovers from an entity that throws half way', () => {
    const stage = stillStage();
    const broken = stage.add({
      draw(screen) {
        screen.fillRect(0, 0, 50, 50, 'red');
        stage.render();
      },
    });
    expect(() => stage.render()).toThrow(/cannot render its own stage/);
    stage.remove(broken);
    expect(samePixels(stage.render(), paintedInOrder(stage))).toBe(true);
  });
});
