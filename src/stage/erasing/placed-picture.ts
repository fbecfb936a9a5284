// Where a layer's picture lies on the screen. One that repeats shows several times, as pieces side by side. The pixels
// come from the layer's own `WashedPicture`. When the picture moves or is repainted, this tells the eraser where.
// The pieces lie in the window of a `Lens`. With no zoom, that window is the screen itself.
import { wrap } from '../../basics/scalar.ts';
import { BLENDERS, type Blender } from '../../pixels/blend-modes.ts';
import * as kernels from '../../pixels/kernels.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import type { Wash } from '../../pixels/wash.ts';
import type { Repeat } from '../layer.ts';
import type { Lens } from './lens.ts';
import { type Report, WashedPicture } from './washed-picture.ts';

/** A repeating picture smaller than this is first laid out several times, so that it is not drawn in crumbs. */
export const LEAST_PERIOD = 128;

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();

/** One copy of a repeating picture that shows in the window: its top left corner, and the edges of what shows. */
interface Piece {
  x: number;
  y: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A layer's picture as it lies on the screen for one frame. Its methods take rectangles in the screen's pixels. */
export class PlacedPicture {
  /** Whether it is opaque all over the screen, as a background usually is. */
  covers = false;
  readonly #screen: PixelBuffer;
  #washed: WashedPicture | undefined;
  #pieces: Piece[] = [];
  #source: PixelBuffer | undefined;
  #laidOut: PixelBuffer | undefined;
  #version = -1;
  #lens!: Lens;
  #blender: Blender = BLENDERS.normal;
  #repeat: Repeat = 'none';
  /** The rows between which it is not empty. */
  #top = 0;
  #bottom = 0;

  constructor(screen: PixelBuffer) {
    this.#screen = screen;
  }

  /** The pixels that it made for itself. */
  get copies(): (PixelBuffer | undefined)[] {
    return [this.#washed?.pixels, this.#laidOut === this.#source ? undefined : this.#laidOut];
  }

  /** Takes the picture as it is now, seen through a lens, and reports each part of the screen that differs. */
  place(
    source: PixelBuffer | undefined,
    lens: Lens,
    repeat: Repeat,
    wash: Wash | undefined,
    blender: Blender,
    changed: Report,
  ): void {
    const replaced = source !== this.#source || repeat !== this.#repeat;
    const moved = replaced || lens !== this.#lens || blender !== this.#blender;
    const repainted = source !== undefined && source.version !== this.#version;
    if (moved) this.#reportFilled(changed);
    this.#source = source;
    this.#lens = lens;
    this.#blender = blender;
    this.#repeat = repeat;
    if (!source) {
      this.#pieces = [];
      this.#bottom = 0;
      this.covers = false;
      return;
    }
    source.willRead();
    this.#version = source.version;
    if (replaced || repainted || !this.#laidOut) this.#laidOut = layOut(source, repeat);
    const picture = this.#laidOut;
    if (this.#washed?.pixels.width !== picture.width || this.#washed.pixels.height !== picture.height) {
      this.#washed = new WashedPicture(picture);
    }
    const washed = this.#washed;
    if (!washed.follow(picture, wash) && !moved && !repainted) return;

    if (moved) this.#pieces = this.#visiblePieces(picture);
    const changedInWindow = lens.onScreen(changed);
    const changedInEachPiece: Report = (left, top, right, bottom) => {
      if (!moved) for (const { x, y } of this.#pieces) changedInWindow(left + x, top + y, right + x, bottom + y);
    };
    for (const { x, y, left, top, right, bottom } of this.#pieces) {
      washed.refresh(left - x, top - y, right - x, bottom - y, changedInEachPiece);
    }
    this.#survey(moved ? changed : undefined);
  }

  /** Finds the rows that it reaches and whether it covers the screen, and reports where it is not empty. */
  #survey(filled: Report | undefined): void {
    const { width, height } = this.#screen;
    let bare = width * height;
    this.#top = height;
    this.#bottom = 0;
    this.#reportFilled((left, top, right, bottom, opaque) => {
      this.#top = Math.min(this.#top, top);
      this.#bottom = Math.max(this.#bottom, bottom);
      if (opaque) bare -= (right - left) * (bottom - top);
      filled?.(left, top, right, bottom);
    });
    this.covers = bare === 0 && this.#blender === BLENDERS.normal;
  }

  /** A picture that moves leaves the screen as it was wherever it is empty. */
  #reportFilled(changed: Report): void {
    for (const { x, y, left, top, right, bottom } of this.#pieces) {
      this.#washed?.reportFilled(x, y, left - x, top - y, right - x, bottom - y, this.#lens.onScreen(changed));
    }
  }

  /** Whether it may show between two rows. */
  reaches(top: number, bottom: number): boolean {
    return top < this.#bottom && bottom > this.#top;
  }

  /** In a band of rows, the first column where it is known to be opaque (or is not), or else `right`. */
  seek(opaque: boolean, left: number, top: number, right: number, bottom: number): number {
    // Light and shade hide nothing.
    if (this.#blender !== BLENDERS.normal) return opaque ? right : left;
    const { zooms, across, down } = this.#lens;
    if (!zooms) return this.#seekInWindow(opaque, left, top, right, bottom);
    const [endX, endY] = [across.toWindow(right - 1) + 1, down.toWindow(bottom - 1) + 1];
    return across.toScreen(
      this.#seekInWindow(opaque, across.toWindow(left), down.toWindow(top), endX, endY),
      left,
      right,
    );
  }

  #seekInWindow(opaque: boolean, left: number, top: number, right: number, bottom: number): number {
    for (const piece of this.#pieces) {
      const end = Math.min(right, piece.right);
      if (top < piece.top || bottom > piece.bottom || left >= end) continue;
      if (left < piece.left && !opaque) break;
      const { x, y } = piece;
      const start = Math.max(left, piece.left);
      if (start >= end) break;
      left = x + (this.#washed as WashedPicture).seek(opaque, start - x, top - y, end - x, bottom - y);
      if (left < end) return left;
    }
    return opaque ? right : left;
  }

  /** Puts the picture over a rectangle of the screen. */
  draw(left: number, top: number, right: number, bottom: number): void {
    const lens = this.#lens;
    const washed = this.#washed as WashedPicture;
    const { zooms, across, down } = lens;
    const startX = zooms ? across.toWindow(left) : left;
    const startY = zooms ? down.toWindow(top) : top;
    const endX = zooms ? across.toWindow(right - 1) + 1 : right;
    const endY = zooms ? down.toWindow(bottom - 1) + 1 : bottom;
    for (const piece of this.#pieces) {
      const { x, y } = piece;
      const x0 = Math.max(startX, piece.left) - x;
      const y0 = Math.max(startY, piece.top) - y;
      const x1 = Math.min(endX, piece.right) - x;
      const y1 = Math.min(endY, piece.bottom) - y;
      if (x0 >= x1 || y0 >= y1) continue;
      if (zooms) {
        washed.reportFilled(
          x,
          y,
          x0,
          y0,
          x1,
          y1,
          lens.onScreen(lens.painter(washed.pixels, this.#blender, x, y), left, top, right, bottom),
        );
      } else washed.draw(this.#screen, this.#blender, x, y, x0, y0, x1, y1);
    }
  }

  #visiblePieces({ width, height }: PixelBuffer): Piece[] {
    const { across, down } = this.#lens;
    const pieces: Piece[] = [];
    for (const y of starts(down.origin, height, down.size, repeatsDown(this.#repeat))) {
      for (const x of starts(across.origin, width, across.size, repeatsAcross(this.#repeat))) {
        const right = Math.min(x + width, across.size);
        const bottom = Math.min(y + height, down.size);
        pieces.push({ x, y, left: Math.max(x, 0), top: Math.max(y, 0), right, bottom });
      }
    }
    return pieces;
  }
}

const repeatsAcross = (repeat: Repeat): boolean => repeat === 'x' || repeat === 'both';
const repeatsDown = (repeat: Repeat): boolean => repeat === 'y' || repeat === 'both';

/** Along one axis, where each visible copy of a picture starts. */
function starts(position: number, size: number, windowSize: number, repeats: boolean): number[] {
  if (!repeats) return position < windowSize && position + size > 0 ? [position | 0] : [];
  const all: number[] = [];
  for (let start = -wrap(-position, size) | 0; start < windowSize; start += size) all.push(start);
  return all;
}

function layOut(source: PixelBuffer, repeat: Repeat): PixelBuffer {
  const { width, height } = source;
  const columns = repeatsAcross(repeat) ? Math.ceil(LEAST_PERIOD / width) : 1;
  const rows = repeatsDown(repeat) ? Math.ceil(LEAST_PERIOD / height) : 1;
  if (columns * rows === 1) return source;
  const laidOut = new PixelBuffer(width * columns, height * rows);
  from.point(source, 0, width);
  for (let y = 0; y < laidOut.height; y += height) {
    for (let x = 0; x < laidOut.width; x += width) {
      kernels.copy(to.point(laidOut, y * laidOut.width + x, laidOut.width), from, width, height);
    }
  }
  return laidOut;
}
