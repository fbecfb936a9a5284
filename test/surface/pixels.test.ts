import { rgba, Surface } from 'calque';
import { expect, test } from 'vitest';
import { pixelAt, toPixel } from '../support/oracles.ts';
import { colorOf, expectPainted, forSeeds, randomPixel, randomSurface, snapshot, toRows } from '../support/pictures.ts';

test('a new surface is transparent', () => {
  const surface = new Surface(3, 2);
  expect([surface.width, surface.height, ...surface.bytes]).toEqual([3, 2, ...new Array(24).fill(0)]);
  expect(surface.getPixel(0, 0)).toBe(rgba(0, 0, 0, 0));
});

test('bytes are RGBA with straight alpha, top row first', () => {
  const surface = new Surface(1, 2);
  surface.setPixel(0, 1, '#10203080');
  expect([...surface.bytes]).toEqual([0, 0, 0, 0, 0x10, 0x20, 0x30, 0x80]);
});

test('clear replaces every pixel, and with no colour makes it transparent', () => {
  forSeeds(50, (random) => {
    const surface = randomSurface(random);
    const pixel = randomPixel(random, random.integer(1, 255));
    surface.clear(rgba(...pixel));
    expect(surface.bytes.every((byte, i) => byte === pixel[i % 4])).toBe(true);
    surface.clear();
    expect(surface.bytes.every((byte) => byte === 0)).toBe(true);
  });
});

test('setPixel blends onto the nearest pixel, if there is one', () => {
  forSeeds(1000, (random) => {
    const surface = randomSurface(random, 4);
    const before = snapshot(surface);
    const [atX, atY, pixel] = [random.between(-2, 4), random.between(-2, 4), randomPixel(random)];
    surface.setPixel(atX, atY, rgba(...pixel));
    expectPainted(surface, before, (x, y) => x === toPixel(atX) && y === toPixel(atY) && pixel);
  });
});

test.each([
  [-0.6, '...'],
  [-0.5, '#..'],
  [0.49, '#..'],
  [0.5, '.#.'],
  [2.5, '...'],
])('x = %d gives %s', (x, row) => {
  const surface = new Surface(3, 1);
  surface.setPixel(x, 0, colorOf('#'));
  expect(toRows(surface)).toEqual([row]);
});

test('getPixel gives a colour that compares with ===', () => {
  forSeeds(200, (random) => {
    const surface = randomSurface(random, 6);
    const [x, y] = [random.between(-0.5, surface.width - 0.5), random.between(-0.5, surface.height - 0.5)];
    expect(surface.getPixel(x, y)).toBe(rgba(...pixelAt(surface, toPixel(x), toPixel(y))));
  });
});

test('outside the surface, getPixel is transparent', () => {
  const surface = new Surface(2, 2);
  surface.clear('red');
  for (const [x, y] of [
    [-1, 1],
    [2, 0],
    [0, 2],
    [2 ** 32, 0],
  ])
    expect(surface.getPixel(x, y)).toBe(rgba(0, 0, 0, 0));
});

test('half red over half blue', () => {
  const surface = new Surface(1, 1);
  surface.clear(rgba(0, 0, 255, 128));
  surface.setPixel(0, 0, rgba(255, 0, 0, 128));
  expect([...surface.bytes]).toEqual([170, 0, 85, 192]);
});

test('takes a copy of bytes or words, of the right length only', () => {
  const surface = new Surface(1, 1);
  expect(surface.setBytes(Uint8Array.of(9, 1, 2, 3, 255).subarray(1)).getPixel(0, 0)).toBe(0x010203);
  expect(surface.setBytes(Uint32Array.of(0xff0000aa)).getPixel(0, 0)).toBe(0xaa0000);
  expect(() => surface.setBytes(new Uint8Array(3))).toThrow('setBytes: the number of bytes must be 4, not 3.');
});
