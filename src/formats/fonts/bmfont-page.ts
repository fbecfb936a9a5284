// What the pixels of a BMFont page mean. Tools fill in the file's channel fields carelessly, so the pixels decide.
import * as hidden from '../../basics/hidden.ts';
import { OPAQUE_WORD } from '../../pixels/word.ts';
import type { Surface } from '../../surface/surface.ts';

export interface FontPage {
  readonly picture: Surface;
  /** Whether its glyphs need more than a yes or a no for each pixel. */
  readonly hasColors: boolean;
  /** The ink for a word of the picture, or 0. `channel` is the character's `chnl`. */
  inkOf(word: number, channel: number): number;
}

const WHITE = 0xffffff;
const GREY = 0x010101;
/** Where blue, green, red and alpha are in a word, by their `chnl`. */
const CHANNEL_SHIFTS: Record<number, number> = { 1: 16, 2: 8, 4: 0, 8: 24 };

const whiteInk = (level: number): number => (level === 0 ? 0 : ((level << 24) | WHITE) >>> 0);

/** The lower half of the levels is the alpha of a black outline. The upper half goes from there to the letter. */
const outlinedInk = (level: number): number =>
  (level < 128 ? level << 25 : OPAQUE_WORD | ((2 * level - 255) * GREY)) >>> 0;

function inkReader(words: Uint32Array, isPacked: boolean, hasOutline: boolean): FontPage['inkOf'] {
  const levelInk = hasOutline ? outlinedInk : whiteInk;
  if (isPacked) return (word, channel) => levelInk((word >>> (CHANNEL_SHIFTS[channel] ?? 24)) & 255);
  if (words.every((word) => word >= OPAQUE_WORD)) {
    // Tools fill a page from its top left, so the opposite corner is empty.
    const background = words[words.length - 1];
    const isGrey = words.every((word) => (word & WHITE) === (word & 255) * GREY);
    // A page of solid blocks has no background.
    if (words.every((word) => word === background)) return (word) => word;
    if (isGrey && background === 0xffffffff) return (word) => whiteInk(255 - (word & 255));
    if (isGrey && background === OPAQUE_WORD) return (word) => levelInk(word & 255);
    return (word) => (word === background ? 0 : word);
  }
  const allInk = (colorFor: (alpha: number) => number): boolean =>
    words.every((word) => word >>> 24 === 0 || (word & WHITE) === colorFor(word >>> 24));
  // Black letters could take no colour. White ones may have been multiplied by their alpha.
  const isMask = allInk(() => WHITE) || allInk(() => 0) || allInk((alpha) => alpha * GREY);
  return isMask ? (word) => levelInk(word >>> 24) : (word) => (word >>> 24 === 0 ? 0 : word);
}

/** In a packed page, each channel has its own glyphs. `hasOutline` says that a channel holds both a glyph and its outline. */
export function fontPage(picture: Surface, isPacked: boolean, hasOutline: boolean): FontPage {
  const { words } = picture[hidden.buffer];
  const inkOf = inkReader(words, isPacked, hasOutline);
  const isPlain = (ink: number): boolean => ink === 0 || ink === 0xffffffff;
  return { picture, inkOf, hasColors: isPacked || !words.every((word) => isPlain(inkOf(word, 0))) };
}
