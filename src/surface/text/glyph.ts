import type { Edges } from '../../basics/box.ts';
import type * as hidden from '../../basics/hidden.ts';
import type { Runs } from '../../pixels/run-writer.ts';

/** One character's pixels, measured in the font's own pixels from the top left of its cell. */
export interface Glyph {
  /** How far it moves the pen. A loaded font's ink may go beyond it. */
  readonly width: number;
  /** Three numbers a run: row, left, and right (excluded). */
  readonly runs: readonly number[];
  /** The runs of the glyph grown by a pixel all round, kept from its first outline. */
  grown?: readonly number[];
  /** A word for each pixel of the runs, in their order, if it has colours of its own. */
  readonly words?: Uint32Array;
}

/** Hears of a glyph that starts `left` font pixels along the line whose top left pixel is (x, y), and of its place in the text. */
export type GlyphVisitor = (glyph: Glyph, left: number, x: number, y: number, line: number, index: number) => void;

/** Glyphs at their places in a view: what a font needs of a `PlacedText` to colour it. */
export interface PlacedGlyphs extends Readonly<Edges> {
  readonly paragraph: {
    readonly layout: {
      readonly font: { readonly [hidden.smooth]?: boolean };
      readonly lines: readonly { readonly characters: string | readonly string[] }[];
    };
  };
  forEachGlyph(visit: GlyphVisitor): void;
  addRuns(to: Pick<Runs, 'add'>, runs: readonly number[], left: number, x: number, y: number): void;
}

/** The glyph whose ink is wherever `isInk` says. */
export function traceGlyph(width: number, height: number, isInk: (x: number, y: number) => boolean): Glyph {
  const runs: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const left = x;
      while (x < width && isInk(x, y)) x++;
      if (x > left) runs.push(y, left, x);
    }
  }
  return { width, runs };
}

export function blankGlyph(width: number): Glyph {
  return { width, runs: [] };
}

/** The hollow box that stands for a missing character, from row `top` to the row before `bottom`. */
export function boxGlyph(width: number, top: number, bottom: number): Glyph {
  return traceGlyph(width, bottom, (x, y) => y >= top && (x === 0 || x === width - 1 || y === top || y === bottom - 1));
}

/** The runs of a glyph together with the eight neighbours of each of its pixels. */
export function grownRuns(glyph: Glyph): readonly number[] {
  if (!glyph.grown) {
    const { runs } = glyph;
    const width = glyph.width + 2;
    const height = (runs.at(-3) ?? 0) + 3;
    const ink = new Uint8Array(width * height);
    for (let run = 0; run < runs.length; run += 3) {
      for (let y = runs[run]; y < runs[run] + 3; y++) {
        ink.fill(1, y * width + runs[run + 1], y * width + runs[run + 2] + 2);
      }
    }
    glyph.grown = traceGlyph(width, height, (x, y) => ink[y * width + x] > 0).runs.map((value) => value - 1);
  }
  return glyph.grown;
}
