import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { refuse } from '../math/check.ts';
import type { Recolor } from '../pixels/blit.ts';
import { makeGrade } from '../pixels/grade.ts';
import * as kernels from '../pixels/kernels.ts';
import { over } from '../pixels/plain/blend.ts';
import { faded, OPAQUE_WORD, wordOf } from '../pixels/word.ts';

/** The options that change a picture's colours as it is drawn. They apply in the order listed. */
export interface RecolorOptions {
  /** Pixels of this colour are left out. */
  colorKey?: Color;
  /** A palette swap, as `[[from, to], …]`. Each pixel is matched by its red, green and blue, and changed once. */
  swap?: Iterable<readonly Color[]>;
  /** Multiplies every pixel. White changes nothing. */
  tint?: Color;
  /** Covers the picture's shape with one flat colour, as when a sprite is hit. A translucent colour covers it partly. */
  flash?: Color;
}

const RGB = 0xffffff;

/** The change that the options ask for, or nothing if they ask for none. */
export function recolorFor(call: string, { colorKey, swap, tint, flash }: RecolorOptions): Recolor | undefined {
  if (colorKey === undefined && swap === undefined && tint === undefined && flash === undefined) return undefined;
  const word = (name: string, color: Color): number => wordOf(parseColor(color, call, name));
  const swaps = new Map<number, number>();
  if (swap !== undefined) {
    if (typeof swap?.[Symbol.iterator] !== 'function') refuse(call, 'swap', 'an array of [from, to] pairs', swap);
    for (const pair of swap) {
      if (!Array.isArray(pair)) refuse(call, 'each item of swap', 'a [from, to] pair', pair);
      swaps.set(word('a colour of swap', pair[0]) & RGB, word('a colour of swap', pair[1]));
    }
  }
  if (colorKey !== undefined) swaps.set(word('colorKey', colorKey) & RGB, 0);
  const grade = tint === undefined ? undefined : makeGrade(parseColor(tint, call, 'tint'), 1);
  const cover = flash === undefined ? 0 : word('flash', flash);

  const swapped = (pixel: number): number => {
    const replacement = swaps.get(pixel & RGB);
    return replacement === undefined ? pixel : faded(replacement, pixel >>> 24);
  };
  const covered = (pixel: number): number => faded(over(cover, (pixel | OPAQUE_WORD) >>> 0), pixel >>> 24);
  return (pixels, width, height) => {
    if (swaps.size > 0) changeWords(pixels.words, width * height, swapped);
    if (grade) kernels.grade(pixels, pixels, width, height, grade);
    if (cover >>> 24 > 0) changeWords(pixels.words, width * height, covered);
  };
}

/** Replaces each of the first `count` words by what `changed` makes of it. */
export function changeWords(words: Uint32Array, count: number, changed: (word: number) => number): void {
  // Sprites are mostly flat colour, so the last answer is often the next.
  let previous = 0;
  let answer = changed(previous);
  for (let at = 0; at < count; at++) {
    if (words[at] !== previous) answer = changed(words[at]);
    previous = words[at];
    words[at] = answer;
  }
}
