import type { InputFile } from '../../../../formats/input-file.ts';
import { pathFromMap, tilesOf } from '../../../../tilemaps/tiled/document.ts';
import { Fields } from '../../../../tilemaps/tiled/fields.ts';
import { baseName, relativePath, withoutExtension } from '../../project/paths.ts';
import { freeName, type MapDocument, type Part, partsIn } from './document.ts';
import { propertiesOf } from './properties.ts';
import { readTileset } from './read.ts';

export interface PictureSize {
  width: number;
  height: number;
}

/** How to cut a picture of the project into tiles. */
export interface NewTileset extends PictureSize {
  path: string;
  tileWidth: number;
  tileHeight: number;
  margin?: number;
  spacing?: number;
}

/** The fields of a tile set that follow from the size of its picture. */
export function fieldsForPicture(tileset: Part, { width, height }: PictureSize) {
  const [margin, spacing] = [Number(tileset.margin) || 0, Number(tileset.spacing) || 0];
  const fitting = (size: number, tile: unknown): number =>
    Math.max(0, Math.floor((size - margin + spacing) / (Number(tile) + spacing)));
  const columns = fitting(width, tileset.tilewidth);
  return { imagewidth: width, imageheight: height, columns, tilecount: columns * fitting(height, tileset.tileheight) };
}

/** `firstId` is the first id that the map's other tile sets leave free. */
export function addTileset(map: MapDocument, mapPath: string, firstId: number, picture: NewTileset): MapDocument {
  const tileset = {
    firstgid: firstId,
    name: freeName(withoutExtension(baseName(picture.path)), map.tilesets),
    image: relativePath(mapPath, picture.path).replace(/^\.\//, ''),
    tilewidth: picture.tileWidth,
    tileheight: picture.tileHeight,
    margin: picture.margin ?? 0,
    spacing: picture.spacing ?? 0,
  };
  return { ...map, tilesets: [...map.tilesets, { ...tileset, ...fieldsForPicture(tileset, picture) }] };
}

export const findTileset = (map: MapDocument, firstId: number): Part | undefined =>
  map.tilesets.find(({ firstgid }) => Number(firstgid) === firstId);

export const withTileset = (map: MapDocument, firstId: number, change: (tileset: Part) => Part): MapDocument => ({
  ...map,
  tilesets: map.tilesets.map((tileset) => (Number(tileset.firstgid) === firstId ? change(tileset) : tileset)),
});

/** Changes a tile set's entries for single tiles, which are first given the shape that they have since Tiled 1.2. */
export function withTiles(tileset: Part, change: (tiles: Part[]) => Part[]): Part {
  const listed = tilesOf(new Fields(tileset, 'tile set')).map(({ values }) => ({ ...values, id: Number(values.id) }));
  const tiles = change(listed).sort((a, b) => Number(a.id) - Number(b.id));
  return { ...tileset, tiles, tileproperties: undefined, tilepropertytypes: undefined };
}

/** A part of the file at `from`, with its paths as the map must write them. */
function seenFromMap(part: Part, from: string): Part {
  const path = (written: unknown): unknown =>
    typeof written === 'string' && !/^(data:|$)/.test(written) ? pathFromMap(from, written) : written;
  const properties = propertiesOf(part).map((each) =>
    each.type === 'file' ? { ...each, value: path(each.value) } : each,
  );
  const { objectgroup: shapes } = part as { objectgroup?: Part };
  return {
    ...part,
    image: path(part.image),
    template: path(part.template),
    properties: properties.length > 0 ? properties : undefined,
    propertytypes: undefined,
    objectgroup: shapes && { ...shapes, objects: partsIn(shapes.objects).map((shape) => seenFromMap(shape, from)) },
  };
}

/** An entry of the map's tile sets that holds all of its set. The set's own file, which other maps may share, is left alone. */
export async function embedded(entry: Part, mapFile: InputFile): Promise<Part> {
  const { source, firstgid } = entry;
  if (typeof source !== 'string' || source === '') return entry;
  // Like the loader, it also looks beside the map.
  const from = await mapFile.open(source).then(
    () => source,
    () => baseName(source),
  );
  const { type: _, version: __, tiledversion: ___, ...tileset } = readTileset(await mapFile.open(from));
  return withTiles(seenFromMap({ ...tileset, firstgid }, from), (tiles) =>
    tiles.map((tile) => seenFromMap(tile, from)),
  );
}

/** The file of the project that an embedded tile set, or one of its tiles, shows. */
export async function picturePath({ image }: Part, mapFile: InputFile): Promise<string | undefined> {
  if (typeof image !== 'string' || image.startsWith('data:')) return undefined;
  const file = await mapFile.open(image).catch(() => mapFile.open(baseName(image)).catch(() => undefined));
  return file?.name;
}
