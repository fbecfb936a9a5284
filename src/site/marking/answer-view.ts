// The dialogs that show one student's answer, and answers side by side.
import { inSyntax, type Lookalikes, type Markbook, type MarkbookRow, type Syntax } from 'calque/classroom';
import type { Entry } from '../exercises/catalog.ts';
import { illustrate, mark } from '../exercises/checker.ts';
import { withCode } from '../exercises/prose.ts';
import { resultPanel } from '../exercises/result.ts';
import { type Child, element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { button } from '../shell/widgets.ts';
import { nameOf } from './desk.ts';
import { text } from './text.ts';
import '../exercises/result.css';
import './answer-view.css';

/** A longer answer is not marked either. */
const LONGEST_SOURCE = 100_000;
const SYNTAX_NAMES: Record<Syntax, string> = { javascript: 'JavaScript', python: 'Python' };

function showDialog(title: Child[], ...body: Child[]): void {
  const heading = element('h2', {}, ...title);
  const close = button(text().close, () => dialog.close(), { autofocus: true });
  const dialog = element(
    'dialog',
    { class: 'answer-dialog panel', 'aria-label': heading.textContent, closedby: 'any' },
    element('header', {}, heading, close),
    ...body,
  );
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

function numberedCode(
  source: string,
  syntax: Syntax,
  label: string,
): { element: HTMLElement; show(line: number): void } {
  const code = source.slice(0, LONGEST_SOURCE).replace(/\r\n?/g, '\n').trimEnd();
  const numbers = code.split('\n', 2000).map((_, at) => element('span', {}, String(at + 1)));
  const gutter = element('div', { class: 'gutter', 'aria-hidden': 'true' }, ...numbers);
  return {
    element: element('div', { class: 'numbered-code' }, gutter, sourceView(code, label, syntax)),
    show(line) {
      numbers[line - 1]?.classList.add('faulty');
      numbers[line - 1]?.scrollIntoView({ block: 'nearest' });
    },
  };
}

function showComparison({ exercise, syntax, isSolution, answers }: Lookalikes): void {
  const model = isSolution ? [[text().model, inSyntax(exercise, syntax)?.model ?? '']] : [];
  const figures = [...model, ...answers.map(({ row, source }) => [nameOf(row), source])].map(([name, source]) =>
    element('figure', {}, element('figcaption', {}, name), numberedCode(source, syntax, name).element),
  );
  const note = element('p', { class: 'note' }, text().alikeDetail);
  showDialog(withCode(exercise.title), note, element('div', { class: 'side-by-side' }, ...figures));
}

/** Says whose answers are alike, with a button that shows them. */
export function lookalikesLine(lookalikes: Lookalikes): Child[] {
  const names = lookalikes.answers.map(({ row }) => nameOf(row)).join(', ');
  return [
    element('span', {}, text().about(lookalikes.isSolution ? text().likeSolution : text().likeEachOther, names)),
    button(text().compare, () => showComparison(lookalikes)),
  ];
}

/** Opens a student's code beside its picture and its diagnosis. */
export async function showAnswer(book: Markbook, row: MarkbookRow, entry: Entry): Promise<void> {
  const answer = row.answers.get(entry.id);
  if (!answer) return;
  const { source, syntax, grade } = answer;
  const code = numberedCode(source, syntax, text().code);
  const result = resultPanel(code.show);
  const facts = [SYNTAX_NAMES[syntax], row.file, row.work?.solutionsOpened?.includes(entry.id) && text().opened];
  const lookalikes = book.lookalikes
    .filter(({ exercise, answers }) => exercise.id === entry.id && answers.some((each) => each.row === row))
    .map((each) => element('p', { class: 'lookalikes' }, ...lookalikesLine(each)));
  showDialog(
    [element('bdi', {}, nameOf(row)), ' · ', ...withCode(entry.title)],
    element('p', { class: 'note' }, facts.filter(Boolean).join(' · ')),
    ...lookalikes,
    element('div', { class: 'answer-columns' }, code.element, result.element),
  );
  if (grade) result.showMarking({ grade });
  else result.showRunning();
  if (grade?.error?.line) code.show(grade.error.line);
  try {
    // The markbook keeps one frame of a failure, so the others are made again.
    const marking = !grade || grade.failure ? await mark(entry, source, { syntax }) : { grade };
    result.showMarking(marking);
    const example = marking.grade.verdict === 'pass' && (await illustrate(entry, source, syntax));
    if (example) result.showSuccess(example);
  } catch (error) {
    if (!grade) result.showBreakdown((error as Error).message);
  }
}
