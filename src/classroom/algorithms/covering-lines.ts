import { firstOctant } from './octant.ts';
import { recorder, type Trace } from './step.ts';

/**
 * Traces an anti-aliased line. At each step, the two pixels on either side of the line share its colour. They take 1 −
 * l and l of it, where `l` is the fractional part of y.
 */
export function* smoothLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): Trace<'start' | 'split' | 'plot' | 'plotNext'> {
  const { dx, dy, slope, at } = firstOctant('smoothLine', x0, y0, x1, y1);
  let [i, j, y, l] = [0, 0, 0, 0];
  const step = recorder(() => ({ dx, dy, slope, i, y, j, l }));
  yield step('start');
  for (; i <= dx; i++) {
    y = i === 0 ? 0 : (i * dy) / dx;
    j = Math.floor(y);
    l = y - j;
    yield step('split', [], [at(i, j), at(i, j + 1)]);
    yield step('plot', [{ ...at(i, j), coverage: 1 - l }]);
    if (l > 0) yield step('plotNext', [{ ...at(i, j + 1), coverage: l }]);
  }
}

/**
 * Traces every pixel that a line touches, even if it only touches a corner. The sign of `e` says by which side the line
 * leaves a pixel.
 */
export function* supercoverLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): Trace<'start' | 'plot' | 'test' | 'along' | 'across' | 'corner'> {
  const { dx, dy, at } = firstOctant('supercoverLine', x0, y0, x1, y1);
  let [i, j, e] = [0, 0, dy - dx];
  const step = recorder(() => ({ dx, dy, i, j, e }));
  yield step('start');
  while (true) {
    yield step('plot', [at(i, j)]);
    if (i === dx && j === dy) break;
    const sides = [at(i + 1, j), at(i, j + 1)];
    yield step('test', [], sides);
    if (e < 0) {
      [i, e] = [i + 1, e + 2 * dy];
      yield step('along', [], [at(i, j)]);
    } else if (e > 0) {
      [j, e] = [j + 1, e - 2 * dx];
      yield step('across', [], [at(i, j)]);
    } else {
      [i, j, e] = [i + 1, j + 1, e + 2 * dy - 2 * dx];
      yield step('corner', sides, [at(i, j)]);
    }
  }
}
