import type { Cell, Tilemap } from 'calque';
import { areaBetween, type CellArea, type Cells, eachCell, holds, type SetCell } from './cells.ts';
import { codeAt, type Stamp } from './stamp.ts';

/** What is painted, and where it may go. With no stamp, the cells are erased. */
export interface Brush {
  stamp: Stamp | undefined;
  /** The cell under the stamp's top left. The stamp repeats from there, so a stroke does not smear a block. */
  origin: Cell;
  limits: CellArea;
}

function paint(
  cells: Cells,
  { stamp, origin, limits }: Brush,
  walk: (put: (column: number, row: number) => void) => void,
) {
  return cells.edited((set: SetCell) =>
    walk((column, row) => {
      const code = stamp ? codeAt(stamp, column - origin.column, row - origin.row) : 0;
      if ((code !== 0 || !stamp) && holds(limits, column, row)) set(column, row, code);
    }),
  );
}

/** The cells that the brush covers when the pointer is over a cell. */
export function footprint({ stamp, origin }: Pick<Brush, 'stamp' | 'origin'>, { column, row }: Cell): CellArea {
  const { columns = 1, rows = 1 } = stamp ?? {};
  return {
    column: origin.column + Math.floor((column - origin.column) / columns) * columns,
    row: origin.row + Math.floor((row - origin.row) / rows) * rows,
    columns,
    rows,
  };
}

export const paintAlong = (cells: Cells, brush: Brush, path: readonly Cell[]): Cells =>
  paint(cells, brush, (put) => {
    for (const cell of path) eachCell(footprint(brush, cell), put);
  });

export function paintRectangle(cells: Cells, brush: Brush, corner: Cell): Cells {
  const { limits } = brush;
  // One cell past the limits is enough, however far the pointer has gone.
  const near = ({ column, row }: Cell): Cell => ({
    column: Math.max(limits.column - 1, Math.min(column, limits.column + limits.columns)),
    row: Math.max(limits.row - 1, Math.min(row, limits.row + limits.rows)),
  });
  return paint(cells, brush, (put) => eachCell(areaBetween(near(brush.origin), near(corner)), put));
}

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
/** Points just past each side of a diamond, in cells from its middle. A hexagon has two more sides. */
const DIAMOND_SIDES = [
  [0.4, 0.4],
  [-0.4, 0.4],
  [0.4, -0.4],
  [-0.4, -0.4],
];
const HEXAGON_SIDES = [...DIAMOND_SIDES, ...SIDES.map(([x, y]) => [x * 0.6, y * 0.6])];

function neighbours(map: Tilemap, { column, row }: Cell): Cell[] {
  if (map.orientation === 'orthogonal' || map.orientation === 'isometric') {
    return SIDES.map(([across, down]) => ({ column: column + across, row: row + down }));
  }
  const { x, y, width, height } = map.cellBounds(column, row);
  const sides = map.orientation === 'hexagonal' ? HEXAGON_SIDES : DIAMOND_SIDES;
  return sides.map(([across, down]) => map.cellAt(x + width * (0.5 + across), y + height * (0.5 + down)));
}

/** Paints the brush's origin, and every cell like it that can be reached from there. */
export function paintFill(cells: Cells, brush: Brush, map: Tilemap): Cells {
  const { origin, limits } = brush;
  const wanted = cells.get(origin.column, origin.row);
  const seen = new Uint8Array(limits.columns * limits.rows);
  return paint(cells, brush, (put) => {
    const waiting = [origin];
    for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
      const { column, row } = cell;
      const at = (row - limits.row) * limits.columns + column - limits.column;
      if (!holds(limits, column, row) || seen[at] || cells.get(column, row) !== wanted) continue;
      seen[at] = 1;
      put(column, row);
      waiting.push(...neighbours(map, cell));
    }
  });
}
