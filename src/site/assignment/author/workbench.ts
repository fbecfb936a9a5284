import type { Exercise } from 'calque/classroom';
import { addTeacherExercise, say, teacherExercises } from '../../exercises/catalog.ts';
import { withCode } from '../../exercises/prose.ts';
import { pythonProgress } from '../../exercises/python-progress.ts';
import { text as exerciseText } from '../../exercises/text.ts';
import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { assignmentWith, leaveAssignment } from '../open-assignment.ts';
import { buildExercise, type FormProblem, inputsOf, withModule } from './build.ts';
import { type Draft, openDraft, saveDraft } from './drafts.ts';
import { draftForm } from './form.ts';
import { text } from './text.ts';
import { modelError, trialReport } from './trial.ts';

function explain(problem: FormProblem, { call }: Draft): string {
  if (!problem.reason) return text().problems[problem.field];
  return text()[problem.reason](problem.line, inputsOf(call).join(', '));
}

/** Whether students would get another exercise than the form describes. */
function isAhead(draft: Draft): boolean {
  const kept = teacherExercises().find(({ id }) => id === draft.id);
  const exercise = buildExercise(draft);
  return kept !== undefined && ('field' in exercise || withModule(exercise).module !== kept.module);
}

/** A draft's form, over the button that tries it and what came of that. */
export function workbench(draft: Draft, onSaved: () => void, signal: AbortSignal): HTMLElement {
  const form = draftForm(draft, { onChange: save, onRun: tryIt }, signal);
  const progress = pythonProgress();
  const savedNote = element('span', { class: 'note' });
  const warning = element('p', { class: 'warning', role: 'alert', hidden: true }, text().notSaved);
  const status = element('p', { class: 'mistake', role: 'status' });
  const details = element('div', { class: 'stack' });
  const report = element('section', { class: 'result stack', hidden: true }, status, details);
  let running = new AbortController();

  function showState(): void {
    const isSaved = warning.hidden && openDraft(draft.key) !== undefined;
    savedNote.textContent = isAhead(draft) ? text().changed : isSaved ? text().saved : '';
  }

  function save(): void {
    warning.hidden = saveDraft(draft);
    showState();
    onSaved();
  }

  function tell(verdict: 'pass' | 'fail' | undefined, message: string, ...parts: HTMLElement[]): void {
    if (verdict) report.dataset.verdict = verdict;
    else delete report.dataset.verdict;
    report.hidden = false;
    status.replaceChildren(...withCode(message));
    details.replaceChildren(...parts);
    report.scrollIntoView({ block: 'nearest' });
  }

  async function run(exercise: Exercise, superseded: AbortSignal): Promise<void> {
    const options = { signal: superseded, onProgress: progress.onProgress };
    const error = await modelError(exercise, options).finally(progress.end);
    superseded.throwIfAborted();
    if (error) {
      if (error.line) form.model.markError(error.line, say(error.message).replaceAll('`', ''));
      const place = error.line ? ` ${exerciseText().line(error.line)}.` : '';
      tell('fail', `✗ ${text().modelFails}${place} ${say(error.message)}`);
      return;
    }
    addTeacherExercise(withModule(exercise));
    // An assignment that is open would show its own, earlier copy.
    if (assignmentWith(exercise.id)) leaveAssignment();
    draft.id = exercise.id;
    save();
    const parts = await trialReport(exercise, superseded);
    if (!superseded.aborted) tell('pass', `✓ ${text().kept}`, ...parts);
  }

  function tryIt(): void {
    running.abort();
    running = new AbortController();
    const { signal: superseded } = running;
    const exercise = buildExercise(draft);
    form.model.clearError();
    if ('field' in exercise) {
      tell('fail', `✗ ${explain(exercise, draft)}`);
      form.focus(exercise.field);
      return;
    }
    tell(undefined, text().running);
    run(exercise, superseded).catch((error) => superseded.aborted || tell('fail', `✗ ${error.message}`));
  }

  signal.addEventListener('abort', () => running.abort());
  showState();
  return element(
    'div',
    { class: 'stack' },
    warning,
    element('div', { class: 'author-form' }, ...form.columns),
    element('div', { class: 'row' }, button(text().tryIt, tryIt, { class: 'button primary' }), savedNote),
    progress.element,
    report,
  );
}
