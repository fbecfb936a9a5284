// Each thing has a key of its own, so two tabs never overwrite each other's answers, and a later format has other keys.
import type { Grade, Work } from 'calque/classroom';
import { noteReset } from '../shell/resets.ts';
import { forget, isUnsaved, keepWork, keysUnder, recall, remember, watchKeys } from '../shell/storage.ts';

const PREFIX = 'work.1.';

type Key = 'name' | `${'answer' | 'verdict' | 'hints' | 'resets' | 'before-reset'}.${string}`;

export type Progress = 'new' | 'started' | Grade['verdict'];

export const read = (key: Key): string | undefined => recall(PREFIX + key);

/** Stores a value, or removes it. */
export function write(key: Key, value: string | undefined): void {
  if (value === undefined) forget(PREFIX + key);
  else if (/^(verdict|hints)\./.test(key)) remember(PREFIX + key, value);
  else keepWork(PREFIX + key, value);
}

/** Where the answers that resets replaced are kept. The single one that version 0.1 kept joins them. */
export function resetsOf(id: string): string {
  const key = `${PREFIX}resets.${id}`;
  const single = read(`before-reset.${id}`);
  if (single !== undefined) {
    noteReset(key, single);
    if (!isUnsaved(key)) write(`before-reset.${id}`, undefined);
  }
  return key;
}

const keys = (): Key[] => keysUnder(PREFIX).map((key) => key.slice(PREFIX.length) as Key);

/** The name and every answer, including those to exercises that this browser does not know. */
export function savedWork(): Work {
  const answers = keys()
    .filter((key) => key.startsWith('answer.'))
    .sort()
    .map((key) => [key.slice('answer.'.length), read(key) ?? '']);
  return { name: read('name') ?? '', answers: Object.fromEntries(answers) };
}

export function eraseWork(): void {
  for (const key of keys()) write(key, undefined);
}

/** A verdict is kept with its source, so that it never vouches for other code. */
export function saveVerdict(id: string, source: string, verdict: Grade['verdict']): void {
  write(`verdict.${id}`, `${verdict}\n${source}`);
}

export function progress(id: string): Progress {
  const source = read(`answer.${id}`);
  if (source === undefined) return 'new';
  return (['pass', 'fail'] as const).find((verdict) => read(`verdict.${id}`) === `${verdict}\n${source}`) ?? 'started';
}

/** Calls `refresh` when another tab may have changed the work. */
export const watchWork = (refresh: () => void, signal: AbortSignal): void => watchKeys(PREFIX, refresh, signal);
