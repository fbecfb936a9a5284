/** Patches are 2^4 = 16 pixels a side. */
export const PATCH_SHIFT = 4;
export const PATCH_SIZE = 1 << PATCH_SHIFT;

/** For each patch of a buffer, the version that last changed it. Any number of layers can then each catch up alone. */
export class PatchVersions {
  readonly columns: number;
  readonly rows: number;
  readonly versions: Float64Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / PATCH_SIZE);
    this.rows = Math.ceil(height / PATCH_SIZE);
    this.versions = new Float64Array(this.columns * this.rows);
  }

  record(left: number, top: number, right: number, bottom: number, version: number): void {
    const lastColumn = (right - 1) >> PATCH_SHIFT;
    for (let row = top >> PATCH_SHIFT; row <= (bottom - 1) >> PATCH_SHIFT; row++) {
      for (let column = left >> PATCH_SHIFT; column <= lastColumn; column++) {
        this.versions[row * this.columns + column] = version;
      }
    }
  }
}
