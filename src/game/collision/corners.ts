import type { Box } from '../../basics/box.ts';
import { isAcross, isInside, type Side } from './contact.ts';
import type { Surroundings } from './obstacles.ts';
import type { BarrierFilter } from './slide.ts';

/** Far enough ahead to tell an opening from a wall. */
const PEEK = 1 / 256;

/**
 * The shortest shift along a wall, from `least` to `most` pixels, after which nothing lies against one side of a box.
 * Only places in line with a barrier's edge are tried, so a gap of exactly the box's size is found.
 */
export function shiftToOpening(
  surroundings: Surroundings,
  box: Box,
  side: Side,
  [least, most]: readonly number[],
  counts: BarrierFilter,
): number | undefined {
  const { x, y, width, height } = box;
  const peek = side === 'left' || side === 'top' ? -PEEK : PEEK;
  const placeAt = (shift: number): Box =>
    isAcross(side) ? { x: x + peek, y: y + shift, width, height } : { x: x + shift, y: y + peek, width, height };
  const [first, last] = [placeAt(least), placeAt(most)];
  const walls = surroundings
    .near({ left: first.x, top: first.y, right: last.x + width, bottom: last.y + height })
    .filter((barrier) => counts(barrier) && (side === 'bottom' || !barrier.obstacle.oneWay));
  return walls
    .flatMap((wall) =>
      isAcross(side) ? [wall.top - height - y, wall.bottom - y] : [wall.left - width - x, wall.right - x],
    )
    .filter((shift) => shift >= least - 1e-9 && shift <= most + 1e-9)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .find((shift) => !walls.some((wall) => isInside(placeAt(shift), wall)));
}
