import type { Attempt } from '../grading/exercise.ts';
import type { Advice } from '../grading/wording.ts';
import type { LineCase } from './line-ends.ts';

/** @internal Courses differ on d = 0: y changes once d reaches 0, or once it reaches 1. */
export const THRESHOLDS = [0, 1];

/** @internal In the first octant, the row and the value of d at each column, the last included. */
export function walk({ x0, y0, x1, y1 }: LineCase, threshold: number): { y: number; d: number }[] {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const columns = [{ y: y0, d: 2 * dy - dx }];
  for (let step = 0; step < dx; step++) {
    const { y, d } = columns[step];
    columns.push(d < threshold ? { y, d: d + 2 * dy } : { y: y + 1, d: d + 2 * dy - 2 * dx });
  }
  return columns;
}

/** @internal How many values at the start of the returned list are right. */
export function rightValues({ input, yours: { value } }: Attempt<LineCase>, threshold: number): number {
  const columns = walk(input, threshold);
  const wrong = columns.findIndex(({ d }, step) => !Array.isArray(value) || value[step] !== d);
  return wrong < 0 ? columns.length : wrong;
}

/** @internal A loop that plots, then decides, works out one more value than it needs: that is accepted too. */
export function hasValues(attempt: Attempt<LineCase>, threshold: number): boolean {
  const { input, yours } = attempt;
  const right = rightValues(attempt, threshold);
  return Array.isArray(yours.value) && right === yours.value.length && right >= input.x1 - input.x0;
}

/** @internal */
export const NO_VALUES: Advice = {
  en: 'No value of d comes back. At each step, add it to an array with `push`; at the end, return that array.',
  fr: 'Aucune valeur de d n’est renvoyée. À chaque pas, ajoutez-la à un tableau avec `push` ; à la fin, renvoyez ce tableau.',
  python: {
    en: 'No value of d comes back. At each step, add it to a list with `append`; at the end, return that list.',
    fr: 'Aucune valeur de d n’est renvoyée. À chaque pas, ajoutez-la à une liste avec `append` ; à la fin, renvoyez cette liste.',
  },
};
