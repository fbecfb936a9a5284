import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn, editorOf, goTo, press, STORAGE } from '../support/site-page.ts';

// The games stay paused, which leaves the processor to the tests.
const open = (hash, script = '') =>
  openPage(`/${hash}`, { reducedMotion: 'reduce', prepare: (page) => page.context().addInitScript(script) });
const saved = (page) => page.locator('.save-status[data-state=saved]').waitFor();
const nameOf = (page) => page.getByLabel('Project name');
const soon = (read) => expect.poll(read, { timeout: 30_000 });
const listed = (page) => page.locator('.own-projects h3').allTextContents();
const isGuarded = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function type(page, words) {
  await editorOf(page).press('Control+Home');
  await page.keyboard.insertText(words);
}

/** Everything in one of the database's stores. */
const storedIn = (page, store) =>
  page.evaluate(async (name) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('calque-studio@/'));
    return done(database.transaction(name).objectStore(name).getAllKeys());
  }, store);

/** Keeps every tab's saves waiting, until this tab calls `release` or closes. */
const holdDatabase = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('calque-studio@/').onsuccess = ({ target }) => {
          const store = target.result.transaction('projects', 'readwrite').objectStore('projects');
          let ask = () => store.count().addEventListener('success', () => resolve(ask()));
          window.release = () => {
            ask = () => {};
          };
          ask();
        };
      }),
  );

browserTest(
  'work outlives a reload, a change of language and a deletion, and goes back to earlier versions',
  async () => {
    const page = await open('#studio');
    await page.getByRole('link', { name: /^Platformer/ }).click();
    const original = await codeIn(page);
    expect(await storedIn(page, 'projects')).toEqual([]);
    await type(page, '// one\n');
    await page.waitForURL(/#studio\/project\//);
    await saved(page);
    expect(await isGuarded(page)).toBe(false);
    // The template's four files, and the edited one.
    expect(await storedIn(page, 'contents')).toHaveLength(5);

    // This save cannot end before the tab does.
    await holdDatabase(page);
    await type(page, '// two\n');
    await page.reload();
    expect(await codeIn(page)).toMatch(/^\/\/ two\n\/\/ one\n/);
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('unsaved');
    await type(page, '// three\n');
    await page.locator('#language').click();
    await page.getByLabel('Nom du projet').waitFor();
    expect(await codeIn(page)).toMatch(/^\/\/ three\n/);
    await page.locator('#language').click();

    const hero = page.locator('.studio-file-rows').getByText('hero.aseprite');
    await hero.hover();
    await press(page, 'Options for hero.aseprite');
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await press(page, 'Earlier versions');
    const rows = page.getByRole('dialog').getByRole('listitem');
    expect(await rows.first().locator('p').textContent()).toBe('Deleted since: hero.aseprite');
    expect(await rows.last().textContent()).toMatch(/Today at .*Changed since: main.ts/);
    await rows.last().getByRole('button').click();
    await hero.waitFor();
    await soon(() => codeIn(page)).toContain(original.slice(0, 200));
    expect(await codeIn(page)).not.toContain('// one');
    await page.getByRole('status').filter({ hasText: 'earlier version' }).getByRole('button', { name: 'Undo' }).click();
    await soon(() => codeIn(page)).toMatch(/^\/\/ three\n/);

    await type(page, '// four\n');
    await goTo(page, '#studio');
    await press(page, 'Duplicate My platformer');
    await soon(() => listed(page)).toEqual(['My platformer (2)', 'My platformer']);
    await press(page, /^Delete My platformer$/);
    await soon(() => listed(page)).toEqual(['My platformer (2)']);
    await press(page, 'Undo');
    await soon(() => listed(page)).toHaveLength(2);
    await press(page, /^Delete My platformer$/);
    await page.getByText('Bin (1)').click();
    await press(page, 'Erase for good');
    await page.getByRole('dialog').getByRole('button', { name: 'Erase for good' }).click();
    await soon(() => storedIn(page, 'contents')).toHaveLength(3);
    await goTo(page, '#playground');
    expect(await codeIn(page)).toMatch(/^\/\/ four\n/);
    await goTo(page, '#studio/project/nothing');
    await page.getByText('This browser does not hold it.').waitFor();
  },
);

browserTest('two tabs follow each other, and keep both changes when they write at once', async () => {
  const first = await open('#studio');
  const file = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('// mine') });
  await first.locator('input[type=file]').setInputFiles(file('notes.doc'));
  await first.getByText('notes.doc cannot be opened').waitFor();
  await first.locator('input[type=file]').setInputFiles(file('Pond.ts'));
  await saved(first);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await type(second, '// shared\n');
  await soon(() => codeIn(first)).toBe('// shared\n// mine');

  await holdDatabase(first);
  for (const [index, page] of [first, second].entries()) {
    await type(page, `// tab ${index}\n`);
    await page.locator('.save-status[data-state=saving]').waitFor();
  }
  await first.evaluate(() => window.release());
  const names = () => Promise.all([first, second].map((page) => nameOf(page).inputValue()));
  await soon(async () => (await names()).sort()).toEqual(['Pond', 'Pond (2)']);
  await [first, second][(await names()).indexOf('Pond (2)')].getByText('Both are kept').waitFor();
  await Promise.all([first, second].map(saved));
  const addresses = [first, second].map((page) => new URL(page.url()).hash);
  await second.close();
  for (const [index, hash] of addresses.entries()) {
    await goTo(first, '#studio');
    await goTo(first, hash);
    expect(await codeIn(first)).toBe(`// tab ${index}\n// shared\n// mine`);
  }
});

browserTest('a full disk gives a lasting warning and guards the tab, until there is room', async () => {
  const page = await open('#studio/new');
  const devTools = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 30_000 });
  await type(page, `// ${randomBytes(75_000).toString('base64')}\n`);
  const warning = page.getByRole('alert').filter({ hasText: 'storage is full' });
  await warning.waitFor();
  expect(await isGuarded(page)).toBe(true);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await type(page, '// more\n');
  await saved(page);
  expect([await warning.count(), await isGuarded(page)]).toEqual([0, false]);
  expect(await page.getByRole('button', { name: 'Download project' }).count()).toBe(1);
});

browserTest('with storage blocked, the work lasts as long as the tab, and the warning downloads it', async () => {
  const page = await open('#studio/new', STORAGE.blocked);
  await type(page, '// precious\n');
  const warning = page.getByRole('alert').filter({ hasText: 'Your changes are not saved' });
  await warning.waitFor();
  await goTo(page, '#studio');
  await page.getByText('Not saved: open it').waitFor();
  expect(await isGuarded(page)).toBe(true);
  await page.getByRole('link', { name: 'My project' }).click();
  const [zip] = await Promise.all([page.waitForEvent('download'), press(warning, 'Download project')]);
  const files = Object.entries(unzipSync(readFileSync(await zip.path())));
  expect(Buffer.from(files.find(([path]) => path.endsWith('src/main.ts'))[1]).toString()).toMatch(/^\/\/ precious\n/);
});
