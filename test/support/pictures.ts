import { Random, Surface } from 'calque';
import { expect } from 'vitest';
import { over, pixelAt } from './oracles.ts';

/** Runs a property on `count` seeded cases. A failure says which case it was. */
export function forSeeds(count, property) {
  for (let seed = 0; seed < count; seed++) {
    try {
      property(new Random(seed));
    } catch (error) {
      error.message = `With seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

/** An `[r, g, b, a]` that is often opaque or invisible, since those take paths of their own. */
export function randomPixel(random, alpha = random.pick([0, 255, random.integer(1, 254), random.integer(1, 254)])) {
  return [random.integer(0, 255), random.integer(0, 255), random.integer(0, 255), alpha];
}

/** A surface whose pixels are `pixel(x, y)`, written with no drawing call. */
export function surfaceOf(width, height, pixel) {
  const surface = new Surface(width, height);
  const { bytes } = surface;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) bytes.set(pixel(x, y), 4 * (y * width + x));
  return surface;
}

/** Noise of any size up to `longestSide`: opaque in half of the cases, of any alpha in the rest. */
export function randomSurface(random, longestSide = 24) {
  const alpha = random.pick([255, undefined]);
  return surfaceOf(random.integer(1, longestSide), random.integer(1, longestSide), () => randomPixel(random, alpha));
}

/** A surface's pixels as they are now, out of reach of later drawing. */
export function snapshot({ width, height, bytes }) {
  return { width, height, bytes: Uint8Array.from(bytes) };
}

/** A picture from rows of characters: a dot is transparent, and any other is an opaque colour of its own. */
export function fromRows(...rows) {
  return surfaceOf(rows[0].length, rows.length, (x, y) =>
    rows[y][x] === '.' ? [0, 0, 0, 0] : [rows[y].charCodeAt(x), 0, 0, 255],
  );
}

/** The colour that `fromRows` and `toRows` give a character. */
export const colorOf = (character) => character.charCodeAt(0) << 16;

export function toRows(picture) {
  const character = ([red, , , alpha]) => (alpha === 0 ? '.' : String.fromCharCode(red));
  return Array.from({ length: picture.height }, (_, y) =>
    Array.from({ length: picture.width }, (_, x) => character(pixelAt(picture, x, y))).join(''),
  );
}

/**
 * Checks that `after` is `before` with `paint(x, y)` blended once onto each pixel, and no change where that is falsy.
 * The blend must be exact over opaque and transparent pixels, and within 1 over the rest. `slack` widens both.
 */
export function expectPainted(after, before, paint, slack = 0) {
  for (let y = 0; y < before.height; y++) {
    for (let x = 0; x < before.width; x++) {
      const [source, destination, actual] = [paint(x, y), pixelAt(before, x, y), pixelAt(after, x, y)];
      // What cannot be seen has no colour to compare.
      if (source && source[3] === 0 && destination[3] === 0 && actual[3] === 0) continue;
      const expected = source ? over(source, destination) : destination;
      const tolerance = source ? slack + (destination[3] % 255 === 0 ? 0.5 : 1) : 0;
      if (actual.some((value, i) => Math.abs(value - expected[i]) > tolerance)) {
        expect.fail(`(${x}, ${y}) is [${actual}], but [${source || ''}] over [${destination}] is [${expected}]`);
      }
    }
  }
}
