// School browsers often block storage, and then even naming `localStorage` throws.
const PREFIX = 'calque.';
const unsaved = new Map<string, string>();

/** The text last stored under `key`, if any. */
export function recall(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores text. Returns false if storage is blocked or full: the text then lasts only until the tab reloads. */
export function remember(key: string, value: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, value);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, value);
    return false;
  }
}

/** Removes what is stored under `key`. */
export function forget(key: string): void {
  unsaved.delete(key);
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

/** The keys that begin with `start`. */
export function keysUnder(start: string): string[] {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
  } catch {
    // Only this tab's keys remain.
  }
  return [...keys].filter((key) => key.startsWith(start));
}
