import { type Child, element } from './dom.ts';
import { text } from './text.ts';
import { button } from './widgets.ts';
import './dialog.css';

/** Shows a dialog until it is closed, and gives the value that it was closed with. */
export function showDialog(dialog: HTMLDialogElement): Promise<string> {
  // It takes the colours of the page that it covers.
  if (document.querySelector('main > .dark')) dialog.classList.add('dark');
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

/** Asks a question, and gives the key of the button chosen. Cancel, which has the focus, and Escape give undefined. */
export async function ask<Choice extends string>(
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
  return ((await showDialog(dialog)) as Choice) || undefined;
}
