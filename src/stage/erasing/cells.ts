// The eraser's bookkeeping: a level for each cell of the screen. `eraser.ts` says what a level is.
// Copying is fastest in long rows, so neighbouring cells that need the same work are gathered into rectangles.

/** A cell is 16 × 8 pixels. A row of 16 pixels is 64 bytes, which a processor fetches from memory in one go. */
const COLUMN_SHIFT = 4;
const ROW_SHIFT = 3;

/** The cell holds something that must go, so it counts as holding no picture. */
const STALE = 0;
/** The cell holds every picture and no entity, and can stay as it is. */
const FINISHED = 0xffff;

/** Adds the pictures from the level `from` up to the level `to`, in a rectangle of pixels. */
type AddPictures = (left: number, top: number, right: number, bottom: number, from: number, to: number) => void;

export class Cells {
  readonly #width: number;
  readonly #height: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #addPictures: AddPictures;
  readonly #levels: Uint16Array;
  /** One bit for each cell that is not finished, so that a quiet screen is not searched cell by cell. */
  readonly #unfinished: Int32Array;

  constructor(width: number, height: number, addPictures: AddPictures) {
    this.#width = width;
    this.#height = height;
    this.#columns = ((width - 1) >> COLUMN_SHIFT) + 1;
    this.#rows = ((height - 1) >> ROW_SHIFT) + 1;
    this.#addPictures = addPictures;
    this.#levels = new Uint16Array(this.#columns * this.#rows);
    this.#unfinished = new Int32Array((this.#levels.length >> 5) + 1);
  }

  /** Marks the cells under a rectangle of pixels, which may reach outside the screen. */
  markStale(left: number, top: number, right: number, bottom: number): void {
    const firstColumn = Math.max(left, 0) >> COLUMN_SHIFT;
    const endColumn = Math.min(((right - 1) >> COLUMN_SHIFT) + 1, this.#columns);
    const endRow = Math.min(((bottom - 1) >> ROW_SHIFT) + 1, this.#rows);
    if (firstColumn >= endColumn) return;
    for (let row = Math.max(top, 0) >> ROW_SHIFT; row < endRow; row++) {
      const first = row * this.#columns;
      this.#setLevel(first + firstColumn, first + endColumn, STALE);
      this.#markUnfinished(first + firstColumn, first + endColumn);
    }
  }

  /** Brings the cells under a rectangle of pixels up to a level. A finished cell starts again from nothing. */
  raise(left: number, top: number, right: number, bottom: number, level: number): void {
    const levels = this.#levels;
    const endColumn = ((right - 1) >> COLUMN_SHIFT) + 1;
    const endRow = ((bottom - 1) >> ROW_SHIFT) + 1;
    for (let row = top >> ROW_SHIFT; row < endRow; row++) {
      for (let column = left >> COLUMN_SHIFT; column < endColumn; column++) {
        if (levels[row * this.#columns + column] !== level) this.#fill(column, row, endColumn, endRow, level, level);
      }
    }
  }

  /**
   * Gives all the `pictures` to each unfinished cell. One whose level is `enough` lacks only empty ones, and is skipped.
   * The cells that entities touched are left stale, for the next frame.
   */
  finish(pictures: number, enough: number): void {
    const levels = this.#levels;
    const columns = this.#columns;
    // Stale cells end as finished ones, and the others at this level, which tells the two apart below.
    const touched = pictures + 1;
    for (let word = 0; word < this.#unfinished.length; word++) {
      for (let bits = this.#unfinished[word]; bits !== 0; bits &= bits - 1) {
        const lowestBit = 31 - Math.clz32(bits & -bits);
        const cell = word * 32 + lowestBit;
        const level = levels[cell];
        if (level < enough) {
          const row = (cell / columns) | 0;
          this.#fill(cell - row * columns, row, columns, this.#rows, pictures, level === STALE ? FINISHED : touched);
        }
        if (levels[cell] === FINISHED) this.#unfinished[word] &= ~(1 << lowestBit);
        else levels[cell] = STALE;
      }
    }
  }

  /** Grows a rectangle of like cells from its top left one, adds pictures up to `pictures`, and gives it `newLevel`. */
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
      // One long copy is quicker than several short ones, so stop above a row whose like cells reach further sideways.
      const goesOn =
        (left > 0 && levels[first + left - 1] === from) || (right < columns && levels[first + right] === from);
      if (bottom > top && endColumn === columns && goesOn) break;
      right = column;
      this.#setLevel(first + left, first + right, newLevel);
      if (alike === FINISHED) this.#markUnfinished(first + left, first + right);
    }
    const endX = Math.min(right << COLUMN_SHIFT, this.#width);
    const endY = Math.min(bottom << ROW_SHIFT, this.#height);
    this.#addPictures(left << COLUMN_SHIFT, top << ROW_SHIFT, endX, endY, from, pictures);
  }

  #setLevel(firstCell: number, endCell: number, level: number): void {
    const levels = this.#levels;
    if (endCell - firstCell > 32) levels.fill(level, firstCell, endCell);
    else for (let cell = firstCell; cell < endCell; cell++) levels[cell] = level;
  }

  /** Sets the bits of some cells, a word of 32 at a time. */
  #markUnfinished(firstCell: number, endCell: number): void {
    for (let cell = firstCell; cell < endCell; cell = (cell | 31) + 1) {
      this.#unfinished[cell >> 5] |= (-1 >>> Math.max(32 - endCell + cell, 0)) << cell;
    }
  }
}
