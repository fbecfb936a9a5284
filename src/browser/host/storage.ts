import { memory, type Store } from '../../game/save/store.ts';

const PREFIX = 'calque-save:';

/** A worker has no `localStorage`. */
const hasPage = (): boolean => typeof document !== 'undefined';

export const storage: Store = {
  get: (name) => (hasPage() ? (localStorage.getItem(PREFIX + name) ?? undefined) : memory.get(name)),
  set: (name, text) => (hasPage() ? localStorage.setItem(PREFIX + name, text) : memory.set(name, text)),
};
