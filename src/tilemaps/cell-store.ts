import type { Edges } from '../basics/box.ts';
import { include, noEdges } from '../basics/edges.ts';

/** Blocks are 16 cells a side, like Tiled's chunks, so an infinite map has the same bounds here as there. */
const SHIFT = 4;
const SIDE = 1 << SHIFT;
const MASK = SIDE - 1;

/** The codes of an endless grid. Only blocks that were written to take memory. */
export class CellStore {
  /** Round every block, in cells. */
  readonly edges: Edges = noEdges();
  /** Every code that was ever stored, bar 0. */
  readonly used = new Set<number>();
  readonly #rows = new Map<number, Map<number, Uint32Array>>();
  #lastUsed = 0;

  get(column: number, row: number): number {
    const block = this.#rows.get(row >> SHIFT)?.get(column >> SHIFT);
    return block ? block[((row & MASK) << SHIFT) | (column & MASK)] : 0;
  }

  set(column: number, row: number, code: number): void {
    let block = this.#rows.get(row >> SHIFT)?.get(column >> SHIFT);
    if (code !== 0) {
      block ??= this.#addBlock(column >> SHIFT, row >> SHIFT);
      if (code !== this.#lastUsed) this.used.add(code);
      this.#lastUsed = code;
    }
    if (block) block[((row & MASK) << SHIFT) | (column & MASK)] = code;
  }

  /** Visits every cell that is not empty, in no particular order. */
  forEach(visit: (column: number, row: number, code: number) => void): void {
    for (const [y, blocks] of this.#rows) {
      for (const [x, block] of blocks) {
        for (let at = 0; at < block.length; at++) {
          if (block[at] !== 0) visit(x * SIDE + (at & MASK), y * SIDE + (at >> SHIFT), block[at]);
        }
      }
    }
  }

  #addBlock(x: number, y: number): Uint32Array {
    const block = new Uint32Array(SIDE * SIDE);
    this.#rows.set(y, (this.#rows.get(y) ?? new Map()).set(x, block));
    include(this.edges, { left: x * SIDE, top: y * SIDE, right: (x + 1) * SIDE, bottom: (y + 1) * SIDE });
    return block;
  }
}
