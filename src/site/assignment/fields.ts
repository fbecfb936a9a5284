import { withCode } from '../exercises/prose.ts';
import { type Child, element } from '../shell/dom.ts';

/** A control under its label, over a line of help in which `backquotes` mark code. */
export function labeled(label: string, control: HTMLElement, help?: string): HTMLElement {
  // A label would take a code editor's clicks for itself.
  const tag = control.classList.contains('editor') ? 'div' : 'label';
  const note: Child = help !== undefined && element('p', { class: 'note' }, ...withCode(help));
  return element('div', { class: 'labeled' }, element(tag, {}, element('span', {}, label), control), note);
}

/** A list to choose from, with the label of each value. */
export function choice<Value extends string>(
  labels: Record<Value, string>,
  chosen: Value,
  onChoice: (value: Value) => void,
): HTMLSelectElement {
  const options = Object.entries<string>(labels).map(([value, label]) =>
    element('option', { value, selected: value === chosen }, label),
  );
  const select = element('select', { class: 'field', onchange: () => onChoice(select.value as Value) }, ...options);
  return select;
}
