import { refuse } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import type { Recolor } from '../pixels/blit.ts';
import * as kernels from '../pixels/kernels.ts';
import { over } from '../pixels/plain/blend.ts';
import { makeWash, type Wash } from '../pixels/wash.ts';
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

/** A game that fades a tint must not fill the memory. */
const MAX_TINTS = 256;

// What the blit in progress asks for. Kept here rather than in a closure, so that a blit allocates nothing.
let swaps: Map<number, number> | undefined;
/** The red, green and blue to leave out, or −1. */
let key = -1;
let wash: Wash | undefined;
let cover = 0;
const tints = /* @__PURE__ */ new Map<number, Wash | undefined>();

/** The change that the options ask for, or nothing if they ask for none. It holds until the next call. */
export function recolorFor(call: string, { colorKey, swap, tint, flash }: RecolorOptions): Recolor | undefined {
  if (colorKey === undefined && swap === undefined && tint === undefined && flash === undefined) return undefined;
  swaps = swap === undefined ? undefined : swapsOf(call, swap);
  key = colorKey === undefined ? -1 : wordOf(parseColor(colorKey, call, 'colorKey')) & RGB;
  wash = tint === undefined ? undefined : tintWash(parseColor(tint, call, 'tint'));
  cover = flash === undefined ? 0 : wordOf(parseColor(flash, call, 'flash')) | 0;
  return recolor;
}

function swapsOf(call: string, swap: Iterable<readonly Color[]>): Map<number, number> {
  if (typeof swap?.[Symbol.iterator] !== 'function') refuse(call, 'swap', 'an array of [from, to] pairs', swap);
  const word = (color: Color): number => wordOf(parseColor(color, call, 'a colour of swap'));
  const words = new Map<number, number>();
  for (const pair of swap) {
    if (!Array.isArray(pair)) refuse(call, 'each item of swap', 'a [from, to] pair', pair);
    words.set(word(pair[0]) & RGB, word(pair[1]));
  }
  return words;
}

function tintWash(color: number): Wash | undefined {
  if (!tints.has(color)) {
    if (tints.size >= MAX_TINTS) tints.clear();
    tints.set(color, makeWash(color, 1));
  }
  return tints.get(color);
}

function swapped(pixel: number): number {
  const replacement = (pixel & RGB) === key ? 0 : swaps?.get(pixel & RGB);
  return replacement === undefined ? pixel : faded(replacement, pixel >>> 24);
}

function covered(pixel: number): number {
  return faded(over(cover >>> 0, (pixel | OPAQUE_WORD) >>> 0), pixel >>> 24);
}

function recolor(pixels: kernels.Cursor, width: number, height: number): void {
  if (swaps || key >= 0) changeWords(pixels.words, width * height, swapped);
  if (wash) kernels.wash(pixels, pixels, width, height, wash);
  if (cover >>> 24 > 0) changeWords(pixels.words, width * height, covered);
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
