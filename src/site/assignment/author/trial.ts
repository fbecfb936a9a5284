import type { Exercise, Wording } from 'calque/classroom';
import { outcomeView } from '../../exercises/case-view.ts';
import { type Entry, say } from '../../exercises/catalog.ts';
import { illustrate, type MarkOptions, mark } from '../../exercises/checker.ts';
import { withCode } from '../../exercises/prose.ts';
import { address } from '../../shell/address.ts';
import { element } from '../../shell/dom.ts';
import { download } from '../../shell/download.ts';
import { button } from '../../shell/widgets.ts';
import { withModule } from './build.ts';
import { text } from './text.ts';

const CASES_SHOWN = 8;

const entryOf = (exercise: Exercise): Entry => ({ ...withModule(exercise), group: 'teacher' });

type Fault = { message: Wording; line?: number };

/**
 * What stops the teacher's answer, if anything. A faulty one is run as a student's would be, against a stand-in for the
 * model, so that its error comes with a line and an explanation.
 */
export async function modelError(exercise: Exercise, options: MarkOptions): Promise<Fault | undefined> {
  const { syntax, call, model, cases, grid } = exercise;
  const gradeFor = async (variant: Exercise) => (await mark(entryOf(variant), model, { ...options, syntax })).grade;
  const grade = await gradeFor(exercise);
  if (grade.verdict === 'pass') return undefined;
  const standIn = syntax === 'python' ? `def ${call}:\n    return "?"\n` : `export function ${call} { return '?'; }`;
  let returnsNothing = !grid;
  for (const input of cases) {
    const { error, failure } = await gradeFor({ ...exercise, model: standIn, cases: [input] });
    if (error) return error;
    returnsNothing &&= (failure?.yours.value ?? null) === null;
  }
  return returnsNothing ? { message: text().returnsNothing } : (grade.error ?? { message: text().unsteady });
}

/** What a working exercise expects in each case, and what can be done with it next. */
export async function trialReport(exercise: Exercise, signal: AbortSignal): Promise<HTMLElement[]> {
  const { id, syntax, model, starter, cases } = exercise;
  const entry = entryOf(exercise);
  const { grade } = await mark(entry, say(starter), { syntax, signal });
  const views: HTMLElement[] = [];
  for (const input of cases.slice(0, CASES_SHOWN)) {
    const example = await illustrate(entryOf({ ...exercise, cases: [input] }), model, syntax);
    if (example) views.push(outcomeView(text().caseResult, example, example.expected, syntax));
  }
  const next = element(
    'div',
    { class: 'row' },
    element('a', { class: 'button', href: address('exercise', id) }, text().asStudent),
    element('a', { class: 'button', href: address('assign') }, text().assign),
    button(text().download, () => download(`${id}.js`, entry.module ?? '', 'text/javascript')),
  );
  return [
    grade.verdict === 'pass' && element('p', { class: 'warning' }, text().starterPasses),
    next,
    element('div', { class: 'trial-cases' }, ...views),
    cases.length > CASES_SHOWN &&
      element('p', { class: 'note' }, ...withCode(text().moreCases(cases.length - CASES_SHOWN))),
  ].filter((part) => part !== false);
}
