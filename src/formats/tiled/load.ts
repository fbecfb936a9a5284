import type { Tilemap } from '../../sprites/tilemap/tilemap.ts';
import { openSource, type Source } from '../source.ts';
import { readTilemap } from './read.ts';

/** Loads a Tiled map, in XML or JSON, with its tile sets, templates and pictures. Rejects with a `FileError`. */
export async function loadTilemap(source: Source): Promise<Tilemap> {
  return readTilemap(await openSource(source, 'loadTilemap'));
}
