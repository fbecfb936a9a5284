import { firstOctant, stepsOnTie, type TieOptions } from './octant.ts';
import { type DecisionTrace, recorder, type Trace } from './step.ts';

/** Bresenham's line with a real error `e`: it steps when e + slope passes ½. By default it stays on a tie. */
export function* realErrorLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: TieOptions = {},
): DecisionTrace {
  const { dx, dy, slope, at, after } = firstOctant('realErrorLine', x0, y0, x1, y1);
  const stepOnTie = stepsOnTie('realErrorLine', options, 'stay');
  let [i, j, e] = [0, 0, 0];
  const step = recorder(() => ({ dx, dy, slope, i, j, e }));
  yield step('start');
  for (; i <= dx; i++) {
    yield step('plot', [at(i, j)]);
    if (i === dx) break;
    yield step('test', [], after(i, j));
    if (stepOnTie ? e + slope < 0.5 : e + slope <= 0.5) {
      e += slope;
      yield step('stay', [], [at(i + 1, j)]);
    } else {
      j++;
      e += slope - 1;
      yield step('step', [], [at(i + 1, j)]);
    }
  }
}

/** Bresenham's line in whole numbers: the sign of `d` picks each pixel. By default it steps on a tie. */
export function* bresenhamLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: TieOptions = {},
): DecisionTrace {
  const { dx, dy, at, after } = firstOctant('bresenhamLine', x0, y0, x1, y1);
  const stepOnTie = stepsOnTie('bresenhamLine', options, 'step');
  const p = 2 * dy;
  const m = 2 * dy - 2 * dx;
  let [i, j, d] = [0, 0, 2 * dy - dx];
  const step = recorder(() => ({ dx, dy, p, m, i, j, d }));
  yield step('start');
  for (; i <= dx; i++) {
    yield step('plot', [at(i, j)]);
    if (i === dx) break;
    yield step('test', [], after(i, j));
    if (stepOnTie ? d < 0 : d <= 0) {
      d += p;
      yield step('stay', [], [at(i + 1, j)]);
    } else {
      j++;
      d += m;
      yield step('step', [], [at(i + 1, j)]);
    }
  }
}

/**
 * Traces the midpoint line. It looks at the point halfway between the two candidate pixels, and steps when the line
 * passes beyond that point. By default, it stays on a tie.
 */
export function* midpointLine(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: TieOptions = {},
): Trace<'start' | 'plot' | 'test' | 'step'> {
  const { dx, dy, at, after } = firstOctant('midpointLine', x0, y0, x1, y1);
  const stepOnTie = stepsOnTie('midpointLine', options, 'stay');
  const F = (x: number, y: number): number => 2 * dx * y - 2 * dy * x;
  let [i, j] = [0, 0];
  const step = recorder(() => ({ dx, dy, i, j, F: F(i + 1, j + 0.5) }));
  yield step('start');
  for (; i <= dx; i++) {
    yield step('plot', [at(i, j)]);
    if (i === dx) break;
    const tested = step('test', [], after(i, j));
    yield tested;
    if (stepOnTie ? F(i + 1, j + 0.5) <= 0 : F(i + 1, j + 0.5) < 0) {
      j++;
      yield { ...tested, line: 'step', variables: { ...tested.variables, j }, candidates: [at(i + 1, j)] };
    }
  }
}
