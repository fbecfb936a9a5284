// From the form to an exercise. Its module is one that a teacher could have typed, so `calque grade` reads it too.
import { type Exercise, exerciseSheet, type Grid } from 'calque/classroom';
import type { OwnExercise } from '../../exercises/own-exercise.ts';
import type { Draft } from './drafts.ts';
import { readValues } from './values.ts';

export const MOST_CASES = 100;
export const LARGEST_GRID = 64;

const TOOLS = ['plot', 'read', 'show'];
const NAME = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/** What stops a form from being an exercise, and the field to correct. */
export type FormProblem =
  | { field: 'title' | 'statement' | 'call' | 'model' | 'width' | 'height' | 'cases'; reason?: undefined }
  | { field: 'cases'; reason: 'unreadable' | 'count'; line: number };

/** The name and parameters of `frame(size, plot)`, which may be typed as the first line of the function. */
export function readCall(typed: string): { name: string; parameters: string[] } | undefined {
  const [, name = '', list = ''] =
    /^(?:(?:def|export|function)\s+)*([^\s(]+)\s*\((.*)\)\s*[:{]?$/.exec(typed.trim()) ?? [];
  const parameters = list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.trim());
  const isSound =
    [name, ...parameters].every((word) => NAME.test(word)) && new Set(parameters).size === parameters.length;
  return isSound ? { name, parameters } : undefined;
}

/** The parameters that each case gives a value to. */
export const inputsOf = (call: string): string[] =>
  readCall(call)?.parameters.filter((name) => !TOOLS.includes(name)) ?? [];

export const isDrawing = (call: string): boolean =>
  readCall(call)?.parameters.some((name) => TOOLS.includes(name)) ?? false;

function readCases({ call, cases: typed }: Draft): object[] | FormProblem {
  const inputs = inputsOf(call);
  if (inputs.length === 0) return [{}];
  const cases: object[] = [];
  for (const [index, line] of typed.split('\n').entries()) {
    if (line.trim() === '') continue;
    const values = readValues(line);
    if (values?.length !== inputs.length)
      return { field: 'cases', reason: values ? 'count' : 'unreadable', line: index + 1 };
    cases.push(Object.fromEntries(inputs.map((name, at) => [name, values[at]])));
  }
  return cases.length > 0 && cases.length <= MOST_CASES ? cases : { field: 'cases' };
}

function readGrid(draft: Draft): Grid | FormProblem {
  const [width, height] = [Number(draft.width), Number(draft.height)];
  const fits = (side: number): boolean => Number.isInteger(side) && side >= 1 && side <= LARGEST_GRID;
  if (!fits(width)) return { field: 'width' };
  return fits(height) ? { width, height, paint: draft.paint } : { field: 'height' };
}

/** The title helps a teacher to read the marks, and the key keeps two exercises of one title apart. */
function idFor({ title, key }: Draft): string {
  const words =
    title
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return `${words.join('-').slice(0, 30) || 'exercise'}-${key.slice(-4)}`;
}

export function buildExercise(draft: Draft): Exercise | FormProblem {
  const { syntax } = draft;
  const { starter, model } = draft[syntax];
  const empty = (['title', 'statement'] as const).find((field) => draft[field].trim() === '');
  if (empty) return { field: empty };
  const signature = readCall(draft.call);
  if (!signature) return { field: 'call' };
  if (model.trim() === '') return { field: 'model' };
  const grid = isDrawing(draft.call) ? readGrid(draft) : undefined;
  if (grid && 'field' in grid) return grid;
  const cases = readCases(draft);
  if ('field' in cases) return cases;
  const call = `${signature.name}(${signature.parameters.join(', ')})`;
  const bare = syntax === 'python' ? `def ${call}:\n    pass\n` : `export function ${call} {\n  \n}\n`;
  return {
    id: draft.id ?? idFor(draft),
    title: draft.title.trim(),
    statement: draft.statement.trim(),
    hints: draft.hints.split('\n').filter((hint) => hint.trim() !== ''),
    syntax,
    call,
    starter: starter.trim() === '' ? bare : starter,
    model,
    grid,
    cases,
  };
}

/** An exercise of plain data, with the text of its module. */
export function withModule(exercise: Exercise): OwnExercise {
  const module = `import { defineExercise } from 'calque/classroom';

export default defineExercise(${JSON.stringify(exercise, null, 2)});
`;
  return { ...exerciseSheet(exercise), module };
}
