// How a box lies against a barrier: the gap between them, and the side on which they touch.
import type { Box, Edges } from '../../basics/box.ts';
import { type Barrier, HAIR } from './obstacles.ts';
import { gapToSlant, isGentle, type Slant, type Wedge } from './slants.ts';

/** A side of a body. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** How much of a box's width lies over or under a barrier; negative for a gap. */
export const sharedWidth = (box: Box, barrier: Edges): number =>
  Math.min(box.x + box.width - barrier.left, barrier.right - box.x);
export const sharedHeight = (box: Box, barrier: Edges): number =>
  Math.min(box.y + box.height - barrier.top, barrier.bottom - box.y);
export const isInside = (box: Box, barrier: Wedge): boolean =>
  sharedWidth(box, barrier) > HAIR && sharedHeight(box, barrier) > HAIR && isBehindSlants(box, barrier);

const isBehindSlants = (box: Box, { slants }: Wedge): boolean =>
  !slants || slants.every((slant) => gapToSlant(box, slant) < -HAIR);

/** From one side of a box to the facing side of a barrier's rectangle. */
export function gapTo(box: Box, side: Side, barrier: Edges): number {
  if (side === 'left') return box.x - barrier.right;
  if (side === 'right') return barrier.left - box.x - box.width;
  return side === 'top' ? box.y - barrier.bottom : barrier.top - box.y - box.height;
}

export const isAcross = (side: Side): boolean => side === 'left' || side === 'right';

/** The side of a box that meets a slant. A gentle one is a floor or a ceiling, and a steep one is a wall. */
export function sideMeeting(slant: Slant): Side {
  if (isGentle(slant)) return slant.normal.y < 0 ? 'bottom' : 'top';
  return slant.normal.x < 0 ? 'right' : 'left';
}

/** The barriers that lie against one side of a box, the one nearest its middle first. */
export function touching(box: Box, side: Side, barriers: readonly Barrier[]): Barrier[] {
  const shared = isAcross(side) ? sharedHeight : sharedWidth;
  return barriers
    .filter((barrier) => faces(side, barrier) && touches(box, side, barrier) && shared(box, barrier) > HAIR)
    .sort((a, b) => shared(box, b) - shared(box, a));
}

function touches(box: Box, side: Side, barrier: Barrier): boolean {
  const gap = gapTo(box, side, barrier);
  if (Math.abs(gap) <= HAIR && isBehindSlants(box, barrier)) return true;
  if (!barrier.slants || gap > HAIR) return false;
  return barrier.slants.some((slant) => sideMeeting(slant) === side && Math.abs(gapToSlant(box, slant)) <= HAIR);
}

export const faces = (side: Side, barrier: Barrier): boolean => side === 'bottom' || !barrier.obstacle.oneWay;
