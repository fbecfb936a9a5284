// A run is a stretch of pixels side by side on one row. Every shape is turned into runs by `raster`, which knows nothing of
// colour, and sent here. The writer clips each run, moves it by the view, and keeps it in a batch. When the batch is full
// or the shape ends, one kernel call paints it. Just before that, the buffer hears where, so that a stage can erase there.
import type { Edges } from '../basics/box.ts';
import { shaderThrough } from './back-mapping.ts';
import { BLENDERS, type Blender } from './blend-modes.ts';
import * as kernels from './kernels.ts';
import { type Allocation, allocate } from './memory.ts';
import type { PixelBuffer } from './pixel-buffer.ts';
import { washWord } from './plain/wash.ts';
import type { Shader } from './shader.ts';
import { scratch, transfer } from './transfer.ts';
import type { View } from './view.ts';
import { faded, over255 } from './word.ts';

/** Where a shape sends its pixels. The edges are what is visible; a shape should spend no time outside them. */
export interface Runs extends Edges {
  /** Covers row `y` from `left` up to, but not including, `right`. Coverage is from 0 to 255. Clips for the caller. */
  add(y: number, left: number, right: number, coverage?: number): void;
}

const BATCH_RUNS = 2048;
/** A shape whose box is this small, or half covered, is announced as one rectangle rather than run by run. */
const SMALL_AREA = 2048;

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();

/** Colours the runs of every shape, so that clipping, paints, blending, haze and erasing are each written once. */
export class RunWriter implements Runs {
  static #idle: RunWriter | undefined;

  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  target!: PixelBuffer;
  view!: View;
  /** The colour, already washed, when there is no shader. Signed, so that passing it allocates nothing. */
  word = 0;
  #shader: Shader | undefined = undefined;
  #blender: Blender = BLENDERS.normal;
  /** From 0 to 255. A colour has it in its alpha already. */
  #opacity = 255;
  /** Four numbers a run: x and y in the buffer, length, coverage. */
  readonly #runs: Allocation = allocate(BATCH_RUNS * 4, 'reserved');
  #used = 0;

  /** Starts a shape. One writer serves them all, unless a user's paint function draws while it is being called. */
  static open(target: PixelBuffer, view: View, paint: number | Shader, blender: Blender, opacity = 255): RunWriter {
    const writer = RunWriter.#idle ?? new RunWriter();
    RunWriter.#idle = undefined;
    writer.target = target;
    writer.view = view;
    view.visible(writer);
    writer.#blender = blender;
    writer.#opacity = opacity;
    writer.#shader = typeof paint === 'number' ? undefined : view.matrix ? shaderThrough(view.matrix, paint) : paint;
    if (typeof paint === 'number') {
      const wash = view.washFor(blender);
      if (opacity < 255) paint = faded(paint, opacity);
      writer.word = (wash ? washWord(paint >>> 0, wash) : paint) | 0;
    }
    return writer;
  }

  /** Whether painting simply stores `word`. Then a pixel may be painted twice, and a shape may skip the runs. */
  get stores(): boolean {
    if (this.#shader) return false;
    return this.#blender === BLENDERS.replace || (this.#blender === BLENDERS.normal && this.word >>> 24 === 255);
  }

  add(y: number, left: number, right: number, coverage = 255): void {
    if (left < this.left) left = this.left;
    if (right > this.right) right = this.right;
    if (!(left < right && y >= this.top && y < this.bottom)) return;
    const { view } = this;
    const runs = this.#runs.words;
    const used = this.#used;
    runs[used] = view.originX + left;
    runs[used + 1] = view.originY + view.ySign * y;
    runs[used + 2] = right - left;
    runs[used + 3] = coverage;
    this.#used = used + 4;
    if (this.#used === runs.length) this.#flush();
  }

  /** Covers a whole rectangle; `right` and `bottom` are excluded. */
  addRectangle(left: number, top: number, right: number, bottom: number): void {
    left = Math.max(left, this.left);
    top = Math.max(top, this.top);
    const width = Math.min(right, this.right) - left;
    const height = Math.min(bottom, this.bottom) - top;
    if (!(width > 0 && height > 0)) return;
    if (!this.stores) {
      for (let y = top; y < top + height; y++) this.add(y, left, right);
      return;
    }
    const { target, view } = this;
    const x = view.originX + left;
    const y = view.topRow(top, height);
    target.willWrite(x, y, x + width, y + height);
    kernels.fill(target, y * target.width + x, target.width, width, height, this.word);
  }

  /**
   * Paints a shape that is its own mirror image top to bottom, from runs kept in a square of `side` rows, one each.
   * Says whether it could: the paint must be a plain colour, and the whole square visible.
   */
  addKeptRuns(runs: Allocation, left: number, top: number, side: number): boolean {
    if (this.#shader || this.#blender !== BLENDERS.normal) return false;
    if (left < this.left || top < this.top || left + side > this.right || top + side > this.bottom) return false;
    const { target, view } = this;
    const x = view.originX + left;
    const y = view.topRow(top, side);
    target.willWrite(x, y, x + side, y + side);
    kernels.paintRuns(target, target.width, runs, side, this.word, y * target.width + x);
    return true;
  }

  /** Ends the shape. */
  close(): void {
    if (this.#used > 0) this.#flush();
    RunWriter.#idle = this;
  }

  #flush(): void {
    const { target } = this;
    const used = this.#used;
    this.#used = 0;
    if (target.watched) this.#announce(used);
    else target.version++;
    if (!this.#shader && this.#blender === BLENDERS.normal) {
      kernels.paintRuns(target, target.width, this.#runs, used >> 2, this.word);
    } else this.#paintRowByRow(used);
  }

  #announce(used: number): void {
    const runs = this.#runs.words;
    let left = runs[0];
    let top = runs[1];
    let right = 0;
    let bottom = 0;
    let covered = 0;
    for (let run = 0; run < used; run += 4) {
      left = Math.min(left, runs[run]);
      top = Math.min(top, runs[run + 1]);
      right = Math.max(right, runs[run] + runs[run + 2]);
      bottom = Math.max(bottom, runs[run + 1] + 1);
      covered += runs[run + 2];
    }
    if ((right - left) * (bottom - top) <= Math.max(SMALL_AREA, 2 * covered)) {
      this.target.willWrite(left, top, right, bottom);
      return;
    }
    for (let run = 0; run < used; run += 4) {
      this.target.willWrite(runs[run], runs[run + 1], runs[run] + runs[run + 2], runs[run + 1] + 1);
    }
  }

  #paintRowByRow(used: number): void {
    const { target, view } = this;
    const runs = this.#runs.words;
    const row = scratch();
    const wash = this.#shader && view.washFor(this.#blender);
    for (let run = 0; run < used; run += 4) {
      const x = runs[run];
      const y = runs[run + 1];
      const length = runs[run + 2];
      if (this.#shader) this.#shader(row.words, x - view.originX, (y - view.originY) * view.ySign + 0, length);
      else row.words.fill(this.word, 0, length);
      to.point(target, y * target.width + x, target.width);
      const coverage = this.#shader ? over255(runs[run + 3] * this.#opacity) : runs[run + 3];
      transfer(to, from.point(row, 0, length), length, 1, coverage, this.#blender, wash);
    }
    // A paint function may have looked at the target while it was half painted.
    target.version++;
  }
}
