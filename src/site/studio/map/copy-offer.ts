import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { hasRoom } from '../desk/file-commands.ts';
import { freePath, withoutExtension } from '../project/paths.ts';
import type { Workspace } from '../workspace.ts';
import { openFile, readMap } from './file/read.ts';
import { writeMap } from './file/write.ts';
import { text } from './text.ts';
import './map.css';

/** The editor writes only JSON, so the preview of a map in XML offers a copy. */
export function copyOffer(workspace: Workspace, path: string): HTMLElement {
  const { project, notify } = workspace;
  async function copy(): Promise<void> {
    const bytes = writeMap(readMap(await openFile(project, path)));
    if (!hasRoom(workspace, bytes.length)) return;
    const free = freePath(`${withoutExtension(path)}.tmj`, project.paths);
    project.write(free, bytes);
    workspace.open(free);
    notify(text().copied(free, path));
  }
  const run = (): void => void copy().catch((error: Error) => notify(error.message, { isProblem: true }));
  return element(
    'div',
    { class: 'map-offer' },
    element('p', {}, text().isXml),
    button(text().editCopy, run, { class: 'button primary' }),
  );
}
