import { afterEach, expect, test, vi } from 'vitest';
import { arena } from '../../src/pixels/memory.ts';
import { Player } from '../../src/site/playground/player.ts';
import { lineOf } from '../../src/site/playground/worker/faults.ts';
import { keepCallers } from '../../src/site/playground/worker/keep-callers.ts';
import { compile } from '../../src/site/playground/worker/load.ts';

const shown = vi.hoisted(() => ({}));
vi.mock('calque/browser', () => ({ run: (game) => Object.assign(shown, { game, pause() {}, resume() {} }) }));
vi.mock('../../src/site/playground/sandbox.ts', () => ({
  Sandbox: class {
    constructor(_code, _parent, listener) {
      shown.onFrame = listener.onFrame;
    }
    destroy() {}
  },
}));
afterEach(() => vi.unstubAllGlobals());

test('no run of a sketch keeps a screen in the arena for ever', () => {
  vi.stubGlobal('document', {});
  const player = new Player({}, { onChange() {} });
  const pixels = new Uint8Array(4 * 6).fill(255);
  const play = () => {
    player.start('');
    shown.onFrame({ width: 3, height: 2, pixels: pixels.buffer, sounds: [] });
    expect([...shown.game.stage.render().copyBytes()]).toEqual([...pixels]);
  };
  play();
  const keep = vi.spyOn(arena, 'keepForEver');
  play();
  expect(keep).not.toHaveBeenCalled();
});

test("an error has its sketch's line in each engine's stack", () => {
  let address = '';
  vi.stubGlobal('importScripts', (url) => (address = url));
  vi.stubGlobal('sketchBody', () => {});
  compile('');
  for (const stack of [
    'Error: x\n    at refuse (blob:null/1:2:22)\n    at draw (sketch.ts:3:1)\n    at sketch.ts:9:1',
    'refuse@blob:null/1:2:22\ndraw@sketch.ts:3:1\n@sketch.ts:9:1',
    `refuse@blob:null/1:2:22\ndraw@${address}:3:1\n@${address}:9:1`,
  ]) {
    expect(lineOf(Object.assign(new Error('x'), { stack }))).toBe(3);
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
  expect(kept.split('\n').map((line) => line.split('sketchResult').length - 1)).toEqual([2, 0, 1, 1, 0]);
  const resultOf = (source) => new Function(source.replace(/\n\[/, '\nreturn ['))();
  expect(resultOf(kept)).toEqual(resultOf(code));
});
