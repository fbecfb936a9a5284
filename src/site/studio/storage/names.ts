import { MAX_NAME_LENGTH } from '../project/limits.ts';
import { readRecords, transact } from './database.ts';

/** `Forest` if no other project has that name, or else `Forest (2)`, `Forest (3)` and so on. */
export async function unusedName(wanted: string, ownId?: string): Promise<string> {
  const records = await transact('readonly', readRecords).catch(() => []);
  const taken = new Set(records.filter(({ id, deletedAt }) => id !== ownId && !deletedAt).map(({ name }) => name));
  const stem = wanted.replace(/ \(\d{1,3}\)$/, '').slice(0, MAX_NAME_LENGTH - 6);
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem} (${count})`;
  return name;
}
