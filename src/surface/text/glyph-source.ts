import { type Glyph, grownRuns, traceGlyph } from './glyph.ts';

/** What a `Font` is made from. It asks for each glyph and each pair once, when a text first needs it. */
export interface GlyphSource {
  readonly height: number;
  readonly letterSpacing?: number;
  /** The row that capitals stand on, for a font that has none to measure. */
  readonly baseline?: number;
  /** Whether its glyphs have words. */
  readonly hasColors?: boolean;
  /** Whether the alpha of those words tells how much of a pixel is covered. */
  readonly isSmooth?: boolean;
  glyph(character: string): Glyph | undefined;
  kerning?(first: string, second: string): number;
}

/** A glyph's picture, and where its top left is from the top left of its cell. */
export interface Ink {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, with 0 where there is no ink. */
  readonly words: Uint32Array;
}

/** The glyph that draws `ink`, and moves the pen by `advance`. */
export function inkedGlyph(ink: Ink, advance: number, hasColors: boolean | undefined): Glyph {
  const traced = traceGlyph(ink.width, ink.height, (x, y) => ink.words[y * ink.width + x] !== 0);
  const moved = (runs: readonly number[]): number[] => runs.map((value, at) => value + (at % 3 ? ink.x : ink.y));
  let grown: number[] | undefined;
  return {
    width: advance,
    runs: moved(traced.runs),
    words: hasColors ? ink.words.filter(Boolean) : undefined,
    get grown() {
      grown ??= moved(grownRuns(traced));
      return grown;
    },
  };
}
