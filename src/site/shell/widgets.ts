import { type Attributes, type Child, element } from './dom.ts';

export function button(label: string, onclick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  return element('button', { type: 'button', class: 'button', onclick, ...attributes }, label);
}

/** A tick box. With the class `chip`, it looks like a small button that stays down. */
export function checkbox(
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
  className: 'checkbox' | 'chip' = 'checkbox',
): HTMLLabelElement {
  const input = element('input', { type: 'checkbox', checked, onchange: () => onChange(input.checked) });
  return element('label', { class: className }, input, label);
}

export interface SliderOptions {
  label: string;
  min: number;
  max: number;
  step: number;
  value: number;
  /** The value as people read it, with its unit. */
  format: (value: number) => string;
  onInput: (value: number) => void;
}

export interface Slider {
  element: HTMLElement;
  /** Shows a value that changed by other means. It does not call `onInput`. */
  show(value: number): void;
}

/** A range input under its label and its current value. */
export function slider({ label, min, max, step, value, format, onInput }: SliderOptions): Slider {
  // Screen readers get the value from the input itself.
  const readout = element('span', { class: 'readout', 'aria-hidden': 'true' });
  const input = element('input', { type: 'range', min, max, step, 'aria-label': label });
  const show = (shown: number): void => {
    input.valueAsNumber = shown;
    readout.textContent = format(shown);
    input.setAttribute('aria-valuetext', format(shown));
  };
  input.addEventListener('input', () => {
    show(input.valueAsNumber);
    onInput(input.valueAsNumber);
  });
  show(value);
  return { element: element('label', { class: 'slider' }, label, readout, input), show };
}

/** A page's title, over a line that says what it is for. */
export function pageHeading(title: string, ...introduction: Child[]): HTMLElement {
  return element('header', { class: 'page-heading' }, element('h1', {}, title), element('p', {}, ...introduction));
}
