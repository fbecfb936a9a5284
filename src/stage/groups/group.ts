import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { compose, determinant, inverse, type Matrix, transformed } from '../../basics/matrix.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { finite, knownOptions, refuse } from '../../checks/values.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { opacityOf } from '../../surface/shape.ts';
import type { Surface } from '../../surface/surface.ts';
import { matrixOf, transformedView } from '../../surface/views.ts';
import type { Entity } from '../entity.ts';
import { checkEntity, EntityList, homes, updates } from '../entity-list.ts';
import type { DrawOrder } from '../order.ts';
import { Fade } from './fade.ts';
import { ancestorsOf, matrixAround, type Probed, parentOf } from './family.ts';
import { Seat } from './seat.ts';

const OPTIONS = ['x', 'y', 'z', 'rotation', 'scale', 'flipX', 'opacity', 'visible', 'order'] as const;

/** How a group starts: any of its settings. */
export type GroupOptions = Partial<
  Pick<Group, 'x' | 'y' | 'z' | 'rotation' | 'scale' | 'flipX' | 'opacity' | 'visible' | 'order'>
>;

/** The update during which each child came to its group. */
const arrivals = /* @__PURE__ */ new WeakMap<Entity, number>();

// Not a field of the class, so that a subclass may have its own `z`, as a field or as a getter.
export interface Group extends Partial<Record<'z', number>> {}

/**
 * An entity that holds other entities, its children. They update with it, and they move, turn, grow and fade with it.
 * @example
 * const cart = stage.add(new Group({ x: 80, y: 60, rotation: 0.2 }));
 * cart.add(new Sprite(sheet, { x: -8, y: -16 }));
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged field is optional.
export class Group {
  /** The column where its children's point (0, 0) is, in its parent or in the world. */
  x = 0;
  /** The row where its children's point (0, 0) is, in its parent or in the world. */
  y = 0;
  /** Its turn about that point, in radians, clockwise. */
  rotation = 0;
  /** How many times larger it is: one number, or `{ x, y }`. */
  scale: number | Point = 1;
  /** Mirrors all that it holds left to right, before it turns. */
  flipX = false;
  /** From 0 (invisible) to 1. It fades as one picture, so its children do not show through each other. */
  opacity = 1;
  /** A hidden group is not drawn, but its children still update. */
  visible = true;
  /** The order in which its children are drawn, such as `orderBy('z')`. By default, the order in which they were added. */
  order: DrawOrder | undefined = undefined;
  /** @internal */
  readonly [hidden.list]: EntityList = new EntityList(this);
  #seat: Seat | undefined = undefined;

  /** Makes a group with no children. */
  constructor(options: GroupOptions = {}) {
    knownOptions('new Group', options, OPTIONS);
    for (const name of OPTIONS) if (options[name] !== undefined) Object.assign(this, { [name]: options[name] });
    finite('new Group', 'z', options.z ?? 0);
    matrixOf('new Group', this.x, this.y, this.rotation, this.scale);
    opacityOf('new Group', this.opacity);
    this.#checkOrder('new Group');
  }

  /** Its children, in the order added, in a new array. */
  get children(): Entity[] {
    return this[hidden.list].toArray();
  }

  /** The group that it is in, if any. */
  get parent(): Group | undefined {
    return parentOf(this) as Group | undefined;
  }

  /** Puts an entity in front of its other children, and returns it. The entity leaves its former group or layer. */
  add<T extends Entity>(child: T): T {
    checkEntity(child);
    if ([this, ...ancestorsOf(this)].some((group: Entity) => group === child)) {
      throw new Error('add: a group cannot be inside itself, or inside one of its own children.');
    }
    if (updates.depth > 0 && homes.has(this) && !this[hidden.list].has(child)) arrivals.set(child, updates.count);
    this[hidden.list].add(child);
    return child;
  }

  /** Takes a child out, if it is there. That is safe during an update. */
  remove(child: Entity): void {
    this[hidden.list].remove(child);
  }

  /**
   * Makes the group ride on a slice of a sprite, or on the pivot of its frames if you name no slice. The group's `x`
   * and `y` then count from that point, and it flips, turns and grows with the sprite. With no sprite, it gets off.
   * Returns the group.
   * @example
   * const hand = stage.add(new Group().ride(new Sprite(sheet), 'hand'));
   */
  ride(sprite: Sprite | undefined, slice?: string): this {
    if (sprite !== undefined && !sprite?.frame) refuse('ride', 'sprite', 'a Sprite', sprite);
    if (sprite && ancestorsOf(sprite).includes(this)) {
      throw new Error('ride: a group cannot ride on a sprite that is inside itself.');
    }
    // This refuses a name that the sheet does not have.
    if (slice !== undefined) sprite?.sheet.slice(slice);
    this.#seat?.leave();
    this.#seat = sprite && new Seat(this, sprite, slice);
    return this;
  }

  /** Where a point of this group is in the world, through every parent. */
  toWorld(point: Point): Point {
    checkPoint('toWorld', 'point', point);
    const [x, y] = transformed(this.#worldMatrix(), [point.x, point.y]);
    return { x, y };
  }

  /** Where a point of the world is in this group, through every parent. At a scale of 0, it is always (0, 0). */
  toLocal(point: Point): Point {
    checkPoint('toLocal', 'point', point);
    const matrix = this.#worldMatrix();
    const [x, y] = determinant(matrix) === 0 ? [0, 0] : transformed(inverse(matrix), [point.x, point.y]);
    return { x, y };
  }

  /** Updates each child once by `dt` seconds. A child that is added during an update waits for the next one. */
  update(dt: number): void {
    const list = this[hidden.list];
    const wasOnLayer = this.#isOnLayer();
    list.beginUpdate();
    try {
      for (const child of list.toArray()) {
        if (!child.update || !list.has(child) || arrivals.get(child) === updates.count) continue;
        child.update(dt);
        if (wasOnLayer && !this.#isOnLayer()) return;
      }
    } finally {
      list.endUpdate();
    }
  }

  /** Draws its children in its own coordinates. */
  draw(screen: Surface): void {
    const opacity = opacityOf('Group', this.opacity);
    if (!this.visible || opacity === 0 || this.#seat?.isShown === false) return;
    this.#checkOrder('Group');
    const outer = screen[hidden.view];
    screen[hidden.view] = transformedView('Group', outer, this[hidden.matrix](outer.matrix !== undefined));
    const fade = opacity < 255 ? new Fade(screen[hidden.buffer]) : undefined;
    try {
      const visit = (screen as Probed)[hidden.probe];
      if (visit) visit(this[hidden.list], this.order);
      else this[hidden.list].draw(screen, this.order);
    } finally {
      fade?.end(opacity);
      screen[hidden.view] = outer;
    }
  }

  /** @internal From its children's coordinates to its parent's. Unless it is exact, a seat is rounded as its sprite is. */
  [hidden.matrix](isExact: boolean): Matrix {
    const matrix = matrixOf('Group', this.x, this.y, this.rotation, this.scale);
    const own: Matrix = this.flipX ? [-matrix[0], -matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]] : matrix;
    return this.#seat ? compose(this.#seat.matrix(isExact), own) : own;
  }

  #worldMatrix(): Matrix {
    return compose(matrixAround(this), this[hidden.matrix](true));
  }

  #isOnLayer(): boolean {
    let home = homes.get(this);
    while (home?.group) home = homes.get(home.group);
    return home !== undefined;
  }

  #checkOrder(call: string): void {
    if (this.order && typeof this.order !== 'function') refuse(call, 'order', "like orderBy('z')", this.order);
  }
}
