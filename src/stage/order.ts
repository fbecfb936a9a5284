import { refuse } from '../checks/values.ts';
import type { Entity } from './entity.ts';

/**
 * A function that sorts a layer's entities from back to front. It receives them in the order in which they were added.
 * It may change that array, but it must not keep it.
 */
export type DrawOrder = (entities: Entity[]) => readonly Entity[];

/**
 * Makes an order for `layer.order` that draws higher numbers in front. `key` is the name of a field, such as `'z'` or
 * `'y'`, or a function that returns the number. An entity without a number counts as 0. Entities with equal numbers
 * stay in the order in which they were added.
 * @example
 * stage.main.order = orderBy('y');
 */
export function orderBy<T extends Entity = Entity>(key: string | ((entity: T) => number | undefined)): DrawOrder {
  if (typeof key !== 'string' && typeof key !== 'function') {
    refuse('orderBy', 'key', "a field's name, such as 'y', or a function", key);
  }
  const read = typeof key === 'string' ? (entity: T): unknown => entity[key as keyof T] : key;
  const name = typeof key === 'string' ? `an entity's ${key}` : "an entity's key";
  // Kept from frame to frame, so that sorting allocates nothing.
  let keys = new Float64Array(0);
  let spareKeys = keys;
  const spare: (Entity | undefined)[] = [];
  return (entities) => {
    const count = entities.length;
    if (keys.length < count) [keys, spareKeys] = [new Float64Array(2 * count), new Float64Array(2 * count)];
    for (let index = 0; index < count; index++) {
      const value = read(entities[index] as T);
      if (typeof value === 'number' && !Number.isNaN(value)) keys[index] = value;
      else keys[index] = value === undefined || value === null ? 0 : refuse('orderBy', name, 'a number', value);
    }
    sort(entities, 0, count);
    spare.fill(undefined);
    return entities;
  };

  /** A merge sort, which keeps equals in order. The built-in sort would copy the array. */
  function sort(entities: Entity[], start: number, end: number): void {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    sort(entities, start, middle);
    sort(entities, middle, end);
    if (keys[middle - 1] <= keys[middle]) return;
    const length = middle - start;
    for (let index = 0; index < length; index++) {
      spare[index] = entities[start + index];
      spareKeys[index] = keys[start + index];
    }
    for (let to = start, left = 0, right = middle; left < length; to++) {
      if (right < end && keys[right] < spareKeys[left]) {
        entities[to] = entities[right];
        keys[to] = keys[right++];
      } else {
        entities[to] = spare[left] as Entity;
        keys[to] = spareKeys[left++];
      }
    }
  }
}
