import { writeFileSync } from 'node:fs';
import { hypot, loadReplay, playReplay, Save, Sound } from 'calque';
import { beforeEach, expect, test } from 'vitest';
import { createGame } from '../../examples/shooter/game.ts';
import { BOMB_BUTTON, PAUSE_BUTTON } from '../../examples/shooter/hud.ts';
import { dart, urchin } from '../../examples/shooter/kinds.ts';
import { Pickup } from '../../examples/shooter/pickup.ts';
import { expectReference } from './reference.ts';
import { playShooter } from './shooter-bot.ts';

const PLAYTHROUGH = 'examples/shooter/playthrough.json';
const STEP_OF_PICTURE = 4960;

beforeEach(() => Save.clearMemory());

/** A game in its first moments of play, with no enemy yet and no protection. */
function launch() {
  const { game, input, progress } = createGame();
  input.script.tap('confirm');
  game.step(30);
  const { battle } = progress;
  battle.ship.safeFor = 0;
  const tap = (control, steps = 2) => {
    input.script.tap(control);
    game.step(steps);
  };
  const dropBullet = (dx, dy) => {
    const from = { x: battle.ship.x + dx, y: battle.ship.y + dy, radius: 0 };
    battle.bullets.fan(from, 1, 0, { angle: 0, speed: 0, style: 'pink' });
    game.step();
  };
  return { game, script: input.script, progress, battle, ship: battle.ship, tap, dropBullet };
}

test('the playthrough wins, through hundreds of bullets that can all be dodged', async () => {
  if (process.env.CALQUE_UPDATE?.split(',').includes('shooter')) {
    const recording = createGame();
    playShooter(recording);
    writeFileSync(PLAYTHROUGH, `${JSON.stringify(recording.input.toReplay())}\n`);
  }
  const replay = await loadReplay(PLAYTHROUGH);
  let progress = null;
  const game = await playReplay(replay, () => {
    const made = createGame();
    progress = made.progress;
    return made.game;
  });
  const crowds = [0, 0, 0];
  let [fastest, fewestShields, fewestBombs] = [0, Infinity, Infinity];
  for (let step = 1; step <= replay.steps; step++) {
    game.step();
    if (step === STEP_OF_PICTURE) expectReference(game.stage.render(), 'docs/images/shooter.png');
    if (!progress.battle) continue;
    const { bullets, boss, ship } = progress.battle;
    if (boss) crowds[boss.phase] = Math.max(crowds[boss.phase], bullets.all.length);
    if (step % 10 === 0) fastest = Math.max(fastest, ...bullets.all.map(({ vx, vy }) => hypot(vx, vy)));
    [fewestShields, fewestBombs] = [Math.min(fewestShields, ship.shields), Math.min(fewestBombs, ship.bombs)];
  }
  expect(progress.phase).toBe('won');
  expect(Math.min(...crowds)).toBeGreaterThan(120);
  expect(Math.max(...crowds)).toBeGreaterThan(300);
  // The ship flies at 132 pixels a second, so it outruns them all.
  expect(fastest).toBeLessThan(80);
  expect([fewestShields, fewestBombs]).toEqual([5, 3]);
});

test('a pilot who does nothing loses, keeps the record, and can start again', () => {
  const { game, progress, battle, tap } = launch();
  for (let second = 0; second < 100 && progress.phase === 'playing'; second++) game.step(60);
  expect([progress.phase, battle.ship.shields]).toEqual(['lost', 0]);
  expect(battle.score).toBeGreaterThan(0);
  expect(new Save('ringfall', { defaults: { best: 0 } }).data.best).toBe(battle.score);
  tap('PadA', 30);
  expect(progress).toMatchObject({ phase: 'playing', battle: { score: 0, ship: { shields: 5, bombs: 3 } } });
  progress.battle.end('lost');
  game.step(100);
  expect(new Save('ringfall', { defaults: { best: 0 } }).data.best).toBe(battle.score);
});

test('a victory opens a harder orbit, with the same score and guns', () => {
  const { game, progress, battle, ship, tap } = launch();
  ship.power = 2;
  battle.end('won');
  game.step(190);
  tap('confirm', 30);
  expect(progress.battle).toMatchObject({ orbit: 2, score: battle.score, ship: { power: 2 } });
  expect(progress.battle.bullets.pace).toBeGreaterThan(battle.bullets.pace);
});

test('a bullet on a wing scores, one on the light hurts, and then the ship is safe for a while', () => {
  const { game, battle, ship, dropBullet } = launch();
  dropBullet(0, 5);
  game.step(5);
  expect([ship.shields, battle.score]).toEqual([5, 10]);
  dropBullet(0, 0);
  expect([ship.shields, battle.bullets.all.length]).toEqual([4, 0]);
  dropBullet(0, 0);
  game.step(140);
  expect(ship.shields).toBe(4);
  game.step(20);
  expect(ship.shields).toBe(3);
});

test('an enemy hurts by its pixels, not by its box', () => {
  const { game, battle, ship } = launch();
  let offset = 14;
  battle.spawn(urchin, () => ({ x: ship.x - offset, y: ship.y - offset }));
  game.step(20);
  expect(ship.shields).toBe(5);
  offset = 5;
  game.step();
  expect(ship.shields).toBe(4);
});

test.each([
  ['Space', (script) => script.tap('Space')],
  ['a gamepad', (script) => script.tap('PadA')],
  ['its button', (script) => script.click(BOMB_BUTTON.x, BOMB_BUTTON.y)],
  ['a second finger', (script) => script.point(200, 100, true, 1)],
])('a bomb dropped by %s clears the sky', (_, drop) => {
  const { game, script, battle, ship, dropBullet } = launch();
  dropBullet(50, 50);
  battle.spawn(dart, () => ({ x: 200, y: 30 }));
  drop(script);
  game.step(2);
  expect([ship.bombs, battle.bullets.all.length, battle.enemies.size]).toEqual([2, 0, 0]);
});

test('with no bomb left, nothing happens', () => {
  const { battle, ship, tap, dropBullet } = launch();
  ship.bombs = 0;
  dropBullet(50, 50);
  tap('bomb');
  expect([ship.bombs, battle.bullets.all.length]).toEqual([0, 1]);
});

test('the ship copies a drag without jumping to the finger, and stays on the screen', () => {
  const { game, script, ship } = launch();
  const { x, y } = ship;
  const dragTo = (toX, toY) => {
    script.point(toX, toY, true);
    game.step();
    return [ship.x, ship.y];
  };
  expect(dragTo(200, 150)).toEqual([x, y]);
  expect(dragTo(230, 110)).toEqual([x + 30, y - 40]);
  expect(dragTo(-900, 900)).toEqual([12, 206]);
});

test('a gift is drawn to the ship, and is worth points when there is no room for it', () => {
  const { game, battle, ship } = launch();
  for (const gift of ['power', 'shields'])
    battle.stage.add(new Pickup(battle, { x: ship.x + 40, y: ship.y + 30 }, gift));
  game.step(30);
  expect([ship.power, ship.shields, battle.score]).toEqual([1, 5, 1000]);
});

test('the pause stops the battle, and has a mute', () => {
  const { game, script, battle, tap } = launch();
  script.click(PAUSE_BUTTON.x, PAUSE_BUTTON.y);
  game.step(2);
  const { time } = battle;
  tap('down');
  tap('confirm');
  expect([Sound.muted, battle.time]).toEqual([true, time]);
  tap('confirm');
  tap('Escape', 11);
  expect([Sound.muted, battle.time]).toEqual([false, expect.closeTo(time + 10 / 60)]);
});
