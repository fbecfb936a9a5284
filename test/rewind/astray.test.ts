import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Game, playReplay } from 'calque';
import { expect, test } from 'vitest';
import { doubtAfterEdit, explainAstray } from '../../src/rewind/astray/explain.ts';
import { Witness } from '../../src/rewind/astray/witness.ts';
import { gameLoader } from '../../src/rewind/load.ts';
import { answer } from '../../src/rewind/questions.ts';
import { Rewinder } from '../../src/rewind/rewinder.ts';

const SOURCE = readFileSync(import.meta.filename, 'utf8').split('\n');
const lineOf = (mark) => SOURCE.findIndex((line) => line.endsWith(`// ${mark}`)) + 1;
function findLine(stack) {
  const found = /(astray\.test\.ts|examples\/[\w/-]+\.ts)[^:]*:(\d+)/.exec(stack);
  return found ? { path: found[1], line: Number(found[2]) } : undefined;
}

/** A square, which `update` and `draw` may move. */
const square =
  ({ update, draw }) =>
  async () => {
    const game = new Game({ width: 300, height: 16 });
    game.stage.add({
      x: 0,
      update() {
        update?.(this, game.steps + 1);
      },
      draw(screen) {
        draw?.(this, game.steps);
        screen.fillRect(4, 4, 8, 8, Math.floor(this.x) % 0xffffff); // square
      },
    });
    return game;
  };

async function play(load, steps, between = () => {}) {
  const witness = new Witness(findLine);
  const game = await witness.watchLoading(load);
  for (let step = 0; step <= steps; step++) {
    witness.watch(game, () => {
      game.step(step - game.steps);
      witness.note(step, game.stage.render());
    });
    await between(step);
  }
  return { witness, game };
}

const pause = (ms) => new Promise((done) => setTimeout(done, ms));
const put = (it, x) => Object.assign(it, { x });
const CAUSES = {
  random: ['random', 17, (it, step) => step === 17 && put(it, Math.random() * 1e9)], // random
  'Date.now': ['clock', 9, (it, step) => step === 9 && put(it, Date.now())], // Date.now
  'new Date': ['clock', 30, (it, step) => step === 30 && put(it, new Date().setFullYear(2000))], // new Date
  performance: ['clock', 2, (it, step) => step === 2 && put(it, performance.now() * 1000)], // performance
  timer: ['timer', 21, (it, step) => step === 20 && setTimeout(() => it.x++)], // timer
  promise: ['outside', 13, async (it, step) => step === 12 && put(it, await 5)],
};

test.each(Object.entries(CAUSES))('%s is named, with its step and its line', async (name, [cause, step, update]) => {
  const load = square({ update });
  const { witness } = await play(load, 40, (at) => [20, 40].includes(at) && pause(3));
  const found = await explainAstray(load, witness, 40);
  expect([found.cause, found.step, found.place?.line ?? 0]).toEqual([cause, step, lineOf(name)]);
});

test('a change in draw is named, even in a game that logs the date', async () => {
  const load = square({ update: () => Date.now(), draw: (it, step) => step >= 23 && it.x++ });
  const found = await explainAstray(load, (await play(load, 40)).witness, 40);
  // The frame of step 23 is right in both runs. Its change shows in the next.
  expect([found.cause, found.step, found.place.line]).toEqual(['draw', 24, lineOf('square')]);
});

test('after an edit, chance is doubted, and a date that is only logged is not', async () => {
  const doubt = async (update, draw) => {
    const { witness, game } = await play(square({ update, draw }), 20);
    await pause(2);
    return (await doubtAfterEdit(square({ update, draw }), witness, 20, game.stage.render()))?.cause;
  };
  expect(await doubt(CAUSES.random[2])).toBe('random');
  expect(await doubt(CAUSES['Date.now'][2])).toBe('clock');
  expect(await doubt(undefined, (it) => it.x++)).toBe('draw');
  expect(await doubt(() => new Date().toISOString())).toBeUndefined();
});

test('a watched game gets real dates', () => {
  const date = new Witness(findLine).watch({ steps: 0 }, () => new (class extends Date {})(5));
  expect([date instanceof Date, date.getTime(), typeof Date()]).toEqual([true, 5, 'string']);
});

let copies = 0;
const gallery = readdirSync('examples/gallery').map((file) => [
  file,
  async () => (await import(`${resolve('examples/gallery', file)}?copy=${copies++ % 2}`)).default,
]);
const games = ['platformer', 'shooter', 'town', 'adventure', 'racer'].map((name) => [
  name,
  async () => {
    const { createGame } = await import(`../../examples/${name}/game.ts`);
    const replay = JSON.parse(readFileSync(`examples/${name}/playthrough.json`, 'utf8'));
    return playReplay(replay, async () => (await createGame()).game);
  },
]);

test.each([...gallery, ...games])('%s raises no alarm', async (_, load) => {
  const steps = games.some(([, each]) => each === load) ? 150 : 12;
  const { witness } = await play(load, steps);
  const twin = await load();
  twin.step(steps);
  expect(witness.suspects).toEqual([]);
  expect(witness.denies(steps, twin.stage.render())).toBe(false);
  // A paused game is drawn again and again.
  expect(witness.denies(steps, twin.stage.render())).toBe(false);
});

test('the controller shows no wrong picture, and says why', async () => {
  const errors = [];
  const load = gameLoader(square({ update: CAUSES.random[2] }));
  const rewinder = new Rewinder({ load, start: { saves: {} }, findLine, onError: (error) => errors.push(error) });
  await rewinder.loaded;
  for (let step = 0; step < 30; step++) {
    rewinder.advance(1);
    rewinder.picture();
  }
  const colorsAt = async (step) => {
    rewinder.command({ type: 'seek', step });
    await rewinder.gameHere();
    return new Set(new Uint32Array(rewinder.picture().copyBytes().buffer)).size;
  };
  expect([await colorsAt(16), rewinder.state.alarm]).toEqual([2, undefined]);
  expect([await colorsAt(25), rewinder.state.alarm]).toEqual([1, expect.any(Number)]);
  expect(await answer(rewinder, { type: 'astray' })).toMatchObject({ cause: 'random', step: 17 });
  expect(errors).toEqual([]);
});
