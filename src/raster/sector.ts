import { determinant, lengthScale, type Matrix } from '../basics/matrix.ts';
import { round, wrap } from '../basics/scalar.ts';
import { cos, sin } from '../math/trigonometry.ts';
import type { Runs } from '../pixels/run-writer.ts';

const TURN = 2 * Math.PI;
/** Directions are whole vectors this long, so that π/2 is exactly upright and 2π is exactly 0. */
const UNIT = 1 << 26;

type Heading = readonly [x: number, y: number];

function directionOf(angle: number, matrix: Matrix | undefined): Heading {
  const [x, y] = [cos(angle), sin(angle)];
  const [a, b, c, d] = matrix ?? [1, 0, 0, 1];
  const unit = matrix ? UNIT / lengthScale(matrix) : UNIT;
  return [round(unit * (a * x + c * y)), round(unit * (b * x + d * y))];
}

/** Whether (x, y) is in the half turn that starts at a direction. */
function follows([dx, dy]: Heading, x: number, y: number): boolean {
  return (dx * y - dy * x || dx * x + dy * y) > 0;
}

/**
 * Passes on to `runs` only the pixels whose angle round (cx, cy) is from `start` up to, but not including, `end`.
 * The angles are those before the `matrix`, if there is one. The centre counts as angle 0, so that it belongs to one slice of a pie.
 */
export function sector(runs: Runs, cx: number, cy: number, start: number, end: number, matrix?: Matrix): Runs {
  // The allowance is for (start + 2π) − start, which can fall just short.
  if (Math.abs(end - start) > TURN - 1e-9) return runs;
  // A mirror turns the other way round, so the ends change places.
  const [from, to] = (matrix && determinant(matrix) < 0 ? [end, start] : [start, end]).map((angle) =>
    directionOf(angle, matrix),
  );
  const sameDirection = from[0] === to[0] && from[1] === to[1];
  const narrow = sameDirection ? wrap(end - start, TURN) < Math.PI : follows(from, ...to);
  const covers = (x: number, y: number): boolean =>
    narrow ? follows(from, x, y) && !follows(to, x, y) : follows(from, x, y) || !follows(to, x, y);

  const add = (row: number, left: number, right: number): void => {
    const y = row - cy;
    // The answer changes only where the row meets the line of a side.
    const [a, b] = [from, to].map(([dx, dy]) => cx + (dy === 0 ? 0 : Math.floor((dx * y) / dy)));
    for (const cut of [Math.min(a, b), Math.min(a, b) + 1, Math.max(a, b), Math.max(a, b) + 1, right]) {
      const stop = Math.min(cut, right);
      if (stop <= left) continue;
      if (covers(left === cx && y === 0 ? 1 : left - cx, y)) runs.add(row, left, stop);
      left = stop;
    }
  };
  return { left: runs.left, top: runs.top, right: runs.right, bottom: runs.bottom, add };
}
