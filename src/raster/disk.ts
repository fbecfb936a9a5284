import type { Runs } from '../pixels/run-writer.ts';

/** The pixels whose centre is at most `radius` from (cx, cy). All three may be fractions. */
export function disk(runs: Runs, cx: number, cy: number, radius: number): void {
  const column = Math.floor(cx);
  const fraction = cx - column;
  const end = Math.min(Math.floor(cy + radius) + 1, runs.bottom);
  for (let y = Math.max(Math.ceil(cy - radius), runs.top); y < end; y++) {
    const reach = Math.sqrt((radius - (y - cy)) * (radius + (y - cy)));
    runs.add(y, column + Math.ceil(fraction - reach), column + Math.floor(fraction + reach) + 1);
  }
}
