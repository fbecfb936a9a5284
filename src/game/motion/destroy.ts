import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import type { Entity } from '../../stage/entity.ts';
import { homes } from '../../stage/entity-list.ts';
import { withDescendants } from '../../stage/groups/family.ts';
import { riders } from '../../stage/groups/seat.ts';
import { cancelTasksOf } from './tasks-of.ts';

/**
 * Takes an entity off its layer or out of its group, and cancels its tweens and those of all that is inside it. The
 * groups that ride on it go too. A timeline ends when all its targets have been destroyed. That is safe during an update.
 * @example
 * const coin = stage.add(new Sprite(sheet));
 * tween(stage, coin, { y: 8 }, { yoyo: true, repeat: Infinity });
 * destroy(coin);
 */
export function destroy(entity: Entity): void {
  if (typeof entity?.draw !== 'function') refuse('destroy', 'entity', 'an entity', entity);
  const leaving = new Set([entity]);
  const ended = new Set<Entity>();
  // A set's loop also visits what is added to the set on the way.
  for (const root of leaving) {
    if (ended.has(root)) continue;
    homes.get(root)?.remove(root);
    for (const each of withDescendants([root])) {
      ended.add(each);
      cancelTasksOf(each);
      cancelTasksOf((each as Sprite)[hidden.look] ?? each);
      for (const rider of riders.get(each) ?? []) leaving.add(rider);
    }
  }
}
