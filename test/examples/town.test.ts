import { readFileSync, writeFileSync } from 'node:fs';
import { loadReplay, measureText, playReplay, Save, Sound, Surface } from 'calque';
import { afterEach, expect, test, vi } from 'vitest';
import { GOAL, type Kind, LAST_DAY, STEPS_PER_DAY, TOOLS } from '../../examples/town/catalog.ts';
import { createGame } from '../../examples/town/game.ts';
import { hintFor } from '../../examples/town/hud.ts';
import { distance, middleOf } from '../../examples/town/land.ts';
import { SPEED_BUTTON } from '../../examples/town/layout.ts';
import { postcardTown } from '../../examples/town/postcard.ts';
import { Town } from '../../examples/town/town.ts';
import { Crowd, routeBetween } from '../../examples/town/walkers.ts';
import { wordsIn } from '../../examples/town/words.ts';
import { playTown } from './town-bot.ts';

const PLAYTHROUGH = 'examples/town/playthrough.json';
const piece = (kind: Kind, column: number, row: number) => ({ kind, column, row });
const listOf = (town: Town) => [...town.pieces].map(({ kind, column, row }) => `${kind} ${column} ${row}`).sort();

function begin() {
  const made = createGame();
  const tap = (...actions: string[]) => {
    for (const action of actions) {
      made.input.script.tap(action);
      made.game.step(2);
    }
  };
  tap('confirm');
  made.game.step(45);
  return { ...made, tap, town: made.progress.town };
}

afterEach(() => {
  Save.clearMemory();
  vi.restoreAllMocks();
});

test('the playthrough wins, in French too, and play goes on afterwards', async () => {
  if (process.env.CALQUE_UPDATE?.split(',').includes('town')) {
    const made = createGame();
    playTown(made);
    writeFileSync(PLAYTHROUGH, `${JSON.stringify(made.input.toReplay())}\n`);
  }
  const replay = await loadReplay(readFileSync(PLAYTHROUGH));
  let made!: ReturnType<typeof createGame>;
  await playReplay(replay, () => {
    made = createGame({ language: 'fr' });
    return made.game;
  });
  const { game, input, progress } = made;
  game.step(replay.steps);
  expect([progress.phase, progress.town.people]).toEqual(['won', GOAL]);
  expect(Sound.played.map(({ name }) => name)).toContain('win');
  progress.town.steps = 2 * LAST_DAY * STEPS_PER_DAY;
  input.script.tap('confirm');
  game.step(10);
  expect(progress.phase).toBe('playing');
});

test('winter ends the game, and the next town starts afresh', () => {
  const { game, progress, tap, town } = begin();
  tap('confirm');
  town.steps = LAST_DAY * STEPS_PER_DAY - 5;
  game.step(10);
  expect(progress.phase).toBe('lost');
  tap('confirm');
  game.step(45);
  expect([progress.phase, progress.town.day, listOf(progress.town)]).toEqual(['playing', 1, listOf(Town.founded())]);
});

test.each([
  ['water', piece('cottage', 4, 13)],
  ['water', piece('road', 19, 9)],
  ['tree', piece('farm', 14, 6)],
  ['taken', piece('market', 10, 9)],
  ['slope', piece('farm', 9, 3)],
  ['inland', piece('fishery', 13, 9)],
  ['coins', piece('manor', 12, 8)],
])('a refusal says "%s", and costs nothing', (reason, plan) => {
  const town = Town.founded();
  town.coins = 100;
  expect(town.build(plan)).toBe(reason);
  expect([town.coins, listOf(town)]).toEqual([100, listOf(Town.founded())]);
});

test('the hints lead from an empty island to a growing town', () => {
  const town = Town.founded();
  const after = (plan) => {
    expect(town.build(plan)).toBeUndefined();
    return hintFor(town);
  };
  expect(hintFor(town)).toBe('start');
  expect(after(piece('cottage', 14, 10))).toBe('link');
  expect(after(piece('road', 13, 10))).toBe('food');
  expect(after(piece('farm', 10, 11))).toBe('growing');
  for (let step = 0; step < 300; step++) town.step();
  expect([town.people, hintFor(town)]).toEqual([4, 'beds']);
  town.build(piece('mill', 12, 11));
  expect(town.supply.food).toBe(26);
  const { coins } = town;
  expect([town.remove({ column: 11, row: 12 }), town.remove({ column: 9, row: 8 })]).toEqual([undefined, 'fixed']);
  expect([town.coins, town.supply.food]).toEqual([coins + 20, 0]);
});

test('every hint fits on the screen in both languages', () => {
  for (const hint of ['en', 'fr'].flatMap((language) => Object.values(wordsIn(language).hints))) {
    expect(measureText(hint).width + 10, hint).toBeLessThan(SPEED_BUTTON.x);
  }
});

test('walkers take the shortest road, earn coins, and never stay on a road that is gone', () => {
  const town = postcardTown();
  expect(hintFor(town)).not.toBe('link');
  const route = routeBetween(town, piece('cottage', 12, 6), piece('fishery', 5, 12)).slice(1, -1);
  expect(route).toHaveLength(distance({ column: 11, row: 6 }, { column: 6, row: 12 }) + 1);
  const crowd = new Crowd(town);
  const { coins } = town;
  let strays = 0;
  for (let step = 0; step < 1500; step++) {
    if (step === 700) town.remove({ column: 7, row: 10 });
    crowd.step();
    for (const { route, isoBox } of crowd.walkers) {
      const cell = { column: Math.floor(isoBox.column + 0.1), row: Math.floor(isoBox.row + 0.1) };
      if (route.length > 0 && !town.isRoad(cell)) strays++;
    }
  }
  expect(strays).toBe(0);
  expect(town.coins).toBeGreaterThan(coins + 30);
});

test('the town hall hides a walker behind it, and not one in front', () => {
  const { game } = begin();
  const magenta = new Surface(1, 1);
  magenta.clear('magenta');
  const { x, y } = middleOf({ column: 9, row: 8 }, 2);
  const isoBox = { column: 0, row: 0, columns: 0.2, rows: 0.2, z: 4, height: 30 };
  game.stage.add({ isoBox, draw: (screen) => screen.setPixel(x, y - 10, 'magenta') });
  const showsFrom = (column: number, row: number) => {
    Object.assign(isoBox, { column, row });
    return (
      game.stage.render().getPixel(x - game.stage.camera.x, y - 10 - game.stage.camera.y) === magenta.getPixel(0, 0)
    );
  };
  expect([showsFrom(8.6, 7.6), showsFrom(11.2, 10.2)]).toEqual([false, true]);
});

test('a fast drag leaves a road with no gap', () => {
  const { game, input, tap, town } = begin();
  tap('Digit2');
  for (const [column, row, isHeld] of [
    [12, 10, true],
    [16, 8, true],
    [16, 8, false],
  ] as const) {
    const { x, y } = middleOf({ column, row });
    input.script.point(x - game.stage.camera.x, y - game.stage.camera.y, isHeld);
    game.step(1);
  }
  expect(town.doorsOf(piece('cottage', 17, 8))).toEqual([{ column: 16, row: 8 }]);
  expect(town.coins).toBe(160 - 6 * 2);
});

test('a gamepad chooses a tool, moves the cursor and builds', () => {
  const { tap, town } = begin();
  tap('PadR1', 'PadRight', 'PadUp', 'PadA');
  expect(town.at({ column: 14, row: 9 })).toEqual(piece('farm', 13, 8));
  tap(...Array(TOOLS.indexOf('farm') + 1).fill('PadL1'), 'PadA');
  expect(town.at({ column: 14, row: 9 })).toBeUndefined();
});

test('with a still camera, the ground is neither painted nor erased', () => {
  const { game, input, tap } = begin();
  tap('confirm', 'Digit4', 'down', 'down', 'confirm');
  game.step(300);
  game.stage.render();
  // Only painting the ground blits onto a surface larger than the screen.
  const blit = vi.spyOn(Surface.prototype, 'blit');
  const groundDraws = () => blit.mock.contexts.filter((target) => (target as Surface).width > game.width).length;
  const meadow = middleOf({ column: 7, row: 11 });
  const [x, y] = [meadow.x - game.stage.camera.x, meadow.y - game.stage.camera.y];
  for (let frame = 0; frame < 30; frame++) {
    game.step(1);
    game.stage.render();
    const { erased } = game.stage;
    expect(erased.some((box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)).toBe(
      false,
    );
    expect(erased.reduce((area, box) => area + box.width * box.height, 0)).toBeLessThan(0.8 * game.width * game.height);
  }
  expect(groundDraws()).toBe(0);
  const erasedFrame = Buffer.from(game.stage.render().copyBytes());
  expect(Buffer.from(game.stage.render({ full: true }).copyBytes()).equals(erasedFrame)).toBe(true);
  tap('Digit2');
  input.script.click(x, y);
  game.step(10);
  expect(groundDraws()).toBe(1);
});

test('the town is there next time, until the player agrees to replace it', () => {
  const first = begin();
  first.tap('confirm');
  const { game, progress, tap, town } = begin();
  expect([listOf(town), town.coins]).toEqual([listOf(first.town), 140]);
  tap('pause', 'down', 'down', 'down', 'confirm');
  expect(progress.town).toBe(town);
  tap('down', 'confirm');
  game.step(45);
  expect(listOf(begin().town)).toEqual(listOf(Town.founded()));
});

test('what makes sense in a damaged save is kept', () => {
  const pieces = [
    null,
    7,
    ['castle', 1, 1],
    ['constructor', 8, 8],
    ['farm', 99, 3],
    ['road', 1.5, 'x'],
    ['cottage', 12, 9],
    ['farm', 12, 9],
  ];
  const data = { founded: true, coins: -5, people: 1e9, steps: 0.5, won: false, pieces };
  new Save('town', { defaults: data }).write();
  const { game, progress, town } = begin();
  game.stage.render();
  expect([progress.phase, town.coins, town.people, town.day]).toEqual(['playing', 160, 0, 1]);
  expect(listOf(town)).toEqual([...listOf(new Town()), 'cottage 12 9'].sort());
});
