import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { siteFolder } from '../../shell/own-storage.ts';
import type { Bytes, Files } from '../project/project.ts';
import { type Entry, FORMAT, keyOf, type ProjectRecord, withKey } from './records.ts';

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  contents: { key: [id: string, key: string]; value: Bytes };
}
type Stores = ['projects', 'contents'];
export type Transaction<Mode extends IDBTransactionMode = IDBTransactionMode> = IDBPTransaction<Schema, Stores, Mode>;

/** Each copy of the site on one host has its own. */
export const DATABASE_NAME = `calque-studio@${siteFolder}`;
/** Some browsers that block storage never answer. */
const OPEN_TIMEOUT_MS = 10_000;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The browser’s storage does not answer.')), OPEN_TIMEOUT_MS);
    openDB<Schema>(DATABASE_NAME, 1, {
      upgrade(database) {
        database.createObjectStore('projects', { keyPath: 'id' });
        database.createObjectStore('contents');
      },
      blocking: (_from, _to, event) => (event.target as IDBDatabase).close(),
    }).then(resolve, reject);
  });
}

/** Does all of `work` or none of it, and resolves once it is on the disk. */
export async function transact<Mode extends IDBTransactionMode, Result>(
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Promise<Result>,
): Promise<Result> {
  let transaction: Transaction<Mode>;
  try {
    opened ??= open();
    transaction = (await opened).transaction(['projects', 'contents'], mode, { durability: 'strict' });
  } catch (error) {
    // The next attempt connects again.
    opened = undefined;
    throw error;
  }
  try {
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // The browser has ended it already.
    }
    throw transaction.error ?? error;
  }
}

const contentsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** A record of a later format is left as it is. */
export const isReadable = (record: ProjectRecord | undefined): record is ProjectRecord => record?.format === FORMAT;

export const readRecord = (transaction: Transaction, id: string): Promise<ProjectRecord | undefined> =>
  transaction.objectStore('projects').get(id);

export const readRecords = async (transaction: Transaction): Promise<ProjectRecord[]> =>
  (await transaction.objectStore('projects').getAll()).filter(isReadable);

/** The files of `entries` that the database holds. Bytes that are in `known` are not read again. */
export async function readFiles(transaction: Transaction, id: string, entries: Entry[], known?: Files): Promise<Files> {
  const inMemory = new Map([...(known?.values() ?? [])].map((bytes) => [keyOf(bytes), bytes]));
  const contents = transaction.objectStore('contents');
  const found = await Promise.all(entries.map(([, key]) => inMemory.get(key) ?? contents.get([id, key])));
  return new Map(entries.flatMap(([path, key], index) => (found[index] ? [[path, withKey(found[index], key)]] : [])));
}

/** Writes a record, adds the `contents` that it needs and that are not there yet, and removes those that it does not. */
export async function writeRecord(
  transaction: Transaction<'readwrite'>,
  record: ProjectRecord,
  contents: Bytes[] = [],
): Promise<void> {
  const store = transaction.objectStore('contents');
  const needed = new Set([record, ...record.versions].flatMap(({ entries }) => entries.map(([, key]) => key)));
  const requests: Promise<unknown>[] = [];
  try {
    for (const stored of await store.getAllKeys(contentsOf(record.id))) {
      if (!needed.delete(stored[1])) requests.push(store.delete(stored));
    }
    for (const bytes of contents) {
      // A view would bring the whole of its buffer along.
      if (needed.delete(keyOf(bytes))) requests.push(store.put(bytes.slice(), [record.id, keyOf(bytes)]));
    }
    requests.push(transaction.objectStore('projects').put(record));
  } finally {
    // If one fails, the transaction reports it.
    void Promise.allSettled(requests);
  }
}

export async function removeRecord(transaction: Transaction<'readwrite'>, id: string): Promise<void> {
  await Promise.all([
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('contents').delete(contentsOf(id)),
  ]);
}
