// A move starts as a plain slide. Where that is stopped, the body tries to go on: it pushes the bodies in its way,
// steps over a bad joint in a hill, or eases round a corner. Then it comes down onto its hill, and brings its riders.
import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { isAcross, type Side, sharedHeight, sharedWidth, touching } from './contact.ts';
import { shiftToOpening } from './corners.ts';
import { dropToGround, lipAhead, reliefNear } from './hills.ts';
import { edgesOf } from './hitbox.ts';
import { type Barrier, HAIR, type Obstacle, type Surroundings, withBarriers } from './obstacles.ts';
import { Settler } from './settler.ts';
import { type BarrierFilter, type Course, copyOf, type Stop } from './slide.ts';

/** What a move depends on, in a `Body`. */
export interface Moving extends Box {
  readonly vy: number;
  readonly gravity: number;
  readonly pushable: boolean;
  readonly easeCorners: number;
  readonly [hidden.holdsLadder]: boolean;
  readonly ground: Obstacle | undefined;
  [hidden.feel](): void;
  [hidden.stoppedBy](barrier: Barrier): boolean;
}

/** The bodies of one level. */
export class Crowd {
  readonly all = new Map<Box, Mover>();
  /** Those that block or can be pushed. */
  readonly blockers = new Set<Mover>();
  /** Those that have moved, with the places where they turned, until the zones are told. */
  readonly trails = new Map<Box, Box[]>();
  /** A level that has never had a slope is spared the search for one. */
  hasSlopes = false;
  /** Tells the zones. With no zones, no trails are kept. */
  report: (() => void) | undefined;
}

/** What all the bodies that one move reaches have in common. */
interface Effort {
  readonly counts: BarrierFilter;
  /** Those that are pushing, or have failed to give way. Nothing is gained by pushing them again. */
  readonly firm: Set<Mover>;
  /** Those that have been pushed or carried. */
  readonly jostled: Set<Mover>;
}

/** How many times one move tries to go on, along each axis. */
const MAX_TRIES = 16;
/** A longer chain of bodies cannot be pushed. */
const MAX_CHAIN = 256;

/** Moves one body among the obstacles and the other bodies. */
export class Mover {
  readonly body: Moving;
  readonly surroundings: Surroundings;
  readonly settler: Settler;
  readonly #crowd: Crowd;

  constructor(body: Moving, level: Surroundings, crowd: Crowd) {
    this.body = body;
    this.#crowd = crowd;
    this.surroundings = withBarriers(level, (area) => {
      const barriers: Barrier[] = [];
      for (const other of this.#others()) {
        const { x, y, width, height } = other.settler.box;
        const isFar =
          x > area.right + 1 || x + width < area.left - 1 || y > area.bottom + 1 || y + height < area.top - 1;
        if (other !== this && !isFar) barriers.push(other.barrier);
      }
      return barriers;
    });
    this.settler = new Settler(this.surroundings, body);
  }

  get barrier(): Barrier {
    return { ...edgesOf(this.settler.box), obstacle: { body: this.body, oneWay: false } };
  }

  /** Moves the body as far as it can go. Returns what it met. */
  travel(dx: number, dy: number, counts: BarrierFilter = () => true): Stop[] {
    const isPlain = this.#crowd.blockers.size === 0 && !this.#crowd.hasSlopes && this.body.easeCorners === 0;
    if (isPlain) return this.#slide(dx, dy, { counts });
    const effort = { counts, firm: new Set<Mover>(), jostled: new Set<Mover>() };
    const stops = this.#carry(dx, dy, effort);
    for (const other of effort.jostled) other.body[hidden.feel]();
    return onceEach(stops);
  }

  #others(): Iterable<Mover> {
    const { all, blockers } = this.#crowd;
    return blockers.has(this) ? all.values() : blockers;
  }

  #carry(dx: number, dy: number, effort: Effort): Stop[] {
    const { body } = this;
    const { x, y } = body;
    effort.firm.add(this);
    const pile = this.#pile(effort).map((rider) => ({ rider, x: rider.body.x, y: rider.body.y }));
    for (const { rider } of pile) rider.#trail()?.push(copyOf(rider.settler.box));
    // Riders are lifted out of the way, or they would hold it down at the foot of a hill.
    const lift = pile.length > 0 && dx !== 0 ? reliefNear(this.surroundings, this.settler.box, dx) : 0;
    for (const { rider } of [...pile].reverse()) rider.settler.slide(0, -lift, rider.#course(effort));
    const stops = this.#walk(dx, dy, effort);
    const [across, down] = [body.x - x, body.y - y];
    for (const start of [...pile].sort((a, b) => (b.x - a.x) * across)) {
      start.rider.settler.slide(start.x + across - start.rider.body.x, 0, start.rider.#course(effort));
    }
    for (const { rider, y } of pile) {
      rider.settler.slide(0, Math.max(0, y + down - rider.body.y), rider.#course(effort));
      rider.#trail()?.push(copyOf(rider.settler.box));
      effort.jostled.add(rider);
    }
    return stops;
  }

  /** The bodies that stand on it, then those that stand on them, and so on. */
  #pile({ firm }: Effort): Mover[] {
    const pile: Mover[] = [this];
    for (const under of pile) {
      for (const other of under.#others()) {
        const { ground, gravity, vy } = other.body;
        if (ground?.body !== under.body || gravity <= 0 || vy < 0 || firm.has(other)) continue;
        if (touching(other.settler.box, 'bottom', [under.barrier]).length > 0) pile.push(other);
      }
    }
    return pile.slice(1);
  }

  #walk(dx: number, dy: number, effort: Effort): Stop[] {
    const { body, surroundings } = this;
    const start = { x: body.x, y: body.y };
    let stops = this.#slide(dx, dy, effort);
    const isWalking =
      dx !== 0 &&
      dy >= 0 &&
      body.gravity > 0 &&
      !body[hidden.holdsLadder] &&
      (body.ground !== undefined || stops.some(isFloor));
    for (const [axis, wanted, aside, side] of [
      ['x', dx, dy, dx < 0 ? 'left' : 'right'],
      ['y', dy, dx, dy < 0 ? 'top' : 'bottom'],
    ] as const) {
      let eased = 0;
      for (let tries = 0; tries < MAX_TRIES; tries++) {
        const ahead = stops.filter((stop) => stop.side === side && !stop.gaveWay);
        const rest = wanted - (body[axis] - start[axis]) - eased;
        if (ahead.length === 0 || rest * Math.sign(wanted) <= HAIR) break;
        const pushed = this.#push(ahead, side, rest, effort);
        if (!pushed && !(isWalking && axis === 'x' && this.#stepUp(ahead, effort))) {
          const slid = axis === 'x' ? body.y - start.y : body.x - start.x;
          const spent = this.#ease(ahead, side, Math.abs(rest), aside === 0 ? undefined : slid, effort);
          if (spent === undefined) break;
          eased += spent * Math.sign(wanted);
          // It has gone back along the wall, so what it met further on no longer counts.
          if (aside !== 0) stops = ahead;
        }
        const more = wanted - (body[axis] - start[axis]) - eased;
        const met = axis === 'x' ? this.#slide(more, 0, effort) : this.#slide(0, more, effort);
        const gaveWay = pushed ? ahead.map((stop) => ({ ...stop, gaveWay: true })) : [];
        stops = [...stops.filter((stop) => !ahead.includes(stop)), ...gaveWay, ...met];
      }
    }
    if (!isWalking) return stops;
    const { box } = this.settler;
    // After a climb, the ground may fall away again within the same move.
    const from = { x: box.x + start.x - body.x, y: box.y + start.y - body.y, width: box.width, height: box.height };
    const relief = Math.max(
      reliefNear(surroundings, from, dx),
      body.y < start.y ? reliefNear(surroundings, box, -dx) : 0,
    );
    const drop = relief && dropToGround(surroundings, box, 2 * relief, this.#course(effort));
    return drop ? [...stops, ...this.#slide(0, 2 * relief, effort)] : stops;
  }

  /** Pushes the bodies ahead, if nothing else is there. Returns whether they all moved. */
  #push(ahead: readonly Stop[], side: Side, distance: number, effort: Effort): boolean {
    const others = ahead.map(({ barrier }) => this.#yielding(barrier, side));
    if (effort.firm.size > MAX_CHAIN || others.some((other) => !other || effort.firm.has(other))) return false;
    const axis = isAcross(side) ? 'x' : 'y';
    return (others as Mover[]).every((other) => {
      // It may have slid past the other's end. On a hill, they may touch by a corner only.
      const [{ box }, { barrier }] = [this.settler, other];
      if (Math.min(sharedWidth(box, barrier), sharedHeight(box, barrier)) < -HAIR) return false;
      const before = other.body[axis];
      other.#carry(axis === 'x' ? distance : 0, axis === 'y' ? distance : 0, effort);
      effort.jostled.add(other);
      const moved = Math.abs(other.body[axis] - before);
      if (moved >= Math.abs(distance) - HAIR) effort.firm.delete(other);
      return moved > HAIR;
    });
  }

  /** The body of a barrier, if it gives way on that side. One with weight is lifted, but never pressed down. */
  #yielding({ obstacle }: Barrier, side: Side): Mover | undefined {
    const other = obstacle.body && this.#crowd.all.get(obstacle.body);
    if (!other) return undefined;
    const { pushable, gravity } = other.body;
    return (isAcross(side) || gravity === 0 ? pushable : side === (gravity > 0 ? 'top' : 'bottom')) ? other : undefined;
  }

  #stepUp(ahead: readonly Stop[], effort: Effort): boolean {
    const { box } = this.settler;
    const rise = lipAhead(box, ahead);
    return rise > 0 && reliefNear(this.surroundings, box, 0) > 0 && this.#slide(0, -rise, effort).length === 0;
  }

  /**
   * Goes towards an opening, and returns how much of the move that took. A body that has `slid` along the wall only
   * goes back to an opening that it passed.
   */
  #ease(
    ahead: readonly Stop[],
    side: Side,
    rest: number,
    slid: number | undefined,
    effort: Effort,
  ): number | undefined {
    const { easeCorners: reach, gravity, [hidden.holdsLadder]: climbing } = this.body;
    // It must not slip off the ledge that it stands on.
    if (reach === 0 || (gravity !== 0 && !climbing && side === (gravity > 0 ? 'bottom' : 'top'))) return undefined;
    const { counts } = this.#course(effort);
    const isWall = (barrier: Barrier): boolean => counts(barrier) && !this.#yielding(barrier, side);
    if (!ahead.some(({ barrier, slant }) => !slant && isWall(barrier))) return undefined;
    const range = slid === undefined ? [-reach, reach] : [Math.min(0, -slid), Math.max(0, -slid)];
    const shift = shiftToOpening(this.surroundings, this.settler.box, side, range, isWall);
    if (shift === undefined) return undefined;
    const step = slid === undefined ? clamp(shift, -rest, rest) : shift;
    const stops = isAcross(side) ? this.#slide(0, step, effort) : this.#slide(step, 0, effort);
    if (stops.length > 0) return undefined;
    return slid === undefined ? Math.abs(step) : 0;
  }

  #course({ counts }: Pick<Effort, 'counts'>): Course {
    const { body } = this;
    return { counts: (barrier) => counts(barrier) && body[hidden.stoppedBy](barrier), hasWeight: body.gravity !== 0 };
  }

  #trail(): Box[] | undefined {
    const { trails, report } = this.#crowd;
    if (report && !trails.has(this.body)) trails.set(this.body, []);
    return trails.get(this.body);
  }

  #slide(dx: number, dy: number, effort: Pick<Effort, 'counts'>): Stop[] {
    const { counts, hasWeight } = this.#course(effort);
    return this.settler.slide(dx, dy, { counts, hasWeight, trail: this.#trail() });
  }
}

/** A body may be pushed several times in one move. Only the last time says whether it gave way. */
function onceEach(stops: Stop[]): Stop[] {
  const isSame = (a: Stop, b: Stop): boolean =>
    a.side === b.side && a.barrier.obstacle.body === b.barrier.obstacle.body;
  return stops.filter(
    (stop, at) => !stop.barrier.obstacle.body || !stops.slice(at + 1).some((later) => isSame(stop, later)),
  );
}

const isFloor = ({ side }: Stop): boolean => side === 'bottom';
