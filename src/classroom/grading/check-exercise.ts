import { knownOptions, notNegative, oneOf, refuse, wholeInRange } from '../../checks/values.ts';
import type { Exercise, Grid } from './exercise.ts';

const CALL = 'defineExercise';
const HOOKS = [
  'randomCase',
  'interpret',
  'accept',
  'diagnose',
  'otherOutcomes',
  'diagnoseStopped',
  'diagnoseIndex',
  'isExact',
  'failedArguments',
] as const;
const FIELDS =
  'id title statement hints starter model syntax python call driver grid cases randomCount tolerance otherModels';
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** @internal */
export const SYNTAXES = ['javascript', 'python'] as const;

/** The functions that the sandbox lends to an answer. */
const TOOLS = ['plot', 'read', 'show'];

/** @internal Splits `'line(x, plot)'` into its name and parameters. */
export function signature(call: string): { name: string; parameters: string[] } {
  const [, name = '', list = ''] = /^\s*([^\s(]+)\s*\((.*)\)\s*$/s.exec(String(call)) ?? [];
  const parameters = list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.trim());
  if (![name, ...parameters].every((word) => NAME.test(word))) {
    refuse(CALL, 'call', "a name and its parameters, such as 'square(size, plot)'", call);
  }
  return { name, parameters };
}

function checkWording(name: string, wording: unknown): void {
  const { en, fr } = Object(wording);
  if (typeof wording !== 'string' && (typeof en !== 'string' || typeof fr !== 'string')) {
    refuse(CALL, name, 'a string, or { en, fr } with both', wording);
  }
}

function checkList(name: string, list: unknown): void {
  if (!Array.isArray(list)) refuse(CALL, name, 'an array', list);
}

/** @internal */
export function checkGrid(grid: Grid): Grid {
  knownOptions(`${CALL}: grid`, grid, ['width', 'height', 'background', 'paint', 'outside']);
  const area =
    wholeInRange(CALL, 'grid.width', grid.width, 1, 256) * wholeInRange(CALL, 'grid.height', grid.height, 1, 256);
  const { background = 0, paint = 'ink', outside = 'fail' } = grid;
  oneOf(CALL, 'grid.paint', paint, ['ink', 'color', 'coverage']);
  oneOf(CALL, 'grid.outside', outside, ['fail', 'ignore']);
  if (typeof background !== 'number' && !(Array.isArray(background) && background.length === area)) {
    refuse(CALL, 'grid.background', `a colour number, or an array of ${area}`, background);
  }
  return grid;
}

/** @internal */
export function checkCase(exercise: Exercise, input: object, name: string): void {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    refuse(CALL, name, 'an object with a field for each parameter', input);
  }
  if (exercise.driver !== undefined) return;
  for (const parameter of signature(exercise.call).parameters) {
    if (parameter in input) continue;
    if (!TOOLS.includes(parameter)) refuse(CALL, `${name}.${parameter}`, 'given', undefined);
    if (!exercise.grid) refuse(CALL, 'grid', `given, since the call uses ${parameter}`, undefined);
  }
}

function checkPython({ python, syntax, call }: Exercise): void {
  if (python === undefined) return;
  if (syntax === 'python') refuse(CALL, 'python', "left out, since the syntax is already 'python'", python);
  knownOptions(`${CALL}: python`, python, ['statement', 'hints', 'starter', 'model', 'parameters']);
  const { statement = '', hints = [], starter, model, parameters } = Object(python);
  checkWording('python.statement', statement);
  checkWording('python.starter', starter);
  checkList('python.hints', hints);
  for (const hint of hints) checkWording('each of python.hints', hint);
  if (typeof model !== 'string') refuse(CALL, 'python.model', 'source code in a string', model);
  const count = signature(call).parameters.length;
  const isName = (name: unknown) => typeof name === 'string' && NAME.test(name);
  if (
    parameters !== undefined &&
    !(Array.isArray(parameters) && parameters.length === count && parameters.every(isName))
  )
    refuse(CALL, 'python.parameters', `an array of ${count} names`, parameters);
}

/** @internal */
export function checkExercise(exercise: Exercise): void {
  knownOptions(CALL, exercise, [...FIELDS.split(' '), ...HOOKS]);
  const { id, hints = [], otherModels = [], cases, grid } = exercise;
  if (typeof id !== 'string' || !/^[a-z0-9][a-z0-9-]{0,63}$/.test(id)) {
    refuse(CALL, 'id', 'lower-case letters, digits and hyphens', id);
  }
  for (const name of ['title', 'statement', 'starter'] as const) checkWording(name, exercise[name]);
  checkList('hints', hints);
  for (const hint of hints) checkWording('each hint', hint);
  checkList('otherModels', otherModels);
  for (const model of [exercise.model, ...otherModels]) {
    if (typeof model !== 'string') refuse(CALL, 'model', 'source code in a string', model);
  }
  signature(exercise.call);
  oneOf(CALL, 'syntax', exercise.syntax ?? 'javascript', SYNTAXES);
  checkPython(exercise);
  if (typeof (exercise.driver ?? '') !== 'string') refuse(CALL, 'driver', 'source code in a string', exercise.driver);
  if (grid !== undefined && typeof grid !== 'function') checkGrid(grid);
  if (!Array.isArray(cases) || cases.length === 0) refuse(CALL, 'cases', 'an array with at least one case', cases);
  for (const [index, input] of cases.entries()) checkCase(exercise, input, `cases[${index}]`);
  for (const name of HOOKS) {
    if (exercise[name] !== undefined && typeof exercise[name] !== 'function')
      refuse(CALL, name, 'a function', exercise[name]);
  }
  wholeInRange(CALL, 'randomCount', exercise.randomCount ?? 0, 0, 1000);
  notNegative(CALL, 'tolerance', exercise.tolerance ?? 0);
}
