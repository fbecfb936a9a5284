// Straight lines: each function checks its arguments, then sends a shape of `raster` to the writer.

import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { coordinates, extent, type PointList, path, pixel, pixelsOf } from '../../checks/geometry.ts';
import { finite, wholeInRange } from '../../checks/values.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import type { Runs } from '../../pixels/run-writer.ts';
import type { Paint } from '../paint.ts';
import {
  type Canvas,
  openShape,
  paintLine,
  type ShapeOptions,
  STROKE_OPTIONS,
  type StrokeOptions,
  strokePaths,
  strokeWidth,
} from '../shape.ts';
import { paintRectangle } from './rectangle.ts';

/** The options of `spokes`. */
export interface SpokesOptions extends StrokeOptions {
  /** The angle of the first spoke, in radians from +x toward +y. By default, 0. */
  rotation?: number;
}

const SPOKES_OPTIONS = ['blend', 'opacity', 'width', 'rotation'];
const MAX_SPOKES = 65536;

export function line(
  canvas: Canvas,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const { matrix } = canvas[hidden.view];
  if (matrix) [x0, y0, x1, y1] = coordinates('line', [x0, y0, x1, y1], matrix);
  x0 = pixel('line', 'x0', x0);
  y0 = pixel('line', 'y0', y0);
  x1 = pixel('line', 'x1', x1);
  y1 = pixel('line', 'y1', y1);
  const width = strokeWidth(canvas, 'line', options);
  const writer = openShape(canvas, 'line', color, options, STROKE_OPTIONS);
  if (width === 1) paintLine(writer, x0, y0, x1, y1);
  else strokePaths(writer, [[x0, y0, x1, y1]], width, 'flat');
  writer.close();
}

export function horizontalLine(
  canvas: Canvas,
  x0: number,
  x1: number,
  y: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  x0 = pixel('horizontalLine', 'x0', x0);
  x1 = pixel('horizontalLine', 'x1', x1);
  const [top, bottom] = across(pixel('horizontalLine', 'y', y), rowsOf('horizontalLine', options));
  const writer = openShape(canvas, 'horizontalLine', color, options, STROKE_OPTIONS);
  paintRectangle(writer, { left: Math.min(x0, x1), top, right: Math.max(x0, x1) + 1, bottom });
  writer.close();
}

export function verticalLine(
  canvas: Canvas,
  x: number,
  y0: number,
  y1: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const [left, right] = across(pixel('verticalLine', 'x', x), rowsOf('verticalLine', options));
  y0 = pixel('verticalLine', 'y0', y0);
  y1 = pixel('verticalLine', 'y1', y1);
  const writer = openShape(canvas, 'verticalLine', color, options, STROKE_OPTIONS);
  paintRectangle(writer, { left, top: Math.min(y0, y1), right, bottom: Math.max(y0, y1) + 1 });
  writer.close();
}

/** A line whose pixels `addRuns` finds, such as a smooth one. `ends` is x0, y0, x1, y1. */
export function lineBy(
  canvas: Canvas,
  call: string,
  addRuns: (runs: Runs, x0: number, y0: number, x1: number, y1: number) => void,
  ends: number[],
  color: Paint,
  options?: ShapeOptions,
): void {
  const [x0, y0, x1, y1] = coordinates(call, ends, canvas[hidden.view].matrix);
  const writer = openShape(canvas, call, color, options);
  addRuns(writer, x0, y0, x1, y1);
  writer.close();
}

export function polyline(canvas: Canvas, points: PointList, color: Paint, options?: StrokeOptions): void {
  const vertices = path('polyline', 'points', points, canvas[hidden.view].matrix);
  const width = strokeWidth(canvas, 'polyline', options);
  const writer = openShape(canvas, 'polyline', color, options, STROKE_OPTIONS);
  strokePaths(writer, [vertices], width, 'flat');
  writer.close();
}

export function spokes(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  count: number,
  color: Paint,
  options?: SpokesOptions,
): void {
  const { matrix } = canvas[hidden.view];
  cx = (matrix ? finite : pixel)('spokes', 'cx', cx);
  cy = (matrix ? finite : pixel)('spokes', 'cy', cy);
  radius = (matrix ? finite : extent)('spokes', 'radius', radius);
  wholeInRange('spokes', 'count', count, 0, MAX_SPOKES);
  const rotation = finite('spokes', 'rotation', options?.rotation ?? 0);
  const width = strokeWidth(canvas, 'spokes', options);
  const lines = Array.from({ length: radius < 0 ? 0 : count }, (_, index) => {
    const angle = rotation + (2 * Math.PI * index) / count;
    const [dx, dy] = [radius * cos(angle), radius * sin(angle)];
    return matrix ? pixelsOf(matrix, [cx, cy, cx + dx, cy + dy]) : [cx, cy, cx + round(dx), cy + round(dy)];
  });
  const writer = openShape(canvas, 'spokes', color, options, SPOKES_OPTIONS);
  strokePaths(writer, lines, width, 'flat');
  writer.close();
}

/** How many of the caller's own rows or columns a level or upright line covers. */
function rowsOf(call: string, options: StrokeOptions | undefined): number {
  return options?.width === undefined ? 1 : Math.max(extent(call, 'options.width', options.width), 0);
}

/** The rows or columns of a thick line. An even width has its odd one out on the side of the larger coordinate. */
function across(middle: number, width: number): [first: number, end: number] {
  return [middle - Math.floor((width - 1) / 2), middle + Math.floor(width / 2) + 1];
}
