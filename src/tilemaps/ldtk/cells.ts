// In LDtk, a cell may hold an integer and a stack of tiles, some faint and some shifted off the grid. A cell of Calque
// holds one tile. So each different stack is drawn once, and becomes a tile of its own, which also has the integer.
import * as hidden from '../../basics/hidden.ts';
import { clamp, round } from '../../basics/scalar.ts';
import { checkPictureSize } from '../../formats/limits.ts';
import { Frame } from '../../sprites/frame.ts';
import type { Picture } from '../../surface/picture.ts';
import { Surface } from '../../surface/surface.ts';
import { codeOf } from '../flips.ts';
import type { Chunk } from '../tile-layer.ts';
import type { Budget } from '../tiled/budget.ts';
import { MAX_COORDINATE } from '../tiled/cells.ts';
import type { Fields } from '../tiled/fields.ts';
import { type Tile, type TileData, Tileset } from '../tileset.ts';
import { numbersOf } from './levels.ts';

/** One tile of a stack. */
interface StackedTile {
  /** Its top left, from that of the cell. */
  x: number;
  y: number;
  /** Its top left in the tile set's picture. */
  fromX: number;
  fromY: number;
  flipX: boolean;
  flipY: boolean;
  opacity: number;
}

/** A layer of tiles or of integers, and what it needs from its project. */
export interface GridLayer {
  readonly layer: Fields;
  readonly definition: Fields;
  readonly gridSize: number;
  readonly tileset: Tileset | undefined;
}

/** The tiles that a layer shows: those of its rules, or those painted by hand. */
export const placedTiles = (layer: Fields): Fields[] =>
  ['autoLayerTiles', 'gridTiles'].flatMap((key) => layer.children(key, 'tile'));

/** What reaches into each cell, back to front, by the cell's position in the rows. */
function stacksOf(source: GridLayer, columns: number, rows: number, budget: Budget): Map<number, StackedTile[]> {
  const { layer, definition, gridSize, tileset } = source;
  const stacks = new Map<number, StackedTile[]>();
  if (!tileset) return stacks;
  const { tileWidth: side, image } = tileset[hidden.data];
  // A tile of another size than the cells is placed by the layer's pivot.
  const shift = (key: string, flipped: boolean): number =>
    Math.abs(Number(flipped) - definition.number(key, 0)) * (gridSize - side);
  const cellsUnder = (start: number, count: number): [number, number] => [
    Math.max(0, Math.floor(start / gridSize)),
    Math.min(count, Math.ceil((start + side) / gridSize)),
  ];
  for (const tile of placedTiles(layer)) {
    const flips = tile.whole('f', 0, 3, 0);
    const [flipX, flipY] = [(flips & 1) > 0, (flips & 2) > 0];
    const [x, y] = numbersOf(tile, 'px', 2);
    const [left, top] = [round(x + shift('tilePivotX', flipX)), round(y + shift('tilePivotY', flipY))];
    const [fromX, fromY] = numbersOf(tile, 'src', 2).map(round);
    if (!image || Math.min(fromX, fromY) < 0 || fromX >= image.width || fromY >= image.height) {
      throw layer.error('shows a tile that lies outside the picture of its tile set. Save the project again in LDtk.');
    }
    const opacity = clamp(tile.number('a', 1), 0, 1);
    const [[firstColumn, endColumn], [firstRow, endRow]] = [cellsUnder(left, columns), cellsUnder(top, rows)];
    if (endColumn <= firstColumn || endRow <= firstRow) continue;
    budget.spend('stacked tiles', (endColumn - firstColumn) * (endRow - firstRow));
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const stack = stacks.get(row * columns + column) ?? [];
        stack.push({ x: left - column * gridSize, y: top - row * gridSize, fromX, fromY, flipX, flipY, opacity });
        stacks.set(row * columns + column, stack);
      }
    }
  }
  return stacks;
}

/** The tile of the set that a piece shows, unless the picture has changed since LDtk cut it. */
function tileOf(tileset: Tileset, { fromX, fromY }: StackedTile): Tile | undefined {
  const { tileWidth, margin = 0, spacing = 0 } = tileset[hidden.data];
  const [column, row] = [fromX, fromY].map((at) => (at - margin) / (tileWidth + spacing));
  const isOnGrid = Number.isInteger(column) && Number.isInteger(row) && column >= 0 && column < tileset.columns;
  return isOnGrid ? tileset.tile(row * tileset.columns + column) : undefined;
}

function integersOf({ layer }: GridLayer, count: number): readonly number[] {
  if (layer.values.__type !== 'IntGrid') return [];
  const list = layer.values.intGridCsv;
  if (!list && layer.has('intGrid')) throw layer.error('is from before LDtk 0.8. Save it with a later version.');
  if (Array.isArray(list) && list.length === count && list.every(Number.isInteger)) return list;
  throw layer.error(`needs a list of ${count} whole numbers for "intGridCsv".`);
}

/** The tiles that one layer makes for itself. */
class StackTiles {
  readonly tiles = new Map<number, TileData>();
  readonly #indexes = new Map<string, number>();
  readonly #source: GridLayer;
  readonly #budget: Budget;
  /** What each integer means. */
  readonly meanings: Map<number, Fields>;
  readonly #groups: Map<unknown, string>;

  constructor(source: GridLayer, budget: Budget) {
    this.#source = source;
    this.#budget = budget;
    const [values, groups] = ['intGridValues', 'intGridValuesGroups'].map((key) =>
      source.definition.children(key, 'value'),
    );
    this.meanings = new Map(values.map((meaning, index) => [meaning.number('value', index + 1), meaning]));
    this.#groups = new Map(groups.map((group) => [group.values.uid, group.text('identifier', '')]));
  }

  indexOf(value: number, stack: readonly StackedTile[]): number {
    const key = `${value} ${stack.map(Object.values)}`;
    const index = this.#indexes.get(key) ?? this.tiles.size;
    if (index === this.tiles.size) this.tiles.set(index, this.#make(value, stack));
    this.#indexes.set(key, index);
    return index;
  }

  #make(value: number, stack: readonly StackedTile[]): TileData {
    const { gridSize, tileset, definition, layer } = this.#source;
    this.#budget.spend('pixels', gridSize * gridSize * Math.max(1, stack.length));
    checkPictureSize(gridSize, gridSize);
    const surface = new Surface(gridSize, gridSize);
    const meaning = this.meanings.get(value);
    // As in the editor, integers show as colours unless rules turn them into tiles.
    const hasRules = layer.has('__tilesetDefUid') || definition.has('tilesetDefUid');
    if (meaning && !hasRules) surface.clear(meaning.color('color') ?? 0);
    let properties = {};
    for (const piece of stack) {
      const { x, y, fromX, fromY, ...look } = piece;
      const { image, tileWidth: side } = (tileset as Tileset)[hidden.data];
      surface.blit(image as Picture, x, y, { ...look, from: { x: fromX, y: fromY, width: side, height: side } });
      // A tile that only overlaps from next door does not make this cell a wall.
      const holdsMiddle = [x, y].every((at) => at <= gridSize / 2 && at + side > gridSize / 2);
      if (holdsMiddle) properties = { ...properties, ...tileOf(tileset as Tileset, piece)?.properties };
    }
    const picture = new Frame(surface[hidden.buffer]);
    if (value === 0) return { picture, properties };
    const group = this.#groups.get(meaning?.values.groupUid);
    const type = meaning?.text('identifier', '') || String(value);
    return { picture, type, properties: { ...properties, ...(group && { [group]: true }), value } };
  }
}

/** A layer's cells, and the set of the tiles that it made, whose ids start at `firstId`. */
export function readCells(source: GridLayer, firstId: number, budget: Budget): { chunk: Chunk; made: Tileset } {
  const { layer, gridSize, tileset } = source;
  const [width, height] = ['__cWid', '__cHei'].map((key) => layer.whole(key, 0, MAX_COORDINATE));
  budget.spend('cells', Math.ceil(width / 16) * Math.ceil(height / 16) * 256);
  const integers = integersOf(source, width * height);
  const stacks = stacksOf(source, width, height, budget);
  const own = new StackTiles(source, budget);
  const codes = new Uint32Array(width * height);
  const fill = (at: number, stack: readonly StackedTile[]): void => {
    const [piece] = stack;
    const fits = stack.length === 1 && tileset?.[hidden.data].tileWidth === gridSize;
    const isPlain = fits && !integers[at] && piece.x === 0 && piece.y === 0 && piece.opacity === 1;
    const tile = isPlain && tileOf(tileset, piece);
    codes[at] = tile ? codeOf(tile.id, piece) : firstId + own.indexOf(integers[at] ?? 0, stack);
  };
  for (const [at, stack] of stacks) fill(at, stack);
  for (const [at, value] of integers.entries()) if (value !== 0 && codes[at] === 0) fill(at, []);
  // So that one list of solid names works in every level, even one that lacks some of them.
  for (const value of own.meanings.keys()) own.indexOf(value, []);
  const name = layer.text('__identifier');
  const made = new Tileset({ firstId, name, tileWidth: gridSize, tileHeight: gridSize, tiles: own.tiles });
  return { chunk: { x: 0, y: 0, width, height, codes }, made };
}
