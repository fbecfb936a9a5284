import { createEditor } from '../editor/editor.ts';
import { modeFor } from '../editor/python.ts';
import { element } from '../shell/dom.ts';
import { canUndoReset, noteReset, undoReset, undoResetButton } from '../shell/resets.ts';
import { canSave, hasUnsavedWork } from '../shell/storage.ts';
import { SYNTAX_NAMES } from '../shell/syntax.ts';
import { button } from '../shell/widgets.ts';
import { noteAttempt } from './attempts.ts';
import { isStarter, say } from './catalog.ts';
import { illustrate, mark, preparePython } from './checker.ts';
import type { Marking } from './jobs.ts';
import { pythonProgress } from './python-progress.ts';
import { resultPanel } from './result.ts';
import type { Sitting } from './sitting.ts';
import { watchWork } from './students.ts';
import { text } from './text.ts';
import { storageWarning } from './work-files.ts';

/** The latest result, which a change of language shows again. `subject` names its student, exercise and syntax. */
let latest: { subject: string; source: string; marking: Marking } | undefined;

/** The editor, its buttons and the result. `ready` tells whether the language could be started. */
export function answerPane({ work, entry, syntax, sheet, assignment, signal }: Sitting, onChecked: () => void) {
  const { id } = entry;
  const subject = [work.prefix, id, syntax, entry.module].join(' ');
  const savedSource = (): string => work.answer(id, syntax) ?? say(sheet.starter);
  const editor = createEditor({
    ...modeFor(syntax),
    value: savedSource(),
    label: text().answer,
    onChange: save,
    onRun: check,
  });
  const result = resultPanel(editor.goToLine, syntax);
  const warning = storageWarning(work);
  const progress = pythonProgress();
  const savedNote = element('span', { class: 'note' });
  // The editor holds only the lines that are in view, so paper gets a copy.
  const printed = element('pre', { class: 'printed-answer' });
  const resets = work.resetsOf(id, syntax);
  const resetButton = button(text().reset, reset, { class: 'button quiet' });
  const undoButton = undoResetButton(() => replace(undoReset(resets, work.answer(id, syntax))));
  let running = new AbortController();
  let checkedSource: string | undefined;

  function savedMessage(): string {
    const toMark = work.latestAnswer(id)?.syntax;
    if (!toMark || !warning.hidden) return '';
    if (toMark === syntax) return text().saved;
    return (work.answer(id, syntax) === undefined ? text().otherKept : text().otherCounts)(SYNTAX_NAMES[toMark]);
  }

  function refresh(): void {
    const isAnswered = work.answer(id, syntax) !== undefined;
    if (isAnswered || hasUnsavedWork()) warning.hidden = !hasUnsavedWork();
    savedNote.textContent = savedMessage();
    resetButton.disabled = !isAnswered;
    undoButton.hidden = !canUndoReset(resets);
    printed.textContent = editor.getValue();
    result.setStale(checkedSource !== undefined && checkedSource !== editor.getValue());
  }

  function save(source: string): void {
    work.saveAnswer(id, syntax, isStarter(entry, source) ? undefined : source);
    if (assignment) work.follow(assignment);
    refresh();
  }

  function replace(source = say(sheet.starter)): void {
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
    const example = verdict === 'pass' && (await illustrate(entry, source, syntax));
    if (example && !superseded.aborted) result.showSuccess(example);
  }

  async function check(): Promise<void> {
    running.abort();
    running = new AbortController();
    const { signal: superseded } = running;
    const source = editor.getValue();
    const answer = { id, syntax, source };
    save(source);
    result.showRunning();
    editor.clearError();
    try {
      // A check that came sooner would start a second Python beside the first.
      await ready;
      const options = { syntax, signal: superseded, onProgress: progress.onProgress };
      const marking = await mark(entry, source, options).finally(progress.end);
      latest = { subject, source, marking };
      work.saveVerdict(entry, answer, marking.grade.verdict);
      noteAttempt(work, entry, answer, marking.grade);
      if (superseded.aborted) return;
      show(source, marking);
      onChecked();
      // On a tablet it may be below the window.
      result.element.scrollIntoView({ block: 'nearest' });
    } catch (error) {
      if (!superseded.aborted) result.showBreakdown((error as Error).message);
    }
  }

  /** A failure is told by the first check, which tries again. */
  async function startLanguage(): Promise<boolean> {
    if (syntax !== 'python') return true;
    const { onProgress } = progress;
    // A teacher's module has workers of its own.
    const start = entry.module === undefined ? preparePython(onProgress) : mark(entry, '', { syntax, onProgress });
    const [{ status }] = await Promise.allSettled([start]);
    progress.end();
    return status === 'fulfilled';
  }

  function followOtherTabs(): void {
    editor.setValue(savedSource());
    refresh();
    onChecked();
  }

  const ready = startLanguage();
  watchWork(work, followOtherTabs, signal);
  signal.addEventListener('abort', () => {
    running.abort();
    editor.destroy();
  });
  warning.hidden = canSave();
  refresh();
  if (latest?.subject === subject && latest.source === savedSource()) show(latest.source, latest.marking);

  const toolbar = element(
    'div',
    { class: 'row toolbar' },
    button(text().check, check, { class: 'button primary', 'aria-keyshortcuts': 'Control+Enter' }),
    element('span', { class: 'note shortcut' }, text().shortcut),
    savedNote,
    undoButton,
    resetButton,
    button(text().print, () => print(), { class: 'button quiet' }),
  );
  const parts = [warning, editor.element, toolbar, progress.element, result.element, printed];
  return { element: element('div', { class: 'answer-pane' }, ...parts), ready };
}
