import type { Exercise } from '../grading/exercise.ts';
import type { Grade } from '../grading/grade.ts';
import { judge, type Key } from '../grading/judge.ts';
import { isFatal, runAnswer } from '../grading/run-answer.ts';
import type { Bilingual } from '../grading/wording.ts';
import { pythonErrors } from './messages.ts';
import { onLines, type Repair, reindentings, repairsOf, watchingIndices } from './repairs.ts';

/** @internal A marked answer, and how much more may be spent on it. */
export interface Inquiry {
  exercise: Exercise;
  key: Key;
  source: string;
  grade: Grade;
  ticks: number;
  deadline: number;
}

const NEGATIVE_INDEX = /NegativeIndex: (-\d+)/;

/** The grade that `source` gets on some of the cases, if there is time left. */
async function trial({ exercise, key, ticks, deadline }: Inquiry, source: string, indices: number[]) {
  const milliseconds = deadline - Date.now();
  if (milliseconds <= 0) return undefined;
  const some = <T>(all: T[]) => indices.map((index) => all[index]);
  const cases = some(key.cases);
  const run = await runAnswer({ exercise, source, syntax: 'python', cases, allowance: { ticks, milliseconds } });
  if (run.error) return undefined;
  const { passed } = judge(
    { ...exercise, diagnose: undefined },
    { ...key, cases, outcomes: key.outcomes.map(some) },
    run,
  );
  return { passed, errors: run.cases.map(({ error }) => error) };
}

/** A repair must put right the failed case, and at least half of all that failed. */
async function repairThatWorks(
  inquiry: Inquiry,
  repairs: Iterable<Repair>,
  failed: number,
  told: string,
): Promise<Bilingual | undefined> {
  const { passed, total } = inquiry.grade;
  for (const { source, sign, advice } of repairs) {
    if (told.includes(sign) || !(await trial(inquiry, source, [failed]))?.passed) continue;
    const all = await trial(inquiry, source, [...inquiry.key.cases.keys()]);
    if (all && 2 * all.passed >= passed + total) return advice;
  }
  return undefined;
}

/** One that also comes in the cases just before, which pass, is meant. */
async function negativeIndex(inquiry: Inquiry, failed: number): Promise<Bilingual | undefined> {
  const source = watchingIndices(inquiry.source);
  if (source === inquiry.source) return undefined;
  const indices = [failed, failed - 1, failed - 2].filter((index) => index >= 0);
  const [error, ...others] = (await trial(inquiry, source, indices))?.errors ?? [];
  const index = NEGATIVE_INDEX.exec(error?.message.en ?? '')?.[1];
  if (!index || !error?.line || others.some(Boolean)) return undefined;
  return onLines([error.line], {
    en: `an index is ${index} in this case. A negative index is no error in Python: it counts from the end of the list.`,
    fr: `un indice vaut ${index} dans ce cas. En Python, un indice négatif n’est pas une erreur : il compte à partir de la fin de la liste.`,
  });
}

/** @internal The grade, whose `mistake` also names the slip of Python that explains the failure, if there is one. */
export async function withSlip(inquiry: Inquiry): Promise<Grade> {
  const { grade, key, source } = inquiry;
  const { failure, error, mistake } = grade;
  if (!failure || isFatal(error)) return grade;
  const input = JSON.stringify(failure.input);
  const failed = key.cases.findIndex((test) => JSON.stringify(test.input) === input);
  const told = `${error?.message.en} ${mistake?.en}`;
  const slip =
    (await repairThatWorks(inquiry, repairsOf(source), failed, told)) ??
    (/negative index/i.test(told) ? undefined : await negativeIndex(inquiry, failed)) ??
    (error ? undefined : await repairThatWorks(inquiry, reindentings(source), failed, told));
  if (!slip) {
    const named = error?.message.en === pythonErrors.index().message.en && inquiry.exercise.diagnoseIndex?.();
    return named ? { ...grade, mistake: named } : grade;
  }
  return { ...grade, mistake: mistake ? { en: `${mistake.en} ${slip.en}`, fr: `${mistake.fr} ${slip.fr}` } : slip };
}
