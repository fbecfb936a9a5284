import { after, clamp, ease, every, lerp, type Surface, sin, tween } from 'calque';
import { WARDEN } from './art.ts';
import type { Battle } from './battle.ts';
import { aim } from './bullets.ts';
import { Enemy, type Kind, type Script } from './enemy.ts';
import { HEIGHT, INK, WHITE, WIDTH } from './palette.ts';
import { Pickup } from './pickup.ts';

const ENTRANCE = 2;
const eyeOf = ({ x, y }: Enemy) => ({ x: x - 10, y, radius: 20 });

/** Rings from the eye, and now and then a shot from each wing to keep the player moving. */
function* ripples(self: Enemy, { bullets, ship }: Battle): Script {
  yield 1.2;
  for (let ring = 0; ; ring++) {
    bullets.ring(eyeOf(self), 32, { angle: (ring * Math.PI) / 32, speed: 48, style: 'pink' });
    for (const side of ring % 3 === 2 ? [-40, 40] : []) {
      const gun = { x: self.x - 8, y: self.y + side };
      bullets.fan(gun, 3, 0.12, { angle: aim(gun, ship), speed: 76, style: 'orange' });
    }
    yield 0.75;
  }
}

/** A slow wheel with nine arms. */
function* spiral(self: Enemy, { bullets }: Battle): Script {
  yield 1;
  for (let angle = 0; ; angle += 0.11) {
    bullets.ring(eyeOf(self), 9, { angle, speed: 52, style: 'orange' });
    yield 0.2;
  }
}

/** Two wheels that turn opposite ways, drawing petals with wide lanes between them. */
function* flower(self: Enemy, { bullets }: Battle): Script {
  for (let bloom = 0; ; bloom++) {
    yield 0.4;
    for (let row = 0; row < 8; row++) {
      bullets.ring(eyeOf(self), 10, { angle: bloom + (row + 0.5) * 0.022, speed: 44, style: 'gold' });
      bullets.ring(eyeOf(self), 10, { angle: bloom - (row + 0.5) * 0.022, speed: 44, style: 'pink' });
      yield 0.12;
    }
  }
}

const PHASES: Kind[] = [ripples, spiral, flower].map((attack, phase) => ({
  looks: WARDEN[phase],
  health: 270,
  points: 2000 * (phase + 1),
  attack,
}));

export class Warden extends Enemy {
  phase = 0;

  constructor(battle: Battle) {
    super(battle, PHASES[0], (t) => ({
      x: lerp(WIDTH + 66, 312, ease('cubicOut', Math.min(t / ENTRANCE, 1))),
      y: HEIGHT / 2 + 4 + 20 * sin(t * 0.55),
    }));
  }

  /** For each phase, the share of its health that is left. */
  get healthBars(): number[] {
    const share = clamp(this.health / (this.kind.health * this.battle.toughness), 0, 1);
    return PHASES.map((_, phase) => (phase === this.phase ? share : Number(phase > this.phase)));
  }

  protected override mayFire(): boolean {
    return true;
  }

  override damage(amount: number): void {
    if (this.age > ENTRANCE && !this.battle.isOver) super.damage(amount);
  }

  protected override destroy(): void {
    const { battle } = this;
    battle.clearBullets();
    battle.reward(this, this.kind.points);
    battle.sounds.blast.play();
    for (const side of [-46, 46]) battle.effects.explode({ x: this.x, y: this.y + side }, 30);
    if (this.phase === PHASES.length - 1) {
      this.#breakUp();
      return;
    }
    this.kind = PHASES[++this.phase];
    this.health = this.kind.health * battle.toughness;
    this.startAttack();
    battle.stage.add(new Pickup(battle, { x: this.x - 70, y: this.y }, this.phase === 1 ? 'power' : 'shields'));
  }

  #breakUp(): void {
    const { stage, effects, sounds } = this.battle;
    this.battle.end('won');
    const blasts = every(stage, 0.12, (count) => {
      effects.explode({ x: this.x + 36 * sin(count * 2.4), y: this.y + 48 * sin(count * 4.1) }, 18);
      sounds.pop.play({ volume: 0.6 });
    });
    after(stage, 1.5, () => {
      blasts.cancel();
      tween(stage, stage.background, { tint: WHITE }, { duration: 1 });
      effects.explode(this, 80);
      sounds.blast.play({ pitch: 0.5 });
      this.leave();
    });
  }

  override draw(screen: Surface): void {
    super.draw(screen);
    // Its pupil follows the player.
    const { x, y } = eyeOf(this);
    screen.fillEllipse(x - 3, y + clamp((this.battle.ship.y - y) / 16, -3, 3), 2, 6, INK);
  }
}
