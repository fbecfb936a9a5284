// Straight lines: each function checks its arguments, then sends a shape of `raster` to the writer.

import { round } from '../../basics/scalar.ts';
import { coordinates, extent, type PointList, path, pixel } from '../../checks/geometry.ts';
import { finite, wholeInRange } from '../../checks/values.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import { smoothLine as smoothLineRuns } from '../../raster/smooth-line.ts';
import { supercoverLine as supercoverRuns } from '../../raster/supercover-line.ts';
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

/** The options of `spokes`. */
export interface SpokesOptions extends StrokeOptions {
  /** The angle of the first spoke, in radians from +x toward +y. By default, 0. */
  rotation?: number;
}

const SPOKES_OPTIONS = ['blend', 'width', 'rotation'];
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
  x0 = pixel('line', 'x0', x0);
  y0 = pixel('line', 'y0', y0);
  x1 = pixel('line', 'x1', x1);
  y1 = pixel('line', 'y1', y1);
  const width = strokeWidth('line', options);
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
  const [top, bottom] = across(pixel('horizontalLine', 'y', y), strokeWidth('horizontalLine', options));
  const writer = openShape(canvas, 'horizontalLine', color, options, STROKE_OPTIONS);
  writer.addRectangle(Math.min(x0, x1), top, Math.max(x0, x1) + 1, bottom);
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
  const [left, right] = across(pixel('verticalLine', 'x', x), strokeWidth('verticalLine', options));
  y0 = pixel('verticalLine', 'y0', y0);
  y1 = pixel('verticalLine', 'y1', y1);
  const writer = openShape(canvas, 'verticalLine', color, options, STROKE_OPTIONS);
  writer.addRectangle(left, Math.min(y0, y1), right, Math.max(y0, y1) + 1);
  writer.close();
}

export function smoothLine(
  canvas: Canvas,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  [x0, y0, x1, y1] = coordinates('smoothLine', [x0, y0, x1, y1]);
  const writer = openShape(canvas, 'smoothLine', color, options);
  smoothLineRuns(writer, x0, y0, x1, y1);
  writer.close();
}

export function supercoverLine(
  canvas: Canvas,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  [x0, y0, x1, y1] = coordinates('supercoverLine', [x0, y0, x1, y1]);
  const writer = openShape(canvas, 'supercoverLine', color, options);
  supercoverRuns(writer, x0, y0, x1, y1);
  writer.close();
}

export function polyline(canvas: Canvas, points: PointList, color: Paint, options?: StrokeOptions): void {
  const vertices = path('polyline', 'points', points);
  const width = strokeWidth('polyline', options);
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
  cx = pixel('spokes', 'cx', cx);
  cy = pixel('spokes', 'cy', cy);
  radius = extent('spokes', 'radius', radius);
  wholeInRange('spokes', 'count', count, 0, MAX_SPOKES);
  const rotation = finite('spokes', 'rotation', options?.rotation ?? 0);
  const width = strokeWidth('spokes', options);
  const lines = Array.from({ length: radius < 0 ? 0 : count }, (_, index) => {
    const angle = rotation + (2 * Math.PI * index) / count;
    return [cx, cy, cx + round(radius * cos(angle)), cy + round(radius * sin(angle))];
  });
  const writer = openShape(canvas, 'spokes', color, options, SPOKES_OPTIONS);
  strokePaths(writer, lines, width, 'flat');
  writer.close();
}

/** The rows or columns of a thick line. An even width has its odd one out on the side of the larger coordinate. */
function across(middle: number, width: number): [first: number, end: number] {
  return [middle - Math.floor((width - 1) / 2), middle + Math.floor(width / 2) + 1];
}
