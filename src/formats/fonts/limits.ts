/** The most pixels in the em of an outline font. */
export const MAX_FONT_SIZE = 512;
/** The most bytes in an outline font, once unpacked. */
export const MAX_FONT_BYTES = 1 << 26;
/** The most pixels in any size, offset or kerning of a BMFont font. */
export const MAX_GLYPH_SIDE = 2048;
export const MAX_PAGES = 256;
