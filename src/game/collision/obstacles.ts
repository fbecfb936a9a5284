// Solid boxes, tile maps and plain grids are all turned into one thing here: rectangles called barriers, which may have
// sloping sides. The code that moves bodies and casts rays only sees barriers. They are made again for each search, and
// only near the place searched, so a level may change at any time and a large map costs no more than a small one.
import type { Box, Edges, Point } from '../../basics/box.ts';
import type { Cell } from '../../basics/cell.ts';
import { round } from '../../basics/scalar.ts';
import { checkBox } from '../../checks/geometry.ts';
import { finite } from '../../checks/values.ts';
import type { MapObject, Tile } from '../../tilemaps/tileset.ts';
import { type Ray, span } from './raycast.ts';
import type { Wedge } from './slants.ts';
import { SolidIndex } from './solid-index.ts';

/** A box that stops bodies. Its position is rounded to whole pixels, so it stops them exactly where it is drawn. */
export interface Solid extends Box {
  /** It only stops what comes down onto its top. */
  oneWay?: boolean;
}

/** What stood in the way: a solid box, a cell of a map or of a grid, a polygon, or another body. */
export interface Obstacle {
  /** The box, if it was one. */
  solid?: Solid;
  /** The cell, if it was one. */
  cell?: Cell;
  /** The tile in that cell, on a map. */
  tile?: Tile;
  /** The object, if it came from `addObjects`. */
  object?: MapObject;
  /** The other body, if it was one. */
  body?: Box;
  /** Whether it only stops what comes down onto it. */
  oneWay: boolean;
}

/** One part of an obstacle, in the world. */
export interface Barrier extends Wedge {
  obstacle: Obstacle;
}

/** Cells that may hold barriers. */
export interface BarrierGrid {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** As it is now: where cell (0, 0) lies, which cells may be filled, and how far a barrier may stick out of its cell. */
  layout(): { origin: Point; cells: Edges; overhang: number };
  /** Adds the barriers of the cell whose top left is at (x, y). */
  collect(column: number, row: number, x: number, y: number, barriers: Barrier[]): void;
  readonly hasSlopes?: boolean;
  readonly isLadder?: (column: number, row: number) => boolean;
}

/** The barriers that something can meet. */
export interface Surroundings {
  /** Every barrier that meets or touches an area, and perhaps a few more. */
  near(area: Edges): Barrier[];
  /** Shows `visit` the barriers that a box may meet along a ray. It answers with the distance that still matters. */
  along(ray: Ray, width: number, height: number, visit: (barrier: Barrier) => number): void;
}

/** Some surroundings, and after them the barriers that `more` finds near an area. */
export function withBarriers(level: Surroundings, more: (area: Edges) => Barrier[]): Surroundings {
  return {
    near(area) {
      const barriers = level.near(area);
      for (const barrier of more(area)) barriers.push(barrier);
      return barriers;
    },
    along(ray, width, height, visit) {
      level.along(ray, width, height, visit);
      for (const barrier of more(sweptArea(ray, width, height, 0, ray.length))) visit(barrier);
    },
  };
}

const sweptArea = (ray: Ray, width: number, height: number, from: number, to: number): Edges => ({
  left: ray.x + Math.min(ray.dx * from, ray.dx * to),
  top: ray.y + Math.min(ray.dy * from, ray.dy * to),
  right: ray.x + Math.max(ray.dx * from, ray.dx * to) + width,
  bottom: ray.y + Math.max(ray.dy * from, ray.dy * to) + height,
});

/** Edges this close, in pixels, are touching: sums of fractions are never quite exact. */
export const HAIR = 1e-6;
/** A long course is searched this many cells at a time, so that its cost follows its length and not its area. */
const STRIDE = 4;
const MAX_STRIDES = 250_000;

/** Everything that stops bodies and rays, and the bodies among it. */
export class Obstacles<Member = unknown> implements Surroundings {
  readonly bodies = new Set<Member>();
  readonly solids = new SolidIndex<Solid>();
  /** By the points or the layer of objects that each was made from. */
  readonly polygons = new Map<object, (area: Edges) => Barrier[]>();
  /** By the layer or the rows that each was made from. */
  readonly grids = new Map<object, BarrierGrid>();

  near(area: Edges): Barrier[] {
    const barriers = this.#solidsNear(area);
    for (const grid of this.grids.values()) collectArea(grid, area, barriers);
    return barriers;
  }

  along(ray: Ray, width: number, height: number, visit: (barrier: Barrier) => number): void {
    let reach = ray.length;
    const swept = (from: number, to: number): Edges => sweptArea(ray, width, height, from, to);
    for (const barrier of this.#solidsNear(swept(0, reach))) reach = visit(barrier);
    for (const grid of this.grids.values()) {
      const { cellWidth, cellHeight } = grid;
      const { origin, cells, overhang } = grid.layout();
      if (cells.right <= cells.left) continue;
      const margin = overhang + 1;
      const across = span(
        ray.x - origin.x,
        ray.dx,
        cells.left * cellWidth - width - margin,
        cells.right * cellWidth + margin,
      );
      const down = span(
        ray.y - origin.y,
        ray.dy,
        cells.top * cellHeight - height - margin,
        cells.bottom * cellHeight + margin,
      );
      const stride = Math.max(STRIDE * cellWidth, STRIDE * cellHeight, width, height);
      let from = Math.max(0, across[0], down[0]);
      for (let count = 0; from <= Math.min(reach, across[1], down[1]); count++, from += stride) {
        if (count === MAX_STRIDES) throw new RangeError('Physics: a move or a ray may cross at most a million cells.');
        const barriers: Barrier[] = [];
        collectArea(grid, swept(from, Math.min(from + stride, reach)), barriers);
        for (const barrier of barriers) reach = visit(barrier);
        // From so far away, the numbers are too coarse to tell one cell from the next.
        if (from + stride === from) break;
      }
    }
  }

  #solidsNear(area: Edges): Barrier[] {
    const barriers: Barrier[] = [];
    for (const solid of this.solids.near(area)) {
      const { x, y, width, height } = solid;
      const isSound = Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width) && Number.isFinite(height);
      if (!isSound) checkBox('Physics', 'solid', solid, finite);
      if (width < 0 || height < 0) continue;
      const left = round(x);
      const top = round(y);
      if (left > area.right + 1 || left + width < area.left - 1) continue;
      if (top > area.bottom + 1 || top + height < area.top - 1) continue;
      barriers.push(barrierOf(solid));
    }
    for (const find of this.polygons.values()) for (const barrier of find(area)) barriers.push(barrier);
    return barriers;
  }
}

/** Whole pixels keep a rider still on its platform: both are rounded alike when they are drawn. */
export function barrierOf(solid: Solid): Barrier {
  const [left, top] = [round(solid.x), round(solid.y)];
  const obstacle = { solid, oneWay: Boolean(solid.oneWay) };
  return { left, top, right: left + solid.width, bottom: top + solid.height, obstacle };
}

function collectArea(grid: BarrierGrid, area: Edges, barriers: Barrier[]): void {
  const { cellWidth, cellHeight } = grid;
  const { origin, cells, overhang } = grid.layout();
  const margin = overhang + 2 * HAIR;
  const left = Math.max(cells.left, Math.floor((area.left - margin - origin.x) / cellWidth));
  const right = Math.min(cells.right - 1, Math.floor((area.right + margin - origin.x) / cellWidth));
  const top = Math.max(cells.top, Math.floor((area.top - margin - origin.y) / cellHeight));
  const bottom = Math.min(cells.bottom - 1, Math.floor((area.bottom + margin - origin.y) / cellHeight));
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      grid.collect(column, row, origin.x + column * cellWidth, origin.y + row * cellHeight, barriers);
    }
  }
}
