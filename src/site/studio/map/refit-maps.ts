import { kindOf } from '../files/kinds.ts';
import { openFile } from '../project/open-file.ts';
import type { Bytes, Project } from '../project/project.ts';
import type { Workspace } from '../workspace.ts';
import { isXml, readMap } from './file/read.ts';
import { refit } from './file/refit.ts';
import { embedded, findTileset, type PictureSize, picturePath, withTileset } from './file/tilesets.ts';
import { writeMap } from './file/write.ts';
import { pictureOf } from './pictures.ts';
import { text } from './text.ts';

/** For a map as it was refitted, what it was made from. So a picture that shrinks and grows back costs no tile. */
const sources = new WeakMap<Bytes, { picture: string; bytes: Bytes }>();

async function refitMap(
  { project, notify }: Pick<Workspace, 'project' | 'notify'>,
  path: string,
  picture: string,
  size: PictureSize,
) {
  const current = project.read(path) as Bytes;
  const source = sources.get(current);
  const bytes = source?.picture === picture ? source.bytes : current;
  const file = await openFile(project, path, bytes);
  if (isXml(file)) return;
  const original = readMap(file);
  let [map, lost] = [original, 0];
  for (let position = 0; position < original.tilesets.length; position++) {
    const entry = map.tilesets[position];
    const tileset = await embedded(entry, file).catch(() => entry);
    const [width, height] = [Number(tileset.imagewidth), Number(tileset.imageheight)];
    if ((await picturePath(tileset, file)) !== picture || !width || !height) continue;
    if (width === size.width && height === size.height) continue;
    const firstId = Number(entry.firstgid);
    const whole = withTileset(map, firstId, () => tileset);
    const refitted = refit(whole, findTileset(whole, firstId) ?? tileset, size);
    [map, lost] = [refitted.map, lost + refitted.lost];
  }
  const written = map === original ? bytes : writeMap(map);
  if (written !== bytes) sources.set(written, { picture, bytes });
  project.write(path, written);
  if (lost > 0) notify(text().tilesLost(picture, path, lost), { isProblem: true });
}

function sizeOf(project: Project, path: string, bytes = project.read(path)): PictureSize | undefined {
  try {
    return bytes && pictureOf(bytes);
  } catch {
    // The map's editor and the game both say what is wrong with it.
    return undefined;
  }
}

/** If a picture is no longer of the size that it had as `before`, keeps the tiles of each map where they were. */
export async function refitMaps(
  workspace: Pick<Workspace, 'project' | 'notify'>,
  picture: string,
  before?: Bytes,
): Promise<void> {
  const { project } = workspace;
  const [old, size] = [before && sizeOf(project, picture, before), sizeOf(project, picture)];
  if (!old || !size || (old.width === size.width && old.height === size.height)) return;
  for (const path of project.paths.filter((each) => kindOf(project, each) === 'map')) {
    // A map that cannot be read is left as it is.
    await refitMap(workspace, path, picture, size).catch(() => {});
  }
}
