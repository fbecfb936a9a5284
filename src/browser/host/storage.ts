import { memory, type Store } from '../../game/save/store.ts';
import { hasPage } from '../has-page.ts';

export const PREFIX = 'calque-save:';

export const storage: Store = {
  get: (name) => (hasPage() ? (localStorage.getItem(PREFIX + name) ?? undefined) : memory.get(name)),
  set: (name, text) => (hasPage() ? localStorage.setItem(PREFIX + name, text) : memory.set(name, text)),
};
