import { loadSheet } from 'calque';
import { expect, it } from 'vitest';
import { blendPixel } from '../../src/formats/aseprite/blend.ts';
import { aseprite, cel, layer, palette, slice, tags, tileset } from '../support/aseprite-writer.ts';
import { survivesMutations } from '../support/mutate.ts';
import { forSeeds, randomPixel, toRows } from '../support/pictures.ts';

const pixelsOf = (letters) => [...letters].map((letter) => [letter.charCodeAt(0), 0, 0, 255]);
const row = (index, letters, more) => cel(index, { pixels: pixelsOf(letters), ...more });
const rowsOf = async (file) => (await loadSheet(file)).frames.map((frame) => toRows(frame.toSurface()).join('/'));
const firstPixel = async (file) => [...(await loadSheet(file)).frames[0].toSurface().bytes.slice(0, 4)];

const sample = aseprite(
  { width: 4, height: 2, flags: 3 },
  [
    tileset(2, pixelsOf('abcd')),
    palette([1, 2, 3, 255]),
    layer({ type: 2 }),
    layer({ type: 1 }),
    layer({ depth: 1 }),
    cel(0, { tiles: [1, 0] }),
    row(2, 'xyz', { x: 3, raw: true }),
    tags(['été', 0, 1, 3, 2], ['été', 1, 9]),
    slice('hit', [0, -1, 0, 2, 3, 1, 1], [1, 0, 0, 0, 0, 0, 0]),
  ],
  [cel(2, { link: 0, x: -1, y: 1 })],
  [],
);

it('reads tile maps, links, cels off the canvas, durations, tags and slices', async () => {
  expect(await rowsOf(sample)).toEqual(['ab.x/cd..', '..../yz..', '..../....']);
  const sheet = await loadSheet(sample);
  expect(sheet.frames.map((frame) => frame.duration)).toEqual([0.05, 0.1, 0.15]);
  expect(Object.fromEntries(sheet.clips)).toEqual({
    été: { frames: [0, 1], direction: 'pingpong-reverse', repeat: 2 },
    'été (2)': { frames: [1, 2], direction: 'forward', repeat: Infinity },
  });
  expect(sheet.slice('hit')).toEqual({ frame: 0, x: -1, y: 0, width: 2, height: 3, pivot: { x: 1, y: 1 } });
  expect(sheet.slice('hit', 2)).toBeUndefined();
});

it('flips tiles', async () => {
  const tiles = [0x80000001, 0x40000001, 0x20000001, 0xa0000001];
  const file = aseprite({ width: 8, height: 2 }, [tileset(2, pixelsOf('abcd')), layer({ type: 2 }), cel(0, { tiles })]);
  expect(await rowsOf(file)).toEqual(['bacdacca/dcabbddb']);
});

it('orders cels by z-index, which wins a tie', async () => {
  const frame = (a, b) => [row(0, 'a', { z: a }), row(1, 'b', { z: b })];
  const file = aseprite({}, [layer(), layer(), ...frame(0, 0)], frame(1, 0), frame(0, -1), frame(1, 1));
  expect(await rowsOf(file)).toEqual(['b', 'a', 'a', 'b']);
});

it('leaves grey as it is under a Saturation layer', async () => {
  const cels = [cel(0, { pixels: [[128, 128, 128, 255]] }), cel(1, { pixels: [[200, 30, 90, 255]] })];
  expect(await firstPixel(aseprite({}, [layer(), layer({ mode: 13 }), ...cels]))).toEqual([128, 128, 128, 255]);
});

it('leaves out hidden layers, the members of hidden groups, and reference layers', async () => {
  const layers = [
    layer({ flags: 0 }),
    layer({ flags: 0, type: 1 }),
    layer({ depth: 1 }),
    layer({ flags: 65 }),
    layer(),
  ];
  const cels = [row(0, 'aa'), row(2, 'bb'), row(3, 'cc'), row(4, 'd')];
  expect(await rowsOf(aseprite({ width: 2 }, [...layers, ...cels]))).toEqual(['d.']);
});

it("applies a group's opacity once, and only where the file says that it counts", async () => {
  const chunks = [layer({ type: 1, opacity: 128 }), layer({ depth: 1 }), layer({ depth: 1 }), row(1, 'a'), row(2, 'b')];
  expect(await firstPixel(aseprite({ flags: 3 }, chunks))).toEqual([98, 0, 0, 128]);
  expect(await firstPixel(aseprite({ flags: 1 }, chunks))).toEqual([98, 0, 0, 255]);
});

it('shows the transparent index on a background only, and follows a palette that changes', async () => {
  const file = (flags) =>
    aseprite(
      { width: 2, depth: 8, transparent: 1 },
      [palette(...pixelsOf('ab')), layer({ flags }), cel(0, { pixels: [[0], [1]] })],
      [palette(...pixelsOf('c')), cel(0, { link: 0 })],
    );
  expect(await rowsOf(file(1))).toEqual(['a.', 'c.']);
  expect(await rowsOf(file(9))).toEqual(['ab', 'cb']);
});

it('blends opaque pixels as the W3C formulas do, in every mode', () => {
  const hard = (b, s) => (s <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s));
  const lift = (b) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
  const each = (mix) => (back, front) => back.map((b, i) => Math.max(0, Math.min(1, mix(b, front[i]))));
  const lum = ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b;
  const sat = (c) => Math.max(...c) - Math.min(...c);
  const setSat = (c, s) => c.map((value) => ((value - Math.min(...c)) * s) / (sat(c) || 1));
  const setLum = (c, l) => {
    if (sat(c) === 0) return [l, l, l];
    const offsets = c.map((value) => value - lum(c));
    const room = Math.min(1, l / -Math.min(...offsets), (1 - l) / Math.max(...offsets));
    return offsets.map((offset) => l + offset * room);
  };
  const modes = [
    each((_, s) => s),
    each((b, s) => b * s),
    each((b, s) => b + s - b * s),
    each((b, s) => hard(s, b)),
    each(Math.min),
    each(Math.max),
    each((b, s) => b && b / (1 - s)),
    each((b, s) => (b === 1 ? 1 : 1 - (1 - b) / s)),
    each(hard),
    each((b, s) => (s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lift(b) - b))),
    each((b, s) => Math.abs(b - s)),
    each((b, s) => b + s - 2 * b * s),
    (b, s) => setLum(setSat(s, sat(b)), lum(b)),
    (b, s) => setLum(setSat(b, sat(s)), lum(b)),
    (b, s) => setLum(s, lum(b)),
    (b, s) => setLum(b, lum(s)),
    each((b, s) => b + s),
    each((b, s) => b - s),
    each((b, s) => b && b / s),
  ];
  const wordOf = (pixel) => new Uint32Array(Uint8Array.from(pixel).buffer)[0];
  forSeeds(200, (random) => {
    // Half of the channels share one value, since ties are where hue and saturation go wrong.
    const shared = randomPixel(random, 255)[0];
    const pixels = [0, 1].map(() => randomPixel(random, 255).map((value, i) => (i < 3 && value % 2 ? shared : value)));
    const colors = pixels.map((pixel) => pixel.slice(0, 3).map((value) => value / 255));
    modes.forEach((formula, mode) => {
      const word = blendPixel(...pixels.map(wordOf), 255, mode);
      const gaps = formula(...colors).map((value, i) => Math.abs(255 * value - ((word >> (8 * i)) & 255)));
      expect(Math.max(...gaps), `mode ${mode}`).toBeLessThan(1.001);
    });
  });
});

it.each([
  [aseprite({ width: 60000, height: 60000 }, []), /past the limit/],
  [aseprite({ width: 8000, height: 8000 }, [], [], []), /past the limit/],
  [
    aseprite(
      {},
      Array.from({ length: 70 }, (_, depth) => layer({ type: 1, depth })),
    ),
    /nest past the limit/,
  ],
  [aseprite({}, [layer(), cel(0, { link: 0 })]), /linked to one that is missing/],
  [aseprite({}, [layer({ mode: 19 })]), /"Calque é" has an unknown blend mode/],
  [aseprite({}, [tileset(1, pixelsOf('a'), 1), layer({ type: 2 }), cel(0, { tiles: [1] })]), /kept in another file/],
  [
    aseprite({ width: 8000, height: 8000, flags: 3 }, [
      ...Array.from({ length: 12 }, (_, depth) => layer({ type: 1, depth })),
      layer({ depth: 12 }),
      row(12, 'a'),
    ]),
    /more than the limit/,
  ],
])('refuses bad file %#', (file, message) => expect(loadSheet(file)).rejects.toThrow(message));

it('refuses a file cut off anywhere', async () => {
  for (let length = 6; length < sample.length; length++) {
    await expect(loadSheet(sample.slice(0, length))).rejects.toThrow(/cut off/);
  }
});

it('survives mutations', async () => {
  expect((await survivesMutations(sample, loadSheet, 800)).refused).toBeGreaterThan(100);
});
