import type { Box, Edges } from '../../basics/box.ts';
import { type Barrier, HAIR, type Obstacles } from './obstacles.ts';

/** The cell of a ladder that is behind the middle of a box, anywhere from `top` down to `bottom`. */
export function ladderBehind(level: Obstacles, box: Box, top: number, bottom: number): Edges | undefined {
  const middle = box.x + box.width / 2;
  for (const { cellWidth, cellHeight, layout, isLadder } of level.grids.values()) {
    if (!isLadder) continue;
    const { origin, cells } = layout();
    const column = Math.floor((middle - origin.x) / cellWidth);
    const last = Math.min(cells.bottom - 1, Math.floor((bottom - HAIR - origin.y) / cellHeight));
    for (let row = Math.max(cells.top, Math.floor((top + HAIR - origin.y) / cellHeight)); row <= last; row++) {
      if (!isLadder(column, row)) continue;
      const [x, y] = [origin.x + column * cellWidth, origin.y + row * cellHeight];
      return { left: x, top: y, right: x + cellWidth, bottom: y + cellHeight };
    }
  }
  return undefined;
}

/** Whether a climber passes through a barrier: a one-way top, with its ladder going on below. */
export function isRung(level: Obstacles, box: Box, { top, obstacle }: Barrier): boolean {
  return obstacle.oneWay && ladderBehind(level, box, top, top + 3 * HAIR) !== undefined;
}
