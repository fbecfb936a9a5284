import { ask } from '../shell/dialog.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { button } from '../shell/widgets.ts';
import type { SavedWork } from './saved-work.ts';
import { changeStudent, isBlank, labelOf, newStudent, students, watchWork } from './students.ts';
import { workText } from './work-text.ts';

export const nameInput = (): HTMLInputElement =>
  element('input', { class: 'field', maxlength: 60, autocomplete: 'off', spellcheck: 'false' });

/** What tells two students of the same name apart. */
export function summaryOf(work: SavedWork): string {
  const time = Number(work.read('worked-at'));
  const when = time > 0 && new Date(time).toLocaleString(language(), { dateStyle: 'medium', timeStyle: 'short' });
  return [workText().answerCount(work.answered.length), when].filter(Boolean).join(' · ');
}

/** Lists the students of this browser, over a field for a new one. Gives the student chosen, if any. */
export async function pickStudent(current: SavedWork): Promise<SavedWork | undefined> {
  const words = workText();
  const name = nameInput();
  let chosen: SavedWork | undefined;

  function choose(work: SavedWork): void {
    chosen = work;
    form.closest('dialog')?.close();
  }

  function nameCurrent(): void {
    if (!form.reportValidity()) return;
    current.write('name', name.value.trim());
    choose(current);
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    if (isBlank(current)) nameCurrent();
    else choose(newStudent(name.value.trim()));
  }

  const items = students().map((work) => {
    const isCurrent = work.prefix === current.prefix;
    const choice = button('', () => choose(work), { 'aria-current': isCurrent && 'true' });
    choice.append(
      element('strong', {}, labelOf(work, words.noName)),
      element('span', { class: 'note' }, summaryOf(work)),
    );
    return element('li', {}, choice);
  });
  const mayClaim = current.name === '' && !isBlank(current);
  Object.assign(name, { required: true, pattern: '.*\\S.*', autofocus: items.length === 0 || mayClaim });
  const form = element(
    'form',
    { class: 'row new-student', onsubmit },
    element('label', {}, items.length > 0 ? words.notListed : words.name, name),
    mayClaim && button(words.claim(current.answered.length), nameCurrent),
    element('button', { class: 'button primary' }, isBlank(current) ? words.start : words.startNew),
  );
  const list = items.length > 0 && element('ul', { class: 'students' }, ...items);
  await ask(words.whoQuestion, [words.whoDetail, list, form], {});
  if (chosen) changeStudent(chosen);
  return chosen;
}

export const changeStudentButton = (work: SavedWork, label = workText().changeStudent): HTMLButtonElement =>
  button(label, () => pickStudent(work), { class: 'button change-student' });

/** Whose work a page shows, and the way to change it. */
export function studentBadge(work: SavedWork, signal: AbortSignal): HTMLElement {
  const words = workText();
  const name = element('strong');
  const change = changeStudentButton(work);

  function refresh(): void {
    name.textContent = labelOf(work, words.noName);
    name.title = name.textContent;
    change.textContent = work.name ? words.changeStudent : words.giveName;
  }

  watchWork(work, refresh, signal);
  refresh();
  return element('div', { class: 'student-badge' }, element('span', {}, `${words.student} `, name), change);
}
