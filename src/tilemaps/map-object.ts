import type { Point } from '../basics/box.ts';
import type { TileFlips } from './flips.ts';
import type { Properties } from './properties.ts';
import type { Tile } from './tileset.ts';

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
  /** The words of a text object. */
  text?: MapText;
  /** Its own properties, and those of its template and its tile. When a name is in both, its own value wins. */
  properties: Properties;
}

/** @internal An object, with defaults for whatever is left out. A tile object takes its tile's type, size and properties. */
export function makeObject(data: Partial<MapObject>): MapObject {
  const { tile } = data;
  return {
    ...data,
    id: data.id ?? 0,
    name: data.name ?? '',
    type: data.type || (tile?.type ?? ''),
    shape: tile ? 'tile' : (data.shape ?? 'rectangle'),
    x: data.x ?? 0,
    y: data.y ?? 0,
    width: data.width || (tile?.picture.width ?? 0),
    height: data.height || (tile?.picture.height ?? 0),
    rotation: data.rotation ?? 0,
    visible: data.visible ?? true,
    opacity: data.opacity ?? 1,
    points: data.points ?? [],
    properties: { ...tile?.properties, ...data.properties },
  };
}
