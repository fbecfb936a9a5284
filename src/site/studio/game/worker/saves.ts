import { storage } from '#host/storage';
import { lengthOfSaves, MAX_SAVES, MAX_SAVES_LENGTH } from '../limits.ts';
import type { Saves } from '../protocol.ts';

/** Gives the game the saves of its earlier runs. Returns what to call at each frame, which gives them if they changed. */
export function keepSaves(earlier: Saves): () => Saves | undefined {
  let saves = new Map(earlier);
  let hasChanged = false;
  storage.get = (name) => saves.get(name);
  storage.set = (name, text) => {
    const next = new Map(saves).set(name, text);
    if (next.size > MAX_SAVES || lengthOfSaves([...next]) > MAX_SAVES_LENGTH) throw new Error('The storage is full.');
    saves = next;
    hasChanged = true;
  };
  return () => {
    const changed = hasChanged ? [...saves] : undefined;
    hasChanged = false;
    return changed;
  };
}
