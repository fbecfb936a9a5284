import { after, type Body, clamp, followBody, Sprite, type Surface, shake } from 'calque';
import { FEET, heroSheet, IN_GRASS } from './files.ts';
import { drawGlow } from './glow.ts';
import type { World } from './session.ts';

// Pixels and seconds.
const RUN_SPEED = 108;
const GRIP = { ground: 1100, air: 800 };
const JUMP_SPEED = 320;
/** Letting go of the button makes the hero heavy, which is what cuts a jump short. */
const GRAVITY = { rising: 900, released: 2400, falling: 1100 };
/** A jump still works this long after running off a ledge… */
const COYOTE_TIME = 0.1;
/** …and is remembered this long before landing. */
const JUMP_BUFFER = 0.12;
const STUN_TIME = 0.3;
const SAFE_TIME = 1.5;

/** Wick the fox. Its `x` and `y` are between its feet. */
export class Hero extends Sprite {
  readonly tag = 'hero';
  readonly body: Body;
  readonly world: World;
  /** It answers to the player only while `'playing'`. */
  state: 'playing' | 'sunk' | 'beaten' | 'cheering' = 'playing';
  #coyote = 0;
  #buffer = 0;
  #stunned = 0;
  #safe = 0;
  #canCutJump = false;
  /** Above 0 it is flattened, and below 0 stretched. */
  #squash = 0;

  constructor(world: World) {
    super(heroSheet, { anchor: FEET });
    this.world = world;
    this.body = world.physics.addBody({ x: 0, y: 0, width: 10, height: 16, maxFallSpeed: 340 });
    followBody(this, this.body, IN_GRASS);
    this.#goToCheckpoint();
    for (const frame of [0, 4]) this.onFrame('run', frame, () => world.dust.burst(this.x, this.y - 1, 1));
  }

  override update(dt: number): void {
    if (this.state === 'sunk') return;
    this.#stunned -= dt;
    this.#safe -= dt;
    if (this.state === 'playing' && this.#stunned <= 0) {
      this.#run(this.world.input.axis('left', 'right'), dt);
      this.#jump(dt);
    } else if (this.body.onGround) {
      this.#run(0, dt);
      if (this.state === 'cheering') this.bounce(170);
    }
    this.#move(dt);
    this.#touchHazards();
    this.#animate();
    super.update(dt);
  }

  override draw(screen: Surface): void {
    if (this.state === 'sunk') return;
    if (this.state !== 'beaten') drawGlow(screen, 'medium', this.x + (this.flipX ? -9 : 9), this.y - 7);
    super.draw(screen);
  }

  /** Throws it upward, at a speed that letting go of the button does not cut. */
  bounce(speed: number): void {
    this.body.vy = -speed;
    this.#coyote = 0;
    this.#canCutJump = false;
    this.#squash = -0.25;
  }

  /** Takes a heart and knocks it away from `fromX`, unless it has only just been hurt. */
  hurt(fromX: number): void {
    if (this.#safe > 0 || this.state !== 'playing') return;
    this.#stunned = STUN_TIME;
    // A short knock, so that one mistake seldom ends in the water too.
    this.body.vx = this.x < fromX ? -50 : 50;
    this.bounce(190);
    this.#loseHeart();
  }

  #run(direction: number, dt: number): void {
    const { body } = this;
    const grip = (body.onGround ? GRIP.ground : GRIP.air) * dt;
    body.vx += clamp(direction * RUN_SPEED - body.vx, -grip, grip);
    if (direction !== 0) this.flipX = direction < 0;
  }

  #jump(dt: number): void {
    const { input, sounds, dust } = this.world;
    this.#coyote = this.body.onGround && this.body.vy >= 0 ? COYOTE_TIME : this.#coyote - dt;
    this.#buffer = input.pressed('jump') ? JUMP_BUFFER : this.#buffer - dt;
    if (this.#buffer <= 0 || this.#coyote <= 0) return;
    this.#buffer = 0;
    if (input.held('down') && this.body.ground?.tile && this.body.dropThrough()) {
      this.#coyote = 0;
      return;
    }
    this.bounce(JUMP_SPEED);
    this.#canCutJump = true;
    sounds.jump.play({ volume: 0.4 });
    dust.burst(this.x, this.y - 1, 4);
  }

  #move(dt: number): void {
    const { body, world } = this;
    const isCut = this.#canCutJump && !world.input.held('jump');
    body.gravity = body.vy >= 0 ? GRAVITY.falling : isCut ? GRAVITY.released : GRAVITY.rising;
    body.move(dt);
    body.x = clamp(body.x, 0, world.map.bounds.width - body.width);
    if (body.hits.some(({ side, speed }) => side === 'bottom' && speed > 200)) {
      this.#squash = 0.3;
      world.sounds.land.play({ volume: 0.35 });
      world.dust.burst(this.x, this.y - 1, 7);
    }
  }

  #touchHazards(): void {
    const { map, spray, stage } = this.world;
    // Only the middle of the feet counts, and only the lower half of the tile: a graze is forgiven.
    const isOnThorns = [2, 10].every((up) => map.tileLayer('Ground').tileAt(this.x, this.y - up)?.type === 'thorns');
    if (isOnThorns) this.hurt(this.x + (this.flipX ? -1 : 1));
    if (!map.tileLayer('Water').tileAt(this.x, this.y - 12) && this.y < map.bounds.height) return;
    spray.burst(this.x, this.y - 8, 30);
    if (this.state === 'playing') this.#loseHeart();
    this.state = 'sunk';
    if (this.world.progress.hearts > 0) after(stage, 0.7, () => this.#goToCheckpoint());
  }

  #loseHeart(): void {
    const { progress, sounds, stage, sparks, lose } = this.world;
    this.#safe = SAFE_TIME;
    sounds.hurt.play();
    sparks.burst(this.x, this.y - 10, 10);
    shake(stage, { strength: 3 });
    if (--progress.hearts > 0) return;
    this.state = 'beaten';
    lose();
  }

  #goToCheckpoint(): void {
    const { body } = this;
    const { x, y } = this.world.checkpoint;
    Object.assign(body, { x: x - body.width / 2, y: y - body.height, vx: 0, vy: 0 });
    Object.assign(this, { flipX: false, state: 'playing' });
  }

  #animate(): void {
    const { onGround, vx, vy } = this.body;
    if (this.#stunned > 0 || this.state === 'beaten') this.play('hurt');
    else if (!onGround) this.play(vy < 0 ? 'jump' : 'fall');
    else this.play(Math.abs(vx) > 10 ? 'run' : 'idle');
    this.#squash = Math.abs(this.#squash) < 0.04 ? 0 : this.#squash * 0.8;
    this.scale = { x: 1 + this.#squash, y: 1 - this.#squash };
    this.opacity = this.#safe > 0 && this.#safe % 0.2 < 0.1 ? 0.4 : 1;
  }
}
