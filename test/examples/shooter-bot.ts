// Plays Ringfall by the arrow keys: it tries each direction against where everything will be, and takes the safest.
import { HEIGHT } from '../../examples/shooter/palette.ts';
import { Pickup } from '../../examples/shooter/pickup.ts';
import { SPEED } from '../../examples/shooter/ship.ts';

const MOVES = [0, -1, 1].flatMap((x) => [0, -1, 1].map((y) => [x, y]));
const FORESIGHT = [1, 2, 3, 4, 6, 8, 10, 13, 16, 20, 25].map((steps) => steps / 60);
const STEPS_PER_CHOICE = 4;

function cost({ ship, bullets, enemies, stage }, [across, down]) {
  const speed = across && down ? SPEED / Math.SQRT2 : SPEED;
  const at = (t) => ({ x: ship.x + across * speed * Math.min(t, 0.1), y: ship.y + down * speed * Math.min(t, 0.1) });
  const near = bullets.all.filter(({ x, y }) => Math.abs(x - ship.x) < 70 && Math.abs(y - ship.y) < 70);
  let danger = 0;
  for (const t of FORESIGHT) {
    const { x, y } = at(t);
    const fear = (other, room) => {
      if (Math.abs(other.x - x) < room && Math.abs(other.y - y) < room) danger += 100 / t;
    };
    for (const bullet of near) fear({ x: bullet.x + bullet.vx * t, y: bullet.y + bullet.vy * t }, 6);
    for (const enemy of enemies) fear(enemy.path(enemy.age + t), enemy.hitbox.height / 2 + 5);
  }
  const gift = stage.main.entities.find((entity) => entity instanceof Pickup)?.hitbox;
  const prey = [...enemies].find((enemy) => enemy.x > ship.x + 50);
  const goal = gift && gift.x < 220 ? gift : { x: 90, y: prey?.y ?? HEIGHT / 2 };
  const { x, y } = at(1);
  return danger + Math.abs(goal.x - x) / 3 + Math.abs(goal.y - y) + (across || down ? 3 : 0);
}

/** Plays from the title until the game ends, calling `watch` after each step. */
export function playShooter({ game, input, progress }, watch = () => {}) {
  const held = {};
  game.step(20);
  input.script.tap('confirm');
  for (let step = 0; step < 9000 && progress.phase !== 'won' && progress.phase !== 'lost'; step++) {
    if (progress.phase === 'playing' && step % STEPS_PER_CHOICE === 0) {
      const costs = MOVES.map((move) => cost(progress.battle, move));
      const [x, y] = MOVES[costs.indexOf(Math.min(...costs))];
      for (const [action, isHeld] of Object.entries({ left: x < 0, right: x > 0, up: y < 0, down: y > 0 })) {
        if (isHeld !== Boolean(held[action])) input.script.hold(action, isHeld);
        held[action] = isHeld;
      }
      if (Math.min(...costs) > 3000 && progress.battle.ship.safeFor <= 0) input.script.tap('bomb');
    }
    game.step();
    watch();
  }
  input.script.release();
  game.step(10);
}
