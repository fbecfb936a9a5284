import { rgba, Surface } from 'calque';
import { describe, expect, test } from 'vitest';
import * as oracle from '../support/oracles.ts';
import { expectPainted, forSeeds, randomPixel, snapshot, surfaceOf, toRows } from '../support/pictures.ts';
import {
  count,
  draw,
  expectShape,
  farEnds,
  INK,
  LIMIT,
  near,
  nearBox,
  nearCircle,
  nearPoint,
  nearPoints,
} from '../support/shapes.ts';

describe('each pixel of the rule is blended once, and no other', () => {
  test.each([
    ['line', (random) => [...nearPoint(random), ...nearPoint(random)]],
    ['rect', nearBox],
    ['fillRect', nearBox],
    ['circle', nearCircle],
    ['fillCircle', nearCircle],
    ['polygon', (random) => [nearPoints(random)]],
    ['fillPolygon', (random) => [nearPoints(random)]],
  ])('%s', (call, values) => forSeeds(300, (random) => expectShape(random, call, values(random))));

  test.each(['evenodd', 'nonzero'])('fillPolygon with dozens of crossings a row, by the %s rule', (rule) => {
    forSeeds(20, (random) => {
      const points = Array.from({ length: 100 }, () => nearPoint(random));
      expectShape(random, 'fillPolygon', [points], { rule });
    });
  });

  test('fillPolygon by the nonzero rule', () => {
    forSeeds(300, (random) => {
      const points = nearPoints(random);
      expectShape(random, 'fillPolygon', [points], { rule: 'nonzero' });
    });
  });
});

describe('values up to 2^24 are exact', () => {
  test.each([
    ['line', (random) => farEnds(random).flat()],
    ['rect', (random) => [-LIMIT, near(random), LIMIT + near(random), LIMIT]],
    ['polygon', (random) => [[...farEnds(random), ...farEnds(random)]]],
    ['fillPolygon', (random) => [[...farEnds(random), ...farEnds(random)]]],
  ])('%s', (call, values) => forSeeds(100, (random) => expectShape(random, call, values(random))));

  test.each(['circle', 'fillCircle'])('%s', (call) => {
    forSeeds(40, (random) => {
      const radius = random.chance(0.1) ? LIMIT - 100 : random.integer(30, 100_000);
      const angle = (random.pick([random.integer(0, 7), random.between(0, 8)]) * Math.PI) / 4;
      expectShape(random, call, [5 + radius * Math.cos(angle), 5 + radius * Math.sin(angle), radius]);
    });
  });
});

describe('smoothLine', () => {
  test.each([
    ['near', (random) => [...nearPoint(random), ...nearPoint(random)]],
    ['far', (random) => farEnds(random).flat()],
  ])('shares each step between two pixels, with %s ends', (_, makeEnds) => {
    forSeeds(200, (random) => {
      const surface = surfaceOf(20, 20, () => randomPixel(random, 255));
      const before = snapshot(surface);
      const ends = makeEnds(random);
      const [r, g, b, a] = randomPixel(random);
      surface.smoothLine(...ends, rgba(r, g, b, a));
      const coverage = oracle.smoothLine(...ends);
      // Coverage and alpha are each rounded to a byte before the blend.
      expectPainted(surface, before, (x, y) => coverage(x, y) > 0 && [r, g, b, a * coverage(x, y)], 1);
    });
  });

  test('is the same in both directions', () => {
    forSeeds(200, (random) => {
      const [from, to] = [nearPoint(random), nearPoint(random)];
      const [there, back] = [new Surface(20, 20), new Surface(20, 20)];
      there.smoothLine(...from, ...to, 'white');
      back.smoothLine(...to, ...from, 'white');
      expect(back.bytes.join()).toBe(there.bytes.join());
    });
  });
});

describe('worked examples', () => {
  test('a tie goes to the larger coordinate, in both directions', () => {
    const rows = ['##.......', '..##.....', '....###..', '.......##'];
    expect(draw(9, 4, 'line', 0, 0, 8, 3)).toEqual(rows);
    expect(draw(9, 4, 'line', 8, 3, 0, 0)).toEqual(rows);
    expect(draw(5, 2, 'line', 4, 1, 0, 0)).toEqual(['##...', '..###']);
  });

  test('a line from a point to itself is that point', () => {
    for (const call of ['line', 'smoothLine']) expect(draw(3, 1, call, 1, 0, 1, 0)).toEqual(['.#.']);
  });

  test('a negative width covers the columns before x, and zero covers none', () => {
    expect(draw(5, 1, 'fillRect', 3, 0, -2, 1)).toEqual(['.##..']);
    expect(draw(3, 1, 'rect', 1, 0, 0, 1)).toEqual(['...']);
  });

  test('circles have the textbook numbers of pixels', () => {
    const counts = [0, 1, 2, 3, 5, 10].map((radius) => count(draw(21, 21, 'circle', 10, 10, radius)));
    expect(counts).toEqual([1, 4, 12, 16, 28, 56]);
  });

  test('a filled circle centred outside still shows', () => {
    const rows = draw(16, 16, 'fillCircle', -10, -10, 20);
    expect([rows[0][0], rows[10][10]]).toEqual(['#', '.']);
  });

  test('a rectangular polygon equals the rectangle', () => {
    expect(
      draw(6, 5, 'fillPolygon', [
        [0, 0],
        [4, 0],
        [4, 3],
        [0, 3],
      ]),
    ).toEqual(draw(6, 5, 'fillRect', 0, 0, 4, 3));
  });

  test('triangles that share edges tile with no gap and no overlap', () => {
    const corners = [
      [0, 0],
      [20, 0],
      [20, 20],
      [0, 20],
    ];
    forSeeds(50, (random) => {
      const surface = new Surface(20, 20);
      const before = snapshot(surface);
      const middle = [random.between(0, 20), random.between(0, 20)];
      for (const [i, corner] of corners.entries())
        surface.fillPolygon([corner, corners[(i + 1) % 4], middle], '#ff000080');
      expectPainted(surface, before, () => [255, 0, 0, 128]);
    });
  });
});

describe('huge values', () => {
  test.each([-20, 1e30, -1e30, 2 ** 31, 2 ** 32 + 8, 8 - 2 ** 32, Number.MAX_VALUE])(
    '%d never wraps into view',
    (far) => {
      const surface = new Surface(16, 16);
      for (const [x, y] of [
        [far, 8],
        [8, far],
        [far, far],
      ]) {
        surface.setPixel(x, y, INK);
        surface.floodFill(x, y, INK);
        surface.blit(
          surfaceOf(2, 2, () => [1, 2, 3, 255]),
          x,
          y,
        );
        for (const call of ['circle', 'fillCircle']) surface[call](x, y, 3, INK);
        for (const call of ['rect', 'fillRect']) surface[call](x, y, 3, 3, INK);
        for (const call of ['line', 'smoothLine']) surface[call](x, y, x + 3, y + 2, INK);
        for (const call of ['polygon', 'fillPolygon'])
          surface[call](
            [
              [x, y],
              [x + 3, y],
              [x, y + 3],
            ],
            INK,
          );
      }
      expect(count(toRows(surface))).toBe(0);
    },
  );

  test.each([1e7, 1e9, 1e15, 1e30, 1e300])('a shape of size %d costs only its visible part', (size) => {
    const triangle = [
      [-size, -size],
      [size, -size],
      [0, size],
    ];
    expect(count(draw(4, 4, 'fillCircle', 0, 0, size))).toBe(16);
    expect(count(draw(4, 4, 'circle', 0, 0, size))).toBe(0);
    expect(count(draw(4, 4, 'fillRect', -size, -size, 2 * size, 2 * size))).toBe(16);
    expect(count(draw(4, 4, 'rect', -size, -size, 2 * size, 2 * size))).toBe(0);
    expect(count(draw(4, 4, 'fillPolygon', triangle))).toBe(16);
    expect(count(draw(4, 4, 'polygon', triangle))).toBe(0);
    for (const call of ['line', 'smoothLine']) expect(draw(3, 2, call, -size, 1, size, 1)).toEqual(['...', '###']);
  });

  test.each(['line', 'smoothLine'])('a %s two thousand million pixels long stays on its diagonal', (call) => {
    expect(draw(3, 3, call, -1e9, -1e9, 1e9, 1e9)).toEqual(['#..', '.#.', '..#']);
  });
});
