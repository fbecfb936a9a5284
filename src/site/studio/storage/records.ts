// What the browser's database holds. A record lists its files by key, and the bytes are stored once under each key.
import type { Bytes, Files } from '../project/project.ts';

export const FORMAT = 1;

export type Entry = [path: string, key: string, size: number];

/** The files of a project at one moment. */
export interface Version {
  at: number;
  entries: Entry[];
}

export interface ProjectRecord extends Version {
  format: typeof FORMAT;
  id: string;
  name: string;
  /** New at each save, so that a tab can tell whether another has saved. */
  revision: string;
  /** The oldest first. */
  versions: Version[];
  deletedAt?: number;
  /** A data URL. */
  thumbnail?: string;
}

export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');

// A file's bytes are never altered, so the same array always has the same content, and needs no hash.
const keys = new WeakMap<Bytes, string>();

export function keyOf(bytes: Bytes): string {
  if (!keys.has(bytes)) keys.set(bytes, newId());
  return keys.get(bytes) as string;
}

/** For bytes that come back from storage. */
export function withKey(bytes: Bytes, key: string): Bytes {
  keys.set(bytes, key);
  return bytes;
}

export const entriesOf = (files: Files): Entry[] =>
  [...files].map(([path, bytes]) => [path, keyOf(bytes), bytes.length]);

export type Difference = [path: string, how: 'changed' | 'added' | 'removed'];

/** What happened to the files between two moments. */
export function differences(before: Entry[], after: Entry[]): Difference[] {
  const left = new Map(before.map(([path, key]) => [path, key]));
  const found: Difference[] = [];
  for (const [path, key] of after) {
    if (left.get(path) !== key) found.push([path, left.has(path) ? 'changed' : 'added']);
    left.delete(path);
  }
  for (const path of left.keys()) found.push([path, 'removed']);
  return found;
}
