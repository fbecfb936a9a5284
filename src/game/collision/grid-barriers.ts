import { checkFunction, finite, inRange, knownOptions, refuse } from '../../checks/values.ts';
import type { BarrierGrid } from './obstacles.ts';

/** The options of `physics.addGrid`. */
export interface SolidGridOptions<T> {
  /** The side of a cell, in pixels. By default, 16. */
  cellSize?: number;
  /** Where its left edge is, in pixels. By default, 0. */
  x?: number;
  /** Where its top edge is, in pixels. By default, 0. */
  y?: number;
  /** Says whether a cell stops bodies. By default, every cell does, except dots, spaces, 0 and other false values. */
  solid?: (value: T) => unknown;
  /** Says whether a cell only stops bodies that come down onto it. By default, no cell does. */
  oneWay?: (value: T) => unknown;
}

const CALL = 'addGrid';
const isFilled = (value: unknown): unknown => value && value !== '.' && value !== ' ' && value !== '0';

/** The barriers of rows of values. The values may change later; the size may not. */
export function gridBarriers<T>(rows: readonly ArrayLike<T>[], options: SolidGridOptions<T>): BarrierGrid {
  if (!Array.isArray(rows) || rows.some((row) => typeof row?.length !== 'number')) {
    refuse(CALL, 'rows', 'an array of strings or of arrays', rows);
  }
  knownOptions(CALL, options, ['cellSize', 'x', 'y', 'solid', 'oneWay']);
  const { cellSize = 16, x = 0, y = 0, solid = isFilled, oneWay = () => false } = options;
  inRange(CALL, 'cellSize', cellSize, 0.01, 1e6);
  checkFunction(CALL, 'solid', solid);
  checkFunction(CALL, 'oneWay', oneWay);
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const layout = {
    origin: { x: finite(CALL, 'x', x), y: finite(CALL, 'y', y) },
    cells: { left: 0, top: 0, right: columns, bottom: rows.length },
    overhang: 0,
  };
  return {
    cellWidth: cellSize,
    cellHeight: cellSize,
    layout: () => layout,
    collect(column, row, left, top, barriers) {
      const value = rows[row]?.[column];
      if (value === undefined) return;
      const obstacle = { cell: { column, row }, oneWay: Boolean(oneWay(value)) };
      if (!obstacle.oneWay && !solid(value)) return;
      // Worked out as the next cell's edges are, so that a fractional size leaves no crack.
      barriers.push({ left, top, right: x + (column + 1) * cellSize, bottom: y + (row + 1) * cellSize, obstacle });
    },
  };
}
