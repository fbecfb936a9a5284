// Finds the user's lines in a stack. Only the server has the source maps, so the lines are corrected afterwards.
import type { SourceLine } from '../../../rewind/pixel/report.ts';

const PLACE = new RegExp(`${location.origin.replace(/\W/g, '\\$&')}(/\\S+:\\d+:\\d+)`, 'g');
/** Where Calque's own files are served, when it is linked and not installed. */
const CALQUE = new URL(import.meta.url).pathname.replace(/browser\/rewind\/dev\/[^/]+$/, '');

export class UserLines {
  readonly #base: string;
  /** The place in the compiled code of each line that has been given out. */
  readonly #places = new WeakMap<object, string>();
  readonly #known = new Map<string, string>();

  constructor(base: string) {
    this.#base = base;
  }

  /** The innermost line of the user's in a stack, or in one line of it. */
  readonly find = (stack: string): SourceLine | undefined => {
    for (const [, place] of stack.matchAll(PLACE)) {
      if (place.startsWith(CALQUE) || /\/(node_modules|@id|@vite|@calque)\//.test(place)) continue;
      const found = this.#lineAt(place);
      this.#places.set(found, place);
      return found;
    }
    return undefined;
  };

  /** Turns each line that `find` gave, wherever it is in a reply, into the line of the TypeScript. */
  async correct(reply: unknown): Promise<void> {
    const lines = this.#linesIn(reply);
    const unknown = new Set(lines.map(([, place]) => place).filter((place) => !this.#known.has(place)));
    if (unknown.size > 0) {
      const query = new URLSearchParams([...unknown].map((place) => ['at', place]));
      // If the server has stopped, the compiled lines stay.
      const places: Record<string, string> = await fetch(`${this.#base}@calque/source-lines?${query}`)
        .then((response) => response.json())
        .catch(() => ({}));
      for (const [compiled, source] of Object.entries(places)) this.#known.set(compiled, source);
    }
    for (const [line, place] of lines) Object.assign(line, this.#lineAt(this.#known.get(place) ?? place));
  }

  /** Vite chooses the editor. */
  open(path: string, line: number): void {
    fetch(`${this.#base}__open-in-editor?${new URLSearchParams({ file: `${path}:${line}` })}`).catch(() => {});
  }

  #linesIn(value: unknown): [line: object, place: string][] {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
    const place = this.#places.get(value);
    return place ? [[value, place]] : Object.values(value).flatMap((inner) => this.#linesIn(inner));
  }

  #lineAt(place: string): SourceLine {
    const [, url, line] = /^([^?]*).*:(\d+):\d+$/.exec(place) as string[];
    // Outside the project's folder, the path is whole.
    const path = decodeURI(url.slice(this.#base.length)).replace(/^@fs(\/(?=\w:))?/, '');
    return { path, line: Number(line) };
  }
}
