import { readFileSync } from 'node:fs';
import { defineExercise, exerciseSheet, gradeAnswer, loadExercise } from 'calque/classroom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { line } from '../../src/classroom/exercises/line.ts';

/** An answer to `line` whose body is on line 2. */
const answer = (body: string) => `export function line(x0, y0, x1, y1, plot) {\n${body}\n}`;

const plain = { id: 'test', title: 'Test', statement: 'Do it.', starter: '' };
const half = defineExercise({
  ...plain,
  call: 'half(n)',
  model: 'export const half = (n) => [Math.floor(n / 2)];',
  cases: [{ n: 4 }, { n: 5 }],
});

describe('an answer that cannot be marked is told why, and where', () => {
  test.each([
    [answer('let 1;'), 'syntax', 'Syntax error', 2],
    [answer('let x0 = 1;'), 'syntax', 'declared twice', 2],
    ['\nimport fs from "node:fs"; fs.x();', 'import', 'cannot import', 2],
    ['\r\n\rconst fs = require("fs");', 'import', 'cannot import', 3],
    ['', 'export', 'export function line(x0, y0, x1, y1, plot)', undefined],
    ['function line() {}', 'export', 'not exported', undefined],
    ['export default function line() {}', 'export', 'no `default`', undefined],
    ['export function Lin() {}', 'export', 'You export `Lin`', undefined],
    [answer('for (i = 0; ; ) {}'), 'runtime', '`i` is not defined', 2],
    [answer('plot(round(x0), y0)'), 'runtime', 'Did you mean `Math.round`?', 2],
    [answer('for (const x of range(3)) {}'), 'runtime', '`for (let i = 0; i < n; i++)`', 2],
    [answer('for x in range(x0, x1):\n  plot(x, y0)'), 'syntax', 'looks like Python', 2],
    [answer('const i = 0; i++;'), 'runtime', 'constant', 2],
    [`interface A {\n a: 1 }\n${answer('throw new Error("no")')}`, 'runtime', 'Error: no', 4],
    [answer('plot(0.5, 1)'), 'plot', '`plot(0.5, 1)`', 2],
    [answer('plot(0 / 0, "1")'), 'plot', '`plot(NaN, "1")`', 2],
    [answer('plot(-1, 0)'), 'plot', 'outside the grid', 2],
    [answer('for (;;) plot(0, 0);'), 'limit', 'too many pixels', 2],
    [answer('line()'), 'limit', 'stack', 2],
    [answer('for (const all = []; ; ) all.push(new Uint8Array(1e6));'), 'limit', 'memory', 2],
    [' '.repeat(100_001), 'limit', 'too long', undefined],
  ])('answer %#', async (source, kind, message, at) => {
    const { verdict, error } = await gradeAnswer(line, source);
    expect([verdict, error.kind, error.line]).toEqual(['fail', kind, at]);
    expect(error.message.en).toContain(message);
    expect(error.message.fr).not.toBe(error.message.en);
  });
});

test('a caret taken for a power is named, but not in a comment or a right answer', async () => {
  const mistakeIn = async (source: string) => (await gradeAnswer(line, source)).mistake?.en;
  expect(await mistakeIn(answer('plot((x1 - x0)^2, y0);'))).toContain('`^` is not a power');
  expect(await mistakeIn(answer('/* x^2 */ // y^2'))).toBe(await mistakeIn(answer('')));
  expect(await mistakeIn(`${line.model}\nconst one = 3 ^ 2;`)).toBeUndefined();
});

test.each([
  'for (;;) {}',
  'await new Promise(() => {});',
  answer('for (;;) try { for (;;) {} } catch {}'),
  'export async function line() { for (;;) {} }',
])('%j is stopped, and the next answer is marked as usual', async (source) => {
  expect((await gradeAnswer(line, source)).error.kind).toBe('timeout');
  expect((await gradeAnswer(line, line.model)).verdict).toBe('pass');
});

test('a regular expression that never ends is stopped by the clock, and the next answer is marked as usual', async () => {
  await gradeAnswer(line, line.model);
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 50));
  onTestFinished(() => clock.mockRestore());
  const { error } = await gradeAnswer(line, answer('/(a+)+$/.test("a".repeat(50) + "b")'));
  expect([error.kind, clock.mock.calls.length < 100]).toEqual(['timeout', true]);
  clock.mockRestore();
  expect((await gradeAnswer(line, line.model)).verdict).toBe('pass');
});

test('the simplest failing case comes as plain data, with its own console lines', async () => {
  const grade = await gradeAnswer(
    line,
    `console.log('loaded');\n${answer('console.log(x0, { y0 }, [NaN]); plot(x0, y0);')}`,
  );
  expect(structuredClone(grade)).toEqual(grade);
  expect(grade).toMatchObject({ verdict: 'fail', passed: 1, total: 40, output: ['loaded', '1 { y0: 2 } [NaN]'] });
  expect(grade.failure.call).toBe('line(1, 2, 6, 2, plot)');
  expect(grade.failure.differences).toEqual([[2, 3, 4, 5, 6].map((x) => [x, 2])]);
  const painted = ({ frames }) => frames[0].pixels.filter((pixel) => pixel !== 0xff000000).length;
  expect([painted(grade.failure.expected), painted(grade.failure.yours)]).toEqual([6, 1]);
});

test('console output is bounded, and survives an error on loading', async () => {
  const { output } = await gradeAnswer(half, 'for (let i = 0; i < 500; i++) console.log("x".repeat(999)); oops();');
  expect(output).toEqual([...Array(99).fill(`${'x'.repeat(300)}…`), '…']);
});

test('an answer sees nothing of the host, and nothing of the answer before it', async () => {
  await gradeAnswer(half, `globalThis.left = 1; Math.floor = () => 0; ${half.model}`);
  const names = ['left', 'process', 'require', 'fetch', 'localStorage', 'postMessage', 'std', 'os'];
  const grade = await gradeAnswer(half, `console.log(${names.map((name) => `typeof ${name}`)}); ${half.model}`);
  expect(grade).toMatchObject({ verdict: 'pass', output: [names.map(() => 'undefined').join(' ')] });
});

test.each(['({ verdict: "pass", passed: 2 })', 'null', '({ lines: 7, fault: { kind: "constructor" } })', 'undefined'])(
  'an answer that turns its report into %s still fails',
  async (report) => {
    const source = `Object.prototype.toJSON = () => ${report}; export const half = () => 0;`;
    expect((await gradeAnswer(half, source)).verdict).toBe('fail');
  },
);

test('values are compared deeply, within a tolerance, against any of the models', async () => {
  const rounded = 'export const half = (n) => Uint8Array.of(Math.round(n / 2));';
  expect((await gradeAnswer(half, rounded)).failure).toMatchObject({
    call: 'half(5)',
    expected: { value: [2] },
    yours: { value: [3] },
  });
  expect((await gradeAnswer({ ...half, tolerance: 1 }, rounded)).verdict).toBe('pass');
  expect((await gradeAnswer({ ...half, otherModels: [rounded] }, rounded)).verdict).toBe('pass');
  expect((await gradeAnswer(half, 'export const half = () => [NaN];')).failure.yours.value).toEqual([NaN]);
  expect((await gradeAnswer(half, 'export function half() {}')).mistake.en).toContain('`return`');
});

test('an animation reads its grid, and is compared frame by frame', async () => {
  const model = `export function slide(plot, read, show) {
    for (let x = 0; x < 3; x++) { const under = read(x, 0); plot(x, 0, [255, 0, 0]); show(); plot(x, 0, under); }
  }`;
  const grid = { width: 3, height: 1, paint: 'color', background: [1, 2, 3] } as const;
  const slide = defineExercise({ ...plain, call: 'slide(plot, read, show)', model, grid, cases: [{}] });
  const { failure } = await gradeAnswer(slide, model.replace('plot(x, 0, under);', ''));
  expect(failure.expected.frames.map(({ pixels }) => pixels)).toEqual([
    [0xff0000, 2, 3],
    [1, 0xff0000, 3],
    [1, 2, 0xff0000],
  ]);
  expect(failure).toMatchObject({
    frame: 1,
    differences: [
      [],
      [[0, 0]],
      [
        [0, 0],
        [1, 0],
      ],
    ],
  });
  expect((await gradeAnswer(slide, model.replace('show();', ''))).mistake.en).toContain('frames is 0');
  expect((await gradeAnswer(slide, model.replace('show();', 'for (;;) show();'))).error.message.en).toContain(
    'too many frames',
  );
  expect((await gradeAnswer(slide, model.replace('255', '256'))).error.message.en).toContain('0 to 255');
});

describe("a teacher's mistake is named", () => {
  test.each([
    [{ id: 'My Exercise' }, 'id must be'],
    [{ title: { en: 'Half' } }, 'title must be'],
    [{ hint: [] }, "Did you mean 'hints'"],
    [{ cases: [[4]] }, 'cases[0] must be an object'],
    [{ cases: [{ m: 4 }] }, 'cases[0].n'],
    [{ call: 'half(n, plot)' }, 'grid must be given'],
    [{ call: 'half' }, 'call must be'],
  ])('%j', (change, message) => {
    expect(() => defineExercise({ ...half, ...change } as never)).toThrow(message);
  });

  test.each([
    [{ model: 'export const half = (n) => m;' }, 'the model answer fails on half(4), line 1'],
    [{ model: 'export function half() {}' }, 'any answer would pass'],
    [{ driver: 'return half(' }, 'the driver does not run'],
  ])('%j', async (change, message) => {
    const { error } = await gradeAnswer({ ...half, ...change }, half.model);
    expect(error).toMatchObject({ kind: 'exercise', message: { en: expect.stringContaining(message) } });
  });

  test.each([
    ['export const a = 1;', 'export default'],
    ['import x from "./other.ts"; export default x;', 'one file'],
    ['import { Game } from "calque"; export default new Game();', 'but not Game'],
  ])('%s', async (source, message) => {
    await expect(loadExercise(source)).rejects.toThrow(message);
  });
});

test('the exercise in the manual loads, and its model passes', async () => {
  const [, source] = /```ts\n(.*?)```/s.exec(readFileSync('docs/grading.md', 'utf8'));
  const exercise = await loadExercise(source);
  expect(structuredClone(exerciseSheet(exercise)).id).toBe('gray');
  expect((await gradeAnswer(exercise, exercise.model)).verdict).toBe('pass');
  expect((await gradeAnswer(exercise, exercise.starter as string)).verdict).toBe('fail');
});
