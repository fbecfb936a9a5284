import type { Exercise } from '../grading/exercise.ts';
import { line } from './line.ts';

/** Calque's own exercises, in teaching order. */
export const exercises: readonly Exercise[] = [line];
