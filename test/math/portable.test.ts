import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { exp, log, pow } from '../../src/math/exponential.ts';
import { Random } from '../../src/math/random.ts';
import { atan2, cos, hypot, sin, tan } from '../../src/math/trigonometry.ts';

const portable = { sin, cos, tan, atan2, hypot, exp, log, pow };
const anySize = (random, digits) => random.between(-1, 1) * Number(`1e${random.integer(-digits, digits)}`);
const inputs = {
  sin: (random) => [anySize(random, 9)],
  cos: (random) => [anySize(random, 9)],
  tan: (random) => [anySize(random, 9)],
  atan2: (random) => [anySize(random, 2), anySize(random, 2)],
  hypot: (random) => [anySize(random, 300), anySize(random, 300)],
  exp: (random) => [random.between(-700, 700)],
  log: (random) => [Math.abs(anySize(random, random.pick([1, 300])))],
  pow: (random) => [random.between(0, 50), random.chance(0.5) ? random.integer(-40, 40) : random.between(-40, 40)],
};
const names = Object.keys(portable);

function samples(name) {
  const random = new Random(name);
  return Array.from({ length: 20000 }, () => inputs[name](random));
}

test.each(names)('%s is within one part in 10^15 of the native function', (name) => {
  const errors = samples(name).map((values) => Math.abs(portable[name](...values) / Math[name](...values) - 1));
  expect(Math.max(...errors)).toBeLessThan(1e-15);
});

test.each(names)('%s treats zeros, infinities and NaN as the native function does', (name) => {
  const special = [0, -0, Infinity, -Infinity, Number.NaN];
  const pairs = special.flatMap((a) =>
    [...special, 1, -1, 0.5, -3, 2].flatMap((b) => [
      [a, b],
      [b, a],
    ]),
  );
  for (const values of Math[name].length === 1 ? special.map((value) => [value]) : pairs) {
    expect(portable[name](...values), `${name}(${values})`).toBe(Math[name](...values));
  }
});

test('results that a number can hold are exact', () => {
  expect([pow(2, 53), pow(10, 15), pow(-3, 5), pow(2, -3), pow(81, 0.5)]).toEqual([2 ** 53, 1e15, -243, 0.125, 9]);
  expect([sin(Math.PI / 2), cos(Math.PI), hypot(3, 4), log(1), exp(0)]).toEqual([1, -1, 5, 0, 1]);
  expect([pow(-8, 1 / 3), log(-1), exp(1000), exp(-1000)]).toEqual([Number.NaN, Number.NaN, Infinity, 0]);
});

test('a huge angle still gives a point of the unit circle', () => {
  for (const angle of [1e14, 1e15, -1e22, 1e308]) expect(hypot(sin(angle), cos(angle))).toBeCloseTo(1, 12);
});

test('no bit changes between versions, because replays depend on them', () => {
  const results = names.flatMap((name) => samples(name).map((values) => portable[name](...values)));
  expect(createHash('sha1').update(results.join()).digest('hex')).toMatchInlineSnapshot(
    `"ed6593fae8934b94315c2b42a6dce106518d8f3c"`,
  );
});
