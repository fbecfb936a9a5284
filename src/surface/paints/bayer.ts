/** The ordered dither repeats after this many pixels, across and down. */
export const BAYER_SIDE = 4;
/** How many different thresholds it has. */
export const BAYER_LEVELS = 16;

// biome-ignore format: it is a matrix
const THRESHOLDS = [
  0, 8, 2, 10,
  12, 4, 14, 6,
  3, 11, 1, 9,
  15, 7, 13, 5,
];

/** Bayer's threshold for a pixel, from 0 to 15. Negative coordinates continue the pattern. */
export function bayer(x: number, y: number): number {
  return THRESHOLDS[((y & 3) << 2) | (x & 3)];
}
