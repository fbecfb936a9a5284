import { element } from '../shell/dom.ts';

/** A drop-down list after its label. */
export function choice(name: string, options: { id: string; name: string }[], chosen: (id: string) => void) {
  const select = element(
    'select',
    { class: 'field', 'aria-label': name, onchange: () => chosen(select.value) },
    ...options.map((option) => element('option', { value: option.id }, option.name)),
  );
  return { select, label: element('label', { class: 'stepper-choice' }, name, select) };
}
