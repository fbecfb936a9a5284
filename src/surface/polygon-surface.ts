import type { Edges } from '../math/box.ts';
import { oneOf, refuse } from '../math/check.ts';
import { oval, rectangleOval } from '../raster/oval.ts';
import { type FillRule, filledPolygon, piercedPolygon } from '../raster/polygon.ts';
import type { Path } from '../raster/polyline.ts';
import { coordinates, extent, type PointList, path, rectangle, rectangleBetween } from './arguments.ts';
import type { Paint } from './paint.ts';
import { RoundSurface } from './round-surface.ts';
import {
  openShape,
  paintRing,
  type ShapeOptions,
  STROKE_OPTIONS,
  type StrokeOptions,
  strokePaths,
  strokeWidth,
} from './shape.ts';

/** The options of rectangles. */
export interface RectOptions extends ShapeOptions {
  /** The radius of the corners, in pixels; by default, 0. It is reduced to what fits. */
  radius?: number;
}

/** The options of `polygon` and `fillPolygon`. */
export interface PolygonOptions extends ShapeOptions {
  /** What a fill counts as inside where the outline crosses itself. By default, `'evenodd'`. */
  rule?: FillRule;
  /** Polygons to cut out of it, whichever way round they go. */
  holes?: readonly PointList[];
}

const RECT_OPTIONS = ['blend', 'radius', 'width'];
const FILL_RECT_OPTIONS = ['blend', 'radius'];
const POLYGON_OPTIONS = ['blend', 'rule', 'holes', 'width'];
const FILL_POLYGON_OPTIONS = ['blend', 'rule', 'holes'];
const RULES: readonly FillRule[] = ['evenodd', 'nonzero'];
const NO_HOLES: readonly Path[] = [];

// Reused, so that drawing allocates nothing. Each is read before any paint function can run and draw in its turn.
const sharedEdges: Edges = { left: 0, top: 0, right: 0, bottom: 0 };
const sharedRing: number[] = [];

/** The part of `Surface` that draws rectangles, triangles and polygons. */
export class PolygonSurface extends RoundSurface {
  /** The border pixels of the rectangle that `fillRect` fills. */
  rect(x: number, y: number, width: number, height: number, color: Paint, options?: RectOptions & StrokeOptions): void {
    this.#rect('rect', rectangle('rect', x, y, width, height, sharedEdges), color, options);
  }

  /** Fills columns x to x + width − 1, and rows likewise. A negative size reaches left or up. */
  fillRect(x: number, y: number, width: number, height: number, color: Paint, options?: RectOptions): void {
    this.#fillRect('fillRect', rectangle('fillRect', x, y, width, height, sharedEdges), color, options);
  }

  /** The border pixels of the rectangle that `fillRectBetween` fills. */
  rectBetween(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    color: Paint,
    options?: RectOptions & StrokeOptions,
  ): void {
    this.#rect('rectBetween', rectangleBetween('rectBetween', x0, y0, x1, y1), color, options);
  }

  /** Fills the rectangle between two opposite corners, both included, in any order. */
  fillRectBetween(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: RectOptions): void {
    this.#fillRect('fillRectBetween', rectangleBetween('fillRectBetween', x0, y0, x1, y1), color, options);
  }

  /** The three lines between three points. */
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
    const ring = coordinates('triangle', [x0, y0, x1, y1, x2, y2]);
    const width = strokeWidth('triangle', options);
    const writer = openShape(this, 'triangle', color, options, STROKE_OPTIONS);
    strokePaths(writer, [ring], width, 'closed');
    writer.close();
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
    const ring = coordinates('fillTriangle', [x0, y0, x1, y1, x2, y2]);
    const writer = openShape(this, 'fillTriangle', color, options);
    filledPolygon(writer, ring, 'evenodd');
    writer.close();
  }

  /** The lines from each point to the next, and from the last back to the first. */
  polygon(points: PointList, color: Paint, options?: PolygonOptions & StrokeOptions): void {
    const ring = path('polygon', 'points', points, sharedRing);
    const holes = holesOf('polygon', options);
    const width = strokeWidth('polygon', options);
    const writer = openShape(this, 'polygon', color, options, POLYGON_OPTIONS);
    if (width === 1 && holes.length === 0 && writer.stores) paintRing(writer, ring);
    else strokePaths(writer, [ring, ...holes], width, 'closed');
    writer.close();
  }

  /** Fills the pixels whose centre is inside the polygon. Polygons that share an edge leave no gap and no overlap. */
  fillPolygon(points: PointList, color: Paint, options?: PolygonOptions): void {
    const ring = path('fillPolygon', 'points', points, sharedRing);
    const holes = holesOf('fillPolygon', options);
    const rule = oneOf('fillPolygon', 'rule', options?.rule ?? 'evenodd', RULES);
    const writer = openShape(this, 'fillPolygon', color, options, FILL_POLYGON_OPTIONS);
    if (holes.length === 0) filledPolygon(writer, ring, rule);
    else piercedPolygon(writer, ring, holes, rule);
    writer.close();
  }

  #rect(call: string, edges: Edges, color: Paint, options: (RectOptions & StrokeOptions) | undefined): void {
    const shape = rectangleOval(edges, extent(call, 'radius', options?.radius ?? 0));
    const width = strokeWidth(call, options);
    const writer = openShape(this, call, color, options, RECT_OPTIONS);
    oval(writer, shape, width);
    writer.close();
  }

  #fillRect(call: string, edges: Edges, color: Paint, options: RectOptions | undefined): void {
    const radius = options?.radius === undefined ? 0 : extent(call, 'radius', options.radius);
    const writer = openShape(this, call, color, options, FILL_RECT_OPTIONS);
    if (radius <= 0) writer.addRectangle(edges.left, edges.top, edges.right, edges.bottom);
    else oval(writer, rectangleOval(edges, radius), Infinity);
    writer.close();
  }
}

function holesOf(call: string, options: PolygonOptions | undefined): readonly Path[] {
  const holes = options?.holes;
  if (holes === undefined || holes === null) return NO_HOLES;
  if (!Array.isArray(holes)) refuse(call, 'holes', 'an array of arrays of points', holes);
  const rings: Path[] = [];
  for (const hole of holes) rings.push(path(call, `holes[${rings.length}]`, hole));
  return rings;
}
