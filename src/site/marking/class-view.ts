import { clamp } from 'calque';
import { mark } from '../exercises/checker.ts';
import { element } from '../shell/dom.ts';
import { download } from '../shell/download.ts';
import { language } from '../shell/language.ts';
import { button } from '../shell/widgets.ts';
import type { OpenClass } from './desk.ts';
import { exerciseChoice } from './exercise-choice.ts';
import { feedbackPages } from './feedback.ts';
import { findings, skippedFiles } from './findings.ts';
import { marksGrid } from './grid.ts';
import { text } from './text.ts';

/** Enough to keep the workers busy, and so few that a cell that is opened does not wait behind them. */
const AT_ONCE = clamp(navigator.hardwareConcurrency + 1, 3, 8);

function unknownWarning({ book, entries }: OpenClass): HTMLElement | false {
  const named = book.rows.flatMap(({ work }) => [
    ...Object.keys({ ...work?.answers, ...work?.python }),
    ...(work?.assignment?.exercises ?? []),
  ]);
  const unknown = [...new Set(named)].filter((id) => !entries.some((entry) => entry.id === id));
  return unknown.length > 0 && element('p', { class: 'warning' }, text().unknown(unknown.join(', ').slice(0, 200)));
}

/** Marks a class until `closing` is aborted, and shows the results as they come. */
export function classView(open: OpenClass, closing: AbortSignal): HTMLElement {
  const { book } = open;
  const status = element('span', { role: 'status' });
  const bar = element('progress', { 'aria-label': text().marking });
  const trouble = element('p', { class: 'warning', role: 'alert' });
  const [gridPlace, below, paper] = [
    element('div'),
    element('div', { class: 'findings' }),
    element('div', { class: 'paper' }),
  ];
  const save = (): void => download(text().csvName, book.csv(language()), 'text/csv');
  const preparePaper = (): void => paper.replaceChildren(feedbackPages(open));
  const actions = [
    button(text().downloadCsv, save, { class: 'button primary' }),
    button(text().print, () => {
      preparePaper();
      print();
    }),
  ];
  let run = new AbortController();

  function showState(words: string, state: 'marking' | 'done' | 'stopped'): void {
    if (status.textContent !== words) status.textContent = words;
    bar.hidden = state !== 'marking';
    trouble.hidden = state !== 'stopped';
    // An answer that is not marked yet would count as a failure.
    for (const action of actions) action.disabled = state !== 'done';
  }

  async function markAll(): Promise<void> {
    run.abort();
    run = new AbortController();
    const { signal } = run;
    const grid = marksGrid(open);
    gridPlace.replaceChildren(grid.element);
    below.replaceChildren();
    paper.replaceChildren();
    const showProgress = (words: string, share: number): void => {
      if (signal.aborted) return;
      showState(words, 'marking');
      bar.value = share;
    };
    showProgress(text().marking, 0);
    const onProgress = (share: number): void => showProgress(text().loadingPython, share);
    try {
      await book.mark(async (entry, source, syntax) => (await mark(entry, source, { syntax, onProgress })).grade, {
        atOnce: AT_ONCE,
        signal,
        onMarked(row, id, share) {
          grid.update(row, id);
          showProgress(text().marking, share);
        },
      });
      if (signal.aborted) return;
      const failed = book.rows.filter(({ problem }) => problem).length;
      showState(text().done(book.rows.length - failed, failed), 'done');
      below.replaceChildren(...findings(open));
    } catch (error) {
      if (signal.aborted) return;
      run.abort();
      trouble.replaceChildren(element('span', {}, (error as Error).message), button(text().retry, markAll));
      showState(text().breakdown, 'stopped');
    }
  }

  closing.addEventListener('abort', () => run.abort());
  // The browser's own Print gives the same pages as the button.
  addEventListener('beforeprint', () => actions[0].disabled || paper.hasChildNodes() || preparePaper(), {
    signal: closing,
  });
  markAll();
  return element(
    'div',
    { class: 'class-view stack' },
    element('div', { class: 'row' }, ...actions, status, bar),
    trouble,
    unknownWarning(open),
    exerciseChoice(open, markAll),
    gridPlace,
    skippedFiles(book, false),
    below,
    paper,
  );
}
