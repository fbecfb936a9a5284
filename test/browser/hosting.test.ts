import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { serveFiles } from '../support/built-server.ts';
import { codeIn, editorOf, goTo, press, STORAGE } from '../support/site-page.ts';

/** A host with a copy of the site in every folder. `replace(name)` gives another file to serve, or false for none. */
async function host({ replace = (_name): string | false | undefined => undefined, redirects = {} } = {}) {
  const server = await serveFiles((path) => {
    const name = path.replace(/^\/\w+\//, '');
    return replace(name) ?? join(inject('siteFolder'), name);
  }, redirects);
  onTestFinished(server.close);
  return server;
}

const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

/** The data of a game's save in the open copy of the site, after any `changes`. */
const saveOf = (page, changes = undefined) =>
  page.evaluate(async (written) => {
    const save = new (await importModule('src/index.ts')).Save('game', { defaults: {} });
    if (written) save.write(written);
    return save.data;
  }, changes);

browserTest('two copies of the site keep their own work, and both find what version 0.1 stored', async () => {
  const { url } = await host();
  const page = await openPage(`${url}a/#lesson/ppm`);
  const open = async (address) => {
    await page.goto(url + address);
    return codeIn(page);
  };
  await page.evaluate(() => localStorage.setItem('calque.work.1.answer.line', '// older'));
  await editorOf(page).fill('P3 1 1 9 1 2 3');
  await saveOf(page, { best: 7 });
  for (const hash of ['#exercise/circle', '#playground/new']) {
    await goTo(page, hash);
    await editorOf(page).fill('// in a');
  }
  await press(page, 'Français');

  expect(await open('b/#exercise/line')).toBe('// older');
  expect(await saveOf(page)).toEqual({});
  await goTo(page, '#playground');
  expect(await codeIn(page)).not.toBe('// in a');
  await goTo(page, '#exercise/circle');
  expect(await codeIn(page)).not.toBe('// in a');
  await goTo(page, '#exercises');
  await press(page, 'Start afresh');
  await press(page, 'Erase everything');
  await page.getByText('have been erased').waitFor();
  expect(await open('b/index.html#exercise/line')).not.toBe('// older');

  expect(await open('a/index.html#exercise/line')).toBe('// older');
  expect(await saveOf(page)).toEqual({ best: 7 });
  const kept = { '#exercise/circle': '// in a', '#playground': '// in a', '#lesson/ppm': 'P3 1 1 9 1 2 3' };
  for (const [hash, source] of Object.entries(kept)) {
    await goTo(page, hash);
    expect(await codeIn(page)).toBe(source);
  }
});

browserTest('the second visit opens on a host that redirects the folder to its index.html', async () => {
  const server = await host({ redirects: { '/site/': '/site/index.html' } });
  const page = await openPage(`${server.url}site/#games`, { serviceWorkers: 'allow' });
  await untilKept(page);
  await server.close();
  for (const address of ['site/#games', 'site/index.html#games']) {
    await page.goto(server.url + address);
    await page.waitForSelector('.games');
  }
});

browserTest('a new version waits while work is unsaved', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'calque-version-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const worker = join(folder, 'service-worker.js');
  const source = readFileSync(join(inject('siteFolder'), 'service-worker.js'), 'utf8');
  const publish = (version) =>
    writeFileSync(worker, source.replace(/VERSION = .*\n.*/, `VERSION = '${version}', FILES = [];`));
  publish('first');
  const { url } = await host({ replace: (name) => (name === 'service-worker.js' ? worker : undefined) });
  const prepare = (blank) => blank.addInitScript(STORAGE.full);
  const page = await openPage(`${url}site/#playground/new`, { serviceWorkers: 'allow', prepare });
  // A student who is asked may well agree.
  page.on('dialog', (dialog) => dialog.accept());
  await untilKept(page);
  await editorOf(page).fill('// mine');
  await page.getByText('storage is full').waitFor();
  publish('second');
  await page.evaluate(async () => {
    const workers = navigator.serviceWorker;
    const changed = new Promise((resolve) => workers.addEventListener('controllerchange', resolve));
    await (await workers.ready).update();
    await changed;
  });
  await page.click('.site-header a[href="#manual"]');
  await page.waitForSelector('.manual');
  await page.goBack();
  expect(await codeIn(page)).toBe('// mine');

  await page.evaluate('makeRoom()');
  await page.getByLabel('Project name').fill('Mine');
  await page.waitForSelector('.save-status[data-state=saved]');
  await Promise.all([page.waitForEvent('load'), page.click('.site-header a[href="#manual"]')]);
});

const GONE = { expectedErrors: [/404|Failed to fetch|Unable to preload|wasm|instantiat|FileError|not found/i] };
const reloadAdvice = (page) => page.getByRole('alert').getByText('Reload the page').waitFor();

browserTest.each([/worker-.*js$/, /\.wasm$/])('when %s is gone from the host, Check says to reload', async (gone) => {
  const { url } = await host({ replace: (name) => (gone.test(name) ? false : undefined) });
  const page = await openPage(`${url}site/#exercise/line`, GONE);
  await press(page, 'Check');
  expect(await page.locator('[data-verdict]').innerText()).toContain('Reload the page');
  await reloadAdvice(page);
});

browserTest.each([
  ['another page', '#games', (page) => goTo(page, '#viewer')],
  ['the manual’s search', '#manual', (page) => page.getByRole('searchbox').fill('line')],
  ['a playthrough', '#games/town', (page) => page.getByRole('button', { name: /watch/i }).click()],
])('when the old files are gone, %s says to reload', async (_, hash, action) => {
  let isGone = false;
  const { url } = await host({ replace: () => (isGone ? false : undefined) });
  const page = await openPage(`${url}site/${hash}`, GONE);
  await page.waitForLoadState('networkidle');
  isGone = true;
  await action(page);
  await reloadAdvice(page);
  isGone = false;
  await press(page, 'Reload');
  await expect.poll(() => page.locator('#missing-files').count()).toBe(0);
});
