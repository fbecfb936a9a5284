// The pictures of a project, as tile sets need them.
import { encodePng, type Surface } from 'calque';
import { readAseprite } from '../../../formats/aseprite/read.ts';
import { decodePicture } from '../../../formats/picture.ts';
import { sniff } from '../../../formats/sniff.ts';
import { kindOf } from '../files/kinds.ts';
import { freePath, withoutExtension } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import type { MapDocument } from './file/document.ts';
import { MARKS, setMark } from './file/marks.ts';
import { addTileset, type NewTileset } from './file/tilesets.ts';
import { STARTER_MARKS, starterTile, starterTiles } from './starter-tiles.ts';
import { text } from './text.ts';

/** Chooses the starter tiles in place of a picture. No file can have this path. */
export const STARTER = ':starter';

/** The first frame of an animation. */
export const pictureOf = (bytes: Uint8Array): Surface =>
  sniff(bytes) === 'aseprite' ? readAseprite(bytes).frames[0].toSurface() : decodePicture(bytes);

const isPng = (project: Project, path: string): boolean => sniff(project.read(path) ?? new Uint8Array()) === 'png';

/** The labels of a list of pictures, by path. */
export function pictureChoices(project: Project): Record<string, string> {
  const paths = project.paths.filter((path) => ['picture', 'sprite', 'gif'].includes(kindOf(project, path)));
  const labels = paths.map((path) => [path, isPng(project, path) ? path : text().pngCopy(path)]);
  return { [STARTER]: text().starterTiles, ...Object.fromEntries(labels) };
}

/**
 * Adds a tile set to a map. Every version of Tiled reads PNG, so any other picture is first copied as one. Throws, and
 * writes nothing, if the picture cannot be read or holds no tile.
 */
export function withPicture(
  project: Project,
  map: MapDocument,
  mapPath: string,
  firstId: number,
  cutting: Omit<NewTileset, 'width' | 'height'>,
): MapDocument {
  const { path: chosen, tileWidth, tileHeight, margin = 0 } = cutting;
  const isStarter = chosen === STARTER;
  const picture = isStarter ? starterTiles(tileWidth) : pictureOf(project.read(chosen) ?? new Uint8Array());
  const { width, height } = picture;
  if (width < tileWidth + margin || height < tileHeight + margin)
    throw new Error(text().tooSmall(chosen, width, height));
  let path = chosen;
  if (isStarter || !isPng(project, chosen)) {
    path = freePath(`${isStarter ? 'tiles' : withoutExtension(chosen)}.png`, project.paths);
    project.write(path, encodePng(picture));
  }
  if (!isStarter) return addTileset(map, mapPath, firstId, { ...cutting, path, width, height });
  const added = addTileset(map, mapPath, firstId, { path, width, height, tileWidth, tileHeight: tileWidth });
  return MARKS.reduce(
    (marked, mark) =>
      setMark(marked, firstId, STARTER_MARKS[mark.name], mark, (index) => starterTile(index, tileWidth)),
    added,
  );
}
