import type { Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { knownOptions, refuse } from '../../checks/values.ts';
import { flipsOf, ID_MASK } from '../../tilemaps/flips.ts';
import { offsetOf } from '../../tilemaps/map-layer.ts';
import { objectEdges } from '../../tilemaps/object-geometry.ts';
import type { OwningMap, TileLayer } from '../../tilemaps/tile-layer.ts';
import { missing } from '../../tilemaps/tilemap.ts';
import { findTile, type Tile } from '../../tilemaps/tileset.ts';
import type { BarrierGrid } from './obstacles.ts';

/**
 * A way to choose tiles. A string chooses the tiles that have this type, or whose property of this name is true. You
 * can also give several strings, a function, `true` for all tiles, or `false` for none.
 */
export type TileTest = string | readonly string[] | ((tile: Tile) => unknown) | boolean;

/** The options of `physics.addTiles`. */
export interface SolidTilesOptions {
  /** The tiles that stop bodies. By default, those with a `solid` property or type, or with collision shapes. */
  solid?: TileTest;
  /** The tiles that only stop what comes down onto them. By default, those with a `oneWay` property or type. */
  oneWay?: TileTest;
}

const CALL = 'addTiles';
const isNamed = (tile: Tile, name: string): boolean => tile.type === name || Boolean(tile.properties[name]);

/** @internal The barriers of some layers of one map. They follow `setTile` and the layers' offsets. */
export function tileBarriers(map: OwningMap, layers: readonly TileLayer[], options: SolidTilesOptions): BarrierGrid[] {
  knownOptions(CALL, options, ['solid', 'oneWay']);
  if (map.orientation !== 'orthogonal') {
    refuse(CALL, "the map's orientation", "'orthogonal'", map.orientation, ' Use addGrid, in ground coordinates.');
  }
  const solid = readTest(map, 'solid', options.solid);
  const oneWay = readTest(map, 'oneWay', options.oneWay) ?? ((tile: Tile) => isNamed(tile, 'oneWay'));
  const usual = (tile: Tile): unknown => tile.properties.solid ?? (tile.type === 'solid' || tile.shapes.length > 0);
  const marked = (layer: TileLayer): boolean => Boolean(layer.properties.solid);
  if (
    !solid &&
    !options.oneWay &&
    !layers.some(marked) &&
    !describedTiles(map).some((tile) => usual(tile) || oneWay(tile))
  ) {
    throw new Error(
      `${CALL}: no tile of the map is solid. Give some a 'solid' property, or pass { solid: '#' } or { solid: true }.`,
    );
  }
  return layers.map((layer) => layerBarriers(layer, solid ?? (marked(layer) ? () => true : usual), oneWay));
}

function layerBarriers(layer: TileLayer, solid: (tile: Tile) => unknown, oneWay: (tile: Tile) => unknown): BarrierGrid {
  const { [hidden.map]: map, [hidden.cells]: cells } = layer;
  const looks = new Map<number, { tile: Tile; rectangles: Edges[] } | undefined>();
  let overhang = 0;
  const learn = (code: number): void => {
    const tile = findTile(map.tilesets, code & ID_MASK);
    const look = tile && { tile, rectangles: rectanglesOf(map, tile, code) };
    looks.set(code, look);
    for (const { left, top, right, bottom } of look?.rectangles ?? []) {
      overhang = Math.max(overhang, -left, -top, right - map.tileWidth, bottom - map.tileHeight);
    }
  };
  return {
    cellWidth: map.tileWidth,
    cellHeight: map.tileHeight,
    layout() {
      if (looks.size < cells.used.size) for (const code of cells.used) if (!looks.has(code)) learn(code);
      return { origin: offsetOf(layer), cells: cells.edges, overhang };
    },
    collect(column, row, x, y, barriers) {
      const look = looks.get(cells.get(column, row));
      if (!look) return;
      const obstacle = { cell: { column, row }, tile: look.tile, oneWay: Boolean(oneWay(look.tile)) };
      if (!obstacle.oneWay && !solid(look.tile)) return;
      for (const { left, top, right, bottom } of look.rectangles) {
        barriers.push({ left: x + left, top: y + top, right: x + right, bottom: y + bottom, obstacle });
      }
    },
  };
}

/** A tile's rectangles from its cell's top left, mirrored and placed as its picture is. With no shapes, the cell. */
function rectanglesOf(map: OwningMap, tile: Tile, code: number): Edges[] {
  const shapes = tile.shapes.filter(({ shape }) => shape !== 'point' && shape !== 'text');
  if (shapes.length === 0) return [{ left: 0, top: 0, right: map.tileWidth, bottom: map.tileHeight }];
  const { picture, tileset } = tile;
  const { transpose, flipX, flipY } = flipsOf(code, false);
  const fitsGrid = tileset[hidden.data].renderSize === 'grid';
  const [boxWidth, boxHeight] = fitsGrid ? [map.tileWidth, map.tileHeight] : [picture.width, picture.height];
  let [scaleX, scaleY] = [boxWidth / picture.width, boxHeight / picture.height];
  if (tileset[hidden.data].fillMode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  // The picture's box stands on the cell's bottom left corner, and flips are about its middle.
  const middleX = (transpose ? boxHeight : boxWidth) / 2 + tileset.offset.x * scaleX;
  const middleY = map.tileHeight - (transpose ? boxWidth : boxHeight) / 2 + tileset.offset.y * scaleY;
  return shapes.map((shape) => {
    const edges = objectEdges(map, shape);
    let xs = [edges.left, edges.right].map((x) => (x - picture.width / 2) * scaleX);
    let ys = [edges.top, edges.bottom].map((y) => (y - picture.height / 2) * scaleY);
    if (transpose) [xs, ys] = [ys, xs];
    if (flipX) xs = [-xs[1], -xs[0]];
    if (flipY) ys = [-ys[1], -ys[0]];
    return { left: middleX + xs[0], top: middleY + ys[0], right: middleX + xs[1], bottom: middleY + ys[1] };
  });
}

function readTest(map: OwningMap, option: string, test: TileTest | undefined): ((tile: Tile) => unknown) | undefined {
  if (test === undefined || typeof test === 'function') return test;
  if (typeof test === 'boolean') return () => test;
  const names = [test].flat();
  const known = describedTiles(map).flatMap((tile) => [tile.type, ...Object.keys(tile.properties)]);
  for (const name of names) {
    if (typeof name !== 'string')
      refuse(CALL, option, "a tile's type, a property's name, a list of them or a function", name);
    if (!known.includes(name)) throw missing(CALL, 'tile with the type or property', name, known);
  }
  return (tile) => names.some((name) => isNamed(tile, name));
}

/** The tiles that have more than a picture. */
function describedTiles(map: OwningMap): Tile[] {
  return map.tilesets.flatMap((set) =>
    [...(set[hidden.data].tiles?.keys() ?? [])].flatMap((index) => set.tile(index) ?? []),
  );
}
