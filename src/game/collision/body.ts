import type { Box, Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { checkBox } from '../../checks/geometry.ts';
import { checkBoolean, finite, inRange, knownOptions, notNegative } from '../../checks/values.ts';
import { gapTo, isAcross, isInside, type Side, sharedWidth, touching } from './contact.ts';
import { isPassedSlope } from './hills.ts';
import { edgesOf } from './hitbox.ts';
import { isRung, ladderBehind } from './ladders.ts';
import { type Crowd, Mover } from './mover.ts';
import { type Barrier, barrierOf, HAIR, type Obstacle, type Obstacles, type Solid } from './obstacles.ts';
import type { Settler } from './settler.ts';
import type { Stop } from './slide.ts';
import { noteMove } from './weight.ts';

/** How a body starts: its box, and any of its other settings. */
export type BodyOptions = Box &
  Partial<Pick<Body, 'vx' | 'vy' | 'gravity' | 'maxFallSpeed' | 'blocks' | 'pushable' | 'easeCorners'>>;

/** Something that stopped a body. */
export interface Contact extends Obstacle {
  /** The side of the body that met it: `'bottom'` for a landing. */
  side: Side;
  /** How fast the body was going that way, in pixels a second. */
  speed: number;
}

/** Far enough past a one-way top not to be on it, and too little to see. */
const DROP = 1 / 256;

/** A box that falls, slides along what stops it, and rides platforms. `physics.addBody` makes one. */
export class Body implements Box {
  /** Its left edge, in pixels. If you set it, the body goes straight there, even through walls. */
  x: number;
  /** Its top edge, in pixels. If you set it, the body goes straight there, even through walls. */
  y: number;
  /** The size across, in pixels. */
  width: number;
  /** The size down, in pixels. */
  height: number;
  /** Its speed to the right, in pixels a second. A wall sets it to 0. */
  vx: number;
  /** Its speed downward, in pixels a second. A floor or a ceiling sets it to 0. */
  vy: number;
  /** How much is added to `vy` in one second. By default, the gravity of its `Physics`. */
  gravity: number;
  /** The most that `vy` can be, in pixels a second. By default there is no limit. */
  maxFallSpeed: number;
  /**
   * If it misses a gap or clips a corner by at most this many pixels, it slips sideways and goes on. The default is 0.
   * About half its width suits a hero that is seen from above.
   */
  easeCorners: number;
  /** What it stood on after its last move, if anything. */
  ground: Obstacle | undefined = undefined;
  /** Whether its last move left it against a ceiling. */
  onCeiling = false;
  /** Whether its last move left it against a wall on its left. */
  onLeftWall = false;
  /** Whether its last move left it against a wall on its right. */
  onRightWall = false;
  /** Whether it is holding a ladder. */
  climbing = false;
  /**
   * The things that stopped its last move, in order. If it met several at once, the one nearest to its middle comes
   * first.
   */
  hits: Contact[] = [];
  /** @internal The last solid that pushed it against something else. */
  [hidden.crusher]: Solid | undefined = undefined;
  /** @internal The platforms that it is dropping through. One that is going down would otherwise catch it again. */
  [hidden.dropping]: Solid[] = [];
  readonly #obstacles: Obstacles;
  readonly #settler: Settler;
  /** @internal */
  readonly [hidden.mover]: Mover;
  readonly #crowd: Crowd;
  #blocks = false;
  #pushable = false;
  /** While it is on a ladder, the `vy` that it should have. Any other means that it has jumped. */
  #climb: number | undefined;

  /** @internal */
  constructor(obstacles: Obstacles, crowd: Crowd, options: BodyOptions, gravity: number) {
    knownOptions('addBody', options, [
      'x',
      'y',
      'width',
      'height',
      'vx',
      'vy',
      'gravity',
      'maxFallSpeed',
      'blocks',
      'pushable',
      'easeCorners',
    ]);
    this.#obstacles = obstacles;
    this.x = options.x;
    this.y = options.y;
    this.width = options.width;
    this.height = options.height;
    this.vx = options.vx ?? 0;
    this.vy = options.vy ?? 0;
    this.gravity = options.gravity ?? gravity;
    this.maxFallSpeed = options.maxFallSpeed ?? Infinity;
    this.easeCorners = options.easeCorners ?? 0;
    this.#check('addBody');
    const { blocks = false, pushable = false } = options;
    checkBoolean('addBody', 'blocks', blocks);
    checkBoolean('addBody', 'pushable', pushable);
    this.#crowd = crowd;
    this[hidden.mover] = new Mover(this, obstacles, crowd);
    this.#settler = this[hidden.mover].settler;
    crowd.all.set(this, this[hidden.mover]);
    this.blocks = blocks;
    this.pushable = pushable;
    this[hidden.feel]();
  }

  /** Whether it stops every other body, and is stopped by them. Those with gravity can ride on it. By default, false. */
  get blocks(): boolean {
    return this.#blocks || this.#pushable;
  }

  set blocks(blocks: boolean) {
    this.#blocks = blocks;
    const { all, blockers } = this.#crowd;
    blockers[this.blocks && all.has(this) ? 'add' : 'delete'](this[hidden.mover]);
  }

  /**
   * Whether other bodies push it when they move into it. Such a body always blocks. By default, false.
   * @example
   * const crate = new Physics().addBody({ x: 48, y: 32, width: 16, height: 16, pushable: true });
   */
  get pushable(): boolean {
    return this.#pushable;
  }

  set pushable(pushable: boolean) {
    this.#pushable = pushable;
    this.blocks = this.#blocks;
  }

  /** @internal Unlike `climbing`, this knows at once that the body has jumped off. */
  get [hidden.holdsLadder](): boolean {
    return this.#climb === this.vy;
  }

  /** Whether it stood on something after its last move. */
  get onGround(): boolean {
    return this.ground !== undefined;
  }

  /** Whether a moving solid has squeezed it against something else, and still overlaps it. */
  get crushed(): boolean {
    const { [hidden.crusher]: crusher } = this;
    return crusher !== undefined && this.#obstacles.solids.has(crusher) && isInside(this, barrierOf(crusher));
  }

  /**
   * Applies gravity and moves it for `dt` seconds, as far as it can go. Call this once a step.
   * @example
   * game.onStep((dt) => {
   *   body.vx = 90 * input.axis('left', 'right');
   *   if (body.onGround && input.pressed('jump')) body.vy = -250;
   *   body.move(dt);
   * });
   */
  move(dt: number): void {
    notNegative('body.move', 'dt', dt);
    this.#check('body.move');
    if (!this[hidden.holdsLadder]) {
      this.#hold(undefined);
      this.vy = Math.min(this.vy + this.gravity * dt, this.maxFallSpeed);
    }
    this.#travel(this.vx * dt, this.vy * dt);
  }

  /**
   * Climbs at a speed, in pixels a second: up if it is negative, and down if it is positive. Call this before each
   * `move`. It does nothing away from a ladder. At a speed of 0, the body holds on. Set `vy` to jump off.
   * @example
   * game.onStep((dt) => {
   *   body.climb(60 * input.axis('up', 'down'));
   *   if ((body.onGround || body.climbing) && input.pressed('jump')) body.vy = -250;
   *   body.move(dt);
   * });
   */
  climb(speed: number): void {
    finite('body.climb', 'speed', speed);
    // A body that has just jumped off must not catch hold again at once.
    const grabs = speed !== 0 && this.vy >= Math.min(speed, 0) && this.#ladder(speed > 0) !== undefined;
    if (!this[hidden.holdsLadder] && !grabs) return;
    this.vy = speed;
    this.#hold(speed);
  }

  /** Moves it by some pixels, as far as it can go, with no gravity. */
  moveBy(dx: number, dy: number): void {
    this.#check('body.moveBy');
    this.#travel(finite('body.moveBy', 'dx', dx), finite('body.moveBy', 'dy', dy));
  }

  /** Lets it fall through the one-way platform that it stands on. Returns false if it stands on anything else. */
  dropThrough(): boolean {
    const under = touching(this.#settler.box, 'bottom', this.#barriersNear());
    if (under.length === 0 || under.some((barrier) => !barrier.obstacle.oneWay)) return false;
    this[hidden.dropping] = under.flatMap((barrier) => barrier.obstacle.solid ?? []);
    this.y += DROP;
    this.ground = undefined;
    return true;
  }

  /** @internal Moves it for a solid, which is not in its way. Returns whether it went the whole distance. */
  [hidden.shove](solid: Solid, dx: number, dy: number): boolean {
    const { x, y } = this;
    const stops = this[hidden.mover].travel(dx, dy, (barrier) => barrier.obstacle.solid !== solid);
    const isShort = Math.abs(dx === 0 ? this.y - y - dy : this.x - x - dx) > HAIR;
    return (
      stops.every(({ slant, gaveWay }) => !isShort && (slant || gaveWay)) || (!isShort && this.y !== y && dy === 0)
    );
  }

  /** @internal Tells the zones of the moves that have been made. */
  [hidden.report](): void {
    this.#crowd.report?.();
  }

  /** @internal */
  [hidden.stoppedBy](barrier: Barrier): boolean {
    if (this[hidden.holdsLadder] && isRung(this.#obstacles, this, barrier)) return false;
    if (isPassedSlope(this.#obstacles, this, barrier)) return false;
    const { solid } = barrier.obstacle;
    return !solid || !this[hidden.dropping].includes(solid);
  }

  /** @internal Brings the contact flags up to date. */
  [hidden.feel](): void {
    if (this.#settler.resized && !this.crushed) this.#settler.settle();
    const [box, barriers] = [this.#settler.box, this.#barriersNear()];
    this.ground = this.vy < 0 ? undefined : touching(box, 'bottom', barriers)[0]?.obstacle;
    this.onCeiling = touching(box, 'top', barriers).length > 0;
    this.onLeftWall = touching(box, 'left', barriers).length > 0;
    this.onRightWall = touching(box, 'right', barriers).length > 0;
  }

  #travel(dx: number, dy: number): void {
    if (!this.crushed) {
      this[hidden.crusher] = undefined;
      this.#settler.settle();
    }
    const ladder = this[hidden.holdsLadder] ? this.#ladder(dy > 0) : undefined;
    // It lines up with its ladder, to fit through the hole at the end.
    if (ladder && dx === 0)
      dx = clamp((ladder.left + ladder.right - this.width) / 2 - this.x, -Math.abs(dy), Math.abs(dy));
    const stops = this[hidden.mover].travel(dx, dy);
    const speeds = { left: -this.vx, right: this.vx, top: -this.vy, bottom: this.vy };
    this.hits = stops.map(({ side, barrier }) => ({ ...barrier.obstacle, side, speed: Math.max(0, speeds[side]) }));
    const wasClimbing = this[hidden.holdsLadder];
    for (const { side, gaveWay } of stops) if (speeds[side] > 0 && !gaveWay) this[isAcross(side) ? 'vx' : 'vy'] = 0;
    if (wasClimbing) this.#holdOn(dy, stops);
    const wasOnGround = this.onGround;
    this[hidden.feel]();
    // Two steep slopes that meet make a floor, though neither is one.
    if (
      this.vy >= 0 &&
      stops.some(({ slant }) => slant) &&
      stops.at(-1)?.side === 'bottom' &&
      (this.onLeftWall || this.onRightWall)
    ) {
      this.ground ??= stops.at(-1)?.barrier.obstacle;
    }
    noteMove(
      this,
      dy,
      wasOnGround,
      stops.some(({ side }) => side === 'bottom'),
    );
    this[hidden.dropping] = this[hidden.dropping].filter((solid) => {
      const barrier = barrierOf(solid);
      return (
        !this.ground &&
        this.vy >= 0 &&
        sharedWidth(this, barrier) > HAIR &&
        gapTo(this, 'bottom', barrier) > -this.height
      );
    });
    this[hidden.report]();
  }

  #hold(speed: number | undefined): void {
    if (speed !== this.#climb) this.climbing = speed !== undefined;
    this.#climb = speed;
  }

  /** The ladder behind it, or else the one that it stands on. */
  #ladder(orUnder: boolean): Edges | undefined {
    return ladderBehind(this.#obstacles, this, this.y, this.y + this.height + (orUnder ? 3 * HAIR : 0));
  }

  /** After a move on a ladder, it lets go if it has reached a floor or left the ladder. */
  #holdOn(dy: number, stops: readonly Stop[]): void {
    const isOff = !this.#ladder(false);
    this.#hold(isOff || stops.some(({ side }) => side === 'bottom') ? undefined : this.vy);
    if (!isOff || dy >= 0) return;
    // It stands on the top, without a hop.
    this.vy = 0;
    this[hidden.mover].travel(0, -dy);
  }

  #barriersNear(): Barrier[] {
    const barriers = this[hidden.mover].surroundings.near(edgesOf(this.#settler.box));
    return barriers.filter((barrier) => this[hidden.stoppedBy](barrier));
  }

  #check(call: string): void {
    checkBox(call, 'body', this);
    // With no size, it would pass down the joint between two tiles.
    inRange(call, 'width', this.width, 0.01, 1e6);
    inRange(call, 'height', this.height, 0.01, 1e6);
    finite(call, 'vx', this.vx);
    finite(call, 'vy', this.vy);
    finite(call, 'gravity', this.gravity);
    inRange(call, 'maxFallSpeed', this.maxFallSpeed, 0, Infinity);
    inRange(call, 'easeCorners', this.easeCorners, 0, 1000);
  }
}
