import type { Box } from '../math/box.ts';
import type { Guard, PixelBuffer } from '../pixels/pixel-buffer.ts';
import type { Composer } from './compose.ts';

/** A cell is 16 × 8 pixels: one cache line across. */
const COLUMN_SHIFT = 4;
const ROW_SHIFT = 3;

/** The cell holds something that must go. */
const STALE = 0;
/** The cell holds every picture and no entity, and can stay as it is. */
const FINISHED = 0xffff;

/**
 * Erases by background copy, one cell of the screen at a time.
 *
 * Where an entity lands is unknown until it draws, and the screen there already holds the layers in front of it. So
 * each cell has a level: how many pictures it holds in this frame. Just before a call touches a cell, the cell is
 * started afresh from the background and brought up to the entity's layer. At the end it gets the remaining pictures.
 */
export class Eraser implements Guard {
  readonly #screen: PixelBuffer;
  readonly #composer: Composer;
  readonly #columns: number;
  readonly #rows: number;
  readonly #levels: Uint16Array;
  /** One bit for each cell that is not finished, so that a quiet screen is not searched cell by cell. */
  readonly #open: Int32Array;
  /** Four edges, in cells, for each rectangle restored in this frame. */
  readonly #erased: number[] = [];
  #erasedLength = 0;
  /** The level that entities now draw at; 0 between frames. */
  #level = 0;
  #areaLeft = 0;

  constructor(screen: PixelBuffer, composer: Composer) {
    this.#screen = screen;
    this.#composer = composer;
    this.#columns = ((screen.width - 1) >> COLUMN_SHIFT) + 1;
    this.#rows = ((screen.height - 1) >> ROW_SHIFT) + 1;
    this.#levels = new Uint16Array(this.#columns * this.#rows);
    this.#open = new Int32Array((this.#levels.length >> 5) + 1);
    this.abandonFrame();
  }

  /** The rectangles that the last frame restored from the background, in pixels. */
  get erased(): Box[] {
    const boxes: Box[] = [];
    for (let at = 0; at < this.#erasedLength; at += 4) {
      const [left, top, right, bottom] = this.#erased.slice(at, at + 4);
      boxes.push(this.#box(left, top, right, bottom));
    }
    return boxes;
  }

  /** The bounds of `erased`, which hold every pixel that the last frame changed. */
  get redrawn(): Box | undefined {
    if (this.#erasedLength === 0) return undefined;
    const bounds = this.#erased.slice(0, 4);
    for (let at = 4; at < this.#erasedLength; at++) {
      bounds[at & 3] = (at & 2 ? Math.max : Math.min)(bounds[at & 3], this.#erased[at]);
    }
    return this.#box(bounds[0], bounds[1], bounds[2], bounds[3]);
  }

  /** Has the next frame restore a rectangle, which may reach outside the screen. */
  readonly invalidate = (left = 0, top = 0, right = this.#screen.width, bottom = this.#screen.height): void => {
    const firstColumn = Math.max(left, 0) >> COLUMN_SHIFT;
    const endColumn = Math.min(((right - 1) >> COLUMN_SHIFT) + 1, this.#columns);
    const endRow = Math.min(((bottom - 1) >> ROW_SHIFT) + 1, this.#rows);
    if (firstColumn >= endColumn) return;
    for (let row = Math.max(top, 0) >> ROW_SHIFT; row < endRow; row++) {
      const first = row * this.#columns;
      this.#setLevel(first + firstColumn, first + endColumn, STALE);
      this.#reopen(first + firstColumn, first + endColumn);
    }
  };

  beginFrame(): void {
    this.#erasedLength = 0;
  }

  /** From now on, entities draw over this many pictures. */
  beginLayer(level: number): void {
    this.#level = level;
    this.#areaLeft = (this.#screen.width * this.#screen.height) >> 1;
    this.#screen.guard = this;
  }

  beforeAccess(left: number, top: number, right: number, bottom: number, writes: boolean): void {
    if (this.#level === 0) {
      if (writes) this.invalidate(left, top, right, bottom);
      return;
    }
    this.#areaLeft -= (right - left) * (bottom - top);
    if (this.#areaLeft >= 0) {
      const endColumn = ((right - 1) >> COLUMN_SHIFT) + 1;
      this.#raise(left >> COLUMN_SHIFT, top >> ROW_SHIFT, endColumn, ((bottom - 1) >> ROW_SHIFT) + 1);
      return;
    }
    // So crowded a layer is cheaper to prepare in one go, and then its calls need no watching.
    this.#raise(0, 0, this.#columns, this.#rows);
    this.#screen.guard = undefined;
  }

  /** Gives every unfinished cell its remaining pictures. Those that entities touched are stale for the next frame. */
  endFrame(): void {
    const levels = this.#levels;
    const columns = this.#columns;
    const complete = this.#composer.pictures.length;
    // Stale cells end as finished ones, and the others at this level, which tells the two apart below.
    const touched = complete + 1;
    // A cell that holds so many pictures lacks only empty ones.
    const enough = Math.max(this.#composer.pictures.findLastIndex((picture) => picture.reaches(0, Infinity)) + 1, 1);
    for (let word = 0; word < this.#open.length; word++) {
      for (let bits = this.#open[word]; bits !== 0; bits &= bits - 1) {
        const cell = word * 32 + 31 - Math.clz32(bits & -bits);
        const level = levels[cell];
        if (level < enough) {
          const row = (cell / columns) | 0;
          this.#fill(cell - row * columns, row, columns, this.#rows, complete, level === STALE ? FINISHED : touched);
        }
        if (levels[cell] === FINISHED) this.#open[word] &= ~(1 << cell);
        else levels[cell] = STALE;
      }
    }
    this.#rest();
  }

  /** Gives up on what the screen holds, as when an entity's error cuts a frame short. */
  abandonFrame(): void {
    this.invalidate();
    this.#rest();
  }

  #rest(): void {
    this.#level = 0;
    this.#screen.guard = this;
  }

  #raise(firstColumn: number, firstRow: number, endColumn: number, endRow: number): void {
    const levels = this.#levels;
    const level = this.#level;
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        if (levels[row * this.#columns + column] !== level) this.#fill(column, row, endColumn, endRow, level, level);
      }
    }
  }

  /** Grows a rectangle of like cells from one corner, composes it up to `pictures`, and gives it `newLevel`. */
  #fill(left: number, top: number, endColumn: number, endRow: number, pictures: number, newLevel: number): void {
    const levels = this.#levels;
    const columns = this.#columns;
    const corner = levels[top * columns + left];
    const from = corner === FINISHED ? STALE : corner;
    // An entity needs finished cells and stale ones erased alike; the end of a frame leaves finished ones alone.
    const alike = from === STALE && newLevel !== FINISHED ? FINISHED : from;
    let right = left;
    let bottom = top;
    for (let limit = endColumn; bottom < endRow; bottom++, limit = right) {
      const first = bottom * columns;
      let column = left;
      while (column < limit && (levels[first + column] === from || levels[first + column] === alike)) column++;
      if (column < right) break;
      // Memory is slow to start a row, so a rectangle stops rather than cut a longer stretch in pieces.
      const goesOn =
        (left > 0 && levels[first + left - 1] === from) || (right < columns && levels[first + right] === from);
      if (bottom > top && endColumn === columns && goesOn) break;
      right = column;
      this.#setLevel(first + left, first + right, newLevel);
      if (alike === FINISHED) this.#reopen(first + left, first + right);
    }

    if (from === STALE) {
      const erased = this.#erased;
      erased[this.#erasedLength++] = left;
      erased[this.#erasedLength++] = top;
      erased[this.#erasedLength++] = right;
      erased[this.#erasedLength++] = bottom;
    }
    const screen = this.#screen;
    const x = left << COLUMN_SHIFT;
    const y = top << ROW_SHIFT;
    const endX = Math.min(right << COLUMN_SHIFT, screen.width);
    const endY = Math.min(bottom << ROW_SHIFT, screen.height);
    screen.noteChange(x, y, endX, endY);
    this.#composer.compose(x, y, endX, endY, from, pictures);
  }

  #setLevel(firstCell: number, endCell: number, level: number): void {
    const levels = this.#levels;
    if (endCell - firstCell > 32) levels.fill(level, firstCell, endCell);
    else for (let cell = firstCell; cell < endCell; cell++) levels[cell] = level;
  }

  #reopen(firstCell: number, endCell: number): void {
    for (let cell = firstCell; cell < endCell; cell = (cell | 31) + 1) {
      this.#open[cell >> 5] |= (-1 >>> Math.max(32 - endCell + cell, 0)) << cell;
    }
  }

  #box(left: number, top: number, right: number, bottom: number): Box {
    const x = left << COLUMN_SHIFT;
    const y = top << ROW_SHIFT;
    const width = Math.min(right << COLUMN_SHIFT, this.#screen.width) - x;
    return { x, y, width, height: Math.min(bottom << ROW_SHIFT, this.#screen.height) - y };
  }
}
