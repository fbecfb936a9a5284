// Paints and letters are made of the caller's own pixels, which a transform turns into slanted squares. A pixel of the
// target belongs to the square that lies under its centre, so each one is mapped back to find it.
import { inverse, type Matrix } from '../basics/matrix.ts';
import type { Shader } from './shader.ts';

/** A hair short of the centre, so that an edge that falls on it is rounded up, as a coordinate is. */
const CENTER = 0.4999999;
/** The most of the caller's pixels that are shaded at once. */
const LONGEST_STRETCH = 256;

/** The matrix from a target pixel's column and row to the caller's point under its centre. */
export function backMapping(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = inverse(matrix);
  return [a, b, c, d, e + (a + c) * CENTER, f + (b + d) * CENTER];
}

/** A shader for the target's pixels, from one for the caller's. */
export function shaderThrough(matrix: Matrix, shader: Shader): Shader {
  const [a, b, c, d, e, f] = backMapping(matrix);
  const own = new Uint32Array(LONGEST_STRETCH);
  return (row, x, y, length) => {
    const columnAt = (index: number): number => Math.floor(a * (x + index) + c * y + e);
    const rowAt = (index: number): number => Math.floor(b * (x + index) + d * y + f);
    // The shader may be a user's function that draws, and so uses `row`: gather the answers apart.
    const words: number[] = [];
    for (let start = 0, end = 1; start < length; start = end++) {
      const [first, ownRow] = [columnAt(start), rowAt(start)];
      while (end < length && rowAt(end) === ownRow && Math.abs(columnAt(end) - first) < LONGEST_STRETCH) end++;
      const last = columnAt(end - 1);
      const left = Math.min(first, last);
      shader(own, left, ownRow, Math.abs(last - first) + 1);
      for (let index = start; index < end; index++) words[index] = own[columnAt(index) - left];
    }
    row.set(words);
  };
}
