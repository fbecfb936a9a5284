import { outlined, pixelArtSampling, Stage, Surface, smoothSampling } from 'calque';
import { describe, expect, test } from 'vitest';
import { pixelAt } from '../support/oracles.ts';
import { forSeeds, randomSurface, surfaceOf } from '../support/pictures.ts';
import { randomTrimmed } from '../support/trimmed.ts';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

const SIDE = 48;
const MIDDLE = { x: 0.5, y: 0.5 };
const between = (random, least, most) => random.integer(least * 1000, most * 1000) / 1000;

function drawn(picture, options, side = SIDE) {
  const screen = new Surface(side, side);
  screen.blit(picture, side / 2, side / 2, { anchor: MIDDLE, ...options });
  return screen;
}

function randomPose(random, least = 0.3, most = 2.5) {
  return {
    rotation: random.pick([0, 1, 1, 1]) * between(random, -3, 3),
    scale: { x: between(random, least, most), y: between(random, least, most) },
    flipX: random.pick([false, true]),
    flipY: random.pick([false, true]),
  };
}

const wordsOf = (picture) => new Uint32Array(picture.copyBytes().buffer);

describe.each([smoothSampling, pixelArtSampling])('$name sampling', (sampling) => {
  test('is exact at scale 1 and quarter turns', () => {
    forSeeds(20, (random) => {
      const picture = randomSurface(random, 12);
      const pose = { ...randomPose(random), scale: 1, rotation: (random.integer(0, 3) * Math.PI) / 2 };
      expect(samePixels(drawn(picture, { ...pose, sampling }), drawn(picture, pose))).toBe(true);
    });
  });

  test('draws a trimmed frame, and a part of a sheet, as the same pixels on their own', () => {
    forSeeds(40, (random) => {
      const { picture, whole } = randomTrimmed(random);
      const options = { ...randomPose(random), sampling };
      const sheet = new Surface(30, 30);
      sheet.clear('magenta');
      sheet.blit(whole, 3, 5, { blend: 'replace' });
      const from = { x: 3, y: 5, width: whole.width, height: whole.height };
      expect(samePixels(drawn(picture, options), drawn(whole, options))).toBe(true);
      expect(samePixels(drawn(sheet, { ...options, from }), drawn(whole, options))).toBe(true);
    });
  });

  test('gives the same pixels wherever the picture is, and however it is cut', () => {
    forSeeds(30, (random) => {
      const picture = randomSurface(random, 12);
      const options = { ...randomPose(random), anchor: MIDDLE, sampling };
      const [x, y] = [random.integer(-4, 12), random.integer(-4, 12)];
      const [cut, expected] = [new Surface(9, 9), new Surface(9, 9)];
      cut.blit(picture, x, y, options);
      expected.blit(drawn(picture, options), x - SIDE / 2, y - SIDE / 2);
      expect(samePixels(cut, expected)).toBe(true);
    });
  });

  test('recolours before it samples, and can draw a surface on itself', () => {
    forSeeds(20, (random) => {
      const picture = surfaceOf(9, 9, () => [random.pick([0, 255]), random.pick([0, 255]), 0, 255]);
      const colors = { colorKey: 0xff0000, swap: [[0x00ff00, 0x123456]], tint: 0xc0ffc0, flash: '#ffffff40' };
      const options = { ...randomPose(random), sampling };
      const recolored = new Surface(9, 9);
      recolored.blit(picture, 0, 0, colors);
      expect(samePixels(drawn(picture, { ...options, ...colors }), drawn(recolored, options))).toBe(true);

      const twin = surfaceOf(9, 9, (x, y) => pixelAt(picture, x, y));
      twin.blit(picture, 1, 2, options);
      picture.blit(picture, 1, 2, options);
      expect(samePixels(picture, twin)).toBe(true);
    });
  });

  test('replaces only the pixels under the picture', () => {
    const screen = new Surface(SIDE, SIDE);
    screen.clear('red');
    const options = { rotation: 0.6, scale: 2, anchor: MIDDLE, blend: 'replace' };
    const nearest = surfaceOf(SIDE, SIDE, () => [255, 0, 0, 255]);
    screen.blit(new Surface(10, 10), 24, 24, { ...options, sampling });
    nearest.blit(new Surface(10, 10), 24, 24, options);
    expect(samePixels(screen, nearest)).toBe(true);
  });

  test('is hazed, and erased without a trace', () => {
    const make = (random) => {
      const stage = new Stage(SIDE, SIDE);
      const picture = randomSurface(random, 12);
      const options = randomPose(random);
      stage.addLayer({ depth: 0.5 }).add({ draw: (screen) => screen.blit(picture, 20, 20, { ...options, sampling }) });
      return { stage, advance: () => Object.assign(options, randomPose(random)) };
    };
    expect(firstFrameUnlikeFreshTwin(1, 8, make)).toBeUndefined();

    const square = surfaceOf(8, 8, () => [200, 30, 90, 255]);
    const middles = [sampling, undefined].map((how) => {
      const stage = new Stage(16, 16);
      stage
        .addLayer({ depth: 0.5 })
        .add({ draw: (screen) => screen.blit(square, 4, 4, { rotation: 1, sampling: how }) });
      return pixelAt(stage.render(), 8, 8);
    });
    expect(middles[0]).toEqual(middles[1]);
    expect(middles[0]).not.toEqual([200, 30, 90, 255]);
  });

  test('takes extreme scales', () => {
    const red = surfaceOf(4, 4, () => [255, 0, 0, 255]);
    for (const scale of [1e3, 1e5])
      expect(pixelAt(drawn(red, { scale, rotation: 1, sampling }), 3, 3)).toEqual([255, 0, 0, 255]);
    for (const scale of [0, 1e-9, 1e-4]) expect(pixelAt(drawn(red, { scale, rotation: 1, sampling }), 3, 3)[3]).toBe(0);
  });
});

test('a sampling that is not one of the two values is refused', () => {
  for (const sampling of ['smooth', null, {}]) {
    expect(() => drawn(new Surface(2, 2), { sampling })).toThrow(
      /sampling must be the export smoothSampling or pixelArtSampling/,
    );
  }
});

describe('smooth sampling', () => {
  /** The premultiplied colour and the alpha of one target pixel, from real numbers and every source pixel. */
  function oracle(picture, { rotation, scale, flipX, flipY }, column, row) {
    const [dx, dy] = [column + 0.5 - SIDE / 2, row + 0.5 - SIDE / 2];
    const along = (dx * Math.cos(rotation) + dy * Math.sin(rotation)) * (flipX ? -1 : 1);
    const down = (dy * Math.cos(rotation) - dx * Math.sin(rotation)) * (flipY ? -1 : 1);
    const weights = (offset, zoom, size) => {
      const center = offset / zoom + size / 2;
      const overlap = (span, from, to) =>
        Math.max(0, Math.min(center + span / 2, to) - Math.max(center - span / 2, from));
      const [window, cover] = [Math.max(1, 1 / zoom), overlap(1 / zoom, 0, size) * zoom];
      return Array.from(
        { length: size },
        (_, at) => cover && (cover * overlap(window, at, at + 1)) / overlap(window, 0, size),
      );
    };
    const sum = [0, 0, 0, 0];
    const columns = weights(along, scale.x, picture.width);
    for (const [y, rowWeight] of weights(down, scale.y, picture.height).entries()) {
      for (const [x, weight] of columns.entries()) {
        if (weight * rowWeight === 0) continue;
        for (const [at, value] of premultiplied(pixelAt(picture, x, y)).entries())
          sum[at] += value * weight * rowWeight;
      }
    }
    return sum;
  }
  const premultiplied = ([red, green, blue, alpha]) => [
    ...[red, green, blue].map((value) => (value * alpha) / 255),
    alpha,
  ];

  test('agrees with the oracle, as an option and under withTransform', () => {
    forSeeds(16, (random) => {
      const picture = randomSurface(random, 10);
      const pose = randomPose(random, 0.2, 3);
      const { rotation, scale, flipX, flipY } = pose;
      const transformed = new Surface(SIDE, SIDE);
      transformed.withTransform({ x: SIDE / 2, y: SIDE / 2, rotation, scale }, () => {
        transformed.blit(picture, 0, 0, { anchor: MIDDLE, flipX, flipY, sampling: smoothSampling });
      });
      const results = [drawn(picture, { ...pose, sampling: smoothSampling }), transformed];
      let worst = 0;
      for (let y = 0; y < SIDE; y++) {
        for (let x = 0; x < SIDE; x++) {
          const expected = oracle(picture, pose, x, y);
          for (const result of results) {
            worst = Math.max(
              worst,
              ...premultiplied(pixelAt(result, x, y)).map((value, at) => Math.abs(value - expected[at])),
            );
          }
        }
      }
      expect(worst).toBeLessThan(2.5);
    });
  });

  test('leaves no dark fringe', () => {
    const dots = surfaceOf(9, 9, (x, y) => ((x + y) % 3 ? [0, 0, 0, 0] : [255, 255, 255, 255]));
    const words = wordsOf(drawn(dots, { rotation: 0.4, scale: 2.2, sampling: smoothSampling }));
    expect(new Set(words.map((word) => word & 0xffffff))).toEqual(new Set([0, 0xffffff]));
    expect(words.filter((word) => word !== 0 && (word & 255) === 0)).toHaveLength(0);
  });

  test('keeps an enlarged backdrop opaque to its edge, and shrinks fine stripes to grey', () => {
    const stripes = (side) => surfaceOf(side, side, (x) => (x & 1 ? [0, 0, 0, 255] : [200, 200, 200, 255]));
    expect(
      wordsOf(drawn(stripes(4), { scale: 12, sampling: smoothSampling })).every((word) => word >>> 24 === 255),
    ).toBe(true);
    expect(new Set(wordsOf(drawn(stripes(80), { scale: 0.05, sampling: smoothSampling }, 4)))).toEqual(
      new Set([0xff646464]),
    );
  });
});

describe('pixel-art sampling', () => {
  const [FILL, PAPER] = [0xff40c0f0, 0xffffffff];

  function randomFigure(random) {
    const figure = new Surface(18, 18);
    for (let blob = 0; blob < 4; blob++) {
      const [x, y, size] = [random.integer(5, 11), random.integer(5, 11), random.integer(2, 4)];
      if (blob & 1) figure.fillCircle(x, y, size, 0xf0c040);
      else figure.fillRect(x - 3, y - 3, size * 2, size, 0xf0c040);
    }
    return outlined(figure, 0x201030);
  }

  /** How many pixels of the fill touch what is outside the outline. */
  function leaksOf(picture, outside) {
    const words = wordsOf(picture);
    const touches = (at) => [1, -1, picture.width, -picture.width].some((step) => words[at + step] === outside);
    return words.filter((word, at) => word === FILL && touches(at)).length;
  }

  test('keeps a closed outline closed, round a sprite or on paper, and makes no new colour', () => {
    let nearestLeaks = 0;
    forSeeds(150, (random) => {
      const figure = randomFigure(random);
      const onPaper = new Surface(figure.width + 8, figure.height + 8);
      onPaper.clear('white');
      onPaper.blit(figure, 4, 4);
      const pose = { ...randomPose(random, 0.5, 2), ...random.pick([{}, { scale: 1 }]) };
      const outer = random.pick([{}, { rotation: between(random, 0, 6), scale: { x: -0.8, y: 1.1 } }]);
      for (const [picture, outside] of [
        [figure, 0],
        [onPaper, PAPER],
      ]) {
        const screen = new Surface(64, 64);
        screen.withTransform({ x: 32, y: 32, ...outer }, () => {
          screen.blit(picture, 0, 0, { ...pose, anchor: MIDDLE, sampling: pixelArtSampling });
        });
        expect(leaksOf(screen, outside)).toBe(0);
        expect(new Set(wordsOf(screen))).toEqual(new Set([0, ...wordsOf(picture)]));
      }
      nearestLeaks += leaksOf(drawn(figure, pose, 64), 0);
    });
    expect(nearestLeaks).toBeGreaterThan(100);
  });

  test('keeps a straight line one pixel thick, and a dot one pixel', () => {
    const line = surfaceOf(21, 1, () => [0, 0, 0, 255]);
    const dot = surfaceOf(3, 3, (x, y) => [0, 0, 0, x === 1 && y === 1 ? 255 : 0]);
    for (let rotation = 0.05; rotation < 0.78; rotation += 0.05) {
      const words = wordsOf(drawn(line, { rotation, sampling: pixelArtSampling }));
      const columns = [...words.keys()].filter((at) => words[at]).map((at) => at % SIDE);
      expect(new Set(columns).size).toBe(columns.length);
      expect(Math.max(...columns) - Math.min(...columns) + 1).toBe(columns.length);
      expect(Math.abs(columns.length - 21 * Math.cos(rotation))).toBeLessThan(2);
      expect(wordsOf(drawn(dot, { rotation, sampling: pixelArtSampling })).filter(Boolean)).toHaveLength(1);
    }
  });
});

test('a smooth picture on a stage is whole, in front of a zoomed layer', () => {
  const stage = new Stage(64, 64);
  stage.main.surface.clear('navy');
  stage.camera.zoom = 1.5;
  const picture = new Surface(64, 64);
  picture.clear('gold');
  stage.add({ draw: (screen) => screen.blit(picture, 0, 0, { sampling: smoothSampling }) });
  expect(stage.render().copyBytes()).toEqual(picture.copyBytes());
});
