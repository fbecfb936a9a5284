// A cell holds a code: the number of a tile, and how it is flipped. The first time that a code appears, the painter
// works out how to draw it, and keeps that as a `TileLook`. `paint` then draws the cells that reach into an area. `advance`
// reports the places where a cell was changed or an animation moved on, so that only those are painted again.
import type { Edges } from '../../basics/box.ts';
import { include, noEdges } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import type { Recolor } from '../../pixels/blit.ts';
import type { Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import { flipsOf, ID_MASK } from '../flips.ts';
import { areaOf, type MapGrid } from '../grid.ts';
import type { TileLayer } from '../tile-layer.ts';
import { findTile, type Tile } from '../tileset.ts';
import type { Painter } from './painter.ts';
import { drawStamp, makeStamp, pictureAt, type Stamp, touches } from './stamp.ts';

/** How one code is drawn, from the top left of its cell's box. */
interface TileLook {
  readonly tile: Tile;
  readonly stamps: ReadonlyMap<Picture, Stamp>;
  /** Round all its stamps. */
  readonly reach: Edges;
  current: Stamp;
  /** Whether the last `advance` changed `current`. */
  stepped: boolean;
}

/** Paints a tile layer, at a cost that depends on the area and not on the map's size. */
export class TilePainter implements Painter {
  readonly #layer: TileLayer;
  readonly #grid: MapGrid;
  readonly #looks = new Map<number, TileLook | undefined>();
  readonly #animated: TileLook[] = [];
  /** Round all the looks: tiles may be larger than their cells. */
  readonly #reach = noEdges();
  #version: number;

  constructor(layer: TileLayer) {
    this.#layer = layer;
    this.#grid = layer[hidden.map][hidden.grid];
    this.#version = layer[hidden.version];
  }

  get empty(): boolean {
    return this.#reach.left === Infinity;
  }

  advance(time: number, area: Edges, changed: (place: Edges) => void): void {
    const { [hidden.cells]: cells, [hidden.version]: version } = this.#layer;
    if (cells.used.size > this.#looks.size)
      for (const code of cells.used) if (!this.#looks.has(code)) this.#learn(code);
    const report = (look: TileLook | undefined, x: number, y: number): void => {
      if (!look) return;
      const { left, top, right, bottom } = look.reach;
      changed({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
    };

    if (version !== this.#version) {
      const changes = this.#layer[hidden.changesSince](this.#version);
      this.#version = version;
      if (!changes) changed(area);
      for (const { column, row, before } of changes ?? []) {
        const [x, y] = [Math.floor(this.#grid.left(column, row)), Math.floor(this.#grid.top(column, row))];
        report(this.#looks.get(before), x, y);
        report(this.#looks.get(cells.get(column, row)), x, y);
      }
    }

    let anyStepped = false;
    for (const look of this.#animated) {
      const stamp = look.stamps.get(pictureAt(look.tile, time)) as Stamp;
      look.stepped = stamp !== look.current;
      look.current = stamp;
      anyStepped ||= look.stepped;
    }
    if (anyStepped) this.#visit(area, (look, x, y) => report(look.stepped ? look : undefined, x, y));
  }

  paint(target: Surface, area: Edges, recolor?: Recolor): void {
    this.#visit(area, (look, x, y) => drawStamp(target, look.current, x, y, recolor));
  }

  #visit(area: Edges, visit: (look: TileLook, x: number, y: number) => void): void {
    if (this.empty) return;
    const grid = this.#grid;
    const reach = this.#reach;
    const { [hidden.cells]: cells } = this.#layer;
    const filled = areaOf(grid, cells.edges);
    const corners = {
      left: Math.max(area.left - reach.right, filled.left),
      top: Math.max(area.top - reach.bottom, filled.top),
      right: Math.min(area.right - reach.left, filled.right),
      bottom: Math.min(area.bottom - reach.top, filled.bottom),
    };
    if (corners.left > corners.right || corners.top > corners.bottom) return;
    grid.visit(corners, (column, row) => {
      const code = cells.get(column, row);
      const look = code === 0 ? undefined : this.#looks.get(code);
      if (!look) return;
      const x = Math.floor(grid.left(column, row));
      const y = Math.floor(grid.top(column, row));
      if (touches(look.reach, x, y, area)) visit(look, x, y);
    });
  }

  #learn(code: number): void {
    const { [hidden.map]: map } = this.#layer;
    const tile = findTile(map.tilesets, code & ID_MASK);
    if (!tile) {
      this.#looks.set(code, undefined);
      return;
    }
    const flips = flipsOf(code, map.orientation === 'hexagonal');
    const stamps = new Map<Picture, Stamp>();
    const reach = noEdges();
    const fitsGrid = tile.tileset[hidden.data].renderSize === 'grid';
    const [width, height] = fitsGrid ? [map.tileWidth, map.tileHeight] : [tile.picture.width, tile.picture.height];
    for (const { picture } of tile.animation.length > 0 ? tile.animation : [tile]) {
      // A tile stands on the bottom left corner of its cell's box.
      const stamp = makeStamp(tile, picture, { x: 0, y: this.#grid.height - height, width, height, flips });
      stamps.set(picture, stamp);
      include(reach, stamp);
    }
    const look = { tile, stamps, reach, current: stamps.get(pictureAt(tile, 0)) as Stamp, stepped: false };
    this.#looks.set(code, look);
    if (stamps.size > 1) this.#animated.push(look);
    include(this.#reach, reach);
  }
}
