// A tab that closes cannot wait for the database. It leaves what is unsaved in localStorage, which takes it at once.
import * as v from 'valibot';
import { fromBase64, toBase64 } from '../../shell/base64.ts';
import { forget, isUnsaved, keysUnder, recall, remember } from '../../shell/storage.ts';
import type { Bytes, ProjectContent } from '../project/project.ts';
import { readFiles, readRecord, transact } from './database.ts';
import { type Entry, keyOf, withKey } from './records.ts';

const PREFIX = 'studio.unsaved.';
/** localStorage is small, and the other pages need it too. */
const MAX_BYTES = 1_000_000;

const stored = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  revision: v.string(),
  bases: v.array(v.string()),
  /** A path, its key, and its bytes in base64 unless the database has them. */
  files: v.array(v.tuple([v.string(), v.string(), v.nullable(v.string())])),
});

export interface Note extends ProjectContent {
  id: string;
  revision: string;
  /** The revisions that this one follows from. */
  bases: string[];
}

/** Returns false if the note cannot be kept. */
export function leaveNote(author: string, { files, ...rest }: Note, savedKeys: ReadonlySet<string>): boolean {
  const unsaved = [...files.values()].filter((bytes) => !savedKeys.has(keyOf(bytes)));
  if (unsaved.reduce((sum, { length }) => sum + length, 0) > MAX_BYTES) return false;
  const listed = [...files].map(([path, bytes]) => [
    path,
    keyOf(bytes),
    unsaved.includes(bytes) ? toBase64(bytes) : null,
  ]);
  remember(PREFIX + author, JSON.stringify({ version: 1, ...rest, files: listed }));
  return !isUnsaved(PREFIX + author);
}

export const removeNote = (author: string): void => forget(PREFIX + author);

export const noteAuthors = (): string[] => keysUnder(PREFIX).map((key) => key.slice(PREFIX.length));

/** Undefined if it is damaged or of a later version, or needs a database that cannot be read. It then stays as it is. */
export async function readNote(author: string): Promise<Note | undefined> {
  try {
    const { files: listed, id, name, revision, bases } = v.parse(stored, JSON.parse(recall(PREFIX + author) ?? ''));
    const files = new Map<string, Bytes>();
    const saved: Entry[] = [];
    for (const [path, key, content] of listed) {
      if (content === null) saved.push([path, key, 0]);
      else files.set(path, withKey(fromBase64(content), key));
    }
    if (saved.length > 0) {
      await transact('readonly', async (transaction) => {
        // Another tab may have replaced a file since. Its newer bytes then stand in.
        const newer = (await readRecord(transaction, id))?.entries ?? [];
        const entries = [...newer.filter(([path]) => saved.some(([wanted]) => wanted === path)), ...saved];
        for (const [path, bytes] of await readFiles(transaction, id, entries)) files.set(path, bytes);
      });
    }
    return { id, name, revision, bases, files };
  } catch {
    return undefined;
  }
}
