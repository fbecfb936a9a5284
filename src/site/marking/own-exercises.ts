import { LINK_PROBLEMS, readAssignment } from '../assignment/link.ts';
import { say } from '../exercises/catalog.ts';
import { describeModule } from '../exercises/checker.ts';
import { element } from '../shell/dom.ts';
import { desk } from './desk.ts';
import { filePicker } from './intake.ts';
import { text } from './text.ts';

const MAX_MODULE_BYTES = 1_000_000;

async function addModules(files: File[]): Promise<string> {
  const news: string[] = [];
  for (const file of files) {
    try {
      if (file.size > MAX_MODULE_BYTES) throw new Error(text().moduleTooLarge);
      const entry = await describeModule(await file.text());
      desk.own.set(entry.id, { ...entry, group: 'teacher' });
      desk.assigned &&= [...new Set([...desk.assigned, entry.id])];
      news.push(text().moduleAdded(say(entry.title)));
    } catch (cause) {
      throw new Error(text().about(file.name, (cause as Error).message), { cause });
    }
  }
  return news.join(' ');
}

async function useLink(link: string): Promise<string> {
  if (!link.includes('assignment/')) throw new Error(text().notALink);
  const assignment = await readAssignment(link);
  if (typeof assignment === 'string') throw new Error(say(LINK_PROBLEMS[assignment]));
  for (const entry of assignment.own) desk.own.set(entry.id, { ...entry, group: 'teacher' });
  desk.assigned = assignment.exercises;
  return text().linkUsed(assignment.title);
}

/** Where a teacher gives their own exercises. `onChange` follows each one that is added. */
export function ownExercises(onChange: () => void): HTMLElement {
  const message = element('p', { class: 'own-message', role: 'status' });
  const link = element('input', { class: 'field', type: 'text', 'aria-label': text().link, placeholder: text().link });

  async function report(job: () => Promise<string>): Promise<void> {
    const before = [desk.assigned, ...desk.own.values()];
    const [outcome] = await Promise.allSettled([job()]);
    message.textContent = outcome.status === 'fulfilled' ? `✓ ${outcome.value}` : `✗ ${outcome.reason.message}`;
    message.classList.toggle('problem', outcome.status === 'rejected');
    if ([desk.assigned, ...desk.own.values()].some((each, at) => each !== before[at])) onChange();
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    report(() => useLink(link.value));
  }

  return element(
    'section',
    { class: 'own-exercises panel' },
    element('h2', {}, text().own),
    element('p', { class: 'note' }, text().ownDetail),
    element(
      'form',
      { class: 'row', onsubmit },
      link,
      element('button', { class: 'button' }, text().useLink),
      ...filePicker(text().addModule, { accept: '.js,.mjs,.ts,.mts' }, (files) => report(() => addModules(files))),
    ),
    message,
  );
}
