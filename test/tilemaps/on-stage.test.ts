import { addTilemap, Stage, Tilemap } from 'calque';
import { describe, expect, it } from 'vitest';
import { ImageLayer, LayerGroup } from '../../src/tilemaps/map-layer.ts';
import { collection, mapOf, objectLayer, tileLayer } from '../support/maps.ts';
import { colorOf, forSeeds, fromRows, randomPixel, surfaceOf, toRows } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';

const filled = (size, legend, options) => Tilemap.fromText(Array(size).fill('#'.repeat(size)), legend, options);
const erasedArea = (stage) => stage.erased.reduce((sum, box) => sum + box.width * box.height, 0);

/** Tiles with holes and of any size, on any grid, under some tile objects. */
function randomWorld(random, animated) {
  const picture = () =>
    surfaceOf(random.integer(4, 30), random.integer(4, 30), () => randomPixel(random, random.pick([0, 255, 255])));
  const animation = animated ? [0, 1, 2].map((index) => ({ index, duration: 0.05 })) : [];
  const offset = { x: random.integer(-9, 9), y: random.integer(-9, 9) };
  const tileset = collection([picture(), picture(), { picture: picture(), animation }], { offset });
  const code = () => random.integer(0, 3) + random.integer(0, 15) * 2 ** 28;
  const rows = Array.from({ length: 14 }, () => Array.from({ length: 14 }, code));
  const objects = Array.from({ length: 8 }, () => ({
    tile: tileset.tile(random.integer(0, 2)),
    x: random.integer(0, 900) / 7,
    y: random.integer(0, 900) / 7,
    width: random.pick([0, 33.3]),
    rotation: random.pick([0, 1]),
  }));
  const layers = [tileLayer(rows), objectLayer(objects, { drawOrder: random.pick(['topdown', 'index']) })];
  return mapOf(tileset, layers, {
    orientation: random.pick(['orthogonal', 'isometric', 'staggered', 'hexagonal']),
    renderOrder: random.pick(['right-down', 'left-up']),
    staggerAxis: random.pick(['x', 'y']),
    staggerIndex: random.pick(['odd', 'even']),
    hexSideLength: 4,
    tileWidth: random.integer(9, 20),
    tileHeight: random.integer(9, 20),
    infinite: true,
  });
}

function disturb(random, map, { camera }) {
  const step = random.pick([0, 0, 3.3, 40, 170]);
  camera.x = ((camera.x + random.pick([-step, step])) % 200) + 0;
  camera.y = ((camera.y + random.pick([-step, 0, step])) % 150) + 0;
  const { column, row } = map.cellAt(camera.x + random.integer(-20, 150), camera.y + random.integer(-20, 90));
  map.tileLayer().setTile(column, row, random.integer(0, 3), { flipX: random.pick([true, false]) });
  const { objects } = map.objectLayer();
  const object = random.pick(objects);
  random.pick([
    () => Object.assign(object, { y: object.y + 5.5 }),
    () => Object.assign(object, { visible: !object.visible }),
    () => Object.assign(object, { flipY: !object.flipY }),
    () => objects.push(objects.shift()),
    () => {},
  ])();
}

describe('a map on a stage', () => {
  it('shows what toSurface does, however the camera and the map change', () => {
    forSeeds(24, (random) => {
      const map = randomWorld(random, false);
      const stage = new Stage(random.integer(90, 170), random.integer(40, 130));
      addTilemap(stage, map);
      for (let frame = 0; frame < 16; frame++) {
        disturb(random, map, stage);
        const [x, y] = [stage.camera.x, stage.camera.y];
        const expected = map.toSurface({ from: { x, y, width: stage.width, height: stage.height } });
        expectSamePicture(stage.render(), expected);
      }
    });
  });

  it('erases to the same bytes as a full redraw, with animation, haze and an entity between its layers', () => {
    forSeeds(16, (random) => {
      const map = randomWorld(random, true);
      const stages = [new Stage(140, 90), new Stage(140, 90)];
      let frame = 0;
      for (const stage of stages) {
        addTilemap(stage, map, { depth: 0.2 }).layers[1].opacity = 0.7;
        stage.layers[1].add({ draw: (screen) => screen.fillCircle(5 * frame, 40, 12, '#f008') });
      }
      for (; frame < 16; frame++) {
        disturb(random, map, stages[0]);
        Object.assign(stages[1].camera, stages[0].camera);
        for (const stage of stages) stage.update(1 / 60);
        expectSamePicture(stages[0].render(), stages[1].render({ full: true }));
      }
    });
  });

  it('shows no background between tiles at any camera fraction', () => {
    const stage = new Stage(101, 57);
    stage.background.surface.clear('blue');
    addTilemap(stage, filled(40, { '#': 'red' }, { tileWidth: 7 }));
    for (let step = 0; step < 120; step++) {
      Object.assign(stage.camera, { x: step * 0.85, y: step * 1.25 });
      expect([...new Set(new Uint32Array(stage.render().copyBytes().buffer))]).toEqual([0xff0000ff]);
    }
  });

  it('redraws nothing under a still camera, and only the place of a tile that changes or is animated', () => {
    const pictures = [fromRows('a'), fromRows('b')];
    const map = filled(30, { '#': 'red', o: 'blue', '~': { picture: pictures } }, { tileWidth: 16 });
    const stage = new Stage(320, 180);
    addTilemap(stage, map);
    const erasedAfter = (steps) => {
      for (let step = 0; step < steps; step++) stage.update(1 / 60);
      stage.render();
      return erasedArea(stage);
    };
    expect([erasedAfter(0), erasedAfter(0)]).toEqual([320 * 180, 0]);
    map.tileLayer().setTile(3, 2, 'o');
    map.tileLayer().setTile(29, 29, 'o');
    expect([erasedAfter(0), erasedAfter(0)]).toEqual([256, 0]);
    map.tileLayer().setTile(0, 0, '~');
    expect([erasedAfter(0), erasedAfter(5), erasedAfter(1)]).toEqual([256, 0, 256]);
    expect(stage.render().getPixel(0, 15)).toBe(colorOf('b'));
    expect([erasedAfter(6), stage.render().getPixel(0, 15)]).toEqual([256, colorOf('a')]);
  });

  it('catches up with more changes than a layer remembers', () => {
    const map = filled(100, { '#': 'red', o: 'blue' });
    const stage = new Stage(32, 32);
    addTilemap(stage, map);
    stage.render();
    for (const { column, row } of map.tileLayer().findCells('#')) map.tileLayer().setTile(column, row, 'o');
    expect(stage.render().getPixel(0, 0)).toBe(0x0000ff);
  });
});

describe("addTilemap's layers", () => {
  const tileset = collection([fromRows('ab', 'cd')]);
  const level = (settings) => {
    const group = new LayerGroup({ name: 'near' });
    const layers = [tileLayer([[1]], { name: 'far' }), tileLayer([[0]], { name: 'leaves', group })];
    return mapOf(tileset, layers, settings);
  };

  it('go behind or in front, take a depth, and leave together', () => {
    const stage = new Stage(4, 2);
    const shown = addTilemap(stage, level(), { inFront: ['near'], depth: { far: 0.75 } });
    expect([shown.layer('far'), stage.main, shown.layer('leaves')].map((layer) => stage.layers.indexOf(layer))).toEqual(
      [1, 2, 3],
    );
    expect([shown.layers[0].depth, shown.layers[0].parallax, shown.layers[1].depth]).toEqual([0.75, 0.25, 0]);
    shown.remove();
    expect(stage.layers).toHaveLength(3);
  });

  it('are not added when an option is wrong', () => {
    const stage = new Stage(4, 2);
    expect(() => addTilemap(stage, level(), { inFront: ['leafs'] })).toThrow("Did you mean 'leaves'?");
    expect(() => addTilemap(stage, level(), { depth: { leaves: 2 } })).toThrow("depth['leaves']");
    expect(() => addTilemap(stage, Promise.resolve())).toThrow('await');
    expect(stage.layers).toHaveLength(3);
  });

  it("follow the map's settings, and keep their own", () => {
    const [stage, map] = [new Stage(4, 2), level()];
    addTilemap(stage, map).layer('far').x = 1;
    expect(toRows(stage.render())).toEqual(['.ab.', '.cd.']);
    map.layers[0].visible = false;
    expect(toRows(stage.render())).toEqual(['....', '....']);
    Object.assign(map.layers[0], { visible: true, y: 1 });
    expect(toRows(stage.render())).toEqual(['....', '.ab.']);
  });

  it('line up when the parallax origin is in the middle of the screen', () => {
    const stage = new Stage(8, 2);
    const layer = tileLayer([[0, 0, 0, 1]], { parallax: { x: 0.5, y: 1 } });
    addTilemap(stage, mapOf(tileset, [layer], { columns: 4, parallaxOrigin: { x: 6, y: 0 } }));
    stage.camera.x = 2;
    expect(toRows(stage.render())[0]).toBe('....ab..');
    stage.camera.x = 6;
    expect(toRows(stage.render())[0]).toBe('..ab....');
  });

  it('repeat an image', () => {
    const stage = new Stage(5, 3);
    addTilemap(stage, mapOf(tileset, [new ImageLayer({ picture: fromRows('ab', 'cd'), repeatX: true })]));
    stage.camera.x = -1001;
    expect(toRows(stage.render())).toEqual(['babab', 'dcdcd', '.....']);
  });

  it("show the map's background colour until the stage has a background", () => {
    const stage = new Stage(4, 2);
    addTilemap(stage, level({ backgroundColor: 0x123456 }));
    expect(stage.render().getPixel(3, 0)).toBe(0x123456);
    stage.background.surface.clear(0x00ff00);
    expect(stage.render().getPixel(3, 0)).toBe(0x00ff00);
  });
});
