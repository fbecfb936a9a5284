import { element } from '../../../shell/dom.ts';
import { quoted } from '../../files/snippet.ts';
import type { Command, Commands } from '../../ui/commands.ts';
import { icons } from '../../ui/icon.ts';
import { hasSize, stepOf } from '../canvas/object-tool.ts';
import type { MapEditing } from '../editing.ts';
import { findLayer, type Part } from '../file/document.ts';
import { changeObject, removeObject } from '../file/objects.ts';
import { variableFor } from '../program.ts';
import { text } from '../text.ts';

const FARTHEST = 1e7;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The name, the type and the place of the chosen object. */
export function objectPanel(editing: MapEditing, commands: Commands, onDone: () => void) {
  const chosen = () => (editing.choices.tool === 'object' ? editing.objectAt(editing.choices.object) : undefined);
  const isEnabled = (): boolean => chosen() !== undefined;
  function change(fields: Part): void {
    const { object } = editing.choices;
    if (object)
      editing.commit(changeObject(editing.document, object, fields), JSON.stringify([object, Object.keys(fields)]));
  }

  const inputs = (['name', 'type', 'x', 'y', 'width', 'height'] as const).map((field) => {
    const isText = field === 'name' || field === 'type';
    const numbers = {
      type: 'number',
      step: 'any',
      min: field.length > 1 ? 0 : -FARTHEST,
      max: FARTHEST,
      required: true,
    };
    const input = element('input', {
      class: 'field',
      ...(isText ? { spellcheck: 'false', autocapitalize: 'off' } : numbers),
    });
    input.addEventListener('input', () => {
      const { object } = editing.choices;
      const part = object && findLayer(editing.document, object.layer)?.objects?.[object.index];
      // Tiled 1.9 called the type a class.
      const name = field === 'type' && part?.class !== undefined ? 'class' : field;
      if (input.validity.valid) change({ [name]: isText ? input.value.trim() : input.valueAsNumber });
    });
    input.addEventListener('keydown', ({ key }) => (key === 'Enter' || key === 'Escape') && onDone());
    const label = element('label', { class: isText && 'wide' }, element('span', {}, text().objectFields[field]), input);
    return { field, input, label };
  });
  const code = element('code');
  const form = element('div', { class: 'map-object-fields' }, ...inputs.map(({ label }) => label), code);
  const hint = element('p', {}, text().objectHint);

  editing.listen({
    refresh() {
      const object = chosen();
      form.hidden = !object;
      hint.hidden = Boolean(object);
      if (!object) return;
      for (const { field, input } of inputs) {
        if (input !== document.activeElement) input.value = String(object[field]);
        input.disabled = (field === 'width' || field === 'height') && !hasSize(object);
      }
      code.textContent = `${variableFor(editing.path)}.object(${object.name ? quoted(object.name) : object.id})`;
    },
  });

  const remove: Command = {
    label: text().deleteObject,
    icon: icons.trash,
    keys: ['Delete', 'Backspace'],
    isEnabled,
    run() {
      const { object } = editing.choices;
      editing.choose({ object: undefined });
      if (object) editing.commit(removeObject(editing.document, object));
    },
  };
  for (const [key, [across, down]] of Object.entries(ARROWS)) {
    const run = (): void => {
      const [object, step] = [chosen(), stepOf(editing)];
      if (object) change({ x: object.x + across * step.x, y: object.y + down * step.y });
    };
    commands.keys({ label: key, keys: [key], isEnabled, run });
  }
  const header = element('header', {}, element('h2', {}, text().object), commands.button(remove));
  return {
    element: element('section', { class: 'map-object' }, header, hint, form),
    /** Typing then replaces the name. */
    askName(): void {
      inputs[0].input.focus();
      inputs[0].input.select();
    },
  };
}
