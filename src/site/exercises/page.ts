import { createEditor } from '../editor/editor.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { PageContext } from '../shell/page.ts';
import { canUndoReset, noteReset, undoReset, undoResetButton } from '../shell/resets.ts';
import { canSave, hasUnsavedWork } from '../shell/storage.ts';
import { button } from '../shell/widgets.ts';
import { catalog, type Entry, isStarter, say } from './catalog.ts';
import { illustrate, mark } from './checker.ts';
import type { Marking } from './jobs.ts';
import { withCode } from './prose.ts';
import { resultPanel } from './result.ts';
import { read, resetsOf, saveVerdict, watchWork, write } from './saved-work.ts';
import { statementPanel } from './statement.ts';
import { text } from './text.ts';
import { storageWarning } from './work-files.ts';
import './exercise.css';
import './result.css';

/** The latest result, which a change of language shows again. */
let latest: { id: string; source: string; marking: Marking } | undefined;

function heading(entries: Entry[], index: number): HTMLElement {
  const link = (entry: Entry | undefined, rel: string, label: string): HTMLElement | undefined =>
    entry &&
    element('a', { class: 'button', rel, href: address('exercise', entry.id), title: say(entry.title) }, label);
  return element(
    'header',
    {},
    element('h1', {}, ...withCode(entries[index].title)),
    element(
      'nav',
      { class: 'row', 'aria-label': text().title },
      element('a', { href: address('exercises'), title: text().all }, text().number(index + 1, entries.length)),
      link(entries[index - 1], 'prev', text().previous),
      link(entries[index + 1], 'next', text().next),
    ),
  );
}

function answerPane(entry: Entry, signal: AbortSignal): HTMLElement {
  const { id } = entry;
  const savedSource = (): string => read(`answer.${id}`) ?? say(entry.starter);
  const editor = createEditor({ value: savedSource(), label: text().answer, onChange: save, onRun: check });
  const result = resultPanel(editor.goToLine);
  const warning = storageWarning();
  const savedNote = element('span', { class: 'note' });
  const resets = resetsOf(id);
  const resetButton = button(text().reset, reset, { class: 'button quiet' });
  const undoButton = undoResetButton(() => replace(undoReset(resets, read(`answer.${id}`))));
  let running = new AbortController();
  let checkedSource: string | undefined;

  function refresh(): void {
    const isAnswered = read(`answer.${id}`) !== undefined;
    if (isAnswered || hasUnsavedWork()) warning.hidden = !hasUnsavedWork();
    savedNote.textContent = isAnswered && warning.hidden ? text().saved : '';
    resetButton.disabled = !isAnswered;
    undoButton.hidden = !canUndoReset(resets);
    result.setStale(checkedSource !== undefined && checkedSource !== editor.getValue());
  }

  function save(source: string): void {
    write(`answer.${id}`, isStarter(entry, source) ? undefined : source);
    refresh();
  }

  function replace(source = say(entry.starter)): void {
    editor.setValue(source);
    save(source);
    // The button that was pressed may be gone, and the keyboard's place with it.
    (undoButton.hidden ? resetButton : undoButton).focus();
  }

  function reset(): void {
    noteReset(resets, editor.getValue());
    replace();
  }

  async function show(source: string, marking: Marking): Promise<void> {
    const { verdict, error } = marking.grade;
    const { signal: superseded } = running;
    checkedSource = source;
    result.showMarking(marking);
    if (error?.line && source === editor.getValue())
      editor.markError(error.line, say(error.message).replaceAll('`', ''));
    refresh();
    const example = verdict === 'pass' && (await illustrate(entry, source));
    if (example && !superseded.aborted) result.showSuccess(example);
  }

  async function check(): Promise<void> {
    running.abort();
    running = new AbortController();
    const { signal: superseded } = running;
    const source = editor.getValue();
    result.showRunning();
    editor.clearError();
    try {
      const marking = await mark(entry, source, { signal: superseded });
      latest = { id, source, marking };
      if (source === read(`answer.${id}`)) saveVerdict(id, source, marking.grade.verdict);
      if (superseded.aborted) return;
      show(source, marking);
      // On a tablet it may be below the window.
      result.element.scrollIntoView({ block: 'nearest' });
    } catch (error) {
      if (!superseded.aborted) result.showBreakdown((error as Error).message);
    }
  }

  watchWork(() => {
    editor.setValue(savedSource());
    refresh();
  }, signal);
  signal.addEventListener('abort', () => {
    running.abort();
    editor.destroy();
  });
  warning.hidden = canSave();
  refresh();
  if (latest?.id === id && latest.source === savedSource()) show(latest.source, latest.marking);

  const toolbar = element(
    'div',
    { class: 'row toolbar' },
    button(text().check, check, { class: 'button primary', 'aria-keyshortcuts': 'Control+Enter' }),
    element('span', { class: 'note shortcut' }, text().shortcut),
    savedNote,
    undoButton,
    resetButton,
  );
  return element('div', { class: 'answer-pane' }, warning, editor.element, toolbar, result.element);
}

/** `#exercise/ID`. */
export default function exercisePage({ root, args, signal }: PageContext): undefined {
  const entries = catalog();
  const index = entries.findIndex(({ id }) => id === args[0]);
  if (index < 0) {
    const notice = notFoundNotice();
    notice.append(
      element('p', {}, `${text().unknownExercise} `, element('a', { href: address('exercises') }, text().all)),
    );
    root.append(notice);
    return undefined;
  }
  const entry = entries[index];
  document.title = `${say(entry.title)} · Calque`;
  root.append(
    element('div', { class: 'exercise' }, heading(entries, index), statementPanel(entry), answerPane(entry, signal)),
  );
  return undefined;
}
