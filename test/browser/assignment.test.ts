import { readFileSync } from 'node:fs';
import { decodeWork } from 'calque/classroom';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn, editorOf, goTo, press } from '../support/site-page.ts';

const verdict = (page) => page.locator('[data-verdict]').getAttribute('data-verdict');
const isLocked = (page, name) => page.getByRole('button', { name }).isDisabled();

async function check(page, source) {
  await editorOf(page).fill(source);
  await press(page, 'Check');
  return verdict(page);
}

browserTest('Python is fetched once chosen, stays chosen, and leaves the JavaScript answer whole', async () => {
  const fetched = [];
  const prepare = (blank) => blank.on('request', (request) => fetched.push(request.url()));
  const hasPython = () => fetched.some((url) => /python_stdlib|pyodide.*\.wasm/.test(url));
  const page = await openPage('/#exercise/line', { prepare });
  expect(await check(page, '// mine')).toBe('fail');
  expect(hasPython()).toBe(false);
  await press(page, 'Python');
  await editorOf(page).fill('');
  await page.keyboard.type('def line(x0, y0, x1, y1, plot):\nplot(x0, y0)');
  const typed = 'def line(x0, y0, x1, y1, plot):\n    plot(x0, y0)';
  expect(await codeIn(page)).toBe(typed);
  await press(page, 'Check');
  expect(await verdict(page)).toBe('fail');
  expect(hasPython()).toBe(true);

  await page.getByLabel('y up').check();
  await page.reload();
  expect(await codeIn(page)).toBe(typed);
  await press(page, 'JavaScript');
  expect(await codeIn(page)).toBe('// mine');
  await check(page, 'export function line() {}');
  await page
    .locator('.comparison canvas')
    .first()
    .hover({ position: { x: 2, y: 2 }, force: true });
  const row = async () => Number(/, (\d+)\)/.exec(await page.locator('.pixel-readout').innerText())[1]);
  const top = await row();
  await page.locator('.comparison').press('ArrowDown');
  expect(await row()).toBe(top - 1);
});

browserTest('a teacher writes an exercise in Python, and a student answers it from the link', async () => {
  const teacher = await openPage('/#author');
  await press(teacher, 'New exercise');
  await teacher.getByLabel('Title').fill('<i>Half</i>');
  await teacher.getByLabel('Statement').fill('Halve `n`.');
  await teacher.getByLabel('Function to write').fill('half(n)');
  await teacher.getByLabel('Cases').fill('4\n7');
  await teacher.getByLabel('Hints').fill('Divide.');
  await teacher.getByLabel('Right answer').fill('def half(n):\n    return m // 2');
  await teacher.reload();
  await press(teacher, 'Try and keep');
  expect(await verdict(teacher)).toBe('fail');
  expect(await teacher.locator('.cm-errorLine').textContent()).toBe('    return m // 2');
  await teacher.getByLabel('Right answer').fill('def half(n):\n    print(n // 2)');
  await press(teacher, 'Try and keep');
  await teacher.getByText('What it prints is not compared').waitFor();
  await teacher.getByLabel('Right answer').fill('def half(n):\n    return n // 2');
  await press(teacher, 'Try and keep');
  expect(await verdict(teacher)).toBe('pass');
  expect(await teacher.locator('.trial-cases').innerText()).toMatch(/half\(4\)\s+2[\s\S]*half\(7\)\s+3/);

  await goTo(teacher, '#assign');
  await teacher.getByLabel('Title', { exact: true }).fill('<b>x</b>');
  await teacher.getByLabel('<i>Half</i>').check();
  await teacher.getByLabel('Hints open').selectOption('attempts');
  const link = await teacher.getByLabel('The link for the class').inputValue();

  const page = await openPage(link.slice(0, -9));
  await page.getByText('The end of this link is missing').waitFor();
  await page.goto(link);
  await page.getByRole('heading', { name: '<b>x</b>' }).waitFor();
  await page.getByLabel('Your name').fill('Sam');
  await page.getByRole('link', { name: '<i>Half</i>' }).click();
  await editorOf(page).waitFor();
  expect(await isLocked(page, 'Show hint 1')).toBe(true);
  for (const value of ['0', '1', 'n']) {
    expect(await isLocked(page, 'Model answer')).toBe(true);
    expect(await check(page, `def half(n):\n    return ${value}`)).toBe('fail');
  }
  await press(page, 'Show hint 1');
  await press(page, 'Model answer');
  await press(page, 'Show the answer');
  const model = await page.locator('.source-view').textContent();
  expect(await check(page, model)).toBe('pass');
  await page.getByRole('link', { name: 'Assignment: 1 of 1' }).click();
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download my answers')]);
  const work = decodeWork(readFileSync(await file.path()));
  const [id] = work.assignment.exercises;
  expect(work).toEqual({
    name: 'Sam',
    answers: {},
    python: { [id]: model },
    syntax: { [id]: 'python' },
    solutionsOpened: [id],
    assignment: { title: '<b>x</b>', exercises: [id] },
  });
});
