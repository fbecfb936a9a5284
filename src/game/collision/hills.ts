// What keeps a walker on a hill. None of it happens away from slopes, where a body simply falls off a step.
import type { Box } from '../../basics/box.ts';
import { gapTo, isInside } from './contact.ts';
import { edgesOf } from './hitbox.ts';
import type { Barrier, Surroundings } from './obstacles.ts';
import { gradientOf, isGentle } from './slants.ts';
import { type Course, copyOf, type Stop, slide } from './slide.ts';

/** Polygons that are drawn by hand never quite meet. A walker steps over a joint that is this many pixels out. */
const LIP = 2;

/** The most that the ground can rise or fall under a box that walks `dx` pixels. It is 0 with no slope near. */
export function reliefNear(surroundings: Surroundings, box: Box, dx: number): number {
  const area = {
    left: box.x + Math.min(dx, 0) - LIP,
    right: box.x + box.width + Math.max(dx, 0) + LIP,
    top: box.y + box.height - LIP,
    bottom: box.y + box.height + LIP,
  };
  let steepest = 0;
  for (const { slants = [] } of surroundings.near(area)) {
    for (const slant of slants) {
      if (slant.normal.y < 0 && isGentle(slant)) steepest = Math.max(steepest, Math.abs(gradientOf(slant)));
    }
  }
  return steepest && steepest * Math.abs(dx) + LIP;
}

/** How far a walker must rise to pass what stopped it, if that is only a bad joint. Otherwise 0. */
export function lipAhead(box: Box, ahead: readonly Stop[]): number {
  const rise = Math.max(
    ...ahead.map(({ barrier, slant }) => {
      const floor = slant ? undefined : barrier.slants?.find(({ normal }) => normal.y < 0);
      if (!floor) return -gapTo(box, 'bottom', barrier);
      return box.y + box.height - (box.x < barrier.left ? floor.from.y : floor.to.y);
    }),
  );
  return rise > 0 && rise <= LIP ? rise : 0;
}

/** Whether a barrier is a one-way slope that goes on from one that a box is passing through. Its end is no ledge. */
export function isPassedSlope(surroundings: Surroundings, box: Box, barrier: Barrier): boolean {
  if (!barrier.slants || !barrier.obstacle.oneWay) return false;
  const goesOn = (other: Barrier): boolean => other.left === barrier.right || other.right === barrier.left;
  return surroundings
    .near(edgesOf(box))
    .some((other) => other.obstacle.oneWay && other.slants && goesOn(other) && isInside(box, other));
}

/** How far down the ground is, if it is within `depth`. */
export function dropToGround(surroundings: Surroundings, box: Box, depth: number, course: Course): number | undefined {
  const probe = copyOf(box);
  const stops = slide(surroundings, probe, 0, depth, course);
  return stops[0]?.side === 'bottom' ? probe.y - box.y : undefined;
}
