import { signature } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';
import type { ExerciseSheet } from './load-exercise.ts';
import type { Syntax } from './wording.ts';

const KEYWORDS = 'and as assert async await def del elif except from global is lambda nonlocal not or pass raise'.split(
  ' ',
);

/** @internal `moveSprite` is `move_sprite`, `toPPM` is `to_ppm`, and `from` is `from_`. */
export function pythonName(name: string): string {
  if (KEYWORDS.includes(name)) return `${name}_`;
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}

/** @internal The function and its parameters, as Python names them. */
export function pythonCall({ call, syntax, python }: Pick<Exercise, 'call' | 'syntax' | 'python'>): string {
  if (syntax === 'python') return call.trim();
  const { name, parameters } = signature(call);
  return `${pythonName(name)}(${(python?.parameters ?? parameters.map(pythonName)).join(', ')})`;
}

/**
 * What a student who writes in `syntax` is shown of an exercise: its statement, hints, starter, model and call for that
 * language. You get `undefined` if the exercise is not written for it, although `gradeAnswer` can still mark an answer.
 *
 * @example
 * const starter = inSyntax(exercises[0], 'python')?.starter;
 */
export function inSyntax(exercise: ExerciseSheet, syntax: Syntax): ExerciseSheet | undefined {
  const { id, title, statement, hints = [], starter, model, call, python } = exercise;
  if (syntax === (exercise.syntax ?? 'javascript'))
    return { id, title, statement, hints, starter, model, call, syntax };
  if (syntax !== 'python' || !python) return undefined;
  return {
    id,
    title,
    statement: python.statement ?? statement,
    hints: python.hints ?? hints,
    starter: python.starter,
    model: python.model,
    call: pythonCall(exercise),
    syntax,
  };
}
