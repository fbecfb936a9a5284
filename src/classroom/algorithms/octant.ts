import { knownOptions, oneOf } from '../../checks/values.ts';
import { coordinate, type StepPixel } from './step.ts';

/** Options of the textbook lines. */
export interface TieOptions {
  /**
   * What to do when the line passes exactly between two pixels. `'step'` moves along the shorter axis (d ≥ 0), and
   * `'stay'` does not (d > 0).
   */
  tie?: 'step' | 'stay';
}

/** A line seen in the first octant, where it runs from (0, 0) to (dx, dy) and 0 ≤ dy ≤ dx. */
interface Octant {
  dx: number;
  dy: number;
  /** dy / dx, and 0 for a single point. */
  slope: number;
  /** The real pixel that is `i` along the longer axis and `j` along the shorter. */
  at(i: number, j: number): StepPixel;
  /** The two pixels that can follow (i, j). */
  after(i: number, j: number): StepPixel[];
}

/** The ends of a line, checked and rounded. */
export function ends(call: string, ...values: [number, number, number, number]): number[] {
  return ['x0', 'y0', 'x1', 'y1'].map((name, index) => coordinate(call, name, values[index]));
}

/** Mirrors a line into the first octant, so that one loop serves all eight. */
export function firstOctant(call: string, ...values: [number, number, number, number]): Octant {
  const [x0, y0, x1, y1] = ends(call, ...values);
  const [width, height] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  const [signX, signY] = [x1 < x0 ? -1 : 1, y1 < y0 ? -1 : 1];
  const [dx, dy] = [Math.max(width, height), Math.min(width, height)];
  const at = (i: number, j: number): StepPixel =>
    height > width ? { x: x0 + signX * j, y: y0 + signY * i } : { x: x0 + signX * i, y: y0 + signY * j };
  return { dx, dy, slope: dx === 0 ? 0 : dy / dx, at, after: (i, j) => [at(i + 1, j), at(i + 1, j + 1)] };
}

/** Whether a line steps on a tie. */
export function stepsOnTie(call: string, options: TieOptions, usually: 'step' | 'stay'): boolean {
  knownOptions(call, options, ['tie']);
  return oneOf(call, 'tie', options.tie ?? usually, ['step', 'stay']) === 'step';
}
