import { round } from '../../basics/scalar.ts';
import { inRange, knownOptions, refuse } from '../../checks/values.ts';
import { coordinate, type DecisionTrace, FARTHEST, recorder, type StepPixel } from './step.ts';

/** Checks a circle's arguments, and places offsets round its center. */
function around(call: string, cx: number, cy: number, radius: number) {
  const [centerX, centerY] = [coordinate(call, 'cx', cx), coordinate(call, 'cy', cy)];
  const r = round(inRange(call, 'radius', radius, 0, FARTHEST));
  const at = (x: number, y: number): StepPixel => ({ x: centerX + x, y: centerY + y });
  // On an axis or a diagonal, mirror images coincide, and each pixel must be plotted once.
  const signed = (value: number): number[] => (value === 0 ? [0] : [value, -value]);
  const fourWays = (a: number, b: number): StepPixel[] => signed(a).flatMap((x) => signed(b).map((y) => at(x, y)));
  const eightWays = (a: number, b: number): StepPixel[] =>
    a === b ? fourWays(a, b) : [...fourWays(a, b), ...fourWays(b, a)];
  return { r, at, eightWays };
}

/**
 * Traces Bresenham's circle. It walks one eighth of the circle from (0, r), and the sign of `d` chooses each pixel.
 * Each pixel is mirrored to make eight.
 */
export function* bresenhamCircle(cx: number, cy: number, radius: number): DecisionTrace {
  const { r, at, eightWays } = around('bresenhamCircle', cx, cy, radius);
  let [i, j, d] = [0, r, 3 - 2 * r];
  const step = recorder(() => ({ r, i, j, d }));
  yield step('start');
  while (i <= j) {
    yield step('plot', eightWays(i, j));
    yield step('test', [], [at(i + 1, j), at(i + 1, j - 1)]);
    if (d < 0) {
      d += 4 * i + 6;
      i++;
      yield step('stay', [], [at(i, j)]);
    } else {
      d += 4 * (i - j) + 10;
      [i, j] = [i + 1, j - 1];
      yield step('step', [], [at(i, j)]);
    }
  }
}

/**
 * Traces a circle from (r, 0). Of two pixels, it takes the one whose squared distance from the centre is nearer to r².
 * It gives the same pixels as Bresenham's circle.
 */
export function* nearestCircle(cx: number, cy: number, radius: number): DecisionTrace {
  const { r, at, eightWays } = around('nearestCircle', cx, cy, radius);
  const miss = (x: number, y: number): number => Math.abs(x * x + y * y - r * r);
  let [x, y] = [r, 0];
  const step = recorder(() => ({ r, x, y, a: miss(x, y + 1), b: miss(x - 1, y + 1) }));
  yield step('start');
  while (y <= x) {
    yield step('plot', eightWays(x, y));
    yield step('test', [], [at(x, y + 1), at(x - 1, y + 1)]);
    if (miss(x, y + 1) < miss(x - 1, y + 1)) {
      y++;
      yield step('stay', [], [at(x, y)]);
    } else {
      [x, y] = [x - 1, y + 1];
      yield step('step', [], [at(x, y)]);
    }
  }
}

/** Options of `twoErrorCircle`. */
export interface TwoErrorOptions {
  /**
   * With `false`, the loop runs only while y > x, as in some course notes. Many circles then lose their diagonal
   * pixels.
   */
  diagonal?: boolean;
}

/**
 * Traces a circle by keeping the errors `dh` and `db` of the two candidate pixels. It steps when their sum is positive.
 * It gives the same pixels as Bresenham's circle.
 */
export function* twoErrorCircle(cx: number, cy: number, radius: number, options: TwoErrorOptions = {}): DecisionTrace {
  const { r, at, eightWays } = around('twoErrorCircle', cx, cy, radius);
  knownOptions('twoErrorCircle', options, ['diagonal']);
  const { diagonal = true } = options;
  if (typeof diagonal !== 'boolean') refuse('twoErrorCircle', 'diagonal', 'true or false', diagonal);
  let [x, y] = [0, r];
  const dh = (): number => (x + 1) * (x + 1) + y * y - r * r;
  const db = (): number => dh() - 2 * y + 1;
  const step = recorder(() => ({ r, x, y, dh: dh(), db: db() }));
  yield step('start');
  while (diagonal ? y >= x : y > x) {
    yield step('plot', eightWays(x, y));
    yield step('test', [], [at(x + 1, y), at(x + 1, y - 1)]);
    if (dh() + db() > 0) {
      [x, y] = [x + 1, y - 1];
      yield step('step', [], [at(x, y)]);
    } else {
      x++;
      yield step('stay', [], [at(x, y)]);
    }
  }
}
