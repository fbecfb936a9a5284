import { freePath, withoutExtension } from '../../project/paths.ts';
import type { Bytes } from '../../project/project.ts';
import { fitsLimits } from '../../sprite/file/limits.ts';
import { text as spriteText } from '../../sprite/file/text.ts';
import type { Workspace } from '../../workspace.ts';
import type { Still } from './decode.ts';

/** Makes an Aseprite file of a picture, and opens it in the sprite editor. */
export async function editCopy({ project, open, notify }: Workspace, path: string, frames: Still[]): Promise<void> {
  const { width, height } = frames[0].picture;
  if (!fitsLimits(width, height, frames.length)) return notify(spriteText().tooLarge, { isProblem: true });
  const [{ readSprite }, { writeAseprite }] = await Promise.all([
    import('../../sprite/file/read.ts'),
    import('../../sprite/file/write-aseprite.ts'),
  ]);
  const copy = freePath(`${withoutExtension(path)}.aseprite`, project.paths);
  project.write(copy, writeAseprite(readSprite(project.read(path) as Bytes, spriteText().layerName(1)).sprite));
  open(copy);
}
