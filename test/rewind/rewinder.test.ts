import { crc32 } from 'node:zlib';
import { Game, Input, loadReplay, Random, Save, Sound } from 'calque';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { memory } from '../../src/game/save/store.ts';
import { MAX_PICTURE_BYTES, MAX_RUN_EVENTS } from '../../src/rewind/limits.ts';
import { gameLoader } from '../../src/rewind/load.ts';
import { packPicture, unpackPicture } from '../../src/rewind/packing.ts';
import { StepPictures } from '../../src/rewind/pictures.ts';
import { Rewinder } from '../../src/rewind/rewinder.ts';
import { RunLog } from '../../src/rewind/run-log.ts';

beforeEach(() => Save.clearMemory());

async function settled(rewinder) {
  while (rewinder.state.progress !== undefined) await new Promise((resolve) => setTimeout(resolve));
  return rewinder;
}

function open(make, start = { saves: Object.fromEntries(memory) }, onError = (error) => expect.unreachable(error)) {
  return settled(new Rewinder({ load: gameLoader(make), start, onError }));
}

function order(rewinder, ...commands) {
  for (const command of commands) rewinder.command(command);
  return settled(rewinder);
}

const hash = (rewinder) => crc32(rewinder.picture().copyBytes());
const shownX = (rewinder) => rewinder.picture().copyBytes().indexOf(255) / 4;

/** A red dot that walks while Right is held, and notes its presses. */
function walker(speed = 1, extra = (_game, _input) => {}) {
  return () => {
    const game = new Game({ width: 200, height: 1 });
    const input = new Input(game);
    game.stage.background.surface.clear(0xff000000);
    const dot = game.stage.add({ x: 0, presses: 0, draw: (screen) => screen.fillRect(dot.x, 0, 1, 1, 0xff0000) });
    game.onStep(() => {
      if (input.held('right')) dot.x += speed;
      if (input.pressed('right')) dot.presses++;
    });
    extra(game, input);
    return Object.assign(game, { dot });
  };
}

/** Ten steps at rest, and then twenty with Right held. */
async function walked(make = walker()) {
  const rewinder = await open(make);
  rewinder.advance(10);
  rewinder.send(['down', 'ArrowRight']);
  rewinder.advance(20);
  return rewinder;
}

test.each(['platformer', 'shooter', 'town', 'adventure', 'racer'])(
  '%s: going back and playing the same input gives the same bytes',
  async (name) => {
    const { createGame } = await import(`../../examples/${name}/game.ts`);
    const { events } = await loadReplay(`examples/${name}/playthrough.json`);
    const random = new Random(name);
    const END = 420;
    const samples = [0, ...Array.from({ length: 3 }, () => random.integer(1, END - 1))];
    const sendAll = (isDue) => {
      for (const [step, ...event] of events) if (isDue(step)) rewinder.send(event);
    };
    const playFrom = (from) => {
      const hashes = new Map();
      for (let step = from; step <= END; step++) {
        if (step % 60 === 0 || samples.includes(step)) hashes.set(step, hash(rewinder));
        if (step === END) break;
        sendAll((due) => due === step);
        rewinder.advance(1);
      }
      return hashes;
    };
    const rewinder = await open(() => createGame().game);
    const straight = playFrom(0);
    const { run } = rewinder.bookmark();
    expect(new Set(straight.values()).size).toBeGreaterThan(6);
    for (const step of samples) {
      // The player's hands go back to where they were.
      rewinder.command({ type: 'seek', step });
      rewinder.send(['reset']);
      sendAll((due) => due < step);
      await order(rewinder, { type: 'play' });
      expect(rewinder.state).toMatchObject({ step, steps: step, isLive: true });
      expect([...playFrom(step)]).toEqual([...straight].filter(([at]) => at >= step));
      expect(rewinder.bookmark().run).toEqual(run);
    }
    await order(rewinder, { type: 'seek', step: 180 });
    // Steps that were drawn on the way back show at once.
    for (const step of [180, 60, 120, 0]) {
      rewinder.command({ type: 'seek', step });
      expect(hash(rewinder)).toBe(straight.get(step));
    }
  },
);

test('an edit is in force at the same step, and one with an error keeps the run', async () => {
  const bookmark = (await walked()).bookmark();
  const errors = [];
  const atLoad = walker(1, () => JSON.parse('{'));
  const onTheWay = walker(1, (game) => game.onStep(() => game.steps === 15 && JSON.parse('{')));
  for (const broken of [atLoad, onTheWay]) {
    expect((await open(broken, bookmark, (error) => errors.push(error))).bookmark()).toEqual(bookmark);
  }
  expect(errors).toHaveLength(2);
  const edited = await open(walker(3), bookmark);
  expect([shownX(edited), edited.state]).toMatchObject([60, { step: 30, isLive: true }]);
});

test('on taking over, only the keys that the player still holds stay down, with no new press', async () => {
  const rewinder = await walked();
  (await order(rewinder, { type: 'seek', step: 15 }, { type: 'play' })).advance(2);
  expect(rewinder.game.dot).toMatchObject({ x: 7, presses: 1 });
  await order(rewinder, { type: 'seek', step: 12 });
  rewinder.send(['up', 'ArrowRight']);
  (await order(rewinder, { type: 'play' })).advance(5);
  expect(rewinder.game.dot.x).toBe(2);
  expect(rewinder.bookmark().run.events).toEqual([
    [10, 'down', 'ArrowRight'],
    [12, 'up', 'ArrowRight'],
  ]);
});

test('a game with no Input keeps its step and its seed, even if it steps as it loads', async () => {
  let seed = 0;
  const make = () => {
    const game = new Game({ width: 200, height: 1, seed: ++seed });
    game.onStep(() => game.stage.background.surface.fillRect(200 * game.random.next(), 0, 1, 1, 'red'));
    game.step(3);
    return game;
  };
  const first = await open(make);
  first.advance(40);
  const second = await open(make, first.bookmark());
  expect([second.state.step, hash(second)]).toEqual([43, hash(first)]);
  expect((await order(second, { type: 'seek', step: 0 })).state.step).toBe(3);
});

test('unseen steps are unheard and save nothing; then the music plays, and saves are real', async () => {
  const make = walker(1, (game) => {
    const save = new Save('laps', { defaults: { laps: 0 } });
    Sound.tune('C4', { name: 'title' }).playMusic();
    const wind = Sound.effect('hit').play({ loop: true });
    game.onStep(() => {
      if (game.steps === 5) Sound.tune('E4', { name: 'level' }).playMusic();
      if (game.steps === 6) wind.stop();
      if (game.steps % 10 !== 9) return;
      save.write({ laps: save.data.laps + 1 });
      Sound.effect('coin').play();
    });
  });
  const laps = () => JSON.parse(memory.get('laps')).data.laps;
  const bookmark = (await walked(make)).bookmark();
  expect(laps()).toBe(3);
  memory.delete('laps');
  const heard = [];
  onTestFinished(Sound.onRequest((request) => heard.push(request.sound?.name ?? request.type)));
  const edited = await open(make, bookmark);
  expect([heard, memory.has('laps')]).toEqual([['stop', 'level'], false]);
  edited.advance(10);
  expect([heard.at(-1), laps()]).toEqual(['coin', 4]);
});

test('a stretch loops with its input and with no more loading, and goes on looping after an edit', async () => {
  const rewinder = await order(await walked(), { type: 'loop', stretch: { from: 12, to: 14 } });
  const laps = (looping) =>
    Array.from({ length: 6 }, () => {
      const x = shownX(looping);
      looping.advance(1);
      return x;
    });
  expect(laps(rewinder)).toEqual([2, 3, 4, 2, 3, 4]);
  const edited = await open(walker(10), rewinder.bookmark());
  expect(laps(edited)).toEqual([20, 30, 40, 20, 30, 40]);
  expect(edited.state).toMatchObject({ steps: 30, isLive: false });
});

test('a long run is caught up in slices, and Cancel stays where it has got to, with the run whole', async () => {
  const run = { ...(await walked()).bookmark().run, steps: 10_000_000 };
  const rewinder = new Rewinder({
    load: gameLoader(walker()),
    start: { run, step: run.steps },
    onError: expect.unreachable,
  });
  await rewinder.loaded;
  expect(rewinder.picture()).toBeUndefined();
  const reached = Math.round(rewinder.state.progress * run.steps);
  expect(reached).toBeGreaterThan(0);
  await order(rewinder, { type: 'cancel' });
  expect(rewinder.state).toMatchObject({ step: reached, steps: run.steps, isLive: false });
});

test('pictures come back whole, and they and the run stay within their caps', () => {
  const random = new Random(1);
  const noise = (length, colors) => Uint32Array.from({ length }, () => random.integer(1, colors) * 0x01234567);
  for (const colors of [1, 3, 500]) {
    const [words, back] = [noise(3000, colors), new Uint32Array(3000).fill(7)];
    unpackPicture(packPicture(words, 50), back, 50);
    expect(Buffer.from(back.buffer).equals(Buffer.from(words.buffer))).toBe(true);
  }
  const screen = new Game({ width: 500, height: 400 }).stage.background.surface;
  screen.setBytes(new Uint8Array(noise(200_000, 1e6).buffer));
  const pictures = new StepPictures();
  for (let step = 0; step < 60; step++) pictures.keep(step, screen);
  expect(pictures.bytes).toBeLessThanOrEqual(MAX_PICTURE_BYTES);
  expect([pictures.nearest(0, 0), pictures.nearest(59, 0)]).toEqual([undefined, 59]);

  const log = new RunLog({ saves: {} });
  for (let step = 0; step < MAX_RUN_EVENTS + 5; step++) log.add(step, [['wheel', 1]]);
  log.growTo(MAX_RUN_EVENTS + 5);
  expect([log.steps, log.toReplay().events.length]).toEqual([MAX_RUN_EVENTS, MAX_RUN_EVENTS]);
});
