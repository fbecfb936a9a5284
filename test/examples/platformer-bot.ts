// Plays Wick as a careful person would: it runs right, looks before it leaps, and waits for rafts.
import { clamp, findTagged } from 'calque';

export const heroOf = (game) => findTagged(game.stage, 'hero')[0];

const isThorny = (hero, x, y) => hero.world.map.tileLayer('Ground').tileAt(x, y - 4)?.type === 'thorns';

/** The nearest safe footing ahead that a jump reaches, as a function that gives its x, since a raft moves. */
function findLanding(hero, nearest) {
  const { physics } = hero.world;
  const feet = hero.y - 1;
  const isRiding = hero.body.ground.solid !== undefined;
  for (let dx = nearest; dx <= (isRiding ? 30 : 66); dx += 2) {
    const x = hero.x + dx;
    for (let y = feet - (dx > 60 || isRiding ? 20 : 48); y <= feet + 84; y += 4) {
      const floor = physics.obstacleAt({ x, y: y + 1 });
      if (!floor || physics.obstacleAt({ x, y: y - 4 }) || isThorny(hero, x, y)) continue;
      if (!floor.solid) return () => x + 8;
      if (floor.solid !== hero.body.ground.solid && dx < 24 && floor.solid.y >= feet && floor.solid.y < feet + 10)
        return () => floor.solid.x + 24;
    }
  }
}

/** Returns a function that chooses the input of the next step. */
export function makeBot({ game, input: { script }, progress }) {
  let landing = null;
  return () => {
    const hero = heroOf(game);
    if (progress.phase === 'title' && game.time > 0.5) script.tap('confirm');
    if (hero?.state !== 'playing') return script.hold('right', false);
    const { body, x, y, world } = hero;
    let direction = 1;
    let jump = body.vy < 0;
    if (body.onGround && body.vy >= 0) {
      landing = undefined;
      const isGap = !world.physics.obstacleAt({ x: x + 7, y: y + 2 });
      const isWall = world.physics.obstacleAt({ x: x + 18, y: y - 8 })?.tile?.type === 'solid';
      const enemy = findTagged(game.stage, 'enemy').find(
        ({ hitbox }) => hitbox.x > x && hitbox.x < x + 30 && Math.abs(hitbox.y - y + 16) < 26,
      );
      if (enemy && enemy.hitbox.y < y - 12) direction = 0;
      else if (enemy) [jump, landing] = [true, () => enemy.hitbox.x + 6];
      else if (isGap || isWall || isThorny(hero, x + 12, y)) {
        landing = findLanding(hero, isWall ? 18 : 12);
        const isStepDown = isGap && landing?.() < x + 24 && !body.ground.solid;
        if (landing) jump = !isStepDown;
        else if (isWall && !body.ground.solid) jump = body.onRightWall;
        else direction = 0;
      }
      if (jump && world.input.held('jump')) [jump, direction] = [false, 0];
    } else if (landing) {
      const gap = landing() - x - body.vx * 0.08;
      direction = Math.abs(gap) < 2 ? 0 : clamp(Math.round(gap), -1, 1);
    }
    script.hold('right', direction > 0);
    script.hold('left', direction < 0);
    script.hold('jump', jump);
  };
}

/** Plays until the winning screen shows, or `limit` steps have passed. */
export function playToWin(session, onStep = () => {}, limit = 6000) {
  const decide = makeBot(session);
  for (let step = 0; step < limit && session.progress.phase !== 'won'; step++) {
    decide();
    session.game.step();
    onStep(step);
  }
  session.game.step(60);
}
