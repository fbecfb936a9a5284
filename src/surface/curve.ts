import * as hidden from '../basics/hidden.ts';
import { type PointList, path } from '../checks/geometry.ts';
import { refuse } from '../checks/values.ts';
import { curve } from '../raster/curve.ts';
import type { Paint } from './paint.ts';
import { openShape, paintUnion, STROKE_OPTIONS, type StrokeOptions, strokeWidth } from './shape.ts';
import { Surface } from './surface.ts';

/**
 * Draws the Bézier curve from the first point to the last, pulled toward those between. Three points make a
 * quadratic curve, and four a cubic one.
 */
export function drawCurve(surface: Surface, points: PointList, color: Paint, options?: StrokeOptions): void {
  if (!(surface instanceof Surface)) refuse('drawCurve', 'surface', 'a Surface', surface);
  const controls = path('drawCurve', 'points', points, surface[hidden.view].matrix);
  if (points.length !== 3 && points.length !== 4) refuse('drawCurve', 'points', 'an array of 3 or 4', points);
  const width = strokeWidth(surface, 'drawCurve', options);
  const writer = openShape(surface, 'drawCurve', color, options, STROKE_OPTIONS);
  if (width > 0) paintUnion(writer, (runs) => curve(runs, controls, width));
  writer.close();
}
