import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { findTagged, loadReplay, measureText, playReplay, Save, Sound } from 'calque';
import { beforeEach, describe, expect, test } from 'vitest';
import { drawFiles } from '../../assets/platformer/files.ts';
import { heroOf, playToWin } from './platformer-bot.ts';
import { readPicture } from './reference.ts';

const ASSETS = 'assets/platformer';
const PLAYTHROUGH = 'examples/platformer/playthrough.json';
const isUpdating = process.env.CALQUE_UPDATE?.split(',').includes('platformer');
const drawn = Object.entries(drawFiles());
if (isUpdating) for (const [name, content] of drawn) writeFileSync(`${ASSETS}/${name}`, content);
// These load the files, so they come after the update.
const { createGame } = await import('../../examples/platformer/game.ts');
const { heroSheet, maps } = await import('../../examples/platformer/files.ts');
const { textsFor } = await import('../../examples/platformer/texts.ts');
const { MAKERS } = await import('../../examples/platformer/things.ts');

beforeEach(() => Save.clearMemory());

/** A game in its first level, with the hero standing at the start. */
function begin() {
  const { game, input, progress } = createGame();
  input.script.tap('confirm');
  game.step(60);
  const hero = heroOf(game);
  const until = (isDone) => {
    let steps = 0;
    for (; !isDone(); steps++) {
      if (steps > 600) expect.fail(`never true: ${isDone}`);
      game.step();
    }
    return steps;
  };
  /** Puts the hero's feet at a place, in tiles from the bottom left. */
  const put = (column, height) => {
    Object.assign(hero.body, { x: column * 16 - 5, y: (18 - height) * 16 - 16, vx: 0, vy: 0 });
    game.step();
  };
  return { game, script: input.script, progress, hero, body: hero.body, until, put };
}

test('the files are those that their scripts draw', () => {
  const files = readdirSync(ASSETS).filter((name) => !name.endsWith('.ts'));
  expect(files.sort()).toEqual(drawn.map(([name]) => name).sort());
  for (const [name, content] of drawn) {
    expect(readFileSync(`${ASSETS}/${name}`).equals(Buffer.from(content)), name).toBe(true);
  }
  expect(readPicture('docs/images/platformer.png').width).toBe(320);
  for (const clip of ['idle', 'run', 'jump', 'fall', 'hurt']) expect(heroSheet.frame(`${clip} 1`).width).toBe(28);
});

test('every object of the maps is known, and every text is translated and fits', () => {
  for (const language of ['en', 'fr']) {
    const texts = textsFor(language);
    for (const { objects, properties } of maps) {
      expect(texts).toHaveProperty(properties.name);
      for (const { type, properties } of objects) {
        if (type !== 'start') expect(MAKERS).toHaveProperty(type);
        if (type === 'sign') expect(texts).toHaveProperty(properties.text);
      }
    }
    for (const text of Object.values(texts)) expect(measureText(text).width, text).toBeLessThan(300);
    expect(measureText(texts.won, { scale: 2 }).width).toBeLessThan(316);
  }
});

test('the levels are fair: a bot that only looks ahead wins without losing a heart', () => {
  const session = createGame();
  let fewest = Infinity;
  playToWin(session, () => (fewest = Math.min(fewest, session.progress.hearts)));
  expect([session.progress.phase, fewest]).toEqual(['won', 4]);
  expect(new Save('calque-wick', { defaults: { best: 0 } }).data.best).toBe(session.progress.fireflies);
  if (isUpdating) writeFileSync(PLAYTHROUGH, `${JSON.stringify({ ...session.input.toReplay(), saves: {} })}\n`);

  session.input.script.release();
  session.input.script.tap('confirm');
  session.game.step(60);
  expect(session.progress).toMatchObject({ phase: 'playing', level: 0, fireflies: 0, hearts: 4 });
});

test('the playthrough wins, and the same way in French', async () => {
  const replay = await loadReplay(PLAYTHROUGH);
  const ends = [];
  for (const language of ['en', 'fr']) {
    const game = await playReplay(replay, () => {
      const { game, progress } = createGame({ language });
      ends.push(progress);
      return game;
    });
    game.step(replay.steps);
  }
  expect(ends[0].phase).toBe('won');
  expect(ends[1]).toEqual(ends[0]);
});

describe('the jump', () => {
  test('goes higher the longer it is held, from under two tiles to over three', () => {
    const [tap, short, full] = [1, 8, 60].map((steps) => {
      const { game, script, body } = begin();
      const floor = body.y;
      let top = floor;
      for (let step = 0; step < 60; step++) {
        script.hold('jump', step < steps);
        game.step();
        top = Math.min(top, body.y);
      }
      return floor - top;
    });
    expect(tap).toBeGreaterThan(16);
    expect(tap).toBeLessThan(32);
    expect(short).toBeGreaterThan(tap + 8);
    expect(full).toBeGreaterThan(Math.max(48, short + 8));
    expect(full).toBeLessThan(64);
  });

  test.each([
    [0, true],
    [4, true],
    [7, false],
  ])('%i steps after a ledge, works: %s', (late, works) => {
    const { game, script, body, until, put } = begin();
    put(25, 6);
    script.hold('right');
    until(() => !body.onGround);
    game.step(late);
    script.hold('jump');
    game.step();
    expect(body.vy < 0).toBe(works);
  });

  test.each([
    [1, true],
    [6, true],
    [10, false],
  ])('pressed %i steps before landing, works: %s', (early, works) => {
    const { game, script, body, until, put } = begin();
    const drop = () => {
      put(4, 8);
      game.step(10);
    };
    drop();
    const fall = until(() => body.onGround);
    drop();
    game.step(fall - early);
    script.hold('jump');
    game.step(early + 2);
    expect(body.vy < 0).toBe(works);
  });

  test('cannot be repeated in the air', () => {
    const { game, script, body } = begin();
    script.tap('jump');
    game.step(2);
    const speed = body.vy;
    script.tap('jump');
    game.step();
    expect(body.vy).toBeGreaterThan(speed);
  });

  test('passes up through a plank, and down again with Down held', () => {
    const { game, script, hero, put } = begin();
    put(62, 3);
    script.hold('jump');
    game.step(60);
    expect(hero.body.ground.oneWay).toBe(true);
    script.release('jump');
    game.step();
    script.hold('down');
    script.tap('jump');
    game.step(40);
    expect(hero.body.y).toBe(14 * 16);
  });
});

test('a beetle hurts from the side, once, and is beaten from above', () => {
  const { game, progress, hero, body, until, put } = begin();
  const [{ hitbox }] = findTagged(game.stage, 'enemy');
  const onBeetle = (height) => put((hitbox.x + 6) / 16, height);
  onBeetle(4);
  game.step(2);
  expect([progress.hearts, hero.clip]).toEqual([3, 'hurt']);
  onBeetle(4);
  game.step(30);
  expect(progress.hearts).toBe(3);
  onBeetle(6);
  until(() => body.vy < 0);
  expect([progress.hearts, findTagged(game.stage, 'enemy').length]).toEqual([3, 2]);
});

test('thorns hurt, a lantern heals, and a fall leads back to it', () => {
  const { game, progress, hero, until, put } = begin();
  put(47, 3);
  expect(progress.hearts).toBe(3);
  put(43.5, 3);
  game.step();
  expect(progress.hearts).toBe(4);
  put(53.5, 3);
  until(() => hero.state === 'sunk');
  until(() => hero.state === 'playing');
  expect([progress.hearts, hero.x]).toEqual([3, 43.5 * 16]);
});

test('the last heart loses the game, and trying again restores the level', () => {
  const { game, script, progress, hero, until, put } = begin();
  Sound.played.length = 0;
  put(8.5, 3);
  game.step();
  expect(progress.fireflies).toBe(1);
  for (let fall = 0; fall < 4; fall++) {
    until(() => hero.state === 'playing');
    put(53.5, 1);
  }
  until(() => progress.phase === 'lost');
  expect(Sound.played.map(({ name }) => name)).toEqual(expect.arrayContaining(['coin', 'hurt', 'lose']));
  script.tap('confirm');
  game.step(60);
  expect(progress).toMatchObject({ phase: 'playing', hearts: 4, fireflies: 0 });
});

test.each(['p', 'Escape', 'PadStart'])('%s pauses and resumes', (control) => {
  const { game, script, progress } = begin();
  const clockRuns = () => {
    script.tap(control);
    game.step(2);
    const { seconds } = progress;
    game.step(5);
    return progress.seconds > seconds;
  };
  expect([clockRuns(), clockRuns()]).toEqual([false, true]);
});
