import { expect, test } from 'vitest';
import checkerboard from '../../../examples/exercises/checkerboard.ts';
import { exercises } from '../../../src/classroom/index.ts';
import { Random } from '../../../src/math/random.ts';
import { survivors } from './survivors.ts';
import { wideInputs } from './wide-inputs.ts';

/** After a change to an exercise, try ten times as many once. */
const INPUTS = 100;

// The harness keeps a stack for each fault, and nothing here reads it.
Error.stackTraceLimit = 0;

function inputsFor({ id, cases }) {
  const make = wideInputs(new Random(id))[id];
  // A driver's own props, such as the cubes' pictures, come from the first case.
  return Array.from({ length: INPUTS }, () => ({ ...cases[0], ...make() }));
}

test.each([...exercises, checkerboard])('no mutant of $id that changes a result passes', (exercise) => {
  const { mutants, wrong, surviving } = survivors(exercise, inputsFor(exercise));
  expect(wrong.length).toBeGreaterThan(mutants.length / 2);
  expect(surviving).toEqual([]);
});

test('a gap in the cases is found', () => {
  const disk = exercises.find(({ id }) => id === 'disk');
  const { surviving } = survivors({ ...disk, cases: [{ cx: 3, cy: 3, radius: 2 }], randomCount: 0 }, inputsFor(disk));
  expect(surviving).toContain('line 4: cx → cy');
});
