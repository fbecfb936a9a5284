import * as hidden from '../basics/hidden.ts';
import { lengthScale } from '../basics/matrix.ts';
import { clamp, round } from '../basics/scalar.ts';
import { extent } from '../checks/geometry.ts';
import { finite, knownOptions } from '../checks/values.ts';
import * as kernels from '../pixels/kernels.ts';
import { type Allocation, allocate } from '../pixels/memory.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { type Runs, RunWriter } from '../pixels/run-writer.ts';
import type { View } from '../pixels/view.ts';
import { circleReach, filledCircle } from '../raster/circle.ts';
import { line } from '../raster/line.ts';
import { LineWalk } from '../raster/line-walk.ts';
import { PixelSet } from '../raster/pixel-set.ts';
import { type Path, polyline } from '../raster/polyline.ts';
import { thickPolyline } from '../raster/thick-line.ts';
import { type Blend, blenderFor } from './blend.ts';
import { type Paint, resolvePaint } from './paint.ts';

/** The options that every shape takes. */
export interface ShapeOptions {
  /** How it is combined with the pixels already there. By default, `'normal'`. */
  blend?: Blend;
  /** How solid it is, from 0 (invisible) to 1. By default, 1. */
  opacity?: number;
}

/** The options of lines and outlines. */
export interface StrokeOptions extends ShapeOptions {
  /** The thickness in pixels; by default, 1. The outline of a rectangle, circle, ellipse or arc grows inward. */
  width?: number;
}

/** Whatever can be drawn on. */
export interface Canvas {
  readonly [hidden.buffer]: PixelBuffer;
  readonly [hidden.view]: View;
}

export const SHAPE_OPTIONS = ['blend', 'opacity'];
export const STROKE_OPTIONS = ['blend', 'opacity', 'width'];

/** The option `opacity`, from 0 to 255. A fade that overshoots by a step should end, not throw. */
export function opacityOf(call: string, opacity: number | undefined): number {
  return opacity === undefined ? 255 : round(255 * clamp(finite(call, 'opacity', opacity), 0, 1));
}

/** The option `width`, checked, scaled and rounded. However much a transform shrinks a line, it stays visible. */
export function strokeWidth(canvas: Canvas, call: string, options: StrokeOptions | undefined): number {
  const { matrix } = canvas[hidden.view];
  const width = options?.width === undefined ? 1 : finite(call, 'options.width', options.width);
  return extent(call, 'options.width', matrix && width > 0 ? Math.max(width * lengthScale(matrix), 1) : width);
}

/** Checks a shape's paint and options, and gives the writer for its runs. Check its geometry first, and close it after. */
export function openShape(
  canvas: Canvas,
  call: string,
  paint: Paint,
  options: ShapeOptions | undefined,
  known: readonly string[] = SHAPE_OPTIONS,
): RunWriter {
  if (options !== undefined) knownOptions(call, options, known);
  const { [hidden.buffer]: buffer, [hidden.view]: view } = canvas;
  return RunWriter.open(
    buffer,
    view,
    resolvePaint(call, paint, buffer, view),
    blenderFor(call, options?.blend),
    opacityOf(call, options?.opacity),
  );
}

/** Paints parts that may overlap so that each pixel is painted once. */
export function paintUnion(writer: RunWriter, addParts: (runs: Runs) => void): void {
  if (writer.stores) addParts(writer);
  else {
    const union = new PixelSet(writer);
    addParts(union);
    union.drainInto(writer);
  }
}

/** Paints the lines along some paths, each pixel once. */
export function strokePaths(writer: RunWriter, paths: readonly Path[], width: number, ends: 'flat' | 'closed'): void {
  paintUnion(writer, (runs) => {
    for (const path of paths) {
      if (width === 1) polyline(runs, path, ends === 'closed');
      else if (width > 1) thickPolyline(runs, path, width, ends);
    }
  });
}

/** The whole work of a call that draws the lines along some paths, whose points are pixels already. */
export function stroke(
  canvas: Canvas,
  call: string,
  paths: readonly Path[],
  ends: 'flat' | 'closed',
  color: Paint,
  options: StrokeOptions | undefined,
  known = STROKE_OPTIONS,
): void {
  const width = strokeWidth(canvas, call, options);
  const writer = openShape(canvas, call, color, options, known);
  strokePaths(writer, paths, width, ends);
  writer.close();
}

/** A line whose box has more pixels than this is sent as runs, so that a stage does not erase the whole box. */
const SMALL_BOX = 1024;
const walk = /* @__PURE__ */ new LineWalk();

/** A line's runs are often one pixel long, so an opaque line skips the runs and goes to a kernel in one call. */
export function paintLine(writer: RunWriter, x0: number, y0: number, x1: number, y1: number): void {
  const { target, view } = writer;
  if (!writer.stores || (target.watched && (Math.abs(x1 - x0) + 1) * (Math.abs(y1 - y0) + 1) > SMALL_BOX)) {
    line(writer, x0, y0, x1, y1);
    return;
  }
  if (!walk.aim(x0, y0, x1, y1, writer, true)) return;
  const left = view.originX + Math.max(Math.min(x0, x1), writer.left);
  const right = view.originX + Math.min(Math.max(x0, x1) + 1, writer.right);
  const firstRow = Math.max(Math.min(y0, y1), writer.top);
  const rows = Math.min(Math.max(y0, y1) + 1, writer.bottom) - firstRow;
  const top = view.topRow(firstRow, rows);
  target.willWrite(left, top, right, top + rows);

  const { steep, major, minor, direction } = walk;
  const down = view.ySign * target.width;
  const start = view.topRow(steep ? major : minor, 1) * target.width + view.originX + (steep ? minor : major);
  kernels.line(target, start, steep ? down : 1, direction * (steep ? 1 : down), walk, writer.word);
}

/** A thin closed outline, for a writer that stores: its corners are painted twice. */
export function paintRing(writer: RunWriter, ring: Path): void {
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    paintLine(writer, ring[from], ring[from + 1], ring[to], ring[to + 1]);
  }
}

/** Circles up to this radius keep their runs, since a game draws the same few sizes again and again. */
const LARGEST_KEPT_RADIUS = 64;
const keptCircles: Allocation[] = [];

function circleRuns(radius: number): Allocation {
  const runs = allocate(4 * (2 * radius + 1), 'reserved');
  for (let y = 0; y <= 2 * radius; y++) {
    const reach = circleReach(radius, Math.abs(y - radius));
    runs.words.set([radius - reach, y, 2 * reach + 1, 255], 4 * y);
  }
  return runs;
}

/** A small filled circle goes to a kernel in one call. */
export function paintCircle(writer: RunWriter, cx: number, cy: number, radius: number): void {
  if (radius <= LARGEST_KEPT_RADIUS) {
    keptCircles[radius] ??= circleRuns(radius);
    if (writer.addKeptRuns(keptCircles[radius], cx - radius, cy - radius, 2 * radius + 1)) return;
  }
  filledCircle(writer, cx, cy, radius);
}
