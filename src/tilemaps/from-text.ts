import * as hidden from '../basics/hidden.ts';
import { MAX_SIDE } from '../basics/limits.ts';
import { surfaceSize } from '../checks/geometry.ts';
import { inRange, knownOptions, oneOf, refuse, wholeInRange } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { wordOf } from '../pixels/word.ts';
import { cutFrame, DEFAULT_DURATION, Frame } from '../sprites/frame.ts';
import { checkPicture, Picture } from '../surface/picture.ts';
import { Surface } from '../surface/surface.ts';
import { charactersOf } from '../surface/text/typeface.ts';
import { characterOfKey, linesOf, lookUp } from '../surface/typed-rows.ts';
import { type GridData, makeGrid, type Orientation } from './grid.ts';
import { makeObject } from './make-object.ts';
import type { Properties } from './properties.ts';
import { TileLayer } from './tile-layer.ts';
import type { TilemapData } from './tilemap-data.ts';
import { type MapObject, type TileData, Tileset } from './tileset.ts';

/** A kind of tile in a legend. With no colour and no picture it is invisible, which suits a marker. */
export interface LegendTile {
  /** Fills the cell. */
  color?: Color;
  /** Its picture, which stands on the cell's bottom left corner. Several pictures make an animation. */
  picture?: Picture | readonly Picture[];
  /** How long each picture shows, in seconds. By default, a frame's own duration, or 0.1. */
  duration?: number;
  /**
   * Makes it a slope. The numbers are the ground's height at its left and its right, from 0 to 1. So `[0, 1]` rises at
   * 45°, and `[0, 0.5]` followed by `[0.5, 1]` rises over two tiles. A colour fills only the ground.
   */
  slope?: readonly number[];
  /** Makes it a sloping ceiling. The numbers say how far down it hangs at its left and its right, from 0 to 1. */
  ceiling?: readonly number[];
  /** Anything that the game needs to know, such as `{ solid: true }`. */
  properties?: Properties;
}

/** What each character of a typed map stands for. */
export type Legend = Readonly<Record<string, Color | Picture | LegendTile>>;

/** The options of `Tilemap.fromText`. */
export interface TextMapOptions {
  /** A cell's size across, in pixels. By default, that of the legend's first picture, or 16. */
  tileWidth?: number;
  /** A cell's size down, in pixels. By default, the first picture's, or the width; for diamonds, half the width. */
  tileHeight?: number;
  /** By default, `'orthogonal'`. Staggered and hexagonal maps shift their odd rows to the right. */
  orientation?: Orientation;
  /** Lets `setTile` reach cells outside the rows, negative ones too. */
  infinite?: boolean;
}

const CALL = 'Tilemap.fromText';
const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;

/** A legend's entry, checked. */
interface LegendEntry extends LegendTile {
  character: string;
  frames: Frame[];
}

/** @internal */
export function readTextMap(rows: string | readonly string[], legend: Legend, options: TextMapOptions): TilemapData {
  knownOptions(CALL, options, ['tileWidth', 'tileHeight', 'orientation', 'infinite']);
  if (typeof legend !== 'object' || legend === null)
    refuse(CALL, 'legend', "an object such as { '#': 'gray' }", legend);
  const kinds = Object.entries(legend).map(([key, entry]) => readKind(key, entry));
  const ids = new Map(kinds.map((kind, index) => [kind.character, index + 1]));
  const lines = linesOf(CALL, rows, ids.has(' '));
  const chunks = Array.from(lines, (line, y) => {
    const codes = readRow(line, y, ids);
    return { x: 0, y, width: codes.length, height: 1, codes };
  });
  const columns = chunks.reduce((widest, chunk) => Math.max(widest, chunk.width), 0);
  if (columns === 0 && !options.infinite) throw new RangeError(`${CALL}: rows must hold at least one character.`);

  const grid = readGrid(options, chunks.length, kinds.find((kind) => kind.frames.length > 0)?.frames[0]);
  const tileset = new Tileset({
    firstId: 1,
    tileWidth: grid.tileWidth,
    tileHeight: grid.tileHeight,
    isTyped: true,
    tiles: makeTiles(kinds, grid),
  });
  const layers = [new TileLayer({ id: 1, name: 'tiles', chunks })];
  return { ...grid, columns, infinite: Boolean(options.infinite), tilesets: [tileset], layers };
}

function readKind(key: string, entry: Legend[string]): LegendEntry {
  const character = characterOfKey(CALL, 'legend', key);
  const name = `legend['${key}']`;
  let tile: LegendTile;
  if (entry instanceof Picture || Array.isArray(entry)) tile = { picture: entry as Picture };
  else if (typeof entry === 'object' && entry !== null && !(entry instanceof Promise)) tile = entry;
  else tile = { color: parseColor(entry as Color, CALL, name) };
  knownOptions(`${CALL}, ${name}`, tile, ['color', 'picture', 'duration', 'slope', 'ceiling', 'properties']);
  if (tile.slope && tile.ceiling) throw new TypeError(`${CALL}: ${name} must have a slope or a ceiling, not both.`);
  for (const option of ['slope', 'ceiling'] as const) {
    const heights = tile[option];
    if (heights === undefined) continue;
    if (!Array.isArray(heights) || heights.length !== 2)
      refuse(CALL, `${name}.${option}`, 'two heights, such as [0, 1]', heights);
    for (const height of heights) inRange(CALL, `each height of ${name}.${option}`, height, 0, 1);
  }
  const { color, picture = [], duration } = tile;
  if (color !== undefined && tile.picture)
    throw new TypeError(`${CALL}: ${name} must have a color or a picture, not both.`);
  if (duration !== undefined) inRange(CALL, `${name}.duration`, duration, 0.001, 1e6);
  const frames = [picture].flat().map((each) => {
    checkPicture(CALL, `${name}.picture`, each);
    // A copy, so that drawing on the surface later cannot leave some cells out of date.
    return each instanceof Frame ? each : cutFrame(each[hidden.buffer], 0, 0, each.width, each.height);
  });
  return { ...tile, character, frames };
}

function readRow(line: string, y: number, ids: ReadonlyMap<string, number>): number[] {
  if (typeof line !== 'string') refuse(CALL, `rows[${y}]`, 'a string', line);
  return Array.from(charactersOf(line), (character, x) => lookUp(CALL, 'legend', ids, character, x, y));
}

function readGrid(options: TextMapOptions, rows: number, first: Picture | undefined): GridData {
  const orientation = oneOf(CALL, 'orientation', options.orientation ?? 'orthogonal', ORIENTATIONS);
  const tileWidth = wholeInRange(CALL, 'tileWidth', options.tileWidth ?? first?.width ?? 16, 1, MAX_SIDE);
  const diamonds = orientation === 'isometric' || orientation === 'staggered';
  const pictured = options.tileWidth === undefined ? first?.height : undefined;
  const usual = diamonds ? Math.ceil(tileWidth / 2) : (pictured ?? tileWidth);
  const tileHeight = wholeInRange(CALL, 'tileHeight', options.tileHeight ?? usual, 1, MAX_SIDE);
  return { orientation, rows, tileWidth, tileHeight, hexSideLength: 2 * Math.floor(tileHeight / 4) };
}

function makeTiles(kinds: readonly LegendEntry[], grid: GridData): Map<number, TileData> {
  const tiles = new Map<number, TileData>();
  // An animation's later pictures are tiles too, after those of the legend.
  let spare = kinds.length;
  kinds.forEach((kind, index) => {
    const { character, color, frames, duration, properties } = kind;
    const animation = frames.map((frame, step) => {
      if (step > 0) tiles.set(spare++, { picture: frame });
      return { index: step > 0 ? spare - 1 : index, duration: duration ?? (frame.duration || DEFAULT_DURATION) };
    });
    const picture =
      frames[0] ?? filledCell(grid, parseColor(color ?? 0xff000000, CALL, `legend['${character}'].color`), kind);
    const shapes = shapesOf(kind, grid, picture);
    tiles.set(index, { type: character, picture, properties, shapes, animation: frames.length > 1 ? animation : [] });
  });
  return tiles;
}

/** The polygon of a slope or a ceiling. It fills the cell, which is at the bottom left of the picture. */
function shapesOf({ slope, ceiling }: LegendTile, { tileWidth, tileHeight }: GridData, picture: Picture): MapObject[] {
  const heights = slope ?? ceiling;
  if (!heights) return [];
  const points = [0, heights[0], heights[1], 0].map((height, at) => ({
    x: at < 2 ? 0 : tileWidth,
    y: tileHeight * (slope ? 1 - height : height),
  }));
  return [makeObject({ shape: 'polygon', y: picture.height - tileHeight, points })];
}

/** The pixels whose centres are in a cell, so that cells of any shape meet with no gap and no overlap. */
function filledCell(data: GridData, color: number, { slope, ceiling }: LegendTile): Frame {
  const [first, last] = slope ?? ceiling ?? [1, 1];
  const grid = makeGrid(data);
  const { width, height } = grid;
  const { [hidden.buffer]: buffer } = new Surface(...surfaceSize(CALL, width, height));
  // The nudge settles a centre that lies exactly on an edge.
  const [left, top] = [grid.left(0, 0) + 0.5 + 1e-6, grid.top(0, 0) + 0.5];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const { column, row } = grid.cellAt(left + x, top + y);
      const isFilled = (slope ? height - y - 0.5 : y + 0.5) <= height * (first + ((last - first) * (x + 0.5)) / width);
      if (column === 0 && row === 0 && isFilled) buffer.words[y * width + x] = wordOf(color);
    }
  }
  return new Frame(buffer);
}
