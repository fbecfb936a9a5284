import * as hidden from '../../basics/hidden.ts';
import { MAX_SIDE } from '../../basics/limits.ts';
import { FileError } from '../../formats/file-error.ts';
import { ID_MASK } from '../flips.ts';
import { MissingPicture } from '../missing-picture.ts';
import type { MapObject } from '../tileset.ts';
import { requireTile, type Tile, type TileData, Tileset, type TilesetData } from '../tileset.ts';
import { type TiledDocument, tilesOf, within } from './document.ts';
import type { Fields } from './fields.ts';
import { shapeInPixels } from './isometric-shapes.ts';
import { checkTrail, type LinkedFiles } from './linked-files.ts';
import type { Pictures } from './pictures.ts';
import { readProperties } from './properties.ts';

const ALIGNMENTS = [
  'unspecified',
  'topleft',
  'top',
  'topright',
  'left',
  'center',
  'right',
  'bottomleft',
  'bottom',
  'bottomright',
] as const;

type ShapeReader = (shape: Fields, from: TiledDocument) => MapObject;

/** The tile sets of a map, and the tiles that its numbers stand for. */
export class Tilesets {
  /** Those that the map lists, then those that only its templates name. Sorted by `firstId`. */
  readonly all: Tileset[];
  readonly #listed: readonly Tileset[];
  readonly #bySource = new Map<object, Tileset>();
  readonly #files: LinkedFiles;
  readonly #pictures: Pictures;
  readonly #readShape: ShapeReader;

  constructor(map: TiledDocument, files: LinkedFiles, pictures: Pictures, readShape: ShapeReader) {
    this.#files = files;
    this.#pictures = pictures;
    this.#readShape = readShape;
    this.#listed = map.root
      .children('tilesets', 'tile set')
      .map((entry) => this.#makeListed(entry, map))
      .sort((a, b) => a.firstId - b.firstId);
    this.all = [...this.#listed];
  }

  /** The tile for a number of the map, with or without flip bits. Throws if a missing file would say. */
  find(code: number): Tile | undefined {
    return requireTile(this.#listed, code & ID_MASK);
  }

  /** The tile for a number of a template, which counts in its own way. */
  findInTemplate(template: TiledDocument, code: number): Tile | undefined {
    if (!template.root.has('tileset')) return undefined;
    const entry = template.root.child('tileset', 'tile set');
    const [source, from] = this.#follow(entry, template);
    let tileset = this.#bySource.get(source.values);
    if (!tileset) {
      const last = this.all.at(-1);
      tileset = this.#make(source, from, last ? last.firstId + Math.max(1, last.count) : 1);
      this.all.push(tileset);
    }
    const tile = tileset.tile((code & ID_MASK) - entry.whole('firstgid', 1, ID_MASK, 1));
    if (!tile && tileset[hidden.data].absence) throw tileset[hidden.data].absence;
    return tile;
  }

  /** A set whose file is missing holds no tile, and keeps its place in the numbering. */
  #makeListed(entry: Fields, map: TiledDocument): Tileset {
    const source = entry.text('source', '');
    const found = source === '' ? undefined : this.#files.find(map, source);
    const firstId = (): number => entry.whole('firstgid', 1, ID_MASK);
    if (found instanceof FileError)
      return new Tileset({ firstId: firstId(), tileWidth: 0, tileHeight: 0, absence: found });
    return this.#make(...this.#follow(entry, map), firstId());
  }

  /** The part that really describes a tile set, and the file that holds it. */
  #follow(entry: Fields, from: TiledDocument, trail: TiledDocument[] = []): [Fields, TiledDocument] {
    const source = entry.text('source', '');
    if (source === '') return [entry, from];
    const next = this.#files.document(from, source, 'tileset');
    checkTrail(trail, next);
    return within(next.file, () => this.#follow(next.root, next, [...trail, next]));
  }

  #make(source: Fields, from: TiledDocument, firstId: number): Tileset {
    return within(from.file, () => {
      const known = this.#bySource.get(source.values);
      const tileset = new Tileset(known ? { ...known[hidden.data], firstId } : this.#read(source, from, firstId));
      const { image, absence } = tileset[hidden.data];
      if (image && !absence) this.#pictures.willCut(image);
      if (known) return tileset;
      if (!absence) checkAnimations(tileset, source);
      this.#bySource.set(source.values, tileset);
      return tileset;
    });
  }

  #read(set: Fields, from: TiledDocument, firstId: number): TilesetData {
    const image = this.#pictures.of(set, from);
    const size = (key: string): number => (image ? set.whole(key, 1, MAX_SIDE) : set.whole(key, 0, MAX_SIDE, 0));
    const offset = set.child('tileoffset', 'offset');
    const grid = set.child('grid', 'grid');
    const diamond = grid.text('orientation', '') === 'isometric' && {
      width: grid.whole('width', 0, MAX_SIDE, 0) || size('tilewidth') || 1,
      height: grid.whole('height', 0, MAX_SIDE, 0) || size('tileheight') || 1,
    };
    const readTile = (tile: Fields): TileData => {
      const picture = image ? undefined : this.#pictures.ofTile(tile, from);
      return {
        type: tile.text('type', '') || tile.text('class', ''),
        picture,
        animation: tile.children('animation', 'frame').map((frame) => ({
          index: frame.whole('tileid', 0, ID_MASK),
          duration: frame.whole('duration', 0, 0x7fffffff) / 1000,
        })),
        shapes: tile
          .child('objectgroup', 'shapes')
          .children('objects', 'object')
          .map((shape) => this.#readShape(shape, from))
          .map((shape) => (diamond ? shapeInPixels(shape, diamond, picture?.height ?? size('tileheight')) : shape)),
        properties: readProperties(tile, from.path),
      };
    };
    return {
      firstId,
      name: set.text('name', ''),
      type: set.text('class', ''),
      tileWidth: size('tilewidth'),
      tileHeight: size('tileheight'),
      image,
      absence: image instanceof MissingPicture ? image.error : undefined,
      margin: set.whole('margin', 0, MAX_SIDE, 0),
      spacing: set.whole('spacing', 0, MAX_SIDE, 0),
      offset: { x: offset.number('x', 0), y: offset.number('y', 0) },
      objectAlignment: set.choice('objectalignment', ALIGNMENTS),
      renderSize: set.choice('tilerendersize', ['tile', 'grid']),
      fillMode: set.choice('fillmode', ['stretch', 'preserve-aspect-fit']),
      tiles: new Map(tilesOf(set).map((tile) => [tile.whole('id', 0, ID_MASK), readTile(tile)])),
      properties: readProperties(set, from.path),
    };
  }
}

function checkAnimations(tileset: Tileset, source: Fields): void {
  const { image, tiles } = tileset[hidden.data];
  const holds = (index: number): boolean => (image ? index < tileset.count : tiles?.get(index)?.picture !== undefined);
  for (const [index, { animation }] of tiles ?? []) {
    const missing = holds(index) && animation?.find((frame) => !holds(frame.index));
    if (missing) throw source.error(`has no tile ${missing.index}, which the animation of its tile ${index} shows.`);
  }
}

/** The end of a sentence about a number that stands for no tile. */
export function unknownTile(code: number): string {
  return `shows tile ${code & ID_MASK}, which no tile set holds. Was a tile set removed, or its picture made smaller?`;
}
