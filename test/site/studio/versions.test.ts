import { expect, test } from 'vitest';
import { differences } from '../../../src/site/studio/storage/records.ts';
import { withVersion } from '../../../src/site/studio/storage/versions.ts';

const MINUTE = 60_000;
const version = (minute, ...others) => ({ at: minute * MINUTE, entries: [['main.ts', `k${minute}`, 10], ...others] });
const keep = (count, make) => Array.from({ length: count }, (_, minute) => make(minute)).reduce(withVersion, []);

test('a day of work keeps 40 versions: the first, the latest ten, and gaps that grow with age', () => {
  const minutes = keep(600, version).map(({ at }) => at / MINUTE);
  expect(minutes).toHaveLength(40);
  expect(minutes[0]).toBe(0);
  expect(minutes.slice(-10)).toEqual([590, 591, 592, 593, 594, 595, 596, 597, 598, 599]);
  for (const [index, minute] of minutes.slice(1).entries()) {
    expect(minute - minutes[index]).toBeLessThanOrEqual(1 + (599 - minute) / 2);
  }
});

test('a file that versions share counts once against 100 MB, and past that the oldest go', () => {
  expect(keep(20, (minute) => version(minute, ['song.ogg', 'same', 19e6]))).toHaveLength(20);
  const kept = keep(20, (minute) => version(minute, ['song.ogg', `song${minute}`, 19e6]));
  expect(kept.map(({ at }) => at / MINUTE)).toEqual([15, 16, 17, 18, 19]);
});

test('the same files are not kept twice in a row', () => {
  expect(withVersion([version(1)], { ...version(1), at: 5 })).toEqual([version(1)]);
});

test('differences name what was changed, added and removed', () => {
  const [before, after] = [version(1, ['a', 'a', 1], ['b', 'b', 1]), version(2, ['a', 'a', 1], ['c', 'b', 1])];
  expect(Object.fromEntries(differences(before.entries, after.entries))).toEqual({
    'main.ts': 'changed',
    b: 'removed',
    c: 'added',
  });
});
