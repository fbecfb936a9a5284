import type { Runs } from '../pixels/run-writer.ts';
import { PixelSet } from './pixel-set.ts';
import type { Path } from './polyline.ts';

/** What counts as inside where a polygon crosses itself: an odd number of turns round the point, or any but zero. */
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

/** The pixels whose centre is inside the ring, by edge table and active edges. Left and top edges are inside. */
export function filledPolygon(runs: Runs, ring: Path, rule: FillRule): void {
  const table = edgeTable(ring, runs.top, runs.bottom);
  const active: Edge[] = [];
  const crossings: number[] = [];
  const { left } = runs;
  const width = runs.right - left;
  const insideMask = rule === 'evenodd' ? 1 : -1;
  let waiting = 0;
  let count = 0;
  for (let y = runs.top; waiting < table.length || count > 0; y++) {
    if (count === 0) y = Math.max(y, table[waiting].top);
    if (y >= runs.bottom) return;
    while (waiting < table.length && table[waiting].top <= y) active[count++] = table[waiting++];

    let kept = 0;
    for (let index = 0; index < count; index++) {
      const edge = active[index];
      // One division of exact integers, where adding the slope row after row would drift.
      const x = edge.x + Math.ceil(((y - edge.top) * edge.dx) / (edge.bottom - edge.top));
      crossings[index] = (Math.min(Math.max(x - left, 0), width) << 1) | edge.down;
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

/** A filled polygon, less the pixels that filling any of its holes would take. */
export function piercedPolygon(runs: Runs, ring: Path, holes: readonly Path[], rule: FillRule): void {
  const pixels = new PixelSet(runs);
  const { left, top, right, bottom } = runs;
  const eraser: Runs = { left, top, right, bottom, add: (y, from, to) => pixels.remove(y, from, to) };
  filledPolygon(pixels, ring, rule);
  for (const hole of holes) filledPolygon(eraser, hole, rule);
  pixels.drainInto(runs);
}

/** The edges that cross a visible row, from the top down. Horizontal edges cross none. */
function edgeTable(ring: Path, firstRow: number, endRow: number): Edge[] {
  const edges: Edge[] = [];
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    const down = ring[to + 1] > ring[from + 1] ? 1 : 0;
    const upper = down ? from : to;
    const lower = down ? to : from;
    const top = ring[upper + 1];
    const bottom = ring[lower + 1];
    if (top < bottom && top < endRow && bottom > firstRow) {
      edges.push({ x: ring[upper], top, bottom, dx: ring[lower] - ring[upper], down });
    }
  }
  return edges.sort((a, b) => a.top - b.top);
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
