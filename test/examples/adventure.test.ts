import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { findTagged, loadReplay, measureText, playReplay, Sound } from 'calque';
import { expect, test } from 'vitest';
import { drawFiles } from '../../assets/adventure/files.ts';
import { RAMPS } from '../../assets/adventure/palette.ts';
import { asepriteOf } from '../support/aseprite-of.ts';
import { expectReference } from './reference.ts';

const [ASSETS, CODE] = ['assets/adventure', 'examples/adventure'];
const PLAYTHROUGH = `${CODE}/playthrough.json`;
const STEP_OF_PICTURE = 1052;
const isUpdating = process.env.CALQUE_UPDATE?.split(',').includes('adventure');
const drawn = Object.entries(drawFiles()).map(([name, art]) => [
  name,
  Buffer.from(name.endsWith('.aseprite') ? asepriteOf(art, RAMPS.flat()) : art),
]);
if (isUpdating) for (const [name, content] of drawn) writeFileSync(`${ASSETS}/${name}`, content);
// These load the files, so they come after the update.
const { createGame } = await import('../../examples/adventure/game.ts');
const { maps } = await import('../../examples/adventure/files.ts');
const { textsFor } = await import('../../examples/adventure/texts.ts');
const { heroOf, isTalking, playerOf, playToWin } = await import('./adventure-bot.ts');

/** A game that has just entered a room. */
function begin(room, start, hasSword = true) {
  const quest = createGame();
  Object.assign(quest.progress, { name: 'Ada', hasSword });
  quest.enter(room, start);
  quest.game.step(30);
  return { ...quest, ...playerOf(quest), script: quest.input.script };
}

test('the files are those that their scripts draw, and the code has under 500 lines', () => {
  const files = readdirSync(ASSETS).filter((name) => !name.endsWith('.ts'));
  expect(files.sort()).toEqual(drawn.map(([name]) => name).sort());
  for (const [name, content] of drawn) expect(readFileSync(`${ASSETS}/${name}`).equals(content), name).toBe(true);
  const sources = readdirSync(CODE).filter((name) => name.endsWith('.ts'));
  expect(sources.flatMap((name) => readFileSync(`${CODE}/${name}`, 'utf8').split('\n')).length).toBeLessThan(500);
});

test('each door leads to a place of its room where the hero can stand', () => {
  const doors = Object.values(maps).flatMap(({ objects }) => objects.filter(({ type }) => type === 'door'));
  expect(doors).toHaveLength(6);
  for (const { room, start } of doors.map(({ properties }) => properties)) {
    const [hero, { x, y }] = [heroOf(begin(room, start).game), maps[room].object(start)];
    expect([hero.x, hero.y], `${room}, ${start}`).toEqual([x, y - 2]);
  }
});

test.each(['en', 'fr'])('the headings fit the screen in %s, even with the widest name', (language) => {
  const { title, end } = textsFor(language);
  expect(measureText(title.name, { scale: 3 }).width).toBeLessThan(314);
  expect(measureText(title.help).width).toBeLessThan(314);
  expect(measureText(end.won('W'.repeat(12)), { scale: 2 }).width).toBeLessThan(314);
});

test('a player with only the keys wins, and can then start again', () => {
  const quest = createGame();
  playToWin(quest);
  expect(quest.progress).toMatchObject({ phase: 'won', name: 'Zoé' });
  if (isUpdating) writeFileSync(PLAYTHROUGH, `${JSON.stringify(quest.input.toReplay())}\n`);
  quest.input.script.tap('confirm');
  quest.game.step(60);
  expect(quest.progress).toEqual({ phase: 'title', name: '', hearts: 5, hasSword: false, isGateOpen: false });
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
    game.step(STEP_OF_PICTURE);
    if (language === 'en') expectReference(game.stage.render(), 'docs/images/adventure.png');
    game.step(replay.steps - STEP_OF_PICTURE);
  }
  expect(ends[0].phase).toBe('won');
  expect(ends[1]).toEqual(ends[0]);
});

test('a gamepad alone gives a name, and taps alone take the usual one', () => {
  const nameAfter = (...moves) => {
    const { game, input, progress } = createGame();
    for (const move of moves) {
      if (typeof move === 'string') input.script.tap(move);
      else input.script.click(...move);
      game.step(3);
    }
    game.step(30);
    return [progress.phase, progress.name];
  };
  const spelling = ['PadA', 'PadA', 'PadA', 'PadRight', 'PadA'];
  expect(nameAfter(...spelling, 'PadUp', 'PadLeft', 'PadLeft', 'PadA')).toEqual(['playing', 'AB']);
  expect(nameAfter('PadA', 'PadDown', 'PadA')).toEqual(['playing', 'Robin']);
  expect(nameAfter([20, 20], [160, 98])).toEqual(['playing', 'Robin']);
});

test('the old man zooms in, keeps his sword after a no, and asks again', () => {
  const { game, script, progress, until, read, walk, wait } = begin('village', 'start', false);
  until(() => isTalking(game));
  expect(game.stage.camera.zoom).toBeCloseTo(2);
  read();
  wait(40);
  expect(game.stage.camera.zoom).toBe(1);
  walk(12.6, 8.8);
  wait(170);
  script.tap('down');
  read(2);
  expect([progress.hasSword, isTalking(game)]).toEqual([false, false]);
  walk(11, 10);
  walk(12.6, 8.8);
  read();
  expect(progress.hasSword).toBe(true);
});

test('without a sword, bushes bar the bridge', () => {
  const { game, script, wait } = begin('wood', 'from village', false);
  script.hold('right');
  wait(240);
  expect(heroOf(game).x).toBe(13 * 16 - 5);
});

test('the last heart loses the game, and trying again starts the room with every heart', () => {
  const { game, script, progress, until, read, wait } = begin('lair', 'from cave');
  Sound.played.length = 0;
  read();
  until(() => progress.phase === 'lost');
  const heard = Sound.played.map(({ name }) => name).filter((name) => name !== 'blip');
  expect(heard).toEqual([...Array(5).fill('hurt'), 'lose']);
  wait(60);
  script.tap('confirm');
  wait(40);
  expect([progress.phase, progress.hearts, findTagged(game.stage, 'target')[0].health]).toEqual(['playing', 5, 12]);
});

test('the gate stops the hero until both stones are on their plates', () => {
  const { game, script, progress, walk, wait } = begin('wood', 'from cave');
  const hero = heroOf(game);
  script.hold('up');
  wait(60);
  script.release();
  expect(heroOf(game)).toBe(hero);
  for (const cell of [
    [21, 7],
    [17.6, 7],
    [17.6, 8],
    [19, 8],
    [19, 9.2],
    [20, 9.2],
    [20, 7.1],
  ])
    walk(...cell);
  wait(60);
  expect(findTagged(game.stage, 'plate').map(({ clip }) => clip)).toEqual(['plate lit', 'plate']);
  expect(progress.isGateOpen).toBe(false);
});

test.each(['p', 'Escape', 'PadStart'])('%s pauses and resumes', (control) => {
  const { game, script } = begin('cave', 'from wood');
  const isPlayingAfterTap = () => {
    script.tap(control);
    game.step(3);
    return heroOf(game) !== undefined;
  };
  expect([isPlayingAfterTap(), isPlayingAfterTap()]).toEqual([false, true]);
});
