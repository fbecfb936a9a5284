/** Listeners in the order added. Adding or removing one costs the same however many there are. */
export class Listeners<T extends object> {
  readonly #members = new Set<T>();
  #list: readonly T[] | undefined;

  /** Those that there are now. The array never changes, so they may come and go during a pass over it. */
  get list(): readonly T[] {
    this.#list ??= [...this.#members];
    return this.#list;
  }

  has(listener: T): boolean {
    return this.#members.has(listener);
  }

  /** Returns the way to remove it. */
  add(listener: T): () => void {
    this.#members.add(listener);
    this.#list = undefined;
    return () => {
      if (this.#members.delete(listener)) this.#list = undefined;
    };
  }
}
