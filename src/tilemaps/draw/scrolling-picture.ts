import type { Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { MAX_SIDE } from '../../basics/limits.ts';
import { wrap } from '../../basics/scalar.ts';
import { moveOut } from '../../pixels/move-out.ts';
import { PATCH_SIZE } from '../../pixels/patch-versions.ts';
import { LEAST_PERIOD } from '../../stage/erasing/placed-picture.ts';
import { Surface } from '../../surface/surface.ts';
import type { Painter } from './painter.ts';

/** The most pixels of a layer that a camera can show by zooming out. */
const MOST_PIXELS = 8192 * 4096;
/** A new window takes this much more than it needs, so that a slow zoom seldom makes a new one. */
const GROWTH = 1.3;

/**
 * A window on an endless picture, a little larger than what the screen shows. It wraps round: the point (x, y) is always kept at
 * (x mod width, y mod height). So a layer shows it by repeating it, and scrolling paints only the patches that come in.
 */
export class ScrollingPicture {
  /** Made once there is something to paint. */
  surface: Surface | undefined;
  readonly #painter: Painter;
  readonly #width: number;
  readonly #height: number;
  readonly #columns: number;
  readonly #rows: number;
  /** For each patch of the surface, whether it must be painted again. */
  readonly #stale: Uint8Array;
  /** The window's top left patch. */
  #column = 0;
  #row = 0;

  constructor(painter: Painter, width: number, height: number) {
    const patches = (size: number): number => Math.ceil(Math.max(size + PATCH_SIZE - 1, LEAST_PERIOD) / PATCH_SIZE);
    this.#painter = painter;
    this.#width = width;
    this.#height = height;
    this.#columns = patches(width);
    this.#rows = patches(height);
    this.#stale = new Uint8Array(this.#columns * this.#rows).fill(1);
  }

  /** Itself if it suits a rectangle of this size, or else a new one that takes its place. */
  fittedTo(width: number, height: number): ScrollingPicture {
    if (width <= this.#width && height <= this.#height && this.#width <= 4 * width + LEAST_PERIOD) return this;
    const room = Math.min(
      Math.sqrt(MOST_PIXELS / (width * height)),
      (MAX_SIDE - 2 * PATCH_SIZE) / Math.max(width, height),
    );
    if (room < 1) {
      throw new RangeError(
        `stage.camera: the zoom is too small for a tile map. It would show ${width} × ${height} pixels of a layer, ` +
          'and the limit is about 33 million, or 16,000 on a side. For a view of a whole map, use map.toSurface().',
      );
    }
    const growth = Math.min(GROWTH, room);
    // A scene or a game may still hold the old surface, but it no longer needs to be quick.
    if (this.surface) moveOut(this.surface[hidden.buffer]);
    return new ScrollingPicture(this.#painter, Math.floor(width * growth), Math.floor(height * growth));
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
