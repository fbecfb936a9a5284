import { renderWav } from './render.ts';
import type { Recipe, SoundRequest } from './request.ts';

/** How many computed sounds are kept. */
const MAX_KEPT = 64;

/** Wraps a listener so that every sound reaches it as a file. */
export function withFiles(call: (request: SoundRequest) => void): (request: SoundRequest) => void {
  /** The most recently used last. */
  const files = new Map<string, Recipe>();
  return (request) => {
    if (!('sound' in request) || !request.sound || request.sound.recipe.kind === 'file') return call(request);
    const { key, recipe } = request.sound;
    const file = files.get(key) ?? { kind: 'file', blob: new Blob([renderWav(recipe)]), format: 'wav' };
    files.delete(key);
    files.set(key, file);
    for (const old of [...files.keys()].slice(0, -MAX_KEPT)) files.delete(old);
    return call({ ...request, sound: { ...request.sound, recipe: file } });
  };
}
