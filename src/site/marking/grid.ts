import type { Markbook, MarkbookAnswer, MarkbookRow } from 'calque/classroom';
import { type Entry, say } from '../exercises/catalog.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { figure } from '../shell/typography.ts';
import { showAnswer } from './answer-view.ts';
import { countedEntries, nameOf, type OpenClass, problemOf, rowsByName } from './desk.ts';
import { text } from './text.ts';
import './grid.css';

/** With more columns than this, their titles stand upright. */
const WIDE_COLUMNS = 7;

export interface MarksGrid {
  element: HTMLElement;
  /** Shows an answer's new grade. */
  update(row: MarkbookRow, id: string): void;
}

const plainTitle = ({ title }: Entry): string => say(title).replaceAll('`', '');

function stateOf(answer: MarkbookAnswer | undefined): { sign: string; words: string } {
  if (!answer) return { sign: '', words: text().notAttempted };
  if (!answer.grade) return { sign: '·', words: text().waiting };
  const { verdict, passed, total } = answer.grade;
  if (verdict === 'pass') return { sign: '✓', words: text().passed };
  return { sign: String(Math.min(99, Math.round((100 * passed) / total))), words: text().cases(passed, total) };
}

function fillCell(cell: HTMLElement, book: Markbook, row: MarkbookRow, entry: Entry): void {
  const answer = row.answers.get(entry.id);
  const { sign, words } = stateOf(answer);
  const isOpened = row.work?.solutionsOpened?.includes(entry.id) ?? false;
  const isAlike = book.lookalikes.some(
    ({ exercise, answers }) => exercise.id === entry.id && answers.some((each) => each.row === row),
  );
  const state = [words, isOpened && text().opened, isAlike && text().alike].filter(Boolean).join('. ');
  cell.title = text().cell(nameOf(row), plainTitle(entry), state);
  cell.classList.toggle('opened', isOpened);
  cell.classList.toggle('alike', isAlike);
  if (answer?.grade) cell.dataset.result = answer.grade.verdict;
  if (!answer) return;
  // The same button stays, and so does the focus.
  const opener =
    cell.querySelector('button') ?? element('button', { type: 'button', onclick: () => showAnswer(book, row, entry) });
  opener.textContent = sign;
  opener.setAttribute('aria-label', cell.title);
  if (!opener.parentNode) cell.append(opener);
}

function heading(row: MarkbookRow): HTMLElement {
  const beside = row.name.trim() && row.folder;
  return element(
    'th',
    { scope: 'row', title: row.file, translate: 'no' },
    element('bdi', {}, nameOf(row)),
    beside && ' ',
    beside && element('bdi', { class: 'folder', title: text().folder }, beside),
  );
}

function legend(): HTMLElement {
  const item = (attributes: object, sign: string, words: string): HTMLElement =>
    element('span', {}, element('span', { ...attributes, 'aria-hidden': 'true' }, sign), words);
  return element(
    'p',
    { class: 'marks-legend note' },
    item({ class: 'mark-cell', 'data-result': 'pass' }, '✓', text().passed),
    item({ class: 'mark-cell', 'data-result': 'fail' }, '40', text().share),
    item({ class: 'mark-cell opened' }, '', text().opened),
    item({ class: 'mark-cell alike' }, '', text().alike),
    element('span', {}, text().openHint),
  );
}

/** The students by the exercises that count. */
export function marksGrid(open: OpenClass): MarksGrid {
  const { book } = open;
  const entries = countedEntries(open);
  const totals = entries.map(() => element('td'));
  const lines = new Map<MarkbookRow, { cells: HTMLElement[]; mark: HTMLElement; notes: HTMLElement }>();

  function showTotal(at: number): void {
    const passes = book.rows.filter(({ answers }) => answers.get(entries[at].id)?.grade?.verdict === 'pass');
    totals[at].textContent = String(passes.length);
  }

  function fill(row: MarkbookRow, columns: number[]): void {
    const line = lines.get(row);
    if (!line) return;
    for (const at of columns) fillCell(line.cells[at], book, row, entries[at]);
    line.mark.textContent = figure(book.score(row, language()).mark, 1);
    // The command line's option is of no use here, and nor is the path of the row's own folder.
    const ownPath = row.file.replace(/[^/]*$/, '');
    const notes = book
      .notes(row, language())
      .map((note) => note.replace(/ \(\w+ --exercise\)/, '').replace(ownPath, ''));
    line.notes.textContent = notes.join(' ');
  }

  function tableRow(row: MarkbookRow): HTMLElement {
    const attributes = { 'data-student': nameOf(row) };
    if (row.problem) {
      const problem = problemOf(row);
      const cell = element('td', { colspan: entries.length + 1, class: 'problem' }, problem);
      return element('tr', attributes, heading(row), cell);
    }
    const cells = entries.map(({ id }) => element('td', { class: 'mark-cell', 'data-exercise': id }));
    const [mark, notes] = [element('td', { class: 'total' }), element('small')];
    const name = heading(row);
    name.append(' ', notes);
    lines.set(row, { cells, mark, notes });
    fill(row, [...entries.keys()]);
    return element('tr', attributes, name, mark, ...cells);
  }

  const rows = rowsByName(book);
  const titles = entries.map((entry) =>
    element('th', { scope: 'col', title: plainTitle(entry) }, element('span', {}, plainTitle(entry))),
  );
  const outOf = element('th', { scope: 'col', class: 'total' }, text().mark(book.score(rows[0], language()).outOf));
  const table = element(
    'table',
    { class: entries.length > WIDE_COLUMNS ? 'narrow' : '', 'aria-label': text().grid },
    element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, text().student), outOf, ...titles)),
    element('tbody', {}, ...rows.map(tableRow)),
    element('tfoot', {}, element('tr', {}, element('th', { scope: 'row' }, text().passedBy), element('td'), ...totals)),
  );
  for (const at of entries.keys()) showTotal(at);
  return {
    element: element('div', {}, legend(), element('div', { class: 'marks-grid' }, table)),
    update(row, id) {
      const at = entries.findIndex((entry) => entry.id === id);
      fill(row, [at]);
      showTotal(at);
    },
  };
}
