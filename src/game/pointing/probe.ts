// Entities declare no bounds, so the only way to know what one covers is to let it draw. It draws on a spare surface, through
// the view that it has in a frame, clipped to one pixel. The screen is never read, so a pick is the same in a replay
// that draws no frames.
import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { View } from '../../pixels/view.ts';
import type { Entity } from '../../stage/entity.ts';
import type { EntityList } from '../../stage/entity-list.ts';
import { aimView } from '../../stage/erasing/lens.ts';
import { isGroup, type Probed } from '../../stage/groups/family.ts';
import type { DrawOrder } from '../../stage/order.ts';
import type { Stage } from '../../stage/stage.ts';
import { Surface } from '../../surface/surface.ts';
import { drawBox, hasBox, isSprite, shapeCovers } from './boxes.ts';

/** How an entity is found. A function is given a pixel of the screen. By default, only sprites are found by box. */
export type Reach = 'box' | 'pixel' | ((pixel: Point) => boolean) | undefined;

/** An entity that is looked for. It also answers for those inside it that are not. */
export interface Sought {
  readonly entity: Entity;
  readonly by: Reach;
}

/** Says whether an entity is looked for. `'skip'` also leaves out all that is inside it. */
export type Seek<T extends Sought> = (entity: Entity) => T | 'skip' | undefined;

const WHITE = 0xffffffff;

/** It is as large as the screen, because an entity may read `screen.width`. */
let spare: Probed | undefined;

/** What is looked for and lies in front at a point of the screen. */
export function frontmost<T extends Sought>(stage: Stage, point: Point, seek: Seek<T>): T | undefined {
  const { width, height } = stage;
  const pixel = { x: Math.floor(point.x), y: Math.floor(point.y) };
  if (pixel.x < 0 || pixel.y < 0 || pixel.x >= width || pixel.y >= height) return undefined;
  if (spare?.[hidden.probe])
    throw new Error("entityAt: an entity's draw cannot look for entities. Do that in its update.");
  if (spare?.width !== width || spare.height !== height) spare = new Surface(width, height, 'heap');
  const probe = new Probe(spare, pixel, seek);
  try {
    for (const layer of [...stage.layers].reverse()) {
      layer[hidden.driver]?.settle?.();
      const framing = stage.camera[hidden.locate](layer);
      if (!layer.visible || layer.opacity <= 0 || framing.scale === 0) continue;
      const view = new View(width, height);
      view.clip({ left: pixel.x, top: pixel.y, right: pixel.x + 1, bottom: pixel.y + 1 });
      aimView(view, framing);
      spare[hidden.view] = view;
      probe.search(layer[hidden.list], layer.order);
      if (probe.found) return probe.found;
    }
    return undefined;
  } finally {
    spare[hidden.probe] = undefined;
  }
}

class Probe<T extends Sought> {
  found: T | undefined;
  readonly #surface: Probed;
  readonly #pixel: Point;
  readonly #seek: Seek<T>;
  readonly #at: number;
  /** The word that the pixel holds until something draws on it. */
  #paper = 0;
  /** Who answers for what is being drawn. */
  #owner: T | undefined;

  constructor(surface: Probed, pixel: Point, seek: Seek<T>) {
    this.#surface = surface;
    this.#pixel = pixel;
    this.#seek = seek;
    surface[hidden.probe] = (children, order) => this.search(children, order);
    this.#at = pixel.y * surface.width + pixel.x;
    this.#setPaper(0);
  }

  /** Goes from front to back, and stops at the first that covers the pixel. */
  search(list: EntityList, order: DrawOrder | undefined): void {
    // A subclass of `Group` may have drawn something behind its children.
    this.#noteInk();
    const { left, top, right, bottom } = this.#surface[hidden.view];
    if (left === right || top === bottom) return;
    const entities = order ? order(list.toArray()) : list.toArray();
    const [owner, behind] = [this.#owner, this.found];
    this.found = undefined;
    for (let index = entities.length - 1; index >= 0 && !this.found; index--) {
      const sought = this.#seek(entities[index]);
      if (sought === 'skip') continue;
      this.#owner = sought ?? owner;
      this.#test(entities[index], sought);
    }
    this.#owner = owner;
    this.found ??= behind;
  }

  #test(entity: Entity, sought: T | undefined): void {
    const by = this.#owner?.by;
    const surface = this.#surface;
    if (!this.#owner && !isGroup(entity)) return;
    if (typeof by === 'function' && sought) {
      if (by(this.#pixel)) this.found = sought;
    } else if (by !== 'pixel' && isSprite(entity)) {
      drawBox(surface, entity);
      this.#noteInk();
    } else if (by === 'box' && !isGroup(entity) && hasBox(entity)) {
      if (shapeCovers(entity, surface[hidden.view], this.#pixel)) this.found = this.#owner;
    } else {
      const { version } = surface[hidden.buffer];
      this.#drawOn(0, entity);
      // Shade leaves nothing on a transparent pixel.
      if (!this.found && !isGroup(entity) && surface[hidden.buffer].version !== version) this.#drawOn(WHITE, entity);
    }
  }

  #drawOn(paper: number, entity: Entity): void {
    this.#setPaper(paper);
    entity.draw(this.#surface);
    this.#noteInk();
    this.#setPaper(0);
  }

  #setPaper(paper: number): void {
    this.#paper = paper;
    this.#surface[hidden.buffer].words[this.#at] = paper;
  }

  /** A hole that was erased does not count as ink. */
  #noteInk(): void {
    const word = this.#surface[hidden.buffer].words[this.#at];
    const isInk = word !== this.#paper && word >>> 24 >= (this.#paper >>> 24 || 1);
    if (isInk) this.found = this.#owner ?? this.found;
    this.#setPaper(this.#paper);
  }
}
