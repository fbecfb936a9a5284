import { round } from '../../basics/scalar.ts';
import { ends, firstOctant, stepsOnTie, type TieOptions } from './octant.ts';
import { recorder, type Trace } from './step.ts';

/** Adding 0 turns −0 into 0. */
const roundHalfDown = (value: number): number => Math.ceil(value - 0.5) + 0;

/**
 * Traces y = a·x + b, and drops the fraction of y. It is wrong on purpose: the pixels lie to one side of the true line,
 * a steep line has gaps, and a vertical line has no pixels.
 */
export function* naiveLine(x0: number, y0: number, x1: number, y1: number): Trace<'start' | 'compute' | 'plot'> {
  [x0, y0, x1, y1] = ends('naiveLine', x0, y0, x1, y1);
  const a = (y1 - y0) / (x1 - x0);
  const b = y0 - a * x0;
  let [x, y] = [x0, y0];
  const step = recorder(() => ({ a, b, x, y }));
  yield step('start');
  if (x0 === x1) return;
  const direction = Math.sign(x1 - x0);
  for (; x !== x1 + direction; x += direction) {
    y = a * x + b;
    yield step(
      'compute',
      [],
      [
        { x, y: Math.floor(y) },
        { x, y: Math.floor(y) + 1 },
      ],
    );
    yield step('plot', [{ x, y: Math.trunc(y) + 0 }]);
  }
}

/**
 * Traces a line by adding the slope at each step, and rounding. Small floating-point errors add up, so a tie can go
 * either way.
 */
export function* incrementalLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: TieOptions = {},
): Trace<'start' | 'plot' | 'add' | 'round'> {
  const { dx, dy, slope, at, after } = firstOctant('incrementalLine', x0, y0, x1, y1);
  const nearest = stepsOnTie('incrementalLine', options, 'step') ? round : roundHalfDown;
  let [i, j, y] = [0, 0, 0];
  const step = recorder(() => ({ dx, dy, slope, i, y, j }));
  yield step('start');
  for (; i <= dx; i++) {
    yield step('plot', [at(i, j)]);
    if (i === dx) break;
    y += slope;
    yield step('add', [], after(i, j));
    j = nearest(y);
    yield step('round', [], [at(i + 1, j)]);
  }
}

/** Multiplies the slope by the distance from the start, and rounds, so that no error builds up. */
export function* multiplicativeLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: TieOptions = {},
): Trace<'start' | 'multiply' | 'round' | 'plot'> {
  const { dx, dy, slope, at } = firstOctant('multiplicativeLine', x0, y0, x1, y1);
  const nearest = stepsOnTie('multiplicativeLine', options, 'step') ? round : roundHalfDown;
  let [i, j, y] = [0, 0, 0];
  const step = recorder(() => ({ dx, dy, slope, i, y, j }));
  yield step('start');
  for (; i <= dx; i++) {
    // Dividing last keeps a tie exact: 49 × (1 / 98) falls just short of ½.
    y = i === 0 ? 0 : (i * dy) / dx;
    yield step('multiply', [], [at(i, Math.floor(y)), at(i, Math.floor(y) + 1)]);
    j = nearest(y);
    yield step('round', [], [at(i, j)]);
    yield step('plot', [at(i, j)]);
  }
}
