// A file is untouched while it has the bytes that it came with. Only fingerprints of such files are kept, so if they
// are lost the studio asks once too often, and never replaces work in silence.
import { recall, remember } from '../../shell/storage.ts';
import type { Bytes, Files } from '../project/project.ts';

const KEY = 'studio.untouched.1';
const MOST_FINGERPRINTS = 2000;

function fingerprint(path: string, bytes: Bytes): string {
  let [first, second] = [0x811c9dc5, bytes.length];
  for (const part of [new TextEncoder().encode(path), bytes]) {
    for (let at = 0; at < part.length; at++) {
      first = Math.imul(first ^ part[at], 0x01000193);
      second = Math.imul(second ^ (second >>> 15) ^ part[at], 0x5bd1e995);
    }
  }
  return `${(first >>> 0).toString(36)}.${(second >>> 0).toString(36)}`;
}

const known = (): string[] => recall(KEY)?.split(' ') ?? [];

/** Notes that these files come from outside the studio: from a template, an example or the user's disk. */
export function markUntouched(files: Files): void {
  const added = [...files].map(([path, bytes]) => fingerprint(path, bytes));
  const others = known().filter((each) => !added.includes(each));
  remember(KEY, [...others, ...added].slice(-MOST_FINGERPRINTS).join(' '));
}

export const isUntouched = (path: string, bytes: Bytes): boolean => known().includes(fingerprint(path, bytes));
