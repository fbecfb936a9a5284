// Every drawing call, with its documentation. The work of each is in `shapes`, `text` or `blit.ts`, and follows one path:
// check and round the arguments, open the run writer, have a function of `raster` send it runs, and close it.

import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { type PointList, pixel, pixelUnder, rectangle, rectangleBetween, surfaceSize } from '../checks/geometry.ts';
import { checkFunction, finite, knownOptions, refuse } from '../checks/values.ts';
import { BLENDERS } from '../pixels/blend-modes.ts';
import type { Placement } from '../pixels/memory.ts';
import { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { RunWriter } from '../pixels/run-writer.ts';
import { View } from '../pixels/view.ts';
import { colorOf } from '../pixels/word.ts';
import { smoothLine } from '../raster/smooth-line.ts';
import { supercoverLine } from '../raster/supercover-line.ts';
import { type BlitOptions, blitPicture } from './blit.ts';
import { type Paint, resolvePaint } from './paint.ts';
import { Picture } from './picture.ts';
import { openShape, type ShapeOptions, type StrokeOptions } from './shape.ts';
import { floodFill } from './shapes/flood-fill.ts';
import type { SpokesOptions } from './shapes/lines.ts';
import * as lines from './shapes/lines.ts';
import type { PolygonOptions, RectOptions } from './shapes/polygons.ts';
import * as polygons from './shapes/polygons.ts';
import { paintRectangle } from './shapes/rectangle.ts';
import * as round from './shapes/round.ts';
import type { ColoredText } from './text/colored-text.ts';
import { drawText } from './text/draw.ts';
import type { TextOptions } from './text/measure.ts';
import { clippedView, keepCorners, matrixOf, movedView, type Transform, transformedView, yUpView } from './views.ts';

const TRANSPARENT = 0xff000000;
const TRANSFORM_OPTIONS = ['x', 'y', 'rotation', 'scale'];

/**
 * A rectangle of pixels to draw on. (0, 0) is the top left pixel, and y grows downward. Fractions are rounded to the
 * nearest pixel. Nothing is drawn outside the surface, and one call never paints a pixel twice.
 * @example
 * const picture = new Surface(16, 16);
 * picture.fillCircle(8, 8, 6, 'gold');
 */
export class Surface extends Picture {
  /** The size across, in pixels. */
  readonly width: number;
  /** The size down, in pixels. */
  readonly height: number;
  /** @internal */
  readonly [hidden.buffer]: PixelBuffer;
  /** @internal */
  [hidden.view]: View;

  /**
   * Makes a transparent surface. A side has at most 16,384 pixels, and the whole at most 8192 × 8192. You never need to
   * free it.
   */
  constructor(width: number, height: number);
  /** @internal */
  constructor(width: number, height: number, placement: Placement);
  constructor(width: number, height: number, placement?: Placement) {
    super();
    [this.width, this.height] = surfaceSize('new Surface', width, height);
    this[hidden.buffer] = new PixelBuffer(this.width, this.height, placement);
    this[hidden.view] = new View(this.width, this.height);
  }

  /**
   * The pixels themselves, to read or to change. Each pixel is four bytes: red, green, blue and alpha. The colours are
   * not multiplied by the alpha. The top row comes first, and there is no gap between rows.
   *
   * The array's `.buffer` holds other surfaces too, so never wrap it or clone it. Use `words` for a 32-bit view, and
   * `copyBytes()` for a copy. If you keep the array and write to it in a later frame, call `touch()`.
   */
  get bytes(): Uint8ClampedArray {
    this[hidden.buffer].expose();
    return this[hidden.buffer].bytes;
  }

  /** The same pixels as `bytes`, with one number for each: 0xAABBGGRR. You cannot use these numbers as a `Color`. */
  get words(): Uint32Array {
    this[hidden.buffer].expose();
    return this[hidden.buffer].words;
  }

  /** A copy of `bytes` with a buffer of its own, safe to keep, compare or send to a worker. */
  copyBytes(): Uint8ClampedArray<ArrayBuffer> {
    this[hidden.buffer].willRead();
    return this[hidden.buffer].bytes.slice();
  }

  /**
   * Replaces every pixel with a copy of `pixels`, which has the layout of `bytes` or of `words`. Returns the surface.
   */
  setBytes(pixels: Uint8Array | Uint8ClampedArray | Uint32Array): this {
    if (!ArrayBuffer.isView(pixels)) refuse('setBytes', 'pixels', 'a Uint8Array or a Uint32Array', pixels);
    const { bytes } = this[hidden.buffer];
    if (pixels.byteLength !== bytes.length)
      refuse('setBytes', 'the number of bytes', `${bytes.length}`, pixels.byteLength);
    this[hidden.buffer].willWrite();
    bytes.set(new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength));
    return this;
  }

  /** Tells the layers that show this surface that you wrote to a `bytes` or `words` array kept from an earlier frame. */
  touch(): void {
    this[hidden.buffer].willWrite();
  }

  /**
   * Replaces every pixel with `color`. Without a colour, the surface becomes transparent.
   * @example
   * screen.clear('skyblue');
   */
  clear(color: Paint = TRANSPARENT): void {
    const writer = RunWriter.open(
      this[hidden.buffer],
      this[hidden.view],
      resolvePaint('clear', color, this[hidden.buffer], this[hidden.view]),
      BLENDERS.replace,
    );
    writer.addRectangle(writer.left, writer.top, writer.right, writer.bottom);
    writer.close();
  }

  /**
   * Blends `color` over the pixel (x, y).
   * @example
   * screen.setPixel(10, 20, 'red');
   */
  setPixel(x: number, y: number, color: Paint, options?: ShapeOptions): void {
    const column = pixel('setPixel', 'x', x);
    const row = pixel('setPixel', 'y', y);
    const writer = openShape(this, 'setPixel', color, options);
    if (writer.view.matrix) paintRectangle(writer, { left: x, top: y, right: x + 1, bottom: y + 1 });
    else writer.add(row, column, column + 1);
    writer.close();
  }

  /**
   * Returns the colour of the pixel (x, y). You can compare it to a result of `rgb` or `rgba` with `===`. A pixel
   * outside the surface is transparent.
   * @example
   * const isRed = screen.getPixel(10, 20) === rgb(255, 0, 0);
   */
  getPixel(x: number, y: number): number {
    const view = this[hidden.view];
    if (view.matrix) [x, y] = pixelUnder('getPixel', x, y, view.matrix);
    const column = view.originX + pixel('getPixel', 'x', x);
    const row = view.topRow(pixel('getPixel', 'y', y), 1);
    if (!this[hidden.buffer].contains(column, row)) return TRANSPARENT;
    this[hidden.buffer].willRead(column, row, column + 1, row + 1);
    return colorOf(this[hidden.buffer].words[row * this.width + column]);
  }

  /**
   * Draws a surface or a frame with its top left at (x, y). The source may be this surface.
   * @example
   * screen.blit(picture, 40, 20, { flipX: true });
   */
  blit(source: Picture, x: number, y: number, options?: BlitOptions): void {
    const view = this[hidden.view];
    if (view.matrix)
      blitPicture(this[hidden.buffer], view, source, finite('blit', 'x', x), finite('blit', 'y', y), options);
    // Rounded here, in a method small enough to be inlined: a fraction passed any further would be allocated.
    else blitPicture(this[hidden.buffer], view, source, pixel('blit', 'x', x), pixel('blit', 'y', y), options);
  }

  /**
   * Draws Bresenham's line from (x0, y0) to (x1, y1), both ends included. A thick line has square ends.
   * @example
   * screen.line(0, 0, 60, 25, 'white', { width: 3 });
   */
  line(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: StrokeOptions): void {
    lines.line(this, x0, y0, x1, y1, color, options);
  }

  /** Draws row y from x0 to x1. Both ends are included, and they may come in either order. */
  horizontalLine(x0: number, x1: number, y: number, color: Paint, options?: StrokeOptions): void {
    lines.horizontalLine(this, x0, x1, y, color, options);
  }

  /** Draws column x from y0 to y1. Both ends are included, and they may come in either order. */
  verticalLine(x: number, y0: number, y1: number, color: Paint, options?: StrokeOptions): void {
    lines.verticalLine(this, x, y0, y1, color, options);
  }

  /** Draws a line with soft (anti-aliased) edges from (x0, y0) to (x1, y1). */
  smoothLine(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    lines.lineBy(this, 'smoothLine', smoothLine, [x0, y0, x1, y1], color, options);
  }

  /** Draws every pixel that the line from (x0, y0) to (x1, y1) touches, even if it only touches a corner. */
  supercoverLine(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    lines.lineBy(this, 'supercoverLine', supercoverLine, [x0, y0, x1, y1], color, options);
  }

  /** Draws a line from each point to the next. Thick lines have round joints. */
  polyline(points: PointList, color: Paint, options?: StrokeOptions): void {
    lines.polyline(this, points, color, options);
  }

  /** Draws `count` evenly spaced lines from (cx, cy), each `radius` pixels long. */
  spokes(cx: number, cy: number, radius: number, count: number, color: Paint, options?: SpokesOptions): void {
    lines.spokes(this, cx, cy, radius, count, color, options);
  }

  /**
   * Draws Bresenham's circle round (cx, cy). It is 2 × radius + 1 pixels across.
   * @example
   * screen.circle(80, 60, 20, 'white');
   */
  circle(cx: number, cy: number, radius: number, color: Paint, options?: StrokeOptions): void {
    round.outline(this, 'circle', [cx, cy, radius], color, options);
  }

  /**
   * Draws the same circle as `circle`, and everything inside it.
   * @example
   * screen.fillCircle(80, 60, 20, 'gold');
   */
  fillCircle(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    round.fillCircle(this, cx, cy, radius, color, options);
  }

  /** Fills the pixels where dx² + dy² ≤ radius². It is a little smaller than `fillCircle`. */
  fillDisk(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    round.fill(this, 'fillDisk', [cx, cy, radius], color, options);
  }

  /** Draws the ellipse round (cx, cy) that is 2 × radiusX + 1 pixels across and 2 × radiusY + 1 down. */
  ellipse(cx: number, cy: number, radiusX: number, radiusY: number, color: Paint, options?: StrokeOptions): void {
    round.outline(this, 'ellipse', [cx, cy, radiusX, radiusY], color, options);
  }

  /** Draws the same ellipse as `ellipse`, and everything inside it. */
  fillEllipse(cx: number, cy: number, radiusX: number, radiusY: number, color: Paint, options?: ShapeOptions): void {
    round.fill(this, 'fillEllipse', [cx, cy, radiusX, radiusY], color, options);
  }

  /**
   * Draws the part of `circle` from `startAngle` up to, but not including, `endAngle`. Angles are in radians, from +x
   * toward +y.
   */
  arc(
    cx: number,
    cy: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    color: Paint,
    options?: StrokeOptions,
  ): void {
    round.outline(this, 'arc', [cx, cy, radius], color, options, [startAngle, endAngle]);
  }

  /**
   * Fills a slice of `fillCircle`, like a slice of a pie. Angles are in radians from +x toward +y. Slices that share an
   * angle leave no gap and no overlap.
   */
  fillArc(
    cx: number,
    cy: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    color: Paint,
    options?: ShapeOptions,
  ): void {
    round.fill(this, 'fillArc', [cx, cy, radius], color, options, [startAngle, endAngle]);
  }

  /**
   * Draws the border pixels of the rectangle that `fillRect` fills.
   * @example
   * screen.rect(10, 10, 40, 20, 'white');
   */
  rect(x: number, y: number, width: number, height: number, color: Paint, options?: RectOptions & StrokeOptions): void {
    polygons.outlineEdges(this, 'rect', polygons.edgesOf(this, 'rect', x, y, width, height), color, options);
  }

  /**
   * Fills a rectangle: the columns from x to x + width − 1, and the rows from y to y + height − 1. With a negative
   * size, it extends to the left or upward.
   * @example
   * screen.fillRect(10, 10, 40, 20, 'tomato');
   */
  fillRect(x: number, y: number, width: number, height: number, color: Paint, options?: RectOptions): void {
    polygons.fillEdges(this, 'fillRect', polygons.edgesOf(this, 'fillRect', x, y, width, height), color, options);
  }

  /** Draws the border pixels of the rectangle that `fillRectBetween` fills. */
  rectBetween(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    color: Paint,
    options?: RectOptions & StrokeOptions,
  ): void {
    polygons.outlineEdges(this, 'rectBetween', rectangleBetween('rectBetween', x0, y0, x1, y1), color, options);
  }

  /** Fills the rectangle between two opposite corners, both included, in any order. */
  fillRectBetween(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: RectOptions): void {
    polygons.fillEdges(this, 'fillRectBetween', rectangleBetween('fillRectBetween', x0, y0, x1, y1), color, options);
  }

  /** Draws the three lines between three points. */
  triangle(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    color: Paint,
    options?: StrokeOptions,
  ): void {
    polygons.triangle(this, [x0, y0, x1, y1, x2, y2], color, options);
  }

  /** Fills the pixels whose centre is inside a triangle. Triangles that share an edge leave no gap and no overlap. */
  fillTriangle(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    color: Paint,
    options?: ShapeOptions,
  ): void {
    polygons.fillTriangle(this, [x0, y0, x1, y1, x2, y2], color, options);
  }

  /** Draws the lines from each point to the next, and from the last back to the first. */
  polygon(points: PointList, color: Paint, options?: PolygonOptions & StrokeOptions): void {
    polygons.polygon(this, points, color, options);
  }

  /**
   * Fills the pixels whose centre is inside the polygon. Polygons that share an edge leave no gap and no overlap.
   * @example
   * screen.fillPolygon([[10, 40], [30, 10], [50, 40], [30, 50]], 'green');
   */
  fillPolygon(points: PointList, color: Paint, options?: PolygonOptions): void {
    polygons.fillPolygon(this, points, color, options);
  }

  /**
   * Paints the pixel (x, y), and all the pixels of the same colour that are connected to it. Pixels connect up, down,
   * left and right.
   */
  floodFill(x: number, y: number, color: Paint, options?: ShapeOptions): void {
    floodFill(this, x, y, color, options);
  }

  /**
   * Writes text or a number with its top left at (x, y). In the built-in font, a line is 12 pixels high.
   * @example
   * screen.text('Game over', 160, 80, 'white', { align: 'center', scale: 2 });
   */
  text(text: string | number | ColoredText, x: number, y: number, color: Paint, options?: TextOptions): void {
    drawText(this, text, x, y, color, options);
  }

  /** Calls `draw`, and keeps only what it draws inside this rectangle. You can put one clip inside another. */
  withClip(x: number, y: number, width: number, height: number, draw: (surface: this) => void): void {
    const edges = rectangle('withClip', x, y, width, height, this[hidden.view].matrix);
    const view = clippedView(this[hidden.view], edges);
    const restoreCorners = keepCorners(this[hidden.buffer], view, edges);
    this.#drawThrough('withClip', view, draw);
    restoreCorners?.();
  }

  /** Calls `draw` with (0, 0) moved to (x, y). You can put one such call inside another. */
  withOrigin(x: number, y: number, draw: (surface: this) => void): void {
    this.#drawThrough('withOrigin', movedView('withOrigin', this[hidden.view], x, y), draw);
  }

  /**
   * Calls `draw` with (0, 0) moved to (x, y), and everything turned and scaled about that point: shapes, pictures, text,
   * paints and clips. You can put one such call inside another.
   * @example
   * screen.withTransform({ x: 80, y: 60, rotation: 0.5, scale: 2 }, () => screen.fillRect(-10, -2, 20, 4, 'gold'));
   */
  withTransform(transform: Transform, draw: (surface: this) => void): void {
    knownOptions('withTransform', transform, TRANSFORM_OPTIONS);
    const { x = 0, y = 0, rotation = 0, scale = 1 } = transform;
    const matrix = matrixOf('withTransform', x, y, rotation, scale);
    this.#drawThrough('withTransform', transformedView('withTransform', this[hidden.view], matrix), draw);
  }

  /**
   * Calls `draw` with y growing upward, from the bottom left pixel or from `origin`. Pictures and text stay upright,
   * and stand on the point that you give.
   */
  withYUp(
    draw: (surface: this) => void,
    origin: Point = { x: 0, y: this[hidden.view].ySign > 0 ? this.height - 1 : 0 },
  ): void {
    this.#drawThrough('withYUp', yUpView(this[hidden.view], origin), draw);
  }

  #drawThrough(call: string, view: View, draw: (surface: this) => void): void {
    checkFunction(call, 'draw', draw);
    const outer = this[hidden.view];
    this[hidden.view] = view;
    try {
      draw(this);
    } finally {
      this[hidden.view] = outer;
    }
  }
}
