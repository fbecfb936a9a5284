import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { finite, fraction, oneOf, refuse } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import type { Placement } from '../pixels/memory.ts';
import { Surface } from '../surface/surface.ts';
import type { Entity } from './entity.ts';
import { checkEntity, EntityList } from './entity-list.ts';
import type { DrawOrder } from './order.ts';

/** The directions in which a layer's picture repeats. */
export type Repeat = 'none' | 'x' | 'y' | 'both';

const REPEATS: readonly Repeat[] = ['none', 'x', 'y', 'both'];

/** The ways in which a whole layer can be combined with those behind it. */
export type LayerBlend = 'normal' | 'add' | 'multiply' | 'screen' | 'erase';

const BLENDS: readonly LayerBlend[] = ['normal', 'add', 'multiply', 'screen', 'erase'];

/** What a layer needs to know of its stage. */
export interface LayerOwner {
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly [hidden.placement]?: Placement;
  remove(entity: Entity): void;
}

/** @internal Keeps a layer in step with something else, such as a layer of a tile map. */
export interface LayerDriver {
  update?(dt: number): void;
  /** Runs before a frame reads the layer's settings. */
  settle?(): void;
  /** Runs before a frame reads its picture. The screen shows this rectangle of the layer. */
  paint?(x: number, y: number, width: number, height: number, full: boolean): void;
}

/**
 * One transparent level of a stage. It has a still picture, and entities in front of that picture. You can change any
 * setting at any time.
 */
export class Layer {
  /**
   * How far away it is, from 0 (near) to 1 (the horizon). This sets the haze. It also sets the parallax, unless you
   * give one.
   */
  depth = 0;
  /** Whether the picture repeats without end. Entities never do. */
  repeat: Repeat = 'none';
  /** Shifts the picture and the entities to the right, in pixels. */
  x = 0;
  /** Shifts the picture and the entities down, in pixels. */
  y = 0;
  /** Multiplies the colours of the picture and of the entities, before the haze. White changes nothing. */
  tint: Color = 0xffffff;
  /** From 0 to 1, for the picture and for each drawing call of the entities. With a `blend`, it is for the whole layer. */
  opacity = 1;
  /**
   * If this is set, the picture and the entities are first put together by themselves. The result is then combined with
   * the layers behind, in this way. So an entity that draws with `'erase'` makes a hole in this layer only.
   * @example
   * const night = stage.addLayer({ blend: 'normal', inFront: true, repeat: 'both' });
   * night.surface.clear('#000c');
   * night.add({ draw: (screen) => screen.fillCircle(hero.x, hero.y, 40, 'black', { blend: 'erase' }) });
   */
  blend: LayerBlend | undefined;
  /** A hidden layer is not drawn, but its entities still update. */
  visible = true;
  /**
   * The order in which its entities are drawn, such as `orderBy('y')`. By default, it is the order in which they were
   * added. They always update in the order in which they were added.
   */
  order: DrawOrder | undefined;
  /** @internal */
  readonly [hidden.list] = new EntityList();
  /** @internal */
  [hidden.driver]: LayerDriver | undefined;
  readonly #owner: LayerOwner;
  #surface: Surface | undefined;
  #parallax: number | Point | undefined;

  /** @internal */
  constructor(owner: LayerOwner) {
    this.#owner = owner;
  }

  /** The still picture. Unless one is given, it is the size of the screen and starts transparent. */
  get surface(): Surface {
    this.#surface ??= new Surface(this.#owner.width, this.#owner.height, this.#owner[hidden.placement] ?? 'reserved');
    return this.#surface;
  }

  set surface(surface: Surface) {
    if (!(surface instanceof Surface)) refuse('layer', 'surface', 'a Surface', surface);
    this.#surface = surface;
  }

  /** @internal The picture, without making one for a layer that only holds entities. */
  get [hidden.picture](): Surface | undefined {
    return this.#surface;
  }

  /**
   * How far it shifts for each pixel that the camera moves: one number, or `{ x, y }`. By default, 1 − depth. It also
   * sets how much a zoom enlarges the layer. Of `{ x, y }`, only `x` counts for that, so the layer keeps its shape.
   */
  get parallax(): number | Point {
    return this.#parallax ?? 1 - this.depth;
  }

  set parallax(parallax: number | Point) {
    this.#parallax = parallax;
  }

  /** Its entities, in the order added, in a new array. */
  get entities(): Entity[] {
    return this[hidden.list].toArray();
  }

  /**
   * Puts an entity in front of the others, and returns it. If it was in a group, or on another layer of the stage, it
   * leaves that place.
   */
  add<T extends Entity>(entity: T): T {
    checkEntity(entity);
    if (!this[hidden.list].has(entity)) this.#owner.remove(entity);
    this[hidden.list].add(entity);
    return entity;
  }

  /** Takes an entity off this layer, or out of a group that is on it. That is safe during an update. */
  remove(entity: Entity): void {
    this[hidden.list].removeWithin(entity);
  }

  /** @internal Refuses bad settings. They are plain fields, so this runs for each frame too. */
  [hidden.check](call: string): void {
    const { parallax } = this;
    fraction(call, 'depth', this.depth);
    oneOf(call, 'repeat', this.repeat, REPEATS);
    if (this.blend !== undefined) oneOf(call, 'blend', this.blend, BLENDS);
    finite(call, 'x', this.x);
    finite(call, 'y', this.y);
    finite(call, 'opacity', this.opacity);
    if (this.order && typeof this.order !== 'function') refuse(call, 'order', "like orderBy('y')", this.order);
    parseColor(this.tint, call, 'tint');
    if (typeof parallax !== 'object') finite(call, 'parallax', parallax);
    else {
      finite(call, 'parallax.x', parallax.x);
      finite(call, 'parallax.y', parallax.y);
    }
  }
}
