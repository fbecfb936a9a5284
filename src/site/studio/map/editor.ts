import { element } from '../../shell/dom.ts';
import { Commands } from '../ui/commands.ts';
import type { Workspace } from '../workspace.ts';
import { MapCanvas } from './canvas/canvas.ts';
import { cellUnder } from './canvas/tile-tools.ts';
import type { MapEditing } from './editing.ts';
import { layersPanel } from './panels/layers.ts';
import { objectPanel } from './panels/objects.ts';
import { GamePreview } from './panels/preview.ts';
import { tilesetPanel } from './panels/tileset.ts';
import { text } from './text.ts';
import { toolsBar, topBar } from './toolbars.ts';

/** Lays the editor out in `root`, and gives the element that takes the focus. */
export function buildEditor(root: HTMLElement, editing: MapEditing, workspace: Workspace): HTMLElement {
  const commands = new Commands(root);
  const hint = element('span');
  const place = element('output', { 'aria-live': 'off' });
  const problem = element('p', { class: 'map-problem', role: 'alert' });
  const size = (): string => (editing.tilemap.infinite ? '∞' : `${editing.tilemap.columns} × ${editing.tilemap.rows}`);
  const preview = new GamePreview(editing, () => viewport.redraw());
  const objects = objectPanel(editing, commands, () => viewport.element.focus());
  const { viewport }: MapCanvas = new MapCanvas(editing, workspace, {
    hover(point) {
      const cell = point && cellUnder(editing, point);
      place.value = cell ? `${cell.column}, ${cell.row}` : size();
      if (point) preview.lookAt(point);
    },
    placed: objects.askName,
    previewed: () => preview.shown,
  });
  const tileset = tilesetPanel(editing, workspace, commands);
  root.replaceChildren(
    topBar(editing, workspace, commands, viewport),
    toolsBar(editing, commands),
    element(
      'div',
      { class: 'map-middle' },
      problem,
      viewport.element,
      preview.element,
      element('footer', {}, hint, place),
    ),
    element('div', { class: 'side-panel map-side' }, layersPanel(editing, commands), tileset, objects.element),
  );
  editing.listen({
    refresh() {
      const { tool } = editing.choices;
      // A hidden panel would drop the focus, and the keys with it.
      const [shown, hidden] = tool === 'object' ? [objects.element, tileset] : [tileset, objects.element];
      if (hidden.contains(document.activeElement)) viewport.element.focus();
      shown.hidden = false;
      hidden.hidden = true;
      hint.textContent = hint.title = text().toolHints[tool];
      place.value = size();
      problem.textContent = editing.problem ?? '';
      problem.hidden = !editing.problem;
      commands.refresh();
    },
  });
  editing.choose({});
  return viewport.element;
}
