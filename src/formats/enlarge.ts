import * as hidden from '../basics/hidden.ts';
import { MAX_PIXELS, MAX_SIDE } from '../basics/limits.ts';
import type { Surface } from '../surface/surface.ts';

/** The size of a picture, in pixels. */
export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** Pixels as words, row after row, outside any surface. */
export interface RawPicture extends PictureSize {
  readonly words: Uint32Array<ArrayBuffer>;
}

export const isTooLarge = ({ width, height }: PictureSize): boolean =>
  Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS;

export const blankPicture = ({ width, height }: PictureSize): RawPicture => ({
  width,
  height,
  words: new Uint32Array(width * height),
});

/** The size of a screen's video. Most players need even numbers, because colour is stored for 2 × 2 pixels. */
export function evenSize({ width, height }: PictureSize, scale: number): PictureSize {
  return { width: 2 * Math.ceil((width * scale) / 2), height: 2 * Math.ceil((height * scale) / 2) };
}

/** Fills `target` with the screen, each pixel `scale` times as wide and high. The last row and column fill any rest. */
export function enlarge(screen: Surface, scale: number, target: RawPicture): RawPicture {
  const { width, height, words } = target;
  const source = screen[hidden.buffer];
  source.willRead();
  for (let y = 0; y < screen.height; y++) {
    const row = y * scale * width;
    let to = row;
    for (const word of source.words.subarray(y * screen.width, (y + 1) * screen.width)) {
      for (let copy = 0; copy < scale; copy++) words[to++] = word;
    }
    words.fill(words[to - 1], to, row + width);
    const rows = y === screen.height - 1 ? height - y * scale : scale;
    for (let copy = 1; copy < rows; copy++) words.copyWithin(row + copy * width, row, row + width);
  }
  return target;
}

/** The bytes of a picture laid over black, as a page shows it. A video has no transparency. This changes the picture. */
export function overBlack({ words }: RawPicture): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(words.buffer);
  for (let at = 0; at < bytes.length; at += 4) {
    const alpha = bytes[at + 3];
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) bytes[channel] = (bytes[channel] * alpha + 127) / 255;
    bytes[at + 3] = 255;
  }
  return bytes;
}
