import { readAseprite } from '../../../../formats/aseprite/read.ts';
import { readAtlas } from '../../../../formats/atlas/read.ts';
import { blaming } from '../../../../formats/file-error.ts';
import { kindOf } from '../kinds.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill } from './display.ts';
import { playSheet } from './frames.ts';
import { openFile } from './open-file.ts';
import { Projector } from './projector.ts';

export async function showSheet(display: Display): Promise<void> {
  const { path, workspace } = display;
  const file = openFile(workspace.project.files, path);
  const isAtlas = kindOf(workspace.project, path) === 'atlas';
  const sheet = await blaming(file, () => (isAtlas ? readAtlas(file) : readAseprite(file.bytes)));
  fill(display.settings, playSheet(display, new Projector(display), sheet, variableOf(path, 'sheet')));
}
