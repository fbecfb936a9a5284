import { readAseprite } from '../../../../formats/aseprite/read.ts';
import { readAtlas } from '../../../../formats/atlas/read.ts';
import { blaming } from '../../../../formats/file-error.ts';
import { openFile } from '../../project/open-file.ts';
import { kindOf } from '../kinds.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill } from './display.ts';
import { playSheet } from './frames.ts';
import { Projector } from './projector.ts';

export async function showSheet(display: Display): Promise<void> {
  const { path, workspace } = display;
  const file = await openFile(workspace.project, path);
  const isAtlas = kindOf(workspace.project, path) === 'atlas';
  const sheet = await blaming(file, () => (isAtlas ? readAtlas(file) : readAseprite(file.bytes)));
  fill(display.settings, playSheet(display, new Projector(display), sheet, variableOf(path, 'sheet')));
}
