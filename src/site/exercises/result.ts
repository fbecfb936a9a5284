import type { AnswerError, FailedCase, Syntax } from 'calque/classroom';
import { type Child, element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { failureView, outcomeView } from './case-view.ts';
import type { Marking } from './jobs.ts';
import { withCode } from './prose.ts';
import { text } from './text.ts';

export interface ResultPanel {
  /** Other programs read its `data-verdict`. */
  element: HTMLElement;
  showRunning(): void;
  showMarking(marking: Marking): void;
  /** Adds what a right answer draws. */
  showSuccess(example: FailedCase): void;
  /** The marking could not take place. */
  showBreakdown(message: string): void;
  /** Says that the verdict is about an earlier version of the code. */
  setStale(stale: boolean): void;
}

function outputView(lines: string[]): HTMLElement {
  const summary = element('summary', {}, text().output);
  return element('details', { open: true }, summary, element('pre', { tabindex: 0 }, lines.join('\n')));
}

/** Where the verdict appears. `onLine` is asked to show a line of the answer. */
export function resultPanel(onLine: (line: number) => void, syntax?: Syntax): ResultPanel {
  const summary = element('div', { role: 'status' }, element('p', { class: 'note' }, text().notYetRun));
  const staleNote = element('span', { class: 'note', hidden: true }, text().stale);
  const details = element('div');
  const root = element('section', { class: 'result', 'aria-label': text().result, tabindex: 0 }, summary, details);

  function show(verdict: string | undefined, lines: Child[], ...rest: Child[]): void {
    if (verdict) root.dataset.verdict = verdict;
    else delete root.dataset.verdict;
    staleNote.hidden = true;
    summary.replaceChildren(element('div', {}, ...lines));
    details.replaceChildren(element('div', {}, ...rest));
    root.scrollTop = 0;
  }

  function headline(sign: string, words: string, score = ''): HTMLElement {
    const strong = element('strong', {}, element('span', { 'aria-hidden': 'true' }, `${sign} `), words);
    return element('p', { class: 'headline' }, strong, ' ', element('span', {}, score), ' ', staleNote);
  }

  function errorLine({ message, line }: AnswerError): HTMLElement {
    const link = line !== undefined && button(text().line(line), () => onLine(line), { class: 'button line-link' });
    return element('p', { class: 'mistake' }, link, ' ', ...withCode(message));
  }

  return {
    element: root,
    showRunning() {
      // The editor above keeps its size while the panel is empty.
      root.style.minHeight = `${root.offsetHeight}px`;
      show(undefined, [element('p', { class: 'headline' }, text().running)]);
    },
    showMarking({ grade: { verdict, passed, total, failure, mistake, error, output }, grid }) {
      root.style.minHeight = '';
      const score = verdict === 'pass' || failure ? text().score(passed, total) : '';
      show(
        verdict,
        [
          verdict === 'pass' ? headline('✓', text().passed, score) : headline('✗', text().failed, score),
          error && errorLine(error),
          mistake && element('p', { class: 'mistake' }, ...withCode(mistake)),
        ],
        failure && failureView(failure, grid, syntax),
        output.length > 0 && outputView(output),
      );
    },
    showSuccess: (example) => details.prepend(outcomeView(text().yourWork, example, example.yours, syntax)),
    showBreakdown(message) {
      root.style.minHeight = '';
      show('fail', [headline('✗', text().breakdown), element('p', { class: 'mistake' }, message)]);
    },
    setStale(stale) {
      staleNote.hidden = !stale;
    },
  };
}
