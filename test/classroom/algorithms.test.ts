import { Random, Surface, toRgba } from 'calque';
import {
  bresenhamCircle,
  bresenhamLine,
  incrementalLine,
  midpointLine,
  multiplicativeLine,
  naiveLine,
  nearestCircle,
  plottedPixels,
  queueFill,
  realErrorLine,
  rowAnimation,
  scanFill,
  scanPolygon,
  smoothLine,
  spriteAnimation,
  supercoverLine,
  twoErrorCircle,
} from 'calque/classroom';
import { describe, expect, test } from 'vitest';

const column = (steps, name, line = 'plot') =>
  [...steps].filter((step) => step.line === line).map((step) => step.variables[name]);
const rows = (steps) => plottedPixels(steps).map(({ y }) => y);
/** Sorted, with repeats kept: a pixel plotted twice makes a difference. */
const keys = (steps) =>
  plottedPixels(steps)
    .map(({ x, y }) => `${x},${y}`)
    .sort();

/** The alpha of each pixel that one of Calque's own calls paints. */
function alphas(call, ...values) {
  const surface = new Surface(32, 32);
  const options = values.at(-1).rule ? values.pop() : undefined;
  surface[call](...values, 'red', options);
  const bytes = surface.copyBytes();
  const painted = new Map();
  for (let index = 0; index < 32 * 32; index++) {
    if (bytes[4 * index + 3] > 0) painted.set(`${index % 32},${Math.floor(index / 32)}`, bytes[4 * index + 3]);
  }
  return painted;
}
const drawn = (call, ...values) => [...alphas(call, ...values).keys()].sort();

const LINES = Array.from({ length: 21 * 21 }, (_, index) => [12, 13, 2 + (index % 21), 3 + Math.floor(index / 21)]);
/** Calque's ties go to the larger coordinate. */
const calqueTie = ([x0, y0, x1, y1]) => ((Math.abs(y1 - y0) > Math.abs(x1 - x0) ? x1 < x0 : y1 < y0) ? 'stay' : 'step');
const TIED = [incrementalLine, multiplicativeLine, realErrorLine, bresenhamLine, midpointLine];

describe('lines', () => {
  test('the incremental line gives its worked table', () => {
    expect(column(incrementalLine(0, 0, 8, 3), 'y')).toEqual([0, 0.375, 0.75, 1.125, 1.5, 1.875, 2.25, 2.625, 3]);
    expect(column(incrementalLine(0, 0, 8, 3), 'j')).toEqual([0, 0, 1, 1, 2, 2, 2, 3, 3]);
  });

  test("Bresenham's line gives its worked table", () => {
    const steps = [...bresenhamLine(0, 0, 8, 5)];
    expect(steps[0].variables).toMatchObject({ p: 10, m: -6, d: 2 });
    expect(column(steps, 'd', 'test')).toEqual([2, -4, 6, 0, -6, 4, -2, 8]);
    expect(column(steps, 'j')).toEqual([0, 1, 1, 2, 3, 3, 4, 4, 5]);
  });

  test('the midpoint line tests F at (x + 1, y + ½)', () => {
    expect(column(midpointLine(0, 0, 8, 3), 'F', 'test')).toEqual([2, -4, 6, 0, -6, 4, -2, 8]);
  });

  test.each(TIED)('%o offers both ties', (line) => {
    expect(rows(line(0, 0, 8, 3, { tie: 'step' }))[4]).toBe(2);
    expect(rows(line(0, 0, 8, 3, { tie: 'stay' }))[4]).toBe(1);
  });

  test('each default tie is that of its definition', () => {
    expect(TIED.map((line) => rows(line(0, 0, 8, 3))[4])).toEqual([2, 2, 1, 2, 1]);
  });

  test.each([multiplicativeLine, bresenhamLine, midpointLine])("%o equals Calque's line in every octant", (line) => {
    for (const ends of LINES) expect(keys(line(...ends, { tie: calqueTie(ends) }))).toEqual(drawn('line', ...ends));
  });

  test.each([incrementalLine, realErrorLine])('%o can differ from Bresenham on a tie only', (line) => {
    for (const ends of LINES) {
      const [early, late] = ['step', 'stay'].map((tie) => plottedPixels(bresenhamLine(...ends, { tie })));
      const pixels = plottedPixels(line(...ends));
      expect(pixels).toHaveLength(early.length);
      for (const [index, pixel] of pixels.entries()) expect([early[index], late[index]]).toContainEqual(pixel);
    }
  });

  test('error builds up when the slope is added, and not when it is multiplied', () => {
    expect(column(incrementalLine(0, 0, 10, 1), 'y').at(-1)).toBe(0.9999999999999999);
    expect(column(multiplicativeLine(0, 0, 10, 1), 'y').at(-1)).toBe(1);
    expect([incrementalLine, multiplicativeLine].map((line) => rows(line(0, 0, 14, 1))[7])).toEqual([0, 1]);
  });

  test('a plotted pixel was one of the candidates before it', () => {
    for (const line of TIED) {
      const steps = [...line(3, 9, -2, -4)];
      for (const [index, { plotted }] of steps.entries()) {
        if (index > 1 && plotted.length > 0) expect(steps[index - 1].candidates).toContainEqual(plotted[0]);
      }
    }
  });

  test('the naive line sags, has gaps when steep, and loses a vertical line', () => {
    expect(rows(naiveLine(0, 0, 8, 3))).toEqual([0, 0, 0, 1, 1, 1, 2, 2, 3]);
    expect(rows(naiveLine(2, 8, 0, 0))).toEqual([8, 4, 0]);
    expect(rows(naiveLine(2, 0, 2, 5))).toEqual([]);
  });

  test("the anti-aliased and supercover lines equal Calque's", () => {
    for (const ends of LINES) {
      expect(keys(supercoverLine(...ends))).toEqual(drawn('supercoverLine', ...ends));
      const expected = alphas('smoothLine', ...ends);
      expect(keys(smoothLine(...ends))).toEqual([...expected.keys()].sort());
      for (const { x, y, coverage } of plottedPixels(smoothLine(...ends))) {
        expect(Math.abs(255 * coverage - expected.get(`${x},${y}`))).toBeLessThan(0.500001);
      }
    }
  });

  test('fractions are rounded once', () => {
    expect(plottedPixels(bresenhamLine(-0.6, 0.5, -0.6, 0.5))).toEqual([{ x: -1, y: 1 }]);
  });
});

describe('circles', () => {
  test.each([bresenhamCircle, nearestCircle, twoErrorCircle])("%o equals Calque's circle", (circle) => {
    expect([0, 1, 2, 3, 5, 10].map((radius) => keys(circle(0, 0, radius)).length)).toEqual([1, 4, 12, 16, 28, 56]);
    for (let radius = 0; radius < 16; radius++)
      expect(keys(circle(15, 16, radius))).toEqual(drawn('circle', 15, 16, radius));
  });

  test('the three agree for every radius under 600', () => {
    for (let radius = 0; radius < 600; radius++) {
      const heights = column(bresenhamCircle(0, 0, radius), 'j').join();
      expect(column(nearestCircle(0, 0, radius), 'x').join()).toBe(heights);
      expect(column(twoErrorCircle(0, 0, radius), 'y').join()).toBe(heights);
    }
  }, 60_000);

  test('stopping at y > x loses the diagonal pixels, for about half of all radii', () => {
    let losses = 0;
    for (let radius = 1; radius <= 100; radius++) {
      const whole = plottedPixels(twoErrorCircle(0, 0, radius));
      const offDiagonal = whole.filter(({ x, y }) => Math.abs(x) !== Math.abs(y));
      expect(plottedPixels(twoErrorCircle(0, 0, radius, { diagonal: false }))).toEqual(offDiagonal);
      if (offDiagonal.length < whole.length) losses++;
    }
    expect(losses).toBeGreaterThan(40);
    expect(losses).toBeLessThan(60);
  });
});

describe('fills', () => {
  test.each([queueFill, scanFill])("%o paints Calque's region, each pixel once", (fill) => {
    const random = new Random(6);
    for (let round = 0; round < 60; round++) {
      const surface = new Surface(14, 11);
      for (let wall = 0; wall < 60; wall++) surface.setPixel(random.integer(0, 13), random.integer(0, 10), 'black');
      const seed = [random.integer(-1, 14), random.integer(-1, 11)];
      const pixels = keys(fill(surface, ...seed));
      surface.floodFill(...seed, 'red');
      const red = [];
      for (let y = 0; y < 11; y++)
        for (let x = 0; x < 14; x++) if (surface.getPixel(x, y) === 0xff0000) red.push(`${x},${y}`);
      expect(pixels).toEqual(red.sort());
    }
  });

  test('the peak is the longest queue, and the scan fill keeps it far shorter', () => {
    const [flood, scan] = [queueFill, scanFill].map((fill) => {
      const steps = [...fill(new Surface(16, 16), 8, 8)];
      expect(steps.at(-1).variables.peak).toBe(Math.max(...steps.map(({ queue }) => queue.length)));
      return steps.at(-1).variables.peak;
    });
    expect(scan).toBe(2);
    expect(flood).toBeGreaterThan(50);
  });
});

describe('polygons', () => {
  test.each(['evenodd', 'nonzero'])("the scan equals Calque's fill by the %s rule", (rule) => {
    const random = new Random(rule);
    for (let round = 0; round < 200; round++) {
      const points = Array.from({ length: random.integer(3, 8) }, () => [random.integer(0, 31), random.integer(0, 31)]);
      expect(keys(scanPolygon(points, { rule }))).toEqual(drawn('fillPolygon', points, { rule }));
    }
  });

  test('horizontal edges are left out', () => {
    const steps = [
      ...scanPolygon([
        [0, 0],
        [4, 0],
        [4, 3],
        [0, 3],
      ]),
    ];
    expect(steps[0].edges.map(({ state }) => state)).toEqual(['horizontal', 'waiting', 'horizontal', 'waiting']);
    expect(keys(steps)).toEqual(drawn('fillRect', 0, 0, 4, 3));
  });

  test('a vertex counts twice where two edges start, once on a side, and never where two end', () => {
    const sorted = [
      ...scanPolygon([
        [2, 0],
        [4, 2],
        [2, 4],
        [0, 2],
      ]),
    ].filter(({ line }) => line === 'sort');
    expect(sorted.map(({ crossings }) => crossings)).toEqual([
      [2, 2],
      [1, 3],
      [0, 4],
      [1, 3],
    ]);
  });
});

describe('animations', () => {
  test('a dot crosses ten cells, and leaves a trail without the erase', () => {
    const steps = [...rowAnimation()];
    expect(steps.slice(0, 4).map(({ line }) => line)).toEqual(['show', 'erase', 'move', 'show']);
    expect(column(steps, 'p', 'show')).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    for (const { line, cells, variables } of steps)
      expect(cells).toEqual(cells.map((_, p) => line === 'show' && p === variables.p));
    expect([...rowAnimation({ erase: false })].at(-1).cells).toEqual(new Array(10).fill(true));
  });

  test('each erase restores the background, even a translucent one and at the edges', () => {
    const background = new Surface(8, 6);
    background.clear('#0000ff80');
    background.line(0, 0, 7, 5, 'green');
    const sprite = new Surface(3, 3);
    sprite.fillCircle(1, 1, 1, 'red');
    const path = [
      [-1, -1],
      [2, 2],
      [6, 4],
      [40, 0],
    ];
    const steps = [...spriteAnimation(background, sprite, path)];
    expect(column(steps, 'x', 'erase')).toEqual([-1, 2, 6]);
    for (const { line, screen, variables } of steps) {
      const expected = new Surface(8, 6);
      expected.blit(background, 0, 0);
      if (line === 'blit') expected.blit(sprite, variables.x, variables.y);
      expect(screen.copyBytes()).toEqual(expected.copyBytes());
    }
    expect(steps.filter(({ line }) => line === 'blit').map(({ plotted }) => plotted.length)).toEqual([3, 5, 3, 0]);
    const trail = [...spriteAnimation(background, sprite, path, { erase: false })].at(-1).screen;
    expect(toRgba(trail.getPixel(3, 3))).toEqual(toRgba('red'));
  });
});

test.each([
  [bresenhamLine(0, 0, Number.NaN, 1), /bresenhamLine: x1 must be/],
  [naiveLine(0, 0, 1, 1e9), /naiveLine: y1 must be a number from -4096 to 4096/],
  [supercoverLine(0, '1', 1, 1), /supercoverLine: y0/],
  [midpointLine(0, 0, 1, 1, { tie: 'up' }), /midpointLine: tie must be one of/],
  [incrementalLine(0, 0, 1, 1, { ties: 'step' }), /Did you mean 'tie'/],
  [bresenhamCircle(0, 0, -1), /bresenhamCircle: radius/],
  [nearestCircle(0, 0, 1e7), /nearestCircle: radius/],
  [queueFill(new Surface(200, 2), 0, 0), /queueFill: the width of surface/],
  [scanFill([], 0, 0), /scanFill: surface must be a Surface/],
  [
    scanPolygon([
      [0, 0],
      [1, 1],
    ]),
    /scanPolygon: points/,
  ],
  [scanPolygon([[0, 0], [1, 1], [2]]), /the y of points\[2\]/],
  [rowAnimation({ length: 1e9 }), /rowAnimation: length/],
  [spriteAnimation(new Surface(2, 2), new Surface(1, 1), []), /spriteAnimation: positions/],
])('bad argument %# is refused at the first step', (steps, message) => {
  expect(() => steps.next()).toThrow(message);
});
