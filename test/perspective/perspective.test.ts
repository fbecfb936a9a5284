import { destroy, lookOf, Perspective, Random, Sheet, Sprite, Stage, Surface, Tilemap } from 'calque';
import { expect, test } from 'vitest';
import { samePixels } from '../support/twin.ts';
import { speckled } from './oracle.ts';

const screen = new Surface(64, 40);
const CLEAR = { haze: { strength: 0 }, shade: 0 };

function flat(color, side = 8) {
  const picture = new Surface(side, side);
  picture.clear(color);
  return picture;
}

function drawn(view) {
  const target = new Surface(64, 40);
  view.draw(target);
  return target;
}

const seen = (options) => drawn(new Perspective(screen, { x: 3, y: 9, heading: 0.4, height: 5, ...options }));

test('a map is the floor that its picture would be, as its tiles and its layer change', () => {
  const random = new Random(1);
  const map = Tilemap.fromText(['ab.a', 'bbab', 'a.ab'], { a: speckled(random, 8, 8), b: speckled(random, 8, 8) });
  const view = new Perspective(screen, { x: 3, y: 9, heading: 0.4, height: 5, floor: map, outside: 'navy' });
  const layer = map.tileLayer();
  const changes = [
    () => {},
    () => layer.setTile(2, 1, 'b', { flipX: true }),
    () => layer.setTile(1, 1, undefined),
    () => layer.setTile(2, 2, 'b'),
    () => Object.assign(layer, { tint: 'red' }),
  ];
  for (const change of changes) {
    change();
    expect(samePixels(drawn(view), seen({ floor: map.toSurface(), outside: 'navy' }))).toBe(true);
  }
});

test('tiles and sprites are animated by update, with or without a draw', () => {
  const legend = { '#': { picture: [flat('red'), flat('blue')], duration: 0.5 } };
  const view = new Perspective(screen, {
    ...CLEAR,
    x: -20,
    y: 4,
    floor: Tilemap.fromText(['#'], legend),
    walls: Tilemap.fromText(['#'], legend),
  });
  const sprite = view.add(new Sprite(Sheet.fromPictures([flat('red'), flat('blue')]), { x: 0, y: -6 }));
  const points = [{ x: 32, y: 39 }, { x: 32, y: 20 }, view.toScreen({ x: 0, y: -6, z: 4 })];
  const picks = () => points.map((point) => view.pick(point)).map(({ kind, color }) => [kind, color]);
  expect(picks()).toEqual(['floor', 'wall', 'billboard'].map((kind) => [kind, 0xff0000]));
  view.update(0.55);
  expect(picks()).toEqual(['floor', 'wall', 'billboard'].map((kind) => [kind, 0x0000ff]));
  lookOf(sprite).flash = 'lime';
  expect(drawn(view).getPixel(points[2].x, points[2].y)).toBe(0x00ff00);
  lookOf(sprite).visible = false;
  expect(view.pick(points[2]).kind).toBe('floor');
});

test('a flipped tile is the wall that its flipped picture would be, and an invisible one is no wall', () => {
  const picture = speckled(new Random(2), 8, 8);
  for (let bits = 0; bits < 8; bits++) {
    const walls = Tilemap.fromText(['.', '.S#'], { '#': picture, S: {} });
    walls.tileLayer().setTile(2, 1, '#', { flipX: !!(bits & 1), flipY: !!(bits & 2), transpose: !!(bits & 4) });
    const flipped = walls.toSurface({ from: walls.cellBounds(2, 1) });
    const camera = { x: 3.1, y: 9.13, height: 4.97 };
    expect(
      samePixels(
        seen({ walls, ...camera }),
        seen({ walls: Tilemap.fromText(['.', '..#'], { '#': flipped }), ...camera }),
      ),
    ).toBe(true);
  }
});

test('it notices a picture that gains too many colours for a palette, or whose words are kept', () => {
  const floor = flat('red', 80);
  const view = new Perspective(screen, { x: 3, y: 9, heading: 0.4, height: 5, floor });
  let words = new Uint32Array(0);
  for (const change of [
    () => floor.fillRect(10, 10, 9, 9, 'blue'),
    () => floor.fillRect(0, 0, 60, 60, (x, y) => x * 1024 + y),
    () => floor.fillRect(0, 0, 60, 60, (x, y) => x * 1024 + y + 128),
    () => floor.clear((x, y) => x * 512 + y),
    () => {
      words = floor.words;
    },
    () => words.fill(0xff00ff00),
  ]) {
    change();
    const copy = flat('black', 80);
    copy.blit(floor, 0, 0);
    expect(samePixels(drawn(view), seen({ floor: copy }))).toBe(true);
  }
});

test('the pixels stay right when the tables of hazed colours fill their memory', () => {
  const [floor, plain] = [flat('red', 64), flat('red', 64)];
  for (const picture of [floor, plain]) picture.clear((x, y) => x * 1024 + y * 3);
  plain.words;
  const view = new Perspective(screen, { floor, horizon: 0, far: 200 });
  // About 30 tables of 16 kB in each frame, and none is used again.
  for (let frame = 0; frame < 45; frame++) {
    view.haze = { strength: 0.2 + frame / 60 };
    expect(
      samePixels(drawn(view), drawn(new Perspective(screen, { floor: plain, horizon: 0, far: 200, haze: view.haze }))),
    ).toBe(true);
  }
});

test('two viewports split a screen, and each picks and projects in its own half', () => {
  const stage = new Stage(64, 40);
  const [upper, lower] = ['red', 'blue'].map((floor, index) =>
    stage.add(new Perspective(stage, { floor, viewport: { x: 0, y: 20 * index, width: 64, height: 20 } })),
  );
  stage.haze.strength = 0;
  expect([15, 35].map((y) => stage.render().getPixel(5, y))).toEqual([0xff0000, 0x0000ff]);
  expect(upper.pick({ x: 5, y: 35 })).toBeUndefined();
  expect(lower.toScreen(lower.pick({ x: 5, y: 35 })).y).toBeCloseTo(35);
  expect(lower.toScreen({ x: -1, y: 0 })).toBeUndefined();
});

test('a billboard that two views share is updated once in each step, and goes on when one of them stops', () => {
  const views = [new Perspective(screen), new Perspective(screen)];
  let count = 0;
  const shared = { picture: flat('red'), x: 0, y: 0, update: () => count++ };
  for (const view of views) view.add(shared);
  for (const view of [...views, ...views, views[1], views[1]]) view.update(1);
  expect(count).toBe(4);
});

test('a camera at the limits, on a wall or against a billboard still draws what it picks', () => {
  const picture = speckled(new Random(3), 7, 5);
  const walls = Tilemap.fromText(['##', '#.'], { '#': picture });
  for (const camera of [
    { x: 1e9, y: -1e9 },
    { height: 1e6, fieldOfView: 0.01 },
    { height: -1 },
    { x: 7, y: 7, heading: Math.PI },
    { horizon: -1e6 },
    { wallHeight: 0 },
    { wallHeight: 1e6 },
  ]) {
    const view = new Perspective(screen, { ...CLEAR, floor: picture, ceiling: picture, walls, ...camera });
    view.add({ picture, x: view.x + 0.02, y: view.y + 1e9, scale: 1e8 });
    const target = drawn(view);
    for (const y of [0, 19, 20, 39]) expect(target.getPixel(9, y)).toBe(view.pick({ x: 9, y })?.color ?? 0xff000000);
  }
});

test.each([
  [() => new Perspective({ floor: 'red' }), 'screen must be a stage or a surface'],
  [() => seen({ hieght: 3 }), "Did you mean 'height'?"],
  [() => seen({ heading: NaN }), 'heading must be'],
  [() => seen({ fieldOfView: 60 }), 'fieldOfView (in radians) must be a number from 0.01 to 3'],
  [() => seen({ floor: Promise.resolve() }), 'is an await missing?'],
  [() => seen({ outside: 'gren' }), 'outside'],
  [() => seen({ haze: 'white' }), 'haze must be'],
  [() => seen({ walls: ['##'] }), 'Tilemap.fromText'],
  [() => seen({ walls: Tilemap.fromText(['#'], { '#': 'red' }, { orientation: 'isometric' }) }), 'orthogonal'],
  [
    () => seen({ floor: Tilemap.fromText(Array(50).fill('#'.repeat(50)), { '#': 'red' }, { tileWidth: 100 }) }),
    '5000 × 5000',
  ],
  [() => new Perspective(screen).add(flat('red')), '{ picture, x, y }'],
  [() => new Perspective(screen).add({ picture: flat('red'), x: 1 }), "billboard's y"],
  [() => new Perspective(screen, { floor: screen }).draw(screen), 'the surface that it is drawn on'],
])('a mistake is named: %#', (mistake, words) => {
  expect(mistake).toThrow(words);
});

test('destroy takes a billboard or a sprite out of every view', () => {
  const picture = new Surface(4, 4);
  const views = [new Perspective(picture), new Perspective(picture)];
  const things = [{ picture, x: 9, y: 0 }, new Sprite(picture), { picture, x: 20, y: 0 }];
  for (const view of views) for (const thing of things) view.add(thing);
  for (const thing of [things[0], things[0], things[1]]) destroy(thing);
  expect(views.map(({ billboards }) => billboards)).toEqual([[things[2]], [things[2]]]);
});
