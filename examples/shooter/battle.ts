import { after, everyStep, type Input, orderBy, overlaps, type Point, type Stage } from 'calque';
import type { Warden } from './boss.ts';
import { Bullets } from './bullets.ts';
import { Effects } from './effects.ts';
import { Enemy, type Kind, type Path } from './enemy.ts';
import { drawBanner } from './hud.ts';
import { GOLD } from './palette.ts';
import type { Gift } from './pickup.ts';
import { Ship } from './ship.ts';
import { Shots } from './shots.ts';
import type { Sounds } from './sounds.ts';
import type { Text } from './text.ts';

export type Outcome = 'won' | 'lost';

/** What every scene shares. */
export interface Kit {
  input: Input;
  sounds: Sounds;
  text: Text;
}

/** One orbit of the planet: everything in flight, and the score. */
export class Battle {
  readonly stage: Stage;
  readonly input: Input;
  readonly sounds: Sounds;
  readonly text: Text;
  readonly effects: Effects;
  readonly bullets = new Bullets();
  readonly shots = new Shots(this);
  readonly ship = new Ship(this);
  readonly enemies = new Set<Enemy>();
  /** 1 at first. Each victory opens a harder one. */
  readonly orbit: number;
  boss: Warden | undefined;
  score = 0;
  /** Enemies destroyed since the ship was last hit. */
  chain = 0;
  time = 0;
  isOver = false;
  readonly #onEnd: (outcome: Outcome) => void;

  constructor(stage: Stage, kit: Kit, orbit: number, onEnd: (outcome: Outcome) => void) {
    this.stage = stage;
    this.input = kit.input;
    this.sounds = kit.sounds;
    this.text = kit.text;
    this.orbit = orbit;
    this.#onEnd = onEnd;
    this.effects = new Effects(stage);
    this.bullets.pace = 0.8 + 0.2 * orbit;
    stage.main.order = orderBy('z');
    for (const entity of [this.ship, this.shots, this.bullets]) stage.add(entity);
    everyStep(stage, (dt) => {
      this.time += dt;
      this.#checkBullets();
    });
  }

  /** Multiplies the health of every enemy. */
  get toughness(): number {
    return 0.6 + 0.4 * this.orbit;
  }

  get multiplier(): number {
    return Math.min(1 + Math.floor(this.chain / 10), 8);
  }

  add<T extends Enemy>(enemy: T): T {
    this.enemies.add(enemy);
    return this.stage.add(enemy);
  }

  spawn(kind: Kind, path: Path, gift?: Gift): Enemy {
    return this.add(new Enemy(this, kind, path, gift));
  }

  reward(at: Point, points: number): void {
    if (this.isOver) return;
    this.score += points * this.multiplier;
    if (points >= 150) this.effects.say(at, `${points * this.multiplier}`, GOLD);
    this.chain++;
  }

  announce(words: string, color: number): void {
    this.effects.show(2.2, (screen, t) => drawBanner(screen, words, color, t), this.stage.foreground);
  }

  /** Turns every bullet into harmless frost. */
  clearBullets(): void {
    for (const { x, y } of this.bullets.all) this.effects.frost.burst(x, y, 1, { speed: [5, 25], size: 3 });
    this.bullets.all = [];
  }

  /** Stops the fighting, and lets the explosions finish before telling the game. */
  end(outcome: Outcome): void {
    if (this.isOver) return;
    this.isOver = true;
    if (outcome === 'won') this.score += 2000 * this.ship.shields + 1000 * this.ship.bombs;
    after(this.stage, outcome === 'won' ? 3 : 1.5, () => this.#onEnd(outcome));
  }

  #checkBullets(): void {
    const { ship } = this;
    if (ship.safeFor > 0 || this.isOver) return;
    const wings = { x: ship.x, y: ship.y, radius: 11 };
    for (const bullet of this.bullets.all) {
      if (!overlaps(bullet, wings)) continue;
      if (overlaps(bullet, ship)) ship.hurt();
      else if (!bullet.grazed) {
        bullet.grazed = true;
        this.score += 10 * this.multiplier;
        this.effects.sparks.burst(bullet.x, bullet.y, 3, { life: 0.25 });
        this.sounds.graze.play({ volume: 0.2 });
      }
    }
  }
}
