import { MAX_SHEET_PIXELS } from '../../formats/limits.ts';

/** What one map may hold in all. Compression and templates let a small file ask for far more than its size. */
const MAP_LIMITS = {
  cells: 1 << 26,
  pixels: MAX_SHEET_PIXELS,
  'objects, corners and properties': 1 << 22,
  'stacked tiles': 1 << 21,
};

/** Counts what a map asks for. Spend before allocating. */
export class Budget {
  readonly #spent = new Map<string, number>();

  spend(what: keyof typeof MAP_LIMITS, count: number): void {
    const total = (this.#spent.get(what) ?? 0) + count;
    if (total > MAP_LIMITS[what]) throw new Error(`the map is past the limit of ${MAP_LIMITS[what]} ${what} in all.`);
    this.#spent.set(what, total);
  }
}
