// A spatial hash. The world is cut into square cells, and each item is listed under the cells that it covers. A search
// then tests only the items in its own cells. The world has no edges, so cells are hashed into a fixed number of
// buckets. Two cells may share a bucket: that costs a few more tests, but never changes the result.
import type { Edges } from '../../basics/box.ts';
import { clamp } from '../../basics/scalar.ts';
import { refuse } from '../../checks/values.ts';
import { type Collider, edgesOf, type Hitbox, hitboxOf } from './hitbox.ts';
import { shapesOverlap } from './overlaps.ts';

/** An item over more cells than this is kept out of the grid, and looked at by every search. */
const MAX_CELLS = 64;
/** Cell numbers stay where adding 1 is exact. */
const FARTHEST = 1e15;
const SAMPLES = 64;

/**
 * Finds overlaps among many things without trying every pair. Call `rebuild` at each step, once they have moved.
 * Results follow the order of the list.
 */
export class SpatialIndex<T extends Collider = Collider> {
  #items: T[] = [];
  #shapes: Hitbox[] = [];
  /** Left, top, right and bottom for each item. */
  #edges = new Float64Array(0);
  #cellSize = 1;
  /** An endless grid, hashed. For each bucket, its first entry in `#entries`, or −1. */
  #heads = new Int32Array(1).fill(-1);
  /** Two numbers for each entry: an item, and the next entry of its bucket. */
  #entries = new Int32Array(0);
  #large: number[] = [];

  /** An index of these things, or an empty one. */
  constructor(items: Iterable<T> = []) {
    this.#build('new SpatialIndex', items);
  }

  /** Forgets what it held, and takes these things where they are now. Returns the index. */
  rebuild(items: Iterable<T>): this {
    this.#build('rebuild', items);
    return this;
  }

  /** The things that overlap a shape, in a new array. A thing never finds itself. */
  query(collider: Collider): T[] {
    const shape = hitboxOf('query', 'collider', collider);
    return this.#search(shape, edgesOf(shape), 0)
      .map((index) => this.#items[index])
      .filter((item) => item !== collider);
  }

  /** Returns each pair of things that overlap, once. In a pair, the thing that is earlier in the list comes first. */
  pairs(): [T, T][] {
    const pairs: [T, T][] = [];
    this.#shapes.forEach((shape, index) => {
      for (const other of this.#search(shape, this.#edgesAt(index), index + 1)) {
        pairs.push([this.#items[index], this.#items[other]]);
      }
    });
    return pairs;
  }

  #build(call: string, source: Iterable<T>): void {
    if (typeof source?.[Symbol.iterator] !== 'function') refuse(call, 'items', 'an array or a set', source);
    const items = [...source];
    this.#shapes = items.map((item) => hitboxOf(call, 'item', item));
    this.#items = items;
    // A power of two, so that the arrays are reused while the count wavers.
    const capacity = 1 << (32 - Math.clz32(items.length | 15));
    if (this.#edges.length !== 4 * capacity) {
      this.#edges = new Float64Array(4 * capacity);
      this.#heads = new Int32Array(4 * capacity);
      this.#entries = new Int32Array(8 * capacity);
    }
    const edges = this.#edges;
    this.#shapes.forEach((shape, index) => {
      const { left, top, right, bottom } = edgesOf(shape);
      edges[4 * index] = left;
      edges[4 * index + 1] = top;
      edges[4 * index + 2] = right;
      edges[4 * index + 3] = bottom;
    });
    this.#cellSize = this.#chooseCellSize();
    this.#fillGrid();
  }

  /** Twice the size that most items stay under, so that a few giants do not make the grid coarse. */
  #chooseCellSize(): number {
    const sizes: number[] = [];
    const count = this.#items.length;
    for (let index = 0; index < count; index += Math.ceil(count / SAMPLES) | 1) {
      const { left, top, right, bottom } = this.#edgesAt(index);
      const size = Math.max(right - left, bottom - top);
      if (size > 0 && size < FARTHEST) sizes.push(size);
    }
    return 2 * (sizes.sort((a, b) => a - b)[Math.floor(sizes.length * 0.8)] ?? 8);
  }

  #fillGrid(): void {
    const heads = this.#heads.fill(-1);
    this.#large = [];
    let used = 0;
    for (let index = 0; index < this.#items.length; index++) {
      const cells = this.#cellsOf(this.#edgesAt(index));
      if (countOf(cells) > MAX_CELLS) {
        this.#large.push(index);
        continue;
      }
      if (used + 2 * MAX_CELLS > this.#entries.length) {
        const longer = new Int32Array(2 * this.#entries.length);
        longer.set(this.#entries);
        this.#entries = longer;
      }
      for (let row = cells.top; row <= cells.bottom; row++) {
        for (let column = cells.left; column <= cells.right; column++) {
          const bucket = hash(column, row) & (heads.length - 1);
          this.#entries[used] = index;
          this.#entries[used + 1] = heads[bucket];
          heads[bucket] = used;
          used += 2;
        }
      }
    }
  }

  /** The items from `first` on that overlap a shape, in order. */
  #search(shape: Hitbox, area: Edges, first: number): number[] {
    const found: number[] = [];
    const cells = this.#cellsOf(area);
    if (countOf(cells) > this.#items.length - first) {
      for (let index = first; index < this.#items.length; index++)
        if (this.#meets(index, shape, area)) found.push(index);
      return found;
    }
    const heads = this.#heads;
    const entries = this.#entries;
    for (let row = cells.top; row <= cells.bottom; row++) {
      for (let column = cells.left; column <= cells.right; column++) {
        // A bucket lists later items first.
        for (
          let at = heads[hash(column, row) & (heads.length - 1)];
          at >= 0 && entries[at] >= first;
          at = entries[at + 1]
        ) {
          if (this.#meets(entries[at], shape, area)) found.push(entries[at]);
        }
      }
    }
    for (const index of this.#large) if (index >= first && this.#meets(index, shape, area)) found.push(index);
    if (found.length < 2) return found;
    return found.sort((a, b) => a - b).filter((index, at) => at === 0 || index !== found[at - 1]);
  }

  #meets(index: number, shape: Hitbox, area: Edges): boolean {
    const edges = this.#edges;
    const at = 4 * index;
    const near =
      edges[at] <= area.right &&
      edges[at + 2] >= area.left &&
      edges[at + 1] <= area.bottom &&
      edges[at + 3] >= area.top;
    return near && shapesOverlap(shape, this.#shapes[index]);
  }

  #edgesAt(index: number): Edges {
    const edges = this.#edges;
    return {
      left: edges[4 * index],
      top: edges[4 * index + 1],
      right: edges[4 * index + 2],
      bottom: edges[4 * index + 3],
    };
  }

  /** The first and last columns and rows. */
  #cellsOf({ left, top, right, bottom }: Edges): Edges {
    const size = this.#cellSize;
    return {
      left: cellOf(left, size),
      top: cellOf(top, size),
      right: cellOf(right, size),
      bottom: cellOf(bottom, size),
    };
  }
}

const cellOf = (value: number, size: number): number => clamp(Math.floor(value / size), -FARTHEST, FARTHEST);
const countOf = (cells: Edges): number => (cells.right - cells.left + 1) * (cells.bottom - cells.top + 1);

/** Neighbours in a row get neighbouring buckets, which is kind to the processor's cache. */
function hash(column: number, row: number): number {
  return (column | 0) + (Math.imul(row | 0, 0x9e3779b1) >>> 8);
}
