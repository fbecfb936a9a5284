// Circles, ellipses and arcs: each function checks its arguments, then sends a shape of `raster` to the writer.
import * as hidden from '../../basics/hidden.ts';
import type { Matrix } from '../../basics/matrix.ts';
import { round } from '../../basics/scalar.ts';
import { extent, pixel, pixelsOf, toPixel } from '../../checks/geometry.ts';
import { finite } from '../../checks/values.ts';
import type { Runs } from '../../pixels/run-writer.ts';
import { disk } from '../../raster/disk.ts';
import { leaningEllipse } from '../../raster/leaning-ellipse.ts';
import { ellipseOval, oval } from '../../raster/oval.ts';
import { sector } from '../../raster/sector.ts';
import type { Paint } from '../paint.ts';
import {
  type Canvas,
  openShape,
  paintCircle,
  type ShapeOptions,
  STROKE_OPTIONS,
  type StrokeOptions,
  strokeWidth,
} from '../shape.ts';

/** The centre, and then one radius or two. */
type RoundShape = readonly [cx: number, cy: number, radiusX: number, radiusY?: number];

/** The outline of a circle or an ellipse, or of the part between two `angles`. */
export function outline(
  canvas: Canvas,
  call: string,
  shape: RoundShape,
  color: Paint,
  options?: StrokeOptions,
  angles?: number[],
): void {
  check(call, shape, angles);
  const width = strokeWidth(canvas, call, options);
  const writer = openShape(canvas, call, color, options, STROKE_OPTIONS);
  if (width > 0) addRound(writer, canvas[hidden.view].matrix, shape, width, angles);
  writer.close();
}

/** The same, with everything inside it. */
export function fill(
  canvas: Canvas,
  call: string,
  shape: RoundShape,
  color: Paint,
  options?: ShapeOptions,
  angles?: number[],
): void {
  check(call, shape, angles);
  const writer = openShape(canvas, call, color, options);
  addRound(writer, canvas[hidden.view].matrix, shape, Infinity, angles, call === 'fillDisk');
  writer.close();
}

/** Games draw thousands of these, so it has a short way of its own. */
export function fillCircle(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  if (canvas[hidden.view].matrix) {
    fill(canvas, 'fillCircle', [cx, cy, radius], color, options);
    return;
  }
  cx = pixel('fillCircle', 'cx', cx);
  cy = pixel('fillCircle', 'cy', cy);
  radius = extent('fillCircle', 'radius', radius);
  const writer = openShape(canvas, 'fillCircle', color, options);
  if (radius >= 0) paintCircle(writer, cx, cy, radius);
  writer.close();
}

function check(call: string, shape: RoundShape, angles: number[] | undefined): void {
  finite(call, 'cx', shape[0]);
  finite(call, 'cy', shape[1]);
  finite(call, shape.length === 3 ? 'radius' : 'radiusX', shape[2]);
  if (shape.length === 4) finite(call, 'radiusY', shape[3] as number);
  if (!angles) return;
  finite(call, 'startAngle', angles[0]);
  finite(call, 'endAngle', angles[1]);
}

function addRound(
  runs: Runs,
  matrix: Matrix | undefined,
  shape: RoundShape,
  width: number,
  angles?: number[],
  isDisk = false,
): void {
  let [cx, cy, radiusX, radiusY = radiusX] = shape;
  if (radiusX < 0 || radiusY < 0) return;
  let lean = 0;
  if (matrix) {
    // The two radii become two slanted arms, which give the ellipse's reach and its lean.
    const [a, b, c, d] = [matrix[0] * radiusX, matrix[1] * radiusX, matrix[2] * radiusY, matrix[3] * radiusY];
    [cx, cy] = pixelsOf(matrix, [cx, cy]);
    [radiusX, radiusY, lean] = [reachOf(a, c), reachOf(b, d), a * b + c * d];
  }
  cx = toPixel(cx);
  cy = toPixel(cy);
  if (angles) runs = sector(runs, cx, cy, angles[0], angles[1], matrix);
  if (Math.abs(lean) > 1e-9 * radiusX * radiusY) {
    leaningEllipse(runs, cx, cy, { across: radiusX * radiusX, down: radiusY * radiusY, lean }, width);
  } else if (isDisk && radiusX === radiusY) disk(runs, cx, cy, toPixel(radiusX));
  else oval(runs, ellipseOval(cx, cy, toPixel(radiusX), toPixel(radiusY)), width);
}

/** Its last digits are dropped, so that a circle that turns keeps one size. */
function reachOf(first: number, second: number): number {
  return round(Math.sqrt(first * first + second * second) * 1e6) / 1e6;
}
