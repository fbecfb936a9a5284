import { readFileSync } from 'node:fs';
import { Game, Input, loadReplay, playReplay, Random, Save } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { createSketch } from '../support/games/sketch.ts';

const FIXTURE = 'test/game/fixtures/replay-version-1.json';
const pixels = (game) => Buffer.from(game.stage.render().copyBytes());
const fileOf = (data) => new TextEncoder().encode(JSON.stringify(data));

async function replayed(replay) {
  let sketch: ReturnType<typeof createSketch>;
  await playReplay(replay, () => {
    sketch = createSketch(999);
    return sketch.game;
  });
  return sketch;
}

function playAtRandom({ game, input: { script } }, seed, steps) {
  const random = new Random(seed);
  const moves = [
    () => script.hold(['left', 'right', 'up', 'down'][random.integer(0, 3)], random.integer(0, 1) === 1),
    () => script.tap('jump'),
    () =>
      script.point(random.integer(-20, 180), random.integer(-20, 99), random.integer(0, 1) === 1, random.integer(0, 2)),
    () => script.scroll(random.integer(-1, 1) / 2),
    () => script.type('é'),
    () => script.release(),
  ];
  for (let step = 0; step < steps; step++) {
    for (let count = random.integer(0, 3); count > 0; count--) moves[random.integer(0, 5)]();
    game.step();
  }
}

describe('a replay', () => {
  it('gives the same bytes from the same seed and saves, ignores the player, and touches no real save', async () => {
    for (const seed of [1, 2, 3]) {
      const first = createSketch(seed);
      playAtRandom(first, seed, 200);
      const replay = await loadReplay(fileOf(first.input.toReplay()));
      const second = await replayed(replay);
      playAtRandom(second, 'someone else', replay.steps);
      expect(pixels(second.game).equals(pixels(first.game))).toBe(true);
      expect(second.input.toReplay()).toEqual(replay);
      expect(createSketch().save.data).toEqual(first.save.data);
    }
  });

  it('covers a save that is opened during the run', async () => {
    const make = () => {
      const game = new Game({ width: 8, height: 8 });
      new Input(game);
      game.onStep(() => {
        if (game.steps < 2) return;
        const save = new Save('late', { defaults: { count: 0 } });
        game.stage.camera.x = save.data.count;
        save.write({ count: save.data.count + 1 });
      });
      return game;
    };
    make().step(5);
    const game = make();
    game.step(5);
    const again = await playReplay(game[hidden.input].toReplay(), make);
    again.step(5);
    expect([game.stage.camera.x, again.stage.camera.x]).toEqual([5, 5]);
    expect(new Save('late', { defaults: { count: 0 } }).data.count).toBe(6);
  });

  it('of version 1 still plays, then hands over to the player', async () => {
    const { game, input, pen, save } = await replayed(await loadReplay(FIXTURE));
    game.step(40);
    expect([pen, save.data.jumps]).toEqual([{ x: 100, y: 40, size: 4, text: 'é' }, 5]);
    expect(input.replaying).toBe(false);
    input.script.hold('left');
    game.step(3);
    expect(pen).toMatchObject({ x: 97, y: 40 });
  });

  it('loads with a byte-order mark, and in UTF-16', async () => {
    const text = `\ufeff${readFileSync(FIXTURE, 'utf8')}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      expect(await loadReplay(bytes)).toEqual(await loadReplay(FIXTURE));
    }
  });

  it('says when it is damaged or too new', async () => {
    const good = await loadReplay(FIXTURE);
    const faults = [
      [{ version: 2, events: 'other' }, 'version 2, from a later Calque'],
      [{ format: undefined }, 'not a replay'],
      [{ steps: undefined }, 'damaged: its "steps" is missing'],
      [{ steps: 1e12 }, 'damaged: its "steps" must be'],
      [{ steps: 3 }, 'comes after the last of its 3 steps'],
      [{ seed: null }, 'damaged: its "seed"'],
      [{ saves: { a: 1 } }, "damaged: its save 'a'"],
      [{ events: [[0, 'pointer', 0, 'x', 0, 0]] }, 'damaged: event 1 is not a step followed by a known input'],
      [{ events: good.events.toReversed() }, 'out of order'],
    ];
    for (const [change, message] of faults) {
      await expect(loadReplay(fileOf({ ...good, ...change }))).rejects.toThrow(message);
      await expect(replayed({ ...good, ...change })).rejects.toThrow(message);
    }
    await expect(loadReplay(fileOf(good).subarray(0, 90))).rejects.toThrow('damaged: its JSON is cut off');
  });

  it('refuses a game that was already made, and leaves later games alone', async () => {
    const replay = await loadReplay(FIXTURE);
    const { game } = createSketch();
    await expect(playReplay(replay, async () => ({ default: game }))).rejects.toThrow('A module runs only once');
    await expect(playReplay(replay, () => new Game({ width: 1, height: 1 }))).rejects.toThrow('has no Input');
    await expect(playReplay(replay, () => Promise.reject(new Error('no')))).rejects.toThrow('no');
    expect(createSketch().input.replaying).toBe(false);
  });

  it('waits its turn while another game loads', async () => {
    const replay = await loadReplay(FIXTURE);
    const make = () => new Promise((resolve) => setImmediate(resolve)).then(() => createSketch().game);
    const games = await Promise.all(['a', 'b'].map((seed) => playReplay({ ...replay, seed }, make)));
    expect(games.map((game) => game[hidden.input].toReplay().seed)).toEqual(['a', 'b']);
  });
});

describe('a recording', () => {
  it('keeps only changes, and one move a step', () => {
    const { game, input } = createSketch();
    for (let x = 0; x < 50; x++) input.script.point(x, 5);
    for (let step = 0; step < 50; step++) {
      input.script.hold('right');
      input.script.hold('left', false);
      game.step();
    }
    expect(input.toReplay().events).toEqual([
      [0, 'pointer', 0, 49, 5, 0],
      [0, 'down', 'ArrowRight'],
    ]);
  });

  it('stops at its limit, and holds the run up to there', () => {
    const game = new Game({ width: 1, height: 1 });
    const input = new Input(game);
    for (let step = 0; step < 3000; step++) {
      input.script.type(String(step).padEnd(1000));
      game.step();
    }
    const { steps, events } = input.toReplay();
    expect(steps).toBeGreaterThan(1000);
    expect(steps).toBeLessThan(2100);
    expect(events.length).toBe(steps);
  });
});
