import { hypot, overlaps, type Point, type Surface, sin, withAlpha } from 'calque';
import type { Battle } from './battle.ts';
import { CYAN, INK, MINT, WHITE } from './palette.ts';
import { MAX_BOMBS, MAX_POWER, MAX_SHIELDS } from './ship.ts';

export type Gift = 'power' | 'bombs' | 'shields';

/** The sign of a gift, nine pixels across. The dashboard uses the same ones. */
export function drawIcon(screen: Surface, gift: Gift, x: number, y: number, color: number): void {
  screen.withOrigin(x, y, () => {
    if (gift === 'shields')
      screen.fillPolygon(
        [
          [-3, -3],
          [4, -3],
          [4, 2],
          [0.5, 5],
          [-3, 2],
        ],
        color,
      );
    if (gift === 'bombs') screen.spokes(0, 0, 4, 8, color);
    if (gift === 'bombs') screen.fillCircle(0, 0, 2, color);
    if (gift === 'power')
      for (const tip of [-1, 0, 3, 4])
        screen.polyline(
          [
            [tip - 3, -3],
            [tip, 0],
            [tip - 3, 3],
          ],
          color,
        );
  });
}

export const GIFT_COLORS = { power: CYAN, bombs: WHITE, shields: MINT };

export class Pickup {
  readonly z = 2;
  readonly battle: Battle;
  readonly gift: Gift;
  readonly hitbox;

  constructor(battle: Battle, { x, y }: Point, gift: Gift) {
    this.battle = battle;
    this.gift = gift;
    this.hitbox = { x, y, radius: 14 };
  }

  update(dt: number): void {
    const { battle, hitbox, gift } = this;
    const { ship } = battle;
    const [dx, dy] = [ship.x - hitbox.x, ship.y - hitbox.y];
    const distance = Math.max(hypot(dx, dy), 1);
    const pull = distance < 70 ? 170 / distance : 0;
    hitbox.x += (dx * pull - 45) * dt;
    hitbox.y += dy * pull * dt;
    if (hitbox.x < -20) battle.stage.remove(this);
    if (battle.isOver || !overlaps(this, ship)) return;
    battle.stage.remove(this);
    const isFull = ship[gift] === { power: MAX_POWER, bombs: MAX_BOMBS, shields: MAX_SHIELDS }[gift];
    if (isFull) battle.score += 1000;
    else ship[gift]++;
    battle.effects.say(ship, isFull ? '+1000' : battle.text[gift], GIFT_COLORS[gift]);
    battle.effects.shockWave(ship, 32, GIFT_COLORS[gift]);
    battle.sounds.gift.play({ volume: 0.5 });
  }

  draw(screen: Surface): void {
    const { x, y } = this.hitbox;
    const color = GIFT_COLORS[this.gift];
    screen.fillCircle(x, y, 11 + 2 * sin(this.battle.time * 7), withAlpha(color, 60));
    screen.fillRect(x - 7, y - 7, 15, 15, INK, { radius: 4 });
    screen.rect(x - 7, y - 7, 15, 15, color, { radius: 4 });
    drawIcon(screen, this.gift, x, y, color);
  }
}
