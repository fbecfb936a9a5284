import type { Runs } from '../pixels/run-writer.ts';
import { LineWalk } from './line-walk.ts';

/** All lines share it. Sending a run may draw another line, so `line` copies its numbers out first. */
const walk = /* @__PURE__ */ new LineWalk();

/** Bresenham's line: both ends, and the nearest pixel for each integer along the longer axis. */
export function line(runs: Runs, x0: number, y0: number, x1: number, y1: number): void {
  if (!walk.aim(x0, y0, x1, y1, runs, true)) return;
  const { steep, direction, rise, threshold } = walk;
  let { major, minor, error } = walk;
  const end = major + walk.count;
  let runStart = major;
  for (; major < end; major++) {
    error += rise;
    const movesAcross = error >= threshold;
    if (steep) runs.add(major, minor, minor + 1);
    else if (movesAcross || major === end - 1) {
      runs.add(minor, runStart, major + 1);
      runStart = major + 1;
    }
    if (movesAcross) {
      error -= threshold;
      minor += direction;
    }
  }
}
