import { rgba, Surface } from 'calque';
import { expect, test } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import * as oracle from '../support/oracles.ts';
import {
  colorOf,
  expectPainted,
  forSeeds,
  fromRows,
  randomPixel,
  randomSurface,
  snapshot,
  surfaceOf,
  toRows,
} from '../support/pictures.ts';

/** A position and options. `from` may reach outside the source. */
function randomPlacement(random) {
  const from = {
    x: random.integer(-3, 8),
    y: random.integer(-3, 8),
    width: random.integer(0, 24),
    height: random.integer(0, 24),
  };
  const options = { flipX: random.chance(0.4), flipY: random.chance(0.4), ...(random.chance(0.5) && { from }) };
  return [random.between(-8, 12), random.between(-8, 12), random.chance(0.8) ? options : undefined];
}

function expectBlit(target, source, placement, sourcePixels = snapshot(source)) {
  const before = snapshot(target);
  target.blit(source, ...placement);
  expectPainted(target, before, oracle.blit(sourcePixels, ...placement));
}

test('follows the blend formula, with from and flips', () => {
  forSeeds(500, (random) => expectBlit(randomSurface(random), randomSurface(random), randomPlacement(random)));
});

test('onto itself acts as if the source had been copied first', () => {
  forSeeds(500, (random) => {
    const surface = randomSurface(random);
    expectBlit(surface, surface, randomPlacement(random));
  });
});

test('is exact over opaque pixels for every source value and alpha', () => {
  const source = surfaceOf(256, 256, (x, y) => [x, x, x, y]);
  for (const background of [
    [0, 1, 127, 255],
    [128, 254, 255, 255],
  ])
    expectBlit(
      surfaceOf(256, 256, () => background),
      source,
      [0, 0],
    );
});

test('is within 1 for every pair of alphas', () => {
  expectBlit(
    surfaceOf(256, 256, (x) => [0, 255, 77, x]),
    surfaceOf(256, 256, (_, y) => [255, 0, 200, y]),
    [0, 0],
  );
});

test('opacity scales the alpha of the source', () => {
  forSeeds(300, (random) => {
    const [source, target] = [randomSurface(random), surfaceOf(21, 16, () => randomPixel(random, 255))];
    const before = snapshot(target);
    const [left, top, options] = randomPlacement(random);
    const opacity = random.pick([0, 1, random.next(), random.next()]);
    target.blit(source, left, top, { ...options, opacity });
    const placed = oracle.blit(source, left, top, options);
    const faded = (x, y) => placed(x, y)?.map((value, i) => (i === 3 ? value * opacity : value));
    // Opacity and the scaled alpha are each rounded to a byte before the blend.
    expectPainted(target, before, faded, Number.isInteger(opacity) ? 0 : 1);
  });
});

test('shows the current pixels of a source that is only ever drawn on', () => {
  forSeeds(40, (random) => {
    // Reading the twin's bytes leaves the source free to be cached.
    const [source, twin] = [new Surface(20, 20), new Surface(20, 20)];
    for (let change = 0; change < 4; change++) {
      const circle = [random.integer(0, 20), random.integer(0, 20), random.integer(0, 9), rgba(...randomPixel(random))];
      for (const surface of [source, twin]) surface.fillCircle(...circle);
      for (let use = 0; use < 4; use++) expectBlit(randomSurface(random), source, randomPlacement(random), twin);
    }
  });
});

/** Draws a picture often enough for its colours to be kept ready. */
function weighed(source) {
  const scrap = new Surface(source.width, source.height);
  for (let use = 0; use < 20; use++) scrap.blit(source, 0, 0);
  expect(source[hidden.buffer].silhouette.weights).toBeDefined();
  return source;
}

test('a translucent picture that is drawn often gives the same bytes, and still shows a change', () => {
  forSeeds(150, (random) => {
    const [source, twin] = Array(2)
      .fill([random.integer(1, 40), random.integer(1, 24)])
      .map((size) => new Surface(...size));
    for (let change = 0; change < 2; change++) {
      const pixels = surfaceOf(source.width, source.height, () => randomPixel(random, random.integer(1, 254)));
      const place = randomPlacement(random);
      const holes = random.pick([0, 0, 0.02, 1]);
      const under = surfaceOf(45, 26, () => randomPixel(random, random.chance(holes) ? undefined : 255));
      const draw = (picture) => {
        const target = new Surface(45, 26).setBytes(under.copyBytes());
        target.blit(picture, ...place);
        return target.copyBytes().join();
      };
      // A picture whose bytes were handed out is never cached.
      twin.bytes.set(pixels.copyBytes());
      expect(draw(source.setBytes(pixels.copyBytes()))).toBe(draw(twin));
      expect(draw(weighed(source))).toBe(draw(twin));
    }
  });
});

test('and is exact for every source value and alpha', () => {
  const pixelAt = (x, y) => [x, 255 - x, x, y];
  const source = weighed(new Surface(256, 256).setBytes(surfaceOf(256, 256, pixelAt).copyBytes()));
  for (const value of [0, 127, 255]) {
    const target = surfaceOf(256, 256, () => [value, value, 255 - value, 255]);
    expectBlit(target, source, [0, 0], surfaceOf(256, 256, pixelAt));
  }
});

test('shows what was written to a kept bytes array', () => {
  const [source, target] = [fromRows('A.'), new Surface(2, 1)];
  const { bytes } = source;
  for (let use = 0; use < 5; use++) target.blit(source, 0, 0);
  bytes.set([66, 0, 0, 255], 4);
  target.blit(source, 0, 0);
  expect(target.getPixel(1, 0)).toBe(colorOf('B'));
});

test.each([
  [1, 'AABC'],
  [-1, 'BCDD'],
])('ABCD blitted onto itself at %i is %s', (x, row) => {
  const surface = fromRows('ABCD');
  surface.blit(surface, x, 0);
  expect(toRows(surface)).toEqual([row]);
});

test('flips mirror the part that from selects', () => {
  const target = new Surface(2, 2);
  target.blit(fromRows('abc', 'def'), 0, 0, { from: { x: 1, y: 0, width: 2, height: 2 }, flipX: true, flipY: true });
  expect(toRows(target)).toEqual(['fe', 'cb']);
});

test('white at half opacity onto a clear layer, then onto black, is 128', () => {
  const [white, layer, screen] = [new Surface(9, 1), new Surface(9, 1), new Surface(9, 1)];
  white.clear('white');
  screen.clear('black');
  layer.blit(white, 0, 0, { opacity: 0.5 });
  screen.blit(layer, 0, 0);
  expect([screen.getPixel(0, 0), screen.getPixel(8, 0)]).toEqual([0x808080, 0x808080]);
});
