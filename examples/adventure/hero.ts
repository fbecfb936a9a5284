import { approach, type Body, findTagged, Group, hypot, overlaps, type Point, Sprite, shake, tween } from 'calque';
import { FEET, heroSheet, spriteOf } from './files.ts';
import { knock, type Room } from './room.ts';

const SPEED = 84;
/** The sword's angle at rest, and at the two ends of a swing. */
const ANGLES = { side: [-0.4, -1.7, 0.9], down: [-2, 3.3, 0.4], up: [-1.1, 0.2, -2.9] };

export class Hero extends Sprite {
  readonly body: Body;
  readonly #room: Room;
  readonly #hand = new Group().ride(this, 'hand');
  readonly #trail = this.#hand.add(spriteOf('slash', { anchor: { x: 0.3, y: 1 }, opacity: 0 }));
  #facing = { x: 0, y: 1 };
  #safeFor = 0;

  constructor(room: Room, { x, y }: Point) {
    const body = room.physics.addBody({ x: x - 5, y: y - 10, width: 10, height: 8, easeCorners: 6 });
    super(heroSheet, { anchor: FEET, body });
    [this.body, this.#room] = [body, room];
    room.stage.add(this.#hand).add(spriteOf('sword', { anchor: { x: 0.35, y: 0.52 } }));
    if (room.darkness) room.stage.add(new Group({ y: 5, z: 1 }).ride(this, 'torch')).add(spriteOf('torch'));
    room.lights.set(this, 1);
  }

  override update(dt: number): void {
    const { input, progress, isBusy } = this.#room;
    const isSwinging = this.clip?.startsWith('swing') && !this.finished;
    const [x, y] = isBusy || isSwinging ? [0, 0] : [input.axis('left', 'right'), input.axis('up', 'down')];
    const speed = SPEED / Math.max(1, hypot(x, y));
    this.body.vx = approach(this.body.vx, x * speed, 900 * dt);
    this.body.vy = approach(this.body.vy, y * speed, 900 * dt);
    this.body.move(dt);
    if (x || y) this.#facing = Math.abs(x) >= Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
    const view = this.#facing.x ? 'side' : this.#facing.y < 0 ? 'up' : 'down';
    if (!isSwinging) {
      this.play(`${x || y ? 'walk' : 'stand'} ${view}`);
      [this.flipX, this.#hand.rotation] = [this.#facing.x < 0, ANGLES[view][0]];
      if (progress.hasSword && !isBusy && input.pressed('fire')) this.#swing(view);
    }
    Object.assign(this.#hand, { visible: progress.hasSword, z: this.y + (view === 'up' ? -0.1 : 0.1) });
    this.#safeFor -= dt;
    this.opacity = this.#safeFor > 0 && this.#safeFor % 0.2 < 0.1 ? 0.4 : 1;
    super.update(dt);
  }

  /** Takes a heart and knocks the hero back, unless that has only just happened. */
  hurt(by: Body): void {
    if (this.#safeFor > 0) return;
    this.#safeFor = 1.3;
    knock(this, by, 220);
    this.#room.sounds.hurt.play();
    shake(this.#room.stage, { strength: 3 });
    if (--this.#room.progress.hearts === 0) this.#room.lose();
  }

  #swing(view: keyof typeof ANGLES): void {
    const { stage, sounds } = this.#room;
    this.play(`swing ${view}`);
    [this.#hand.rotation, this.#trail.opacity, this.#trail.flipY] = [ANGLES[view][1], 1, view !== 'side'];
    tween(stage, this.#hand, { rotation: ANGLES[view][2] }, { duration: 0.17, ease: 'quadOut' });
    tween(stage, this.#trail, { opacity: 0 }, { duration: 0.18, ease: 'quadIn' });
    sounds.swing.play({ volume: 0.3, pitch: 1.6 });
    const reach = { x: this.x + 13 * this.#facing.x, y: this.y - 6 + 13 * this.#facing.y, radius: 14 };
    const targets = findTagged<Sprite & { body: Body; strike(): void }>(stage, 'target');
    for (const target of targets) if (overlaps(reach, target)) target.strike();
  }
}
