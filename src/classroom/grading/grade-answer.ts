import { knownOptions, refuse } from '../../checks/values.ts';
import { callText, caseCount, casesOf } from './cases.ts';
import { checkExercise } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';
import type { AnswerError, Grade } from './grade.ts';
import { caretMistake } from './habits.ts';
import { bounded, interpreted, judge, type Key } from './judge.ts';
import { LIMITS } from './limits.ts';
import { errors } from './messages.ts';
import { runAnswer } from './run-answer.ts';
import { Thrown } from './sandbox.ts';

/** Options of `gradeAnswer`. */
export interface GradeOptions {
  /** Called when the engine has loaded and the answer is about to run. Start your `BACKSTOP_MS` timer here. */
  onStart?: () => void;
}

/** Models are trusted, but one with an endless loop must still end. */
const MODEL_ALLOWANCE = { ticks: 5 * LIMITS.ticks, milliseconds: 20_000 };

const keys = new WeakMap<Exercise, Key>();

/** A fault of the exercise, as opposed to a failure to load the engine, which may pass. */
class ModelError extends Error {}

function blamingExercise<T>(job: () => T): T {
  try {
    return job();
  } catch (cause) {
    throw new ModelError(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

async function makeKey(exercise: Exercise): Promise<Key> {
  const key: Key = { cases: blamingExercise(() => casesOf(exercise)), outcomes: [], ticks: 0 };
  for (const model of [exercise.model, ...(exercise.otherModels ?? [])]) {
    const run = await runAnswer(exercise, model, key.cases, MODEL_ALLOWANCE).catch((cause) => {
      throw cause instanceof Thrown ? new ModelError(`the driver does not run: ${cause.message}.`) : cause;
    });
    const faulty = run.cases.findIndex((each) => each.error);
    const error = run.error ?? run.cases[faulty]?.error;
    if (error) {
      const call = faulty < 0 ? '' : ` on ${callText(exercise, { ...key.cases[faulty].input })}`;
      throw new ModelError(
        `the model answer fails${call}${error.line ? `, line ${error.line}` : ''}. ${error.message.en}`,
      );
    }
    if (run.cases.every(({ outcome }) => outcome.value === undefined && outcome.frames.length === 0)) {
      throw new ModelError('the model answer neither returns nor shows anything, so any answer would pass.');
    }
    key.outcomes.push(
      blamingExercise(() => run.cases.map(({ outcome }, index) => interpreted(exercise, outcome, key.cases[index]))),
    );
    key.ticks = Math.max(key.ticks, run.ticks);
  }
  keys.set(exercise, key);
  return key;
}

function failure(exercise: Exercise, error: AnswerError, output: string[] = []): Grade {
  return { verdict: 'fail', passed: 0, total: caseCount(exercise), error, output: bounded(output) };
}

/** The grade of an answer whose worker had to be ended from outside. */
export function stoppedGrade(exercise: Exercise): Grade {
  return failure(exercise, errors.timeout());
}

/**
 * Marks the TypeScript or JavaScript `source` in a sandbox. Whatever the answer does, you get a grade and not an
 * exception. Marking can block its thread for seconds, so a page should call it in a worker.
 */
export async function gradeAnswer(exercise: Exercise, source: string, options: GradeOptions = {}): Promise<Grade> {
  if (typeof exercise?.model !== 'string') refuse('gradeAnswer', 'exercise', 'an exercise', exercise);
  if (typeof source !== 'string') refuse('gradeAnswer', 'source', 'source code in a string', source);
  knownOptions('gradeAnswer', options, ['onStart']);
  checkExercise(exercise);
  let key: Key;
  try {
    key = keys.get(exercise) ?? (await makeKey(exercise));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return failure(exercise, errors.exercise(error.message));
  }
  const ticks = LIMITS.ticks + LIMITS.timesTheModel * key.ticks;
  const run = await runAnswer(exercise, source, key.cases, { ticks, milliseconds: LIMITS.milliseconds, ...options });
  if (run.error) return failure(exercise, run.error, run.output);
  const grade = judge(exercise, key, run);
  // Where the model has it too, the exercise is about exclusive or.
  const mistake = grade.failure && !exercise.model.includes('^') && caretMistake(source);
  return mistake ? { ...grade, mistake } : grade;
}
