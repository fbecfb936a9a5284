// No single number can order boxes of different sizes: a walker passes behind one end of a long house and in front of
// the other. So each pair that overlaps on the screen says which of the two hides the other, and those are followed.
import type { IsoBox } from './iso-box.ts';

/** Differences smaller than this, in cells, are rounding errors, and must not make two equals swap. */
const TOLERANCE = 1e-7;

/** A box, with heights counted in tile heights: the line of sight is then (1, 1, 1). */
interface Cuboid {
  readonly index: number;
  readonly column: number;
  readonly columnEnd: number;
  readonly row: number;
  readonly rowEnd: number;
  readonly base: number;
  readonly top: number;
  readonly nearness: number;
  /** What it hides part of, and how much that matters. */
  readonly hides: { solid: Cuboid; weight: number }[];
  /** How many of those have been dealt with. */
  settled: number;
  state: 'waiting' | 'open' | 'drawn';
}

/** The indices of the boxes, in an order in which to draw them. It depends on nothing but its arguments. */
export function backToFront(boxes: readonly Required<IsoBox>[], tileHeight: number): number[] {
  const solids = boxes.map(({ column, row, z, columns, rows, height }, index): Cuboid => {
    const nearness = Math.round((column + row + (columns + rows) / 2) / TOLERANCE);
    const [base, top] = [z / tileHeight, (z + height) / tileHeight];
    const [columnEnd, rowEnd] = [column + columns, row + rows];
    return { index, column, columnEnd, row, rowEnd, base, top, nearness, hides: [], settled: 0, state: 'waiting' };
  });
  forEachNearPair(solids, link);
  const order: number[] = [];
  // Starting from the farthest also suits pictures that stick out of their boxes a little.
  for (const solid of solids.sort(byNearness)) if (solid.state === 'waiting') drawAfterHidden(solid, order);
  return order;
}

const byNearness = (a: Cuboid, b: Cuboid): number => a.nearness - b.nearness || a.index - b.index;

/** Sweeps the outlines along the rows, in bands of columns, so that each meets its neighbours only. */
function forEachNearPair(solids: readonly Cuboid[], visit: (a: Cuboid, b: Cuboid) => void): void {
  // With bands as wide as the average outline, there are at most three entries a box, however large some are.
  const total = solids.reduce((sum, { column, columnEnd, base, top }) => sum + columnEnd - column + top - base, 0);
  const bandWidth = Math.max(1, total / solids.length);
  const bands = new Map<number, Cuboid[]>();
  for (const solid of [...solids].sort((a, b) => a.row - a.top - (b.row - b.top))) {
    const first = Math.floor((solid.column - solid.top) / bandWidth);
    const count = Math.min(solids.length, Math.floor((solid.columnEnd - solid.base) / bandWidth) - first);
    for (let offset = 0; offset <= count; offset++) {
      const band = bands.get(first + offset) ?? [];
      let kept = 0;
      for (const other of band) {
        if (other.rowEnd - other.base < solid.row - solid.top) continue;
        band[kept++] = other;
        // A pair may share several bands, and counts in the first.
        if (offset === 0 || Math.floor((other.column - other.top) / bandWidth) === first + offset) visit(solid, other);
      }
      band.length = kept;
      band.push(solid);
      bands.set(first + offset, band);
    }
  }
}

/** How far `a` reaches past the back of `b`, along the axis where that is least. At 0 or less, it is wholly behind. */
function reach(a: Cuboid, b: Cuboid): number {
  return Math.min(a.columnEnd - b.column, a.rowEnd - b.row, a.top - b.base);
}

/** An outline is a hexagon, so three directions tell how deeply that of `a` enters that of `b`. */
function entry(a: Cuboid, b: Cuboid): number {
  return Math.min(
    a.columnEnd - a.base - (b.column - b.top),
    a.rowEnd - a.base - (b.row - b.top),
    a.columnEnd - a.row - (b.column - b.rowEnd),
  );
}

function link(a: Cuboid, b: Cuboid): void {
  const overlap = Math.min(entry(a, b), entry(b, a));
  if (overlap <= TOLERANCE) return;
  const [reachOfA, reachOfB] = [reach(a, b), reach(b, a)];
  const intersect = Math.min(reachOfA, reachOfB) > TOLERANCE;
  let lead = reachOfA - reachOfB;
  // Flat things on one level stack in the order added.
  if (Math.abs(lead) <= TOLERANCE) lead = intersect ? byNearness(a, b) : a.index - b.index;
  // Boxes that run through each other have no right order, so theirs is the first to give way.
  (lead > 0 ? a : b).hides.push({ solid: lead > 0 ? b : a, weight: intersect ? 0 : overlap });
}

/** A depth-first walk, on a stack of its own because a chain may be thousands long. */
function drawAfterHidden(start: Cuboid, order: number[]): void {
  const path = [start];
  while (path.length > 0) {
    const solid = path[path.length - 1];
    const hidden = solid.hides[solid.settled]?.solid;
    solid.state = 'open';
    if (!hidden) {
      solid.state = 'drawn';
      order.push(solid.index);
      path.pop();
    } else if (hidden.state === 'drawn') solid.settled++;
    else if (hidden.state === 'waiting') path.push(hidden);
    else breakCycle(path, path.lastIndexOf(hidden));
  }
}

/** From `start` on, each of the path hides the next, and the last hides the first. The smallest overlap gives way. */
function breakCycle(path: Cuboid[], start: number): void {
  const weightAt = (at: number): number => path[at].hides[path[at].settled].weight;
  let weakest = path.length - 1;
  for (let at = weakest - 1; at >= start && weightAt(weakest) > 0; at--) {
    if (weightAt(at) < weightAt(weakest) - TOLERANCE) weakest = at;
  }
  path[weakest].settled++;
  for (const solid of path.splice(weakest + 1)) solid.state = 'waiting';
}
