import { productError } from '../math/product-error.ts';
import type { Runs } from '../pixels/run-writer.ts';

/** The points between two parallel lines: low ≤ a·x + b·y ≤ high. */
type Strip = readonly [a: number, b: number, low: number, high: number];

/** The strip along the line through two points, where its equation is within `slack` of `offset`. */
export function stripAlong(x0: number, y0: number, x1: number, y1: number, slack: number, offset = 0): Strip {
  // The products nearly cancel when far-off ends have the screen between them, so their lost digits count.
  const middle = x0 * y1 - x1 * y0 + (productError(x0, y1) - productError(x1, y0)) + offset;
  return [y1 - y0, x0 - x1, middle - slack, middle + slack];
}

/** The pixels of rows `firstRow` to `lastRow` whose centre is in both strips. */
export function parallelogram(runs: Runs, firstRow: number, lastRow: number, strips: readonly [Strip, Strip]): void {
  const end = Math.min(Math.floor(lastRow) + 1, runs.bottom);
  for (let y = Math.max(Math.ceil(firstRow), runs.top); y < end; y++) {
    let first = runs.left;
    let last = runs.right;
    for (const strip of strips) {
      const a = strip[0];
      const low = strip[2] - strip[1] * y;
      const high = strip[3] - strip[1] * y;
      if (a !== 0) {
        first = Math.max(first, Math.ceil((a > 0 ? low : high) / a));
        last = Math.min(last, Math.floor((a > 0 ? high : low) / a));
      } else if (low > 0 || high < 0) last = -Infinity;
    }
    runs.add(y, first, last + 1);
  }
}
