export { exercises } from './exercises/index.ts';
export { type Attempt, defineExercise, type Exercise, type Grid } from './grading/exercise.ts';
export type { AnswerError, FailedCase, Grade, GridFrame, Outcome } from './grading/grade.ts';
export { type Bilingual, inLanguage, type Wording } from './grading/wording.ts';
export { decodeWork, encodeWork, MAX_WORK_BYTES, type Work, WorkFileError } from './grading/work-file.ts';
