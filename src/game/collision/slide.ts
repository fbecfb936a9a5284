// How a box moves without passing through walls, however fast it goes. Each barrier is enlarged by the size of the box,
// so that the box can be treated as a point that follows a ray. The box stops at the first barrier on that ray. It loses
// the part of its move that goes into the barrier, and the rest of the move is tried again along the barrier's side.
import type { Box, Edges } from '../../basics/box.ts';
import { round } from '../../basics/scalar.ts';
import { edgesOf } from './hitbox.ts';
import { type Barrier, HAIR, type Obstacles } from './obstacles.ts';
import { type Ray, rayAlong, span } from './raycast.ts';

/** A side of a body. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** Whether a barrier can stop this move. */
export type BarrierFilter = (barrier: Barrier) => boolean;

/** How much of a box's width lies over or under a barrier; negative for a gap. */
export const sharedWidth = (box: Box, barrier: Edges): number =>
  Math.min(box.x + box.width - barrier.left, barrier.right - box.x);
export const sharedHeight = (box: Box, barrier: Edges): number =>
  Math.min(box.y + box.height - barrier.top, barrier.bottom - box.y);
export const isInside = (box: Box, barrier: Edges): boolean =>
  sharedWidth(box, barrier) > HAIR && sharedHeight(box, barrier) > HAIR;

/** From one side of a box to the facing side of a barrier. */
export function gapTo(box: Box, side: Side, barrier: Edges): number {
  if (side === 'left') return box.x - barrier.right;
  if (side === 'right') return barrier.left - box.x - box.width;
  return side === 'top' ? box.y - barrier.bottom : barrier.top - box.y - box.height;
}

export const isAcross = (side: Side): boolean => side === 'left' || side === 'right';

/** The barriers that lie flat against one side of a box, the one nearest its middle first. */
export function touching(box: Box, side: Side, barriers: readonly Barrier[]): Barrier[] {
  const shared = isAcross(side) ? sharedHeight : sharedWidth;
  return barriers
    .filter(
      (barrier) => faces(side, barrier) && Math.abs(gapTo(box, side, barrier)) <= HAIR && shared(box, barrier) > HAIR,
    )
    .sort((a, b) => shared(box, b) - shared(box, a));
}

export const faces = (side: Side, barrier: Barrier): boolean => side === 'bottom' || !barrier.obstacle.oneWay;

/** Drops the error that sums of fractions gather, so that ten steps of 0.1 make exactly 1. */
function tidy(value: number): number {
  const near = round(value * 256) / 256;
  return Math.abs(value - near) < 1e-9 ? near : value;
}

/** A barrier that stopped a box, and the side of the box that met it. */
export interface Stop {
  side: Side;
  barrier: Barrier;
}

/** Moves a box in a straight line until something stops it, then along that thing. Returns what stopped it. */
export function slide(obstacles: Obstacles, box: Box, dx: number, dy: number, counts: BarrierFilter): Stop[] {
  const stops: Stop[] = [];
  // Each stop takes away one axis, so this runs at most twice.
  while (dx !== 0 || dy !== 0) {
    const ray = rayAlong('move', box, dx, dy);
    const first = firstImpact(obstacles, box, ray, counts);
    if (!first) {
      box.x = tidy(box.x + dx);
      box.y = tidy(box.y + dy);
      break;
    }
    const { side, barrier, distance } = first;
    // The blocked axis is set from the barrier's own edge, so that resting against it never creeps.
    if (isAcross(side)) {
      box.x = side === 'left' ? barrier.right : barrier.left - box.width;
      box.y += ray.dy * distance;
      [dx, dy] = [0, dy - ray.dy * distance];
    } else {
      box.x += ray.dx * distance;
      box.y = side === 'top' ? barrier.bottom : barrier.top - box.height;
      [dx, dy] = [dx - ray.dx * distance, 0];
    }
    const flat = touching(box, side, obstacles.near(edgesOf(box)).filter(counts));
    for (const each of flat.length > 0 ? flat : [barrier]) stops.push({ side, barrier: each });
  }
  return stops;
}

interface Impact {
  side: Side;
  barrier: Barrier;
  distance: number;
  /** Corner meets corner, as at a joint between two tiles. A flat face met at the same moment comes first. */
  corner: boolean;
}

function firstImpact(obstacles: Obstacles, box: Box, ray: Ray, counts: BarrierFilter): Impact | undefined {
  let first: Impact | undefined;
  const rank = ({ distance, corner }: Impact): number => distance + (corner ? 4 * HAIR : 0);
  obstacles.along(ray, box.width, box.height, (barrier) => {
    const impact = counts(barrier) ? impactOn(box, ray, barrier) : undefined;
    if (impact && (!first || rank(impact) < rank(first))) first = impact;
    return first ? Math.min(ray.length, rank(first)) : ray.length;
  });
  return first;
}

function impactOn(box: Box, ray: Ray, barrier: Barrier): Impact | undefined {
  // The barrier is made a tiny bit smaller, so that it does not stop a box that only slides past it.
  const [enterX, leaveX] = span(box.x, ray.dx, barrier.left - box.width + HAIR, barrier.right - HAIR);
  const [enterY, leaveY] = span(box.y, ray.dy, barrier.top - box.height + HAIR, barrier.bottom - HAIR);
  const enter = Math.max(enterX, enterY);
  if (enter < 0 || enter > ray.length || enter >= Math.min(leaveX, leaveY)) return undefined;
  const sideX = ray.dx > 0 ? 'right' : 'left';
  const sideY = ray.dy > 0 ? 'bottom' : 'top';
  const [gapX, gapY] = [gapTo(box, sideX, barrier), gapTo(box, sideY, barrier)];
  const toX = enterX < 0 ? -Infinity : Math.max(0, gapX / Math.abs(ray.dx));
  const toY = enterY < 0 ? -Infinity : Math.max(0, gapY / Math.abs(ray.dy));
  const distance = Math.max(toX, toY);
  const corner =
    gapX - Math.abs(ray.dx) * distance >= -HAIR && gapY - Math.abs(ray.dy) * distance >= -HAIR && toX >= 0 && toY >= 0;
  const side = corner || toY >= toX ? sideY : sideX;
  return faces(side, barrier) ? { side, barrier, distance, corner } : undefined;
}

/** The barriers that a box is partly inside, except the one-way ones. */
export function barriersOver(obstacles: Obstacles, box: Box): Barrier[] {
  return obstacles.near(edgesOf(box)).filter((barrier) => !barrier.obstacle.oneWay && isInside(box, barrier));
}

/** Takes a box that is partly inside something to the nearest free place within its own size. Says whether it is free. */
export function stepOut(obstacles: Obstacles, box: Box, isAllowed: (place: Box) => boolean = () => true): boolean {
  const barriers = barriersOver(obstacles, box);
  if (barriers.length === 0) return true;
  const { x, y, width, height } = box;
  const xs = new Set([x, ...barriers.flatMap((barrier) => [barrier.left - width, barrier.right])]);
  const ys = new Set([y, ...barriers.flatMap((barrier) => [barrier.top - height, barrier.bottom])]);
  const away = (place: Box): number => Math.abs(place.x - x) + Math.abs(place.y - y);
  const free = [...xs]
    .flatMap((left) => [...ys].map((top) => ({ x: left, y: top, width, height })))
    .filter((place) => away(place) <= Math.max(width, height) && isAllowed(place))
    .sort((a, b) => away(a) - away(b))
    .find((place) => barriersOver(obstacles, place).length === 0);
  if (free) [box.x, box.y] = [free.x, free.y];
  return free !== undefined;
}
