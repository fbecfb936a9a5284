import type { Edges } from '../basics/box.ts';
import type { Runs } from '../pixels/run-writer.ts';

/** Collects runs that may overlap, one bit a pixel, and gives each pixel back once. */
export class PixelSet implements Runs {
  /** All zero between uses, so that starting a set costs nothing whatever the size of the surface. */
  static #spare: Int32Array | undefined;

  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly #stride: number;
  readonly #bits: Int32Array;
  #firstRow = Infinity;
  #lastRow = -1;
  #firstWord = Infinity;
  #lastWord = -1;

  constructor({ left, top, right, bottom }: Edges) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    // One spare bit at least, so that every run ends within its row.
    this.#stride = ((right - left) >> 5) + 1;
    const size = this.#stride * (bottom - top);
    const spare = PixelSet.#spare;
    PixelSet.#spare = undefined;
    this.#bits = spare && spare.length >= size ? spare : new Int32Array(size);
  }

  add(y: number, left: number, right: number): void {
    this.#set(y, left, right, -1);
  }

  remove(y: number, left: number, right: number): void {
    this.#set(y, left, right, 0);
  }

  #set(y: number, left: number, right: number, bits: number): void {
    const first = Math.max(left, this.left) - this.left;
    const last = Math.min(right, this.right) - this.left - 1;
    if (!(first <= last && y >= this.top && y < this.bottom)) return;
    const row = y - this.top;
    for (let word = first >> 5; word <= last >> 5; word++) {
      const fromFirst = word === first >> 5 ? -1 << first : -1;
      const toLast = word === last >> 5 ? -1 >>> (31 - (last & 31)) : -1;
      const at = row * this.#stride + word;
      this.#bits[at] ^= (this.#bits[at] ^ bits) & fromFirst & toLast;
    }
    this.#include(row, first >> 5, (last + 1) >> 5);
  }

  /** Adds 32 pixels at once: a word's worth of row `y`, counted from the left edge, with the leftmost in bit 0. */
  addGroup(y: number, word: number, bits: number): void {
    if (bits === 0) return;
    this.#bits[(y - this.top) * this.#stride + word] |= bits;
    this.#include(y - this.top, word, word + (bits >>> 31));
  }

  #include(row: number, firstWord: number, lastWord: number): void {
    this.#firstRow = Math.min(this.#firstRow, row);
    this.#lastRow = Math.max(this.#lastRow, row);
    this.#firstWord = Math.min(this.#firstWord, firstWord);
    this.#lastWord = Math.max(this.#lastWord, lastWord);
  }

  /** Sends every pixel to `runs`. The set cannot be used afterwards. */
  drainInto(runs: Pick<Runs, 'add'>): void {
    for (let row = this.#firstRow; row <= this.#lastRow; row++) {
      let inside = 0;
      let start = 0;
      for (let word = this.#firstWord; word <= this.#lastWord; word++) {
        const bits = this.#bits[row * this.#stride + word];
        this.#bits[row * this.#stride + word] = 0;
        // A bit is set here wherever a run starts or ends.
        for (let changes = bits ^ ((bits << 1) | inside); changes !== 0; changes &= changes - 1) {
          const x = this.left + word * 32 + 31 - Math.clz32(changes & -changes);
          if (inside) runs.add(this.top + row, start, x);
          start = x;
          inside ^= 1;
        }
      }
    }
    PixelSet.#spare = this.#bits;
  }
}
