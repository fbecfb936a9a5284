import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { checkBoolean, knownOptions, refuse } from '../../checks/values.ts';
import { flipsOf, ID_MASK } from '../../tilemaps/flips.ts';
import { offsetOf, ownDepth } from '../../tilemaps/map-layer.ts';
import { objectEdges } from '../../tilemaps/object-geometry.ts';
import type { OwningMap, TileLayer } from '../../tilemaps/tile-layer.ts';
import { missing } from '../../tilemaps/tilemap.ts';
import { findTile, type Tile } from '../../tilemaps/tileset.ts';
import type { BarrierGrid } from './obstacles.ts';
import { objectWedges } from './shape-barriers.ts';
import { shifted, type Wedge } from './slants.ts';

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
  /** The tiles that a body can climb. It can stand on the top one. By default, none. */
  ladder?: TileTest;
  /**
   * Makes the polygons that are drawn on tiles in Tiled into slopes. By default, each counts as the rectangle round it.
   * Tiles with a `slope` property become solid too, except on a layer with a `stageDepth`. A typed map does not need this.
   */
  slopes?: boolean;
}

const CALL = 'addTiles';
const isNamed = (tile: Tile, name: string): boolean => tile.type === name || Boolean(tile.properties[name]);

/** @internal The barriers of some layers of one map. They follow `setTile` and the layers' offsets. */
export function tileBarriers(map: OwningMap, layers: readonly TileLayer[], options: SolidTilesOptions): BarrierGrid[] {
  knownOptions(CALL, options, ['solid', 'oneWay', 'ladder', 'slopes']);
  const { slopes = false } = options;
  checkBoolean(CALL, 'slopes', slopes);
  if (map.orientation !== 'orthogonal') {
    refuse(CALL, "the map's orientation", "'orthogonal'", map.orientation, ' Use addGrid, in ground coordinates.');
  }
  const solid = readTest(map, 'solid', options.solid);
  const oneWay = readTest(map, 'oneWay', options.oneWay) ?? ((tile: Tile) => isNamed(tile, 'oneWay'));
  const ladder = readTest(map, 'ladder', options.ladder);
  const usual = (tile: Tile): unknown => tile.properties.solid ?? (tile.type === 'solid' || tile.shapes.length > 0);
  const isHill = (tile: Tile): boolean => slopes && Boolean(tile.properties.slope);
  const marked = (layer: TileLayer): boolean => Boolean(layer.properties.solid);
  if (
    !solid &&
    !options.oneWay &&
    !ladder &&
    !layers.some(marked) &&
    !describedTiles(map).some((tile) => usual(tile) || oneWay(tile) || isHill(tile))
  ) {
    throw new Error(
      `${CALL}: no tile of the map is solid. Give some a 'solid' property, or pass { solid: '#' } or { solid: true }.`,
    );
  }
  // Names in a legend choose the walls, and nobody means by them that a slope is not solid.
  const isByName = typeof options.solid === 'string' || Array.isArray(options.solid);
  const chosen = solid && isByName ? (tile: Tile) => solid(tile) || (isTypedSlope(tile) && usual(tile)) : solid;
  return layers.map((layer) => {
    const byDefault = !slopes || ownDepth(CALL, layer) > 0 ? usual : (tile: Tile) => usual(tile) || isHill(tile);
    return layerBarriers(layer, { solid: chosen ?? (marked(layer) ? () => true : byDefault), oneWay, ladder, slopes });
  });
}

const isTypedSlope = (tile: Tile): boolean => Boolean(tile.tileset[hidden.data].isTyped) && tile.shapes.length > 0;

interface TileRules {
  solid: (tile: Tile) => unknown;
  oneWay: (tile: Tile) => unknown;
  ladder: ((tile: Tile) => unknown) | undefined;
  slopes: boolean;
}

function layerBarriers(layer: TileLayer, { solid, oneWay, ladder, slopes }: TileRules): BarrierGrid {
  const { [hidden.map]: map, [hidden.cells]: cells } = layer;
  const looks = new Map<number, { tile: Tile; wedges: Wedge[] } | undefined>();
  let overhang = 0;
  const learn = (code: number): void => {
    const tile = findTile(map.tilesets, code & ID_MASK);
    const look = tile && { tile, wedges: wedgesOfTile(map, tile, code, slopes || isTypedSlope(tile)) };
    looks.set(code, look);
    for (const { left, top, right, bottom } of look?.wedges ?? []) {
      overhang = Math.max(overhang, -left, -top, right - map.tileWidth, bottom - map.tileHeight);
    }
  };
  const isLadder = (column: number, row: number): boolean => {
    const tile = ladder && looks.get(cells.get(column, row))?.tile;
    return Boolean(tile && ladder(tile));
  };
  return {
    hasSlopes:
      slopes || (map.tilesets.some((set) => set[hidden.data].isTyped) && describedTiles(map).some(isTypedSlope)),
    isLadder: ladder && isLadder,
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
      if (isLadder(column, row)) {
        if (isLadder(column, row - 1) && !obstacle.oneWay) return;
        obstacle.oneWay = true;
        barriers.push({ left: x, top: y, right: x + map.tileWidth, bottom: y + map.tileHeight, obstacle });
      } else if (obstacle.oneWay || solid(look.tile)) {
        for (const wedge of look.wedges) {
          const { left, top, right, bottom, slants } = shifted(wedge, x, y);
          barriers.push({ left, top, right, bottom, slants, obstacle });
        }
      }
    },
  };
}

/** A tile's solid parts from its cell's top left, mirrored and placed as its picture is. With no shapes, the cell. */
function wedgesOfTile(map: OwningMap, tile: Tile, code: number, slopes: boolean): Wedge[] {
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
  const place = (point: Point): Point => {
    const [across, down] = [(point.x - picture.width / 2) * scaleX, (point.y - picture.height / 2) * scaleY];
    const [x, y] = transpose ? [down, across] : [across, down];
    return { x: middleX + (flipX ? -x : x), y: middleY + (flipY ? -y : y) };
  };
  return shapes.flatMap((shape) => {
    if (slopes && !shape.tile) return objectWedges(CALL, shape, place);
    const { left, top, right, bottom } = objectEdges(map, shape);
    const [a, b] = [place({ x: left, y: top }), place({ x: right, y: bottom })];
    return { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) };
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
