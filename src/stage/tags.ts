import { refuse } from '../checks/values.ts';
import type { Entity } from './entity.ts';
import { withDescendants } from './groups/family.ts';
import { Layer } from './layer.ts';
import { Stage } from './stage.ts';

/**
 * Returns the entities of a stage or a layer whose `tag` is this word, or whose `tags` (an array or a set) include it.
 * It looks inside groups too. They come in the order in which they update. The array is new, so you can add and remove
 * entities while you loop over it.
 * @example
 * for (const coin of findTagged(stage, 'coin')) stage.remove(coin);
 */
export function findTagged<T extends Entity = Entity>(where: Stage | Layer, tag: string): T[] {
  if (!(where instanceof Stage || where instanceof Layer)) refuse('findTagged', 'where', 'a stage or a layer', where);
  if (typeof tag !== 'string') refuse('findTagged', 'tag', 'a string', tag);
  const found: T[] = [];
  for (const layer of where instanceof Stage ? where.layers : [where]) {
    for (const entity of withDescendants(layer.entities)) if (hasTag(entity, tag)) found.push(entity as T);
  }
  return found;
}

function hasTag({ tag, tags }: Entity & { tag?: unknown; tags?: unknown }, wanted: string): boolean {
  if (tag === wanted || tags === wanted) return true;
  return Array.isArray(tags) ? tags.includes(wanted) : tags instanceof Set && tags.has(wanted);
}
