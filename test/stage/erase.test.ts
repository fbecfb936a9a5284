import { outlined, pattern, rgba, round, Stage, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { makeWash } from '../../src/pixels/wash.ts';
import { forSeeds, randomPixel } from '../support/pictures.ts';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

const color = (random, alpha) => rgba(...randomPixel(random, alpha));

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

function scribble(random, surface) {
  const [x, y] = [random.integer(-20, surface.width), random.integer(-20, surface.height)];
  random.pick([
    () => surface.fillRect(x - 100, y, 400, random.integer(1, 80), color(random, 255)),
    () => surface.fillRect(x, y, 50, 30, color(random), { blend: 'replace' }),
    () => surface.fillCircle(x, y, random.integer(0, 40), color(random)),
    () => surface.line(x, y, random.integer(0, 200), random.integer(0, 100), color(random, 255)),
    () => surface.bytes.fill(200, 0, 40),
    () => surface.clear(color(random)),
  ])();
}

function randomPicture(random) {
  const surface = new Surface(random.pick([5, 33, 150, 400]), random.pick([7, 40, 140]));
  for (let count = 0; count < 3; count++) scribble(random, surface);
  return surface;
}

function randomEntity(random) {
  const [paint, sprite, size] = [color(random), randomPicture(random), random.integer(1, 40)];
  const blend = random.pick([undefined, undefined, 'add', 'multiply', 'replace', 'erase', 'screen']);
  const from = { x: 0, y: 0, width: size, height: 20 };
  const draw = random.pick([
    (screen, x, y) => screen.fillRect(x, y, size, 9, paint, { blend }),
    (screen, x, y) => screen.circle(x, y, size * 2, paint, { blend }),
    (screen, x, y) => screen.line(x, y, x + 3 * size, y - size, paint),
    (screen, x, y) => screen.fillCircle(x, y, size, (px, py) => rgba(px & 255, py & 255, 0, 99)),
    (screen, x, y) => screen.blit(sprite, x, y, { from, blend, flipX: size > 20 }),
    (screen, x, y) => screen.blit(sprite, x, y, { opacity: 0.6 }),
    (screen, x, y) => screen.blit(screen, x, y, { from, flipY: true }),
    (screen, x, y) => screen.setPixel(x, y, screen.getPixel(x - 30, y + 9)),
    (screen, x, y) => screen.blit(screen, x, y, { from, scale: 1.5, rotation: size }),
    (screen, x, y) => screen.fillRect(x, y, 30, 9, pattern(screen, { x: size })),
    (screen, x, y) => size < 8 && screen.blit(outlined(screen, paint), x, y, { from }),
    (screen, x, y) =>
      screen.withTransform({ x, y, rotation: size, scale: { x: 1.5, y: -0.8 } }, () => {
        screen.blit(sprite, -5, 0, { from, blend });
        screen.withClip(-9, -9, size, 12, () => screen.fillCircle(0, 0, size, paint, { opacity: 0.7 }));
        screen.text('a', 0, 0, paint);
      }),
    (screen, x, y) => size < 8 && screen.floodFill(x, y, paint),
  ]);
  const [speedX, speedY] = [random.between(-9, 9), random.between(-9, 9)];
  return {
    x: random.between(0, 200),
    y: random.between(0, 90),
    update() {
      this.x += speedX;
      this.y += speedY;
    },
    draw(screen) {
      draw(screen, this.x, this.y);
    },
  };
}

function changeSomething(random, stage, mayRender = true) {
  const layer = random.pick(stage.layers);
  const set = (target, values) => () => Object.assign(target, values);
  const repeat = random.pick(['none', 'x', 'y', 'both']);
  random.pick([
    () => layer.add(randomEntity(random)),
    () => layer.add(randomEntity(random)),
    () => layer.remove(layer.entities[0]),
    () => scribble(random, layer.surface),
    () => scribble(random, layer.surface),
    () => mayRender && scribble(random, stage.render()),
    () =>
      Object.assign(layer, { surface: random.chance(0.3) ? random.pick(stage.layers).surface : randomPicture(random) }),
    () => stage.addLayer({ depth: random.next(), repeat, surface: randomPicture(random), inFront: random.chance(0.3) }),
    () => stage.layers[1] !== stage.main && random.chance(0.3) && stage.removeLayer(stage.layers[1]),
    set(stage.camera, { x: random.between(-60, 60), y: random.between(-30, 30) }),
    set(stage.haze, { strength: random.next(), color: color(random, 255) }),
    set(layer, random.pick([{ repeat }, { visible: random.chance(0.6) }, { x: random.between(-40, 40), y: 11 }])),
    set(layer, random.pick([{ opacity: random.pick([0, 0.5, 1]) }, { tint: color(random, 255) }, { depth: 0.4 }])),
    set(layer, { parallax: { x: random.between(0, 2), y: 0 } }),
  ])();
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
