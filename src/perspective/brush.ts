// All that a perspective shows is made of lines of pixels at one distance: rows for a floor, and columns for walls and
// billboards. Each line is read from a texture, washed, and blended into the screen.
import { clamp } from '../basics/scalar.ts';
import type { Recolor } from '../pixels/blit.ts';
import * as kernels from '../pixels/kernels.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { scratch } from '../pixels/transfer.ts';
import type { View } from '../pixels/view.ts';
import { OPAQUE_WORD } from '../pixels/word.ts';
import { Air } from './air.ts';
import { ONE, type Stretch } from './eye.ts';
import type { Texture } from './texture.ts';

const to = /* @__PURE__ */ new kernels.Cursor();
const line = /* @__PURE__ */ new kernels.Cursor();

/** A walk across a texture that repeats. All four numbers are positive, and less than the texture's size. */
export interface FloorWalk {
  u: number;
  v: number;
  uStep: number;
  vStep: number;
}

/** Paints lines in a viewport. Its columns and rows count from the viewport's top left. */
export class Brush {
  readonly air = new Air();
  /** The part of the viewport that may change. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  #solid = false;
  #opacity = 255;
  #recolor: Recolor | undefined = undefined;
  #target!: PixelBuffer;
  #x = 0;
  #y = 0;

  /** Puts the viewport's top left at the pixel (x, y) of a buffer. Says whether any of it shows. */
  aim(target: PixelBuffer, view: View, x: number, y: number, width: number, height: number): boolean {
    this.#target = target;
    this.#x = x;
    this.#y = y;
    this.left = clamp(view.left - x, 0, width) | 0;
    this.right = clamp(view.right - x, 0, width) | 0;
    this.top = clamp(view.top - y, 0, height) | 0;
    this.bottom = clamp(view.bottom - y, 0, height) | 0;
    return this.left < this.right && this.top < this.bottom;
  }

  /** Must precede the lines in a rectangle. */
  willPaint(left: number, top: number, right: number, bottom: number): void {
    this.#target.willWrite(this.#x + left, this.#y + top, this.#x + right, this.#y + bottom);
  }

  row(row: number, left: number, right: number, texture: Texture, walk: FloorWalk, tone: number): void {
    const { words } = scratch();
    const { width, height, buffer } = texture;
    const count = right - left;
    let { u, v } = walk;
    for (let done = 0; done < count; done++) {
      words[done] = buffer.words[(v >> 16) * width + (u >> 16)];
      u += walk.uStep;
      v += walk.vStep;
      if (u >= width * ONE) u -= width * ONE;
      if (v >= height * ONE) v -= height * ONE;
    }
    this.#wash(texture, count, tone);
    kernels.blend(this.#at(left, row), line, count, 1, 255);
  }

  /** `solid` columns are opaque, whatever their texture's alpha. `opacity` is from 0 to 255. */
  beginColumns(solid: boolean, opacity: number, recolor: Recolor | undefined): void {
    this.#solid = solid;
    this.#opacity = opacity;
    this.#recolor = recolor;
  }

  endColumns(): void {
    this.#recolor = undefined;
  }

  /** The column of the texture starts at its pixel `first`, and its pixels are `stride` apart. */
  column(
    column: number,
    top: number,
    bottom: number,
    texture: Texture,
    first: number,
    stride: number,
    down: Stretch,
    tone: number,
  ): void {
    const { words } = scratch();
    const count = bottom - top;
    const alpha = this.#solid ? OPAQUE_WORD : 0;
    for (let done = 0, v = down.at(top); done < count; done++, v += down.step) {
      words[done] = texture.buffer.words[first + (v >> 16) * stride] | alpha;
    }
    this.#recolor?.(line.point(scratch(), 0, count), count, 1);
    this.#wash(texture, count, tone);
    kernels.blend(this.#at(column, top), line, 1, count, this.#opacity);
  }

  #wash(texture: Texture, count: number, tone: number): void {
    if (texture.buffer === this.#target)
      throw new Error('Perspective: it cannot show the surface that it is drawn on.');
    const { washes, layerWash } = this.air;
    const wash = washes[tone];
    line.point(scratch(), 0, 1);
    if (wash) kernels.wash(line, line, count, 1, wash);
    if (layerWash) kernels.wash(line, line, count, 1, layerWash);
  }

  #at(column: number, row: number): kernels.Cursor {
    const { width } = this.#target;
    return to.point(this.#target, (this.#y + row) * width + this.#x + column, width);
  }
}
