import { MAX_SIDE } from '../basics/limits.ts';
import { allocate } from '../pixels/memory.ts';

/** Seven lists of four numbers, as `columns` in ./assembly reads them. */
const GROUP = 28;

/** Columns that wait to be painted by one call of the kernel. They come from left to right. */
export class ColumnQueue {
  readonly #room = allocate((MAX_SIDE / 4) * GROUP, 'reserved');
  readonly #numbers = new Int32Array(this.#room.words.buffer, this.#room.words.byteOffset, this.#room.words.length);
  readonly address = this.#room.address;
  /** The first column, and how many there are from it on. */
  first = 0;
  count = 0;

  add(
    column: number,
    top: number,
    bottom: number,
    texels: number,
    stride: number,
    v: number,
    step: number,
    table: number,
  ): void {
    if (this.count === 0) this.first = column;
    while (this.first + this.count < column) this.#skip();
    const numbers = this.#numbers;
    const at = this.#next();
    numbers[at] = top;
    numbers[at + 4] = bottom;
    numbers[at + 8] = texels;
    numbers[at + 12] = stride;
    numbers[at + 16] = v;
    numbers[at + 20] = step;
    numbers[at + 24] = table;
  }

  /** Fills the last group, and empties the queue. Returns the number of groups. */
  close(): number {
    while (this.count & 3) this.#skip();
    const groups = this.count >> 2;
    this.count = 0;
    return groups;
  }

  /** A column with no rows. The kernel still reads its texture and its table, which may be at any address in memory. */
  #skip(): void {
    const numbers = this.#numbers;
    const at = this.#next();
    numbers[at] = numbers[at + 4] = numbers[at + 8] = numbers[at + 24] = 0;
  }

  #next(): number {
    const column = this.count++;
    return (column >> 2) * GROUP + (column & 3);
  }
}
