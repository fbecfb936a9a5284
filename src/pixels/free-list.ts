/** Keeps track of which parts of a range of addresses are unused. */
export class FreeList {
  /** In order of address, and never touching. */
  readonly #holes: { start: number; end: number }[];

  constructor(start: number, end: number) {
    this.#holes = [{ start, end }];
  }

  /** The start of the lowest free stretch of `size`, now taken; or nothing if none is long enough. */
  take(size: number): number | undefined {
    const index = this.#holes.findIndex((hole) => hole.end - hole.start >= size);
    if (index < 0) return undefined;
    const hole = this.#holes[index];
    hole.start += size;
    if (hole.start === hole.end) this.#holes.splice(index, 1);
    return hole.start - size;
  }

  release(start: number, size: number): void {
    const index = this.#firstHoleAfter(start);
    const before = this.#holes[index - 1];
    const after = this.#holes[index];
    const end = start + size;
    if (before?.end === start && after?.start === end) before.end = this.#holes.splice(index, 1)[0].end;
    else if (before?.end === start) before.end = end;
    else if (after?.start === end) after.start = start;
    else this.#holes.splice(index, 0, { start, end });
  }

  #firstHoleAfter(address: number): number {
    let low = 0;
    let high = this.#holes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#holes[middle].start < address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
