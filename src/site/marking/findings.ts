// What is shown under the grid once the class is marked.
import type { Markbook } from 'calque/classroom';
import { type Entry, say } from '../exercises/catalog.ts';
import { withCode } from '../exercises/prose.ts';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { lookalikesLine, showAnswer } from './answer-view.ts';
import { countedEntries, nameOf, type OpenClass } from './desk.ts';
import { text } from './text.ts';

const MISTAKES_SHOWN = 3;

function mistakesIn(book: Markbook, entry: Entry): HTMLElement[] {
  const mistakes = book.mistakes(entry.id).slice(0, MISTAKES_SHOWN);
  if (mistakes.length === 0) return [];
  const verdicts = book.rows.flatMap(({ answers }) => answers.get(entry.id)?.grade?.verdict ?? []);
  const tally = text().tally(verdicts.filter((verdict) => verdict === 'pass').length, verdicts.length);
  const items = mistakes.map(({ message, rows }) => {
    const names = rows.map((row) => button(nameOf(row), () => showAnswer(book, row, entry), { class: 'name-link' }));
    return element(
      'li',
      {},
      element('strong', {}, text().students(rows.length)),
      element('div', {}, element('p', {}, ...withCode(message)), ...names),
    );
  });
  return [
    element('h3', {}, ...withCode(entry.title), ' ', element('span', { class: 'note' }, tally)),
    element('ul', { class: 'mistakes' }, ...items),
  ];
}

function panel(title: string, content: HTMLElement[], ifEmpty: string): HTMLElement {
  const body = content.length > 0 ? content : [element('p', { class: 'note' }, ifEmpty)];
  return element('section', { class: 'panel' }, element('h2', {}, title), ...body);
}

export function findings(open: OpenClass): HTMLElement[] {
  const { book } = open;
  const entries = countedEntries(open);
  const lookalikes = entries.flatMap(({ id, title }) => {
    const lines = book.lookalikes
      .filter(({ exercise }) => exercise.id === id)
      .map((each) => element('p', { class: 'lookalikes' }, ...lookalikesLine(each)));
    return lines.length > 0 ? [element('h3', {}, ...withCode(title)), ...lines] : [];
  });
  if (lookalikes.length > 0) lookalikes.unshift(element('p', { class: 'note' }, text().alikeDetail));
  const mistakes = entries.flatMap((entry) => mistakesIn(book, entry));
  return [panel(text().mistakes, mistakes, text().noMistakes), panel(text().alike, lookalikes, text().noneAlike)];
}

/** The files that are not students' work. */
export function skippedFiles({ skipped }: Markbook, isOpen: boolean): HTMLElement | false {
  const items = skipped.map(({ file, problem }) => element('li', {}, text().about(file, say(problem))));
  const summary = element('summary', {}, text().skipped(items.length));
  return (
    items.length > 0 && element('details', { class: 'skipped', open: isOpen }, summary, element('ul', {}, ...items))
  );
}
