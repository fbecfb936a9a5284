import type { Edges } from '../basics/box.ts';
import { boundsOf, inverse, type Matrix } from '../basics/matrix.ts';
import { backMapping } from '../pixels/back-mapping.ts';
import type { Runs } from '../pixels/run-writer.ts';
import { parallelogram } from './strip.ts';

/** The caller's pixels that may show within some edges. */
export function visibleThrough(matrix: Matrix, visible: Edges): Edges {
  const { left, top, right, bottom } = boundsOf(inverse(matrix), visible);
  return { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
}

/** Takes runs in the caller's pixels, and passes on the pixels whose centre each one covers once it is transformed. */
export function transformedRuns(matrix: Matrix, runs: Runs): Runs {
  const [a, b, c, d, e, f] = backMapping(matrix);
  const add = (y: number, left: number, right: number): void => {
    const rows = boundsOf(matrix, { left, top: y, right, bottom: y + 1 });
    parallelogram(runs, rows.top - 1, rows.bottom, [
      [a, c, left - e, right - e],
      [b, d, y - f, y + 1 - f],
    ]);
  };
  return { ...visibleThrough(matrix, runs), add };
}
