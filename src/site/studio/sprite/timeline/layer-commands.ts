import type { Command } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { icons } from '../../ui/icon.ts';
import type { SpriteDocument, SpriteLayer } from '../file/document.ts';
import * as layers from '../file/layers.ts';
import { text as fileText } from '../file/text.ts';
import { nameProblem } from './clip-commands.ts';
import { timelineIcons } from './icons.ts';
import { afterTools, type PanelContext } from './panel-context.ts';
import { text } from './text.ts';

function freeName(sprite: SpriteDocument): string {
  let number = sprite.layers.length + 1;
  while (sprite.layers.some(({ name }) => name === fileText().layerName(number))) number++;
  return fileText().layerName(number);
}

export function layerCommands({ editing }: PanelContext) {
  const current = (): SpriteLayer => editing.sprite.layers[editing.layer];
  const change = (changes: Parameters<typeof layers.changeLayer>[2]): void =>
    editing.edit(layers.changeLayer(editing.sprite, editing.layer, changes));
  const rearranging = (
    command: Omit<Command, 'run'>,
    isPossible: (sprite: SpriteDocument, layer: number) => boolean,
    rearrange: (sprite: SpriteDocument, layer: number) => layers.LayerEdit,
  ): Command =>
    afterTools(editing, {
      ...command,
      isEnabled: () => isPossible(editing.sprite, editing.layer),
      run() {
        const { sprite, layer } = rearrange(editing.sprite, editing.layer);
        editing.edit(sprite, { layer });
      },
    });
  const moving = (step: 1 | -1, command: Omit<Command, 'run'>): Command =>
    rearranging(
      command,
      (sprite, layer) => layers.neighborOf(sprite, layer, step) >= 0,
      (sprite, layer) => layers.moveLayer(sprite, layer, step),
    );
  return {
    add: rearranging(
      { label: text().newLayer, icon: icons.add, keys: ['Shift+n'] },
      (sprite) => layers.canAddLayers(sprite),
      (sprite, layer) => layers.addLayer(sprite, layer, freeName(sprite)),
    ),
    duplicate: rearranging(
      { label: text().duplicateLayer, icon: icons.copy },
      (sprite, layer) => layers.canAddLayers(sprite, layers.endOf(sprite, layer) - layer),
      (sprite, layer) => layers.duplicateLayer(sprite, layer, text().copyOf(current().name)),
    ),
    remove: rearranging({ label: text().deleteLayer, icon: icons.trash }, layers.canDeleteLayer, layers.deleteLayer),
    merge: rearranging({ label: text().mergeDown, icon: timelineIcons.merge }, layers.canMergeDown, layers.mergeDown),
    raise: moving(1, { label: text().raiseLayer, icon: icons.up, keys: ['Shift+PageUp'] }),
    lower: moving(-1, { label: text().lowerLayer, icon: icons.down, keys: ['Shift+PageDown'] }),
    above: { label: text().layers, keys: ['PageUp'], run: () => editing.goTo({ layer: editing.layer + 1 }) },
    below: { label: text().layers, keys: ['PageDown'], run: () => editing.goTo({ layer: editing.layer - 1 }) },
    rename: afterTools(editing, {
      label: text().renameLayer,
      icon: icons.pencil,
      keys: ['F2', 'Shift+p'],
      async run() {
        const fields = { name: { label: text().name, value: current().name, problem: nameProblem } };
        const answers = await askFields(text().layerName, fields, text().ok);
        if (answers) change(answers);
      },
    }),
    hide: afterTools(editing, {
      label: text().showLayer,
      keys: ['Shift+x'],
      run: () => change({ isVisible: !current().isVisible }),
    }),
    lock: afterTools(editing, {
      label: text().lockLayer,
      icon: timelineIcons.lock,
      run: () => change({ isLocked: !current().isLocked }),
    }),
  } satisfies Record<string, Command>;
}
