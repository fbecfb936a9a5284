import type { Cell } from '../basics/cell.ts';
import * as hidden from '../basics/hidden.ts';
import { finite, knownOptions, refuse, wholeInRange } from '../checks/values.ts';
import { CellStore } from './cell-store.ts';
import { codeOf, flipsOf, ID_MASK, type TileFlips } from './flips.ts';
import type { MapGeometry } from './grid.ts';
import { appearanceOf, LayerGroup, type MapLayerData, offsetOf } from './map-layer.ts';
import { checkShowable } from './missing-picture.ts';
import { findTile, type Tile, type Tileset } from './tileset.ts';

/** @internal What a tile layer knows of the `Tilemap` that holds it. */
export interface OwningMap extends MapGeometry {
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly infinite: boolean;
  readonly tilesets: readonly Tileset[];
  [hidden.resolveTile](call: string, tile: Tile | number | string): Tile;
}

/** @internal A rectangle of cells, row by row. Each code is a tile's id under Tiled's flip bits, or 0. */
export interface Chunk {
  x: number;
  y: number;
  width: number;
  height: number;
  codes: ArrayLike<number>;
}

/** @internal A cell that was set, and the code that it held before. */
export interface Change extends Cell {
  before: number;
}

/** How far from the origin an infinite map goes, in cells. */
const FARTHEST = 1e9;
/** Whoever is further behind than this redraws everything. */
const MAX_CHANGES = 4096;
const SQUARE_FLIPS = ['flipX', 'flipY', 'transpose'];
const HEXAGONAL_FLIPS = ['flipX', 'flipY', 'turn60', 'turn120'];

/** A grid of tiles, to read and to change at any time. */
export class TileLayer extends LayerGroup {
  /** Tells the kinds of layer apart. */
  readonly kind = 'tiles';
  /** @internal Set by the map that takes it. */
  [hidden.map]!: OwningMap;
  /** @internal */
  readonly [hidden.cells] = new CellStore();
  /** @internal How many changes there have been. */
  [hidden.version] = 0;
  #changes: Change[] = [];

  /** @internal A finite layer is one chunk at (0, 0). */
  constructor(data: MapLayerData & { chunks?: readonly Chunk[] }) {
    super(data);
    for (const { x, y, width, height, codes } of data.chunks ?? []) {
      for (let at = 0; at < width * height; at++) {
        if (codes[at] & ID_MASK) this[hidden.cells].set(x + (at % width), y + Math.floor(at / width), codes[at] >>> 0);
      }
    }
  }

  /** The tile in a cell. An empty cell has none, and nor has one outside the map. */
  getTile(column: number, row: number): Tile | undefined {
    return findTile(this[hidden.map].tilesets, this.#code('getTile', column, row) & ID_MASK);
  }

  /** The tile in the cell under a point of the world, in pixels. The layer's offset counts, but not its parallax. */
  tileAt(x: number, y: number): Tile | undefined {
    const offset = offsetOf(this);
    const cell = this[hidden.map][hidden.grid].cellAt(
      finite('tileAt', 'x', x) - offset.x,
      finite('tileAt', 'y', y) - offset.y,
    );
    return this.getTile(cell.column, cell.row);
  }

  /** How the tile in a cell is mirrored or turned. */
  getFlips(column: number, row: number): Required<TileFlips> {
    return flipsOf(this.#code('getFlips', column, row), this[hidden.map].orientation === 'hexagonal');
  }

  /**
   * Puts a tile in a cell of the map. Give the tile itself, its `id` or its `type`. `undefined` or 0 empties the cell.
   */
  setTile(column: number, row: number, tile: Tile | number | string | undefined, flips: TileFlips = {}): void {
    const { [hidden.map]: map } = this;
    wholeInRange('setTile', 'column', column, map.infinite ? -FARTHEST : 0, map.infinite ? FARTHEST : map.columns - 1);
    wholeInRange('setTile', 'row', row, map.infinite ? -FARTHEST : 0, map.infinite ? FARTHEST : map.rows - 1);
    // What `getFlips` gives has every name, so only the flips that are asked for must suit the map.
    knownOptions('setTile', flips, [...new Set([...SQUARE_FLIPS, ...HEXAGONAL_FLIPS])]);
    for (const [name, value] of Object.entries(flips)) {
      if (value && !(map.orientation === 'hexagonal' ? HEXAGONAL_FLIPS : SQUARE_FLIPS).includes(name)) {
        throw new RangeError(`setTile: ${name} does not apply to ${map.orientation} maps.`);
      }
    }
    const found = tile === undefined || tile === 0 ? undefined : map[hidden.resolveTile]('setTile', tile);
    if (found && appearanceOf(this).visible) checkShowable(found);
    const code = found ? codeOf(found.id, flips) : 0;
    const before = this[hidden.cells].get(column, row);
    if (code === before) return;
    this[hidden.cells].set(column, row, code);
    if (this.#changes.length === 2 * MAX_CHANGES) this.#changes = this.#changes.slice(MAX_CHANGES);
    this.#changes.push({ column, row, before });
    this[hidden.version]++;
  }

  /** The cells, row by row, whose tile has this `type` or passes this test. */
  findCells(wanted: string | ((tile: Tile) => unknown)): Cell[] {
    if (typeof wanted !== 'string' && typeof wanted !== 'function') {
      refuse('findCells', 'wanted', "a tile's type or a function", wanted);
    }
    const found: Cell[] = [];
    this[hidden.cells].forEach((column, row, code) => {
      const tile = findTile(this[hidden.map].tilesets, code & ID_MASK);
      if (tile && (typeof wanted === 'string' ? tile.type === wanted : wanted(tile))) found.push({ column, row });
    });
    return found.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  /** @internal The changes after a version, unless they are forgotten. */
  [hidden.changesSince](version: number): Change[] | undefined {
    const start = this.#changes.length - (this[hidden.version] - version);
    return start < 0 ? undefined : this.#changes.slice(start);
  }

  #code(call: string, column: number, row: number): number {
    const hint = ' For a position in pixels, use tileAt or cellAt.';
    if (!Number.isInteger(column)) refuse(call, 'column', 'a whole number', column, hint);
    if (!Number.isInteger(row)) refuse(call, 'row', 'a whole number', row, hint);
    return column === (column | 0) && row === (row | 0) ? this[hidden.cells].get(column, row) : 0;
  }
}
