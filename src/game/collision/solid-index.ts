// Finds the solid boxes near a place. A few are simply looked through. Many are sorted into cells, and since a game
// may set a box's fields at any time, those fields are then watched with setters.
import type { Box, Edges } from '../../basics/box.ts';
import { checkBox } from '../../checks/geometry.ts';
import { finite } from '../../checks/values.ts';

const FEW = 32;
const CELL = 64;
/** A box that covers more cells than this is looked at in every search. */
const MAX_CELLS = 256;
const FIELDS = ['x', 'y', 'width', 'height'] as const;

interface FiledBox<T> {
  readonly box: T;
  readonly order: number;
  edges?: Edges;
  keys?: number[];
}

/** For each watched box, the sets in which its changes are noted. Weakly, since it may outlive many levels. */
const watchers = /* @__PURE__ */ new WeakMap<Box, WeakRef<Set<Box>>[]>();

/** A set of boxes, in the order in which they were added. */
export class SolidIndex<T extends Box> {
  readonly #all = new Map<T, FiledBox<T>>();
  readonly #cells = new Map<number, FiledBox<T>[]>();
  readonly #unfiled = new Set<FiledBox<T>>();
  readonly #changed = new Set<T>();
  #added = 0;

  has(box: T): boolean {
    return this.#all.has(box);
  }

  add(box: T): void {
    if (this.has(box)) return;
    this.#all.set(box, { box, order: this.#added++ });
    this.#changed.add(box);
  }

  delete(box: T): void {
    const entry = this.#all.get(box);
    if (entry) this.#takeOut(entry);
    this.#all.delete(box);
    this.#changed.delete(box);
  }

  /** In order, the boxes that are within two pixels of an area, and perhaps more. */
  near(area: Edges): Iterable<T> {
    const keys = this.#all.size > FEW && keysOf(area, 2, this.#all.size);
    if (!keys) return this.#all.keys();
    for (const box of this.#changed) {
      const entry = this.#all.get(box);
      if (entry) this.#file(entry);
      this.#changed.delete(box);
    }
    const found = this.#unfiled.size > 0 ? [...this.#unfiled] : [];
    for (const key of keys) {
      for (const entry of this.#cells.get(key) ?? []) {
        const { left, top, right, bottom } = entry.edges as Edges;
        const isFar = left > area.right + 2 || right < area.left - 2 || top > area.bottom + 2 || bottom < area.top - 2;
        if (!isFar) found.push(entry);
      }
    }
    // Sorting is slow even for two boxes, and they are usually in order already.
    const isSorted = found.every((entry, at) => at === 0 || found[at - 1].order < entry.order);
    return (isSorted ? found : [...new Set(found)].sort((a, b) => a.order - b.order)).map(({ box }) => box);
  }

  #file(entry: FiledBox<T>): void {
    checkBox('Physics', 'solid', entry.box, finite);
    this.#takeOut(entry);
    const { x, y, width, height } = entry.box;
    entry.edges = { left: x, top: y, right: x + width, bottom: y + height };
    entry.keys = watch(entry.box, this.#changed) ? keysOf(entry.edges, 0, MAX_CELLS) : undefined;
    if (!entry.keys) this.#unfiled.add(entry);
    for (const key of entry.keys ?? []) {
      if (this.#cells.get(key)?.push(entry) === undefined) this.#cells.set(key, [entry]);
    }
  }

  #takeOut(entry: FiledBox<T>): void {
    this.#unfiled.delete(entry);
    for (const key of entry.keys ?? []) {
      const cell = this.#cells.get(key) as FiledBox<T>[];
      cell.splice(cell.indexOf(entry), 1);
      if (cell.length === 0) this.#cells.delete(key);
    }
  }
}

/** A number for each cell of an area, unless there are too many. Cells that are far apart may share a number. */
function keysOf(area: Edges, margin: number, most: number): number[] | undefined {
  const [left, top] = [Math.floor((area.left - margin) / CELL), Math.floor((area.top - margin) / CELL)];
  const columns = Math.floor((area.right + margin) / CELL) - left + 1;
  const rows = Math.floor((area.bottom + margin) / CELL) - top + 1;
  if (columns < 1 || rows < 1) return [];
  if (!(columns * rows <= most)) return undefined;
  const keys: number[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      keys.push((((top + row) & 0x7fff) << 15) | ((left + column) & 0x7fff));
  }
  return keys;
}

/** Makes a box add itself to `changed` whenever it changes. Returns false if that cannot be done. */
function watch(box: Box, changed: Set<Box>): boolean {
  if (!watchers.has(box)) {
    const fields = FIELDS.map((name) => Object.getOwnPropertyDescriptor(box, name));
    if (fields.every((field) => field?.writable === false && !field.configurable)) return true;
    // A sprite's position is replaced when it is given a body.
    if ('frame' in box || !fields.every((field) => field?.writable && field.configurable)) return false;
    for (const name of FIELDS) watchField(box, name);
  }
  const known = (watchers.get(box) ?? []).filter((watcher) => watcher.deref());
  watchers.set(box, known.some((watcher) => watcher.deref() === changed) ? known : [...known, new WeakRef(changed)]);
  return true;
}

function watchField(box: Box, name: (typeof FIELDS)[number]): void {
  let value = box[name];
  Object.defineProperty(box, name, {
    get: () => value,
    set(next: number) {
      value = next;
      for (const watcher of watchers.get(box) ?? []) watcher.deref()?.add(box);
    },
  });
}
