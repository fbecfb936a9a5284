import type { Edges } from '../math/box.ts';
import type { Runs } from '../pixels/run-writer.ts';

/** The border pixels of a rectangle. */
export function rectangleOutline(runs: Runs, { left, top, right, bottom }: Edges): void {
  for (let y = Math.max(top, runs.top); y < Math.min(bottom, runs.bottom); y++) {
    if (y === top || y === bottom - 1 || right - left <= 2) runs.add(y, left, right);
    else {
      runs.add(y, left, left + 1);
      runs.add(y, right - 1, right);
    }
  }
}
