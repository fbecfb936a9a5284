import { type Work, WorkFileError } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { canSave } from '../shell/storage.ts';
import { button } from '../shell/widgets.ts';
import { addTeacherExercise, catalog, say } from './catalog.ts';
import { describeModule, mark } from './checker.ts';
import { openWork } from './open-work.ts';
import type { SavedWork } from './saved-work.ts';
import { changeStudentButton, nameInput } from './student-picker.ts';
import { changeStudent, watchWork } from './students.ts';
import { downloadWork, startAfresh, storageWarning } from './work-files.ts';
import { workText } from './work-text.ts';

const MAX_MODULE_BYTES = 1_000_000;

/** Opening a file changes the student, and so the panel. The next panel gives this news. */
let newsOfFile: string | undefined;

/** A file holds no verdicts, so its answers are marked again, one by one. */
async function markAgain(work: SavedWork, onMarked: () => void, signal: AbortSignal): Promise<void> {
  for (const entry of catalog()) {
    const answer = work.latestAnswer(entry.id);
    if (!answer || work.progress(entry) !== 'started') continue;
    const marking = await mark(entry, answer.source, { syntax: answer.syntax, signal }).catch(() => undefined);
    if (!marking) continue;
    work.saveVerdict(entry, answer, marking.grade.verdict);
    onMarked();
  }
}

async function addModule(file: File): Promise<string> {
  if (file.size > MAX_MODULE_BYTES) throw new Error(workText().moduleTooLarge);
  const entry = await describeModule(await file.text());
  const isKept = addTeacherExercise(entry);
  return (isKept ? workText().moduleAdded : workText().moduleNotKept)(say(entry.title));
}

/**
 * The student's name, and what can be done with the work as a whole. `onChange` follows any change to the list.
 * On an assignment's page, the file that is downloaded is for that assignment.
 */
export function workPanel(
  work: SavedWork,
  onChange: () => void,
  signal: AbortSignal,
  assignment?: Work['assignment'],
): HTMLElement {
  const words = workText();
  const message = element('p', { class: 'work-message', role: 'status' });
  const warning = storageWarning(work);
  const name = nameInput();
  const correctButton = button(words.correctName, correctName, { class: 'button quiet' });
  const unnamedNote = element('p', { class: 'note' }, words.unnamedAnswers);

  function refresh(): void {
    if (document.activeElement !== name) {
      name.value = work.read('name') ?? '';
      // So that the next student does not type their name over this one's answers.
      name.readOnly = work.name !== '';
      correctButton.hidden = !name.readOnly;
    }
    unnamedNote.hidden = work.name !== '' || work.answered.length === 0;
    warning.hidden = canSave();
    onChange();
  }

  function correctName(): void {
    name.readOnly = false;
    name.focus();
  }

  function tell(news: string, isProblem = false): void {
    message.textContent = `${isProblem ? '✗' : '✓'} ${news}`;
    message.classList.toggle('problem', isProblem);
    refresh();
  }

  function filePicker(label: string, accept: string, open: (file: File) => Promise<void>): HTMLElement[] {
    const input = element('input', { type: 'file', accept, hidden: true });
    input.addEventListener('change', () => {
      const file = input.files?.[0];
      // So that the same file can be chosen again.
      input.value = '';
      if (!file) return;
      open(file).catch((error) => {
        tell(words.notOpened(file.name, error instanceof WorkFileError ? say(error.wording) : error.message), true);
      });
    });
    return [button(label, () => input.click()), input];
  }

  function download(): void {
    if (assignment) work.follow(assignment);
    if (work.name) tell(words.downloaded(downloadWork(work), work.answered.length));
    else {
      tell(words.nameFirst, true);
      name.focus();
    }
  }

  async function open(file: File): Promise<void> {
    const opened = await openWork(file, work);
    if (!opened) return;
    if (!signal.aborted) newsOfFile = words.opened(file.name, opened.count);
    changeStudent(opened.work);
  }

  name.addEventListener('input', () => work.write('name', name.value));
  watchWork(work, refresh, signal);
  refresh();
  if (newsOfFile) {
    tell(newsOfFile);
    newsOfFile = undefined;
    markAgain(work, onChange, signal);
  }
  return element(
    'aside',
    { class: 'work-panel panel stack' },
    element('h2', {}, words.title),
    warning,
    element('label', {}, words.name, name),
    unnamedNote,
    element('div', { class: 'row' }, changeStudentButton(work), correctButton),
    button(words.download, download, { class: 'button primary' }),
    ...filePicker(words.open, '.json,.txt', open),
    element('p', { class: 'note' }, words.explanation),
    button(words.afresh, async () => (await startAfresh(work)) && tell(words.erased)),
    ...(assignment
      ? []
      : filePicker(words.addModule, '.js,.mjs,.ts,.mts', async (file) => tell(await addModule(file)))),
    message,
  );
}
