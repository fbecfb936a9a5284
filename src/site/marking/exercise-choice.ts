import { say } from '../exercises/catalog.ts';
import { element } from '../shell/dom.ts';
import { button, checkbox } from '../shell/widgets.ts';
import type { OpenClass } from './desk.ts';
import { text } from './text.ts';

/** Lets the teacher choose which exercises count in the mark. */
export function exerciseChoice({ book, entries }: OpenClass, onChange: () => void): HTMLElement {
  const all = entries.map(({ id }) => id);
  const attempted = all.filter((id) => book.rows.some(({ answers }) => answers.has(id)));
  const summary = element('summary');
  const toggle = (id: string, isCounted: boolean): void =>
    count(all.filter((each) => (each === id ? isCounted : book.counted.includes(each))));
  const chips = entries.map(({ id, title }) =>
    checkbox(say(title).replaceAll('`', ''), false, (isCounted) => toggle(id, isCounted), 'chip'),
  );
  const onlyAttempted = button(text().countAttempted(attempted.length), () => count(attempted));

  function refresh(): void {
    summary.textContent = text().counted(book.counted.length, all.length);
    onlyAttempted.hidden = attempted.length === 0 || book.counted.every((id) => attempted.includes(id));
    for (const [at, chip] of chips.entries())
      (chip.control as HTMLInputElement).checked = book.counted.includes(all[at]);
  }

  function count(ids: string[]): void {
    book.counted = ids;
    refresh();
    onChange();
  }

  refresh();
  const choices = element(
    'div',
    { class: 'row' },
    ...chips,
    button(text().countAll, () => count(all)),
  );
  return element('div', { class: 'exercise-choice' }, element('details', {}, summary, choices), onlyAttempted);
}
