import { drawCurve, Surface } from 'calque';
import { describe, expect, test } from 'vitest';
import * as oracle from '../support/oracles.ts';
import { expectPainted, forSeeds, snapshot, toRows } from '../support/pictures.ts';
import { count, draw, expectShape, farEnds, INK, near, nearBox, nearCircle, nearPoints } from '../support/shapes.ts';

const HALF_RED = '#ff000080';
const numbers = (length) => (random) => Array.from({ length }, () => near(random));
const nearEllipse = (random) => [...nearCircle(random), random.between(0, 22)];
const angle = (random) => random.pick([random.between(-8, 8), (random.integer(-8, 8) * Math.PI) / 4]);
const nearArc = (random) => [...nearCircle(random), angle(random), angle(random)];
const points = (random) => [nearPoints(random).slice(random.integer(0, 2))];
const none = () => undefined;
const pen = (random) => ({ width: random.integer(0, 7) });
const corners = (random) => ({ radius: random.integer(0, 12) });
const holes = (random) => ({ holes: [nearPoints(random), nearPoints(random)] });

const SHAPES = [
  ['line', numbers(4), pen],
  ['horizontalLine', numbers(3), pen],
  ['verticalLine', numbers(3), pen],
  ['supercoverLine', numbers(4), none],
  ['polyline', points, pen],
  [
    'spokes',
    (random) => [...nearCircle(random), random.integer(0, 9)],
    (random) => ({ ...pen(random), rotation: random.next() }),
  ],
  ['rect', nearBox, (random) => ({ ...pen(random), ...corners(random) })],
  ['fillRect', nearBox, corners],
  ['rectBetween', numbers(4), (random) => ({ ...pen(random), ...corners(random) })],
  ['fillRectBetween', numbers(4), corners],
  ['circle', nearCircle, pen],
  ['fillDisk', nearCircle, none],
  ['ellipse', nearEllipse, pen],
  ['fillEllipse', nearEllipse, none],
  ['arc', nearArc, pen],
  ['fillArc', nearArc, none],
  ['triangle', numbers(6), pen],
  ['fillTriangle', numbers(6), none],
  ['polygon', points, (random) => ({ ...pen(random), ...holes(random) })],
  ['fillPolygon', points, (random) => ({ ...holes(random), rule: random.pick(['evenodd', 'nonzero']) })],
];
const pairs = (length) => (random) => [Array.from({ length }, () => numbers(2)(random))];
const CURVES = [
  ['a quadratic curve', pairs(3), pen],
  ['a cubic curve', pairs(4), pen],
];
const drawOn = (surface, call, args) => (call.endsWith('curve') ? drawCurve(surface, ...args) : surface[call](...args));

test.each(SHAPES)('%s blends each pixel of its rule once, and no other', (call, values, options) => {
  forSeeds(120, (random) => expectShape(random, call, values(random), options(random)));
});

test.each([
  ['line', pen],
  ['supercoverLine', none],
])('%s is exact with ends up to 2^24 away', (call, options) => {
  forSeeds(60, (random) => expectShape(random, call, farEnds(random).flat(), options(random)));
});

test.each([...SHAPES, ...CURVES])(
  '%s is only cropped by a clip, moved by an origin, and mirrored by y up',
  (call, values, options) => {
    forSeeds(25, (random) => {
      const args = [...values(random), INK, options(random)];
      const [whole, seen] = [new Surface(64, 64), new Surface(16, 16)];
      whole.withOrigin(20, 20, () => drawOn(whole, call, args));
      const [dx, dy] = [random.integer(-9, 9), random.integer(-9, 9)];
      const clip = [random.integer(0, 8), random.integer(0, 8), random.integer(1, 12), random.integer(1, 12)];
      seen.withClip(...clip, () => seen.withYUp(() => seen.withOrigin(dx, dy, () => drawOn(seen, call, args))));
      const [rows, inClip] = [toRows(whole), oracle.fillRect(...clip)];
      const ink = [INK >> 16, 0, 0, 255];
      expectPainted(
        seen,
        snapshot(new Surface(16, 16)),
        (x, y) => inClip(x, y) && rows[35 - y - dy][20 + x - dx] === '#' && ink,
      );
    });
  },
);

test.each(CURVES)('%s follows the true curve, with no gap and no pixel painted twice', (_name, values) => {
  const along = (weights, t) =>
    weights.length === 1
      ? weights[0]
      : along(
          weights.slice(1).map((next, i) => weights[i] + t * (next - weights[i])),
          t,
        );
  forSeeds(30, (random) => {
    const points = values(random)[0].map((point) => point.map((value) => oracle.toPixel(value) + 13));
    const controls = points.flat();
    const width = random.pick([1, 1, 3, 4]);
    const shift = width % 2 === 0 ? 0.5 : 0;
    const samples = Array.from({ length: 401 }, (_, step) =>
      [0, 1].map(
        (axis) =>
          along(
            controls.filter((_, i) => i % 2 === axis),
            step / 400,
          ) + shift,
      ),
    );
    const surface = new Surface(50, 50);
    drawCurve(surface, points, HALF_RED, { width });
    const painted = [];
    for (let y = 0; y < 50; y++) {
      for (let x = 0; x < 50; x++) {
        const alpha = oracle.pixelAt(surface, x, y)[3];
        if (alpha > 0) painted.push([x, y]);
        const away = Math.sqrt(
          samples.reduce((least, [sx, sy]) => Math.min(least, (sx - x) ** 2 + (sy - y) ** 2), 1e9),
        );
        const allowed = away > width / 2 + 0.25 ? [0] : width > 1 && away < width / 2 - 0.25 ? [128] : [0, 128];
        if (!allowed.includes(alpha)) expect.fail(`(${x}, ${y}), ${away} from the curve, has alpha ${alpha}`);
      }
    }
    // A thin curve drops any corner pixel that a diagonal step can cut, even at the tip of a hairpin.
    const gaps = samples.filter(([sx, sy]) => !painted.some(([x, y]) => Math.hypot(x - sx, y - sy) <= Math.SQRT2));
    expect(gaps).toEqual([]);
    for (const end of [controls.slice(0, 2), controls.slice(-2)]) expect(painted).toContainEqual(end);
  });
});

test('a curve needs a surface, and three or four points', () => {
  const line = [0, 1].map((x) => [x, 0]);
  expect(() => drawCurve(new Surface(2, 2), line, INK)).toThrow(/drawCurve: points must be an array of 3 or 4/);
  expect(() => drawCurve(line, INK)).toThrow(/drawCurve: surface must be a Surface/);
});

describe('worked examples', () => {
  const stroked = (call, values, width, clip = [0, 0, 24, 16]) => {
    const surface = new Surface(24, 16);
    surface.withClip(...clip, () => surface[call](...values, INK, { width }));
    return toRows(surface);
  };

  test.each([
    [4, 4, 8, 8],
    [4, 8, 4, 4],
  ])('a thick line clipped to (%d, %d, %d, %d) is the whole line, cropped', (...clip) => {
    const inClip = oracle.fillRect(...clip);
    const cropped = stroked('line', [0, 2, 20, 12], 5).map((row, y) =>
      row.replace(/./g, (pixel, x) => (inClip(x, y) ? pixel : '.')),
    );
    expect(count(cropped)).toBeGreaterThan(0);
    expect(stroked('line', [0, 2, 20, 12], 5, clip)).toEqual(cropped);
  });

  test.each([1, 2, 3, 4])('a line of width %d is the same in both directions', (width) => {
    expect(stroked('line', [4, 1, 0, 0], width)).toEqual(stroked('line', [0, 0, 4, 1], width));
  });

  test('a thick arc has no holes: it is a pie slice less a smaller circle', () => {
    const [slice, ring] = [
      draw(24, 16, 'fillArc', 1, 1, 14, 0, Math.PI / 2),
      stroked('arc', [1, 1, 14, 0, Math.PI / 2], 6),
    ];
    const isInner = oracle.fillCircle(1, 1, 9);
    const outerPart = (rows) => rows.map((row, y) => row.replace(/./g, (pixel, x) => (isInner(x, y) ? '.' : pixel)));
    expect(outerPart(ring)).toEqual(outerPart(slice));
  });

  test('disks have the textbook numbers of pixels', () => {
    expect([1, 2, 3, 5, 10].map((radius) => count(draw(21, 21, 'fillDisk', 10, 10, radius)))).toEqual([
      5, 13, 29, 81, 317,
    ]);
  });

  test('an ellipse with equal radii is the circle', () => {
    for (let radius = 0; radius < 30; radius++) {
      expect(draw(31, 31, 'ellipse', 0, 0, radius, radius)).toEqual(draw(31, 31, 'circle', 0, 0, radius));
    }
  });

  test('slices of a pie leave no gap and no overlap', () => {
    forSeeds(30, (random) => {
      const surface = new Surface(21, 21);
      const before = snapshot(surface);
      const cuts = [random.between(0, 2), random.between(2, 4), random.between(4, 6)];
      for (const [i, cut] of cuts.entries()) surface.fillArc(10, 10, 10, cut, cuts[(i + 1) % 3], HALF_RED);
      const inside = oracle.fillCircle(10, 10, 10);
      expectPainted(surface, before, (x, y) => inside(x, y) && [255, 0, 0, 128]);
    });
  });
});

test.each([1e7, 1e9, 1e30, 1e300])('shapes of size %d cost only their visible part', (size) => {
  expect(count(draw(4, 4, 'fillDisk', 0, 0, size))).toBe(16);
  expect(count(draw(4, 4, 'fillEllipse', 0, 0, size, size / 2))).toBe(16);
  expect(count(draw(4, 4, 'ellipse', 0, 0, size, size / 2))).toBe(0);
  expect(count(draw(4, 4, 'fillArc', -1, -1, size, 0, 2))).toBe(16);
  expect(draw(3, 2, 'supercoverLine', -size, 1, size, 1)).toEqual(['...', '###']);
  const curved = new Surface(3, 2);
  drawCurve(
    curved,
    [-size, 0, size].map((x) => [x, 1]),
    INK,
  );
  expect(toRows(curved)).toEqual(['...', '###']);
  const surface = new Surface(3, 4);
  surface.line(-size, 1, size, 1, INK, { width: 3 });
  expect(toRows(surface)).toEqual(['###', '###', '###', '...']);
});
