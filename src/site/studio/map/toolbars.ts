import { element } from '../../shell/dom.ts';
import type { Command, Commands } from '../ui/commands.ts';
import { askFields } from '../ui/dialog.ts';
import { historyCommands } from '../ui/history.ts';
import { type Icon, icons } from '../ui/icon.ts';
import { rule } from '../ui/rule.ts';
import type { Viewport } from '../ui/viewport.ts';
import type { Workspace } from '../workspace.ts';
import type { MapEditing, ToolName } from './editing.ts';
import { allLayers, CELLS, KEY, withFields } from './file/document.ts';
import { resizeMap } from './file/layers.ts';
import { flippedX, flippedY, type Stamp, turned } from './file/stamp.ts';
import { mapIcons } from './icons.ts';
import { MAX_MAP_SIDE } from './limits.ts';
import { offerProgram } from './program.ts';
import { text } from './text.ts';

const TOOLS: Record<ToolName, [icon: Icon, ...keys: string[]]> = {
  brush: [icons.pencil, 'b'],
  rectangle: [icons.rectangle, 'u', 'r'],
  fill: [icons.bucket, 'g', 'f'],
  eraser: [icons.eraser, 'e'],
  picker: [icons.picker, 'i'],
  object: [mapIcons.object, 'o'],
  hand: [icons.hand, 'h'],
};

/** The tools, then what can be done to the stamp. */
export function toolsBar(editing: MapEditing, commands: Commands): HTMLElement {
  let tileLayer: number | undefined;
  function chooseTool(tool: ToolName): void {
    // Coming back from the objects, a brush goes to the layer that it last painted.
    const layers = allLayers(editing.document)
      .filter((layer) => layer[CELLS])
      .map((layer) => layer[KEY]);
    const needsTiles = tool !== 'object' && tool !== 'hand' && !editing.layer?.[CELLS];
    const layer = needsTiles ? (layers.find((key) => key === tileLayer) ?? layers.at(-1)) : undefined;
    editing.choose({ tool, layer: layer ?? editing.choices.layer });
  }
  editing.listen({
    refresh() {
      if (editing.layer?.[CELLS]) tileLayer = editing.choices.layer;
    },
  });
  const tools = (Object.keys(TOOLS) as ToolName[]).map((tool): Command => {
    const [icon, ...keys] = TOOLS[tool];
    return {
      label: text().tools[tool],
      icon,
      keys,
      isOn: () => editing.choices.tool === tool,
      run: () => chooseTool(tool),
    };
  });
  const reshape = (
    label: string,
    icon: Icon,
    key: string,
    change: (stamp: Stamp) => Stamp,
    isPossible = true,
  ): Command => ({
    label,
    icon,
    keys: [key],
    isEnabled: () => isPossible && editing.choices.tool !== 'object',
    run: () => editing.choose({ stamp: change(editing.choices.stamp) }),
  });
  const reshapes = [
    reshape(text().flipX, icons.flipX, 'x', flippedX),
    reshape(text().flipY, icons.flipY, 'y', flippedY),
    reshape(text().turn, mapIcons.turn, 'z', turned, editing.tilemap.orientation !== 'hexagonal'),
  ];
  const buttons = (list: Command[]): HTMLElement[] => list.map((command) => commands.button(command));
  return element('div', { class: 'toolbar vertical map-tools' }, ...buttons(tools), rule(), ...buttons(reshapes));
}

async function askSize(editing: MapEditing, viewport: Viewport): Promise<void> {
  const { width, height, orientation } = editing.document;
  const { corners } = text();
  const isSquare = (orientation ?? 'orthogonal') === 'orthogonal';
  const fields = {
    width: { label: text().width, value: width, min: 1, max: Math.max(width, MAX_MAP_SIDE) },
    height: { label: text().height, value: height, min: 1, max: Math.max(height, MAX_MAP_SIDE) },
    corner: {
      label: text().keptCorner,
      value: isSquare ? '0,1' : '0,0',
      choices: isSquare ? corners : { '0,0': corners['0,0'] },
    },
  };
  const answer = await askFields(text().resize, fields, text().apply);
  if (!answer) return;
  const [x, y] = answer.corner.split(',').map(Number);
  editing.commit(resizeMap(editing.document, answer.width, answer.height, { x, y }));
  await editing.loading;
  viewport.fit();
}

function backgroundWell(editing: MapEditing): HTMLElement {
  const well = element('input', {
    type: 'color',
    class: 'map-color',
    title: text().background,
    'aria-label': text().background,
  });
  well.addEventListener('input', () =>
    editing.commit(withFields(editing.document, { backgroundcolor: well.value }), 'background'),
  );
  editing.listen({
    refresh() {
      well.value = `#${((editing.tilemap.backgroundColor ?? 0x8b8f9b) & 0xffffff).toString(16).padStart(6, '0')}`;
    },
  });
  return well;
}

export function topBar(editing: MapEditing, workspace: Workspace, commands: Commands, viewport: Viewport): HTMLElement {
  const toggle = (
    label: string,
    icon: Icon,
    key: string,
    choice: 'showsGrid' | 'showsMarks' | 'showsPreview',
  ): Command => ({
    label,
    icon,
    keys: [key],
    isOn: () => editing.choices[choice],
    run: () => editing.choose({ [choice]: !editing.choices[choice] }),
  });
  const settings: Command[] = [
    {
      label: text().resize,
      icon: mapIcons.resize,
      isEnabled: () => !editing.tilemap.infinite,
      run: () => askSize(editing, viewport),
    },
    {
      label: text().noBackground,
      icon: icons.close,
      isEnabled: () => editing.tilemap.backgroundColor !== undefined,
      run: () => editing.commit(withFields(editing.document, { backgroundcolor: undefined })),
    },
  ];
  const buttons = (list: Command[]): HTMLElement[] => list.map((command) => commands.button(command));
  return element(
    'div',
    { class: 'toolbar map-bar' },
    ...buttons(historyCommands(editing.history)),
    rule(),
    ...buttons(viewport.commands()),
    rule(),
    ...buttons([
      toggle(text().grid, icons.grid, 'Shift+g', 'showsGrid'),
      toggle(text().showMarks, mapIcons.marks, 'm', 'showsMarks'),
      toggle(text().preview, mapIcons.depth, 'p', 'showsPreview'),
    ]),
    rule(),
    backgroundWell(editing),
    commands.menu(text().settings, icons.settings, settings),
    element('span', { class: 'toolbar-gap' }),
    commands.button(
      { label: text().program, icon: icons.code, run: () => offerProgram(editing, workspace) },
      { showLabel: true },
    ),
  );
}
