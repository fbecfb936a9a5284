import { WorkFileError } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { addTeacherExercise, catalog, say } from './catalog.ts';
import { describeModule, mark } from './checker.ts';
import { canSave, progress, read, savedWork, saveVerdict, watchWork, write } from './saved-work.ts';
import { downloadWork, openWork, startAfresh, storageWarning } from './work-files.ts';
import { workText } from './work-text.ts';

const MAX_MODULE_BYTES = 1_000_000;

/** A file holds no verdicts, so its answers are marked again, one by one. */
async function markAgain(onMarked: () => void, signal: AbortSignal): Promise<void> {
  for (const entry of catalog()) {
    const source = read(`answer.${entry.id}`);
    if (source === undefined || progress(entry.id) !== 'started') continue;
    const marking = await mark(entry, source, signal).catch(() => undefined);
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
  const name = element('input', { class: 'field', maxlength: 60, autocomplete: 'off', spellcheck: 'false' });
  name.addEventListener('input', () => write('name', name.value));

  function refresh(): void {
    name.value = read('name') ?? '';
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

  function download(): void {
    if (name.value.trim()) tell(words.downloaded(downloadWork(), Object.keys(savedWork().answers).length));
    else {
      tell(words.nameFirst, true);
      name.focus();
    }
  }

  async function open(file: File): Promise<void> {
    const taken = await openWork(file);
    if (!taken) return;
    tell(words.opened(file.name, taken.length));
    await markAgain(onChange, signal);
  }

  watchWork(refresh, signal);
  refresh();
  return element(
    'aside',
    { class: 'work-panel panel stack' },
    element('h2', {}, words.title),
    warning,
    element('label', {}, words.name, name),
    button(words.download, download, { class: 'button primary' }),
    ...filePicker(words.open, '.json,.txt', open),
    element('p', { class: 'note' }, words.explanation),
    button(words.afresh, async () => (await startAfresh()) && tell(words.erased)),
    ...filePicker(words.addModule, '.js,.mjs,.ts,.mts', async (file) => tell(await addModule(file))),
    message,
  );
}
