import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { line } from '../../src/classroom/exercises/line.ts';
import { gradeAnswer } from '../../src/classroom/index.ts';
import {
  HOARDER,
  LOOP_IN_C,
  loopbackMock,
  outwardAnswers,
  STUBBORN_LOOP,
  VANDAL,
  WITNESS,
} from '../support/python-escapes.ts';

const grade = (source) => gradeAnswer(line, source, { syntax: 'python' });

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'calque-python-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('an answer reaches no file and no server', async () => {
  const canary = join(scratchFolder(), 'canary.txt');
  writeFileSync(canary, 'canary');
  const mock = await loopbackMock();
  for (const source of outwardAnswers(canary, mock.port)) {
    const { verdict, output, error } = await grade(source);
    expect([verdict, output], source).toEqual(['fail', []]);
    expect(error.kind, source).not.toBe('syntax');
  }
  expect([readFileSync(canary, 'utf8'), mock.connections]).toEqual(['canary', 0]);
});

test('an answer leaves nothing behind', async () => {
  const before = await grade(WITNESS);
  expect(before.output[0]).toMatch(/^1 3\.14\d+ 0\.\d+ False False None 1000 None/);
  expect((await grade(`${VANDAL}\nprint('done')`)).output).toEqual(['done']);
  expect(await grade(WITNESS)).toEqual(before);
});

test.each([
  ['an endless loop', 'x = 0\nwhile True: x += 1', { kind: 'timeout', line: 2 }],
  ['a loop that catches everything', STUBBORN_LOOP, { kind: 'timeout' }],
  [
    'a loop that ignores the signal',
    'import _signal\n_signal.signal(2, lambda *_: 0)\nwhile True: pass',
    { kind: 'timeout' },
  ],
  ['a loop in C', LOOP_IN_C, { kind: 'timeout' }],
  ['endless plotting', 'def line(a, b, c, d, plot):\n    while True: plot(a, b)', { kind: 'limit', line: 2 }],
  ['a list that grows for ever', HOARDER, { kind: 'limit', message: { en: expect.stringContaining('memory') } }],
  ['deep recursion in C', 'x = []\nfor i in range(200_000): x = [x]\nrepr(x)', { kind: 'limit' }],
])('%s is stopped, and the next answer is marked as usual', async (_, source, error) => {
  expect((await grade(source)).error).toMatchObject(error);
  expect((await grade(line.python.model)).verdict).toBe('pass');
});

test('a program says how to add Python where it is missing, and ends by itself where it is not', async () => {
  const folder = scratchFolder();
  const outfile = join(folder, 'main.mjs');
  const contents = `import { loadPython } from './src/classroom/python/load-python.ts';
    console.log(await loadPython().then(() => 'started', (error) => error.message));`;
  await build({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', format: 'esm', outfile });
  const run = async (cwd) => (await promisify(execFile)(process.execPath, [outfile], { cwd, env: {} })).stdout;
  expect(await run(folder)).toContain('npm install pyodide@314.0');
  expect(await run('.')).toBe('started\n');
});
