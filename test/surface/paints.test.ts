import { linearGradient, pattern, radialGradient, rgb, rgba, Stage, Surface, toRgba, wrap } from 'calque';
import { describe, expect, test } from 'vitest';
import { floodFill, pixelAt } from '../support/oracles.ts';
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
import { randomTrimmed } from '../support/trimmed.ts';

/** The real, unrounded colour at `t` between evenly spread pixels, mixed with premultiplied alpha. */
function blendAt(pixels, t) {
  const place = Math.min(Math.max(t, 0), 1) * (pixels.length - 1);
  const [from, to, share] = [pixels[Math.floor(place)], pixels[Math.ceil(place)], place % 1];
  const alpha = from[3] * (1 - share) + to[3] * share;
  const channel = (i) => (from[i] * from[3] * (1 - share) + to[i] * to[3] * share) / alpha;
  return [channel(0), channel(1), channel(2), alpha];
}

function painted(width, height, paint) {
  const surface = new Surface(width, height);
  surface.clear(paint);
  return surface;
}

function expectNearest(surface, pixels, tAt) {
  for (let y = 0; y < surface.height; y++) {
    for (let x = 0; x < surface.width; x++) {
      const [actual, real] = [pixelAt(surface, x, y), blendAt(pixels, tAt(x, y))];
      const wrong = (value, i) => (i === 3 || real[3] > 1e-6) && !(Math.abs(value - real[i]) <= 0.500001);
      if (actual.some(wrong)) expect.fail(`(${x}, ${y}) is [${actual}], not [${real}]`);
    }
  }
}

const randomPixels = (random) => Array.from({ length: random.integer(2, 5) }, () => randomPixel(random));
const colorsOf = (pixels) => pixels.map((pixel) => rgba(...pixel));
const reds = (paint, count) => Array.from({ length: count }, (_, x) => toRgba(paint(x, 0)).r);
const colorsIn = (surface) =>
  new Set(Array.from(surface.words, (_, at) => surface.getPixel(at % surface.width, Math.floor(at / surface.width))));
const [BLACK, WHITE, RED] = [rgb(0, 0, 0), rgb(255, 255, 255), rgb(255, 0, 0)];

describe('gradients', () => {
  test('a linear one is the nearest colour to the real one, at any angle and length', () =>
    forSeeds(150, (random) => {
      const reach = random.pick([5, 60, 2000, 1 << 24]);
      const [x0, y0, far, low] = Array.from({ length: 4 }, () => random.integer(-reach, reach));
      const [x1, y1] = random.pick([
        [far, low],
        [far, low],
        [x0, low],
        [far, y0],
      ]);
      const [dx, dy, pixels] = [x1 - x0, y1 - y0, randomPixels(random)];
      const surface = painted(40, 9, linearGradient(x0, y0, x1, y1, colorsOf(pixels)));
      expectNearest(surface, pixels, (x, y) => ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1));
    }));

  test('a radial one goes by distance', () =>
    forSeeds(100, (random) => {
      const radius = random.integer(1, random.pick([5, 40, 2000]));
      const [cx, cy, pixels] = [random.integer(-radius, radius), random.integer(-radius, radius), randomPixels(random)];
      const surface = painted(30, 20, radialGradient(cx, cy, radius, colorsOf(pixels)));
      expectNearest(surface, pixels, (x, y) => Math.hypot(x - cx, y - cy) / radius);
    }));

  test('the ends are exact with any dither, and swapping them changes no smooth pixel', () =>
    forSeeds(200, (random) => {
      const [x0, y0, x1, y1] = [
        random.integer(-9, 0),
        random.integer(-9, 9),
        random.integer(1, 30),
        random.integer(-9, 9),
      ];
      const colors = colorsOf(randomPixels(random));
      const options = { dither: random.pick([false, true, 2, 7, 256]) };
      const linear = linearGradient(x0, y0, x1, y1, colors, options);
      const radial = radialGradient(x0, y0, x1, colors, options);
      const ends = [colors[0], colors.at(-1)];
      expect([linear(x0, y0), linear(x1, y1), radial(x0, y0), radial(x0, y0 - x1)]).toEqual([...ends, ...ends]);
      const forth = painted(30, 4, linearGradient(x0, y0, x1, y1, colors));
      const back = painted(30, 4, linearGradient(x1, y1, x0, y0, colors.toReversed()));
      expect(back.bytes.join()).toBe(forth.bytes.join());
    }));

  test('halves round up, and no length or radius gives the first colour', () => {
    expect(reds(linearGradient(0, 0, 4, 0, ['black', 'red']), 6)).toEqual([0, 64, 128, 191, 255, 255]);
    for (const paint of [linearGradient(2, 2, 2, 2, ['red', 'blue']), radialGradient(2, 2, 0, ['red', 'blue'])]) {
      expect(colorsIn(painted(5, 5, paint))).toEqual(new Set([RED]));
    }
  });

  test('stops may be placed, repeated for a hard edge, or left to share the room', () => {
    const along = (colors) => reds(linearGradient(0, 0, 8, 0, colors), 9);
    const [dark, mid, light] = [0x000000, 0x640000, 0xc80000];
    expect(
      along([
        [0.25, dark],
        [0.75, light],
      ]),
    ).toEqual([0, 0, 0, 50, 100, 150, 200, 200, 200]);
    expect(along([dark, [0.5, dark], [0.5, light], light])).toEqual([0, 0, 0, 0, 200, 200, 200, 200, 200]);
    expect(along([dark, mid, [0.5, light], dark])).toEqual([0, 50, 100, 150, 200, 150, 100, 50, 0]);
  });

  test('a one-pixel stripe survives in a very long gradient', () => {
    const length = 1 << 24;
    const stripe = [BLACK, [5 / length, BLACK], [6 / length, RED], [7 / length, BLACK], BLACK];
    expect(reds(linearGradient(0, 0, length, 0, stripe), 9)).toEqual([0, 0, 0, 0, 0, 0, 255, 0, 0]);
  });

  test('a fade to transparent keeps its colour', () => {
    const fade = linearGradient(0, 0, 4, 0, ['gold', 'transparent']);
    expect([1, 2, 3].map((x) => fade(x, 0))).toEqual([191, 128, 64].map((alpha) => rgba(255, 215, 0, alpha)));
  });

  test('a dither uses only its shades, in the right proportion', () => {
    const shades = (dither) => colorsIn(painted(64, 8, linearGradient(0, 0, 63, 0, [BLACK, RED, WHITE], { dither })));
    expect(shades(true)).toEqual(new Set([BLACK, RED, WHITE]));
    expect(shades(5)).toEqual(new Set([BLACK, rgb(128, 0, 0), RED, rgb(255, 128, 128), WHITE]));
    for (let lit = 0; lit <= 16; lit++) {
      const tile = painted(
        4,
        4,
        linearGradient(-1000 * lit, 0, 1000 * (16 - lit), 0, [BLACK, WHITE], { dither: true }),
      );
      expect(tile.words.filter((word) => word === 0xffffffff).length).toBe(lit);
    }
    const half = linearGradient(0, -999, 0, 999, [colorOf('a'), colorOf('b')], { dither: true });
    expect(toRows(painted(6, 2, half))).toEqual(['ababab', 'bababa']);
  });

  test('far-off ends still give colours', () => {
    expect(toRgba(linearGradient(-1e300, -1e300, 1e300, 1e300, [BLACK, RED])(0, 0)).r).toBe(128);
    expect(radialGradient(1e300, 0, 5, [BLACK, RED])(0, 0)).toBe(RED);
  });
});

test('in any shape and view, and used again, a paint gives what calling it for each pixel gives', () =>
  forSeeds(120, (random) => {
    const near = () => random.integer(-40, 40);
    const [colors, options] = [colorsOf(randomPixels(random)), { dither: random.pick([false, true, 6]) }];
    const [paint, yUp] = random.pick([
      [linearGradient(near(), 3, near(), 3, colors, options), true],
      [linearGradient(3, near(), 3, near(), colors, options), true],
      [linearGradient(near(), near(), near(), near(), colors, options), true],
      [radialGradient(near(), near(), 30, colors, options), true],
      [pattern(randomSurface(random), { x: near(), y: near() }), false],
    ]);
    const [x, y, radius] = [near(), near(), random.integer(0, 60)];
    const [fast, slow] = [paint, (x, y) => paint(x, y)].map((color) => {
      const surface = painted(90, 30, 'teal');
      const draw = () => {
        surface.fillCircle(x, y, radius, color);
        surface.smoothLine(-40, y, 40, x, color);
        surface.fillRect(x, -9, 45, 12, color, { blend: 'add' });
      };
      if (yUp && radius % 2) surface.withYUp(draw, { x: 45, y: 15 });
      else surface.withOrigin(45, 15, draw);
      return surface.bytes.join();
    });
    expect(fast).toBe(slow);
  }));

describe('patterns', () => {
  test('any picture, trimmed or not, repeats in every direction', () =>
    forSeeds(120, (random) => {
      const { picture, whole } = randomTrimmed(random, random.pick([3, 12, 70]));
      const [left, top, originX, originY] = Array.from({ length: 4 }, () => random.integer(-99, 99));
      const surface = painted(random.integer(1, 130), 10, 'navy');
      const before = snapshot(surface);
      surface.withOrigin(originX, originY, () =>
        surface.fillRect(-500, -500, 999, 999, pattern(picture, { x: left, y: top })),
      );
      expectPainted(surface, before, (x, y) =>
        pixelAt(whole, wrap(x - originX - left, whole.width), wrap(y - originY - top, whole.height)),
      );
    }));

  test('in a y-up view it is upright, and lies where a blit would', () => {
    const tile = fromRows('ab', 'cd', 'ef');
    const [tiled, blitted] = [new Surface(4, 5), new Surface(4, 5)];
    tiled.withYUp(() => tiled.fillRect(1, 1, 2, 3, pattern(tile, { x: 1, y: 1 })));
    blitted.withYUp(() => blitted.blit(tile, 1, 1));
    expect(toRows(tiled)).toEqual(['....', '.ab.', '.cd.', '.ef.', '....']);
    expect(toRows(tiled)).toEqual(toRows(blitted));
  });

  test('it shows the current bytes', () => {
    const tile = fromRows('ab');
    const [paint, { bytes }] = [pattern(tile), tile];
    expect(toRows(painted(3, 1, paint))).toEqual(['aba']);
    bytes[0] = 'z'.charCodeAt(0);
    expect(toRows(painted(3, 1, paint))).toEqual(['zbz']);
  });

  test('a surface painted with itself acts as if copied first', () => {
    const surface = fromRows('ab', 'cd', 'ef');
    const paint = pattern(surface, { x: 1, y: 1 });
    surface.fillRect(0, 0, 2, 3, paint);
    expect(toRows(surface)).toEqual(['fe', 'ba', 'dc']);
    surface.clear(paint);
    expect(toRows(surface)).toEqual(['cd', 'ef', 'ab']);
  });

  test('a flood fill with a pattern that holds the old colour ends, and paints each pixel once', () =>
    forSeeds(60, (random) => {
      const [old, wall] = [
        [255, 0, 0, 255],
        [0, 0, 0, 255],
      ];
      const surface = surfaceOf(20, 20, () => (random.chance(0.3) ? wall : old));
      const tile = surfaceOf(3, 2, () => random.pick([old, [0, 255, 0, 100], [0, 0, 0, 0]]));
      const [before, x, y] = [snapshot(surface), random.integer(0, 19), random.integer(0, 19)];
      const inRegion = floodFill(before, x, y);
      surface.floodFill(x, y, pattern(tile));
      expectPainted(surface, before, (x, y) => inRegion(x, y) && pixelAt(tile, x % 3, y % 2));
    }));
});

test('on a hazy layer, paints are hazed like plain colours and erased like them', () => {
  const tile = painted(2, 2, 'green');
  const [plain, ...others] = ['green', pattern(tile), linearGradient(0, 0, 40, 0, ['green', 'green'])].map((paint) => {
    const stage = new Stage(64, 8);
    const box = stage.addLayer({ depth: 0.6 }).add({
      x: 0,
      draw(screen) {
        screen.fillRect(this.x, 1, 40, 5, paint);
      },
    });
    stage.render();
    box.x = 9;
    return stage.render().copyBytes();
  });
  for (const bytes of others) expect(bytes).toEqual(plain);
});

test.each([
  [() => linearGradient(0, NaN, 1, 1, ['red', 'blue']), 'linearGradient: y0 must be a finite number'],
  [() => linearGradient(0, 0, 1, 1, 'red', 'blue'), 'linearGradient: colors must be an array of two or more'],
  [() => linearGradient(0, 0, 1, 1, ['red']), 'colors must be an array of two or more'],
  [() => linearGradient(0, 0, 1, 1, ['red', 'bleu']), 'colors[1] must be a colour'],
  [
    () =>
      linearGradient(0, 0, 1, 1, [
        [0.5, 'red'],
        [0.2, 'blue'],
      ]),
    'the position of colors[1] must be a number from 0.5 to 1',
  ],
  [() => linearGradient(0, 0, 1, 1, [[255, 0, 0], 'blue']), 'colors[0] must be a colour or a [position, colour] pair'],
  [() => radialGradient(0, 0, NaN, ['red', 'blue']), 'radialGradient: radius must be a finite number'],
  [() => radialGradient(0, 0, 1, ['red', 'blue'], { dither: 1 }), 'dither must be true, false or a whole number'],
  [() => radialGradient(0, 0, 1, ['red', 'blue'], { diter: true }), "Did you mean 'dither'?"],
  [() => pattern('bricks.png'), 'pattern: picture must be a surface or a frame'],
  [() => pattern(new Surface(1, 1), { x: NaN }), 'pattern: x must be a finite number'],
])('bad input is named: %#', (call, message) => expect(call).toThrow(message));
