import { Game, Input, Sound } from 'calque';
import { strToU8, zlibSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { pack, unpack } from '../../src/site/playground/link.ts';
import { readReport } from '../../src/site/playground/protocol.ts';
import { Sketch } from '../../src/site/playground/sketches.ts';
import { inspect } from '../../src/site/playground/worker/inspect.ts';

describe('links', () => {
  const shared = { name: 'Zoé', code: "console.log('été ☀');\n" };

  test('a version-1 link still opens', async () => {
    const link =
      '1.168.eNqrVspLzE1VslJyLS5OzFTSUUrOTwFxM3ML8otKFKoV3IHSCrUKaUX5uQrqyYk5haWp6tYxecn5ecUlCukgSVuFvNRysDqN6vLMlJIMK2MjA52M1Mz0jBIrQwuDWk2g-pzUEoVEII1gpVaAbUhJTUsszYEYZa1UCwCXEzD8';
    expect(await unpack(link)).toEqual({
      name: 'Essai',
      code: "import { Game } from 'calque';\nconst game = new Game({width:320,height:180});\nlet a;\n\nlet a;\nexport default game;",
    });
  });

  test('a link survives folding and a full stop, and names any cut or change', async () => {
    const link = pack(shared) as string;
    expect(await unpack(`${link.slice(0, 20)}\n ${link.slice(20)}.`)).toEqual(shared);
    for (let end = 0; end < link.length; end++) expect(await unpack(link.slice(0, end))).toBe('cut-off');
    for (let at = 10; at < link.length - 2; at += 5) {
      expect(await unpack(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1))).toBe('damaged');
    }
    expect(await unpack(`2${link.slice(1)}`)).toBe('newer');
  });

  test('too much code is refused both ways', async () => {
    expect(pack({ name: '', code: 'x'.repeat(200_001) })).toBeUndefined();
    const data = Buffer.from(zlibSync(strToU8(' '.repeat(3_000_000)))).toString('base64url');
    expect(await unpack(`1.${data.length}.${data}`)).toBe('too-long');
  });
});

describe('sketches', () => {
  afterEach(() => vi.unstubAllGlobals());

  test('a second tab carries on in a copy, and unreadable sketches are left alone', () => {
    const unreadable = { 'calque.playground.sketch.a': '{"version":2}', 'calque.playground.sketch.b': '{"vers' };
    const items: Record<string, string> = { ...unreadable };
    const methods = { getItem: (key) => items[key] ?? null, setItem: (key, value) => Reflect.set(items, key, value) };
    vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
    const first = new Sketch('Ball', 'one');
    expect(first.save()).toBe(true);
    const second = Sketch.open(first.id as string) as Sketch;
    Object.assign(first, { code: 'two' }).save();
    Object.assign(second, { code: 'three' }).save();
    const all = Sketch.all().map(({ name, code }) => `${name}: ${code}`);
    expect(all.sort()).toEqual(['Ball (2): three', 'Ball: two']);
    expect(items).toMatchObject(unreadable);
  });

  test('blocked storage is reported, and the tab keeps the work', () => {
    vi.stubGlobal('localStorage', undefined);
    const sketch = new Sketch('Ball', 'one');
    expect(sketch.save()).toBe(false);
    expect(Sketch.all().map(({ code, isStored }) => [code, isStored])).toEqual([['one', false]]);
    sketch.delete();
    expect(Sketch.all()).toEqual([]);
  });
});

describe('what leaves the worker', () => {
  const frame = { type: 'frame', width: 2, height: 1, pixels: new ArrayBuffer(8), sounds: [] };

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
    { ...frame, width: 2049, height: 2048, pixels: new ArrayBuffer(4 * 2049 * 2048) },
    { ...frame, sounds: new Array(1e9) },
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
