// A path is a smooth curve through some points. It is cut into short straight pieces, whose lengths are added up, so
// that a share of the time can become the same share of the distance.
import type { Point } from '../../../basics/box.ts';
import { clamp, lerp, wrap } from '../../../basics/scalar.ts';
import { atan2, hypot } from '../../../math/trigonometry.ts';
import type { Ease } from '../easing.ts';
import { countUpTo } from './sorted.ts';

/** When and how a target goes along a path. */
export interface TimelinePathOptions {
  /** When it leaves the first point, in seconds. By default, 0. */
  start?: number;
  /** How long it takes to reach the last point, in seconds. By default, 1. */
  duration?: number;
  /** How it speeds up and slows down. By default, `'linear'`, which is an even speed. */
  ease?: Ease;
  /** Also sets the target's `rotation`, so that a picture that faces right faces along the path. */
  turn?: boolean;
}

/** A place on a path, `at` pixels from its start. */
export interface PathPlace extends Point {
  readonly at: number;
  readonly rotation: number;
}

/** How many straight pieces lie between two points. */
const PIECES = 48;

const distance = (from: Point, to: Point): number => hypot(to.x - from.x, to.y - from.y);
const between = (from: Point, to: Point, t: number): Point => ({ x: lerp(from.x, to.x, t), y: lerp(from.y, to.y, t) });

/** At each point, the curve heads halfway between the line that arrives and the line that leaves. */
function headingsAt(points: Point[]): Point[] {
  const lines = points.slice(1).map((to, index) => {
    const from = points[index];
    return { x: (to.x - from.x) / distance(from, to), y: (to.y - from.y) / distance(from, to) };
  });
  const last = lines.length - 1;
  const headings = points.map((_, index) => between(lines[index - 1] ?? lines[last], lines[index] ?? lines[0], 0.5));
  if (distance(points[0], points[last + 1]) === 0) return headings;
  // An open end leans the other way from its neighbour, which makes a plain arc.
  return [between(headings[1], lines[0], 1.5), ...headings.slice(1, -1), between(headings[last], lines[last], 1.5)];
}

/** Places along the curve through some points, close enough together to be joined by straight lines. */
export function placesAlong(given: readonly Point[]): PathPlace[] {
  const points = given.filter((point, index) => index === 0 || distance(given[index - 1], point) > 0);
  if (points.length === 1) return [0, 1].map((at) => ({ ...points[0], at, rotation: 0 }));
  const headings = headingsAt(points);
  const places: PathPlace[] = [];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const reach = distance(from, to) / 3;
    const pull = { x: from.x + headings[index - 1].x * reach, y: from.y + headings[index - 1].y * reach };
    const push = { x: to.x - headings[index].x * reach, y: to.y - headings[index].y * reach };
    for (let piece = index === 1 ? 0 : 1; piece <= PIECES; piece++) {
      // De Casteljau's method. Its last line touches the curve, and so gives the direction too.
      const t = piece / PIECES;
      const middle = between(pull, push, t);
      const behind = between(between(from, pull, t), middle, t);
      const ahead = between(middle, between(push, to, t), t);
      const point = between(behind, ahead, t);
      const angle = atan2(ahead.y - behind.y, ahead.x - behind.x);
      const last = places.at(-1) ?? { ...point, at: 0, rotation: angle };
      const turn = wrap(angle - last.rotation + Math.PI, 2 * Math.PI) - Math.PI;
      places.push({ ...point, at: last.at + distance(last, point), rotation: last.rotation + turn });
    }
  }
  return places;
}

/** One field of the place that lies a share of the way along. Past either end, the path goes straight on. */
export function fieldAlong(places: readonly PathPlace[], field: keyof PathPlace, share: number): number {
  const at = share * places[places.length - 1].at;
  const next = clamp(countUpTo(places, at), 1, places.length - 1);
  const [from, to] = [places[next - 1], places[next]];
  const t = to.at > from.at ? (at - from.at) / (to.at - from.at) : 0;
  return lerp(from[field], to[field], field === 'rotation' ? clamp(t, 0, 1) : t);
}
