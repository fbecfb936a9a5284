import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { checkBox } from '../../checks/geometry.ts';
import { finite, inRange, knownOptions, notNegative } from '../../checks/values.ts';
import { edgesOf } from './hitbox.ts';
import { type Barrier, barrierOf, HAIR, type Obstacle, type Obstacles, type Solid } from './obstacles.ts';
import { Settler } from './settler.ts';
import { gapTo, isAcross, isInside, type Side, sharedWidth, touching } from './slide.ts';
import { noteMove } from './weight.ts';

/** How a body starts: its box, and any of its other settings. */
export type BodyOptions = Box & Partial<Pick<Body, 'vx' | 'vy' | 'gravity' | 'maxFallSpeed'>>;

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
  /** What it stood on after its last move, if anything. */
  ground: Obstacle | undefined = undefined;
  /** Whether its last move left it against a ceiling. */
  onCeiling = false;
  /** Whether its last move left it against a wall on its left. */
  onLeftWall = false;
  /** Whether its last move left it against a wall on its right. */
  onRightWall = false;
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
  constructor(obstacles: Obstacles, options: BodyOptions, gravity: number) {
    knownOptions('addBody', options, ['x', 'y', 'width', 'height', 'vx', 'vy', 'gravity', 'maxFallSpeed']);
    this.#obstacles = obstacles;
    this.x = options.x;
    this.y = options.y;
    this.width = options.width;
    this.height = options.height;
    this.vx = options.vx ?? 0;
    this.vy = options.vy ?? 0;
    this.gravity = options.gravity ?? gravity;
    this.maxFallSpeed = options.maxFallSpeed ?? Infinity;
    this.#check('addBody');
    this.#settler = new Settler(obstacles, this);
    this[hidden.feel]();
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
    this.vy = Math.min(this.vy + this.gravity * dt, this.maxFallSpeed);
    this.#travel(this.vx * dt, this.vy * dt);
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
    const counts = (barrier: Barrier): boolean => barrier.obstacle.solid !== solid && this.#counts(barrier);
    return this.#settler.slide(dx, dy, counts).length === 0;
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
    const stops = this.#settler.slide(dx, dy, (barrier) => this.#counts(barrier));
    const speeds = { left: -this.vx, right: this.vx, top: -this.vy, bottom: this.vy };
    this.hits = stops.map(({ side, barrier }) => ({ ...barrier.obstacle, side, speed: Math.max(0, speeds[side]) }));
    for (const { side, speed } of this.hits) if (speed > 0) this[isAcross(side) ? 'vx' : 'vy'] = 0;
    const wasOnGround = this.onGround;
    this[hidden.feel]();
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
  }

  #counts({ obstacle: { solid } }: Barrier): boolean {
    return !solid || !this[hidden.dropping].includes(solid);
  }

  #barriersNear(): Barrier[] {
    return this.#obstacles.near(edgesOf(this.#settler.box)).filter((barrier) => this.#counts(barrier));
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
  }
}
