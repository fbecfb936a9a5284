import type { Box, Edges, Point } from '../basics/box.ts';
import { MAX_PIXELS, MAX_SIDE } from '../basics/limits.ts';
import { type Matrix, transformed } from '../basics/matrix.ts';
import { clamp, round } from '../basics/scalar.ts';
import { finite, notNegative, refuse } from './values.ts';

/** Points as `[[x, y], …]`, in pixels. */
export type Points = readonly (readonly number[])[];

/** Points in pixels, each written as `[x, y]` or as `{ x, y }`. */
export type PointList = readonly (readonly number[] | Point)[];

/** Far beyond anything visible, yet small enough that a product of two such values is still finite. */
const FARTHEST = 1e150;

/** A coordinate or a size, checked and rounded. */
export function pixel(call: string, name: string, value: number): number {
  // `| 0` keeps the usual values in the engine's fast integer form.
  if (typeof value === 'number' && value > -1e9 && value < 1e9) return round(value) | 0;
  return toPixel(finite(call, name, value));
}

/** A value that has been checked already, rounded. */
export function toPixel(value: number): number {
  return value > -1e9 && value < 1e9 ? round(value) | 0 : clamp(round(value || 0), -FARTHEST, FARTHEST);
}

/** The pixels on which a transform puts some points. They are given and returned as x, y, x, y… */
export function pixelsOf(matrix: Matrix, points: readonly number[]): number[] {
  return transformed(matrix, points).map(toPixel);
}

/** The pixel under the centre of a transformed one. */
export function pixelUnder(call: string, x: number, y: number, matrix: Matrix | undefined): number[] {
  const own = [pixel(call, 'x', x), pixel(call, 'y', y)];
  return matrix ? transformed(matrix, [own[0] + 0.5, own[1] + 0.5]).map(Math.floor) : own;
}

/** A radius or a thickness, checked and rounded. Any value below 0 gives −1, for which nothing is drawn. */
export function extent(call: string, name: string, value: number): number {
  const rounded = pixel(call, name, value);
  return value < 0 ? -1 : rounded;
}

/** The edges of a rectangle whose size may be negative, in a new object or in `edges`. Under a matrix, it is not rounded yet. */
export function rectangle(
  call: string,
  x: number,
  y: number,
  width: number,
  height: number,
  matrix?: Matrix,
  edges: Edges = { left: 0, top: 0, right: 0, bottom: 0 },
): Edges {
  const left = matrix ? finite(call, 'x', x) : pixel(call, 'x', x);
  const top = matrix ? finite(call, 'y', y) : pixel(call, 'y', y);
  finite(call, 'width', width);
  finite(call, 'height', height);
  // Added before they are limited, or a huge size would cancel a huge position and leave an edge at zero.
  const right = clamp(matrix ? x + width : round(x) + round(width), -FARTHEST, FARTHEST);
  const bottom = clamp(matrix ? y + height : round(y) + round(height), -FARTHEST, FARTHEST);
  edges.left = Math.min(left, right);
  edges.top = Math.min(top, bottom);
  edges.right = Math.max(left, right);
  edges.bottom = Math.max(top, bottom);
  return edges;
}

/** The edges of the rectangle that has both of these pixels as corners. */
export function rectangleBetween(call: string, ...corners: number[]): Edges {
  const [x0, y0, x1, y1] = coordinates(call, corners);
  return { left: Math.min(x0, x1), top: Math.min(y0, y1), right: Math.max(x0, x1) + 1, bottom: Math.max(y0, y1) + 1 };
}

const COORDINATES = ['x0', 'y0', 'x1', 'y1', 'x2', 'y2'];

/** The arguments x0, y0, x1, y1…, checked, transformed and rounded. */
export function coordinates(call: string, values: readonly number[], matrix?: Matrix): number[] {
  if (matrix)
    return pixelsOf(
      matrix,
      values.map((value, index) => finite(call, COORDINATES[index], value)),
    );
  return values.map((value, index) => pixel(call, COORDINATES[index], value));
}

/** Refuses anything but `{ x, y }` with finite values. */
export function checkPoint(call: string, name: string, point: Point): void {
  if (Number.isFinite(point?.x) && Number.isFinite(point.y)) return;
  if (typeof point !== 'object' || point === null || Array.isArray(point)) refuse(call, name, '{ x, y }', point);
  finite(call, `${name}.x`, point.x);
  finite(call, `${name}.y`, point.y);
}

/** Refuses anything but `{ x, y, width, height }` with finite values and, by default, a size of 0 or more. */
export function checkBox(call: string, name: string, box: Box, checkSize = notNegative): void {
  if (typeof box !== 'object' || box === null) refuse(call, name, '{ x, y, width, height }', box);
  const { x, y, width, height } = box;
  // The names are only worth building when something is wrong.
  if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width + height) && width >= 0 && height >= 0) return;
  finite(call, `${name}.x`, x);
  finite(call, `${name}.y`, y);
  checkSize(call, `${name}.width`, width);
  checkSize(call, `${name}.height`, height);
}

/** The x (axis 0) or the y (axis 1) of a point in either spelling. It is not checked. */
export function coordinateOf(point: PointList[number], axis: 0 | 1): number {
  return (point as readonly number[])?.[axis] ?? (point as Point)?.[axis === 0 ? 'x' : 'y'];
}

/** Points checked, transformed, rounded and flattened to x, y, x, y…, in a new array or in place of what `flat` holds. */
export function path(call: string, name: string, points: PointList, matrix?: Matrix, flat: number[] = []): number[] {
  if (!Array.isArray(points)) refuse(call, name, 'an array of [x, y] or { x, y }', points);
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    const x = coordinateOf(point, 0);
    const y = coordinateOf(point, 1);
    if (!(Number.isFinite(x) && Number.isFinite(y))) {
      if (typeof point !== 'object' || !point) refuse(call, `${name}[${index}]`, '[x, y] or { x, y }', point);
      finite(call, `the x of ${name}[${index}]`, x);
      finite(call, `the y of ${name}[${index}]`, y);
    }
    flat[2 * index] = matrix ? x : pixel(call, name, x);
    flat[2 * index + 1] = matrix ? y : pixel(call, name, y);
  }
  if (flat.length > 2 * points.length) flat.length = 2 * points.length;
  return matrix ? pixelsOf(matrix, flat) : flat;
}

/** A surface's size, rounded, or an error if it is past the limits. */
export function surfaceSize(call: string, width: number, height: number): [width: number, height: number] {
  const side = (name: string, value: number): number => {
    const rounded = pixel(call, name, value);
    return rounded >= 1 && rounded <= MAX_SIDE ? rounded : refuse(call, name, `from 1 to ${MAX_SIDE} pixels`, value);
  };
  const size: [number, number] = [side('width', width), side('height', height)];
  if (size[0] * size[1] > MAX_PIXELS) {
    throw new RangeError(`${call}: ${size.join(' × ')} is past the limit of ${MAX_PIXELS} pixels (8192 × 8192).`);
  }
  return size;
}
