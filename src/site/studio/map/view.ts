import { element } from '../../shell/dom.ts';
import { openFile } from '../project/open-file.ts';
import { isCode } from '../project/paths.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { MapEditing } from './editing.ts';
import { buildEditor } from './editor.ts';
import { readMap } from './file/read.ts';
import { MAX_OPENED_CELLS } from './limits.ts';
import { LiveMap } from './live-map.ts';
import { text } from './text.ts';
import './map.css';

export default async function openMap(workspace: Workspace, path: string): Promise<FileView> {
  const { project, signal } = workspace;
  const root = element('div', { class: 'map-editor' });
  let focused: HTMLElement = root;
  const view: FileView = { element: root, show: () => focused.focus({ preventScroll: true }) };
  const map = readMap(await openFile(project, path));
  if (!map.infinite && map.width * map.height > MAX_OPENED_CELLS) throw new Error(text().tooLarge(MAX_OPENED_CELLS));

  let editing: MapEditing | undefined;
  // A map that names a missing file opens as soon as that file is added.
  async function start(): Promise<void> {
    try {
      const live = await LiveMap.load(project, path, map);
      if (editing || signal.aborted) return;
      editing = new MapEditing(project, path, map, live, view);
      focused = buildEditor(root, editing, workspace);
    } catch (error) {
      const lines = [element('strong', {}, text().cannotShow), element('p', {}, (error as Error).message)];
      root.replaceChildren(element('div', { class: 'studio-failure whole', role: 'alert' }, ...lines));
    }
  }
  project.onChange(({ path: changed }) => {
    if (changed === undefined || changed === path || isCode(changed)) return;
    // Later, when all the files of one change are in place.
    queueMicrotask(() => {
      if (!editing) void start();
      else if (editing.problem || editing.live.paths.has(changed)) editing.reload();
    });
  }, signal);
  await start();
  return view;
}
