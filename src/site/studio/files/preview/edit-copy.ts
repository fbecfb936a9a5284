import { encodePng, loadImage } from 'calque';
import { freePath, withoutExtension } from '../../project/paths.ts';
import type { Bytes } from '../../project/project.ts';
import type { Workspace } from '../../workspace.ts';

export async function editCopy({ project, open }: Workspace, path: string): Promise<void> {
  const copy = freePath(`${withoutExtension(path)}.png`, project.paths);
  project.write(copy, new Uint8Array(encodePng(await loadImage(project.read(path) as Bytes))));
  open(copy);
}
