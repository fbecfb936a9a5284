import { OPAQUE_WORD } from '../word.ts';

/** Every pixel is transparent. */
export const EMPTY = 0;
/** Neither empty nor opaque. */
const MIXED = 1;
/** Every pixel is opaque. */
export const OPAQUE = 2;

/** Whether a rectangle of pixels is `EMPTY`, `MIXED` or `OPAQUE`. */
export function alphaRange(words: Uint32Array, at: number, stride: number, width: number, height: number): number {
  let any = 0;
  let all = -1;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      any |= words[at + row * stride + column];
      all &= words[at + row * stride + column];
    }
  }
  if (all >>> 0 >= OPAQUE_WORD) return OPAQUE;
  return any >>> 24 === 0 ? EMPTY : MIXED;
}
