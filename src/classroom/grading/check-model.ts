import type { Exercise } from './exercise.ts';
import { type GradeOptions, gradeAnswer } from './grade-answer.ts';

/** Throws unless the exercise's own model answer passes. Call it before any student is judged by a teacher's module. */
export async function checkModel(exercise: Exercise, options: GradeOptions = {}): Promise<void> {
  const { verdict, error, failure } = await gradeAnswer(exercise, exercise.model, options);
  if (verdict === 'pass') return;
  throw new Error(
    error?.message.en.replace(/^.*?teacher: /, '') ?? `the model answer is not accepted on ${failure?.call}.`,
  );
}
