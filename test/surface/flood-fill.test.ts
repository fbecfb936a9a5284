import { rgba, Surface } from 'calque';
import { expect, test } from 'vitest';
import * as oracle from '../support/oracles.ts';
import {
  colorOf,
  expectPainted,
  forSeeds,
  fromRows,
  randomPixel,
  snapshot,
  surfaceOf,
  toRows,
} from '../support/pictures.ts';

test('blends once onto the 4-connected region of the seed, whatever the paint', () => {
  forSeeds(400, (random) => {
    const [floor, wall] = [randomPixel(random), randomPixel(random, 255)];
    const walls = random.pick([0.02, random.between(0, 0.5)]);
    const surface = surfaceOf(random.integer(1, 110), random.integer(1, 10), () =>
      random.chance(walls) ? wall : floor,
    );
    const before = snapshot(surface);
    const seed = [random.between(-1, surface.width), random.between(-1, surface.height)];
    const pixel = random.pick([floor, wall, randomPixel(random), randomPixel(random, 1)]);
    surface.floodFill(...seed, rgba(...pixel));
    const covers = oracle.floodFill(before, ...seed);
    expectPainted(surface, before, (x, y) => covers(x, y) && pixel);
  });
});

test('does not leak through a diagonal, nor from the end of one row to the next', () => {
  const surface = fromRows('..#.', '.#..', '#...');
  surface.floodFill(0, 0, colorOf('o'));
  expect(toRows(surface)).toEqual(['oo#.', 'o#..', '#...']);
});

test.each([
  ['red', 0xff0000],
  ['transparent', 0xff0000],
  ['#0000ff80', 0x7f0080],
])('4096 × 4096 red pixels filled with %s are each painted once', (paint, result) => {
  const [surface, row] = [new Surface(4096, 4096), new Surface(4096, 1)];
  surface.clear('red');
  surface.floodFill(2000, 2000, paint);
  row.clear(result);
  expect(Buffer.from(surface.bytes).equals(Buffer.alloc(surface.bytes.length, Buffer.from(row.bytes)))).toBe(true);
});

test('follows a corridor half a million pixels long', () => {
  const surface = new Surface(1001, 1000);
  for (let x = 1; x < 1000; x += 2) surface.fillRect(x, x % 4 === 1 ? 0 : 1, 1, 999, 'black');
  surface.floodFill(0, 0, 'red');
  expect(surface.getPixel(1000, 999)).toBe(0xff0000);
});
