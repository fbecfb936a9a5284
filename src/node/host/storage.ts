import { memory, type Store } from '../../game/save/store.ts';

export const storage: Store = memory;
