import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import checkerboard from '../../examples/exercises/checkerboard.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { exerciseSheet } from '../../src/classroom/index.ts';
import { packAssignment } from '../../src/site/assignment/link.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { work, zipOf } from '../support/class-files.ts';

const MODULE = 'examples/exercises/checkerboard.ts';
const short = line.python.model.replace('steps + 1', 'steps');

const give = (page, name, content) =>
  page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

async function csvOf(page, button = 'Download CSV') {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8')
    .split('\r\n')
    .slice(1, -1);
}

browserTest("a platform's zip is marked, shown, saved and printed, and nothing is sent", async () => {
  const page = await openPage('/#marking');
  const sent = [];
  page.on('request', (request) => request.method() === 'GET' || sent.push(request.url()));
  const zip = zipOf({
    'Zoé Martin_1_assignsubmission_file_/z.json': work('<b>x</b>', { line: line.model }, { solutionsOpened: ['line'] }),
    'Léo Petit_2_assignsubmission_file_/l.json': work('=1+1', {}, { python: { line: short } }),
    'Inès Roy_3_assignsubmission_file_/photo.png': 'x',
  });
  await give(page, 'cut.zip', zip.subarray(0, 200));
  await page.getByRole('alert').filter({ hasText: 'cut.zip: This zip is damaged or cut short' }).waitFor();

  await give(page, 'class.zip', zip);
  await page.getByRole('button', { name: 'Count only the 1 attempted' }).click();
  expect(await csvOf(page)).toEqual([
    expect.stringMatching(/^"<b>x<\/b>",.*,1,100,1,,"Zoé Martin",,"line","line: like the model answer."$/),
    expect.stringMatching(/^"'=1\+1",.*,0,0,0.03,,"Léo Petit","line",,$/),
    expect.stringMatching(/^,.*photo.png",,,,"This is not a Calque answers file.","Inès Roy",,,$/),
  ]);
  expect(await page.locator('[data-student] th').allTextContents()).toEqual(
    ['<b>x</b> Zoé Martin', '=1+1 Léo Petit', 'Inès Roy'].map((name) => expect.stringContaining(name)),
  );
  expect(await page.locator('.mistakes').textContent()).toContain('leaves out its end');

  await page.locator('[data-student="=1+1"] button').click();
  const dialog = page.getByRole('dialog');
  expect(await dialog.locator('.source-view').textContent()).toBe(short.trimEnd());
  await dialog.getByRole('img', { name: 'Difference' }).waitFor();
  await page.keyboard.press('Escape');

  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
  await page.locator('#language').click();
  expect((await csvOf(page, 'Télécharger le CSV'))[0]).toContain(';1;20;1;');
  expect(sent).toEqual([]);
});

browserTest("a teacher's exercise comes from its file, or from the assignment's link", async () => {
  const page = await openPage('/#marking');
  const file = work('Zoé', { checkerboard: checkerboard.model });
  const passed = page.locator('[data-exercise=checkerboard][data-result=pass]');
  await page.locator('.intake').evaluate((target, content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'zoe.json'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, file);
  await page.getByText('are not marked: checkerboard').waitFor();
  await page.locator('.own-exercises input[type=file]').setInputFiles(MODULE);
  await passed.waitFor();

  await page.reload();
  const own = [{ ...exerciseSheet(checkerboard), module: readFileSync(MODULE, 'utf8') }];
  const rules = { lessons: [], syntaxes: ['javascript'], hints: 'always', solutions: 'never' };
  const packed = packAssignment({ title: 'TP', exercises: ['checkerboard', 'line'], own, ...rules });
  await page.getByRole('textbox', { name: 'link' }).fill(`${page.url().split('#')[0]}#assignment/${packed}`);
  await page.keyboard.press('Enter');
  await page.getByText('The exercises of “TP”').waitFor();
  await give(page, 'zoe.json', file);
  expect(await csvOf(page)).toEqual([expect.stringMatching(/^"Zoé","zoe.json",1,50,1,,/)]);
});
