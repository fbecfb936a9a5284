type Method = (this: never, ...args: never[]) => unknown;

/** Replaces members of Calque's classes for a while. So the tools need no hook in a game, and cost nothing when closed. */
export class Patches {
  readonly #undo: (() => void)[] = [];

  /** `replace` receives the method, getter or setter as it was, and returns the one to use. */
  part(owner: object, name: PropertyKey, part: 'value' | 'get' | 'set', replace: (original: Method) => Method): void {
    const original = Object.getOwnPropertyDescriptor(owner, name) as PropertyDescriptor;
    Object.defineProperty(owner, name, { ...original, [part]: replace(original[part]) });
    this.#undo.push(() => Object.defineProperty(owner, name, original));
  }

  undo(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}
