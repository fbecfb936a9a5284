import { expect, it } from 'vitest';
import { exercises, gradeAnswer } from '../../src/classroom/index.ts';
import { edited } from '../support/edited.ts';

const named = (id: string) => exercises.find((exercise) => exercise.id === id);

async function differences(id: string, source: string, cases = named(id).cases) {
  const { failure } = await gradeAnswer({ ...named(id), cases, randomCount: 0 }, source);
  return failure.differences.flat();
}

it('marks the missing end of a line, and neither way of breaking its ties', async () => {
  const cases = [{ x0: 0, y0: 0, x1: 6, y1: 3 }];
  // The ties are at x = 1, 3 and 5. This goes up at the first and the last, and down at the other.
  const source = 'export const line = (a, b, c, d, plot) => [0, 0, 1, 2, 2, 2].forEach((y, x) => plot(x, y));';
  expect(await differences('line', source, cases)).toEqual([[6, 3]]);
});

it('compares with the model whose convention the answer follows', async () => {
  const source = edited(named('bresenham').otherModels[0], 'x <= x1', 'x < x1');
  expect(await differences('bresenham', source, [{ x0: 0, y0: 0, x1: 8, y1: 3 }])).toEqual([[8, 3]]);
});

it('compares a landscape with the one whose shifts are rounded as the answer’s are', async () => {
  const { model, cases } = named('parallax');
  const rounded = edited(model, 'Math.round', 'Math.ceil');
  const source = edited(rounded, 'plot(x, y, color)', 'plot(x, y, x + y === 0 ? 0x123456 : color)');
  const input = { ...cases[0], cameras: [1, 5] };
  expect(await differences('parallax', source, [input])).toEqual([
    [0, 0],
    [0, 0],
  ]);
});
