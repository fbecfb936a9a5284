import { PixelSet } from './pixel-set.ts';

/** Anything with rows of 32-bit pixels. */
interface Grid {
  readonly width: number;
  readonly height: number;
  readonly words: Uint32Array;
}

/**
 * The 4-connected region round (x, y) that has its colour.
 *
 * It is a scan fill on groups of 32 pixels of a row, one bit each. A group reads the picture only once: a fill that
 * read it at every step would wait on memory all the way down each corridor of a maze.
 */
export function floodRegion(grid: Grid, seedX: number, seedY: number): PixelSet {
  const { width, height, words } = grid;
  const seed = words[seedY * width + seedX];
  // Transparent pixels all look the same, whatever colour they hide.
  const mask = seed >>> 24 === 0 ? 0xff000000 | 0 : -1;
  const columns = (width + 31) >> 5;
  // Groups are stored in bands of 16 rows, so that going down stays in the cache as well as going across.
  const placeOf = (column: number, y: number): number => (((y >> 4) * columns + column) << 4) | (y & 15);
  const open = new Int32Array(columns * (height + 15));
  const filled = new Int32Array(open.length);
  /** Three numbers each: a group's column and row, and the pixels by which the fill enters it. */
  let waiting: number[] = [];
  /** Those in other rows wait for the next wave, which keeps both lists about as short as the region's edge. */
  let nextWave: number[] = [];
  let [top, bottom] = [seedY, seedY];

  const enter = (list: number[], column: number, y: number, entry: number): void => {
    const at = placeOf(column, y);
    if ((open[at] | filled[at]) === 0) open[at] = matching(grid, column, y, seed & mask, mask);
    if (open[at] & entry) list.push(column, y, entry);
  };

  enter(waiting, seedX >> 5, seedY, 1 << seedX);
  while (waiting.length + nextWave.length > 0) {
    if (waiting.length === 0) [waiting, nextWave] = [nextWave, waiting];
    const entry = waiting.pop() as number;
    const y = waiting.pop() as number;
    const column = waiting.pop() as number;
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
function matching({ width, words }: Grid, column: number, y: number, wanted: number, mask: number): number {
  const first = y * width + 32 * column;
  let bits = 0;
  for (let bit = 0, count = Math.min(width - 32 * column, 32); bit < count; bit++) {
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
