import type { Point } from '../../basics/box.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { knownOptions, oneOf, refuse } from '../../checks/values.ts';
import type { Entity } from '../../stage/entity.ts';
import { Stage } from '../../stage/stage.ts';
import { frontmost } from './probe.ts';

/** Which entities `entityAt` looks for, and how. */
export interface EntityAtOptions<T extends Entity = Entity> {
  /**
   * `'pixel'` finds an entity only where it draws. `'box'` finds a sprite anywhere in its frame, and another entity in
   * the shape that `overlaps` would use. By default, sprites are found by box, and the others by pixel.
   */
  by?: 'box' | 'pixel';
  /** The only entities that count. The others hide nothing. A group in this list is found through its children. */
  among?: Iterable<T>;
}

export function checkBy(call: string, by: EntityAtOptions['by']): void {
  if (by !== undefined) oneOf(call, 'by', by, ['box', 'pixel']);
}

/**
 * Returns the entity that is in front at a point of the screen, if there is one. It looks through layers, groups and
 * the camera, as they stand now.
 * @example
 * if (input.pointer.pressed && entityAt(stage, input.pointer) === hero) score += 1;
 */
export function entityAt<T extends Entity = Entity>(
  stage: Stage,
  point: Point,
  options: EntityAtOptions<T> = {},
): T | undefined {
  if (!(stage instanceof Stage)) refuse('entityAt', 'stage', 'a Stage, such as game.stage', stage);
  checkPoint('entityAt', 'point', point);
  knownOptions('entityAt', options, ['by', 'among']);
  const { by, among } = options;
  checkBy('entityAt', by);
  if (among !== undefined && !among?.[Symbol.iterator]) refuse('entityAt', 'among', 'a list of entities', among);
  const wanted = among && new Set<Entity>(among);
  const found = frontmost(stage, point, (entity) =>
    !wanted || wanted.has(entity) ? { entity: entity as T, by } : undefined,
  );
  return found?.entity;
}
