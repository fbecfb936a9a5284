import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { hasRoom } from '../desk/file-commands.ts';
import { freePath, isCode, withoutExtension } from '../project/paths.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { MapCanvas } from './canvas/canvas.ts';
import { MapEditing } from './editing.ts';
import { buildEditor } from './editor.ts';
import type { MapDocument } from './file/document.ts';
import { isXml, openFile, readMap } from './file/read.ts';
import { writeMap } from './file/write.ts';
import { MAX_OPENED_CELLS } from './limits.ts';
import { LiveMap } from './live-map.ts';
import { text } from './text.ts';
import './map.css';

/** The editor writes only JSON, so a map in XML is shown with the offer of a copy. */
function offerCopy(root: HTMLElement, editing: MapEditing, workspace: Workspace, map: MapDocument): HTMLElement {
  const { project, path } = editing;
  function copy(): void {
    const bytes = writeMap(map);
    if (!hasRoom(workspace, bytes.length)) return;
    const free = freePath(`${withoutExtension(path)}.tmj`, project.paths);
    project.write(free, bytes);
    workspace.open(free);
    workspace.notify(text().copied(free, path));
  }
  editing.choose({ tool: 'hand', showsGrid: false });
  const { viewport } = new MapCanvas(editing, workspace, { hover() {}, placed() {}, previewed: () => undefined });
  const offer = element(
    'div',
    { class: 'map-offer' },
    element('p', {}, text().isXml),
    button(text().editCopy, copy, { class: 'button primary' }),
  );
  root.replaceChildren(element('div', { class: 'map-middle whole' }, offer, viewport.element));
  return viewport.element;
}

export default async function openMap(workspace: Workspace, path: string): Promise<FileView> {
  const { project, signal } = workspace;
  const root = element('div', { class: 'map-editor' });
  let focused: HTMLElement = root;
  const view: FileView = { element: root, show: () => focused.focus({ preventScroll: true }) };
  const file = await openFile(project, path);
  const map = readMap(file);
  if (!map.infinite && map.width * map.height > MAX_OPENED_CELLS) throw new Error(text().tooLarge(MAX_OPENED_CELLS));

  let editing: MapEditing | undefined;
  // A map that names a missing file opens as soon as that file is added.
  async function start(): Promise<void> {
    try {
      const live = await LiveMap.load(project, path, map);
      if (editing || signal.aborted) return;
      editing = new MapEditing(project, path, map, live, view);
      focused = isXml(file) ? offerCopy(root, editing, workspace, map) : buildEditor(root, editing, workspace);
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
