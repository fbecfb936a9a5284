import { type Circle, SpatialIndex, type Surface } from 'calque';
import type { Battle } from './battle.ts';
import { isOnScreen } from './bullets.ts';
import type { Enemy } from './enemy.ts';
import { CYAN, WHITE } from './palette.ts';

/** All the player's shots, as one entity. */
export class Shots {
  readonly z = 1;
  readonly battle: Battle;
  all: (Circle & { vx: number; vy: number })[] = [];
  readonly #targets = new SpatialIndex<Enemy>([]);

  constructor(battle: Battle) {
    this.battle = battle;
  }

  update(dt: number): void {
    // The index finds the few enemies near a shot, and their masks settle whether it hit.
    this.#targets.rebuild([...this.battle.enemies]);
    this.all = this.all.filter((shot) => {
      shot.x += shot.vx * dt;
      shot.y += shot.vy * dt;
      const [enemy] = this.#targets.query(shot);
      if (!enemy) return isOnScreen(shot);
      enemy.damage(1);
      this.battle.effects.frost.burst(shot.x, shot.y, 2, { angle: [2, 4.3], speed: [40, 110], life: 0.2 });
      return false;
    });
  }

  draw(screen: Surface): void {
    for (const { x, y } of this.all) {
      screen.fillRect(x - 7, y - 1, 8, 3, '#2a8fff90');
      screen.horizontalLine(x - 11, x, y, CYAN);
      screen.horizontalLine(x - 1, x + 1, y, WHITE);
    }
  }
}
