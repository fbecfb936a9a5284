import { ask } from '../shell/dialog.ts';
import { element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { button } from '../shell/widgets.ts';
import { attemptsToSolution, DEFAULT_RULES, hintsOpen } from './attempts.ts';
import { paragraphs } from './prose.ts';
import type { Sitting } from './sitting.ts';
import { text } from './text.ts';

/** The hints and the model answer. Call `refresh` after a check, which may have opened some. */
export function helpSection({ work, entry, syntax, sheet, assignment }: Sitting) {
  const { id, hints = [], model } = sheet;
  const rules = assignment ?? DEFAULT_RULES;
  const revealed = element('div', { class: 'hints' });
  const hintButton = button('', revealHint);
  const modelButton = button(text().showModel, revealModel, { class: 'button quiet' });
  const note = element('p', { class: 'note' });
  const row = element('div', { class: 'row' }, hintButton, modelButton, note);
  const root = element('div', { class: 'help' }, revealed, row);
  let count = 0;

  function refresh(): void {
    const open = hintsOpen(work, entry, rules);
    for (; count < Math.min(Number(work.read(`hints.${id}`) ?? 0), hints.length, open); count++) {
      const heading = element('h2', {}, text().hint(count + 1));
      revealed.append(element('div', { class: 'hint', tabindex: -1 }, heading, ...paragraphs(hints[count])));
    }
    hintButton.textContent = text().showHint(count + 1, hints.length);
    hintButton.hidden = count === hints.length || rules.hints === 'never';
    hintButton.disabled = count >= open;
    const left = attemptsToSolution(work, entry, rules);
    modelButton.disabled = left > 0;
    modelButton.hidden ||= rules.solutions === 'never';
    const wait = { always: '', attempts: text().modelAfter(left), pass: text().modelAfterPass, never: text().noModel };
    const hintWait = hintButton.disabled && !hintButton.hidden && text().hintAfterAttempt;
    note.textContent = [hintWait, left > 0 && wait[rules.solutions]].filter(Boolean).join(' ');
  }

  function revealHint(): void {
    work.write(`hints.${id}`, String(count + 1));
    refresh();
    const hint = revealed.lastElementChild as HTMLElement;
    hint.focus({ preventScroll: true });
    hint.scrollIntoView({ block: 'nearest' });
  }

  async function revealModel(): Promise<void> {
    if (work.read(`solution.${id}`) === undefined) {
      if (!(await ask(text().modelQuestion, [text().modelWarning], { show: text().modelConfirm }))) return;
      work.write(`solution.${id}`, 'opened');
    }
    const listing = sourceView(model, text().model, syntax);
    modelButton.hidden = true;
    root.append(element('h2', {}, text().model), listing);
    listing.focus();
  }

  refresh();
  return { element: root, refresh };
}
