import type { Runs } from '../pixels/run-writer.ts';
import { parallelogram, stripAlong } from './strip.ts';

/** Every pixel whose square the segment meets, if only at a corner. */
export function supercoverLine(runs: Runs, x0: number, y0: number, x1: number, y1: number): void {
  // The most that the line's equation changes from a pixel's centre to one of its corners.
  const toCorner = (Math.abs(x1 - x0) + Math.abs(y1 - y0)) / 2;
  parallelogram(runs, Math.min(y0, y1), Math.max(y0, y1), [
    stripAlong(x0, y0, x1, y1, toCorner),
    [1, 0, Math.min(x0, x1), Math.max(x0, x1)],
  ]);
}
