import { MAX_NESTING } from './limits.ts';
import { decodeText } from './text.ts';

// The engine's parser words its errors differently in each browser, often with no line, and puts keys such as "10"
// in numeric order. This one does neither, and lets through the comments and last commas of files edited by hand.

/** Objects whose keys JavaScript may have reordered or merged, with the entries of the file. */
const writtenEntries = /* @__PURE__ */ new WeakMap<object, [string, unknown][]>();

/** Groups nest by an object and an array each, and custom properties nest within them. */
const MAX_DEPTH = 4 * MAX_NESTING;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;

class JsonReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): unknown {
    if (this.#peek() === '') throw new Error('it is empty.');
    const value = this.#value(0);
    if (this.#peek() !== '') this.#expected('the end of the file');
    return value;
  }

  #fail(fault: string): never {
    const line = this.#text.slice(0, this.#at).split(/\r\n?|\n/).length;
    throw new Error(`its JSON is ${this.#at < this.#text.length ? 'damaged' : 'cut off'} at line ${line}: ${fault}.`);
  }

  #expected(what: string): never {
    const found = this.#text.charAt(this.#at);
    this.#fail(`expected ${what}${found && `, not ${JSON.stringify(found)}`}`);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  /** The next character that counts, or nothing at the end. */
  #peek(): string {
    for (;;) {
      const next = this.#text.charAt(this.#at);
      if (next !== '' && next.trim() === '') this.#at++;
      else if (next !== '/') return next;
      else if (this.#text[this.#at + 1] === '*') {
        const end = this.#text.indexOf('*/', this.#at + 2);
        if (end < 0) this.#fail('a comment never ends');
        this.#at = end + 2;
      } else if (!this.#match(LINE_COMMENT)) return next;
    }
  }

  #take(mark: string): boolean {
    if (this.#peek() !== mark) return false;
    this.#at++;
    return true;
  }

  #value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new Error(`its JSON nests past the limit of ${MAX_DEPTH} levels.`);
    const next = this.#peek();
    if (next === '"') return this.#string();
    if (next === '[') return this.#array(depth);
    if (next === '{') return this.#object(depth);
    const number = this.#match(NUMBER);
    return number ? Number(number) : JSON.parse(this.#match(WORD) ?? this.#expected('a value'));
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    let end = start + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) {
      this.#at = text.length;
      this.#expected('a closing quote');
    }
    try {
      const value = JSON.parse(text.slice(start, end + 1).replaceAll('\t', '\\t'));
      this.#at = end + 1;
      return value;
    } catch {
      return this.#fail('a text lacks its closing quote, or holds a \\ that should be written \\\\');
    }
  }

  #array(depth: number): unknown[] {
    const items: unknown[] = [];
    this.#at++;
    while (!this.#take(']')) {
      items.push(this.#value(depth + 1));
      if (!this.#take(',') && this.#peek() !== ']') this.#expected('a comma or ]');
    }
    return items;
  }

  #object(depth: number): object {
    const entries: [string, unknown][] = [];
    this.#at++;
    while (!this.#take('}')) {
      if (this.#peek() !== '"') this.#expected('a name in double quotes');
      const key = this.#string();
      if (!this.#take(':')) this.#expected('a colon');
      entries.push([key, this.#value(depth + 1)]);
      if (!this.#take(',') && this.#peek() !== '}') this.#expected('a comma or }');
    }
    const object = Object.fromEntries(entries);
    const repeats = Object.keys(object).length < entries.length;
    if (repeats || entries.some(([key]) => /^\d+$/.test(key))) writtenEntries.set(object, entries);
    return object;
  }
}

/** Reads JSON as people save it. An error gives the line. */
export function parseJson(bytes: Uint8Array): unknown {
  return new JsonReader(decodeText(bytes)).document();
}

/** The entries of an object from `parseJson`, in the order of the file, even those whose key comes twice. */
export function entriesAsWritten(object: object): [string, unknown][] {
  return writtenEntries.get(object) ?? Object.entries(object);
}
