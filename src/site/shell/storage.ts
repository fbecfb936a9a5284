// What the pages keep. Whatever storage refuses stays in memory, for as long as the tab lasts.
import { getItem, itemKeys, removeItem, setItem } from './own-storage.ts';

const PREFIX = 'calque.';
const PROBE = 'probe';
const refused = new Map<string, { value: string; isWork: boolean }>();

function store(key: string, value: string, isWork: boolean): boolean {
  try {
    setItem(PREFIX + key, value);
    refused.delete(key);
    return true;
  } catch {
    refused.set(key, { value, isWork });
    return false;
  }
}

/** The text last stored under `key`, if any. */
export function recall(key: string): string | undefined {
  try {
    return refused.get(key)?.value ?? getItem(PREFIX + key);
  } catch {
    return undefined;
  }
}

/** Stores what could be lost with no harm, such as a preference. */
export function remember(key: string, value: string): void {
  store(key, value, false);
}

/** Stores what someone has made. Returns false if storage is blocked or full: the tab then has unsaved work. */
export const keepWork = (key: string, value: string): boolean => store(key, value, true);

/** Whether what is under `key` would be lost with this tab. */
export const isUnsaved = (key: string): boolean => refused.has(key);

/** Whether any page's work would be lost with this tab. Storage is first offered again what it refused. */
export function hasUnsavedWork(): boolean {
  for (const [key, { value, isWork }] of [...refused]) if (isWork) keepWork(key, value);
  return [...refused.values()].some(({ isWork }) => isWork);
}

/** Work that is kept by other means adds a function here, which says whether some of it was refused. */
export const refusalChecks = new Set<() => boolean>();

/** Whether a reload would lose anything at all. */
export const wouldLoseWork = (): boolean => hasUnsavedWork() || [...refusalChecks].some((check) => check());

/** Whether storage takes anything at present, and holds all the work. */
export function canSave(): boolean {
  const accepts = store(PROBE, PROBE, false);
  forget(PROBE);
  return accepts && !hasUnsavedWork();
}

/** Removes what is stored under `key`. */
export function forget(key: string): void {
  refused.delete(key);
  try {
    removeItem(PREFIX + key);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

/** The keys that begin with `start`. */
export function keysUnder(start: string): string[] {
  const keys = new Set([...refused.keys()].filter((key) => key.startsWith(start)));
  try {
    for (const key of itemKeys(PREFIX + start)) keys.add(key.slice(PREFIX.length));
  } catch {
    // Only this tab's keys remain.
  }
  return [...keys];
}

/** Calls `refresh` when another tab may have changed a key that begins with `start`. A sleeping tab misses events. */
export function watchKeys(start: string, refresh: () => void, signal: AbortSignal): void {
  addEventListener('storage', ({ key }) => (key === null || key.includes(PREFIX + start)) && refresh(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || refresh(), { signal });
}

/** Has the browser ask before the tab closes or reloads with unsaved work, whichever page is open. */
export function guardUnsavedWork(): void {
  addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());
}
