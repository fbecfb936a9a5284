// Ray casting. Each column of the screen sends a ray across the grid, from one cell's side to the next, until it enters
// a wall. The wall's distance then says how tall to draw that column.
import * as hidden from '../basics/hidden.ts';
import { clamp } from '../basics/scalar.ts';
import type { TileLayer } from '../tilemaps/tile-layer.ts';
import type { Tilemap } from '../tilemaps/tilemap.ts';
import { SHADED, toneAt } from './air.ts';
import type { Brush } from './brush.ts';
import { type Eye, NEAREST } from './eye.ts';
import { WallGrid } from './wall-grid.ts';
import { WallSlice } from './wall-slice.ts';

export class Walls {
  readonly slices: WallSlice[];
  grid: WallGrid | undefined = undefined;
  #source: Tilemap | TileLayer | undefined = undefined;

  constructor(columns: number) {
    this.slices = Array.from({ length: columns }, () => new WallSlice());
  }

  set(source: Tilemap | TileLayer | undefined, time: number): void {
    if (source !== this.#source) this.grid = source === undefined ? undefined : new WallGrid(source);
    this.#source = source;
    this.grid?.refresh(time);
  }

  /** Brings the slices of some columns up to date. */
  cast(eye: Eye, left: number, right: number): void {
    const { grid } = this;
    for (let column = left; column < right; column++) {
      const slice = this.slices[column];
      slice.distance = Infinity;
      slice.first = slice.end = 0;
      if (grid?.visible) castRay(grid, eye, column, slice);
    }
  }

  /** Whether a column's wall covers a row, and every row between it and the horizon. */
  hidesUpToHorizon(column: number, row: number, eye: Eye): boolean {
    const { first, end } = this.slices[column];
    return row >= first && row < end && first <= Math.max(eye.horizon, 0) && end >= Math.min(eye.horizon, eye.rows);
  }

  draw(brush: Brush, eye: Eye): void {
    if (!this.grid) return;
    let top = brush.bottom;
    let bottom = brush.top;
    for (let column = brush.left; column < brush.right; column++) {
      const { first, end } = this.slices[column];
      if (first < end && first < top) top = Math.max(first, brush.top);
      if (end > bottom) bottom = Math.min(end, brush.bottom);
    }
    if (top >= bottom) return;
    brush.willPaint(brush.left, top, brush.right, bottom);
    for (let column = brush.left; column < brush.right; column++) {
      const slice = this.slices[column];
      const first = Math.max(slice.first, top);
      const end = Math.min(slice.end, bottom);
      const tone = toneAt(slice.distance, eye.far) + (slice.shaded ? SHADED : 0);
      if (first < end) brush.column(column, first, end, slice, tone);
    }
    brush.endColumns();
  }
}

function castRay(grid: WallGrid, eye: Eye, screenColumn: number, slice: WallSlice): void {
  const { cells, columns, rows } = grid;
  const { tileWidth, tileHeight } = grid.layer[hidden.map];
  // In cells: where the ray starts, and how far it goes for each unit ahead of the camera.
  const x = (eye.x - grid.x) / tileWidth - grid.firstColumn;
  const y = (eye.y - grid.y) / tileHeight - grid.firstRow;
  const slant = eye.slant(screenColumn);
  const dx = (eye.cos - slant * eye.sin) / tileWidth;
  const dy = (eye.sin + slant * eye.cos) / tileHeight;
  // The open cells round the grid stand for all that is beyond them.
  const column = clamp(Math.floor(x), -1, columns) | 0;
  const row = clamp(Math.floor(y), -1, rows) | 0;
  let columnsLeft = dx > 0 ? columns - column : column + 1;
  let rowsLeft = dy > 0 ? rows - row : row + 1;
  const perColumn = Math.abs(1 / dx);
  const perRow = Math.abs(1 / dy);
  // A ray along a line never crosses it. Naming `Infinity` here would make the engine allocate at each step of the loop.
  let nextColumnAt = dx === 0 ? perColumn : (dx > 0 ? column + 1 - x : x - column) * perColumn;
  let nextRowAt = dy === 0 ? perRow : (dy > 0 ? row + 1 - y : y - row) * perRow;
  const columnStep = dx > 0 ? 1 : -1;
  const rowStep = dy > 0 ? columns + 2 : -columns - 2;
  let cell = (row + 1) * (columns + 2) + column + 1;
  let distance = 0;
  let crossedRow = false;
  do {
    if (columnsLeft === 0 || rowsLeft === 0) return;
    crossedRow = nextRowAt <= nextColumnAt;
    if (crossedRow) {
      distance = nextRowAt;
      nextRowAt += perRow;
      cell += rowStep;
      rowsLeft--;
    } else {
      distance = nextColumnAt;
      nextColumnAt += perColumn;
      cell += columnStep;
      columnsLeft--;
    }
  } while (cells[cell] === 0);

  const kind = grid.kinds[cells[cell] - 1];
  const { texture, transpose } = kind;
  const across = transpose ? texture.height : texture.width;
  const down = transpose ? texture.width : texture.height;
  const along = crossedRow ? x + distance * dx : y + distance * dy;
  let u = Math.min((along - Math.floor(along)) * across, across - 1) | 0;
  // A picture reads from left to right on all four sides.
  if ((crossedRow ? dy > 0 : dx < 0) !== kind.flipX) u = across - 1 - u;
  const stride = transpose ? 1 : texture.width;
  slice.texel = u * (transpose ? texture.width : 1) + (kind.flipY ? (down - 1) * stride : 0);
  slice.stride = kind.flipY ? -stride : stride;
  slice.texture = texture;
  slice.cell = cell;
  slice.shaded = crossedRow;
  slice.distance = Math.max(distance, NEAREST);
  const scale = eye.focal / slice.distance;
  slice.edge = eye.horizon - (eye.wallHeight - eye.height) * scale;
  slice.size = eye.wallHeight * scale;
  slice.fit(down, eye.rows);
}
