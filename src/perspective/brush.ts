// All that a perspective shows is made of lines of pixels at one distance: rows for floors and billboards, and
// columns for walls. Each line is read from a texture, washed, and blended into the screen. The plain loops here do just
// that. Where they can, the kernels of ./assembly do it sooner, with tables of colours that are already washed.
import { clamp } from '../basics/scalar.ts';
import type { Recolor } from '../pixels/blit.ts';
import * as kernels from '../pixels/kernels.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { scratch } from '../pixels/transfer.ts';
import type { View } from '../pixels/view.ts';
import { OPAQUE_WORD } from '../pixels/word.ts';
import { Air } from './air.ts';
import { ColumnQueue } from './column-queue.ts';
import { ONE, type TextureSpan } from './eye.ts';
import { perspectiveKernels } from './kernels.ts';
import { emptyPoolIfFull, Tables } from './tables.ts';
import type { Texture } from './texture.ts';
import type { WallSlice } from './wall-slice.ts';

const to = /* @__PURE__ */ new kernels.Cursor();
const line = /* @__PURE__ */ new kernels.Cursor();
let queue: ColumnQueue;

/** A walk across a texture that repeats. All four numbers are positive, and less than the texture's size. */
export interface FloorWalk {
  u: number;
  v: number;
  uStep: number;
  vStep: number;
}

/** A texture, stretched over a rectangle that faces the camera. */
export interface Card {
  readonly texture: Texture;
  readonly across: TextureSpan;
  readonly down: TextureSpan;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** From 0 to 255. */
  readonly opacity: number;
  readonly recolor: Recolor | undefined;
}

/** Paints lines in a viewport. Its columns and rows count from the viewport's top left. */
export class Brush {
  readonly air = new Air();
  /** The part of the viewport that may change. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  readonly #allTables = new WeakMap<Texture, Tables>();
  /** The texture that was last used, and its tables. */
  #texture: Texture | undefined = undefined;
  #tables!: Tables;
  #isFast = false;
  #target!: PixelBuffer;
  #x = 0;
  #y = 0;

  /** Puts the viewport's top left at the pixel (x, y) of a buffer. Says whether any of it shows. */
  aim(target: PixelBuffer, view: View, x: number, y: number, width: number, height: number): boolean {
    emptyPoolIfFull();
    queue ??= new ColumnQueue();
    queue.count = 0;
    this.#isFast = target.address !== 0 && queue.address !== 0 && perspectiveKernels() !== null;
    this.#texture = undefined;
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
    const { width, height, buffer, indices } = texture;
    const count = right - left;
    const table = this.#tableOf(texture, tone, false);
    let { u, v } = walk;
    if (table && indices) {
      const opaque = texture.opaque && this.air.keepsAlpha ? 1 : 0;
      const { address } = this.#at(left, row);
      perspectiveKernels()?.row(
        address,
        count,
        indices.address,
        width,
        height,
        u,
        v,
        walk.uStep,
        walk.vStep,
        table,
        opaque,
      );
      return;
    }
    const { words } = scratch();
    for (let done = 0; done < count; done++) {
      words[done] = buffer.words[(v >> 16) * width + (u >> 16)];
      u += walk.uStep;
      v += walk.vStep;
      if (u >= width * ONE) u -= width * ONE;
      if (v >= height * ONE) v -= height * ONE;
    }
    this.air.wash(line.point(scratch(), 0, 1), count, tone);
    kernels.blend(this.#at(left, row), line, count, 1, 255);
  }

  /** A column of a wall, which is opaque whatever its texture's alpha. Go from left to right, and then call `endColumns`. */
  column(column: number, top: number, bottom: number, slice: WallSlice, tone: number): void {
    const { texture, texel, stride, step } = slice;
    const table = this.#tableOf(texture, tone, true);
    if (table && texture.indices) {
      queue.add(column, top, bottom, texture.indices.address + texel * 2, stride, slice.at(top), step, table);
      return;
    }
    const { words } = scratch();
    const count = bottom - top;
    for (let done = 0, v = slice.at(top); done < count; done++, v += step) {
      words[done] = texture.buffer.words[texel + (v >> 16) * stride] | OPAQUE_WORD;
    }
    this.air.wash(line.point(scratch(), 0, 1), count, tone);
    kernels.blend(this.#at(column, top), line, 1, count, 255);
  }

  endColumns(): void {
    if (queue.count === 0) return;
    const { address, stride } = this.#at(queue.first, 0);
    perspectiveKernels()?.columns(address, stride * 4, queue.address, queue.close(), this.air.keepsAlpha ? 1 : 0);
  }

  /** A part of a billboard. */
  rectangle(left: number, top: number, right: number, bottom: number, card: Card, tone: number): void {
    const { texture, across, down, flipX, flipY, opacity, recolor } = card;
    const { width, height, buffer, indices } = texture;
    const count = right - left;
    const u = flipX ? width * ONE - 1 - across.at(left) : across.at(left);
    const v = flipY ? height * ONE - 1 - down.at(top) : down.at(top);
    const uStep = flipX ? 0 - across.step : across.step;
    const vStep = flipY ? 0 - down.step : down.step;
    const table = this.#tableOf(texture, tone, false);
    const { words, address } = scratch();
    if (table && indices && address && !recolor) {
      const at = this.#at(left, top);
      perspectiveKernels()?.rectangle(
        at.address,
        at.stride * 4,
        count,
        bottom - top,
        indices.address,
        width,
        u,
        uStep,
        v,
        vStep,
        table,
        opacity,
        address,
      );
      return;
    }
    for (let row = top, held = -1; row < bottom; row++) {
      const first = ((v + (row - top) * vStep) >> 16) * width;
      if (first !== held) {
        for (let done = 0; done < count; done++) words[done] = buffer.words[first + ((u + done * uStep) >> 16)];
        recolor?.(line.point(scratch(), 0, count), count, 1);
        this.air.wash(line.point(scratch(), 0, count), count, tone);
        held = first;
      }
      kernels.blend(this.#at(left, row), line, count, 1, opacity);
    }
  }

  /** The address of a texture's table, or 0 if the kernels cannot paint that texture here. */
  #tableOf(texture: Texture, tone: number, solid: boolean): number {
    if (texture !== this.#texture) {
      if (texture.buffer === this.#target)
        throw new Error('Perspective: it cannot show the surface that it is drawn on.');
      this.#tables = this.#allTables.get(texture) ?? new Tables(texture, this.air);
      this.#allTables.set(texture, this.#tables);
      this.#texture = texture;
    }
    return this.#isFast && texture.indices?.address ? this.#tables.addressOf(tone, solid) : 0;
  }

  #at(column: number, row: number): kernels.Cursor {
    const { width } = this.#target;
    return to.point(this.#target, (this.#y + row) * width + this.#x + column, width);
  }
}
