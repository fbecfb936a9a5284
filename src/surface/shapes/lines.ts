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
  stroke,
  strokePaths,
  strokeWidth,
} from '../shape.ts';
import { fillEdges } from './polygons.ts';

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
  const [top, bottom] = across('horizontalLine', pixel('horizontalLine', 'y', y), options);
  fillEdges(
    canvas,
    'horizontalLine',
    { left: Math.min(x0, x1), top, right: Math.max(x0, x1) + 1, bottom },
    color,
    options,
    STROKE_OPTIONS,
  );
}

export function verticalLine(
  canvas: Canvas,
  x: number,
  y0: number,
  y1: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const [left, right] = across('verticalLine', pixel('verticalLine', 'x', x), options);
  y0 = pixel('verticalLine', 'y0', y0);
  y1 = pixel('verticalLine', 'y1', y1);
  fillEdges(
    canvas,
    'verticalLine',
    { left, top: Math.min(y0, y1), right, bottom: Math.max(y0, y1) + 1 },
    color,
    options,
    STROKE_OPTIONS,
  );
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
  stroke(canvas, 'polyline', [vertices], 'flat', color, options);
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
  const lines = Array.from({ length: radius < 0 ? 0 : count }, (_, index) => {
    const angle = rotation + (2 * Math.PI * index) / count;
    const [dx, dy] = [radius * cos(angle), radius * sin(angle)];
    return matrix ? pixelsOf(matrix, [cx, cy, cx + dx, cy + dy]) : [cx, cy, cx + round(dx), cy + round(dy)];
  });
  stroke(canvas, 'spokes', lines, 'flat', color, options, SPOKES_OPTIONS);
}

/** The rows or columns of a thick line. An even width has its odd one out on the side of the larger coordinate. */
function across(call: string, middle: number, options: StrokeOptions | undefined): [first: number, end: number] {
  const width = options?.width === undefined ? 1 : Math.max(extent(call, 'options.width', options.width), 0);
  return [middle - Math.floor((width - 1) / 2), middle + Math.floor(width / 2) + 1];
}
