import { checkExercise } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';

/** Checks an exercise and returns it. A mistake in it throws an error that names the field. */
export function defineExercise<Input extends object>(exercise: Exercise<Input>): Exercise<Input> {
  checkExercise(exercise);
  return exercise;
}
