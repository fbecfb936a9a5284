import type { Point } from '../math/box.ts';
import { checkFunction, refuse } from '../math/check.ts';
import { BLENDERS } from '../pixels/blend-modes.ts';
import type { Placement } from '../pixels/memory.ts';
import { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { RunWriter } from '../pixels/run-writer.ts';
import { View } from '../pixels/view.ts';
import { colorOf } from '../pixels/word.ts';
import { pixel, rectangle, surfaceSize } from './arguments.ts';
import { type BlitOptions, blitPicture } from './blit.ts';
import { type Paint, resolvePaint } from './paint.ts';
import { Picture } from './picture.ts';
import { openShape, type ShapeOptions } from './shape.ts';

const TRANSPARENT = 0xff000000;

/** The part of `Surface` that holds the pixels: reading, writing and blitting them, and its views. */
export class Framebuffer extends Picture {
  /** The size across, in pixels. */
  readonly width: number;
  /** The size down, in pixels. */
  readonly height: number;
  /** @internal */
  readonly buffer: PixelBuffer;
  /** @internal */
  view: View;

  /** Transparent pixels: at most 16,384 a side, and 8192 × 8192 in all. It never needs to be freed. */
  constructor(width: number, height: number);
  /** @internal */
  constructor(width: number, height: number, placement: Placement);
  constructor(width: number, height: number, placement?: Placement) {
    super();
    [this.width, this.height] = surfaceSize('new Surface', width, height);
    this.buffer = new PixelBuffer(this.width, this.height, placement);
    this.view = new View(this.width, this.height);
  }

  /**
   * The live pixels, to read or write: R, G, B, A for each, straight alpha, top row first, no padding.
   *
   * Its `.buffer` holds other surfaces too, so never wrap or clone that: use `words` for a 32-bit view and `copyBytes()`
   * for a copy. If you keep the array and write to it in a later frame, call `touch()`.
   */
  get bytes(): Uint8ClampedArray {
    this.buffer.expose();
    return this.buffer.bytes;
  }

  /** The same live pixels as `bytes`, one number each: 0xAABBGGRR. These numbers are not colours. */
  get words(): Uint32Array {
    this.buffer.expose();
    return this.buffer.words;
  }

  /** A copy of `bytes` with a buffer of its own, safe to keep, compare or send to a worker. */
  copyBytes(): Uint8ClampedArray<ArrayBuffer> {
    this.buffer.willRead();
    return this.buffer.bytes.slice();
  }

  /** Replaces every pixel with a copy of `pixels`, laid out as `bytes` or as `words` is. Returns the surface. */
  setBytes(pixels: Uint8Array | Uint8ClampedArray | Uint32Array): this {
    if (!ArrayBuffer.isView(pixels)) refuse('setBytes', 'pixels', 'a Uint8Array or a Uint32Array', pixels);
    const { bytes } = this.buffer;
    if (pixels.byteLength !== bytes.length)
      refuse('setBytes', 'the number of bytes', `${bytes.length}`, pixels.byteLength);
    this.buffer.willWrite();
    bytes.set(new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength));
    return this;
  }

  /** Tells the layers that show this surface that you wrote to a `bytes` or `words` array kept from an earlier frame. */
  touch(): void {
    this.buffer.willWrite();
  }

  /** Replaces every pixel with `color`; by default, with transparency. */
  clear(color: Paint = TRANSPARENT): void {
    const writer = RunWriter.open(
      this.buffer,
      this.view,
      resolvePaint('clear', color, this.buffer, this.view),
      BLENDERS.replace,
    );
    writer.addRectangle(writer.left, writer.top, writer.right, writer.bottom);
    writer.close();
  }

  /** Blends `color` over the pixel (x, y). */
  setPixel(x: number, y: number, color: Paint, options?: ShapeOptions): void {
    const column = pixel('setPixel', 'x', x);
    const row = pixel('setPixel', 'y', y);
    const writer = openShape(this, 'setPixel', color, options);
    writer.add(row, column, column + 1);
    writer.close();
  }

  /** The colour of the pixel (x, y), which compares with `===` to what `rgb` and `rgba` give. Outside, transparent. */
  getPixel(x: number, y: number): number {
    const column = this.view.originX + pixel('getPixel', 'x', x);
    const row = this.view.topRow(pixel('getPixel', 'y', y), 1);
    if (!this.contains(column, row)) return TRANSPARENT;
    this.buffer.willRead(column, row, column + 1, row + 1);
    return colorOf(this.buffer.words[row * this.width + column]);
  }

  /** Draws a surface or a frame with its top left at (x, y). The source may be this surface. */
  blit(source: Picture, x: number, y: number, options?: BlitOptions): void {
    // Rounded here, in a method small enough to be inlined: a fraction passed any further would be allocated.
    blitPicture(this.buffer, this.view, source, pixel('blit', 'x', x), pixel('blit', 'y', y), options);
  }

  /** Calls `draw`, and drops whatever it draws outside this rectangle. Clips nest. */
  withClip(x: number, y: number, width: number, height: number, draw: (surface: this) => void): void {
    const view = this.view.clone();
    view.clip(rectangle('withClip', x, y, width, height));
    this.#drawThrough('withClip', view, draw);
  }

  /** Calls `draw` with (0, 0) moved to (x, y). Origins nest. */
  withOrigin(x: number, y: number, draw: (surface: this) => void): void {
    this.#drawThrough('withOrigin', this.#viewFrom('withOrigin', x, y), draw);
  }

  /**
   * Calls `draw` with y growing upward, from the bottom left pixel or from `origin`. Pictures and text stay upright,
   * and stand on the point that you give.
   */
  withYUp(draw: (surface: this) => void, origin: Point = { x: 0, y: this.view.ySign > 0 ? this.height - 1 : 0 }): void {
    const view = this.#viewFrom('withYUp', origin?.x, origin?.y);
    view.ySign = -1;
    this.#drawThrough('withYUp', view, draw);
  }

  #viewFrom(call: string, x: number, y: number): View {
    const view = this.view.clone();
    view.setOrigin(view.originX + pixel(call, 'x', x), view.topRow(pixel(call, 'y', y), 1));
    return view;
  }

  #drawThrough(call: string, view: View, draw: (surface: this) => void): void {
    checkFunction(call, 'draw', draw);
    const outer = this.view;
    this.view = view;
    try {
      draw(this);
    } finally {
      this.view = outer;
    }
  }

  /** @internal Whether the buffer has this pixel. */
  contains(column: number, row: number): boolean {
    return column >= 0 && column < this.width && row >= 0 && row < this.height;
  }
}
