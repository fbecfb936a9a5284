import type { Runs } from '../pixels/run-writer.ts';
import { line } from './line.ts';

/** Vertices as x₀, y₀, x₁, y₁… */
export type Path = readonly number[];

/** The lines from each vertex to the next. They overlap at the joints. */
export function polyline(runs: Runs, path: Path, closed: boolean): void {
  for (let at = 0; at < path.length; at += 2) {
    const next = at + 2 < path.length ? at + 2 : closed ? 0 : at;
    line(runs, path[at], path[at + 1], path[next], path[next + 1]);
  }
}
