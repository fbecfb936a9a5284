import type { Edges } from '../../basics/box.ts';
import { wrap } from '../../basics/scalar.ts';
import { PATCH_SIZE } from '../../pixels/patch-versions.ts';
import { LEAST_PERIOD } from '../../stage/erasing/placed-picture.ts';
import { Surface } from '../../surface/surface.ts';
import type { Painter } from './painter.ts';

/**
 * A window on an endless picture, a little larger than the screen. It wraps round: the point (x, y) is always kept at
 * (x mod width, y mod height). So a layer shows it by repeating it, and scrolling paints only the patches that come in.
 */
export class ScrollingPicture {
  /** Made once there is something to paint. */
  surface: Surface | undefined;
  readonly #painter: Painter;
  readonly #columns: number;
  readonly #rows: number;
  /** For each patch of the surface, whether it must be painted again. */
  readonly #stale: Uint8Array;
  /** The window's top left patch. */
  #column = 0;
  #row = 0;

  constructor(painter: Painter, screenWidth: number, screenHeight: number) {
    const patches = (size: number): number => Math.ceil(Math.max(size + PATCH_SIZE - 1, LEAST_PERIOD) / PATCH_SIZE);
    this.#painter = painter;
    this.#columns = patches(screenWidth);
    this.#rows = patches(screenHeight);
    this.#stale = new Uint8Array(this.#columns * this.#rows).fill(1);
  }

  /** Brings it up to date for a screen whose top left is at (x, y), at a time in seconds. */
  refresh(x: number, y: number, time: number, full: boolean): void {
    const [columns, rows] = [this.#columns, this.#rows];
    const [oldColumn, oldRow] = [this.#column, this.#row];
    const column = Math.floor(x / PATCH_SIZE);
    const row = Math.floor(y / PATCH_SIZE);
    this.#column = column;
    this.#row = row;
    if (full) this.#stale.fill(1);
    this.#markPatches(column, row, oldColumn, row + rows);
    this.#markPatches(oldColumn + columns, row, column + columns, row + rows);
    this.#markPatches(column, row, column + columns, oldRow);
    this.#markPatches(column, oldRow + rows, column + columns, row + rows);
    this.#painter.advance(time, pixelsOf(column, row, columns, rows), ({ left, top, right, bottom }) => {
      const [endColumn, endRow] = [Math.ceil(right / PATCH_SIZE), Math.ceil(bottom / PATCH_SIZE)];
      this.#markPatches(Math.floor(left / PATCH_SIZE), Math.floor(top / PATCH_SIZE), endColumn, endRow);
    });
    if (!this.surface && this.#painter.empty) return;
    this.surface ??= new Surface(columns * PATCH_SIZE, rows * PATCH_SIZE, 'reserved');
    this.#paintStale(this.surface);
  }

  #markPatches(left: number, top: number, right: number, bottom: number): void {
    const [columns, rows] = [this.#columns, this.#rows];
    left = Math.max(left, this.#column);
    right = Math.min(right, this.#column + columns);
    bottom = Math.min(bottom, this.#row + rows);
    for (let row = Math.max(top, this.#row); left < right && row < bottom; row++) {
      const first = wrap(row, rows) * columns;
      for (let column = left; column < right; column++) this.#stale[first + wrap(column, columns)] = 1;
    }
  }

  /** Paints the stale patches in rectangles as large as it can, so that few tiles are drawn in pieces. */
  #paintStale(surface: Surface): void {
    const [columns, rows, stale] = [this.#columns, this.#rows, this.#stale];
    // Where the window's two sides meet in the surface. No rectangle may cross that.
    const [seamX, seamY] = [wrap(this.#column, columns), wrap(this.#row, rows)];
    for (let at = stale.indexOf(1); at >= 0; at = stale.indexOf(1, at)) {
      const [x, y] = [at % columns, Math.floor(at / columns)];
      let width = 1;
      while (x + width < (x < seamX ? seamX : columns) && stale[at + width]) width++;
      let height = 0;
      for (let start = at; y + height < (y < seamY ? seamY : rows); start += columns, height++) {
        if (stale.subarray(start, start + width).includes(0)) break;
        stale.fill(0, start, start + width);
      }
      const area = pixelsOf(this.#column + wrap(x - seamX, columns), this.#row + wrap(y - seamY, rows), width, height);
      surface.withClip(x * PATCH_SIZE, y * PATCH_SIZE, width * PATCH_SIZE, height * PATCH_SIZE, () => {
        surface.clear();
        surface.withOrigin(x * PATCH_SIZE - area.left, y * PATCH_SIZE - area.top, () =>
          this.#painter.paint(surface, area),
        );
      });
    }
  }
}

function pixelsOf(column: number, row: number, columns: number, rows: number): Edges {
  return {
    left: column * PATCH_SIZE,
    top: row * PATCH_SIZE,
    right: (column + columns) * PATCH_SIZE,
    bottom: (row + rows) * PATCH_SIZE,
  };
}
