import { pathBeside } from '../../../formats/paths.ts';
import { hasRoom } from '../files/room.ts';
import { openFile } from '../project/open-file.ts';
import { clashingPath, extensionOf, freePath, relativePath, safePath } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { askFields } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import { type MapDocument, newKey, type Part } from './file/document.ts';
import { addLayer, emptyMap } from './file/layers.ts';
import { readMap } from './file/read.ts';
import { writeMap } from './file/write.ts';
import { MAX_MAP_SIDE, MAX_TILE_SIZE, MIN_TILE_SIZE } from './limits.ts';
import { pictureChoices, STARTER, withPicture } from './pictures.ts';
import { text } from './text.ts';

/** CSS's `skyblue`, as behind a blank project. */
const SKY = '#87ceeb';

export interface NewMap {
  path: string;
  width: number;
  height: number;
  tileSize: number;
  /** The path of the tile set's picture, or `STARTER`. */
  picture: string;
}

/** The tile sets of the project's maps by the paths of their pictures, so that a second level has the marks of the first. */
async function tilesetsInUse(project: Project): Promise<Map<string, Part>> {
  const found = new Map<string, Part>();
  for (const path of project.paths.filter((each) => extensionOf(each) === 'tmj')) {
    const map = await openFile(project, path)
      .then(readMap)
      .catch(() => undefined);
    for (const tileset of map?.tilesets ?? []) {
      if (typeof tileset.image === 'string') found.set(pathBeside(path, tileset.image), tileset);
    }
  }
  return found;
}

/** Writes a map with one empty layer, and the picture of its tiles if that is new. */
export async function createMap(project: Project, { path, width, height, tileSize, picture }: NewMap): Promise<void> {
  const empty = { ...emptyMap(width, height, tileSize), backgroundcolor: SKY };
  const layered = addLayer(empty, { key: newKey(), type: 'tilelayer', name: text().ground });
  const known = (await tilesetsInUse(project)).get(picture);
  const image = relativePath(path, picture).replace(/^\.\//, '');
  const map: MapDocument =
    known?.tilewidth === tileSize && known.tileheight === tileSize
      ? { ...layered, tilesets: [{ ...known, firstgid: 1, image }] }
      : withPicture(project, layered, path, 1, { path: picture, tileWidth: tileSize, tileHeight: tileSize });
  project.write(path, writeMap(map));
}

export async function askNewMap(workspace: Workspace): Promise<void> {
  const { project } = workspace;
  if (!hasRoom(workspace, 0)) return;
  const pathOf = (name: string): string => (extensionOf(name) === 'tmj' ? name : `${name}.tmj`);
  function problem(name: string): string | undefined {
    if (name === '' || safePath(pathOf(name)) !== pathOf(name).normalize('NFC')) return text().badName;
    const clash = clashingPath(safePath(pathOf(name)), project.paths);
    return clash && text().nameTaken(clash);
  }
  const choices = pictureChoices(project);
  const [picture, tileset] = [...(await tilesetsInUse(project))].find(([path]) => path in choices) ?? [STARTER];
  const fields = {
    name: { label: text().name, value: freePath(`${text().level}.tmj`, project.paths), problem },
    width: { label: text().width, value: 30, min: 1, max: MAX_MAP_SIDE },
    height: { label: text().height, value: 12, min: 1, max: MAX_MAP_SIDE },
    tileSize: {
      label: text().tileSize,
      value: Number(tileset?.tilewidth) || 16,
      min: MIN_TILE_SIZE,
      max: MAX_TILE_SIZE,
    },
    picture: { label: text().tileset, value: picture, choices },
  };
  const answer = await askFields(text().newMap, fields, text().create);
  if (!answer) return;
  const path = safePath(pathOf(answer.name));
  try {
    await createMap(project, { ...answer, path });
    workspace.open(path);
  } catch (error) {
    workspace.notify((error as Error).message, { isProblem: true });
  }
}
