// A word is a pixel as memory holds it: the bytes R, G, B, A, which read as the number 0xAABBGGRR.

/** The least word whose alpha is 255. */
export const OPAQUE_WORD = 0xff000000;

/** The word of a colour number (0xTTRRGGBB, where TT is 255 − alpha). */
export function wordOf(color: number): number {
  return signedWordOf(color) >>> 0;
}

/** The same 32 bits with a sign. An opaque word is then a small number, which engines pass about with no box. */
export function signedWordOf(color: number): number {
  return (~color & OPAQUE_WORD) | ((color & 255) << 16) | (color & 0xff00) | ((color >> 16) & 255);
}

/** The colour number of a word. Swapping red with blue and inverting the top byte is its own inverse. */
export function colorOf(word: number): number {
  return wordOf(word);
}

/** round(value / 255) with no division, for values up to 255 × 255. */
export function over255(value: number): number {
  return ((value + 128) * 257) >> 16;
}

/** The word with its alpha scaled by `opacity`, from 0 to 255. */
export function faded(word: number, opacity: number): number {
  return ((word & 0xffffff) | (over255((word >>> 24) * opacity) << 24)) >>> 0;
}
