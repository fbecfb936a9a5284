import { knownOptions, refuse } from '../../math/check.ts';
import { type Case, callText, caseCount, casesOf } from './cases.ts';
import { checkExercise } from './check-exercise.ts';
import { attemptAt, differencesByFrame, matches, nearest } from './compare.ts';
import type { Attempt, Exercise } from './exercise.ts';
import { generalMistake } from './general-mistake.ts';
import type { AnswerError, FailedCase, Grade, Outcome } from './grade.ts';
import { caretMistake } from './habits.ts';
import { LIMITS } from './limits.ts';
import { errors } from './messages.ts';
import { type AnswerRun, isFatal, runAnswer } from './run-answer.ts';
import { Thrown } from './sandbox.ts';
import { bilingual } from './wording.ts';

/** Options of `gradeAnswer`. */
export interface GradeOptions {
  /** Called when the engine is loaded and the answer is about to run: the moment to start a backstop. */
  onStart?: () => void;
}

/** What the models give. It never enters an answer's sandbox. */
interface Key {
  cases: Case[];
  /** By model, then by case. */
  outcomes: Outcome[][];
  ticks: number;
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

const interpreted = (exercise: Exercise, outcome: Outcome, { input }: Case): Outcome =>
  exercise.interpret?.(outcome, input) ?? outcome;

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

/** An exercise's own functions expect a sensible outcome. One that makes them throw is simply wrong. */
function unlessItThrows<T>(job: () => T, otherwise: T): T {
  try {
    return job();
  } catch {
    return otherwise;
  }
}

function failedCase(exercise: Exercise, { input, expected, yours, frame }: Attempt<object>): FailedCase {
  return {
    call: callText(exercise, { ...input }),
    input: JSON.parse(JSON.stringify(input)),
    expected,
    yours,
    frame,
    differences: differencesByFrame(expected, yours, exercise.tolerance ?? 0),
  };
}

function bounded(output: string[]): string[] {
  return output.length > LIMITS.outputLines ? [...output.slice(0, LIMITS.outputLines - 1), '…'] : output;
}

function judge(exercise: Exercise, key: Key, run: AnswerRun): Grade {
  const { tolerance = 0 } = exercise;
  const results = run.cases.map(({ outcome, error, output }, index) => {
    const test = key.cases[index];
    const yours = unlessItThrows(() => interpreted(exercise, outcome, test), outcome);
    const attempt = attemptAt(test, key.outcomes[0][index], yours, tolerance);
    const isMatch = key.outcomes.some((model) => matches(model[index], yours, tolerance));
    const looksRight = unlessItThrows(() => exercise.accept?.(attempt, isMatch) ?? isMatch, false);
    return { index, attempt, error, output, looksRight, isPassed: looksRight && !error };
  });
  const failed = results.filter(({ isPassed }) => !isPassed);
  const passed = results.filter(({ isPassed }) => isPassed);
  const count = { passed: passed.length, total: key.cases.length };
  // A case that ended the marking comes first, or the count would make no sense.
  const shown = failed.find(({ error }) => isFatal(error)) ?? failed.at(0);
  const output = bounded([...run.output, ...(shown ?? results[0]).output]);
  if (!shown) return { verdict: 'pass', ...count, output };

  const { index, attempt, error, looksRight } = shown;
  // A pixel that follows another valid convention must not be shown as a fault.
  const right = [
    ...key.outcomes.map((model) => model[index]),
    ...unlessItThrows(() => exercise.otherOutcomes?.(attempt) ?? [], []),
  ];
  const fairest = attemptAt(key.cases[index], nearest(right, attempt.yours, tolerance), attempt.yours, tolerance);
  const grade: Grade = { verdict: 'fail', ...count, failure: failedCase(exercise, fairest), output };
  if (error) grade.error = error;
  if (isFatal(error)) {
    const named = unlessItThrows(() => exercise.diagnoseStopped?.(attempt.input), undefined);
    if (named) grade.mistake = bilingual(named);
  } else if (!error || (error.kind === 'plot' && !looksRight)) {
    const all = { failed: failed.map((each) => each.attempt), passed: passed.map((each) => each.attempt) };
    const named = unlessItThrows(() => exercise.diagnose?.(attempt, all), undefined);
    if (named) grade.mistake = bilingual(named);
    else if (!error) grade.mistake = generalMistake(fairest);
  }
  return grade;
}

function failure(exercise: Exercise, error: AnswerError, output: string[] = []): Grade {
  return { verdict: 'fail', passed: 0, total: caseCount(exercise), error, output: bounded(output) };
}

/** The grade of an answer whose worker had to be ended from outside. */
export function stoppedGrade(exercise: Exercise): Grade {
  return failure(exercise, errors.timeout());
}

/**
 * Marks the TypeScript or JavaScript `source` in a sandbox. Whatever the answer does gives a grade, not an exception.
 * It can hold its thread for seconds, so a page calls it in a worker.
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
