import { describe, expect, test } from 'vitest';
import { blit } from '../../src/classroom/exercises/animation/blit.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import {
  checkModel,
  defineExercise,
  exerciseSheet,
  gradeAnswer,
  inSyntax,
  loadExercise,
} from '../../src/classroom/index.ts';
import { edited } from '../support/edited.ts';

const inPython = (exercise, source) => gradeAnswer(exercise, source, { syntax: 'python' });

const exercise = (call, model, cases, more = {}) =>
  defineExercise({ id: 'test', title: 'Test', statement: 'Test', starter: '', call, model, cases, ...more });

const total = exercise(
  'halfTotal(items, from)',
  'export const halfTotal = (items, from) => Math.floor(items.reduce((a, b) => a + b * b, from.startAt) / 2);',
  [
    { items: [1, 2], from: { startAt: 0 } },
    { items: [3, 4, 6], from: { startAt: 2 } },
  ],
);
const body = (...lines) => `def half_total(items, from_):\n${lines.map((text) => `    ${text}\n`).join('')}`;
const RIGHT = body(
  'total = from_.start_at',
  'for i in range(len(items)):',
  '    total += items[i] ** 2',
  'return total // 2',
);

describe('an exercise with no Python of its own', () => {
  test('marks an answer, however an editor saved it', async () => {
    for (const source of [
      RIGHT,
      `\ufeff${RIGHT.replaceAll('\n', '\r\n')}`,
      RIGHT.replaceAll('    ', '\u00a0'.repeat(4)),
    ])
      expect((await inPython(total, source)).verdict).toBe('pass');
    expect(inSyntax(total, 'python')).toBeUndefined();
  });

  test.each([
    RIGHT.replaceAll(':', '\u00a0:'),
    `${RIGHT}n = int(input('n ? '))\nprint(half_total([n], None))`,
    `${RIGHT}exit()`,
    `import doctest\n${RIGHT}doctest.testmod(verbose=True)`,
  ])('passes the right function in %j', async (source) => {
    expect((await inPython(total, source)).verdict).toBe('pass');
  });

  test.each(['color', 'ink'])('reads what is on a grid of %s, whoever drew it and however', async (paint) => {
    const steps = ['plot(0, 0, 5)', 'plot(1, 0, [1, 2, 3])', 'plot(2.0, 1, 7.0)', 'plot(-1, 1, 8)', 'stamp(9)'];
    const model = `export function f(plot, read, stamp) {
      const look = () => Array.from({ length: 40 }, (_, i) => read((i % 5) - 1, i % 2));
      return [look(), ${steps.map((step) => `(${step}, look())`)}];
    }`;
    const source = `def f(plot, read, stamp):
    look = lambda: [read(y=i % 2, x=i % 5 - 1) for i in range(40)]
    return [look(), ${steps.map((step) => `(${step}, look())[1]`)}]`;
    const reading = exercise('f(plot, read, stamp)', model, [{}], {
      grid: { width: 3, height: 2, paint, background: [1, 2, 3, 4, 5, 6], outside: 'ignore' },
      driver: 'return [0, 1].map((y) => (plot(1, 1, y), f(plot, read, (color) => plot(0, y, color))));',
    });
    expect(await inPython(reading, source)).toMatchObject({ verdict: 'pass' });
  });

  test('shows the failed call in Python, and what was printed', async () => {
    const grade = await inPython(
      total,
      `print('a', 1)\n${body('print(from_, None, end="")', 'print("!\\né")', 'return 0')}`,
    );
    expect(grade.failure.call).toBe('half_total([1, 2], Object(start_at=0))');
    expect(grade.output).toEqual(['a 1', 'Object(startAt=0) None!', 'é']);
  });

  test.each([
    ['[1, [2, null]]', '(1, (2, None))'],
    ['null', 'None'],
    ['({ x: 1, y: true })', "{'x': 1.0, 'y': True}"],
    ['({ x: 1 })', "__import__('types').SimpleNamespace(x=1)"],
    ['[0, 1, 2]', '(i for i in range(3))'],
    ['[NaN, -Infinity, "NaN"]', "[float('nan'), -float('inf'), 'NaN']"],
  ])('takes %s from %s', async (value, python) => {
    const constant = exercise('f()', `export const f = () => ${value};`, [{}]);
    expect((await inPython(constant, `def f(): return ${python}`)).verdict).toBe('pass');
    expect((await inPython(constant, 'def f(): return 7')).verdict).toBe('fail');
  });

  test('shares its driver: objects, changes, lent functions and globals all cross', async () => {
    const driven = exercise(
      'step(ball, twice)',
      'export function step(ball, twice) { ball.at.x += twice(SPEED); ball.trail.push(ball.at.x); }',
      [{}],
      {
        driver: `globalThis.SPEED = 2;
          const at = { x: 0 }, ball = { at, trail: [] };
          for (let i = 0; i < 3; i++) { step(ball, (x) => 2 * x); if (i === 0) at.x = 100; }
          return [at.x, ball.trail];`,
      },
    );
    const source = `seen = set()
def step(ball, twice):
    seen.add(id(ball))
    ball.at.x += twice(SPEED) * len(seen)
    ball.trail.append(ball.at.x)`;
    expect(await inPython(driven, source)).toMatchObject({ verdict: 'pass' });
  });

  test('plots a colour as it was at the call, and reads it back', async () => {
    const grid = { width: 3, height: 1, paint: 'color' };
    const model =
      'export function f(plot, read) { plot(0, 0, [1, 2, 3]); plot(1, 0, [9, 2, 3]); plot(2, 0, read(0, 0)); }';
    const source = `def f(plot, read):
    color = [1, 2, 3]
    plot(0, 0, color)
    color[0] = 9
    plot(x=1, y=0, color=color)
    plot(2, 0, read(0, 0))`;
    expect((await inPython(exercise('f(plot, read)', model, [{}], { grid }), source)).verdict).toBe('pass');
  });
});

test.each([
  ['def half_total(items, from_):\nreturn 0', 2, 'Indentation is missing'],
  [body('x = 1', '  y = 2'), 3, 'indentation of this line'],
  [`${body('x = 1')}\ty = 2`, 3, 'tabs and spaces'],
  [body('if items', '    pass'), 2, 'colon is missing'],
  [body('if len(items) = 1:', '    pass'), 2, '`==`'],
  ['def half_total(items, from):\n    pass', 1, '`from` is a keyword'],
  ['export function halfTotal(items, from) {\n}', 1, 'like JavaScript.*`def'],
  [body('x = 0', 'x++'), 3, '`x \\+= 1`'],
  [body('return 1 && 2'), 2, '`and`'],
  [body('return items.length'), 2, 'len\\(items\\)'],
  [body('return null'), 2, '`None`'],
  [body('return sqrt(2)'), 2, 'from math import sqrt'],
  [body('return itmes'), 2, 'Did you mean `items`'],
  [body('return from_.startA'), 2, 'Did you mean `startAt`'],
  [body('return items[len(items) / 2]'), 2, 'divide with `//`'],
  [body('return 1.5 ^ 2'), 2, 'not a power'],
  [body('return items[2]'), 2, 'outside the list'],
  [body('return 1 / from_.start_at'), 2, 'divides by zero'],
  [body('return input()'), 2, 'cannot use `input`'],
  [body('return half_total(items, from_)'), 2, 'Too many calls'],
  [body('raise SystemExit'), 2, 'SystemExit'],
  ['\nimport numpy', 2, '`numpy` is not available'],
  ['def halfTotal(items, from_): pass', 1, 'define `halfTotal`.*named `half_total`'],
  ['def half_total(items): pass', 1, 'def half_total\\(items, from_\\):'],
  ['', undefined, 'not found'],
  ['from turtle import *', 1, 'has no window'],
  ['print(items)', 1, '`items` exists only inside `def half_total'],
  [`n = input()\n${RIGHT}`, 1, 'cannot use `input`'],
  [`${RIGHT}assert 1 == 2`, 6, 'your own `assert`'],
  [`${body('x = 0')}return x`, 3, '`return` is outside'],
  [body('x = 1', 'return x²'), 3, '`²`. Write `\\*\\* 2`'],
  [body('return 2 − 1'), 2, '`−`. Write `-`'],
  [body('return 2items'), 2, 'product needs its sign'],
  [body('return 0,001'), 2, 'takes a point'],
  [body('from, to = items'), 2, '`from` is a keyword'],
  [body('if items: pass', 'else not items:', '    pass'), 3, '`elif'],
  [body('sum = sum(items)'), 2, '`sum` hides the function'],
  [body('return 255 - items'), 2, 'whole list'],
  [body('for i in len(items): pass'), 2, 'range\\(n\\)'],
  [body('return half_total[0]'), 2, 'round brackets'],
  [body('squares = []', 'squares[0] = 1'), 3, 'append'],
])('the error of %j is explained at its line', async (source, number, message) => {
  const { error } = await inPython(total, source);
  expect([error.line, error.message.en]).toEqual([number, expect.stringMatching(message)]);
  expect(error.message.fr).not.toBe(error.message.en);
});

test('an answer can read the date', async () => {
  const { output } = await inPython(total, 'import time\nprint(time.localtime(1e9)[:8])');
  expect(output).toEqual(['(2001, 9, 9, 1, 46, 40, 6, 252)']);
});

test('a misused tool is quoted at its line', async () => {
  const { error } = await inPython(
    line,
    'def line(x0, y0, x1, y1, plot):\n    plot(x0, y0)\n    plot(None, 1)\n    plot(0, 0)',
  );
  expect([error.line, error.message.en]).toEqual([3, expect.stringContaining('`plot(None, 1)`')]);
});

test.each([
  ['len(items)', 'len(items) - 1', 'Line 3: `range` leaves out its end'],
  ['** 2', '^ 2', 'Line 4: `^` is not a power'],
  ['    return', '        return', 'Line 5: this line is indented too much'],
  ['        total +=', '        pass\n    total +=', 'Line 5: this line is not indented enough'],
  ['//', '/', 'Line 5: `/` keeps the fraction'],
  ['items[i]', 'items[i * 0 - 2]', 'Line 4: an index is -2'],
])('the slip of %s written as %s is named', async (right, wrong, message) => {
  expect((await inPython(total, edited(RIGHT, right, wrong))).mistake.en).toContain(message);
});

test('a sprite that wraps from the top to the bottom is put down to a negative index', async () => {
  const { mistake } = await inPython(blit, edited(blit.python.model, '0 <= row', 'row'));
  expect(mistake.en).toMatch(/Line 8: an index is -\d+/);
});

test('no slip is named where none would help', async () => {
  const source = edited(RIGHT, 'from_.start_at', '{-1: 50}[0 - len(items[:1])] + items[-1]');
  expect((await inPython(total, source)).mistake.en).toBe('The result is not the one expected.');
});

describe('a teacher’s exercise', () => {
  const module = (fields) => `import { defineExercise } from 'calque/classroom';
    export default defineExercise({ id: 'twice', title: 'Twice', statement: 'Double it.', cases: [{ x: 2 }], ${fields} });`;

  test('can be in Python only', async () => {
    const only = await loadExercise(
      module(`syntax: 'python', call: 'times_two(x)', starter: '', model: 'def times_two(x): return 2 * x'`),
    );
    await checkModel(only);
    expect((await gradeAnswer(only, 'times_two = lambda x: x + x')).verdict).toBe('pass');
    expect((await inPython(only, 'def times_two(x): return x')).failure.expected.value).toBe(4);
    expect(inSyntax(exerciseSheet(only), 'python').call).toBe('times_two(x)');
    expect(inSyntax(exerciseSheet(only), 'javascript')).toBeUndefined();
  });

  test('can be in both, and a wrong Python model is refused', async () => {
    const both = (python) =>
      loadExercise(
        module(`call: 'timesTwo(x)', starter: '', model: 'export const timesTwo = (x) => 2 * x', python: ${python}`),
      );
    const wrong = await both(`{ starter: '#', parameters: ['n'], model: 'def times_two(n): return n' }`);
    expect(inSyntax(exerciseSheet(wrong), 'python')).toMatchObject({
      call: 'times_two(n)',
      starter: '#',
      statement: 'Double it.',
    });
    await checkModel(wrong);
    await expect(checkModel(wrong, { syntax: 'python' })).rejects.toThrow(
      'Python model answer is not accepted on times_two(2)',
    );
    await expect(both(`{ starter: '' }`)).rejects.toThrow('python.model');
  });
});
