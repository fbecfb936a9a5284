import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { FreeList } from '../../src/pixels/free-list.ts';
import { bufferOf } from '../support/hidden.ts';
import { forSeeds } from '../support/pictures.ts';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    gc();
  }
  await new Promise((resolve) => setTimeout(resolve, 20));
}

/** The library with an arena that nothing has used. */
function freshCalque() {
  vi.resetModules();
  return import('calque');
}

afterEach(() => vi.unstubAllGlobals());

describe('pixel memory', () => {
  it('keeps an array valid, and keeps room for a stage, while surfaces overflow the arena', async () => {
    const { Surface, Stage } = await freshCalque();
    const first = new Surface(2, 2);
    const { bytes } = first;
    const many = Array.from({ length: 10_000 }, () => new Surface(100, 100));
    expect(bufferOf(many.at(-1)).address).toBe(0);
    many.at(-1).clear('red');
    first.blit(many.at(-1), 0, 0);
    expect([...bytes.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
    const stage = new Stage(1920, 1080);
    expect(bufferOf(stage.background.surface).address).toBeGreaterThan(0);
    expect(bufferOf(stage.render()).address).toBeGreaterThan(0);
  });

  it('takes no room for a cache once the arena is half full', async () => {
    const { Surface } = await freshCalque();
    const isCached = () => {
      const [glow, target] = [new Surface(8, 8), new Surface(8, 8)];
      glow.clear('#ff000080');
      for (let use = 0; use < 20; use++) target.blit(glow, 0, 0);
      return bufferOf(glow).silhouette.weights !== undefined;
    };
    expect(isCached()).toBe(true);
    const large = new Surface(5000, 5000);
    expect([isCached(), bufferOf(large).address > 0]).toEqual([false, true]);
  });

  it('recycles a dropped surface, cleared, unless its bytes were handed out', async () => {
    const { Surface } = await freshCalque();
    const make = (color, take) => {
      const surface = new Surface(64, 64);
      surface.clear(color);
      return take(surface);
    };
    const view = make('red', (surface) => surface.bytes.subarray(0, 4));
    const dropped = make('blue', (surface) => bufferOf(surface).address);
    // The library remembers the last surface that it drew on.
    new Surface(1, 1).clear();
    await collectGarbage();
    const next = new Surface(64, 64);
    expect(bufferOf(next).address).toBe(dropped);
    expect(next.copyBytes().every((byte) => byte === 0)).toBe(true);
    for (let count = 0; count < 10; count++) new Surface(64, 64).clear('lime');
    expect([...view]).toEqual([255, 0, 0, 255]);
  });

  it.each(['Module', 'Memory'])('draws the same frame where WebAssembly.%s is refused', async (refused) => {
    const frame = ({ Stage, Surface }) => {
      const stage = new Stage(40, 30);
      const sprite = new Surface(9, 9);
      sprite.fillCircle(4, 4, 4, '#00ff0090');
      stage.background.surface.clear('navy');
      stage.addLayer({ depth: 0.5, surface: sprite, repeat: 'both' });
      stage.add({ draw: (screen) => screen.blit(sprite, 3, 4, { flipX: true }) });
      stage.add({ draw: (screen) => screen.line(0, 3, 30, 20, 'red') });
      return stage.render();
    };
    const usual = frame(await freshCalque());
    const { Module, Memory, Instance } = WebAssembly;
    const refuse = class {
      constructor() {
        throw new RangeError('refused');
      }
    };
    vi.stubGlobal('WebAssembly', { Module, Memory, Instance, [refused]: refuse });
    const plain = frame(await freshCalque());
    expect([bufferOf(usual).address > 0, bufferOf(plain).address]).toEqual([true, 0]);
    expect(plain.copyBytes()).toEqual(usual.copyBytes());
  });

  it('never hands out overlapping blocks, and joins freed ones', () => {
    forSeeds(30, (random) => {
      const list = new FreeList(0, 500);
      let held = [];
      for (let turn = 0; turn < 200; turn++) {
        const size = random.integer(1, 40);
        const start = list.take(size);
        if (start !== undefined) {
          expect(held.some((other) => start < other.start + other.size && other.start < start + size)).toBe(false);
          held.push({ start, size });
        }
        held = random.shuffle(held);
        if (random.chance(0.5)) list.release(held.at(-1).start, held.pop().size);
      }
      for (const { start, size } of held) list.release(start, size);
      expect(list.take(500)).toBe(0);
    });
  });
});
