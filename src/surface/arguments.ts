import type { Box, Edges } from '../math/box.ts';
import { finite, notNegative, refuse } from '../math/check.ts';
import { clamp, round } from '../math/scalar.ts';
import { MAX_PIXELS, MAX_SIDE } from '../pixels/pixel-buffer.ts';

/** Points as `[[x, y], …]`, in pixels. */
export type Points = readonly (readonly number[])[];

/** Far beyond anything visible, yet small enough that a product of two such values is still finite. */
const FARTHEST = 1e150;

/** A coordinate or a size, checked and rounded. */
export function pixel(call: string, name: string, value: number): number {
  // `| 0` keeps the usual values in the engine's fast integer form.
  if (typeof value === 'number' && value > -1e9 && value < 1e9) return round(value) | 0;
  return clamp(round(finite(call, name, value)), -FARTHEST, FARTHEST);
}

/** A radius or a thickness, checked and rounded. */
export function extent(call: string, name: string, value: number): number {
  return pixel(call, name, notNegative(call, name, value));
}

/** The edges of a rectangle whose size may be negative, in a new object or in `edges`. */
export function rectangle(
  call: string,
  x: number,
  y: number,
  width: number,
  height: number,
  edges: Edges = { left: 0, top: 0, right: 0, bottom: 0 },
): Edges {
  const left = pixel(call, 'x', x);
  const top = pixel(call, 'y', y);
  // Added before they are limited, or a huge size would cancel a huge position and leave an edge at zero.
  const right = clamp(round(x) + round(finite(call, 'width', width)), -FARTHEST, FARTHEST);
  const bottom = clamp(round(y) + round(finite(call, 'height', height)), -FARTHEST, FARTHEST);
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

/** The arguments x0, y0, x1, y1…, checked and rounded. */
export function coordinates(call: string, values: readonly number[]): number[] {
  return values.map((value, index) => pixel(call, COORDINATES[index], value));
}

/** Refuses anything but `{ x, y, width, height }` with finite values and a size of 0 or more. */
export function checkBox(call: string, name: string, box: Box): void {
  if (typeof box !== 'object' || box === null) refuse(call, name, '{ x, y, width, height }', box);
  const { x, y, width, height } = box;
  // The names are only worth building when something is wrong.
  if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width + height) && width >= 0 && height >= 0) return;
  finite(call, `${name}.x`, x);
  finite(call, `${name}.y`, y);
  notNegative(call, `${name}.width`, width);
  notNegative(call, `${name}.height`, height);
}

/** `[[x, y], …]` checked, rounded and flattened, in a new array or in place of what `flat` holds. */
export function path(call: string, name: string, points: Points, flat: number[] = []): number[] {
  if (!Array.isArray(points)) refuse(call, name, 'an array of [x, y] pairs', points);
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    if (!(Number.isFinite(point?.[0]) && Number.isFinite(point[1]))) {
      if (!Array.isArray(point)) refuse(call, `${name}[${index}]`, 'an [x, y] pair', point);
      finite(call, `the x of ${name}[${index}]`, point[0]);
      finite(call, `the y of ${name}[${index}]`, point[1]);
    }
    flat[2 * index] = pixel(call, name, point[0]);
    flat[2 * index + 1] = pixel(call, name, point[1]);
  }
  if (flat.length > 2 * points.length) flat.length = 2 * points.length;
  return flat;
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
