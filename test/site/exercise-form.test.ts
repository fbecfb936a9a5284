import { gradeAnswer, loadExercise } from 'calque/classroom';
import { expect, test } from 'vitest';
import { buildExercise, withModule } from '../../src/site/assignment/author/build.ts';
import { readValues } from '../../src/site/assignment/author/values.ts';

const draft = {
  key: 'abcd',
  syntax: 'javascript',
  title: 'Un côté',
  statement: 'Quotes: " \' ` and a backslash: \\',
  hints: 'First\n\nSecond',
  call: 'export function side(size, plot) {',
  cases: '2\n\n3',
  width: '4',
  height: '1',
  paint: 'ink',
  javascript: { starter: '', model: 'export function side(size, plot) { while (size--) plot(size, 0); }' },
  python: { starter: '', model: '' },
} as const;

test.each([
  ['3, -0.5, .5, 1e3, 0xff, -0x10', [3, -0.5, 0.5, 1000, 255, -16]],
  ['True, false, None, null', [true, false, null, null]],
  [`'it\\'s', "a, (b)\\n", ''`, ["it's", 'a, (b)\n', '']],
  ['[(1, 2), (3,)], [],', [[[1, 2], [3]], []]],
  ...['1 2', 'size', '1 + 1', '[1', '"open', '{"a": 1}', 'constructor'].map((line) => [line, undefined]),
])('the case %s is read as it is written, or refused', (line: string, values) => {
  expect(readValues(line)).toEqual(values);
});

test('a form gives a module that marks answers', async () => {
  const exercise = await loadExercise(withModule(buildExercise(draft) as never).module);
  expect(exercise).toMatchObject({ id: 'un-cote-abcd', statement: draft.statement, hints: ['First', 'Second'] });
  expect(await gradeAnswer(exercise, draft.javascript.model)).toMatchObject({ verdict: 'pass', total: 2 });
  expect(await gradeAnswer(exercise, exercise.starter as string)).toMatchObject({ verdict: 'fail', passed: 0 });
});

test.each([
  [{ title: ' ' }, { field: 'title' }],
  [{ call: 'side' }, { field: 'call' }],
  [{ call: 'side(a, a)' }, { field: 'call' }],
  [{ syntax: 'python' }, { field: 'model' }],
  [{ height: '65' }, { field: 'height' }],
  [{ cases: '' }, { field: 'cases' }],
  [{ cases: '1\n\n2,5' }, { field: 'cases', reason: 'count', line: 3 }],
  [{ cases: 'two' }, { field: 'cases', reason: 'unreadable', line: 1 }],
] as const)('a form with %o names the field to correct', (change, problem) => {
  expect(buildExercise({ ...draft, ...change })).toEqual(problem);
});
