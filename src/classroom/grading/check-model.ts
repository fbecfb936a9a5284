import type { Exercise } from './exercise.ts';
import { type GradeOptions, gradeAnswer } from './grade-answer.ts';

/**
 * Throws unless the exercise's own model answer passes. Call it before any student is judged by a teacher's module.
 * With `{ syntax: 'python' }`, it checks the model of the Python version, if there is one.
 */
export async function checkModel(exercise: Exercise, options: GradeOptions = {}): Promise<void> {
  const python = options.syntax === 'python' ? exercise.python : undefined;
  const syntax = python ? 'python' : exercise.syntax;
  const { verdict, error, failure } = await gradeAnswer(exercise, (python ?? exercise).model, { ...options, syntax });
  if (verdict === 'pass') return;
  const cause = error?.message.en.replace(/^.*?teacher: /, '');
  if (python && error && error.kind !== 'exercise')
    throw new Error(`the Python model answer fails${error.line ? `, line ${error.line}` : ''}. ${cause}`);
  throw new Error(cause ?? `the ${python ? 'Python ' : ''}model answer is not accepted on ${failure?.call}.`);
}
