/** Tiles are 2^4 = 16 pixels a side. */
export const TILE_SHIFT = 4;
export const TILE_SIZE = 1 << TILE_SHIFT;

/** For each tile of a buffer, the version that last changed it. Any number of layers can then each catch up alone. */
export class ChangeStamps {
  readonly columns: number;
  readonly rows: number;
  readonly versions: Float64Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / TILE_SIZE);
    this.rows = Math.ceil(height / TILE_SIZE);
    this.versions = new Float64Array(this.columns * this.rows);
  }

  stamp(left: number, top: number, right: number, bottom: number, version: number): void {
    const lastColumn = (right - 1) >> TILE_SHIFT;
    for (let row = top >> TILE_SHIFT; row <= (bottom - 1) >> TILE_SHIFT; row++) {
      for (let column = left >> TILE_SHIFT; column <= lastColumn; column++) {
        this.versions[row * this.columns + column] = version;
      }
    }
  }
}
