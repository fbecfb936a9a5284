import { adjustHsv, hazed, outlined, reduceToPalette, rgba, Stage, Surface } from 'calque';
import { describe, expect, test } from 'vitest';
import { pixelAt } from '../support/oracles.ts';
import { colorOf, forSeeds, fromRows, randomPixel, randomSurface, surfaceOf, toRows } from '../support/pictures.ts';
import { randomTrimmed } from '../support/trimmed.ts';

const pixelsOf = (surface) =>
  Array.from(surface.words, (_, at) => pixelAt(surface, at % surface.width, Math.floor(at / surface.width)));
const flat = (side, pixel) => surfaceOf(side, side, () => pixel);
const DITHERS = ['none', 'ordered', 'diffusion'];

test('every filter treats a trimmed frame as the whole picture, and leaves its source alone', () =>
  forSeeds(30, (random) => {
    const { picture, whole } = randomTrimmed(random);
    const before = whole.bytes.join();
    for (const filter of [
      (source) => adjustHsv(source, { hue: 0.2 }),
      (source) => hazed(source, 0.5),
      (source) => outlined(source, 'red'),
      ...DITHERS.map((dither) => (source) => reduceToPalette(source, ['red', 'cyan'], { dither })),
    ]) {
      expect(filter(picture).bytes.join()).toBe(filter(whole).bytes.join());
      expect(whole.bytes.join()).toBe(before);
    }
  }));

describe('adjustHsv', () => {
  test('agrees with what each change means in red, green and blue', () =>
    forSeeds(30, (random) => {
      const source = randomSurface(random, 12);
      const half = (r, g, b) => [r, g, b].map((channel) => (channel + Math.max(r, g, b)) / 2);
      for (const [adjustment, change] of [
        [{}, (r, g, b) => [r, g, b]],
        [{ hue: 1 / 3 }, (r, g, b) => [b, r, g]],
        [{ hue: -4 / 3 }, (r, g, b) => [g, b, r]],
        [{ saturation: 0.5 }, half],
        [{ value: 0.25 }, (r, g, b) => [r / 4, g / 4, b / 4]],
        [{ value: 999 }, (r, g, b) => [r, g, b].map((channel) => (255 * channel) / Math.max(r, g, b))],
      ]) {
        const expected = pixelsOf(source).flatMap(([r, g, b, a]) => [...change(r, g, b), a]);
        const errors = Array.from(adjustHsv(source, adjustment).bytes, (byte, i) => Math.abs(byte - expected[i]));
        expect(Math.max(...errors)).toBeLessThan(0.500001);
      }
    }));
});

test('hazed gives the bytes of a layer at that depth', () =>
  forSeeds(40, (random) => {
    const surface = randomSurface(random);
    const [depth, stage, byHand] = [random.pick([0, 1, random.next()]), new Stage(24, 24), new Surface(24, 24)];
    const custom = random.chance(0.5);
    if (custom) Object.assign(stage.haze, { color: random.integer(0, 0xffffff), strength: random.next() });
    stage.background.surface.clear('plum');
    stage.addLayer({ depth, surface });
    byHand.clear('plum');
    byHand.blit(hazed(surface, depth, custom ? stage.haze : undefined), 0, 0);
    expect(byHand.bytes.join()).toBe(stage.render().bytes.join());
  }));

describe('reduceToPalette', () => {
  const randomPalette = (random) => Array.from({ length: random.integer(1, 9) }, () => randomPixel(random, 255));

  test('takes the nearest colour or, with a dither, any of the palette, and keeps alpha', () =>
    forSeeds(40, (random) => {
      const [source, palette] = [randomSurface(random, 10), randomPalette(random)];
      const colors = palette.map((pixel) => rgba(...pixel));
      const [nearest, ...dithered] = DITHERS.map((dither) => pixelsOf(reduceToPalette(source, colors, { dither })));
      pixelsOf(source).forEach(([r, g, b, a], at) => {
        const distance = (pixel) => Math.hypot(pixel[0] - r, pixel[1] - g, pixel[2] - b);
        const allowed = a === 0 ? [[r, g, b, a]] : palette.map((pixel) => pixel.with(3, a));
        expect(nearest[at]).toEqual(allowed.toSorted((one, other) => distance(one) - distance(other))[0]);
        for (const pixels of dithered) expect(allowed.map(String)).toContain(String(pixels[at]));
      });
    }));

  test.each(DITHERS)('%s: art that is already in the palette does not change', (dither) =>
    forSeeds(20, (random) => {
      const palette = randomPalette(random);
      const art = surfaceOf(9, 9, () => random.pick(palette));
      const colors = palette.map((pixel) => rgba(...pixel));
      expect(reduceToPalette(art, colors, { dither }).bytes.join()).toBe(art.bytes.join());
    }),
  );

  test.each(['ordered', 'diffusion'])('%s: a flat colour keeps its average', (dither) =>
    forSeeds(20, (random) => {
      const pixel = randomPixel(random, 255);
      const corners = ['black', 'red', 'lime', 'blue', 'yellow', 'cyan', 'magenta', 'white'];
      const pixels = pixelsOf(reduceToPalette(flat(48, pixel), corners, { dither }));
      for (let channel = 0; channel < 3; channel++) {
        const mean = pixels.reduce((sum, each) => sum + each[channel], 0) / pixels.length;
        // Sixteen thresholds leave half a step of 255 / 16.
        expect(Math.abs(mean - pixel[channel])).toBeLessThan(8);
      }
    }),
  );

  test('diffusion follows Floyd and Steinberg', () => {
    // 100 is black; 143.75 white; below, 110.39 black; then 71.48 + 48.30 black.
    const result = reduceToPalette(flat(2, [100, 100, 100, 255]), ['black', 'white'], { dither: 'diffusion' });
    expect(pixelsOf(result).map(([red]) => red)).toEqual([0, 255, 0, 0]);
  });

  test("'transparent' in a palette adds no black", () => {
    expect(reduceToPalette(flat(1, [0, 0, 0, 255]), ['transparent', 'red']).getPixel(0, 0)).toBe(0xff0000);
  });
});

describe('outlined', () => {
  test('grows the picture, and has square corners only with diagonals', () => {
    expect(toRows(outlined(fromRows('ab'), colorOf('o')))).toEqual(['.oo.', 'oabo', '.oo.']);
    expect(toRows(outlined(fromRows('ab'), colorOf('o'), { diagonal: true }))).toEqual(['oooo', 'oabo', 'oooo']);
  });

  test('covers exactly the empty pixels within reach', () =>
    forSeeds(80, (random) => {
      const source = surfaceOf(random.integer(1, 14), random.integer(1, 14), () =>
        random.chance(0.08) ? randomPixel(random) : [0, 0, 0, 0],
      );
      const [width, diagonal, ink] = [random.integer(0, 5), random.chance(0.5), [1, 2, 3, 99]];
      const placed = pixelsOf(source).map((pixel, at) => [
        width + (at % source.width),
        width + Math.floor(at / source.width),
        pixel,
      ]);
      const shown = placed.filter(([, , pixel]) => pixel[3] > 0);
      const steps = (dx, dy) => (diagonal ? Math.max(dx, dy) : dx + dy);
      const expected = surfaceOf(source.width + 2 * width, source.height + 2 * width, (x, y) => {
        const own = placed.find(([px, py]) => px === x && py === y)?.[2] ?? [0, 0, 0, 0];
        const near = shown.some(([px, py]) => steps(Math.abs(px - x), Math.abs(py - y)) <= width);
        return own[3] === 0 && near ? ink : own;
      });
      expect(outlined(source, rgba(...ink), { width, diagonal }).bytes.join()).toBe(expected.bytes.join());
    }));
});

const dot = new Surface(1, 1);
test.each([
  [() => adjustHsv(undefined, {}), 'adjustHsv: picture must be a surface or a frame'],
  [() => adjustHsv(dot, { saturation: NaN }), 'adjustHsv: saturation must be a finite number'],
  [() => adjustHsv(dot, { h: 1 }), "there is no option 'h'"],
  [() => hazed(dot, 2), 'hazed: depth must be a number from 0 to 1'],
  [() => reduceToPalette(dot, []), 'colors must be an array of 1 to 256 colours'],
  [() => reduceToPalette(dot, ['transparent']), 'colors must hold a colour that is not transparent'],
  [() => reduceToPalette(dot, ['red'], { dither: 'difusion' }), "Did you mean 'diffusion'?"],
  [() => outlined(dot, 'red', { width: 1e9 }), 'outlined: width must be a number from 0 to 254'],
  [
    () => outlined(new Surface(16384, 1), 'red'),
    'outlined: the longer side of the result must be a whole number from 1 to 16384',
  ],
])('bad input is named: %#', (call, message) => expect(call).toThrow(message));
