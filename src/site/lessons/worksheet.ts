// What a lesson gains on paper. worksheet.css takes away the rest.
import { element } from '../shell/dom.ts';
import { text } from './text.ts';
import './worksheet.css';

export function nameAndDate(): HTMLElement {
  const blanks = text().blanks.map((name) => element('span', {}, name));
  return element('div', { class: 'worksheet-blanks print-only' }, ...blanks);
}

export function writingRoom(lineCount: number): HTMLElement {
  const lines = Array.from({ length: lineCount }, () => element('div'));
  return element('div', { class: 'worksheet-lines print-only' }, ...lines);
}

/** Opens the derivations while the page is printed, which not every browser lets a style sheet do. */
export function unfoldToPrint(lesson: HTMLElement, signal: AbortSignal): void {
  const unfold = (): void => {
    for (const folded of lesson.querySelectorAll('.lesson-derivation:not([open])')) {
      folded.setAttribute('open', '');
      addEventListener('afterprint', () => folded.removeAttribute('open'), { once: true });
    }
  };
  addEventListener('beforeprint', unfold, { signal });
}
