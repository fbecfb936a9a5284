import type { Box } from '../../basics/box.ts';
import { checkBox } from '../../checks/geometry.ts';
import { checkFunction, finite, knownOptions } from '../../checks/values.ts';
import type { Body } from './body.ts';
import { isInside } from './contact.ts';
import { edgesOf } from './hitbox.ts';
import { HAIR } from './obstacles.ts';
import { span } from './raycast.ts';

/** The options of `physics.addZone`. */
export interface ZoneOptions {
  /** Called when a body starts to overlap the zone. */
  onEnter?: (body: Body) => void;
  /** Called when a body that entered is no longer in the zone, or when one of the two is removed. */
  onLeave?: (body: Body) => void;
}

/** A place that stops nothing, and notices the bodies in it. `physics.addZone` makes one. */
export interface Zone {
  /** The box that it was made from. Change that box to move the zone. */
  readonly box: Box;
  /** The bodies that are in it, in the order in which they entered. */
  readonly bodies: ReadonlySet<Body>;
}

type WatchedZone = Zone & ZoneOptions & { bodies: Set<Body> };

/** @internal The zones of one level. */
export class Zones {
  readonly #zones = new Set<WatchedZone>();
  readonly #bodies: ReadonlySet<Body>;

  constructor(bodies: ReadonlySet<Body>) {
    this.#bodies = bodies;
  }

  add(box: Box, options: ZoneOptions): Zone {
    checkBox('addZone', 'box', box);
    knownOptions('addZone', options, ['onEnter', 'onLeave']);
    if (('onEnter' in box || 'onLeave' in box) && Object.keys(options).length === 0) {
      throw new TypeError('addZone: onEnter and onLeave go in a second object, as in addZone(box, { onEnter }).');
    }
    for (const [name, listener] of Object.entries(options))
      if (listener !== undefined) checkFunction('addZone', name, listener);
    const zone = { ...options, box, bodies: new Set<Body>() };
    this.#zones.add(zone);
    return zone;
  }

  /** Forgets a zone or a body. Whatever entered leaves. */
  remove(thing: unknown): void {
    const zone = thing as WatchedZone;
    if (this.#zones.delete(zone)) for (const body of [...zone.bodies]) this.#set(zone, body, false);
    else for (const each of [...this.#zones]) this.#set(each, thing as Body, false);
  }

  /** Reports, in order, what a body entered and left as it went in straight lines through some places. */
  follow(body: Body, trail: readonly Box[]): void {
    const changes: { time: number; zone: WatchedZone; isIn: boolean }[] = [];
    for (const zone of this.#zones) {
      checkBox('Physics', 'zone.box', zone.box, finite);
      const edges = edgesOf(zone.box);
      let wasIn = zone.bodies.has(body);
      const note = (time: number, isIn: boolean): void => {
        if (isIn !== wasIn) changes.push({ time, zone, isIn });
        wasIn = isIn;
      };
      trail.forEach((to, index) => {
        const { x, y, width, height } = trail[index - 1] ?? to;
        const across = span(x, to.x - x, edges.left - width + HAIR, edges.right - HAIR);
        const down = span(y, to.y - y, edges.top - height + HAIR, edges.bottom - HAIR);
        const [enter, leave] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
        if (enter < leave) note(index + enter, true);
        const isIn = isInside(to, edges);
        note(index + (enter < leave && !isIn ? leave : 0), isIn);
      });
    }
    changes.sort((a, b) => a.time - b.time || Number(a.isIn) - Number(b.isIn));
    const { x, y } = body;
    for (const { zone, isIn } of changes) {
      // A listener may have removed one of them, or sent the body elsewhere, so that it never got this far.
      const isStill = this.#zones.has(zone) && this.#bodies.has(body) && body.x === x && body.y === y;
      if (isStill || !isIn) this.#set(zone, body, isIn);
    }
  }

  #set(zone: WatchedZone, body: Body, isIn: boolean): void {
    if (isIn === zone.bodies.has(body)) return;
    zone.bodies[isIn ? 'add' : 'delete'](body);
    (isIn ? zone.onEnter : zone.onLeave)?.(body);
  }
}
