import { Surface } from 'calque';

const WIDEST_SURFACE = 16384;
let strip: Surface | undefined;

/** A copy of the pixels, one word each: 0xAABBGGRR. */
export function readPixels(picture: Surface): Uint32Array {
  return new Uint32Array(picture.copyBytes().buffer);
}

/**
 * Replaces a picture's pixels. Writing to `picture.words` would be shorter, but memory that was handed out is never
 * reused, and each new seed makes many pictures. So the rows pass through one strip, which alone is kept for ever.
 */
export function writePixels(picture: Surface, words: Uint32Array): Surface {
  const { width, height } = picture;
  strip ??= new Surface(WIDEST_SURFACE, 1);
  for (let y = 0; y < height; y++) {
    strip.words.set(words.subarray(y * width, (y + 1) * width));
    picture.blit(strip, 0, y, { blend: 'replace' });
  }
  return picture;
}
