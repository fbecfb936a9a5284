import type { Runs } from '../pixels/run-writer.ts';
import { disk } from './disk.ts';
import type { Path } from './polyline.ts';
import { parallelogram, stripAlong } from './strip.ts';

/** Vertices may be fractions, in steps of 1 / SUBPIXELS: few enough bits for the arithmetic to stay exact. */
export const SUBPIXELS = 16;

/** Whether a path is cut square at its ends, is rounded there, or goes back to its start. */
export type Ends = 'flat' | 'round' | 'closed';

/** The pixels within `width / 2` of a path, with round joints. The parts overlap. */
export function thickPolyline(runs: Runs, path: Path, width: number, ends: Ends): void {
  const vertices = path.filter((_, at) => at < 2 || !samePoint(path, at & ~1, (at & ~1) - 2));
  if (ends === 'closed' && vertices.length > 2) vertices.push(path[0], path[1]);
  // An even width cannot be centred on a pixel, so the pen is held half a pixel further along both axes.
  const shift = width % 2 === 0 ? 0.5 : 0;
  const last = vertices.length - 2;
  const flat = ends === 'flat' && last > 0;

  for (let at = 0; at <= last; at += 2) {
    const [x0, y0, x1, y1] = vertices.slice(at, at + 4);
    if (!flat || (at > 0 && at < last)) disk(runs, x0 + shift, y0 + shift, width / 2);
    if (at === last || samePoint(vertices, at, at + 2)) continue;
    const dx = x1 - x0;
    const dy = y1 - y0;
    // A flat end goes through its own pixel; any other stops at the centre of the joint.
    const start = x0 * dx + y0 * dy + (flat && at === 0 ? 0 : shift * (dx + dy));
    const stop = x1 * dx + y1 * dy + (flat && at + 2 === last ? 0 : shift * (dx + dy));
    const slack =
      Math.floor(width * Math.sqrt(dx * dx + dy * dy) * SUBPIXELS * SUBPIXELS) / (2 * SUBPIXELS * SUBPIXELS);
    parallelogram(runs, Math.min(y0, y1) - width / 2 - 1, Math.max(y0, y1) + width / 2 + 1, [
      stripAlong(x0, y0, x1, y1, slack, shift * (dy - dx)),
      [dx, dy, start, stop],
    ]);
  }
}

function samePoint(path: Path, a: number, b: number): boolean {
  return path[a] === path[b] && path[a + 1] === path[b + 1];
}
