import { round } from '../basics/scalar.ts';
import type { Runs } from '../pixels/run-writer.ts';
import { LineWalk } from './line-walk.ts';

/** An anti-aliased line: at each step, the two pixels either side of it share the colour by their nearness. */
export function smoothLine(runs: Runs, x0: number, y0: number, x1: number, y1: number): void {
  const walk = new LineWalk();
  if (!walk.aim(x0, y0, x1, y1, runs, false)) return;
  const plot = (minor: number, share: number): void => {
    const coverage = round((255 * share) / walk.threshold);
    if (coverage === 0) return;
    if (walk.steep) runs.add(walk.major, minor, minor + 1, coverage);
    else runs.add(minor, walk.major, walk.major + 1, coverage);
  };
  for (; walk.count > 0; walk.skip(1)) {
    plot(walk.minor, walk.threshold - walk.error);
    plot(walk.minor + walk.direction, walk.error);
  }
}
