// Each thing has a key of its own, so two tabs never overwrite each other's answers, and a later format has other keys.
import type { Grade, Work } from 'calque/classroom';
import { forget, keysUnder, recall, remember } from '../shell/storage.ts';

const PREFIX = 'work.1.';

type Key = 'name' | `${'answer' | 'verdict' | 'hints' | 'before-reset'}.${string}`;

export type Progress = 'new' | 'started' | Grade['verdict'];

const unsaved = new Set<Key>();
const warn = (event: Event): void => event.preventDefault();

/** Whether some work would be lost with this tab. */
export const hasUnsavedWork = (): boolean => unsaved.size > 0;

export const read = (key: Key): string | undefined => recall(PREFIX + key);

/** Stores a value, or removes it. While storage refuses an answer, closing the tab asks first. */
export function write(key: Key, value: string | undefined): void {
  unsaved.delete(key);
  if (value === undefined) forget(PREFIX + key);
  else if (!remember(PREFIX + key, value) && key.startsWith('answer.')) unsaved.add(key);
  if (hasUnsavedWork()) addEventListener('beforeunload', warn);
  else removeEventListener('beforeunload', warn);
}

/** Whether storage takes anything at present. If so, what it refused earlier is offered again. */
export function canSave(): boolean {
  const accepts = remember(`${PREFIX}probe`, PREFIX);
  forget(`${PREFIX}probe`);
  if (accepts) for (const key of [...unsaved]) write(key, read(key));
  return accepts && !hasUnsavedWork();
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

/** Calls `refresh` when another tab may have changed the work. A tab that was asleep has missed the events. */
export function watchWork(refresh: () => void, signal: AbortSignal): void {
  const isWork = (key: string | null): boolean => key === null || (key.includes(PREFIX) && !key.endsWith('probe'));
  addEventListener('storage', ({ key }) => isWork(key) && refresh(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || refresh(), { signal });
}
