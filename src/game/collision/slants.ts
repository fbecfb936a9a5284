// A slope is a rectangle with a corner cut off by a straight line, called a slant. Any polygon is sliced into upright
// strips, which each have at most two slants: one on top and one underneath.
import type { Box, Edges, Point } from '../../basics/box.ts';
import { hypot } from '../../math/trigonometry.ts';
import { type Hitbox, isBox, isMask, radiusOf, somePixel } from './hitbox.ts';
import { type Crossing, crossBox, type Ray, span } from './raycast.ts';

/** A sloping side. It goes from left to right, and its normal points out of the solid part. */
export interface Slant {
  from: Point;
  to: Point;
  normal: Point;
}

/** A rectangle, without what lies outside its slants. */
export interface Wedge extends Edges {
  slants?: readonly Slant[];
}

/** A body can stand on a slope that rises up to this much for each pixel across. A steeper one is a wall. */
const STEEPEST = 2;

/** How far down a slant goes for each pixel to the right. */
export const gradientOf = ({ from, to }: Slant): number => (to.y - from.y) / (to.x - from.x);
export const isGentle = (slant: Slant): boolean => Math.abs(gradientOf(slant)) <= STEEPEST + 1e-9;

/** From a slant's line to the nearest corner of a box. It is negative if that corner is behind the line. */
export function gapToSlant({ x, y, width, height }: Box, { from, normal }: Slant): number {
  return ((normal.x < 0 ? x + width : x) - from.x) * normal.x + ((normal.y < 0 ? y + height : y) - from.y) * normal.y;
}

export function shifted({ left, top, right, bottom, slants }: Wedge, x: number, y: number): Wedge {
  const shift = (point: Point): Point => ({ x: x + point.x, y: y + point.y });
  return {
    left: x + left,
    top: y + top,
    right: x + right,
    bottom: y + bottom,
    slants: slants?.map(({ from, to, normal }) => ({ from: shift(from), to: shift(to), normal })),
  };
}

/** Slices a polygon, which may be hollow on any side, at each of its corners. A line that is not closed has no inside. */
export function wedgesOf(points: readonly Point[], isClosed: boolean): Wedge[] {
  const sides = points
    .slice(isClosed ? 0 : 1)
    .map((point, index) => [points.at(index - (isClosed ? 1 : 0)) as Point, point].sort((a, b) => a.x - b.x));
  if (!isClosed) return sides.map(([a, b]) => wedgeBetween(a.x, b.x, [a.y, b.y], [a.y, b.y]));
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  return xs.slice(1).flatMap((right, index) => {
    const left = xs[index];
    const lines = sides
      .filter(([a, b]) => a.x <= left && b.x >= right)
      .map(([a, b]) => [left, right].map((x) => (x === b.x ? b.y : a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x))))
      .sort((a, b) => a[0] + a[1] - b[0] - b[1]);
    // A turned rectangle leaves slivers, whose slants would be nothing but rounding errors.
    if (right - left < 1e-9) return [];
    return lines.flatMap((tops, at) => (at % 2 ? [] : wedgeBetween(left, right, tops, lines[at + 1])));
  });
}

function wedgeBetween(left: number, right: number, tops: number[], bottoms: number[]): Wedge {
  const slants = [tops, bottoms].flatMap(([first, last], isUnder) => {
    if (left === right || Math.abs(first - last) < 1e-9) return [];
    const scale = (isUnder ? -1 : 1) / hypot(right - left, last - first);
    const normal = { x: (last - first) * scale, y: (left - right) * scale };
    return { from: { x: left, y: first }, to: { x: right, y: last }, normal };
  });
  const [top, bottom] = [Math.min(...tops, ...bottoms), Math.max(...tops, ...bottoms)];
  return { left, top, right, bottom, slants: slants.length > 0 ? slants : undefined };
}

/** `crossBox`, for a rectangle that may have slants. */
export function crossWedge(ray: Ray, wedge: Wedge): Crossing | undefined {
  let crossing = crossBox(ray, wedge);
  if (!crossing || !wedge.slants) return crossing;
  let leave = Math.min(
    span(ray.x, ray.dx, wedge.left, wedge.right)[1],
    span(ray.y, ray.dy, wedge.top, wedge.bottom)[1],
  );
  for (const slant of wedge.slants) {
    const { normal } = slant;
    const gap = gapToSlant({ x: ray.x, y: ray.y, width: 0, height: 0 }, slant);
    const [enter, out] = span(gap, ray.dx * normal.x + ray.dy * normal.y, -Infinity, 0);
    if (enter >= crossing.distance - 1e-9) crossing = { distance: Math.max(0, enter), normal: { ...normal } };
    leave = Math.min(leave, out);
  }
  return leave > 0 && crossing.distance <= Math.min(leave + 1e-9, ray.length) ? crossing : undefined;
}

/** For a shape that overlaps a wedge's rectangle: whether it reaches the solid part. */
export function reachesWedge(shape: Hitbox, wedge: Wedge): boolean {
  const { slants } = wedge;
  if (!slants) return true;
  const isBehind = (box: Box): boolean => slants.every((slant) => gapToSlant(box, slant) < -1e-9);
  if (isMask(shape)) return somePixel(shape, wedge, (x, y) => isBehind({ x, y, width: 1, height: 1 }));
  if (isBox(shape)) return isBehind(shape);
  const radius = radiusOf(shape);
  const middle = { x: shape.x, y: shape.y, width: 0, height: 0 };
  return slants.every((slant) => gapToSlant(middle, slant) <= radius);
}
