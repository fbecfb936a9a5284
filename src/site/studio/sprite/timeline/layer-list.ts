import { element } from '../../../shell/dom.ts';
import { type Icon, icon, icons } from '../../ui/icon.ts';
import { showKeys } from '../../ui/keys.ts';
import type { Editing } from '../editing.ts';
import type { SpriteLayer } from '../file/document.ts';
import { changeLayer } from '../file/layers.ts';
import { timelineIcons } from './icons.ts';
import { layerCommands } from './layer-commands.ts';
import { type PanelContext, releaseFocus, setRowCount, setText } from './panel-context.ts';
import { text } from './text.ts';

function badgesOf({ kind, isReference, isLocked }: SpriteLayer): Icon[] {
  const ofKind = { image: isReference ? [icons.picture] : [], group: [icons.folder], tilemap: [icons.grid] }[kind];
  return isLocked ? [...ofKind, timelineIcons.lock] : ofKind;
}

function opacityField(editing: Editing): HTMLElement {
  const figure = element('output');
  const slider = element('input', {
    type: 'range',
    min: 0,
    max: 100,
    'aria-label': text().opacity,
    oninput() {
      const opacity = Math.round(slider.valueAsNumber * 2.55);
      editing.finish();
      editing.edit(changeLayer(editing.sprite, editing.layer, { opacity }), { mergeKey: `opacity ${editing.layer}` });
      show();
    },
    onpointerup: () => releaseFocus(slider),
  });
  const show = (): void => {
    const { layers, isolatesGroups } = editing.sprite;
    const { kind, opacity, isBackground } = layers[editing.layer];
    slider.disabled = kind === 'group' && !isolatesGroups;
    slider.valueAsNumber = slider.disabled || isBackground ? 100 : Math.round(opacity / 2.55);
    setText(figure, text().percent(slider.valueAsNumber));
  };
  editing.onChange(show);
  show();
  return element('label', { class: 'layer-opacity' }, text().opacity, slider, figure);
}

/** The layers, with the front one at the top. */
export function layerList(context: PanelContext): HTMLElement {
  const { editing, commands, currentClip } = context;
  const { add, duplicate, remove, merge, raise, lower, above, below, rename, hide, lock } = layerCommands(context);
  const list = element('div', { class: 'layer-rows' });
  const layerOf = (row: number): number => editing.sprite.layers.length - 1 - row;

  const makeRow = (row: number) => {
    const eye = element('button', {
      type: 'button',
      class: 'tool',
      title: `${hide.label} (${showKeys('Shift+x')})`,
      onclick() {
        editing.finish();
        const [{ sprite }, layer] = [editing, layerOf(row)];
        editing.edit(changeLayer(sprite, layer, { isVisible: !sprite.layers[layer].isVisible }));
      },
    });
    const name = element('button', {
      type: 'button',
      class: 'row-name',
      onclick: () => editing.goTo({ layer: layerOf(row) }),
      ondblclick: () => rename.run(),
    });
    // After a click, Enter and Space belong to the editor and not to the row.
    const made = element('div', { class: 'list-row', onpointerup: () => releaseFocus(made) }, eye, name);
    return { element: made, eye, name, shown: undefined as SpriteLayer | undefined };
  };
  const rows: ReturnType<typeof makeRow>[] = [];
  let shownLayer = editing.layer;
  currentClip.watch(() => {
    const { layers } = editing.sprite;
    setRowCount(list, rows, layers.length, makeRow);
    for (const [position, row] of rows.entries()) {
      const layer = layers[layerOf(position)];
      row.name.ariaCurrent = String(layerOf(position) === editing.layer);
      if (row.shown === layer) continue;
      row.shown = layer;
      row.eye.replaceChildren(icon(layer.isVisible ? icons.eye : icons.eyeClosed));
      row.eye.ariaLabel = (layer.isVisible ? text().hideNamed : text().showNamed)(layer.name);
      row.name.replaceChildren(element('span', {}, layer.name), ...badgesOf(layer).map(icon));
      row.name.title = layer.name;
      row.name.style.setProperty('--depth', String(layer.depth));
      row.element.classList.toggle('hidden-layer', !layer.isVisible);
    }
    if (shownLayer !== editing.layer) rows[layerOf(editing.layer)].element.scrollIntoView({ block: 'nearest' });
    shownLayer = editing.layer;
  });

  commands.keys(above, below, hide);
  const menu = commands.menu(text().moreForLayers, icons.more, [rename, duplicate, raise, lower, merge, lock, remove]);
  return element(
    'section',
    { class: 'sprite-layers' },
    element('header', {}, element('h3', {}, text().layers), commands.button(add), menu),
    list,
    opacityField(editing),
  );
}
