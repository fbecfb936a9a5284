import { Surface } from 'calque';
import { describe, expect, test } from 'vitest';

const NOT_NUMBERS = [Number.NaN, Infinity, -Infinity, undefined, null, '3'];
const TRIANGLE = [
  [0, 0],
  [4, 0],
  [0, 4],
];
const sprite = new Surface(2, 2);
sprite.clear('red');

/** Good arguments for each call, by name. */
const CALLS = {
  setPixel: { x: 1, y: 1, color: 'red' },
  getPixel: { x: 1, y: 1 },
  line: { x0: 0, y0: 0, x1: 3, y1: 2, color: 'red' },
  smoothLine: { x0: 0, y0: 0, x1: 3, y1: 2, color: 'red' },
  rect: { x: 0, y: 0, width: 3, height: 3, color: 'red' },
  fillRect: { x: 0, y: 0, width: 3, height: 3, color: 'red' },
  circle: { cx: 2, cy: 2, radius: 2, color: 'red' },
  fillCircle: { cx: 2, cy: 2, radius: 2, color: 'red' },
  polygon: { points: TRIANGLE, color: 'red' },
  fillPolygon: { points: TRIANGLE, color: 'red' },
  floodFill: { x: 1, y: 1, color: 'red' },
  blit: { source: sprite, x: 0, y: 0 },
};
const BAD_VALUES = {
  color: ['reed', undefined, null, Number.NaN, [255, 0, 0]],
  points: [undefined, 3, [0, 0, 4, 0, 0, 4], [...TRIANGLE, [1]], [...TRIANGLE, [Number.NaN, 1]], [...TRIANGLE, null]],
  source: [undefined, null, 'hero.png', {}, Promise.resolve(sprite)],
};

function expectRefusal(call, values, name) {
  const surface = new Surface(5, 5);
  expect(() => surface[call](...values), `${call}(${values})`).toThrow(new RegExp(`\\b${call}: .*${name}`));
  expect(surface.bytes.some(Boolean), 'something was drawn').toBe(false);
}

describe.each(Object.entries(CALLS))('%s', (call, good) => {
  test.each(Object.keys(good))('names a bad %s, and draws nothing', (name) => {
    for (const bad of BAD_VALUES[name] ?? NOT_NUMBERS)
      expectRefusal(call, Object.values({ ...good, [name]: bad }), name);
  });
});

test('a bad colour is refused even where nothing would show', () => {
  expectRefusal('clear', ['reed'], 'color');
  expectRefusal('setPixel', [-9, -9, 'reed'], 'color');
  expectRefusal('fillRect', [0, 0, 0, 0, 'reed'], 'color');
  expectRefusal('floodFill', [-9, -9, 'reed'], 'color');
});

test('bad options are named', () => {
  expectRefusal('fillPolygon', [TRIANGLE, 'red', { rule: 'non-zero' }], "rule.*Did you mean 'nonzero'");
  expectRefusal('blit', [sprite, 0, 0, { opacity: Number.NaN }], 'opacity');
  expectRefusal('blit', [sprite, 0, 0, { from: { x: 0, y: 0, w: 2, h: 2 } }], 'width');
  expectRefusal('blit', [sprite, 0, 0, { flipx: true }], "Did you mean 'flipX'");
});

test('a bad size is named', () => {
  for (const bad of [...NOT_NUMBERS, -1]) {
    expect(() => new Surface(bad, 1)).toThrow(/Surface: width/);
    expect(() => new Surface(1, bad)).toThrow(/Surface: height/);
  }
});

test.each([
  [1e9, 1],
  [1, 2 ** 32 + 1],
  [65536, 65536],
  [16384, 16384],
])('%d × %d is refused before any allocation', (width, height) => {
  const before = process.memoryUsage().arrayBuffers;
  expect(() => new Surface(width, height)).toThrow(/Surface: /);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e6);
});
