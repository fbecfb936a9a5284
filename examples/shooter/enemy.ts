import { overlaps, type Point, type Surface, sequence, type Task } from 'calque';
import type { Look } from './art.ts';
import type { Battle } from './battle.ts';
import { isOnScreen } from './bullets.ts';
import { type Gift, Pickup } from './pickup.ts';

/** Where an enemy is, some seconds after it set out. */
export type Path = (seconds: number) => Point;

/** Events written as a generator, for `sequence`: `yield 0.5` waits for half a second. */
export type Script = Generator<number, void>;

export interface Kind {
  looks: Look[];
  health: number;
  points: number;
  attack?: (enemy: Enemy, battle: Battle) => Script;
  /** What happens in place of an explosion. */
  shatter?: (enemy: Enemy, battle: Battle) => void;
}

export class Enemy {
  readonly battle: Battle;
  readonly path: Path;
  readonly gift: Gift | undefined;
  kind: Kind;
  x: number;
  y: number;
  health: number;
  age = 0;
  #attack: Task | undefined;
  #lastHit = -1;

  constructor(battle: Battle, kind: Kind, path: Path, gift?: Gift) {
    this.battle = battle;
    this.kind = kind;
    this.path = path;
    this.gift = gift;
    this.health = kind.health * battle.toughness;
    ({ x: this.x, y: this.y } = path(0));
    this.startAttack();
  }

  protected startAttack(): void {
    const { battle, kind } = this;
    const script = kind.attack?.(this, battle);
    // Nothing fires from out of sight, or from behind the player's back.
    const isReady = () => !battle.isOver && isOnScreen(this) && this.mayFire();
    this.#attack?.cancel();
    if (!script) return;
    this.#attack = sequence(battle.stage, function* () {
      yield isReady;
      for (const seconds of script) {
        yield seconds;
        yield isReady;
      }
    });
  }

  get look(): Look {
    const { looks } = this.kind;
    return looks[Math.floor(this.age * 10) % looks.length];
  }

  /** Its very pixels: a ship can slip between two spikes. */
  get hitbox() {
    const { picture, mask } = this.look;
    const { width, height } = picture;
    return { x: Math.round(this.x - width / 2), y: Math.round(this.y - height / 2), width, height, mask };
  }

  update(dt: number): void {
    const { ship } = this.battle;
    this.age += dt;
    Object.assign(this, this.path(this.age));
    if (overlaps(this, ship)) ship.hurt();
    if (this.age > 3 && !isOnScreen(this, 70)) this.leave();
  }

  protected mayFire(): boolean {
    return this.x > this.battle.ship.x + 40;
  }

  damage(amount: number): void {
    if (this.health <= 0) return;
    this.health -= amount;
    // Under steady fire it glints now and then, rather than staying white.
    if (this.age - this.#lastHit > 0.4) this.#lastHit = this.age;
    if (this.health <= 0) this.destroy();
  }

  protected destroy(): void {
    const { battle, kind } = this;
    const size = this.look.picture.height / 2;
    this.leave();
    battle.reward(this, kind.points);
    if (kind.shatter) kind.shatter(this, battle);
    else battle.effects.explode(this, size);
    (size > 15 ? battle.sounds.blast : battle.sounds.pop).play({ volume: 0.4 });
    if (this.gift) battle.stage.add(new Pickup(battle, this, this.gift));
  }

  protected leave(): void {
    this.#attack?.cancel();
    this.battle.enemies.delete(this);
    this.battle.stage.remove(this);
  }

  draw(screen: Surface): void {
    const { x, y } = this.hitbox;
    screen.blit(this.look.picture, x, y);
    if (this.age - this.#lastHit < 0.06) screen.blit(this.look.picture, x, y, { blend: 'add', opacity: 0.4 });
  }
}
