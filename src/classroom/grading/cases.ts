import { Random } from '../../math/random.ts';
import { checkCase, checkGrid, signature } from './check-exercise.ts';
import type { Exercise, Grid } from './exercise.ts';
import { pythonCall, pythonName } from './syntax.ts';
import type { Syntax } from './wording.ts';

/** @internal The colour of a pixel that nothing has touched. */
export const TRANSPARENT = 0xff000000;
const LONGEST_ARGUMENT = 48;

/** @internal One input, and the grid that goes with it. */
export interface Case {
  input: object;
  grid?: Grid;
}

const randomCount = (exercise: Exercise): number => (exercise.randomCase ? (exercise.randomCount ?? 12) : 0);

/** @internal */
export const caseCount = (exercise: Exercise): number => exercise.cases.length + randomCount(exercise);

/** @internal The fixed cases, then the random ones. The id is the seed, so the page and the command meet the same. */
export function casesOf(exercise: Exercise): Case[] {
  const random = new Random(exercise.id);
  const count = randomCount(exercise);
  const seeded = Array.from({ length: count }, (_, index) => {
    const input = exercise.randomCase?.(random, index / Math.max(1, count - 1)) as object;
    checkCase(exercise, input, 'randomCase()');
    return input;
  });
  const { grid } = exercise;
  return [...exercise.cases, ...seeded].map((input) => ({
    input,
    grid: typeof grid === 'function' ? checkGrid(grid(input)) : grid,
  }));
}

/** @internal The grid before an answer draws on it. */
export function startingPixels(grid?: Grid): Uint32Array {
  const { width = 1, height = 1, background = TRANSPARENT } = grid ?? {};
  return typeof background === 'number'
    ? new Uint32Array(width * height).fill(background)
    : new Uint32Array(background);
}

function literal(value: unknown, name: string, syntax?: Syntax): string {
  if (typeof value === 'number') {
    const isColor = /colou?r/i.test(name) && Number.isInteger(value) && value >= 0;
    return isColor ? `0x${value.toString(16).padStart(6, '0')}` : String(value);
  }
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, '', syntax)).join(', ')}]`;
  const isPython = syntax === 'python';
  if (isPython && (value === null || typeof value === 'boolean'))
    return value === null ? 'None' : value ? 'True' : 'False';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([key, item]) => (isPython ? `${pythonName(key)}=` : `${key}: `) + literal(item, key, syntax),
  );
  return isPython ? `Object(${fields.join(', ')})` : `{ ${fields.join(', ')} }`;
}

/** @internal The call with the case's values in it, where they are short enough to read. */
export function callText(exercise: Exercise, input: Record<string, unknown>, syntax?: Syntax): string {
  const written = signature(syntax === 'python' ? pythonCall(exercise) : exercise.call);
  const shown = signature(exercise.call).parameters.map((field, index) => {
    const text = input[field] === undefined ? undefined : literal(input[field], field, syntax);
    return text && text.length <= LONGEST_ARGUMENT ? text : written.parameters[index];
  });
  return `${written.name}(${shown.join(', ')})`;
}
