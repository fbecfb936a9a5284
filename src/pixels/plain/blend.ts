import { faded, OPAQUE_WORD, over255 } from '../word.ts';
import type { Rows } from './copy.ts';

/** The pixel that results when `source` is put in front of `target`. Neither is already multiplied by its alpha. */
export function over(source: number, target: number): number {
  const alpha = source >>> 24;
  if (alpha === 255) return source;
  if (alpha === 0) return target;
  if (target >= OPAQUE_WORD) {
    const rest = 255 - alpha;
    const red = over255((source & 255) * alpha + (target & 255) * rest);
    const green = over255(((source >> 8) & 255) * alpha + ((target >> 8) & 255) * rest);
    const blue = over255(((source >> 16) & 255) * alpha + ((target >> 16) & 255) * rest);
    return (OPAQUE_WORD | (blue << 16) | (green << 8) | red) >>> 0;
  }
  // Each colour counts for as much as shows of it. Both weights are out of 255 × 255.
  const front = alpha * 255;
  const back = (target >>> 24) * (255 - alpha);
  const total = front + back;
  let result = over255(total) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((source >> shift) & 255) * front + ((target >> shift) & 255) * back;
    result |= Math.floor((sum + (total >> 1)) / total) << shift;
  }
  return result >>> 0;
}

/** Puts a rectangle of pixels in front of another, with an `opacity` from 0 to 255. */
export function blend(to: Rows, from: Rows, width: number, height: number, opacity: number): void {
  for (let row = 0; row < height; row++) {
    const target = to.at + row * to.stride;
    const source = from.at + row * from.stride;
    for (let column = 0; column < width; column++) {
      to.words[target + column] = over(faded(from.words[source + column], opacity), to.words[target + column]);
    }
  }
}

/** Blends one colour over `count` runs of four numbers: x and y from the pixel `origin`, length, coverage to 255. */
export function paintRuns(
  target: Uint32Array,
  stride: number,
  runs: Uint32Array,
  count: number,
  word: number,
  origin: number,
): void {
  for (let run = 0; run < count * 4; run += 4) {
    const start = origin + runs[run + 1] * stride + runs[run];
    const end = start + runs[run + 2];
    const source = faded(word, runs[run + 3]);
    if (source >= OPAQUE_WORD) target.fill(source, start, end);
    else for (let at = start; at < end; at++) target[at] = over(source, target[at]);
  }
}
