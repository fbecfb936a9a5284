// A save is stored as {"format":1,"version":N,"data":{…}}: `format` is Calque's, and `version` the game's.
import { describe } from '../../checks/values.ts';

const FORMAT = 1;
const MAX_DEPTH = 100;

type PlainObject = Record<string, unknown>;

export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Names the first thing in `value` that JSON would not give back as it is. */
export function unstorable(value: unknown, path: string, depth = 0): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
  if (depth > MAX_DEPTH) return `${path.slice(0, 40)}… holds itself, or is nested too deeply`;
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) {
    return `${path} is ${typeof value === 'object' ? `a ${value.constructor?.name}` : describe(value)}`;
  }
  for (const [key, inner] of isArray ? value.entries() : Object.entries(value)) {
    const fault = inner === undefined && !isArray ? undefined : unstorable(inner, `${path}.${key}`, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

export function toText(version: number, data: object): string {
  return JSON.stringify({ format: FORMAT, version, data });
}

/** What a stored text holds, for a game that knows versions up to `latest`. */
export function fromText(text: string, latest: number): { version: number; data: PlainObject } | 'damaged' | 'newer' {
  try {
    const { format, version, data } = JSON.parse(text);
    if (format > FORMAT || (format === FORMAT && version > latest)) return 'newer';
    const isWhole = format === FORMAT && Number.isInteger(version) && version >= 1 && isPlainObject(data);
    return isWhole ? { version, data } : 'damaged';
  } catch {
    return 'damaged';
  }
}

const kindOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** A default of null stands for anything, and an object may have been set to null on purpose. */
const fits = (value: unknown, usual: unknown): boolean =>
  usual === null || kindOf(value) === kindOf(usual) || (value === null && isPlainObject(usual));

/** Names the first field that `fillIn` would throw away when the save is next opened. */
export function misfit(data: PlainObject, defaults: PlainObject, path: string): string | undefined {
  for (const [key, usual] of Object.entries(defaults)) {
    const value = Object.hasOwn(data, key) ? data[key] : undefined;
    if (value === undefined) continue;
    if (!fits(value, usual)) return `${path}.${key} is ${describe(value)}, and its default is ${describe(usual)}`;
    const fault = isPlainObject(value) && isPlainObject(usual) && misfit(value, usual, `${path}.${key}`);
    if (fault) return fault;
  }
  return undefined;
}

/** Gives `data` the defaults that it lacks or holds with another type. Returns false if there was any of the latter. */
export function fillIn(data: PlainObject, defaults: PlainObject): boolean {
  let isSound = true;
  for (const [key, usual] of Object.entries(defaults)) {
    const value = Object.hasOwn(data, key) ? data[key] : undefined;
    if (value === undefined || !fits(value, usual)) {
      data[key] = usual;
      isSound &&= value === undefined;
    } else if (isPlainObject(value) && isPlainObject(usual) && !fillIn(value, usual)) isSound = false;
  }
  return isSound;
}
