import { knownOptions, refuse } from '../checks/values.ts';
import { blaming } from '../formats/file-error.ts';
import { openSource, type Source } from '../formats/source.ts';
import { ldtkProject } from './ldtk/levels.ts';
import { readLdtk } from './ldtk/read.ts';
import { readTilemap } from './tiled/read.ts';
import type { Tilemap } from './tilemap.ts';

/** The options of `loadTilemap`. */
export interface LoadTilemapOptions {
  /** The level of an LDtk project to open: its name, or its position from 0. By default, the first. */
  level?: string | number;
}

const CALL = 'loadTilemap';

/**
 * Loads a Tiled map, in XML or JSON, or one level of an LDtk project, with the files that it needs. Rejects with a
 * `FileError`.
 * @example
 * const map = await loadTilemap('level.tmx');
 * addTilemap(stage, map);
 */
export function loadTilemap(source: Source, options: LoadTilemapOptions): Promise<Tilemap>;
/** Loads a Tiled map, or the first level of an LDtk project. */
export function loadTilemap(source: Source): Promise<Tilemap>;
export async function loadTilemap(source: Source, given: LoadTilemapOptions = {}, list?: unknown): Promise<Tilemap> {
  // `urls.map(loadTilemap)` also passes each position, and the list.
  const options = Array.isArray(list) ? {} : given;
  knownOptions(CALL, options, ['level']);
  const { level } = options;
  if (level !== undefined && typeof level !== 'string' && !Number.isInteger(level)) {
    refuse(CALL, 'level', "a level's name or its position", level);
  }
  const file = await openSource(source, CALL);
  return blaming(file, async () => {
    const project = ldtkProject(file);
    if (project) return readLdtk(file, project, level);
    const map = await readTilemap(file);
    if (level) throw new Error('it is a Tiled map, which is only one level. Leave out { level }.');
    return map;
  });
}
