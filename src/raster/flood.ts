import { PixelSet } from './pixel-set.ts';

/** Anything with rows of 32-bit pixels. */
interface Grid {
  readonly width: number;
  readonly height: number;
  readonly words: Uint32Array;
}

/** The 4-connected region round (x, y) that has its colour, found a whole run at a time. */
export function floodRegion(grid: Grid, seedX: number, seedY: number): PixelSet {
  const { width, height } = grid;
  const region = new PixelSet({ left: 0, top: 0, right: width, bottom: height });
  const open = new OpenPixels(grid, grid.words[seedY * width + seedX]);
  const waiting = [seedX, seedY];

  const queueRuns = (y: number, left: number, right: number): void => {
    for (let x = open.seek(left, y, right, OPEN); x < right; x = open.seek(x, y, right, OPEN)) {
      waiting.push(x, y);
      x = open.seek(x, y, right, SHUT);
    }
  };

  while (waiting.length > 0) {
    const y = waiting.pop() as number;
    const x = waiting.pop() as number;
    const right = open.seek(x, y, width, SHUT);
    if (right === x) continue;
    const left = open.runStart(x, y);
    open.shut(y, left, right);
    region.add(y, left, right);
    if (y > 0) queueRuns(y - 1, left, right);
    if (y < height - 1) queueRuns(y + 1, left, right);
  }
  return region;
}

const OPEN = 0;
const SHUT = -1;

/**
 * The pixels that have the seed's colour and are not yet filled, as one bit each in groups of 32. A group reads the
 * picture only once: a fill that read it at every step would wait on memory all the way down each corridor of a maze.
 */
class OpenPixels {
  readonly #grid: Grid;
  readonly #mask: number;
  readonly #wanted: number;
  readonly #groups: Int32Array;
  readonly #known: Uint8Array;

  constructor(grid: Grid, seed: number) {
    this.#grid = grid;
    // Transparent pixels all look the same, whatever colour they hide.
    this.#mask = seed >>> 24 === 0 ? 0xff000000 | 0 : -1;
    this.#wanted = seed & this.#mask;
    this.#groups = new Int32Array(((grid.width + 31) >> 5) * grid.height);
    this.#known = new Uint8Array(this.#groups.length);
  }

  /** The first column from x that is `OPEN` or `SHUT`, as asked, or else `end`. */
  seek(x: number, y: number, end: number, state: number): number {
    for (; x < end; x = (x | 31) + 1) {
      const found = (this.#group(x >> 5, y) ^ state) >>> x;
      if (found !== 0) return Math.min(x + 31 - Math.clz32(found & -found), end);
    }
    return end;
  }

  /** Where the open run that holds (x, y) starts. */
  runStart(x: number, y: number): number {
    for (; x >= 0; x = (x & ~31) - 1) {
      const shut = ~this.#group(x >> 5, y) << (31 - (x & 31));
      if (shut !== 0) return x + 1 - Math.clz32(shut);
    }
    return 0;
  }

  /** Shuts a run that has been looked at. */
  shut(y: number, left: number, right: number): void {
    for (let x = left; x < right; x = (x | 31) + 1) {
      const count = Math.min(right - x, 32);
      this.#groups[(x >> 5) * this.#grid.height + y] &= ~((-1 >>> (32 - count)) << x);
    }
  }

  #group(column: number, y: number): number {
    const { width, height, words } = this.#grid;
    const at = column * height + y;
    if (this.#known[at] === 0) {
      const first = y * width + 32 * column;
      let bits = 0;
      for (let bit = Math.min(width - 32 * column, 32) - 1; bit >= 0; bit--) {
        bits = (bits << 1) | Number((words[first + bit] & this.#mask) === this.#wanted);
      }
      this.#groups[at] = bits;
      this.#known[at] = 1;
    }
    return this.#groups[at];
  }
}
