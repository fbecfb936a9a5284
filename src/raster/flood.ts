// A flood fill that works on 32 pixels at a time. Read classroom/algorithms/fills.ts first, for the textbook form. Each
// group of 32 pixels in a row is one number, with one bit for each pixel. `open` holds the pixels that have the right
// colour and are not reached yet, and `filled` holds those that are reached. The fill enters a group, spreads along its
// open bits, and then enters the four groups round it.
import { PixelSet } from './pixel-set.ts';

/** Anything with rows of 32-bit pixels. */
interface WordRows {
  readonly width: number;
  readonly height: number;
  readonly words: Uint32Array;
}

/** Groups are read 2^3 = 8 at a time along a row, so that the wait for memory is paid once for them all. */
const READ_SHIFT = 3;

/** Three numbers for each entry: a group's column and row, and the pixels by which the fill enters it. */
interface Entries {
  /** It never shrinks: an array that is emptied and refilled at each step of a corridor is reallocated each time. */
  readonly numbers: number[];
  used: number;
}

/**
 * The 4-connected region round (x, y) that has its colour.
 *
 * It is a scan fill on groups of 32 pixels of a row, one bit each. A group reads the picture only once: a fill that
 * read it at every step would wait on memory all the way down each corridor of a maze.
 */
export function floodRegion(grid: WordRows, seedX: number, seedY: number): PixelSet {
  const { width, height, words } = grid;
  const seed = words[seedY * width + seedX];
  // Transparent pixels all look the same, whatever colour they hide.
  const mask = seed >>> 24 === 0 ? 0xff000000 | 0 : -1;
  const columns = (width + 31) >> 5;
  // Groups are stored in bands of 16 rows, so that going down stays in the cache as well as going across.
  const placeOf = (column: number, y: number): number => (((y >> 4) * columns + column) << 4) | (y & 15);
  const open = new Int32Array(columns * (height + 15));
  const filled = new Int32Array(open.length);
  const stretches = (columns >> READ_SHIFT) + 1;
  const read = new Uint8Array(stretches * height);
  let waiting: Entries = { numbers: [], used: 0 };
  /** Those in other rows wait for the next wave, which keeps both lists about as short as the region's edge. */
  let nextWave: Entries = { numbers: [], used: 0 };
  let [top, bottom] = [seedY, seedY];

  const readStretch = (stretch: number, y: number): void => {
    read[stretch * height + y] = 1;
    const end = Math.min((stretch + 1) << READ_SHIFT, columns);
    for (let column = stretch << READ_SHIFT; column < end; column++) {
      open[placeOf(column, y)] = matching(grid, column, y, seed & mask, mask);
    }
  };
  const enter = (list: Entries, column: number, y: number, entry: number): void => {
    if (read[(column >> READ_SHIFT) * height + y] === 0) readStretch(column >> READ_SHIFT, y);
    if ((open[placeOf(column, y)] & entry) === 0) return;
    list.numbers[list.used++] = column;
    list.numbers[list.used++] = y;
    list.numbers[list.used++] = entry;
  };

  enter(waiting, seedX >> 5, seedY, 1 << seedX);
  while (waiting.used + nextWave.used > 0) {
    if (waiting.used === 0) {
      const emptied = waiting;
      waiting = nextWave;
      nextWave = emptied;
    }
    const entry = waiting.numbers[--waiting.used];
    const y = waiting.numbers[--waiting.used];
    const column = waiting.numbers[--waiting.used];
    const at = placeOf(column, y);
    const reached = spread(entry & open[at], open[at]);
    if (reached === 0) continue;
    open[at] ^= reached;
    filled[at] |= reached;
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
    if (y > 0) enter(nextWave, column, y - 1, reached);
    if (y < height - 1) enter(nextWave, column, y + 1, reached);
    if (reached & 1 && column > 0) enter(waiting, column - 1, y, 1 << 31);
    if (reached < 0 && column < columns - 1) enter(waiting, column + 1, y, 1);
  }

  const region = new PixelSet({ left: 0, top: 0, right: width, bottom: height });
  for (let y = top; y <= bottom; y++) {
    for (let column = 0; column < columns; column++) region.addGroup(y, column, filled[placeOf(column, y)]);
  }
  return region;
}

/** The pixels of a group that have the wanted colour. */
function matching({ width, words }: WordRows, column: number, y: number, wanted: number, mask: number): number {
  const first = y * width + 32 * column;
  const count = Math.min(width - 32 * column, 32);
  let bits = 0;
  let bit = 0;
  // Most groups match all through, which is quicker to see four pixels at a time.
  for (let at = first; bit + 4 <= count; bit += 4, at += 4) {
    if (((words[at] ^ wanted) | (words[at + 1] ^ wanted) | (words[at + 2] ^ wanted) | (words[at + 3] ^ wanted)) & mask)
      break;
    bits |= 15 << bit;
  }
  for (; bit < count; bit++) {
    if ((words[first + bit] & mask) === wanted) bits |= 1 << bit;
  }
  return bits;
}

/** Grows some bits both ways to the whole runs of `open` that hold them, doubling the reach at each turn. */
function spread(bits: number, open: number): number {
  if (((bits << 1) | (bits >>> 1)) & open & ~bits) {
    for (let reach = 1, up = open, down = open; reach < 32; reach *= 2) {
      bits |= ((bits << reach) & up) | ((bits >>> reach) & down);
      up &= up << reach;
      down &= down >>> reach;
    }
  }
  return bits;
}
