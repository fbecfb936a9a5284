import type { Box } from '../../basics/box.ts';
import { clamp } from '../../basics/scalar.ts';
import { faces, gapTo, isInside, sharedWidth } from './contact.ts';
import { edgesOf } from './hitbox.ts';
import { type Barrier, HAIR, type Surroundings } from './obstacles.ts';
import { type Course, type Stop, slide } from './slide.ts';
import { barriersOver, stepOut } from './step-out.ts';

/**
 * Keeps a body out of walls when the game sets its position or its size directly. A body that grows never passes
 * through anything to find room. If there is no room, only its core collides. The core is the box that the body had
 * when it last fitted.
 */
export class Settler {
  readonly #obstacles: Surroundings;
  readonly #body: Box & { gravity: number };
  /** The body's box, without the changes made by hand since it was last settled. */
  #last: Box;
  /** Measured from the body's top left. */
  #core: Box | undefined;

  constructor(obstacles: Surroundings, body: Box & { gravity: number }) {
    this.#obstacles = obstacles;
    this.#body = body;
    this.#last = boxAt(body, 0, 0);
  }

  /** The part of the body that collides. */
  get box(): Box {
    return this.#core ? boxAt(this.#core, this.#body.x, this.#body.y) : this.#body;
  }

  get resized(): boolean {
    return this.#body.width !== this.#last.width || this.#body.height !== this.#last.height;
  }

  /** Takes the body out of whatever it was put in, or has grown into. */
  settle(): void {
    const core = this.resized ? this.#coreAfterResizing() : this.#core && this.box;
    this.#core = undefined;
    if (core && barriersOver(this.#obstacles, core).length === 0) this.#findRoom(core);
    else stepOut(this.#obstacles, this.#body);
    this.#last = boxAt(this.#body, 0, 0);
  }

  /** Moves the body as far as it can go. Returns what stopped it. */
  slide(dx: number, dy: number, course: Course): Stop[] {
    const [body, box] = [this.#body, this.box];
    const { x, y } = box;
    const stops = slide(this.#obstacles, box, dx, dy, course);
    for (const follower of box === body ? [this.#last] : [this.#last, body]) {
      follower.x += box.x - x;
      follower.y += box.y - y;
    }
    return stops;
  }

  /** As much of the box that last fitted as the new size allows, unless the body has also been sent elsewhere. */
  #coreAfterResizing(): Box | undefined {
    const [body, last] = [this.#body, this.#last];
    if (!isInside(body, edgesOf(last))) return undefined;
    const old = this.#core ? boxAt(this.#core, last.x, last.y) : last;
    const [width, height] = [Math.min(old.width, body.width), Math.min(old.height, body.height)];
    const x = clamp(body.x, old.x, old.x + (old.width - width));
    const y = clamp(body.y, old.y, old.y + (old.height - height));
    return { x, y, width, height };
  }

  #findRoom(core: Box): void {
    const body = this.#body;
    if (!isInside(body, edgesOf(core))) [body.x, body.y] = [core.x, core.y];
    if (body.height > this.#last.height) {
      this.#keepFeetOutOf(core, (barrier, gap) => gap <= HAIR && (body.gravity !== 0 || barrier.obstacle.oneWay));
    }
    // A place that overlaps the core cannot lie beyond a wall.
    if (stepOut(this.#obstacles, body, (place) => isInside(place, edgesOf(core)))) return;
    this.#keepFeetOutOf(core, (barrier) => !barrier.obstacle.oneWay);
    this.#core = boxAt(core, -body.x, -body.y);
  }

  /** Lifts the body out of some of the floors under its core. */
  #keepFeetOutOf(core: Box, isFloor: (barrier: Barrier, gap: number) => boolean): void {
    const body = this.#body;
    const feet = body.gravity < 0 ? 'top' : 'bottom';
    for (const barrier of this.#obstacles.near(edgesOf(body))) {
      const gap = gapTo(core, feet, barrier);
      const isUnder = faces(feet, barrier) && gap >= -HAIR && sharedWidth(core, barrier) > HAIR;
      if (!isUnder || !isFloor(barrier, gap) || gapTo(body, feet, barrier) >= -HAIR) continue;
      body.y = feet === 'top' ? barrier.bottom : barrier.top - body.height;
    }
  }
}

const boxAt = ({ x, y, width, height }: Box, dx: number, dy: number): Box => ({ x: x + dx, y: y + dy, width, height });
