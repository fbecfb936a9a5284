import * as hidden from '../../basics/hidden.ts';
import type { Picture } from '../picture.ts';
import { fallbackGlyph } from './fallback.ts';
import type { Glyph } from './glyph.ts';
import type { GlyphSource } from './glyph-source.ts';
import { type FontOptions, gridGlyphs } from './grid-glyphs.ts';
import { shadeWithOwnColors } from './own-colors.ts';
import { Typeface } from './typeface.ts';

/**
 * The shapes of letters. `new Font` reads them from a picture of characters in a grid, and `loadFont` and
 * `loadBitmapFont` from a file. Give it to `text` as the option `font`.
 */
export class Font extends Typeface {
  /** The height of a line at scale 1, in pixels. */
  readonly height: number;
  /** @internal */
  readonly [hidden.letterSpacing]: number;
  readonly #source: GlyphSource;
  readonly #glyphs = new Map<string, Glyph>();
  readonly #pairs = new Map<string, number>();
  /** The most that a glyph made so far leaves its cell, and that a pair is drawn together. */
  #farthestInk = 0;
  #tightestPair = 0;

  /** Copies the characters out of `picture`, so later changes to it do not reach the font. */
  constructor(picture: Picture, options: FontOptions);
  /** @internal */
  constructor(key: typeof hidden.data, source: GlyphSource);
  constructor(picture: Picture | typeof hidden.data, given: FontOptions | GlyphSource) {
    super();
    const source = picture === hidden.data ? (given as GlyphSource) : gridGlyphs(picture, given as FontOptions);
    this.#source = source;
    this.height = source.height;
    this[hidden.letterSpacing] = source.letterSpacing ?? 0;
    this[hidden.smooth] = source.isSmooth;
    if (source.hasColors) this[hidden.shade] = shadeWithOwnColors;
  }

  /** @internal */
  [hidden.glyph](character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (glyph) return glyph;
    const source = this.#source;
    const isWideSpace = /[\xa0\u2000-\u2006\u205f\u3000]/.test(character);
    glyph = source.glyph(character) ?? (isWideSpace ? this[hidden.glyph](' ') : fallbackGlyph(source, character));
    this.#glyphs.set(character, glyph);
    const { runs, width } = glyph;
    for (let run = 0; run < runs.length; run += 3) {
      const outside = Math.max(-runs[run], runs[run] + 1 - this.height, -runs[run + 1], runs[run + 2] - width);
      this.#farthestInk = Math.max(this.#farthestInk, outside);
    }
    this[hidden.overhang] = this.#farthestInk + this.#tightestPair;
    return glyph;
  }

  /** @internal */
  override [hidden.kerning](first: string, second: string): number {
    if (!this.#source.kerning) return 0;
    let amount = this.#pairs.get(first + second);
    if (amount === undefined) {
      // The pen never goes back. Nor may a space, which wrapping can drop, make the word before it wider.
      const most = second === ' ' ? 0 : Infinity;
      amount = Math.max(Math.min(this.#source.kerning(first, second), most), -this[hidden.glyph](first).width);
      this.#pairs.set(first + second, amount);
      this.#tightestPair = Math.max(this.#tightestPair, -amount);
      this[hidden.overhang] = this.#farthestInk + this.#tightestPair;
    }
    return amount;
  }
}
