// The views behind withOrigin, withTransform, withYUp and withClip. Each is a copy of the current one, with one change.
// A view that only moves has a whole origin and no matrix, and that keeps every fast path open.
import type { Edges, Point } from '../basics/box.ts';
import { boundsOf, compose, cornersOf, determinant, isSquare, type Matrix, translation } from '../basics/matrix.ts';
import { clamp } from '../basics/scalar.ts';
import { checkPoint, pixel, pixelsOf } from '../checks/geometry.ts';
import { finite } from '../checks/values.ts';
import { cos, sin } from '../math/trigonometry.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import type { View } from '../pixels/view.ts';
import { piercedPolygon } from '../raster/polygon.ts';

/** How `withTransform` moves, turns and scales. It scales first, then turns, and then moves. */
export interface Transform {
  /** The column where the point (0, 0) goes. By default, 0. */
  x?: number;
  /** The row where the point (0, 0) goes. By default, 0. */
  y?: number;
  /** The turn about that point, in radians from +x toward +y. That is clockwise, unless y grows upward. */
  rotation?: number;
  /** How many times larger things are: one number, or `{ x, y }`. A negative scale mirrors, and 0 draws nothing. */
  scale?: number | Point;
}

/** A larger scale shows one pixel all over the screen anyway. */
const LARGEST_SCALE = 1e9;
/** Swaps the rows above the origin with those below it, and keeps row 0. */
const FLIP: Matrix = [1, 0, 0, -1, 0, 1];

/** One axis of a scale that is a number or `{ x, y }`, checked. */
export function scaleAlong(call: string, scale: number | Point, axis: 'x' | 'y'): number {
  if (typeof scale === 'object') checkPoint(call, 'scale', scale);
  return clamp(typeof scale === 'object' ? scale[axis] : finite(call, 'scale', scale), -LARGEST_SCALE, LARGEST_SCALE);
}

/** The turn and the scale of a transform, checked, with its origin at (x, y). */
export function matrixOf(call: string, x: number, y: number, rotation: number, scale: number | Point): Matrix {
  const scaleX = scaleAlong(call, scale, 'x');
  const scaleY = scaleAlong(call, scale, 'y');
  const cosine = finite(call, 'rotation', rotation) === 0 ? 1 : cos(rotation);
  const sine = rotation === 0 ? 0 : sin(rotation);
  return [cosine * scaleX, sine * scaleX, -sine * scaleY, cosine * scaleY, finite(call, 'x', x), finite(call, 'y', y)];
}

/** A view in which points first go through `inner`. */
export function transformedView(call: string, outer: View, inner: Matrix): View {
  const view = outer.clone();
  // The outermost origin is rounded, so that a figure that glides along keeps the same pixels.
  const [x, y] = [pixel(call, 'x', inner[4]), pixel(call, 'y', inner[5])];
  const matrix = compose(outer.matrix ?? translation(x - inner[4], y - inner[5]), inner);
  const area = Math.abs(determinant(matrix));
  if (matrix[0] === 1 && matrix[3] === 1 && isSquare(matrix)) {
    view.matrix = undefined;
    view.setOrigin(view.originX + pixel(call, 'x', matrix[4]), view.topRow(pixel(call, 'y', matrix[5]), 1));
  } else if (area > 0 && area < 1e100) view.matrix = matrix;
  else view.right = view.left;
  return view;
}

export function movedView(call: string, outer: View, x: number, y: number): View {
  if (outer.matrix) return transformedView(call, outer, matrixOf(call, x, y, 0, 1));
  const view = outer.clone();
  view.setOrigin(view.originX + pixel(call, 'x', x), view.topRow(pixel(call, 'y', y), 1));
  return view;
}

export function yUpView(outer: View, origin: Point): View {
  const view = movedView('withYUp', outer, origin?.x, origin?.y);
  // The rows are flipped after the matrix, so it has to take flipped points to flipped points.
  if (view.matrix && view.ySign > 0) view.matrix = compose(FLIP, compose(view.matrix, FLIP));
  view.ySign = -1;
  return view;
}

/** A view that shows only a rectangle, or the upright box round it if it is turned. */
export function clippedView(outer: View, edges: Edges): View {
  const view = outer.clone();
  view.clip(view.matrix ? boundsOf(view.matrix, edges) : edges);
  return view;
}

/**
 * Drawing calls clip to upright boxes only. For a turned clip, this keeps what the box holds now, and returns a function
 * that puts back the corners, which are outside the clip.
 */
export function keepCorners(buffer: PixelBuffer, view: View, edges: Edges): (() => void) | undefined {
  const { matrix, left, top, right, bottom } = view;
  if (!matrix || isSquare(matrix) || left === right || top === bottom) return undefined;
  buffer.willRead(left, top, right, bottom);
  const { width } = buffer;
  const kept = buffer.words.slice(top * width, bottom * width);
  const add = (y: number, from: number, to: number): void => {
    const start = view.topRow(y, 1) * width + view.originX + from;
    buffer.words.set(kept.subarray(start - top * width, start - top * width + to - from), start);
  };
  return () => {
    const box = { ...view.visible(), add };
    buffer.willWrite(left, top, right, bottom);
    piercedPolygon(box, cornersOf(box), [pixelsOf(matrix, cornersOf(edges))], 'evenodd');
  };
}
