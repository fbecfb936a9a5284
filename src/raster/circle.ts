import type { Runs } from '../pixels/run-writer.ts';

/**
 * How far Bresenham's circle reaches either side of its centre, `dy` rows from it; −1 beyond the circle.
 *
 * His loop keeps the pixel (a, b), with a ≤ b, exactly when a² + b(b − 1) < r². Solving that for one row gives the
 * same pixels with no walk from the top, so a huge circle costs only its visible rows.
 */
function reach(radius: number, dy: number): number {
  if (dy > radius) return -1;
  if (radius === 0) return 0;
  const rest = (radius - dy) * (radius + dy);
  const whereSteep = Math.ceil((1 + Math.sqrt(1 + 4 * rest)) / 2) - 1;
  return whereSteep >= dy ? whereSteep : Math.ceil(Math.sqrt(rest + dy)) - 1;
}

/** Bresenham's circle and everything inside it. */
export function filledCircle(runs: Runs, cx: number, cy: number, radius: number): void {
  const end = Math.min(cy + radius + 1, runs.bottom);
  for (let y = Math.max(cy - radius, runs.top); y < end; y++) {
    const outer = reach(radius, Math.abs(y - cy));
    runs.add(y, cx - outer, cx + outer + 1);
  }
}

/** Bresenham's circle: on each row, the ends and whatever the next row outward does not cover. */
export function circleOutline(runs: Runs, cx: number, cy: number, radius: number): void {
  const end = Math.min(cy + radius + 1, runs.bottom);
  for (let y = Math.max(cy - radius, runs.top); y < end; y++) {
    const dy = Math.abs(y - cy);
    const outer = reach(radius, dy);
    const inner = Math.min(reach(radius, dy + 1) + 1, outer);
    if (inner === 0) runs.add(y, cx - outer, cx + outer + 1);
    else {
      runs.add(y, cx - outer, cx - inner + 1);
      runs.add(y, cx + inner, cx + outer + 1);
    }
  }
}
