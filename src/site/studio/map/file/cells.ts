import type { Cell } from 'calque';

/** The side of a block, which is also that of Tiled's chunks. */
export const BLOCK = 16;

/** A rectangle of cells. */
export interface CellArea extends Cell {
  columns: number;
  rows: number;
}

interface Block extends Cell {
  codes: Uint32Array;
}

export type SetCell = (column: number, row: number, code: number) => void;

const keyOf = (column: number, row: number): number => (row >> 4) * 0x100000 + (column >> 4);
const placeOf = (column: number, row: number): number => ((row & 15) << 4) | (column & 15);

export const holds = (area: CellArea, column: number, row: number): boolean =>
  column >= area.column && row >= area.row && column < area.column + area.columns && row < area.row + area.rows;

export const areaBetween = (a: Cell, b: Cell): CellArea => ({
  column: Math.min(a.column, b.column),
  row: Math.min(a.row, b.row),
  columns: Math.abs(a.column - b.column) + 1,
  rows: Math.abs(a.row - b.row) + 1,
});

export function eachCell(area: CellArea, visit: (column: number, row: number) => void): void {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) visit(column, row);
  }
}

/**
 * The cells of a tile layer, on an endless grid. Each holds a code: a tile's id under Tiled's flip bits, or 0. An edit
 * gives new cells, which share every block that it did not touch.
 */
export class Cells {
  static readonly empty = new Cells(new Map());
  readonly #blocks: ReadonlyMap<number, Block>;

  private constructor(blocks: ReadonlyMap<number, Block>) {
    this.#blocks = blocks;
  }

  get blocks(): Block[] {
    return [...this.#blocks.values()];
  }

  get(column: number, row: number): number {
    return this.#blocks.get(keyOf(column, row))?.codes[placeOf(column, row)] ?? 0;
  }

  /** The codes of an area, row by row. */
  codesIn(area: CellArea): number[] {
    const codes: number[] = [];
    let block: Block | undefined;
    eachCell(area, (column, row) => {
      if (column === area.column || column % BLOCK === 0) block = this.#blocks.get(keyOf(column, row));
      codes.push(block ? block.codes[placeOf(column, row)] : 0);
    });
    return codes;
  }

  /** These same cells, if the edit changes nothing. */
  edited(edit: (set: SetCell) => void): Cells {
    const fresh = new Map<number, Block>();
    edit((column, row, code) => {
      const key = keyOf(column, row);
      let block = fresh.get(key);
      if (!block) {
        if (this.get(column, row) === code) return;
        const codes = this.#blocks.get(key)?.codes.slice() ?? new Uint32Array(BLOCK * BLOCK);
        block = { column: column & ~15, row: row & ~15, codes };
        fresh.set(key, block);
      }
      block.codes[placeOf(column, row)] = code;
    });
    return fresh.size === 0 ? this : new Cells(new Map([...this.#blocks, ...fresh]));
  }

  /** Visits each cell that differs from `before`, with its code here. */
  changesFrom(before: Cells, visit: SetCell): void {
    for (const key of new Set([...this.#blocks.keys(), ...before.#blocks.keys()])) {
      const [now, then] = [this.#blocks.get(key), before.#blocks.get(key)];
      if (now === then) continue;
      const { column, row } = (now ?? then) as Block;
      for (let at = 0; at < BLOCK * BLOCK; at++) {
        const code = now?.codes[at] ?? 0;
        if (code !== (then?.codes[at] ?? 0)) visit(column + (at & 15), row + (at >> 4), code);
      }
    }
  }

  /** Visits each cell that is not empty. */
  eachFilled(visit: SetCell): void {
    this.changesFrom(Cells.empty, visit);
  }
}
