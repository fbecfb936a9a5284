import type { Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp, round } from '../../basics/scalar.ts';
import type { Runs } from '../../pixels/run-writer.ts';
import { type GlyphVisitor, grownRuns, type PlacedGlyphs } from './glyph.ts';
import type { Paragraph, TextOptions } from './measure.ts';

/** Text at its place in a view. The edges bound what is visible of it, outline included. */
export class PlacedText implements PlacedGlyphs {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly paragraph: Paragraph;
  readonly #x: number;
  /** The view's y for the text's top row. */
  readonly #y: number;
  readonly #ySign: number;
  /** The share of a line that lies left of x. */
  readonly #share: number;
  /** How far an outline may lie outside a glyph's cell, in the font's pixels. */
  readonly #reach: number;

  constructor(
    paragraph: Paragraph,
    x: number,
    y: number,
    ySign: number,
    visible: Edges,
    options: TextOptions | undefined,
  ) {
    const { layout, height, scale } = paragraph;
    const start = ySign > 0 ? 'top' : 'bottom';
    const { align = 'left', verticalAlign = start } = options ?? {};
    const lowest = y - (verticalAlign === start ? 0 : verticalAlign === 'middle' ? Math.floor(height / 2) : height);
    this.paragraph = paragraph;
    this.#x = x;
    this.#y = ySign > 0 ? lowest : lowest + height - 1;
    this.#ySign = ySign;
    this.#share = align === 'left' ? 0 : align === 'center' ? 0.5 : 1;
    this.#reach = 1 + (layout.font[hidden.overhang] ?? 0);
    const margin = Math.ceil(this.#reach * scale);
    const left = this.#lineStart(layout.width);
    this.left = clamp(left - margin, visible.left, visible.right);
    this.right = clamp(left + round(layout.width * scale) + margin, this.left, visible.right);
    this.top = clamp(lowest - margin, visible.top, visible.bottom);
    this.bottom = clamp(lowest + height + margin, this.top, visible.bottom);
  }

  #lineStart(width: number): number {
    return this.#x - Math.floor(round(width * this.paragraph.scale) * this.#share);
  }

  /** Visits the glyphs that may be visible, and spends no time on the rest. */
  forEachGlyph(visit: GlyphVisitor): void {
    if (this.left === this.right || this.top === this.bottom) return;
    const { layout, scale, lineHeight } = this.paragraph;
    const ySign = this.#ySign;
    const firstRow = ySign > 0 ? this.top - this.#y : this.#y - this.bottom + 1;
    const endRow = firstRow + this.bottom - this.top + this.#reach * scale;
    const above = Math.max(
      0,
      Math.floor((firstRow - (layout.font.height + this.#reach) * scale) / (lineHeight || Infinity)),
    );
    for (let row = above; row < layout.lines.length && row * lineHeight < endRow; row++) {
      const { glyphs, lefts, width } = layout.lines[row];
      const x = this.#lineStart(width);
      const y = this.#y + ySign * row * lineHeight;
      const from = (this.left - x) / scale - this.#reach;
      const to = (this.right - x) / scale + this.#reach;
      let index = 0;
      for (let step = 1 << (31 - Math.clz32(lefts.length | 1)); step > 0; step >>= 1) {
        if (index + step < lefts.length && lefts[index + step] <= from) index += step;
      }
      for (; index < glyphs.length && lefts[index] < to; index++) visit(glyphs[index], lefts[index], x, y, row, index);
    }
  }

  /** Sends the letters to `to`, or the letters grown by an outline. */
  addTo(to: Pick<Runs, 'add'>, grown = false): void {
    this.forEachGlyph((glyph, left, x, y) => this.addRuns(to, grown ? grownRuns(glyph) : glyph.runs, left, x, y));
  }

  /** Sends some of a glyph's runs to `to`, given what a visitor hears. */
  addRuns(to: Pick<Runs, 'add'>, runs: readonly number[], left: number, x: number, y: number): void {
    const { scale } = this.paragraph;
    const ySign = this.#ySign;
    if (scale === 1) {
      x += left;
      for (let run = 0; run < runs.length; run += 3)
        to.add(y + ySign * runs[run], x + runs[run + 1], x + runs[run + 2]);
      return;
    }
    const firstRow = ySign > 0 ? this.top - y : y - this.bottom + 1;
    const endRow = firstRow + this.bottom - this.top;
    for (let run = 0; run < runs.length; run += 3) {
      // Rounding edges, not sizes, leaves no gap and no overlap at a fractional scale.
      const start = x + round((left + runs[run + 1]) * scale);
      const end = x + round((left + runs[run + 2]) * scale);
      const bottom = Math.min(round((runs[run] + 1) * scale), endRow);
      for (let row = Math.max(round(runs[run] * scale), firstRow); row < bottom; row++)
        to.add(y + ySign * row, start, end);
    }
  }
}
