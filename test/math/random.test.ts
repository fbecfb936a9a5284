import { expect, test } from 'vitest';
import { Random } from '../../src/math/random.ts';

const take = (count, draw) => Array.from({ length: count }, draw);

function expectFair(outcomes, kinds) {
  const counts = new Map();
  for (const outcome of outcomes) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  expect(counts.size).toBe(kinds);
  const mean = outcomes.length / kinds;
  for (const count of counts.values()) expect(Math.abs(count - mean)).toBeLessThan(4 * Math.sqrt(mean));
}

test('sequences never change between versions, because replays depend on them', () => {
  const random = new Random(42);
  expect([
    new Random().next(),
    new Random('été').next(),
    random.next(),
    random.between(-5, 5),
    random.integer(1, 1000),
    random.chance(0.5),
    random.pick('abcdef'),
    random.shuffle('abcdef').join(''),
  ]).toMatchInlineSnapshot(`
    [
      0.11278181589278735,
      0.6100751760937473,
      0.7888728145348167,
      2.8702348963807864,
      610,
      false,
      "b",
      "eafdbc",
    ]
  `);
});

test('a seed is the same as its text', () => expect(new Random('42').next()).toBe(new Random(42).next()));

test('neighbouring seeds start unrelated', () => {
  expectFair(
    take(10000, (_, seed) => new Random(seed).integer(0, 9)),
    10,
  );
});

test('dice, pairs of dice, picks and shuffles are fair', () => {
  const random = new Random(1);
  expect(new Set(take(200, () => random.integer(-1.5, 2)))).toEqual(new Set([-1, 0, 1, 2]));
  expectFair(
    take(20000, () => `${random.integer(1, 6)}${random.integer(1, 6)}`),
    36,
  );
  expectFair(
    take(6000, () => random.pick(['a', 'b', 'c'])),
    3,
  );
  const list = Object.freeze([1, 2, 3, 4]);
  expectFair(
    take(20000, () => random.shuffle(list).join()),
    24,
  );
});

test('chance 0 is never and chance 1 is always', () => {
  const random = new Random();
  expect(take(1000, () => !random.chance(0) && random.chance(1))).not.toContain(false);
});

test('bad arguments are named', () => {
  expect(() => new Random(Number.NaN)).toThrow('new Random: seed');
  expect(() => new Random().integer(6)).toThrow('random.integer: max');
  expect(() => new Random().integer(6, 1)).toThrow('random.integer: max');
  expect(() => new Random().between('1', 2)).toThrow('random.between: min');
  expect(() => new Random().pick([])).toThrow('random.pick: list');
  expect(() => new Random().shuffle(3)).toThrow('random.shuffle: list');
});
