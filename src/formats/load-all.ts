import { loadingBar } from '#host/loading-bar';
import { checkFunction, knownOptions, refuse } from '../checks/values.ts';

/** How `loadAll` reports. */
export interface LoadAllOptions {
  /** Called at the start, then as each load ends. The page then shows no loading bar of its own. */
  onProgress?: (done: number, total: number) => void;
}

/**
 * Waits for many loads, given by name or in an array, and returns their results in the same shape.
 * @example
 * const { sky, level } = await loadAll({ sky: loadImage('sky.png'), level: loadTilemap('level.tmx') });
 */
export async function loadAll<const Loads extends object>(
  loads: Loads,
  options: LoadAllOptions = {},
): Promise<{ -readonly [Name in keyof Loads]: Awaited<Loads[Name]> }> {
  if (typeof loads !== 'object' || loads === null || loads instanceof Promise) {
    refuse('loadAll', 'loads', "an object such as { hero: loadSheet('hero.json') }", loads);
  }
  const entries = Object.entries(loads);
  // Only the first failure is reported; the others must not surface as unhandled.
  for (const [, load] of entries) Promise.resolve(load).catch(() => {});
  for (const [name, load] of entries) {
    if (typeof load === 'string' || load instanceof URL) refuse('loadAll', name, 'a call such as loadImage(…)', load);
  }
  knownOptions('loadAll', options, ['onProgress']);
  const { onProgress } = options;
  if (onProgress !== undefined) checkFunction('loadAll', 'onProgress', onProgress);
  let done = 0;
  onProgress?.(done, entries.length);
  const all = Promise.all(
    entries.map(async ([name, load]) => {
      const result = await load;
      onProgress?.(++done, entries.length);
      return [name, result];
    }),
  );
  if (onProgress) loadingBar.hideDuring(all);
  const results = await all;
  return Object.assign(Array.isArray(loads) ? [] : {}, Object.fromEntries(results));
}
