import { knownOptions, oneOf, refuse } from '../../checks/values.ts';
import { codeOnly } from '../python/code-only.ts';
import { callText, caseCount, casesOf } from './cases.ts';
import { checkExercise, SYNTAXES } from './check-exercise.ts';
import type { Exercise } from './exercise.ts';
import type { AnswerError, Grade } from './grade.ts';
import { caretMistake } from './habits.ts';
import { bounded, interpreted, judge, type Key } from './judge.ts';
import { LIMITS } from './limits.ts';
import { errors } from './messages.ts';
import { runAnswer } from './run-answer.ts';
import { Thrown } from './sandbox.ts';
import type { Syntax } from './wording.ts';

/** Options of `gradeAnswer`. */
export interface GradeOptions {
  /** Called when the engine has loaded and the answer is about to run. Start your `BACKSTOP_MS` timer here. */
  onStart?: () => void;
  /** The language of the answer. By default, it is the exercise's own, which is JavaScript for all of Calque's. */
  syntax?: Syntax;
}

/** Models are trusted, but one with an endless loop must still end. */
const MODEL_ALLOWANCE = { ticks: 5 * LIMITS.ticks, milliseconds: 20_000 };

/** The search for a slip ends early enough for the grade to arrive before `BACKSTOP_MS`. */
const TRIALS_END_MS = 2500;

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
  const { syntax = 'javascript' } = exercise;
  for (const source of [exercise.model, ...(exercise.otherModels ?? [])]) {
    const run = await runAnswer({ exercise, source, syntax, cases: key.cases, allowance: MODEL_ALLOWANCE }).catch(
      (cause) => {
        throw cause instanceof Thrown ? new ModelError(`the driver does not run: ${cause.message}.`) : cause;
      },
    );
    const faulty = run.cases.findIndex((each) => each.error);
    const error = run.error ?? run.cases[faulty]?.error;
    if (error) {
      const call = faulty < 0 ? '' : ` on ${callText(exercise, { ...key.cases[faulty].input }, syntax)}`;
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

/** Editors add a byte order mark, and code that is copied from a page, or typed in French, has no-break spaces. */
function tidyPython(source: string): string {
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  if (text.length > LIMITS.sourceLength) return text;
  const code = codeOnly(text);
  return text.replace(/[\u00a0\u202f]/g, (space, index) => (code[index] === space ? ' ' : space));
}

/** Python has only `None` for both `null` and `undefined`, so it counts as the one that the model gives. */
function withSameBlanks(value: unknown, model: unknown): unknown {
  if (value === null || value === undefined) return model === null || model === undefined ? model : value;
  if (typeof value !== 'object' || typeof model !== 'object' || model === null) return value;
  for (const [key, item] of Object.entries(value))
    Reflect.set(value, key, withSameBlanks(item, Reflect.get(model, key)));
  return value;
}

/**
 * Marks the TypeScript, JavaScript or Python `source` in a sandbox. Whatever the answer does, you get a grade and not
 * an exception. Marking can block its thread for seconds, so a page should call it in a worker.
 *
 * In Python, the function's name is in snake case, arrays are lists, `null` is `None`, and fields are attributes. Python
 * needs the optional package `pyodide`, and in a page, `loadPython`.
 */
export async function gradeAnswer(exercise: Exercise, source: string, options: GradeOptions = {}): Promise<Grade> {
  if (typeof exercise?.model !== 'string') refuse('gradeAnswer', 'exercise', 'an exercise', exercise);
  if (typeof source !== 'string') refuse('gradeAnswer', 'source', 'source code in a string', source);
  knownOptions('gradeAnswer', options, ['onStart', 'syntax']);
  checkExercise(exercise);
  const { onStart, syntax = exercise.syntax ?? 'javascript' } = options;
  oneOf('gradeAnswer', 'syntax', syntax, SYNTAXES);
  let key: Key;
  try {
    key = keys.get(exercise) ?? (await makeKey(exercise));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return failure(exercise, errors.exercise(error.message));
  }
  const ticks = LIMITS.ticks + LIMITS.timesTheModel * key.ticks;
  const code = syntax === 'python' ? tidyPython(source) : source;
  let start = 0;
  const allowance = {
    ticks,
    milliseconds: LIMITS.milliseconds,
    onStart() {
      start = Date.now();
      onStart?.();
    },
  };
  const run = await runAnswer({ exercise, source: code, syntax, cases: key.cases, allowance });
  if (run.error) return failure(exercise, run.error, run.output);
  if (syntax === 'python' || exercise.syntax === 'python') {
    for (const [index, { outcome }] of run.cases.entries())
      outcome.value = withSameBlanks(outcome.value, key.outcomes[0][index].value);
  }
  const grade = judge(exercise, key, run, syntax);
  if (syntax === 'python') {
    const { withSlip } = await import('../python/slips.ts');
    return withSlip({ exercise, key, source: code, grade, ticks: 2 * run.ticks + 20, deadline: start + TRIALS_END_MS });
  }
  // Where the model has it too, the exercise is about exclusive or.
  const mistake = grade.failure && !exercise.model.includes('^') && caretMistake(source);
  return mistake ? { ...grade, mistake } : grade;
}
