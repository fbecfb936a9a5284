// Rectangles, triangles and polygons: each function checks its arguments, then sends a shape of `raster` to the writer.

import type { Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import type { Matrix } from '../../basics/matrix.ts';
import { coordinates, type PointList, path, rectangle } from '../../checks/geometry.ts';
import { finite, oneOf, refuse } from '../../checks/values.ts';
import { type FillRule, filledPolygon, piercedPolygon } from '../../raster/polygon.ts';
import type { Path } from '../../raster/polyline.ts';
import type { Paint } from '../paint.ts';
import {
  type Canvas,
  openShape,
  paintRing,
  type ShapeOptions,
  type StrokeOptions,
  stroke,
  strokePaths,
  strokeWidth,
} from '../shape.ts';
import { paintRectangle } from './rectangle.ts';

/** The options of rectangles. */
export interface RectOptions extends ShapeOptions {
  /** The radius of the corners, in pixels; by default, 0. It is reduced to what fits. */
  radius?: number;
}

/** The options of `polygon` and `fillPolygon`. */
export interface PolygonOptions extends ShapeOptions {
  /** What a fill counts as inside where the outline crosses itself. By default, `'evenodd'`. */
  rule?: FillRule;
  /** Polygons to cut out of it. Their points may go clockwise or anticlockwise. */
  holes?: readonly PointList[];
}

const RECT_OPTIONS = ['blend', 'opacity', 'radius', 'width'];
const FILL_RECT_OPTIONS = ['blend', 'opacity', 'radius'];
const POLYGON_OPTIONS = ['blend', 'opacity', 'rule', 'holes', 'width'];
const FILL_POLYGON_OPTIONS = ['blend', 'opacity', 'rule', 'holes'];
const RULES: readonly FillRule[] = ['evenodd', 'nonzero'];
const NO_HOLES: readonly Path[] = [];

// Reused, so that drawing allocates nothing. Each is read before any paint function can run and draw in its turn.
const sharedEdges: Edges = { left: 0, top: 0, right: 0, bottom: 0 };
const sharedRing: number[] = [];

/** The edges of a rectangle that is given by its size. The next call reuses the result. */
export function edgesOf(canvas: Canvas, call: string, x: number, y: number, width: number, height: number): Edges {
  return rectangle(call, x, y, width, height, canvas[hidden.view].matrix, sharedEdges);
}

export function triangle(canvas: Canvas, corners: number[], color: Paint, options?: StrokeOptions): void {
  const ring = coordinates('triangle', corners, canvas[hidden.view].matrix);
  stroke(canvas, 'triangle', [ring], 'closed', color, options);
}

export function fillTriangle(canvas: Canvas, corners: number[], color: Paint, options?: ShapeOptions): void {
  const ring = coordinates('fillTriangle', corners, canvas[hidden.view].matrix);
  const writer = openShape(canvas, 'fillTriangle', color, options);
  filledPolygon(writer, ring, 'evenodd');
  writer.close();
}

export function polygon(
  canvas: Canvas,
  points: PointList,
  color: Paint,
  options?: PolygonOptions & StrokeOptions,
): void {
  const ring = path('polygon', 'points', points, canvas[hidden.view].matrix, sharedRing);
  const holes = holesOf('polygon', options, canvas[hidden.view].matrix);
  const width = strokeWidth(canvas, 'polygon', options);
  const writer = openShape(canvas, 'polygon', color, options, POLYGON_OPTIONS);
  if (width === 1 && holes.length === 0 && writer.stores) paintRing(writer, ring);
  else strokePaths(writer, [ring, ...holes], width, 'closed');
  writer.close();
}

export function fillPolygon(canvas: Canvas, points: PointList, color: Paint, options?: PolygonOptions): void {
  const ring = path('fillPolygon', 'points', points, canvas[hidden.view].matrix, sharedRing);
  const holes = holesOf('fillPolygon', options, canvas[hidden.view].matrix);
  const rule = oneOf('fillPolygon', 'rule', options?.rule ?? 'evenodd', RULES);
  const writer = openShape(canvas, 'fillPolygon', color, options, FILL_POLYGON_OPTIONS);
  if (holes.length === 0) filledPolygon(writer, ring, rule);
  else piercedPolygon(writer, ring, holes, rule);
  writer.close();
}

export function outlineEdges(
  canvas: Canvas,
  call: string,
  edges: Edges,
  color: Paint,
  options: (RectOptions & StrokeOptions) | undefined,
): void {
  const radius = finite(call, 'radius', options?.radius ?? 0);
  const width = strokeWidth(canvas, call, options);
  const writer = openShape(canvas, call, color, options, RECT_OPTIONS);
  if (width > 0) paintRectangle(writer, edges, radius, width);
  writer.close();
}

export function fillEdges(
  canvas: Canvas,
  call: string,
  edges: Edges,
  color: Paint,
  options: RectOptions | undefined,
  known = FILL_RECT_OPTIONS,
): void {
  const radius = options?.radius === undefined ? 0 : finite(call, 'radius', options.radius);
  const writer = openShape(canvas, call, color, options, known);
  paintRectangle(writer, edges, radius);
  writer.close();
}

function holesOf(call: string, options: PolygonOptions | undefined, matrix: Matrix | undefined): readonly Path[] {
  const holes = options?.holes;
  if (holes === undefined || holes === null) return NO_HOLES;
  if (!Array.isArray(holes)) refuse(call, 'holes', 'an array of arrays of points', holes);
  const rings: Path[] = [];
  for (const hole of holes) rings.push(path(call, `holes[${rings.length}]`, hole, matrix));
  return rings;
}
