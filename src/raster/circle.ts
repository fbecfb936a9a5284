import type { Runs } from '../pixels/run-writer.ts';

/**
 * How far Bresenham's circle reaches either side of its centre, `dy` rows from it; −1 beyond the circle.
 *
 * His loop keeps the pixel (a, b), with a ≤ b, exactly when a² + b(b − 1) < r². Solving that for one row gives the
 * same pixels with no walk from the top, so a huge circle costs only its visible rows.
 */
export function circleReach(radius: number, dy: number): number {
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
    const outer = circleReach(radius, Math.abs(y - cy));
    runs.add(y, cx - outer, cx + outer + 1);
  }
}
