import { element } from '../../shell/dom.ts';
import { Commands } from '../ui/commands.ts';
import { historyCommands } from '../ui/history.ts';
import { icons } from '../ui/icon.ts';
import { rule } from '../ui/rule.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { editSpriteFile } from './file/open.ts';
import { palettePanel } from './palette/panel.ts';
import { spritePanels } from './timeline/panels.ts';
import { gridCommands, sizeControl, switchButton, toolButtons } from './tools/bars.ts';
import { easel } from './tools/easel.ts';
import { editCommands } from './tools/edit-commands.ts';
import { text } from './tools/text.ts';
import { Toolbox } from './tools/toolbox.ts';
import './sprite.css';

/** The sprite editor: tools and colours on the left, settings on top, layers on the right, frames at the bottom. */
export default function openSprite(workspace: Workspace, path: string): FileView {
  const root = element('div', { class: 'sprite-view' });
  const view: FileView = {
    element: root,
    show: () => viewport.element.focus({ preventScroll: true }),
    hide: () => editing.finish(),
  };
  const editing = editSpriteFile(workspace, path, view);
  const toolbox = new Toolbox(editing, (obstacle) => workspace.notify(text().obstacles[obstacle]));
  const commands = new Commands(root, showSettings);
  const { viewport, guides } = easel(workspace, editing, toolbox, () => commands.refresh());
  const size = sizeControl(commands, toolbox);
  const palette = palettePanel(editing, commands, (color) => {
    toolbox.color = color;
    // Whoever chooses a colour wants to paint with it.
    if (['eraser', 'picker', 'hand'].includes(toolbox.tool)) toolbox.tool = 'pencil';
    commands.refresh();
  });

  function showSettings(): void {
    palette.show(toolbox.color);
    size.refresh();
    viewport.redraw();
  }

  const refresh = (): void => commands.refresh();
  const edits = editCommands({ root, canvas: viewport.element, workspace, editing, toolbox, refresh });
  const panels = spritePanels(workspace, path, editing, commands);
  const settings = element(
    'div',
    { class: 'toolbar sprite-settings' },
    ...historyCommands(editing).map((command) => commands.button(command)),
    commands.menu(text().edit, icons.down, edits, { showLabel: true }),
    rule(),
    size.element,
    switchButton(commands, toolbox, 'pixelPerfect', 'p'),
    switchButton(commands, toolbox, 'filled', 'f'),
    rule(),
    switchButton(commands, toolbox, 'mirrorX', 'y'),
    switchButton(commands, toolbox, 'mirrorY', 'Shift+y'),
    rule(),
    commands.menu(text().grids, icons.grid, gridCommands(guides, refresh)),
    ...viewport.commands().map((command) => commands.button(command)),
    element('span', { class: 'toolbar-gap' }),
    panels.resizeButton,
    panels.exportButton,
  );
  const tools = element(
    'div',
    { class: 'toolbar vertical sprite-tools', role: 'group', 'aria-label': text().toolbar },
    ...toolButtons(commands, toolbox),
  );
  root.append(
    settings,
    tools,
    element('div', { class: 'side-panel sprite-colors' }, palette.element),
    viewport.element,
    element('div', { class: 'side-panel sprite-side' }, panels.preview, panels.layers),
    panels.timeline,
  );
  // A slider that kept the focus would also keep the tools' keys.
  root.addEventListener('pointerup', ({ target }) => (target as Element).matches('[type=range]') && view.show());
  palette.element.addEventListener('keyup', ({ key, target }) => {
    if (key === 'Enter' && (target as Element).matches('input:valid')) view.show();
  });
  refresh();
  return view;
}
