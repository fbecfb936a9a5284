import { type Child, element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { text } from './text.ts';
import './shared.css';

/** Asks a question, and gives the key of the button chosen. Cancel, which has the focus, and Escape give undefined. */
export function ask<Choice extends string>(
  question: string,
  body: Child[],
  choices: Record<Choice, string>,
): Promise<Choice | undefined> {
  const buttons = Object.entries<string>(choices).map(([choice, label]) =>
    button(label, () => dialog.close(choice), { class: 'button primary' }),
  );
  const dialog = element(
    'dialog',
    { class: 'work-dialog panel', 'aria-label': question },
    element('h2', {}, question),
    ...body.map((child) => (typeof child === 'string' ? element('p', {}, child) : child)),
    element(
      'footer',
      { class: 'row' },
      button(text().cancel, () => dialog.close(), { autofocus: true }),
      ...buttons,
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve((dialog.returnValue as Choice) || undefined);
    });
  });
}
