// Where a layer's picture lies on the screen. One that repeats shows several times, as pieces side by side. The pixels
// come from the layer's own `WashedPicture`. When the picture moves or is repainted, this tells the eraser where.
import { wrap } from '../../basics/scalar.ts';
import * as kernels from '../../pixels/kernels.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import type { Wash } from '../../pixels/wash.ts';
import type { Repeat } from '../layer.ts';
import { type Report, WashedPicture } from './washed-picture.ts';

/** A repeating picture smaller than this is first laid out several times, so that it is not drawn in crumbs. */
export const LEAST_PERIOD = 128;

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();

/** One copy of a repeating picture that shows on the screen: its top left corner, and the edges of what shows. */
interface Piece {
  x: number;
  y: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A layer's picture as it lies on the screen for one frame. Every rectangle here is in the screen's pixels. */
export class PlacedPicture {
  /** Whether it is opaque all over the screen, as a background usually is. */
  covers = false;
  readonly #screen: PixelBuffer;
  #washed: WashedPicture | undefined;
  #pieces: Piece[] = [];
  #source: PixelBuffer | undefined;
  #laidOut: PixelBuffer | undefined;
  #version = -1;
  #x = 0;
  #y = 0;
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

  /** Takes the picture as it is now, with its top left at (x, y), and reports each part of the screen that differs. */
  place(
    source: PixelBuffer | undefined,
    x: number,
    y: number,
    repeat: Repeat,
    wash: Wash | undefined,
    changed: Report,
  ): void {
    const replaced = source !== this.#source || repeat !== this.#repeat;
    const moved = replaced || x !== this.#x || y !== this.#y;
    const repainted = source !== undefined && source.version !== this.#version;
    if (moved) this.#reportFilled(changed);
    this.#source = source;
    this.#x = x;
    this.#y = y;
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
    const changedInEachPiece: Report = (left, top, right, bottom) => {
      if (!moved) for (const { x, y } of this.#pieces) changed(left + x, top + y, right + x, bottom + y);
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
    this.covers = bare === 0;
  }

  /** A picture that moves leaves the screen as it was wherever it is empty. */
  #reportFilled(changed: Report): void {
    for (const { x, y, left, top, right, bottom } of this.#pieces) {
      this.#washed?.reportFilled(x, y, left - x, top - y, right - x, bottom - y, changed);
    }
  }

  /** Whether it may show between two rows. */
  reaches(top: number, bottom: number): boolean {
    return top < this.#bottom && bottom > this.#top;
  }

  /** In a band at most a patch high, the first column where it is known to be opaque (or is not), or else `right`. */
  seek(opaque: boolean, left: number, top: number, right: number, bottom: number): number {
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
    for (const piece of this.#pieces) {
      const x0 = Math.max(left, piece.left) - piece.x;
      const y0 = Math.max(top, piece.top) - piece.y;
      const x1 = Math.min(right, piece.right) - piece.x;
      const y1 = Math.min(bottom, piece.bottom) - piece.y;
      if (x0 < x1) (this.#washed as WashedPicture).draw(this.#screen, piece.x, piece.y, x0, y0, x1, y1);
    }
  }

  #visiblePieces({ width, height }: PixelBuffer): Piece[] {
    const screen = this.#screen;
    const pieces: Piece[] = [];
    for (const y of starts(this.#y, height, screen.height, repeatsDown(this.#repeat))) {
      for (const x of starts(this.#x, width, screen.width, repeatsAcross(this.#repeat))) {
        const right = Math.min(x + width, screen.width);
        const bottom = Math.min(y + height, screen.height);
        pieces.push({ x, y, left: Math.max(x, 0), top: Math.max(y, 0), right, bottom });
      }
    }
    return pieces;
  }
}

const repeatsAcross = (repeat: Repeat): boolean => repeat === 'x' || repeat === 'both';
const repeatsDown = (repeat: Repeat): boolean => repeat === 'y' || repeat === 'both';

/** Along one axis, where each visible copy of a picture starts. */
function starts(position: number, size: number, screenSize: number, repeats: boolean): number[] {
  if (!repeats) return position < screenSize && position + size > 0 ? [position | 0] : [];
  const all: number[] = [];
  for (let start = -wrap(-position, size) | 0; start < screenSize; start += size) all.push(start);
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
