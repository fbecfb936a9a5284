import { packColor } from '../../color/channels.ts';

/** Named values as a file gave them, not yet checked. */
export type Values = Readonly<Record<string, unknown>>;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a value has named members. */
export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as a message shows it, cut short. */
export function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/**
 * One part of a Tiled file: a map, a layer, an object. XML holds every value as text where JSON has numbers and
 * booleans, so each getter takes both. One that is given no fallback requires its value.
 */
export class Fields {
  readonly values: Values;
  readonly #kind: string;
  readonly #parent: Fields | undefined;

  constructor(values: Values, kind: string, parent?: Fields) {
    this.values = values;
    this.#kind = kind;
    this.#parent = parent;
  }

  /** How to find it in the editor, such as `object 7 of layer "Doors"`. */
  get place(): string {
    const { name, id } = this.values;
    const parent = this.#parent;
    let label = `the ${this.#kind}`;
    if (parent && name) label = `${this.#kind} ${shown(name)}`;
    else if (parent && id !== undefined) label = `${this.#kind} ${shown(id).replaceAll('"', '')}`;
    // The message already names the file, so its root goes without saying.
    if (!parent || parent.#parent === undefined) return label;
    return `${label} of ${parent.place}`;
  }

  /** An error whose sentence has this part as its subject. */
  error(predicate: string): Error {
    return new Error(`${this.place} ${predicate}`);
  }

  /** The same part with other values. */
  with(values: Values): Fields {
    return new Fields(values, this.#kind, this.#parent);
  }

  has(key: string): boolean {
    return this.values[key] !== undefined && this.values[key] !== null;
  }

  text(key: string, fallback?: string): string {
    const value = this.#value(key, fallback);
    if (typeof value === 'object') throw this.#wrong(key, 'text');
    return String(value);
  }

  number(key: string, fallback?: number): number {
    const value = this.#value(key, fallback);
    const number = typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isFinite(number)) throw this.#wrong(key, 'a number');
    return number;
  }

  /** A whole number from `least` to `most`. */
  whole(key: string, least: number, most: number, fallback?: number): number {
    const number = this.number(key, fallback);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw this.#wrong(key, `a whole number from ${least} to ${most}`);
  }

  flag(key: string, fallback = false): boolean {
    const word = this.text(key, String(fallback)).trim().toLowerCase();
    if (word === 'true' || word === '1') return true;
    if (word === 'false' || word === '0') return false;
    throw this.#wrong(key, 'true or false');
  }

  /** One of some words, the first by default. */
  choice<const T extends string>(key: string, words: readonly T[]): T {
    const word = this.text(key, '').trim().toLowerCase() || words[0];
    if (!words.includes(word as T)) throw this.#wrong(key, `one of ${words.join(', ')}`);
    return word as T;
  }

  /** Tiled puts alpha first, #AARRGGBB, where CSS puts it last. */
  color(key: string): number | undefined {
    const digits = this.text(key, '').trim().replace(/^#/, '');
    if (digits === '') return undefined;
    if (!/^([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) throw this.#wrong(key, 'a colour such as #ff8000');
    const argb = Number.parseInt((digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).padStart(8, 'f'), 16);
    return packColor((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24);
  }

  /** A part within this one, which is empty if it is absent. `kind` is what messages call it. */
  child(key: string, kind: string): Fields {
    const value = this.values[key] ?? {};
    if (!isValues(value)) throw this.#wrong(key, 'an object');
    return new Fields(value, kind, this);
  }

  /** A list of parts within this one, which is empty if it is absent. */
  children(key: string, kind: string): Fields[] {
    const list = this.values[key] ?? [];
    if (!Array.isArray(list) || !list.every(isValues)) throw this.#wrong(key, 'a list of objects');
    return list.map((values) => new Fields(values, kind, this));
  }

  #value(key: string, fallback: unknown): unknown {
    const value = this.values[key] ?? fallback;
    if (value === undefined) throw this.error(`has no "${key}".`);
    return value;
  }

  #wrong(key: string, wanted: string): Error {
    return this.error(`has ${shown(this.values[key])} for "${key}", which must be ${wanted}.`);
  }
}
