import { refuse } from '../math/check.ts';
import type { Entity } from './entity.ts';

/** Takes a layer's entities in the order added, in an array that it may change, and returns them back to front. */
export type DrawOrder = (entities: Entity[]) => readonly Entity[];

/**
 * An order for `layer.order` that draws higher numbers in front. `key` names a field, such as `'z'` or `'y'`, or works
 * the number out. An entity without one counts as 0, and equals stay in the order added.
 */
export function orderBy<T extends Entity = Entity>(key: string | ((entity: T) => number | undefined)): DrawOrder {
  if (typeof key !== 'string' && typeof key !== 'function') {
    refuse('orderBy', 'key', "a field's name, such as 'y', or a function", key);
  }
  const read = typeof key === 'string' ? (entity: T): unknown => entity[key as keyof T] : key;
  const name = typeof key === 'string' ? `an entity's ${key}` : "an entity's key";
  return (entities) => {
    const keys = entities.map((entity) => {
      const value = read(entity as T) ?? 0;
      return typeof value === 'number' && !Number.isNaN(value) ? value : refuse('orderBy', name, 'a number', value);
    });
    return keys
      .map((_, index) => index)
      .sort((first, second) => keys[first] - keys[second] || first - second)
      .map((index) => entities[index]);
  };
}
