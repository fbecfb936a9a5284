import type { Surface } from '../surface/surface.ts';
import type { Entity } from './entity.ts';
import type { DrawOrder } from './order.ts';

/** The list that each entity came to last, for as long as it is there. */
export const homes = /* @__PURE__ */ new WeakMap<Entity, EntityList>();

/** How many lists are updating, and how many times they have begun. A group tells its newcomers by that count. */
export const updates = { depth: 0, count: 0 };

export function checkEntity(entity: Entity): void {
  if (typeof entity?.draw === 'function') return;
  const hint = 'Use blit for a picture, addTilemap for a map, and everyStep for an update alone.';
  throw new TypeError(`add: an entity must be an object with a draw(screen) method. ${hint}`);
}

/**
 * Entities in the order added, which may come and go during a pass over them. One that leaves leaves a hole, and one
 * that comes goes past the end that the pass knows, so nobody is skipped or visited twice.
 */
export class EntityList {
  /** Hears of each entity that comes. */
  onAdd: (() => void) | undefined;
  /** The group whose children these are, unless they are a layer's. */
  readonly group: Entity | undefined;
  readonly #slots: (Entity | undefined)[] = [];
  readonly #slotOf = new Map<Entity, number>();
  /** Lent to the layer's order in every frame. */
  readonly #lent: Entity[] = [];
  #passes = 0;
  #lengthToUpdate = 0;

  constructor(group?: Entity) {
    this.group = group;
  }

  get size(): number {
    return this.#slotOf.size;
  }

  has(entity: Entity): boolean {
    return this.#slotOf.has(entity);
  }

  toArray(): Entity[] {
    return this.#slots.filter((entity) => entity !== undefined);
  }

  add(entity: Entity): void {
    this.onAdd?.();
    if (this.has(entity)) return;
    const home = homes.get(entity);
    // An entity may be on the layers of two stages at once, but a child is nowhere else.
    if (this.group || home?.group) home?.remove(entity);
    homes.set(entity, this);
    this.#slotOf.set(entity, this.#slots.push(entity) - 1);
  }

  remove(entity: Entity): void {
    const slot = this.#slotOf.get(entity);
    if (slot === undefined) return;
    this.#slotOf.delete(entity);
    this.#slots[slot] = undefined;
    if (homes.get(entity) === this) homes.delete(entity);
  }

  /** Removes an entity from this list, or from a group that is somewhere inside it. */
  removeWithin(entity: Entity): void {
    this.remove(entity);
    const home = homes.get(entity);
    for (let group = home?.group; group; group = homes.get(group)?.group) if (this.has(group)) home?.remove(entity);
  }

  /** Fixes who takes part in the next `update`. Every `beginUpdate` needs an `endUpdate`. */
  beginUpdate(): void {
    if (updates.depth++ === 0) updates.count++;
    this.#beginPass();
    this.#lengthToUpdate = this.#slots.length;
  }

  update(dt: number): void {
    const slots = this.#slots;
    for (let slot = 0; slot < this.#lengthToUpdate; slot++) slots[slot]?.update?.(dt);
  }

  endUpdate(): void {
    updates.depth--;
    this.#passes--;
  }

  draw(screen: Surface, order: DrawOrder | undefined): void {
    this.#beginPass();
    try {
      const slots = this.#slots;
      if (order) this.#drawInOrder(screen, order);
      else for (let slot = 0, length = slots.length; slot < length; slot++) slots[slot]?.draw(screen);
    } finally {
      this.#passes--;
    }
  }

  #drawInOrder(screen: Surface, order: DrawOrder): void {
    const lent = this.#lent;
    let length = 0;
    this.#slots.forEach((entity) => {
      if (entity) lent[length++] = entity;
    });
    lent.length = length;
    order(lent).forEach((entity) => {
      if (this.has(entity)) entity.draw(screen);
    });
  }

  #beginPass(): void {
    // Closing holes renumbers the slots, so it waits until there are enough to pay for it.
    if (this.#passes++ > 0 || this.#slots.length - this.size <= this.size >> 3) return;
    let length = 0;
    for (const entity of this.#slots) {
      if (entity === undefined) continue;
      this.#slotOf.set(entity, length);
      this.#slots[length++] = entity;
    }
    this.#slots.length = length;
  }
}
