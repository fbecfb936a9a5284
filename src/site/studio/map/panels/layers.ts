import { element } from '../../../shell/dom.ts';
import type { Command, Commands } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { type Icon, icon, icons } from '../../ui/icon.ts';
import type { MapEditing } from '../editing.ts';
import { allLayers, isSet, KEY, type LayerPart, type MapDocument, newKey } from '../file/document.ts';
import { addLayer, changeLayer, depthOf, moveLayer, type NewLayer, removeLayer, setDepth } from '../file/layers.ts';
import { mapIcons } from '../icons.ts';
import { MAX_LAYERS } from '../limits.ts';
import { text } from '../text.ts';

const KIND_ICONS: Record<string, Icon> = {
  tilelayer: icons.grid,
  objectgroup: mapIcons.object,
  imagelayer: icons.picture,
  group: icons.folder,
};

/** The tool follows the layer, so that the next click does something. */
function chooseLayer(editing: MapEditing, { [KEY]: layer, type }: Pick<LayerPart, typeof KEY | 'type'>): void {
  const { tool } = editing.choices;
  const tileTool = type === 'tilelayer' && tool === 'object' ? 'brush' : tool;
  editing.choose({ layer, object: undefined, tool: type === 'objectgroup' ? 'object' : tileTool });
}

async function rename(editing: MapEditing): Promise<void> {
  const { layer } = editing;
  if (!layer) return;
  const name = { label: text().name, value: String(layer.name ?? '') };
  const answer = await askFields(text().renameLayer, { name }, text().rename);
  if (answer) editing.commit(changeLayer(editing.document, layer[KEY], answer));
}

function layerCommands(editing: MapEditing): { adding: Command[]; moving: Command[]; others: Command[] } {
  const add = (label: string, type: NewLayer['type'], name: string): Command => ({
    label,
    icon: KIND_ICONS[type],
    isEnabled: () => allLayers(editing.document).length < MAX_LAYERS,
    run() {
      const key = newKey();
      editing.commit(addLayer(editing.document, { key, type, name, above: editing.choices.layer }));
      chooseLayer(editing, { [KEY]: key, type });
    },
  });
  const edit = (
    label: string,
    drawing: Icon,
    change: (map: MapDocument, key: number) => MapDocument,
    keys?: string[],
  ): Command => {
    const changed = (): MapDocument => change(editing.document, editing.choices.layer ?? 0);
    return {
      label,
      icon: drawing,
      keys,
      isEnabled: () => changed() !== editing.document,
      run: () => editing.commit(changed()),
    };
  };
  return {
    adding: [add(text().tileLayer, 'tilelayer', text().tiles), add(text().objectLayer, 'objectgroup', text().objects)],
    moving: [
      edit(text().forward, icons.up, (map, key) => moveLayer(map, key, 1), ['Shift+PageUp']),
      edit(text().backward, icons.down, (map, key) => moveLayer(map, key, -1), ['Shift+PageDown']),
    ],
    others: [
      { label: text().renameLayer, icon: icons.pencil, keys: ['F2'], run: () => rename(editing) },
      edit(text().deleteLayer, icons.trash, removeLayer),
    ],
  };
}

function rowsOf(editing: MapEditing, layers: readonly LayerPart[], indent: number): HTMLElement[] {
  return [...layers].reverse().flatMap((layer) => {
    const name = String(layer.name ?? '');
    const isVisible = isSet(layer.visible ?? true);
    const label = (isVisible ? text().hide : text().show)(name);
    const toggle = (): void => editing.commit(changeLayer(editing.document, layer[KEY], { visible: !isVisible }));
    const choice = element(
      'button',
      {
        type: 'button',
        class: 'row-name',
        style: `margin-left: ${Math.min(indent, 6) * 0.75}rem`,
        'data-key': layer[KEY],
        onclick: () => chooseLayer(editing, layer),
        ondblclick: () => void rename(editing),
      },
      icon(KIND_ICONS[layer.type]),
      element('span', {}, name),
    );
    const eye = element(
      'button',
      { type: 'button', class: 'tool', title: label, 'aria-label': label, onclick: toggle },
      icon(isVisible ? icons.eye : icons.eyeClosed),
    );
    return [element('div', { class: 'list-row' }, choice, eye), ...rowsOf(editing, layer.layers ?? [], indent + 1)];
  });
}

function depthSlider(editing: MapEditing): HTMLElement {
  const slider = element('input', { type: 'range', min: 0, max: 1, step: 0.05, 'aria-label': text().depth });
  const shown = element('output');
  slider.addEventListener('input', () => {
    const key = editing.choices.layer ?? 0;
    editing.commit(setDepth(editing.document, key, slider.valueAsNumber), `depth ${key}`);
    editing.choose({ showsPreview: true });
  });
  // Undo and the tools' keys do not work in a field.
  slider.addEventListener('pointerup', () => slider.closest<HTMLElement>('[tabindex]')?.focus());
  editing.listen({
    refresh() {
      slider.disabled = !editing.layer;
      slider.valueAsNumber = editing.layer ? depthOf(editing.layer) : 0;
      shown.value = slider.value;
    },
  });
  return element('label', { class: 'map-depth', title: text().depthHint }, text().depth, slider, shown);
}

/** The layers, with the nearest at the top. */
export function layersPanel(editing: MapEditing, commands: Commands): HTMLElement {
  const list = element('div', { class: 'map-list' });
  let listed = '';
  editing.listen({
    refresh() {
      const summary = JSON.stringify(
        allLayers(editing.document).map((layer) => [layer[KEY], layer.name, layer.visible]),
      );
      if (summary !== listed) {
        const focused = [...list.querySelectorAll('button')].indexOf(document.activeElement as HTMLButtonElement);
        list.replaceChildren(...rowsOf(editing, editing.document.layers, 0));
        if (focused >= 0) (list.querySelectorAll('button')[focused] ?? list.closest('[tabindex]')).focus();
        listed = summary;
      }
      for (const row of list.querySelectorAll<HTMLElement>('.row-name')) {
        row.ariaCurrent = String(Number(row.dataset.key) === editing.choices.layer);
      }
    },
  });
  const { adding, moving, others } = layerCommands(editing);
  const header = element(
    'header',
    {},
    element('h2', {}, text().layers),
    commands.menu(text().addLayer, icons.add, adding),
    ...moving.map((command) => commands.button(command)),
    commands.menu(text().moreOfLayer, icons.more, others),
  );
  return element('section', { class: 'map-layers' }, header, list, depthSlider(editing));
}
