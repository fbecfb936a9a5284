import { writeFileSync } from 'node:fs';
import { encodePng, loadReplay, measureText, playReplay, Random, Save, Sound } from 'calque';
import { beforeEach, expect, test } from 'vitest';
import { drawFiles } from '../../assets/racer/files.ts';
import { stillHolds } from '../../examples/racer/ghost.ts';
import { drive, kartAt, speedOf, TOP_SPEED } from '../../examples/racer/kart.ts';
import { COUNTDOWN, Race } from '../../examples/racer/race.ts';
import { textIn } from '../../examples/racer/text.ts';
import { beside, HEDGE, LAP, PADS } from '../../examples/racer/track.ts';
import { botControls, playRacer } from './racer-bot.ts';
import { expectReference, readPicture } from './reference.ts';

const PLAYTHROUGH = 'examples/racer/playthrough.json';
const STEP_OF_PICTURE = 600;
const isUpdating = process.env.CALQUE_UPDATE?.split(',').includes('racer');
const drawn = Object.entries(drawFiles());
if (isUpdating) for (const [name, picture] of drawn) writeFileSync(`assets/racer/${name}`, encodePng(picture));
// This loads the files, so it comes after the update.
const { createGame } = await import('../../examples/racer/game.ts');

beforeEach(() => Save.clearMemory());

const openSave = () => new Save('hazel-cup', { defaults: { ghost: null } });

/** A game at the green light. */
function start(language = 'en') {
  const { game, input, progress } = createGame({ language });
  input.script.click(100, 100);
  while (progress.race?.clock !== 0) game.step();
  const tap = (control, steps = 2) => {
    input.script.tap(control);
    game.step(steps);
  };
  return { game, input, progress, tap, race: progress.race };
}

function raceWith(level, options) {
  const race = new Race(level);
  while (!race.isOver) race.step(botControls(race, options));
  return race;
}

test('the files are what their code draws', () => {
  for (const [name, picture] of drawn)
    expect(Buffer.from(readPicture(`assets/racer/${name}`).bytes).equals(Buffer.from(picture.copyBytes())), name).toBe(
      true,
    );
});

test('the playthrough wins in under a minute, and faster rivals follow', async () => {
  if (isUpdating) {
    const recording = createGame();
    playRacer(recording);
    writeFileSync(PLAYTHROUGH, `${JSON.stringify({ ...recording.input.toReplay(), saves: {} })}\n`);
  }
  const replay = await loadReplay(PLAYTHROUGH);
  let made = null;
  const game = await playReplay(replay, () => {
    made = createGame();
    return made.game;
  });
  game.step(STEP_OF_PICTURE - 1);
  game.stage.render();
  game.step();
  expectReference(game.stage.render(), 'docs/images/racer.png');
  expectReference(game.stage.render({ full: true }), 'docs/images/racer.png');
  game.step(replay.steps - STEP_OF_PICTURE);
  const { race } = made.progress;
  expect([made.progress.phase, race.lapTimes.length]).toEqual(['won', 3]);
  expect(replay.steps).toBeLessThan(3600);
  game.step(60);
  made.input.script.tap('PadA');
  game.step(60);
  expect(made.progress.race.karts[1].power).toBeGreaterThan(race.karts[1].power);
  expect(made.progress.race.best.moves.length).toBe(Math.min(...race.lapTimes));
});

test('a driver who does nothing loses, and can start again', () => {
  const { game, progress, race, tap } = start();
  for (let second = 0; second < 70 && progress.phase === 'playing'; second++) game.step(60);
  expect([progress.phase, race.place]).toEqual(['lost', 6]);
  game.step(60);
  tap('Enter', 60);
  expect(progress.phase).toBe('playing');
  expect(progress.race.clock).toBeLessThan(0);
});

test('the ghost of a saved lap follows the very same path, bumps included', () => {
  const first = start();
  const path = [];
  while (first.race.lapTimes.length === 0) {
    const [steer] = botControls({ ...first.race, karts: [] }, { drifts: false });
    first.input.script.hold('right', steer > 0);
    first.input.script.hold('left', steer < 0);
    first.game.step();
    path.push([first.race.player.x, first.race.player.y]);
  }
  expect(openSave().data.ghost.moves.some(([, , , pushX]) => pushX !== 0)).toBe(true);
  const { game, race } = start();
  const ghostPath = path.map(() => {
    game.step();
    return [race.ghost.kart.x, race.ghost.kart.y];
  });
  expect(ghostPath).toEqual(path);
});

test('a saved lap that is damaged, or from another circuit, is left out', () => {
  const { best } = raceWith(0);
  expect(stillHolds(JSON.parse(JSON.stringify(best)))).toBe(true);
  const damaged = [
    7,
    {},
    { moves: [] },
    { ...best, moves: [null] },
    { ...best, moves: best.moves.slice(0, 300) },
    { ...best, start: { ...best.start, x: 1e308 } },
    { ...best, start: { ...best.start, y: 0 } },
  ];
  expect(damaged.map(stillHolds)).toEqual(damaged.map(() => false));
  openSave().write({ ghost: damaged[4] });
  expect(start().race.ghost).toBeUndefined();
});

test('clean driving wins the first race, and later ones need drifts', () => {
  expect([raceWith(0, { drifts: false }).place, raceWith(2).place]).toEqual([1, 1]);
  expect(raceWith(2, { drifts: false }).place).toBeGreaterThan(1);
});

test('grass slows a kart, and an arrow or a long drift speeds it up', () => {
  const speedAfter = (kart, steps, move = [0, 0, 0, 0, 0]) => {
    for (let step = 0; step < steps; step++) drive(kart, move);
    return speedOf(kart);
  };
  const flying = (mark, side) => ({ ...kartAt(mark, side), vx: TOP_SPEED });
  expect(speedAfter(flying(-30, 0), 50)).toBeCloseTo(TOP_SPEED, 0);
  expect(speedAfter(flying(-30, 85), 50)).toBeLessThan(0.55 * TOP_SPEED);
  expect(speedAfter(flying(PADS[0].mark - 2, PADS[0].side), 20)).toBeGreaterThan(1.25 * TOP_SPEED);
  expect(speedAfter({ ...flying(-30, 0), drift: 1, charge: 30 }, 15)).toBeGreaterThan(1.25 * TOP_SPEED);
  expect(speedAfter({ ...flying(-30, 0), drift: 1, charge: 29 }, 15)).toBeLessThan(1.01 * TOP_SPEED);
});

test('a kart that faces backwards is told so', () => {
  const race = new Race(0);
  expect(race.isWrongWay).toBe(false);
  race.player.heading += Math.PI;
  expect(race.isWrongWay).toBe(true);
});

test('going back and forth over the line gains no lap', () => {
  const race = new Race(0);
  let crossings = 0;
  for (let step = -COUNTDOWN, brake = 0; step < 1500; step++) {
    const before = race.player.mark;
    if (Math.abs(before) > 2) brake = Number(before > 0);
    race.step([0, brake, 0]);
    if (before < 0 && race.player.mark >= 0) crossings++;
  }
  expect(crossings).toBeGreaterThan(3);
  expect(race.lapTimes).toEqual([]);
});

test('however a kart is driven, it stays between the hedges, beside the mark that it claims', () => {
  const random = new Random('wild');
  for (let run = 0; run < 20; run++) {
    const kart = kartAt(random.integer(0, LAP), 0);
    for (let burst = 0; burst < 30; burst++) {
      const move = [random.integer(-1, 1), Number(random.chance(0.2)), random.integer(0, 1), 0, 0];
      for (let step = random.integer(5, 90); step > 0; step--) drive(kart, move);
      const { x, y } = beside(kart.mark, 0);
      expect(Math.hypot(kart.x - x, kart.y - y)).toBeLessThan(HEDGE);
    }
  }
});

test.each([
  ['en', 'ArrowLeft', 'Space', 'ArrowDown', 'p'],
  ['fr', 'PadLeft', 'PadA', 'PadB', 'PadStart'],
])('in %s, it is played with %s, %s, %s and %s, and is heard', (language, left, drift, brake, pause) => {
  Sound.played.length = 0;
  const { game, input, race, tap } = start(language);
  expect(Sound.played.filter(({ name }) => name === 'beep').map(({ pitch }) => pitch)).toEqual([1, 1, 1, 2]);
  expect(Sound.played.filter(({ music }) => music)).toHaveLength(2);
  expect(input.touchControls).toContain(textIn(language).drift);
  game.step(60);
  for (const control of [left, drift]) input.script.hold(control);
  game.step(10);
  expect(race.player.drift).toBe(-1);
  input.script.release();
  input.script.hold(brake);
  game.step(30);
  expect(speedOf(race.player)).toBeLessThan(70);
  tap(pause, 30);
  expect(race.clock).toBe(101);
  tap(pause, 30);
  expect(race.clock).toBeGreaterThan(120);
  for (const line of textIn(language).help) expect(measureText(line).width).toBeLessThan(game.width - 8);
});
