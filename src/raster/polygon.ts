// A scan fill. The edges are listed from the top down. For each row, those that cross it are the active ones. Their crossings
// are sorted from left to right, and the stretches between them are in turn inside and outside.
import type { Runs } from '../pixels/run-writer.ts';
import { PixelSet } from './pixel-set.ts';
import type { Path } from './polyline.ts';

/**
 * Which points are inside a polygon that crosses itself. Count how many times the outline goes round a point. With
 * `'evenodd'`, the point is inside if that number is odd. With `'nonzero'`, it is inside if that number is not zero.
 */
export type FillRule = 'evenodd' | 'nonzero';

/** An edge crosses the rows from `top` up to, but not including, `bottom`. So a shared vertex counts once. */
interface Edge {
  x: number;
  top: number;
  bottom: number;
  dx: number;
  /** 1 if the outline goes down here, 0 if up. */
  down: number;
}

/** Beyond this many crossings on a row, counting them into columns beats sorting them by insertion. */
const FEW_CROSSINGS = 24;
/** Up to this many edges are sorted by insertion, which allocates nothing. */
const FEW_EDGES = 64;
/** The lists of a larger polygon are not worth their memory. */
const MAX_KEPT_EDGES = 4096;

/** The lists that a fill works in. They only grow, and their edges are reused, so that a fill allocates nothing. */
interface EdgeLists {
  table: Edge[];
  active: Edge[];
  crossings: number[];
}

/** Absent while in use, since a paint function may fill a polygon of its own. */
let idleLists: EdgeLists | undefined;

/** The pixels whose centre is inside the ring, by edge table and active edges. Left and top edges are inside. */
export function filledPolygon(runs: Runs, ring: Path, rule: FillRule): void {
  const lists = idleLists ?? { table: [], active: [], crossings: [] };
  idleLists = undefined;
  const edges = listEdges(lists.table, ring, runs.top, runs.bottom);
  scan(runs, lists, edges, rule);
  if (edges <= MAX_KEPT_EDGES) idleLists = lists;
}

function scan(runs: Runs, { table, active, crossings }: EdgeLists, edges: number, rule: FillRule): void {
  const { left } = runs;
  const width = runs.right - left;
  const insideMask = rule === 'evenodd' ? 1 : -1;
  let waiting = 0;
  let count = 0;
  for (let y = runs.top; waiting < edges || count > 0; y++) {
    if (count === 0) y = Math.max(y, table[waiting].top);
    if (y >= runs.bottom) return;
    while (waiting < edges && table[waiting].top <= y) active[count++] = table[waiting++];

    if (count === 2) {
      // Most rows of most shapes are one run between two edges, and need no sorting until an edge starts or ends.
      const one = active[0];
      const other = active[1];
      const last =
        Math.min(one.bottom, other.bottom, runs.bottom, waiting < edges ? table[waiting].top : runs.bottom) - 1;
      for (; y < last; y++) {
        const a = crossing(one, y);
        const b = crossing(other, y);
        runs.add(y, Math.min(a, b), Math.max(a, b));
      }
    }

    let kept = 0;
    for (let index = 0; index < count; index++) {
      const edge = active[index];
      crossings[index] = (Math.min(Math.max(crossing(edge, y) - left, 0), width) << 1) | edge.down;
      if (edge.bottom > y + 1) active[kept++] = edge;
    }
    if (count <= FEW_CROSSINGS) sortByInsertion(crossings, count);
    else sortByCounting(crossings, count, 2 * width + 2);

    let winding = 0;
    let start = 0;
    for (let index = 0; index < count; index++) {
      if ((winding & insideMask) === 0) start = crossings[index] >> 1;
      winding += crossings[index] & 1 ? 1 : -1;
      if ((winding & insideMask) === 0) runs.add(y, left + start, left + (crossings[index] >> 1));
    }
    count = kept;
  }
}

/** The first pixel of row `y` that is not to the left of an edge. */
function crossing(edge: Edge, y: number): number {
  // One division of exact integers, where adding the slope row after row would drift.
  return edge.x + Math.ceil(((y - edge.top) * edge.dx) / (edge.bottom - edge.top));
}

/** A filled polygon, less the pixels that filling any of its holes would take. */
export function piercedPolygon(runs: Runs, ring: Path, holes: readonly Path[], rule: FillRule): void {
  const pixels = new PixelSet(runs);
  const { left, top, right, bottom } = runs;
  const eraser: Runs = { left, top, right, bottom, add: (y, from, to) => pixels.remove(y, from, to) };
  filledPolygon(pixels, ring, rule);
  for (const hole of holes) filledPolygon(eraser, hole, rule);
  pixels.drainInto(runs);
}

/** Starts `table` with the edges that cross a visible row, from the top down, and counts them. Level edges cross none. */
function listEdges(table: Edge[], ring: Path, firstRow: number, endRow: number): number {
  const few = ring.length <= 2 * FEW_EDGES;
  let count = 0;
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    const down = ring[to + 1] > ring[from + 1] ? 1 : 0;
    const upper = down ? from : to;
    const lower = down ? to : from;
    const top = ring[upper + 1];
    const bottom = ring[lower + 1];
    if (!(top < bottom && top < endRow && bottom > firstRow)) continue;
    const edge = table[count] ?? { x: 0, top: 0, bottom: 0, dx: 0, down: 0 };
    edge.x = ring[upper];
    edge.top = top;
    edge.bottom = bottom;
    edge.dx = ring[lower] - ring[upper];
    edge.down = down;
    let place = count++;
    for (; few && place > 0 && table[place - 1].top > top; place--) table[place] = table[place - 1];
    table[place] = edge;
  }
  if (!few) {
    table.length = count;
    table.sort((a, b) => a.top - b.top);
  }
  return count;
}

function sortByInsertion(values: number[], count: number): void {
  for (let index = 1; index < count; index++) {
    const value = values[index];
    let place = index;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/** All zero between uses. */
let tally = /* @__PURE__ */ new Int32Array(0);

function sortByCounting(values: number[], count: number, limit: number): void {
  if (tally.length < limit) tally = new Int32Array(limit);
  let value = limit;
  for (let index = 0; index < count; index++) {
    tally[values[index]]++;
    value = Math.min(value, values[index]);
  }
  for (let index = 0; index < count; value++) {
    for (; tally[value] > 0; tally[value]--) values[index++] = value;
  }
}
