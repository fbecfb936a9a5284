import { MAX_PIXELS, MAX_SIDE } from '../basics/limits.ts';
import { MAX_FRAMES } from '../sprites/frame.ts';

/** The most pixels in all the frames of a sheet together. */
export const MAX_SHEET_PIXELS = 1 << 27;
/** The most bytes that a file, or compressed data within it, may hold. */
export const MAX_BYTES = 1 << 29;
/** How deep groups, and files that name files, may nest. */
export const MAX_NESTING = 64;

/** Refuses a picture's size. Call it before allocating. */
export function checkPictureSize(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error(`its size, ${width} × ${height}, holds no pixel.`);
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
    throw new Error(`its size, ${width} × ${height}, is past the limit of ${MAX_SIDE} a side and 8192 × 8192 in all.`);
  }
}

/** Refuses an animation's length. Call it before allocating. */
export function checkFrames(count: number, totalPixels: number): void {
  if (count > MAX_FRAMES) throw new Error(`its ${count} frames are past the limit of ${MAX_FRAMES}.`);
  if (totalPixels > MAX_SHEET_PIXELS) {
    throw new Error(`its frames hold ${totalPixels} pixels, past the limit of ${MAX_SHEET_PIXELS}.`);
  }
}
