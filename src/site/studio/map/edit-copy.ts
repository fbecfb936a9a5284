import { hasRoom } from '../files/room.ts';
import { openFile } from '../project/open-file.ts';
import { freePath, withoutExtension } from '../project/paths.ts';
import type { Workspace } from '../workspace.ts';
import { readMap } from './file/read.ts';
import { writeMap } from './file/write.ts';
import { text } from './text.ts';

/** Makes a JSON copy of a map in XML, and opens it. */
export async function editCopy(workspace: Workspace, path: string): Promise<void> {
  const { project, notify } = workspace;
  const bytes = writeMap(readMap(await openFile(project, path)));
  if (!hasRoom(workspace, bytes.length)) return;
  const free = freePath(`${withoutExtension(path)}.tmj`, project.paths);
  project.write(free, bytes);
  workspace.open(free);
  notify(text().copied(free, path));
}
