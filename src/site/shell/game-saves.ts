import { storage } from '#host/storage';
import { getItem, setItem } from './own-storage.ts';

const PREFIX = 'calque-save:';

/** The games of one host share their saves. This gives each copy of the site its own. */
export function separateGameSaves(): void {
  storage.get = (name) => getItem(PREFIX + name);
  storage.set = (name, text) => setItem(PREFIX + name, text);
}
