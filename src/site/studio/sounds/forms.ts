import { element } from '../../shell/dom.ts';
import { checkbox, slider } from '../../shell/widgets.ts';
import { Commands } from '../ui/commands.ts';
import { type Icon, icons } from '../ui/icon.ts';
import type { EffectChoice, TuneChoice } from './choice.ts';
import { text } from './text.ts';

/** Called after each change. `isDone` is false while a slider is dragged or notes are typed. */
type OnChange = (isDone: boolean) => void;

const MOST_PARTS = 6;
const MOST_SEED = 9999;
const DIE: Icon =
  'M5.5 3.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2zM7 7v.1M10 10v.1M13 13v.1';

const shown = (value: number): string => value.toLocaleString(document.documentElement.lang);

function dial<Name extends 'volume' | 'pitch' | 'pan' | 'tempo' | 'notesPerBeat'>(
  settings: Record<Name, number>,
  name: Name,
  [min, max, step]: number[],
  onChange: OnChange,
): HTMLElement {
  const onInput = (value: number): void => {
    settings[name] = value;
    onChange(false);
  };
  const made = slider({ label: text()[name], min, max, step, value: settings[name], format: shown, onInput }).element;
  made.addEventListener('change', () => onChange(true));
  return made;
}

export function effectForm(choice: EffectChoice, onChange: OnChange): HTMLElement {
  const form = element('div', { class: 'sounds-form' });
  const field = element('input', { class: 'field', type: 'number', min: 0, max: MOST_SEED, value: choice.seed });
  const setSeed = (seed: number): void => {
    choice.seed = Math.min(Math.max(Math.round(seed) || 0, 0), MOST_SEED);
    field.valueAsNumber = choice.seed;
    onChange(true);
  };
  field.addEventListener('change', () => setSeed(field.valueAsNumber));
  const another = { label: text().another, icon: DIE, keys: ['n'], run: () => setSeed(choice.seed + 1) };
  form.append(
    element(
      'div',
      { class: 'row' },
      element('label', { class: 'row' }, text().seed, field),
      new Commands(form).button(another, { showLabel: true }),
    ),
    element(
      'div',
      { class: 'sounds-dials' },
      dial(choice, 'pitch', [0.25, 3, 0.05], onChange),
      dial(choice, 'volume', [0, 1, 0.05], onChange),
      dial(choice, 'pan', [-1, 1, 0.1], onChange),
    ),
  );
  return form;
}

function partFields(part: TuneChoice['parts'][number], number: number, onChange: OnChange): HTMLElement[] {
  const attributes = { class: 'field', rows: 2, spellcheck: 'false', autocapitalize: 'off', translate: 'no' };
  const notes = element('textarea', { ...attributes, 'aria-label': text().notesOf(number) }, part.notes);
  notes.addEventListener('input', () => {
    part.notes = notes.value;
    onChange(false);
  });
  const options = Object.entries(text().waves).map(([value, label]) =>
    element('option', { value, selected: value === part.wave }, label),
  );
  const wave = element('select', { class: 'field', 'aria-label': text().waveOf(number) }, ...options);
  wave.addEventListener('change', () => {
    part.wave = wave.value as typeof part.wave;
    onChange(true);
  });
  return [notes, element('div', {}, wave, dial(part, 'volume', [0, 1, 0.05], onChange))];
}

export function tuneForm(choice: TuneChoice, onChange: OnChange): HTMLElement {
  const form = element('div', { class: 'sounds-form' });
  const commands = new Commands(form);
  const parts = element('div', { class: 'sounds-parts' });
  const setParts = (list: TuneChoice['parts']): void => {
    choice.parts = list;
    listParts();
    onChange(false);
  };
  function listParts(): void {
    const rows = choice.parts.flatMap((part, index) => [
      ...partFields(part, index + 1, onChange),
      commands.button({
        label: text().removePart(index + 1),
        icon: icons.trash,
        isEnabled: () => choice.parts.length > 1,
        run: () => setParts(choice.parts.filter((other) => other !== part)),
      }),
    ]);
    parts.replaceChildren(...rows);
  }
  const add = {
    label: text().addPart,
    icon: icons.add,
    isEnabled: () => choice.parts.length < MOST_PARTS,
    run: () => setParts([...choice.parts, { notes: '', wave: 'triangle', volume: 1 }]),
  };
  const music = checkbox(text().isMusic, choice.isMusic, (isMusic) => {
    choice.isMusic = isMusic;
    onChange(true);
  });
  listParts();
  form.append(
    element(
      'div',
      { class: 'sounds-dials' },
      dial(choice, 'tempo', [40, 240, 2], onChange),
      dial(choice, 'notesPerBeat', [1, 4, 1], onChange),
      music,
    ),
    parts,
    element(
      'div',
      { class: 'sounds-help' },
      commands.button(add, { showLabel: true }),
      element('p', {}, text().notation),
    ),
  );
  return form;
}
