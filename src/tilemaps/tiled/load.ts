import { openSource, type Source } from '../../formats/source.ts';
import type { Tilemap } from '../tilemap.ts';
import { readTilemap } from './read.ts';

/**
 * Loads a Tiled map, in XML or JSON, with its tile sets, templates and pictures. Rejects with a `FileError`.
 * @example
 * const map = await loadTilemap('level.tmx');
 * addTilemap(stage, map);
 */
export async function loadTilemap(source: Source): Promise<Tilemap> {
  return readTilemap(await openSource(source, 'loadTilemap'));
}
