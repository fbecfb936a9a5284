import { readFileSync } from 'node:fs';
import * as calque from 'calque';
import { describe, expect, test } from 'vitest';
import { BLENDERS } from '../../src/pixels/blend-modes.ts';
import { colorOf, wordOf } from '../../src/pixels/word.ts';
import { noteOrigins } from '../../src/rewind/pixel/origins.ts';
import { MAX_HISTORY } from '../../src/rewind/pixel/report.ts';
import { tracePixel } from '../../src/rewind/pixel/trace-pixel.ts';
import { changeSomething, randomEntity, randomScene } from '../support/random-stages.ts';
import { samePixels } from '../support/twin.ts';

const { Game, Group, Random, Scenes, Stage, Surface, toRgba } = calque;
const CLEAR = colorOf(0);
const LEVEL = [0, 4, 9].map((x) => [x, 2]);
const finder = {
  library: calque,
  lineOf(frame) {
    const [, path, line] =
      /\/((?:test|examples)\/.+?):(\d+):\d+/.exec(frame.includes('node_modules') ? '' : frame) ?? [];
    return path ? { path, line: Number(line) } : undefined;
  },
};
const trace = (stage, x, y, upTo) => tracePixel(stage, { x, y, upTo }, finder);
const codeAt = ({ path, line }) => readFileSync(path, 'utf8').split('\n')[line - 1];
const box = (color, options) => ({ draw: (screen) => screen.fillRect(0, 0, 8, 8, color, options) });
const outline = ({ history }) => history.map(({ kind, name, depth }) => '>'.repeat(depth) + (name || kind));
const colorIn = ({ pixels, width, x, y }) => colorOf(new Uint32Array(pixels)[y * width + x]);

/** Traces a pixel, and checks the history against the frame that the real eraser makes. */
function checkedTrace(stage, x, y) {
  const report = trace(stage, x, y);
  const screen = stage.render();
  expect(Buffer.from(report.pixels).equals(Buffer.from(screen.copyBytes().buffer)), 'the last picture').toBe(true);
  const colors = [];
  for (const { depth, before, after } of report.history) {
    expect(before).toBe(colors[depth] ?? CLEAR);
    colors.length = depth;
    colors[depth] = after;
  }
  expect(colors[0] ?? CLEAR).toBe(screen.getPixel(x, y));
  return report;
}

/** Works out each colour again, from the one before and the paint. Opacity and haze round in another order. */
function expectPaintsToExplain({ history }) {
  for (const { before, hazed, blend, after } of history.filter((change) => change.hazed !== undefined)) {
    const [made, real] = [colorOf(BLENDERS[blend].combine(wordOf(hazed), wordOf(before))), after].map(toRgba);
    for (const channel of real.a > 100 ? 'rgba' : 'a') expect(Math.abs(made[channel] - real[channel])).toBeLessThan(4);
  }
}

function mixedStage(random) {
  const stage = new Stage(random.pick([37, 120]), random.pick([21, 70]));
  if (random.chance(0.7)) stage.background.surface.clear('teal');
  for (let count = 0; count < 10; count++) changeSomething(random, stage, false);
  for (let count = 0; count < 4; count++) {
    const layer = random.pick(stage.layers);
    const group = layer.add(new Group({ opacity: random.pick([1, 0.4]), rotation: random.pick([0, 0.2]), scale: 0.4 }));
    if (random.chance(0.5)) group.add({ draw: (screen) => screen.fillCircle(60, 30, 90, '#f808') });
    for (const home of [layer, group, group.add(new Group({ opacity: 0.7 }))]) home.add(randomEntity(random));
    if (random.chance(0.2)) layer.blend = random.pick(['normal', 'add', 'multiply']);
  }
  const advance = () => {
    while (random.chance(0.4)) changeSomething(random, stage, false);
    stage.update(1 / 60);
  };
  return { stage, advance };
}

describe('who drew this pixel', () => {
  test.each([mixedStage, randomScene])('ends in the real colour, and leaves the stage as it was: %o', (make) => {
    let lines = 0;
    for (let seed = 0; seed < 14; seed++) {
      const [traced, twin, random] = [make(new Random(seed)), make(new Random(seed)), new Random(seed)];
      const { stage } = traced;
      for (let frame = 0; frame < 4; frame++) {
        for (const each of [traced, twin]) each.advance();
        const [x, y] = [random.integer(0, stage.width - 1), random.integer(0, stage.height - 1)];
        // Every other frame is traced and never rendered.
        if (frame % 2 === 0) trace(stage, x, y, 2);
        else {
          const report = checkedTrace(stage, x, y);
          if (make === randomScene) expectPaintsToExplain(report);
          lines += report.history.length;
          expect(samePixels(stage.render(), twin.stage.render()), `seed ${seed}`).toBe(true);
        }
      }
    }
    expect(lines).toBeGreaterThan(50);
  });

  test.each(['platformer', 'shooter', 'town', 'adventure', 'racer'])('explains frames of the %s', async (name) => {
    const replay = await calque.loadReplay(`examples/${name}/playthrough.json`);
    const game = await calque.playReplay(replay, () => import(`../../examples/${name}/main.ts`));
    const random = new Random(name);
    for (const steps of [20, 200]) {
      game.step(steps);
      for (let count = 0; count < 2; count++) {
        const report = checkedTrace(game.stage, random.integer(0, game.width - 1), random.integer(0, game.height - 1));
        expectPaintsToExplain(report);
        expect(report.repeats).toBe(true);
      }
    }
  });

  test('lists a call that wrote the same colour, and not one that only came near', () => {
    const stage = new Stage(16, 16);
    stage.background.surface.clear('red');
    stage.add({ tags: ['coin', 'gold'], ...box('red') });
    stage.add({ draw: (screen) => screen.circle(4, 4, 3, 'blue') });
    stage.add({ draw: (screen) => screen.blit(new Surface(8, 8), 0, 0) });
    const report = checkedTrace(stage, 4, 4);
    expect(outline(report)).toEqual(['background', 'fillRect']);
    expect(report.history[1]).toMatchObject({ paint: 0xff0000, entities: [{ tags: 'coin, gold', place: 1 }] });
    expect(codeAt(report.history[1].source)).toContain('screen.fillRect(0, 0, 8, 8');
    expect(report.calls).toBe(4);
  });

  test('gives the colour before and after haze, for each blend, and the picture after each call', () => {
    const stage = new Stage(16, 16);
    stage.background.surface.clear('#468');
    const far = stage.addLayer({ depth: 0.6 });
    far.surface.clear('#00800080');
    for (const blend of ['normal', 'add', 'multiply', 'screen', 'erase', 'replace'])
      far.add(box('#c8640080', { blend }));
    const report = checkedTrace(stage, 2, 2);
    expectPaintsToExplain(report);
    expect(report.history).toHaveLength(8);
    const [, picture, call] = report.history;
    expect([picture.paint, call.paint]).toEqual([0x7f008000, 0x7fc86400]);
    expect(call.hazed).not.toBe(call.paint);
    for (const { number, after } of report.history) expect(colorIn(trace(stage, 2, 2, number))).toBe(after);
  });

  test('follows groups, blended layers, free functions, new methods and direct writes', () => {
    const stop = noteOrigins();
    const stage = new Stage(16, 16);
    const group = stage.add(new Group({ opacity: 0.5 }));
    const picture = new Surface(8, 8);
    picture.clear('gold');
    group.add(new calque.Sprite(picture));
    stage.addLayer({ blend: 'add', inFront: true }).add(box('#003'));
    stage.add({
      draw(screen) {
        screen.withOrigin(0, 0, () => calque.drawCurve(screen, LEVEL, 'blue'));
        const { words } = screen;
        words[34] = 0xff112233;
        screen.setPixel(9, 9, 'red');
        words[34] = 0xff445566;
        screen.laterCall();
      },
    });
    stop();
    Surface.prototype.laterCall = function () {
      calque.drawCurve(this, LEVEL, '#fff8');
    };
    const report = checkedTrace(stage, 2, 2);
    delete Surface.prototype.laterCall;
    expect(outline(report).join()).toMatch(
      /^background,blit,opacity,drawCurve.*,words,words,.*laterCall,>fillRect,sheet$/,
    );
    const sprite = report.history[1];
    expect(sprite.entities.map(({ name }) => name)).toEqual(['Group', 'Sprite']);
    expect([sprite.isSourceOfCall, codeAt(sprite.source)]).toEqual([false, expect.stringContaining('calque.Sprite')]);
    expect(codeAt(report.history.at(-1).source)).toContain('addLayer');
    expect(trace(stage.remove(stage.main.entities[1]) ?? stage, 2, 2, 2).isOnSheet).toBe(true);
  });

  test.each(['fade', 'wipe', 'iris', 'dissolve'])('follows scenes through a pause and a %s', (transition) => {
    const game = new Game({ width: 16, height: 16 });
    const scenes = new Scenes(game);
    const scene = (color) => (stage) => void stage.add(box(color));
    scenes.go(scene('red'));
    game.step();
    scenes.push(scene('#00f8'));
    game.step();
    expect(outline(checkedTrace(game.stage, 2, 2))).toEqual(['>background', '>fillRect', 'sheet', 'fillRect']);
    scenes.go((stage) => void calque.fadeIn(stage), { transition, duration: 0.2 });
    const roles = new Set();
    while (scenes.changing) {
      game.step();
      for (const { layer } of checkedTrace(game.stage, 2, 2).history) roles.add(layer.role);
    }
    expect([...roles]).toEqual(expect.arrayContaining(['transition', 'frozen', 'foreground']));
  });

  test('keeps the history of 5,000 entities short', () => {
    const stage = new Stage(16, 16);
    for (let count = 0; count < 5000; count++) stage.add(box(count));
    const { history, calls } = checkedTrace(stage, 2, 2);
    expect(history.length).toBeLessThanOrEqual(MAX_HISTORY);
    expect([calls, history.reduce((sum, { count = 1 }) => sum + count, 0)]).toEqual([5001, 5001]);
  });

  test('leaves nothing wrapped, even after an error, and notices a frame that does not repeat', () => {
    const before = Object.getOwnPropertyDescriptors(Surface.prototype);
    const stage = new Stage(16, 16);
    let count = 0;
    stage.add({ draw: (screen) => screen.clear(count++) });
    expect(trace(stage, 0, 0).repeats).toBe(false);
    const broken = stage.add(box('no colour'));
    expect(() => trace(stage, 0, 0)).toThrow(/fillRect/);
    expect(Object.getOwnPropertyDescriptors(Surface.prototype)).toEqual(before);
    stage.remove(broken);
    expect(stage.render().getPixel(9, 9)).toBe(count - 1);
  });
});
