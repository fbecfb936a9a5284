export { type EraseOptions, rowAnimation, spriteAnimation } from './algorithms/animations.ts';
export { bresenhamCircle, nearestCircle, type TwoErrorOptions, twoErrorCircle } from './algorithms/circles.ts';
export { smoothLine, supercoverLine } from './algorithms/covering-lines.ts';
export { bresenhamLine, midpointLine, realErrorLine } from './algorithms/decision-lines.ts';
export { type FillState, queueFill, scanFill } from './algorithms/fills.ts';
export type { TieOptions } from './algorithms/octant.ts';
export { type ScanEdge, type ScanState, scanPolygon } from './algorithms/scan-polygon.ts';
export { incrementalLine, multiplicativeLine, naiveLine } from './algorithms/slope-lines.ts';
export { type DecisionTrace, plottedPixels, type Step, type StepPixel, type Trace } from './algorithms/step.ts';
export { exercises } from './exercises/index.ts';
export { checkModel } from './grading/check-model.ts';
export { defineExercise } from './grading/define-exercise.ts';
export type { Attempt, Exercise, Grid, PythonVersion } from './grading/exercise.ts';
export type { AnswerError, FailedCase, Grade, GridFrame, Outcome } from './grading/grade.ts';
export { type GradeOptions, gradeAnswer, stoppedGrade } from './grading/grade-answer.ts';
export { BACKSTOP_MS } from './grading/limits.ts';
export { type ExerciseSheet, exerciseSheet, loadExercise } from './grading/load-exercise.ts';
export { inSyntax } from './grading/syntax.ts';
export { type Advice, type Bilingual, inLanguage, type Syntax, type Wording } from './grading/wording.ts';
export { decodeWork, encodeWork, MAX_WORK_BYTES, type Work, WorkFileError } from './grading/work-file.ts';
export { Markbook } from './marking/markbook.ts';
export type {
  ClassFile,
  CommonMistake,
  Lookalikes,
  MarkbookAnswer,
  MarkbookOptions,
  MarkbookRow,
} from './marking/types.ts';
export type { PythonFiles } from './python/files.ts';
export { loadPython } from './python/load-python.ts';
