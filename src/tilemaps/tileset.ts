import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { cutFrame } from '../sprites/frame.ts';
import type { Picture } from '../surface/picture.ts';
import type { TileFlips } from './flips.ts';
import { MissingPicture } from './missing-picture.ts';
import type { Properties } from './properties.ts';

/** One kind of tile. Every cell that shows it shares this object. */
export interface Tile {
  /** Its number in the map, from 1. */
  readonly id: number;
  /** Its number in its tile set, from 0. */
  readonly index: number;
  /** The set that it comes from. */
  readonly tileset: Tileset;
  /** Its type (or class) in Tiled, the name of its integer in LDtk, or its character in a map typed as text. */
  readonly type: string;
  /** Its pixels. */
  readonly picture: Picture;
  /** What it shows in turn, each for a duration in seconds. Empty for a still tile. */
  readonly animation: readonly { readonly picture: Picture; readonly duration: number }[];
  /** The collision shapes drawn on it in Tiled, in pixels from its top left. */
  readonly shapes: readonly MapObject[];
  /** Its custom properties. */
  readonly properties: Properties;
}

/** The words of a text object, and how the editor sets them. */
export interface MapText {
  /** The words. */
  text: string;
  /** A colour number. */
  color: number;
  /** The font's family. */
  font: string;
  /** In pixels. */
  size: number;
  /** Whether lines break at the object's width. */
  wrap: boolean;
  /** Where the text lies from left to right in the object. */
  align: 'left' | 'center' | 'right' | 'justify';
  /** Where the text lies from top to bottom in the object. The words are those that `Surface.text` uses. */
  verticalAlign: 'top' | 'middle' | 'bottom';
}

/**
 * Something placed freely on a map: a start, a zone, a path or a picture. Its numbers are those that Tiled shows, so a
 * tile object usually stands on its `y`; `map.objectBounds` gives its place in the world. Only tile objects are drawn.
 */
export interface MapObject extends Pick<TileFlips, 'transpose' | 'flipX' | 'flipY'> {
  /** Unique in its map. */
  id: number;
  /** Its name, which may be empty. */
  name: string;
  /** Its type, which Tiled also calls its class. It may be empty. */
  type: string;
  /** What it is. */
  shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';
  /** In pixels. */
  x: number;
  /** In pixels. */
  y: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** In radians, clockwise about (x, y). */
  rotation: number;
  /** A hidden object is not drawn. */
  visible: boolean;
  /** From 0 to 1. */
  opacity: number;
  /** The corners of a polygon or a polyline, in pixels from (x, y). */
  points: Point[];
  /** The picture of a tile object, which is stretched to its size. */
  tile?: Tile;
  /** The point that LDtk places an entity by, in the form of a sprite's `anchor`. (x, y) is still its top left. */
  pivot?: Point;
  /** The words of a text object. */
  text?: MapText;
  /** Its own properties, and those of its template and its tile. When a name is in both, its own value wins. */
  properties: Properties;
}

/** The point of a tile object that lies at its (x, y). */
export type ObjectAlignment =
  | 'unspecified'
  | 'topleft'
  | 'top'
  | 'topright'
  | 'left'
  | 'center'
  | 'right'
  | 'bottomleft'
  | 'bottom'
  | 'bottomright';

/** @internal What a file says of one tile. */
export interface TileData {
  type?: string;
  /** In a collection of images: its own picture, already cut to its rectangle. */
  picture?: Picture;
  /** Tiles of the same set, with durations in seconds. */
  animation?: readonly { index: number; duration: number }[];
  shapes?: readonly MapObject[];
  properties?: Properties;
}

/** @internal */
export interface TilesetData {
  /** The id of its tile 0 in the map. */
  firstId: number;
  name?: string;
  type?: string;
  tileWidth: number;
  tileHeight: number;
  /** The untrimmed picture to cut into tiles, with its colour key already applied. A collection has none. */
  image?: Picture;
  /** Why its file, or that of its picture, could not be read. */
  absence?: Error;
  margin?: number;
  spacing?: number;
  offset?: Point;
  objectAlignment?: ObjectAlignment;
  /** `'grid'` stretches tiles to the map's cells. */
  renderSize?: 'tile' | 'grid';
  fillMode?: 'stretch' | 'preserve-aspect-fit';
  /** It was made from a legend, so its shapes are always slopes. */
  isTyped?: boolean;
  /** By index. */
  tiles?: ReadonlyMap<number, TileData>;
  properties?: Properties;
}

/** The tiles cut from one picture, or a collection of separate pictures. */
export class Tileset {
  /** Its name, which may be empty. */
  readonly name: string;
  /** Its class in Tiled, which may be empty. */
  readonly type: string;
  /** The `id` of its first tile in the map. */
  readonly firstId: number;
  /** How many tiles lie across its picture; 0 for a collection. */
  readonly columns: number;
  /** One more than its highest index. A collection may have gaps. */
  readonly count: number;
  /** How far its tiles are shifted when drawn, in pixels. */
  readonly offset: Readonly<Point>;
  /** Its custom properties. */
  readonly properties: Properties;
  /** @internal */
  readonly [hidden.data]: TilesetData;
  readonly #tiles = new Map<number, Tile>();
  readonly #pictures = new Map<number, Picture>();

  /** @internal */
  constructor(data: TilesetData) {
    const { image, tileWidth, tileHeight, margin = 0, spacing = 0 } = data;
    this[hidden.data] = data;
    this.name = data.name ?? '';
    this.type = data.type ?? '';
    this.firstId = data.firstId;
    this.offset = data.offset ?? { x: 0, y: 0 };
    this.properties = data.properties ?? {};
    // As in Tiled, the last tile needs no margin after it.
    const fitting = (size: number, tile: number): number =>
      tile > 0 ? Math.max(0, Math.floor((size - margin + spacing) / (tile + spacing))) : 0;
    this.columns = image ? fitting(image.width, tileWidth) : 0;
    this.count = image ? this.columns * fitting(image.height, tileHeight) : 0;
    if (!image) for (const index of data.tiles?.keys() ?? []) this.count = Math.max(this.count, index + 1);
  }

  /** The tile with this number in the set, from 0, if there is one. */
  tile(index: number): Tile | undefined {
    let tile = this.#tiles.get(index);
    if (tile) return tile;
    const picture = this.#picture(index);
    if (!picture) return undefined;
    const {
      type = '',
      shapes = [],
      properties = {},
      animation: steps = [],
    } = this[hidden.data].tiles?.get(index) ?? {};
    const animation = steps.map((step) => ({ picture: this.#picture(step.index) ?? picture, duration: step.duration }));
    tile = { id: this.firstId + index, index, tileset: this, type, picture, animation, shapes, properties };
    this.#tiles.set(index, tile);
    return tile;
  }

  /** Tiles are cut when first asked for, because a map uses few of a large set. */
  #picture(index: number): Picture | undefined {
    const { image, absence, tiles, tileWidth, tileHeight, margin = 0, spacing = 0 } = this[hidden.data];
    if (!image) return tiles?.get(index)?.picture;
    if (!(Number.isInteger(index) && index >= 0 && index < this.count)) return undefined;
    let picture = this.#pictures.get(index);
    if (!picture) {
      const x = margin + (index % this.columns) * (tileWidth + spacing);
      const y = margin + Math.floor(index / this.columns) * (tileHeight + spacing);
      picture = absence
        ? new MissingPicture(absence, tileWidth, tileHeight)
        : cutFrame(image[hidden.buffer], x, y, tileWidth, tileHeight);
      this.#pictures.set(index, picture);
    }
    return picture;
  }
}

/** @internal The tile with this id, which has no flip bits, in sets that are sorted by `firstId`. */
export function findTile(tilesets: readonly Tileset[], id: number): Tile | undefined {
  for (let at = tilesets.length - 1; at >= 0; at--) {
    if (id >= tilesets[at].firstId) return tilesets[at].tile(id - tilesets[at].firstId);
  }
  return undefined;
}

/** @internal Like `findTile`, but it throws if the tile is unknown because a file is missing. */
export function requireTile(tilesets: readonly Tileset[], id: number): Tile | undefined {
  const tile = findTile(tilesets, id);
  const absence = tile ? undefined : tilesets.filter(({ firstId }) => id >= firstId).at(-1)?.[hidden.data].absence;
  if (absence) throw absence;
  return tile;
}
