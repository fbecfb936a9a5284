import { readFileSync } from 'node:fs';
import { decodeWork, encodeWork, exercises } from 'calque/classroom';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn as code, press, STORAGE } from '../support/site-page.ts';

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const RIGHT = exercises.find(({ id }) => id === 'line').model;
const SHORT = RIGHT.replace('i <= steps', 'i < steps');
const SLIDE = `import { defineExercise } from 'calque/classroom';
export default defineExercise({
  id: 'slide', title: '<i>Slide</i>', statement: 'Move a dot.', starter: '', call: 'slide(t, plot)',
  model: 'export const slide = (t, plot) => plot(t, 0);',
  driver: 'for (let t = 0; t < count; t++) { slide(t, plot); show(); }',
  grid: { width: 6, height: 2 }, cases: [{ count: 5 }],
});`;

const editor = (page) => page.getByRole('textbox').first();
const goTo = (page, hash) => page.goto(new URL(hash, page.url()).href);
const choose = (page, input, name, content) =>
  page
    .locator('input[type=file]')
    .nth(input)
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
const verdict = (page) => page.locator('[data-verdict]').getAttribute('data-verdict');

async function check(page, source) {
  await editor(page).fill(source);
  await press(page, 'Check');
  return verdict(page);
}

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download my answers')]);
  return decodeWork(readFileSync(await file.path()));
}

browserTest('marks an answer as outside pages expect, and shows what is wrong', async () => {
  const page = await openPage('/#exercise/line', LAPTOP);
  expect(await check(page, RIGHT)).toBe('pass');
  expect(await page.getByRole('button', { name: /check/i }).count()).toBe(1);
  const verdictsAfterClick = await page.getByRole('button', { name: 'Check' }).evaluate((button) => {
    button.click();
    return document.querySelectorAll('[data-verdict]').length;
  });
  expect(verdictsAfterClick).toBe(0);

  expect(await check(page, SHORT)).toBe('fail');
  const result = page.locator('[data-verdict]');
  expect(await result.innerText()).toMatch(/last pixel is missing[\s\S]*line\(1, 2, 6, 2, plot\)[\s\S]*1 missing/);
  expect(await result.innerText()).toContain('Pixel (6, 2): expected plotted, yours empty');
  await page.locator('.comparison').press('ArrowLeft');
  expect(await result.innerText()).toContain('Pixel (5, 2): expected plotted, yours plotted');
  for (const part of ['.statement > p', '.editor', '.toolbar', '.case-facts']) {
    const { y, height } = await page.locator(part).first().boundingBox();
    expect(y > 0 && y + height <= 768, part).toBe(true);
  }

  expect(await check(page, 'export function line() {\n  let = = 1;\n}')).toBe('fail');
  expect(await page.locator('.cm-errorLine').textContent()).toBe('  let = = 1;');

  const endless = 'export function line() { for (;;) {} }';
  expect(await check(page, endless)).toBe('fail');
  expect(await code(page)).toBe(endless);
  expect(await check(page, RIGHT)).toBe('pass');
  await goTo(page, '#exercises');
  expect(await page.locator('a[href="#exercise/line"]').innerText()).toContain('Passed');
});

browserTest('works by keyboard, and keeps the work through a reset, a reload, French and a second tab', async () => {
  const page = await openPage('/#exercise/line', LAPTOP);
  const hasFocus = (locator) => locator.evaluate((node) => node === document.activeElement);
  await page.getByRole('button', { name: 'Show hint 1' }).press('Tab');
  expect(await hasFocus(editor(page))).toBe(true);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(RIGHT);
  expect(await code(page)).toBe(RIGHT);
  for (const key of ['Tab', 'Control+Enter', 'Escape', 'Tab']) await page.keyboard.press(key);
  expect(await hasFocus(page.getByRole('button', { name: 'Check' }))).toBe(true);
  expect(await verdict(page)).toBe('pass');
  const typed = `${RIGHT}  `;
  expect(await code(page)).toBe(typed);

  await press(page, 'Show hint 1');
  await press(page, 'Model answer');
  expect(await page.locator('.source-view').count()).toBe(0);
  await press(page, 'Show the answer');
  expect(await page.locator('.source-view').textContent()).toBe(RIGHT);

  await press(page, 'Reset the code');
  expect(await code(page)).toContain('// Call plot');
  await page.reload();
  await press(page, 'Undo the reset');
  expect(await page.locator('.hint').count()).toBe(1);
  await press(page, 'Français');
  await page.getByRole('button', { name: 'Vérifier' }).waitFor();
  expect(await code(page)).toBe(typed);

  const other = await page.context().newPage();
  await other.goto(page.url());
  expect(await code(other)).toBe(typed);
  await editor(other).fill('// newer');
  await expect.poll(() => code(page), { timeout: 20_000 }).toBe('// newer');
});

browserTest('carries the work in a file, asks before it overwrites any, and starts afresh', async () => {
  const page = await openPage('/#exercise/line', LAPTOP);
  await editor(page).fill('// newer');
  await goTo(page, '#lesson/ppm');
  await page.locator('.ppm-bench .cm-content').fill('P3 1 1 255 1 2 3');
  await goTo(page, '#exercises');
  const name = '<b>Zoé</b>';
  await page.getByLabel('Your name').fill(name);
  await choose(page, 0, 'cut.json', '{ "format": "calque-work", ');
  await page.getByText('damaged or cut short').waitFor();

  const file = encodeWork({ name, answers: { line: RIGHT, unknown: '// kept' } });
  await choose(page, 0, 'zoe.json', file);
  await press(page, 'Yes, combine');
  await press(page, 'Keep those selected');
  await page.getByText('Took 1 answer').waitFor();
  expect(await download(page)).toEqual({ name, answers: { line: '// newer', unknown: '// kept' } });
  await choose(page, 0, 'zoe.json', file);
  await press(page, 'Yes, combine');
  await press(page, 'Take all from the file');
  await page.locator('[data-progress=pass]').waitFor();

  const sketch = JSON.stringify({ version: 1, name: 'Mine', code: '', editedAt: 1 });
  await page.evaluate((text) => localStorage.setItem('calque@/ calque.playground.sketch.a', text), sketch);
  const stored = () =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => !/current-student|syntax$/.test(key)));
  await press(page, 'Start afresh');
  await page.getByLabel('Also erase the studio’s project').uncheck();
  await press(page, 'Erase everything');
  await page.getByText('have been erased').waitFor();
  expect(await stored()).toEqual(['calque@/ calque.playground.sketch.a']);
  await press(page, 'Start afresh');
  await press(page, 'Erase everything');
  await expect.poll(stored, { timeout: 20_000 }).toEqual([]);
});

browserTest('runs a teacher’s animation frame by frame, and stops a module that never ends', async () => {
  const page = await openPage('/#exercises', LAPTOP);
  await choose(page, 1, 'endless.js', 'for (;;) {}');
  await page.getByText('ran for too long').waitFor();
  await choose(page, 1, 'faulty.ts', SLIDE.replace('cases:', 'randomCase: (random) => random.int(9), cases:'));
  await page.getByText('faulty.ts was not opened. random.int is not a function').waitFor();
  await choose(page, 1, 'slide.ts', SLIDE);
  await page.getByRole('link', { name: '<i>Slide</i>' }).click();
  await page.waitForSelector('.editor');
  expect(await check(page, 'export const slide = (t, plot) => plot(Math.min(t, 2), 0);')).toBe('fail');
  const result = page.locator('[data-verdict]');
  expect(await result.innerText()).toMatch(/1 missing[\s\S]*Frame 4 of 5/);
  await press(result, 'Previous frame');
  expect(await result.innerText()).toMatch(/No pixel differs[\s\S]*Frame 3 of 5/);
  expect(await check(page, 'export function slide(t, plot) { plot(t, 0); }')).toBe('pass');
  const frame = result.locator('.readout');
  const first = await frame.innerText();
  await expect.poll(() => frame.innerText(), { timeout: 20_000 }).not.toBe(first);
});

browserTest.each(['full', 'blocked'])('says that storage is %s, and still gives the work', async (state) => {
  const page = await openPage('/#exercise/line', { prepare: (blank) => blank.addInitScript(STORAGE[state]) });
  await editor(page).fill('// mine');
  expect(await page.getByRole('alert').innerText()).toContain('Your work is not being saved');
  expect((await download(page)).answers).toEqual({ line: '// mine' });
});
