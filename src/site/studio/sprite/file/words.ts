// A word is a pixel as memory holds it, 0xAABBGGRR.

import type { Box, Surface } from 'calque';

/** The word of a colour number. The same exchange gives the colour number of a word. */
export const wordOf = (color: number): number =>
  ((~color & 0xff000000) | ((color & 255) << 16) | (color & 0xff00) | ((color >> 16) & 255)) >>> 0;

export const colorOf = wordOf;

/** A copy, because the arena never uses a surface's room again once its `words` were taken. */
export const wordsOf = (surface: Surface): Uint32Array => new Uint32Array(surface.copyBytes().buffer);

export const bytesOf = (words: Uint32Array): Uint8Array =>
  new Uint8Array(words.buffer, words.byteOffset, words.byteLength);

/** The smallest box round the words that differ from `others`, or from 0. */
export function boxOfDifference(words: Uint32Array, width: number, others?: Uint32Array): Box | undefined {
  let [left, top, right, bottom] = [width, -1, 0, 0];
  for (let y = 0, at = 0; at < words.length; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (words[at] === (others ? others[at] : 0)) continue;
      if (top < 0) top = y;
      if (x < left) left = x;
      if (x >= right) right = x + 1;
      bottom = y + 1;
    }
  }
  return top < 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The words of a box, and where that box is. */
export interface Patch extends Box {
  words: Uint32Array;
}

export const emptyPatch = ({ x, y, width, height }: Box): Patch => ({
  x,
  y,
  width,
  height,
  words: new Uint32Array(width * height),
});

/** Copies the part that the two have in common, and returns `target`. */
export function copyPatch(source: Patch, target: Patch): Patch {
  const left = Math.max(source.x, target.x);
  const length = Math.min(source.x + source.width, target.x + target.width) - left;
  const bottom = Math.min(source.y + source.height, target.y + target.height);
  for (let y = Math.max(source.y, target.y); y < bottom && length > 0; y++) {
    const from = (y - source.y) * source.width + left - source.x;
    target.words.set(source.words.subarray(from, from + length), (y - target.y) * target.width + left - target.x);
  }
  return target;
}

export function boxRound(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}
