import { type Case, callText } from './cases.ts';
import { attemptAt, differencesByFrame, matches, nearest } from './compare.ts';
import type { Attempt, Exercise } from './exercise.ts';
import { generalMistake, NEAR_MISS } from './general-mistake.ts';
import type { FailedCase, Grade, Outcome } from './grade.ts';
import { LIMITS } from './limits.ts';
import { type AnswerRun, isFatal } from './run-answer.ts';
import { adviceFor, type Syntax } from './wording.ts';

/** @internal What the models give. It never enters an answer's sandbox. */
export interface Key {
  cases: Case[];
  /** By model, then by case. */
  outcomes: Outcome[][];
  ticks: number;
}

/** @internal An outcome as it is compared and shown. */
export const interpreted = (exercise: Exercise, outcome: Outcome, { input }: Case): Outcome =>
  exercise.interpret?.(outcome, input) ?? outcome;

const toleranceFor = (exercise: Exercise, input: object): number =>
  unlessItThrows(() => exercise.isExact?.(input), false) ? 0 : (exercise.tolerance ?? 0);

/** An exercise's own functions expect a sensible outcome. One that makes them throw is simply wrong. */
function unlessItThrows<T>(job: () => T, otherwise: T): T {
  try {
    return job();
  } catch {
    return otherwise;
  }
}

function failedCase(exercise: Exercise, attempt: Attempt<object>, syntax: Syntax): FailedCase {
  const { input, expected, yours, frame } = attempt;
  return {
    call: callText(exercise, { ...input, ...unlessItThrows(() => exercise.failedArguments?.(attempt), {}) }, syntax),
    input: JSON.parse(JSON.stringify(input)),
    expected,
    yours,
    frame,
    differences: differencesByFrame(expected, yours, toleranceFor(exercise, input)),
  };
}

/** @internal The lines of output that a grade keeps. */
export function bounded(output: string[]): string[] {
  return output.length > LIMITS.outputLines ? [...output.slice(0, LIMITS.outputLines - 1), '…'] : output;
}

/** @internal Whether an outcome is right for a case, given what each model gave for it. */
export function judgeCase(exercise: Exercise, test: Case, right: Outcome[], outcome: Outcome) {
  const tolerance = toleranceFor(exercise, test.input);
  const yours = unlessItThrows(() => interpreted(exercise, outcome, test), outcome);
  const attempt = attemptAt(test, right[0], yours, tolerance);
  const isMatch = right.some((model) => matches(model, yours, tolerance));
  return { attempt, looksRight: unlessItThrows(() => exercise.accept?.(attempt, isMatch) ?? isMatch, false) };
}

/** @internal Counts the cases that pass, and explains the simplest that fails. */
export function judge(exercise: Exercise, key: Key, run: AnswerRun, syntax: Syntax = 'javascript'): Grade {
  const judged = (by: Exercise, index: number) =>
    judgeCase(
      by,
      key.cases[index],
      key.outcomes.map((model) => model[index]),
      run.cases[index].outcome,
    );
  const results = run.cases.map(({ error, output }, index) => {
    const { attempt, looksRight } = judged(exercise, index);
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
  const tolerance = toleranceFor(exercise, attempt.input);
  // A pixel that follows another valid convention must not be shown as a fault.
  const right = [
    ...key.outcomes.map((model) => model[index]),
    ...unlessItThrows(() => exercise.otherOutcomes?.(attempt) ?? [], []),
  ];
  const fairest = attemptAt(key.cases[index], nearest(right, attempt.yours, tolerance), attempt.yours, tolerance);
  const grade: Grade = { verdict: 'fail', ...count, failure: failedCase(exercise, fairest, syntax), output };
  if (error) grade.error = error;
  if (isFatal(error)) {
    const named = unlessItThrows(() => exercise.diagnoseStopped?.(attempt.input), undefined);
    if (named) grade.mistake = adviceFor(named, syntax);
  } else if (!error && judged({ ...exercise, isExact: undefined }, index).looksRight) {
    grade.mistake = NEAR_MISS;
  } else if (!error || (error.kind === 'plot' && !looksRight)) {
    const all = { failed: failed.map((each) => each.attempt), passed: passed.map((each) => each.attempt), syntax };
    const named = unlessItThrows(() => exercise.diagnose?.(attempt, all), undefined);
    if (named) grade.mistake = adviceFor(named, syntax);
    else if (!error) grade.mistake = generalMistake(fairest);
  }
  return grade;
}
