import { expect, test } from 'vitest';
import { Noise } from '../../src/math/noise.ts';
import { Random } from '../../src/math/random.ts';

const noise = new Noise(7);
const random = new Random('noise');
const points = Array.from({ length: 20000 }, () => [random.between(-99, 99), random.between(-99, 99)]);

test('values never change between versions, because replays depend on them', () => {
  expect([
    new Noise().at(0),
    noise.at(-3.25, 8.5),
    noise.fractal(1.5, 2.5),
    noise.fractal(9.5, 0, { octaves: 6, roughness: 0.7, period: 4 }),
  ]).toMatchInlineSnapshot(`
    [
      0.48246765965653415,
      -0.40991005687684506,
      -0.11835658406122154,
      0.16305278694993217,
    ]
  `);
});

test.each(['at', 'fractal'])('%s spreads round zero within −1 to 1, with no jump', (method) => {
  const values = points.map(([x, y]) => noise[method](x, y));
  expect(Math.max(...values.map(Math.abs))).toBeLessThanOrEqual(1);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(1);
  expect(values.reduce((sum, value) => sum + value) / values.length).toBeCloseTo(0, 1);
  const steps = points.map(([x, y], i) => Math.abs(noise[method](x + 0.01, y + 0.01) - values[i]));
  expect(Math.max(...steps)).toBeLessThan(0.1);
});

test.each([1, 2, 7])('a period of %i repeats exactly, with no seam', (period) => {
  const at = (x) => noise.fractal(x, 0.3, { period });
  for (let x = -period; x < period; x += 1 / 256) {
    expect(at(x + period)).toBe(at(x));
    expect(Math.abs(at(x + 1 / 256) - at(x))).toBeLessThan(0.04);
  }
});

test('whole coordinates are not all zero, and seeds differ', () => {
  expect(new Set([0, 1, 2, 3, 4, 5].map((x) => noise.at(x))).size).toBeGreaterThan(4);
  expect(new Noise(8).at(0.5)).not.toBe(noise.at(0.5));
});

test('bad arguments are named', () => {
  expect(() => noise.at(Number.NaN)).toThrow('noise.at: x');
  expect(() => noise.at(0, 0, { period: 2.5 })).toThrow('noise.at: period');
  expect(() => noise.fractal(0, 0, { octaves: 1e9 })).toThrow('noise.fractal: octaves');
  expect(() => noise.fractal(0, 0, { octave: 3 })).toThrow("Did you mean 'octaves'?");
});
