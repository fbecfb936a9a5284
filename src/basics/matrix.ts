import type { Edges } from './box.ts';
import { round } from './scalar.ts';

/**
 * Any mix of moving, turning, scaling and mirroring. It takes the point (x, y) to
 * (a·x + c·y + e, b·x + d·y + f). So one step right becomes (a, b), one step down (c, d), and the origin (e, f).
 */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The cosine of a quarter turn is not quite 0. A number this near a whole or a half is meant as one. */
function tidy(value: number): number {
  const half = round(2 * value) / 2;
  return Math.abs(value - half) < 1e-9 ? half : value;
}

/** The matrix that does `inner`, and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [
    tidy(outer[0] * inner[0] + outer[2] * inner[1]),
    tidy(outer[1] * inner[0] + outer[3] * inner[1]),
    tidy(outer[0] * inner[2] + outer[2] * inner[3]),
    tidy(outer[1] * inner[2] + outer[3] * inner[3]),
    tidy(outer[0] * inner[4] + outer[2] * inner[5] + outer[4]),
    tidy(outer[1] * inner[4] + outer[3] * inner[5] + outer[5]),
  ];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** How many times larger it makes an area. This is negative if it mirrors. */
export function determinant(matrix: Matrix): number {
  return matrix[0] * matrix[3] - matrix[1] * matrix[2];
}

/** How many times longer it makes a length, on average. */
export function lengthScale(matrix: Matrix): number {
  return Math.sqrt(Math.abs(determinant(matrix)));
}

/** Whether it keeps a rectangle's sides level and upright. */
export function isSquare(matrix: Matrix): boolean {
  return (matrix[1] === 0 && matrix[2] === 0) || (matrix[0] === 0 && matrix[3] === 0);
}

/** The matrix that undoes it. */
export function inverse(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = matrix;
  const area = determinant(matrix);
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** Where it takes some points, given and returned as x, y, x, y… */
export function transformed(matrix: Matrix, points: readonly number[]): number[] {
  return points.map((_, at) => {
    const axis = at & 1;
    return tidy(matrix[axis] * points[at - axis] + matrix[2 + axis] * points[at - axis + 1] + matrix[4 + axis]);
  });
}

/** A rectangle's corners, clockwise from the top left, as x, y, x, y… */
export function cornersOf({ left, top, right, bottom }: Edges): number[] {
  return [left, top, right, top, right, bottom, left, bottom];
}

/** The upright rectangle round a transformed one, with each edge rounded to a pixel. */
export function boundsOf(matrix: Matrix, edges: Edges): Edges {
  const corners = transformed(matrix, cornersOf(edges)).map(round);
  const [xs, ys] = [0, 1].map((axis) => corners.filter((_, at) => (at & 1) === axis));
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}
