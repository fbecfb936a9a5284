import { showDialog } from '../../shell/dialog.ts';
import { element } from '../../shell/dom.ts';
import { text as siteText } from '../../shell/text.ts';
import { button } from '../../shell/widgets.ts';

import './ui.css';

export { ask } from '../../shell/dialog.ts';

/** A line of a form. A number's field takes whole numbers from `min` to `max`; `choices` maps values to their labels. */
export type Field =
  | { label: string; value: string; choices?: Record<string, string>; problem?(value: string): string | undefined }
  | { label: string; value: number; min: number; max: number };

type Answers<Fields> = { [Name in keyof Fields]: Fields[Name] extends { value: number } ? number : string };

function inputFor(field: Field): HTMLInputElement | HTMLSelectElement {
  if ('min' in field) {
    const { value, min, max } = field;
    return element('input', { class: 'field', type: 'number', required: true, value, min, max });
  }
  if (field.choices) {
    const options = Object.entries(field.choices).map(([value, label]) =>
      element('option', { value, selected: value === field.value }, label),
    );
    return element('select', { class: 'field' }, ...options);
  }
  const input = element('input', { class: 'field', value: field.value, spellcheck: 'false', autocapitalize: 'off' });
  const check = (): void => input.setCustomValidity(field.problem?.(input.value.trim()) ?? '');
  input.addEventListener('input', check);
  check();
  return input;
}

/** Asks for a few values. Enter confirms them, and Cancel or Escape gives undefined. */
export async function askFields<Fields extends Record<string, Field>>(
  title: string,
  fields: Fields,
  confirmLabel: string,
): Promise<Answers<Fields> | undefined> {
  const rows = Object.entries(fields).map(([name, field]) => ({ name, field, input: inputFor(field) }));
  const form = element(
    'form',
    { method: 'dialog', class: 'studio-form' },
    ...rows.map(({ field, input }) => element('label', {}, field.label, input)),
    element(
      'footer',
      { class: 'row' },
      button(siteText().cancel, () => dialog.close()),
      element('button', { class: 'button primary', value: 'confirmed' }, confirmLabel),
    ),
  );
  const dialog = element(
    'dialog',
    { class: 'work-dialog panel studio-dialog', 'aria-label': title },
    element('h2', {}, title),
    form,
  );
  const closed = showDialog(dialog);
  const first = rows[0]?.input;
  // As in a file manager, typing replaces a name and leaves its extension.
  if (first instanceof HTMLInputElement && first.type === 'text') {
    first.setSelectionRange(0, first.value.replace(/(?<=.)\.\w+$/, '').length);
  } else if (first instanceof HTMLInputElement) first.select();
  if (!(await closed)) return undefined;
  const answers = rows.map(({ name, field, input }) => [
    name,
    'min' in field ? Number(input.value) : input.value.trim(),
  ]);
  return Object.fromEntries(answers);
}
