import { element } from '../shell/dom.ts';
import { text } from './text.ts';

/** A bar that shows only while Python is being fetched. */
export function pythonProgress() {
  const bar = element('progress', { 'aria-label': text().fetchingPython });
  const words = element('span');
  const root = element('p', { class: 'note python-progress', hidden: true }, bar, words);
  return {
    element: root,
    onProgress(share: number): void {
      root.hidden = false;
      bar.value = share;
      words.textContent = share < 1 ? `${text().fetchingPython} ${text().percent(share)}` : text().startingPython;
    },
    end(): void {
      root.hidden = true;
    },
  };
}
