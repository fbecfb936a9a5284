import type { Box, Point } from '../basics/box.ts';
import type { Cell } from '../basics/cell.ts';
import { boxOf, include, noEdges } from '../basics/edges.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { checkBox } from '../checks/geometry.ts';
import { describe, finite, knownOptions, refuse, suggestion } from '../checks/values.ts';
import type { Surface } from '../surface/surface.ts';
import { mapToSurface } from './draw/to-surface.ts';
import { type Legend, readTextMap, type TextMapOptions } from './from-text.ts';
import { areaOf, type MapGrid, makeGrid, type Orientation } from './grid.ts';
import { type ObjectLayer, offsetOf } from './map-layer.ts';
import { objectEdges } from './object-geometry.ts';
import type { Properties } from './properties.ts';
import type { TileLayer } from './tile-layer.ts';
import type { MapLayer, TilemapData } from './tilemap-data.ts';
import type { MapObject } from './tileset.ts';
import { requireTile, type Tile, type Tileset } from './tileset.ts';

/** The options of `map.toSurface`. */
export interface MapSurfaceOptions {
  /** Whether tile objects are drawn. By default, they are. */
  objects?: boolean;
  /** The part of the world to draw, in pixels. By default, all of the map. */
  from?: Box;
}

/** A level or a world made of tiles. `addTilemap` puts it on a stage. */
export class Tilemap {
  /** How its cells lie. */
  readonly orientation: Orientation;
  /** Its size across, in cells. */
  readonly columns: number;
  /** Its size down, in cells. */
  readonly rows: number;
  /** A cell's size across, in pixels. */
  readonly tileWidth: number;
  /** A cell's size down, in pixels. */
  readonly tileHeight: number;
  /** Whether tiles may lie anywhere, whatever `columns` and `rows` say. */
  readonly infinite: boolean;
  /** The colour behind it, if it has one. */
  readonly backgroundColor: number | undefined;
  /** Its class in Tiled, which may be empty. */
  readonly type: string;
  /** Its custom properties. */
  readonly properties: Properties;
  /** In the order of their ids. */
  readonly tilesets: readonly Tileset[];
  /** Its layers, from back to front. The layers inside groups are included. */
  readonly layers: readonly MapLayer[];
  /** @internal With this point in the middle of the screen, parallax shifts no layer. */
  readonly [hidden.parallaxOrigin]: Point;
  /** @internal */
  readonly [hidden.grid]: MapGrid;

  /** @internal */
  constructor(data: TilemapData) {
    this.orientation = data.orientation ?? 'orthogonal';
    this.columns = data.columns;
    this.rows = data.rows;
    this.tileWidth = data.tileWidth;
    this.tileHeight = data.tileHeight;
    this.infinite = data.infinite ?? false;
    this.backgroundColor = data.backgroundColor;
    this.type = data.type ?? '';
    this.properties = data.properties ?? {};
    this.tilesets = [...data.tilesets].sort((a, b) => a.firstId - b.firstId);
    this.layers = data.layers;
    this[hidden.parallaxOrigin] = data.parallaxOrigin ?? { x: 0, y: 0 };
    this[hidden.grid] = makeGrid(data);
    for (const layer of this.layers) if (layer.kind === 'tiles') layer[hidden.map] = this;
  }

  /**
   * Makes a map of one layer from rows of text. Each character is one cell. Dots and spaces are empty, unless the
   * legend has them.
   *
   * You can also give one string of several lines. Its indentation and the blank lines round it are ignored.
   * @example
   * const room = Tilemap.fromText(['#..#', '####'], { '#': { color: 'brown', properties: { solid: true } } });
   */
  static fromText(rows: string | readonly string[], legend: Legend, options: TextMapOptions = {}): Tilemap {
    return new Tilemap(readTextMap(rows, legend, options));
  }

  /** The part of the world that its cells cover, in pixels. On an infinite map, it grows by 16 cells at a time. */
  get bounds(): Box {
    const cells = this.infinite ? noEdges() : { left: 0, top: 0, right: this.columns, bottom: this.rows };
    if (this.infinite)
      for (const layer of this.layers) if (layer.kind === 'tiles') include(cells, layer[hidden.cells].edges);
    const some = cells.right > cells.left && cells.bottom > cells.top;
    return boxOf(areaOf(this[hidden.grid], some ? cells : { left: 0, top: 0, right: 1, bottom: 1 }));
  }

  /** The objects of all its layers, in a new array. */
  get objects(): MapObject[] {
    return this.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
  }

  /** The tile layer with this name; without a name, the first. It is an error if there is none. */
  tileLayer(name?: string): TileLayer {
    return named(
      'tileLayer',
      'tile layer',
      this.layers.filter((layer) => layer.kind === 'tiles'),
      name,
    );
  }

  /** The object layer with this name; without a name, the first. It is an error if there is none. */
  objectLayer(name?: string): ObjectLayer {
    return named(
      'objectLayer',
      'object layer',
      this.layers.filter((layer) => layer.kind === 'objects'),
      name,
    );
  }

  /** The first object with this name, or the one with this `id`. It is an error if there is none. */
  object(nameOrId: string | number): MapObject {
    if (typeof nameOrId === 'string') return named('object', 'object', this.objects, nameOrId);
    const found = this.objects.find((object) => object.id === nameOrId);
    return found ?? refuse('object', 'nameOrId', "the name or the id of one of the map's objects", nameOrId);
  }

  /** The tile with this `id`, or the first with this `type`. It is an error if there is none. */
  tile(idOrType: number | string): Tile {
    return this[hidden.resolveTile]('tile', idOrType);
  }

  /** The cell under a point of the world, in pixels. It may be outside the map. */
  cellAt(x: number, y: number): Cell {
    return this[hidden.grid].cellAt(finite('cellAt', 'x', x), finite('cellAt', 'y', y));
  }

  /** The upright rectangle round a cell, in pixels of the world. Its middle is the cell's. */
  cellBounds(column: number, row: number): Box {
    finite('cellBounds', 'column', column);
    finite('cellBounds', 'row', row);
    const { [hidden.grid]: grid } = this;
    return { x: grid.left(column, row), y: grid.top(column, row), width: grid.width, height: grid.height };
  }

  /**
   * Returns the upright rectangle round an object, in pixels of the world. It takes into account the object's alignment
   * and rotation, and the offset of its layer.
   */
  objectBounds(object: MapObject): Box {
    if (!Array.isArray(object?.points)) refuse('objectBounds', 'object', "one of a map's objects", object);
    const box = boxOf(objectEdges(this, object));
    const layer = this.layers.find((layer) => layer.kind === 'objects' && layer.objects.includes(object));
    const { x, y } = layer ? offsetOf(layer) : { x: 0, y: 0 };
    return { ...box, x: box.x + x, y: box.y + y };
  }

  /**
   * Returns a picture of the map, like the one that Tiled exports. It has no background colour, parallax or animation.
   */
  toSurface(options: MapSurfaceOptions = {}): Surface {
    knownOptions('toSurface', options, ['objects', 'from']);
    const { objects = true, from } = options;
    if (from === undefined) return mapToSurface(this, objects);
    checkBox('toSurface', 'from', from);
    const [left, top] = [round(from.x), round(from.y)];
    return mapToSurface(this, objects, {
      left,
      top,
      right: left + round(from.width),
      bottom: top + round(from.height),
    });
  }

  /** @internal */
  [hidden.resolveTile](call: string, tile: Tile | number | string): Tile {
    if (typeof tile === 'string') return this.#tileOfType(call, tile);
    const found = requireTile(this.tilesets, typeof tile === 'number' ? tile : tile?.id);
    if (found && (typeof tile === 'number' || found === tile)) return found;
    return refuse(call, 'tile', "one of this map's tiles, its id or its type", tile);
  }

  #tileOfType(call: string, wanted: string): Tile {
    const types = new Set<string>();
    for (const tileset of this.tilesets) {
      for (const [index, { type }] of tileset[hidden.data].tiles ?? []) {
        const tile = type === wanted.normalize() || type === wanted ? tileset.tile(index) : undefined;
        if (tile) return tile;
        if (type) types.add(type);
      }
    }
    throw missing(call, 'tile of type', wanted, [...types]);
  }
}

function named<T extends { name: string }>(call: string, what: string, items: readonly T[], name?: string): T {
  const found = items.find((item) => name === undefined || item.name === name);
  if (found) return found;
  if (name === undefined) throw new Error(`${call}: the map has no ${what}.`);
  throw missing(
    call,
    `${what} named`,
    name,
    items.map((item) => item.name),
  );
}

/** @internal The error for a name that a map lacks, with the likely one or the first few that it has. */
export function missing(call: string, what: string, name: string, names: readonly string[]): Error {
  const known = [...new Set(names)].filter(Boolean);
  const listed = `${known.slice(0, 12).map(describe).join(', ')}${known.length > 12 ? ', …' : '.'}`;
  const hint =
    (String(name).length > 1 && suggestion(String(name), known)) || (known.length > 0 ? ` It has ${listed}` : '');
  return new RangeError(`${call}: the map has no ${what} ${describe(name)}.${hint}`);
}
