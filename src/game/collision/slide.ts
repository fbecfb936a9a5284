// How a box moves without passing through walls, however fast it goes. Each barrier is enlarged by the size of the box,
// so that the box can be treated as a point that follows a ray. The box stops at the first barrier on that ray. It loses
// the part of its move that goes into the barrier, and the rest of the move is tried again along the barrier's side.
import type { Box } from '../../basics/box.ts';
import { round } from '../../basics/scalar.ts';
import { faces, gapTo, isAcross, type Side, sideMeeting, touching } from './contact.ts';
import { edgesOf } from './hitbox.ts';
import { type Barrier, HAIR, type Surroundings } from './obstacles.ts';
import { type Ray, rayAlong, span } from './raycast.ts';
import { gapToSlant, gradientOf, type Slant } from './slants.ts';

/** Whether a barrier can stop this move. */
export type BarrierFilter = (barrier: Barrier) => boolean;

/** How a box slides. */
export interface Course {
  counts: BarrierFilter;
  /** With weight, it walks up a slope at full speed and never slips down. Without, it glances off, as off a wall. */
  hasWeight: boolean;
  /** Takes the places where it starts, turns and ends. */
  trail?: Box[];
}

/** Drops the error that sums of fractions gather, so that ten steps of 0.1 make exactly 1. */
function tidy(value: number): number {
  const near = round(value * 256) / 256;
  return Math.abs(value - near) < 1e-9 ? near : value;
}

/** A barrier that stopped a box, and the side of the box that met it. */
export interface Stop {
  side: Side;
  barrier: Barrier;
  /** The sloping side that was met, if it was one. */
  slant?: Slant;
  /** It was a body, and was pushed away. */
  gaveWay?: boolean;
}

/** A box that is turned this many times without getting anywhere is in a corner. */
const MAX_STALLS = 4;

/** Moves a box in a straight line until something stops it, then along that thing. Returns what stopped it. */
export function slide(obstacles: Surroundings, box: Box, dx: number, dy: number, course: Course): Stop[] {
  const { counts, hasWeight, trail } = course;
  const stops: Stop[] = [];
  /** The slope that it is following, and the part of its move that is kept for after that slope's end. */
  let slope: { side: Side; dx: number; dy: number } | undefined;
  for (let stalls = 0; (dx !== 0 || dy !== 0 || slope) && stalls < MAX_STALLS; ) {
    trail?.push(copyOf(box));
    const ray = rayAlong('move', box, dx, dy);
    const first = ray.length > 0 ? firstImpact(obstacles, box, ray, counts) : undefined;
    if (!first) {
      box.x = tidy(box.x + dx);
      box.y = tidy(box.y + dy);
      if (ray.length > HAIR) stalls = 0;
      [dx, dy, slope] = [slope?.dx ?? 0, slope?.dy ?? 0, undefined];
      continue;
    }
    const { side, barrier, distance, slant } = first;
    stalls = distance > HAIR ? 0 : stalls + 1;
    box.x += ray.dx * distance;
    box.y += ray.dy * distance;
    [dx, dy] = [dx - ray.dx * distance, dy - ray.dy * distance];
    if (slant) stops.push({ side, barrier, slant });
    else {
      // The blocked axis is set from the barrier's own edge, so that resting against it never creeps.
      if (isAcross(side)) box.x = side === 'left' ? barrier.right : barrier.left - box.width;
      else box.y = side === 'top' ? barrier.bottom : barrier.top - box.height;
      const flat = touching(box, side, obstacles.near(edgesOf(box)).filter(counts));
      for (const each of flat.length > 0 ? flat : [barrier]) stops.push({ side, barrier: each });
    }
    if (slope && slope.side !== side) {
      // Between a slope and what faces it, the gap is too narrow: together they are a wall, or a floor.
      if (isAcross(side) === isAcross(slope.side)) {
        const ahead = isAcross(side) ? (ray.dy < 0 ? 'top' : 'bottom') : ray.dx < 0 ? 'left' : 'right';
        stops.push({ side: ahead, barrier });
      }
      break;
    }
    if (!slant) [dx, dy] = isAcross(side) ? [0, dy] : [dx, 0];
    else if (hasWeight) [dx, dy, slope] = follow(box, first, slant, dx + (slope?.dx ?? 0), dy + (slope?.dy ?? 0));
    else {
      const into = dx * slant.normal.x + dy * slant.normal.y;
      [dx, dy] = [dx - into * slant.normal.x, dy - into * slant.normal.y];
    }
  }
  trail?.push(copyOf(box));
  return stops;
}

export const copyOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });

/** The move along a slant as far as its end, and what is left for afterwards. A floor keeps `dx`, and a wall `dy`. */
function follow(box: Box, { side }: Stop, slant: Slant, dx: number, dy: number) {
  const { from, to, normal } = slant;
  const isWall = isAcross(side);
  const [wanted, facing] = isWall ? [dy, normal.y] : [dx, normal.x];
  if (wanted * facing >= 0) return [isWall ? 0 : dx, isWall ? dy : 0, undefined] as const;
  const [start, size, ends] = isWall ? [box.y, box.height, [from.y, to.y]] : [box.x, box.width, [from.x, to.x]];
  const room = Math.max(0, wanted > 0 ? Math.max(...ends) - start - size : start - Math.min(...ends));
  const part = Math.sign(wanted) * Math.min(Math.abs(wanted), room);
  return isWall
    ? ([part / gradientOf(slant), part, { side, dx: 0, dy: dy - part }] as const)
    : ([part, part * gradientOf(slant), { side, dx: dx - part, dy: 0 }] as const);
}

interface Impact extends Stop {
  distance: number;
  /** Corner meets corner, as at a joint between two tiles. A flat face met at the same moment comes first. */
  corner: boolean;
}

function firstImpact(obstacles: Surroundings, box: Box, ray: Ray, counts: BarrierFilter): Impact | undefined {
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
  let [enter, leave] = [Math.max(enterX, enterY), Math.min(leaveX, leaveY)];
  let met: { slant: Slant; distance: number } | undefined;
  for (const slant of barrier.slants ?? []) {
    const [gap, rate] = [gapToSlant(box, slant), ray.dx * slant.normal.x + ray.dy * slant.normal.y];
    const [enterSlant, leaveSlant] = span(gap, rate, -Infinity, -HAIR);
    [enter, leave] = [Math.max(enter, enterSlant), Math.min(leave, leaveSlant)];
    if (enterSlant >= 0 && rate < 0) met = { slant, distance: Math.max(0, gap / -rate) };
  }
  if (enter < 0 || enter > ray.length || enter >= leave) return undefined;
  const sideX = ray.dx > 0 ? 'right' : 'left';
  const sideY = ray.dy > 0 ? 'bottom' : 'top';
  const [gapX, gapY] = [gapTo(box, sideX, barrier), gapTo(box, sideY, barrier)];
  const toX = enterX < 0 ? -Infinity : Math.max(0, gapX / Math.abs(ray.dx));
  const toY = enterY < 0 ? -Infinity : Math.max(0, gapY / Math.abs(ray.dy));
  const distance = Math.max(toX, toY);
  // At the foot of a slope, its rectangle and its slant are met together.
  if (met && met.distance >= distance - HAIR) {
    const side = sideMeeting(met.slant);
    return faces(side, barrier) ? { ...met, side, barrier, corner: false } : undefined;
  }
  const corner =
    gapX - Math.abs(ray.dx) * distance >= -HAIR && gapY - Math.abs(ray.dy) * distance >= -HAIR && toX >= 0 && toY >= 0;
  const side = corner || toY >= toX ? sideY : sideX;
  return faces(side, barrier) ? { side, barrier, distance, corner } : undefined;
}
