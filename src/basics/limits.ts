/** The most pixels along either side of a surface. */
export const MAX_SIDE = 16384;
/** The most pixels in a surface: 8192 × 8192, which is 256 MB. */
export const MAX_PIXELS = 1 << 26;
