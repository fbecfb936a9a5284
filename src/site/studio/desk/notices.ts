import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { icon, icons } from '../ui/icon.ts';
import type { NoticeOptions } from '../workspace.ts';
import { text } from './text.ts';

const MAX_SHOWN = 4;
const LEAST_MS = 5000;
const READING_MS_PER_LETTER = 60;
/** There must be time to notice a mistake, and to reach Undo. */
const WITH_ACTION_MS = 20_000;

/** Short messages over the corner of the studio. */
export class Notices {
  readonly element = element('div', { class: 'studio-notices', 'aria-live': 'polite' });

  add(message: string, { isProblem = false, action }: NoticeOptions = {}): void {
    const remove = (): void => notice.remove();
    const notice = element(
      'div',
      { class: 'studio-notice', role: isProblem ? 'alert' : 'status' },
      element('p', {}, message),
      action &&
        button(action.label, () => {
          remove();
          action.run();
        }),
      element(
        'button',
        { type: 'button', class: 'tool', 'aria-label': text().close, onclick: remove },
        icon(icons.close),
      ),
    );
    const others = [...this.element.children];
    // Each action stays, since two deletions of one name are undone apart.
    if (!action) others.find((other) => other.textContent === message)?.remove();
    if (this.element.children.length >= MAX_SHOWN) others[0].remove();
    this.element.append(notice);
    if (!isProblem) setTimeout(remove, action ? WITH_ACTION_MS : LEAST_MS + message.length * READING_MS_PER_LETTER);
  }
}
