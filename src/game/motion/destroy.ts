import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import type { Billboard } from '../../perspective/types.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import type { Entity } from '../../stage/entity.ts';
import { homes } from '../../stage/entity-list.ts';
import { withDescendants } from '../../stage/groups/family.ts';
import { riders } from '../../stage/groups/seat.ts';
import { leaveHolders, wasHeld } from '../../stage/holders.ts';
import { cancelTasksOf } from './tasks-of.ts';

/**
 * Takes an entity off its layer or out of its group, or a billboard out of its views. It cancels its tweens and those of
 * all that is inside it. The groups that ride on it go too. A timeline ends when all its targets have been destroyed.
 * That is safe during an update.
 * @example
 * const coin = stage.add(new Sprite(sheet));
 * tween(stage, coin, { y: 8 }, { yoyo: true, repeat: Infinity });
 * destroy(coin);
 */
export function destroy(entity: Entity | Billboard): void {
  if (typeof (entity as Entity)?.draw !== 'function' && !wasHeld(entity))
    refuse('destroy', 'entity', 'an entity', entity);
  const leaving = new Set([entity as Entity]);
  const ended = new Set<Entity>();
  // A set's loop also visits what is added to the set on the way.
  for (const root of leaving) {
    if (ended.has(root)) continue;
    homes.get(root)?.remove(root);
    leaveHolders(root);
    for (const each of withDescendants([root])) {
      ended.add(each);
      cancelTasksOf(each);
      cancelTasksOf((each as Sprite)[hidden.look] ?? each);
      for (const rider of riders.get(each) ?? []) leaving.add(rider);
    }
  }
}
