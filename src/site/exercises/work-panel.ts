import { WorkFileError } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { canSave } from '../shell/storage.ts';
import { button } from '../shell/widgets.ts';
import { addTeacherExercise, catalog, say } from './catalog.ts';
import { describeModule, mark } from './checker.ts';
import { NameField } from './name-field.ts';
import { progress, read, savedWork, saveVerdict, watchWork } from './saved-work.ts';
import { downloadWork, openWork, startAfresh, storageWarning } from './work-files.ts';
import { workText } from './work-text.ts';

const MAX_MODULE_BYTES = 1_000_000;

/** A file holds no verdicts, so its answers are marked again, one by one. */
async function markAgain(onMarked: () => void, signal: AbortSignal): Promise<void> {
  for (const entry of catalog()) {
    const source = read(`answer.${entry.id}`);
    if (source === undefined || progress(entry.id) !== 'started') continue;
    const marking = await mark(entry, source, { signal: signal }).catch(() => undefined);
    if (!marking || source !== read(`answer.${entry.id}`)) continue;
    saveVerdict(entry.id, source, marking.grade.verdict);
    onMarked();
  }
}

async function addModule(file: File): Promise<string> {
  if (file.size > MAX_MODULE_BYTES) throw new Error(workText().moduleTooLarge);
  const entry = await describeModule(await file.text());
  const isKept = addTeacherExercise(entry);
  return (isKept ? workText().moduleAdded : workText().moduleNotKept)(say(entry.title));
}

/** The student's name, and what can be done with the work as a whole. `onChange` follows any change to the list. */
export function workPanel(onChange: () => void, signal: AbortSignal): HTMLElement {
  const words = workText();
  const message = element('p', { class: 'work-message', role: 'status' });
  const warning = storageWarning();
  const name = new NameField();
  const downloadButton = button(words.download, download, { class: 'button primary' });

  function refresh(): void {
    name.refresh();
    warning.hidden = canSave();
    onChange();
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

  /** Whether the answers that were here are still there, under the name in the field. */
  async function settleName(): Promise<boolean> {
    const choice = await name.settle();
    if (choice === 'erase') tell(words.othersErased);
    return choice === 'mine';
  }

  async function download(): Promise<void> {
    if (!(await settleName())) return;
    if (read('name')?.trim()) tell(words.downloaded(downloadWork(), Object.keys(savedWork().answers).length));
    else {
      tell(words.nameFirst, true);
      name.input.focus();
    }
  }

  async function open(file: File): Promise<void> {
    await settleName();
    const taken = await openWork(file);
    if (!taken) return;
    tell(words.opened(file.name, taken.length));
    await markAgain(onChange, signal);
  }

  // Download asks for itself: a question on the way to it would swallow the click.
  const naming: (EventTarget | null)[] = [name.input, downloadButton];
  for (const control of [name.input, downloadButton] as HTMLElement[]) {
    control.addEventListener('blur', ({ relatedTarget }) => {
      // The active element stays the same when it is the whole window that loses the focus.
      if (!signal.aborted && !naming.includes(relatedTarget ?? document.activeElement)) settleName();
    });
  }
  name.input.addEventListener('keyup', ({ key }) => key === 'Enter' && settleName());
  watchWork(refresh, signal);
  refresh();
  return element(
    'aside',
    { class: 'work-panel panel stack' },
    element('h2', {}, words.title),
    warning,
    element('label', {}, words.name, name.input),
    downloadButton,
    ...filePicker(words.open, '.json,.txt', open),
    element('p', { class: 'note' }, words.explanation),
    button(words.afresh, async () => (await startAfresh()) && tell(words.erased)),
    ...filePicker(words.addModule, '.js,.mjs,.ts,.mts', async (file) => tell(await addModule(file))),
    message,
  );
}
