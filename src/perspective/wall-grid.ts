import * as hidden from '../basics/hidden.ts';
import { refuse } from '../checks/values.ts';
import { pictureAt } from '../tilemaps/draw/stamp.ts';
import { flipsOf, ID_MASK, type TileFlips } from '../tilemaps/flips.ts';
import type { LayerGroup } from '../tilemaps/map-layer.ts';
import { checkShowable } from '../tilemaps/missing-picture.ts';
import { TileLayer } from '../tilemaps/tile-layer.ts';
import { Tilemap } from '../tilemaps/tilemap.ts';
import { findTile, type Tile } from '../tilemaps/tileset.ts';
import { type Texture, textureOf } from './texture.ts';

const MAX_CELLS = 2048 * 2048;

/** One tile, flipped in one way. */
export interface WallKind extends Required<TileFlips> {
  readonly tile: Tile;
  texture: Texture;
}

/** A tile layer in the form that is quickest for a ray to cross. */
export class WallGrid {
  readonly layer: TileLayer;
  /** Row by row, each cell's place in `kinds` plus 1, or 0 if it is open. An open cell is added all round. */
  cells = new Uint32Array(0);
  readonly kinds: WallKind[] = [];
  /** The layer's cell that comes first, and how many there are, without those that are added. */
  firstColumn = 0;
  firstRow = 0;
  columns = 0;
  rows = 0;
  /** The layer's offset. */
  x = 0;
  y = 0;
  visible = true;
  readonly #numbers = new Map<number, number>();
  #version = -1;

  constructor(source: Tilemap | TileLayer) {
    this.layer = source instanceof Tilemap ? source.tileLayer() : source;
    if (!(this.layer instanceof TileLayer)) {
      refuse('Perspective', 'walls', 'a tile map or a tile layer', source, ' Tilemap.fromText makes a map from text.');
    }
    const { orientation } = this.layer[hidden.map];
    if (orientation !== 'orthogonal') refuse('Perspective', "the walls' orientation", "'orthogonal'", orientation);
  }

  /** Catches up with the layer, with its animations at a time in seconds. */
  refresh(time: number): void {
    if (this.#version !== this.layer[hidden.version]) this.#read();
    this.x = this.y = 0;
    this.visible = true;
    for (let part: LayerGroup | undefined = this.layer; part; part = part.group) {
      this.x += part.x;
      this.y += part.y;
      this.visible &&= part.visible;
    }
    for (let index = 0; index < this.kinds.length; index++) {
      this.kinds[index].texture = textureOf(pictureAt(this.kinds[index].tile, time));
    }
  }

  #read(): void {
    const { [hidden.cells]: store, [hidden.version]: version } = this.layer;
    const { left, top, right, bottom } = store.used.size > 0 ? store.edges : { left: 0, top: 0, right: 0, bottom: 0 };
    const [columns, rows] = [right - left, bottom - top];
    if (columns * rows > MAX_CELLS) {
      throw new RangeError(
        `Perspective: walls may span 2048 × 2048 cells in all, but these span ${columns} × ${rows}.`,
      );
    }
    const put = (column: number, row: number, code: number): void => {
      this.cells[(row - top + 1) * (columns + 2) + column - left + 1] = code && this.#numberOf(code);
    };
    const sameSize = this.#version >= 0 && columns === this.columns && rows === this.rows;
    const changes = sameSize ? this.layer[hidden.changesSince](this.#version) : undefined;
    if (changes) for (const { column, row } of changes) put(column, row, store.get(column, row));
    else {
      this.cells = new Uint32Array((columns + 2) * (rows + 2));
      store.forEach(put);
    }
    [this.firstColumn, this.firstRow, this.columns, this.rows] = [left | 0, top | 0, columns | 0, rows | 0];
    this.#version = version;
  }

  #numberOf(code: number): number {
    let number = this.#numbers.get(code);
    if (number !== undefined) return number;
    const tile = findTile(this.layer[hidden.map].tilesets, code & ID_MASK);
    if (tile) checkShowable(tile);
    // An invisible tile is a marker, such as the place where the hero starts.
    const isWall =
      tile && [tile, ...tile.animation].some(({ picture }) => picture[hidden.buffer].words.some((word) => word >>> 24));
    number = isWall ? this.kinds.push({ ...flipsOf(code, false), tile, texture: textureOf(tile.picture) }) : 0;
    this.#numbers.set(code, number);
    return number;
  }
}
