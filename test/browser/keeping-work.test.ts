import { readFileSync } from 'node:fs';
import { decodeWork, encodeWork } from 'calque/classroom';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn, editorOf, goTo, press, STORAGE } from '../support/site-page.ts';

const withStorage = (state) => ({ prepare: (page) => page.addInitScript(STORAGE[state]) });
const asksBeforeClosing = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function downloaded(page, action = () => press(page, 'Download my answers')) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return decodeWork(readFileSync(await file.path()));
}

/** The list of exercises, where a student has left one answer under `name`. */
async function leftBy(name) {
  const page = await openPage('/#exercises');
  await page.getByLabel('Your name').fill(name);
  await goTo(page, '#exercise/line');
  await editorOf(page).fill('// left behind');
  await goTo(page, '#exercises');
  return page;
}

browserTest.each(['#studio/new', '#lesson/ppm', '#exercise/line'])(
  'with storage blocked, an edit in %s makes the tab ask before closing, from any page',
  async (hash) => {
    const page = await openPage(`/${hash}`, withStorage('blocked'));
    await editorOf(page).waitFor();
    await press(page, 'Français');
    await editorOf(page).waitFor();
    expect(await asksBeforeClosing(page)).toBe(false);
    await editorOf(page).fill('// mine');
    await page
      .getByText(/enregistré.*stockage/i)
      .first()
      .waitFor();
    await goTo(page, '#manual');
    expect(await asksBeforeClosing(page)).toBe(true);
  },
);

browserTest('work that full storage refused is stored once there is room', async () => {
  const page = await openPage('/#lesson/ppm', withStorage('full'));
  await editorOf(page).fill('// mine');
  await page.evaluate('makeRoom()');
  expect(await asksBeforeClosing(page)).toBe(false);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain('// mine');
});

browserTest.each(['', 'Léa'])('answers left under the name “%s” stay apart from Léa’s file', async (name) => {
  const page = await leftBy(name);
  const work = {
    name: 'Léa',
    answers: { circle: '// mine', disk: '// older' },
    python: { circle: '# older', disk: '# mine' },
    syntax: { circle: 'javascript', disk: 'python' } as const,
    solutionsOpened: ['disk'],
    assignment: { title: 'Circles', exercises: ['disk', 'circle'] },
  };
  const file = { name: 'lea.json', mimeType: '', buffer: Buffer.from(encodeWork(work)) };
  await page.locator('input[type=file]').first().setInputFiles(file);
  if (name) await press(page, 'No, keep them apart');
  await page.getByText('Took 2 answers').waitFor();
  expect(await downloaded(page)).toEqual(work);
  await press(page, 'Change student');
  await press(page, '1 answer');
  await goTo(page, '#exercise/line');
  expect(await codeIn(page)).toBe('// left behind');
});

browserTest('two students of one name keep their own answers, in every tab', async () => {
  const page = await leftBy('<b>Léa</b>');
  expect(await page.getByLabel('Your name').isEditable()).toBe(false);
  await goTo(page, '#exercise/line');
  const other = await page.context().newPage();
  await other.goto(page.url());
  expect(await other.locator('.student-badge strong').innerText()).toBe('<b>Léa</b>');
  await press(page, 'Change student');
  await page.getByLabel('Type your name').fill('<b>Léa</b>');
  await page.keyboard.press('Enter');
  await other.locator('.student-badge').getByText('<b>Léa</b> (2)').waitFor();
  expect(await codeIn(other)).toContain('// Call plot');
  await editorOf(other).fill('// the second');
  await expect.poll(() => codeIn(page), { timeout: 20_000 }).toBe('// the second');
  await press(page, 'Change student');
  await page.locator('.students button').first().click();
  await expect.poll(() => codeIn(other), { timeout: 20_000 }).toBe('// left behind');
  await goTo(page, '#exercises');
  await press(page, 'Start afresh');
  await press(page, 'Erase everything');
  await press(page, 'Change student');
  await press(page, '1 answer');
  await page.locator('[data-progress=started]').waitFor();
  expect(await downloaded(page)).toEqual({ name: '<b>Léa</b>', answers: { line: '// the second' } });
});

browserTest.each([
  ['#exercise/line', 'Reset the code'],
  ['#lesson/ppm', 'Start again'],
])('in %s, a second reset does not lose what the first one took', async (hash, reset) => {
  const page = await openPage(`/${hash}`);
  for (const source of ['// the real answer', 'x']) {
    await editorOf(page).fill(source);
    await press(page, reset);
  }
  await page.reload();
  for (const source of ['x', '// the real answer', 'x']) {
    await press(page, 'Undo the reset');
    expect(await codeIn(page)).toBe(source);
  }
});

browserTest('a PPM draft follows another tab, and never takes another sample’s text', async () => {
  const page = await openPage('/#lesson/ppm');
  await editorOf(page).fill('P3 1 1 9 1 2 3');
  await page.locator('.ppm-bench select').selectOption('heart');
  await editorOf(page).press('ControlOrMeta+z');
  expect(await codeIn(page)).toContain('7 6');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await page.locator('.ppm-bench select').selectOption('six');
  await editorOf(other).fill('P3 1 1 9 4 5 6');
  await expect.poll(() => codeIn(page), { timeout: 20_000 }).toBe('P3 1 1 9 4 5 6');
});
