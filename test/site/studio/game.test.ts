import { Game, Input, Sound } from 'calque';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { arena } from '../../../src/pixels/memory.ts';
import { nearestPath } from '../../../src/site/studio/game/endings.ts';
import { Player } from '../../../src/site/studio/game/player.ts';
import { readReport } from '../../../src/site/studio/game/protocol.ts';
import { placeOf } from '../../../src/site/studio/game/worker/faults.ts';
import { inspect } from '../../../src/site/studio/game/worker/inspect.ts';
import { keepCallers } from '../../../src/site/studio/game/worker/keep-callers.ts';
import { loadModule } from '../../../src/site/studio/game/worker/load.ts';

const rewind = { step: 0, steps: 0, isLive: true };
const shown = vi.hoisted(() => ({}));
vi.mock('calque/browser', () => ({ run: (game) => Object.assign(shown, { game, pause() {}, resume() {} }) }));
vi.mock('../../../src/site/studio/game/sandbox.ts', () => ({
  Sandbox: class {
    run(_start, listener) {
      shown.onFrame = listener.onFrame;
    }
    send() {}
    destroy() {}
  },
}));
afterEach(() => vi.unstubAllGlobals());

test('no run of a project keeps a screen in the arena for ever', () => {
  vi.stubGlobal('document', {});
  const player = new Player({}, { onChange() {}, onFrame() {} });
  const pixels = new Uint8Array(4 * 6).fill(255);
  const play = () => {
    player.start(new Map());
    shown.onFrame({ width: 3, height: 2, pixels: pixels.buffer, sounds: [], rewind });
    expect([...shown.game.stage.render().copyBytes()]).toEqual([...pixels]);
  };
  play();
  const keep = vi.spyOn(arena, 'keepForEver');
  play();
  expect(keep).not.toHaveBeenCalled();
});

test("an error has its file and line in each engine's stack", () => {
  let address = '';
  vi.stubGlobal('importScripts', (url) => (address = url));
  vi.stubGlobal('moduleBody', () => {});
  loadModule('lib/été.ts', new Uint8Array());
  for (const stack of [
    'Error: x\n    at refuse (blob:null/1:2:22)\n    at draw (project-module-0:3:1)\n    at project-module-0:9:1',
    'refuse@blob:null/1:2:22\ndraw@project-module-0:3:1\n@project-module-0:9:1',
    `refuse@blob:null/1:2:22\ndraw@${address}:3:1\n@${address}:9:1`,
  ]) {
    expect(placeOf(Object.assign(new Error('x'), { stack }))).toEqual({ path: 'lib/été.ts', line: 3 });
  }
});

test('for WebKit, no call is left last in its function, and the code means the same', () => {
  const code = [
    "const twice = (x) => add(x, x), text = () => [`=>`, '=> return 1', /=>/.source, { return: 1 }.return];",
    'function add(a, b) { if (!a) return',
    '  5; if (!b) { return } return Math.abs(a + b); }',
    'const block = () => { return; }, object = () => ({ a: 1 });',
    '[twice(2), twice(0), add(1), text(), block(), object()];',
  ].join('\n');
  const kept = keepCallers(code);
  expect(kept.split('\n').map((line) => line.split('lastResult').length - 1)).toEqual([2, 0, 1, 1, 0]);
  const resultOf = (source) => new Function(source.replace(/\n\[/, '\nreturn ['))();
  expect(resultOf(kept)).toEqual(resultOf(code));
});

test.each([
  ['hreo.png', 'art/hero.png'],
  ['art/hero.gif', 'art/hero.png'],
  ['hero.ts', 'hero.ts'],
  ['Level1', 'level-1.tmj'],
  ['dragon.png', undefined],
])('the file nearest to %s is %s', (wanted, nearest) => {
  expect(nearestPath(wanted, ['art/hero.png', 'hero.ts', 'level-1.tmj', 'main.ts'])).toBe(nearest);
});

describe('what leaves the worker', () => {
  const frame = { type: 'frame', width: 2, height: 1, pixels: new ArrayBuffer(8), sounds: [], rewind };

  test('sound is accepted only once it is computed', async () => {
    const [raw, computed] = [[], []] as [unknown[], unknown[]];
    const stops = [
      Sound.onRequest((each) => raw.push(each)),
      Sound.onRequest((each) => computed.push(each), { asFiles: true }),
    ];
    const sound = Sound.effect('coin');
    sound.play().stop();
    Sound.stopMusic();
    for (const stop of stops) stop();
    expect(readReport({ ...frame, sounds: raw })).toBeUndefined();
    const { sounds } = readReport({ ...frame, sounds: computed }) as { sounds };
    expect(sounds.map(({ type }) => type)).toEqual(['play', 'stop', 'music']);
    expect(Buffer.from(await sounds[0].sound.recipe.blob.arrayBuffer()).equals(sound.toWav())).toBe(true);
  });

  test('an input says what it listens to', () => {
    const game = new Game({ width: 2, height: 1 });
    expect(Input.of(game)).toBeUndefined();
    const input = new Input(game, { actions: { dash: ['ShiftLeft'] }, touchControls: ['dash'] });
    expect(input.usage().controls).not.toContain('wheel');
    expect([input.wheel, input.held('m')]).toEqual([0, false]);
    expect(readReport({ ...frame, usage: Input.of(game)?.usage() })).toMatchObject({
      usage: { controls: expect.arrayContaining(['wheel', 'm', 'ShiftLeft']), touch: [['dash', 'ShiftLeft']] },
    });
  });

  test.each([
    null,
    { ...frame, width: 3 },
    { ...frame, rewind: { ...rewind, steps: 1e9 } },
    { ...frame, run: { kept: 0, events: [[0, 'jump']] } },
    { ...frame, width: 2049, height: 2048, pixels: new ArrayBuffer(4 * 2049 * 2048) },
    { ...frame, sounds: new Array(1e9) },
    { ...frame, saves: [['big', 'x'.repeat(2_000_000)]] },
    { ...frame, sounds: [{ type: 'master', volume: 50, muted: false }] },
    { type: 'log', level: 'log', text: 'x'.repeat(2001) },
  ])('a malformed report is refused (%#)', (report) => expect(readReport(report)).toBeUndefined());

  test('the console prints cycles and large arrays briefly', () => {
    const value: Record<string, unknown> = { map: new Map([['a', [1]]]) };
    value.self = value;
    expect(inspect(value)).toBe('{ map: Map { "a" => [1] }, self: {…} }');
    expect(inspect(new Uint8Array(1e6))).toBe(`Uint8Array [${'0, '.repeat(50)}…]`);
  });
});
