import { round } from '../../basics/scalar.ts';
import { inRange } from '../../checks/values.ts';

/** A pixel that an algorithm plots, or chooses between. */
export interface StepPixel {
  /** Its column. */
  x: number;
  /** Its row. */
  y: number;
  /** How much of the color it takes, from 0 to 1. Only the anti-aliased line gives it. */
  coverage?: number;
}

/** What an algorithm yields after each line of its pseudocode. Later steps never change it. */
export interface Step<Line extends string = string> {
  /** The name of the line of pseudocode that has just run, such as `'plot'` or `'test'`. */
  line: Line;
  /** The variables as that line left them. */
  variables: Record<string, number>;
  /** The pixels which that line plotted. */
  plotted: StepPixel[];
  /** The pixels that the algorithm is looking at, or choosing between. */
  candidates: StepPixel[];
}

/** The run of an algorithm, a line at a time. Arguments are checked when the first step is asked for. */
export type Trace<Line extends string = string, Extra = unknown> = Generator<Step<Line> & Extra, void, undefined>;

/** The trace of an algorithm that tests an error at each pixel, then stays on its row or steps to the next. */
export type DecisionTrace = Trace<'start' | 'plot' | 'test' | 'stay' | 'step'>;

/** Runs an algorithm to its end, and returns what it plotted, in order. */
export function plottedPixels(steps: Iterable<Step>): StepPixel[] {
  const pixels: StepPixel[] = [];
  for (const { plotted } of steps) for (const pixel of plotted) pixels.push(pixel);
  return pixels;
}

/** These algorithms do not clip, so their time grows with their arguments. */
export const FARTHEST = 4096;

/** A coordinate, checked and rounded. */
export function coordinate(call: string, name: string, value: number, farthest = FARTHEST): number {
  return round(inRange(call, name, value, -farthest, farthest));
}

/** Makes steps that record what `variables` returns at that moment. */
export function recorder(variables: () => Record<string, number>) {
  return <Line extends string>(line: Line, plotted: StepPixel[] = [], candidates: StepPixel[] = []): Step<Line> => ({
    line,
    variables: variables(),
    plotted,
    candidates,
  });
}
