import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { exercises, gradeAnswer, inLanguage } from '../../src/classroom/index.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { serveFiles } from '../support/built-server.ts';
import {
  HOARDER,
  LOOP_IN_C,
  loopbackMock,
  outwardAnswers,
  STUBBORN_LOOP,
  VANDAL,
  WITNESS,
} from '../support/python-escapes.ts';

const IS_PYTHON = /pyodide\.asm|python_stdlib/;
const { model } = exercises.find(({ id }) => id === 'line').python;

const loadChecker = (page) =>
  page.evaluate(async () => {
    globalThis.checker = await importModule('/src/site/exercises/checker.ts');
  });

async function openChecker(options = {}) {
  const page = await openPage('/test/browser/blank.html', options);
  await loadChecker(page);
  return page;
}

const gradeIn = (page, source) =>
  page.evaluate(async (code) => (await checker.mark({ id: 'line' }, code, { syntax: 'python' })).grade, source);

browserTest(
  'a page gives the very grades that Node gives, to many answers at once',
  async () => {
    const page = await openChecker();
    const answers = exercises.flatMap(({ id, python }) =>
      python ? [python.model, inLanguage(python.starter, 'fr')].map((source) => ({ id, source })) : [],
    );
    const grades = await page.evaluate(
      (all) =>
        Promise.all(all.map(async (each) => (await checker.mark(each, each.source, { syntax: 'python' })).grade)),
      answers,
    );
    for (const [index, { id, source }] of answers.entries()) {
      const exercise = exercises.find((each) => each.id === id);
      expect(JSON.stringify(grades[index]), id).toBe(
        JSON.stringify(await gradeAnswer(exercise, source, { syntax: 'python' })),
      );
    }
  },
  180_000,
);

browserTest('an answer reaches no file or server, leaves nothing behind, and is stopped at its limits', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'calque-python-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const canary = join(folder, 'canary.txt');
  writeFileSync(canary, 'canary');
  const mock = await loopbackMock();
  const page = await openChecker();
  for (const source of outwardAnswers(canary, mock.port))
    expect(await gradeIn(page, source), source).toMatchObject({ verdict: 'fail', output: [] });
  expect([readFileSync(canary, 'utf8'), mock.connections]).toEqual(['canary', 0]);

  const before = await gradeIn(page, WITNESS);
  expect(before.output).toHaveLength(1);
  await gradeIn(page, VANDAL);
  expect(await gradeIn(page, WITNESS)).toEqual(before);

  expect((await gradeIn(page, HOARDER)).error.message.en).toContain('memory');
  for (const source of [STUBBORN_LOOP, LOOP_IN_C]) expect((await gradeIn(page, source)).error.kind).toBe('timeout');
  expect((await gradeIn(page, model)).verdict).toBe('pass');
});

browserTest('a teacher’s module has no storage and no network, and can be in Python only', async () => {
  const mock = await loopbackMock();
  const page = await openChecker({ expectedErrors: [/Content Security Policy/] });
  const module = `import { defineExercise } from 'calque/classroom';
    const attempts = [
      () => indexedDB.open('work'),
      () => caches.keys(),
      () => localStorage.length,
      () => importScripts('http://127.0.0.1:${mock.port}/'),
      () => { const request = new XMLHttpRequest(); request.open('GET', 'http://127.0.0.1:${mock.port}/', false); request.send(); },
    ];
    const reached = attempts.filter((attempt) => { try { attempt(); return true; } catch { return false; } });
    WorkerGlobalScope.prototype.fetch.call(self, 'http://127.0.0.1:${mock.port}/').catch(() => {});
    export default defineExercise({
      id: 'twice', title: origin, statement: reached.join(), syntax: 'python', call: 'twice(x)',
      starter: '', model: 'def twice(x): return 2 * x', cases: [{ x: 2 }],
    });`;
  const { entry, grade } = await page.evaluate(async (text) => {
    const entry = await checker.describeModule(text);
    return { entry, ...(await checker.mark(entry, 'def twice(x): return x + x')) };
  }, module);
  expect(entry).toMatchObject({ title: 'null', statement: '', syntax: 'python' });
  expect([grade.verdict, mock.connections]).toEqual(['pass', 0]);
});

browserTest('Python is fetched only when asked for, with progress, and then kept', async () => {
  const fetched = [];
  let hasPython = false;
  const server = await serveFiles((path) => {
    if (IS_PYTHON.test(path)) fetched.push(path);
    return (hasPython || !IS_PYTHON.test(path)) && join(inject('siteFolder'), path);
  });
  onTestFinished(server.close);
  const page = await openPage(`${server.url}#games`, { serviceWorkers: 'allow', expectedErrors: [/404/] });
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await loadChecker(page);
  await page.evaluate(() => checker.mark({ id: 'line' }, ''));
  expect(fetched).toEqual([]);

  const prepare = () =>
    page.evaluate(async () => {
      const shares = [];
      await checker.preparePython((share) => shares.push(share));
      return shares;
    });
  await expect(prepare()).rejects.toThrow('did not load');
  hasPython = true;
  const shares = await prepare();
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));

  await page.reload();
  await loadChecker(page);
  await server.close();
  expect((await gradeIn(page, model)).verdict).toBe('pass');
});
