import { expect, test } from 'vitest';
import { mostBunnies } from '../../src/site/bunnymark/search.ts';

test.each([0, 120, 3000, 14_321, 200_000])(
  'finds a limit of %i bunnies, though every first try stutters',
  async (limit) => {
    const tried = new Set();
    const most = await mostBunnies(async (count) => {
      const stutters = !tried.has(count);
      tried.add(count);
      return stutters || count > limit ? 54 : 60;
    });
    expect(most).toBeLessThanOrEqual(limit);
    expect(limit - most).toBeLessThanOrEqual(Math.max(50, 0.04 * limit));
  },
);

test('the search ends on a machine that never slows', async () => {
  expect(await mostBunnies(async () => 60)).toBe(512_000);
});
