import * as hidden from '../../basics/hidden.ts';
import type { Shader } from '../../pixels/shader.ts';
import type { Glyph, PlacedGlyphs } from './glyph.ts';

/** What drawing and measuring need of a font, be it the built-in one or a `Font`. */
export abstract class Typeface {
  /** The height of a line at scale 1, in pixels. */
  abstract readonly height: number;
  /** @internal The pixels between one glyph and the next. */
  abstract readonly [hidden.letterSpacing]: number;
  /** @internal The glyph of a character, or the box if there is none. */
  abstract [hidden.glyph](character: string): Glyph;
  /** @internal What to add to the space between two characters. */
  [hidden.kerning]?(first: string, second: string): number;
  /** @internal How far ink may lie outside a glyph's width and the line's height. Glyphs may then overlap. */
  declare [hidden.overhang]?: number;
  /** @internal Whether the alpha of its glyphs tells how much of a pixel they cover. */
  declare [hidden.smooth]?: boolean;
  /** @internal The paint for some text, if the font has colours of its own to combine with `paint`. */
  [hidden.shade]?(text: PlacedGlyphs, paint: number | Shader, outline?: number | Shader): Shader;
}

/** Before the combining accents, every character is one UTF-16 unit with only one spelling. The soft hyphen is not seen. */
const SIMPLE = /^[\t -\xac\xae-\u02ff]*$/;
/** A flag, or a code point with the accents, skin tones and joined emoji that follow it. */
const CHARACTER = /\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d\p{ExtPict})*/gsu;
/** Variation selectors, byte order marks and the like, but not the joiner within an emoji. */
const INVISIBLE = /\p{VS}|(?!\u200d\p{ExtPict})\p{Cf}/gu;

/** The characters of one line as a reader counts them, with accents composed. */
export function charactersOf(line: string): string | string[] {
  return SIMPLE.test(line) ? line : (line.replace(INVISIBLE, '').normalize().match(CHARACTER) ?? []);
}
