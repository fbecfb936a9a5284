import { course } from '../lessons/course.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { button } from '../shell/widgets.ts';
import { outcomeView } from './case-view.ts';
import { type Entry, say } from './catalog.ts';
import { goalOf } from './checker.ts';
import { ask } from './dialog.ts';
import { paragraphs, withCode } from './prose.ts';
import { read, write } from './saved-work.ts';
import { text } from './text.ts';

function helpSection({ id, hints = [], model }: Entry): HTMLElement {
  const revealed = element('div', { class: 'hints' });
  const hintButton = button('', revealHint);
  const modelButton = button(text().showModel, revealModel, { class: 'button quiet' });
  const root = element('div', { class: 'help' }, revealed, element('div', { class: 'row' }, hintButton, modelButton));
  let count = 0;

  function showHints(wanted: number): void {
    for (; count < Math.min(wanted, hints.length); count++) {
      const heading = element('h2', {}, text().hint(count + 1));
      revealed.append(element('div', { class: 'hint', tabindex: -1 }, heading, ...paragraphs(hints[count])));
    }
    hintButton.textContent = text().showHint(count + 1, hints.length);
    hintButton.hidden = count === hints.length;
  }

  function revealHint(): void {
    showHints(count + 1);
    write(`hints.${id}`, String(count));
    const hint = revealed.lastElementChild as HTMLElement;
    hint.focus({ preventScroll: true });
    hint.scrollIntoView({ block: 'nearest' });
  }

  async function revealModel(): Promise<void> {
    const choice = await ask(text().modelQuestion, [text().modelWarning], { show: text().modelConfirm });
    if (!choice) return;
    const listing = sourceView(model, text().model);
    modelButton.hidden = true;
    root.append(element('h2', {}, text().model), listing);
    listing.focus();
  }

  showHints(Number(read(`hints.${id}`) ?? 0));
  return root;
}

/** The statement, a picture of the goal, the lesson to read, the hints and the model answer. */
export function statementPanel(entry: Entry): HTMLElement {
  const goal = element('div', { class: 'goal' });
  goalOf(entry).then((example) => {
    if (example) goal.append(outcomeView(text().goal, example, example.expected));
    else goal.remove();
  });
  const lesson = course.find(({ exercises }) => exercises.includes(entry.id));
  const lessonLink = lesson && element('a', { href: address('lesson', lesson.name) }, ...withCode(say(lesson.title)));
  return element(
    'section',
    { class: 'statement', 'aria-label': text().statement, tabindex: 0 },
    ...paragraphs(entry.statement),
    goal,
    lessonLink && element('p', {}, `${text().lesson} `, lessonLink),
    helpSection(entry),
  );
}
