import type { Box, Point } from '../../basics/box.ts';
import { clamp, round } from '../../basics/scalar.ts';
import { finite, knownOptions, notNegative, refuse } from '../../checks/values.ts';
import { exp } from '../../math/exponential.ts';
import type { Stage } from '../../stage/stage.ts';
import { Handover } from './handover.ts';
import { movers } from './movers.ts';
import { scheduleOf, type Task } from './schedule.ts';

/** How the camera follows. */
export interface FollowOptions {
  /** The size in the screen's pixels of a box at its middle, in which the target moves without moving the camera. */
  deadZone?: { width: number; height: number };
  /** The part of the world that the camera may show, in pixels. If it is smaller than the screen, it is centred. */
  bounds?: Box;
  /** How long the camera trails behind, in seconds: try 0.15. By default, 0. */
  smoothing?: number;
  /**
   * Aims the camera this many pixels of the world away from the target's `x` and `y`. Use it to look at the target's middle, or
   * ahead.
   */
  offset?: Point;
}

/** A camera that follows. Its target and its options may change at any time. */
export interface Follower extends Task, FollowOptions {
  /** What it keeps in view. */
  target: Point;
  /** Centres the target at once, as after a teleport. */
  snap(): void;
}

const CALL = 'follow';
/** Nearer than this to its goal, in pixels, the camera has arrived. */
const ARRIVED = 0.01;
/** A steady lag of exactly a half would round now up, now down. */
const TIE_BREAK = 0.000123;
/** Sums of fractions are never quite exact. */
const HAIR = 1e-6;

const followers = /* @__PURE__ */ new WeakMap<Stage, Follower>();

/** Notices a target that goes by whole pixels at a speed between two of them: 1, 1, 0, 1, 1, 0… A solid's rider does. */
class Gait {
  isUneven = false;
  #place = 0;
  #speed = 0;
  #change = 0;

  see(place: number): void {
    const speed = place - this.#place;
    const change = speed - this.#speed;
    const isOnePixel = Math.abs(Math.abs(change) - 1) < HAIR;
    if (isOnePixel && Math.abs(change + this.#change) < HAIR) this.isUneven = true;
    else if (!isOnePixel && Math.abs(change) > HAIR) this.isUneven = false;
    [this.#place, this.#speed, this.#change] = [place, speed, change];
  }
}

/** The camera along one axis. */
class AxisFollower {
  /** Where the screen's edge is heading, where smoothing has brought it, and what shows: a whole pixel, unless zoomed. */
  #goal = 0;
  #smooth = 0;
  #shown = 0;
  /** The target's pixel on the screen, and for how long the camera has trailed it there. */
  #onScreen = 0;
  #stepsHeld = 0;
  readonly #gait = new Gait();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  /** Covers a share of the way, or jumps if there is none. `start` and `length` are the bounds. */
  move(
    target: number,
    offset: number,
    zone: number,
    zoom: number,
    share?: number,
    start?: number,
    length?: number,
  ): number {
    const [least, most] = this.#limits(zoom, start, length);
    const centred = target + round(offset) - (this.#size >> 1);
    const slack = share === undefined ? 0 : Math.floor(zone / 2) / zoom;
    this.#goal = clamp(clamp(this.#goal, centred - slack, centred + slack), least, most);
    const before = this.#smooth;
    const gap = this.#goal - before;
    this.#smooth = share === undefined || share === 1 || Math.abs(gap) < ARRIVED ? this.#goal : before + gap * share;

    // Rounding the target's place on the screen, rather than the camera, is what keeps it still there.
    const place = target - this.#smooth + TIE_BREAK;
    this.#gait.see(target);
    const isRippling = this.#gait.isUneven && share !== undefined;
    this.#stepsHeld = this.#smooth === this.#goal ? 0 : this.#stepsHeld + 1;
    if (!isRippling || Math.abs(place - this.#onScreen) >= this.#play(share)) {
      this.#onScreen = round(place);
      this.#stepsHeld = 0;
    }
    // A zoomed target is drawn between the world's pixels, so the camera must go there too.
    const wanted = (zoom === 1 ? round(target) : target) - this.#onScreen;
    const atLimit = this.#smooth === least || this.#smooth === most;
    if (atLimit || (zoom !== 1 && !isRippling)) this.#shown = this.#smooth;
    else if (share === undefined) this.#shown = wanted;
    // That rounding must never shake the world, by stepping against the way the camera goes.
    else if (this.#smooth > before) this.#shown = Math.max(this.#shown, wanted);
    else if (this.#smooth < before) this.#shown = Math.min(this.#shown, wanted);
    this.#shown = clamp(this.#shown, least, most);
    return this.#shown;
  }

  /**
   * How far an uneven gait may take the target from its pixel. Its place ripples by up to 1 − share, so some pixel is
   * always this near. The play widens with time, or a rare high ripple would still cause a jump.
   */
  #play(share: number): number {
    return 1 - share / 2 + Math.min(this.#stepsHeld / 120, 0.75);
  }

  #limits(zoom: number, start?: number, length?: number): [number, number] {
    if (start === undefined || length === undefined) return [-Infinity, Infinity];
    const least = Math.ceil(start);
    const most = Math.floor(start + length) - this.#size;
    const middle = zoom === 1 ? Math.ceil((least + most) / 2) + 0 : (least + most) / 2;
    // A zoom moves each edge of what shows inward by this much.
    const inset = (this.#size - this.#size / zoom) / 2;
    return least - inset <= most + inset ? [least - inset, most + inset] : [middle, middle];
  }
}

function check({ target, deadZone, bounds, smoothing = 0, offset }: FollowOptions & { target: Point }): void {
  if (typeof target !== 'object' || !target) refuse(CALL, 'target', 'an object with x and y', target);
  notNegative(CALL, 'smoothing', smoothing);
  for (const [name, point] of Object.entries({ target, offset, bounds })) {
    if (point === undefined) continue;
    finite(CALL, `${name}.x`, point?.x);
    finite(CALL, `${name}.y`, point.y);
  }
  for (const [name, size] of Object.entries({ deadZone, bounds })) {
    if (size === undefined) continue;
    notNegative(CALL, `${name}.width`, size?.width);
    notNegative(CALL, `${name}.height`, size.height);
  }
}

/**
 * Centres the stage's camera on a target, and keeps it in view after each step. It replaces any earlier `follow`.
 * A tween of the camera's `x` or `y` that starts later takes over. When it ends, the camera glides back to the target.
 * @example
 * follow(stage, hero, { smoothing: 0.15, bounds: map.bounds });
 */
export function follow(stage: Stage, target: Point, options: FollowOptions = {}): Follower {
  const schedule = scheduleOf(CALL, stage);
  knownOptions(CALL, options, ['deadZone', 'bounds', 'smoothing', 'offset']);
  check({ ...options, target });
  const [across, down] = [new AxisFollower(stage.width), new AxisFollower(stage.height)];
  const { camera } = stage;
  const handovers = { x: new Handover(), y: new Handover() };
  const move = (dt?: number): void => {
    check(follower);
    const { target, deadZone, bounds, smoothing, offset } = follower;
    const { zoom } = camera;
    const share = dt === undefined ? undefined : smoothing ? 1 - exp(-dt / smoothing) : 1;
    const x = across.move(target.x, offset?.x ?? 0, deadZone?.width ?? 0, zoom, share, bounds?.x, bounds?.width);
    const y = down.move(target.y, offset?.y ?? 0, deadZone?.height ?? 0, zoom, share, bounds?.y, bounds?.height);
    camera.x = handovers.x.place(x, dt);
    camera.y = handovers.y.place(y, dt);
  };
  // As between two tweens, the one asked for later wins. So `follow` can cut short an opening pan.
  const earlier = new WeakSet(schedule.jobs);
  movers.set(camera, (x, y, fields, task) => {
    Object.assign(camera, { x, y });
    if (task && earlier.has(task)) return;
    for (const axis of ['x', 'y'] as const) if (axis in fields) handovers[axis].take(camera[axis], task);
  });
  const job = schedule.add((_, dt) => move(dt), 'camera');
  const follower: Follower = Object.assign(job, options, { target, snap: () => move() });
  followers.get(stage)?.cancel();
  followers.set(stage, follower);
  follower.snap();
  return follower;
}
