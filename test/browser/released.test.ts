// The fixture is what the released site wrote in Chromium, and the addresses that it linked to. Never renew it.
import { readFileSync } from 'node:fs';
import { decodeWork } from 'calque/classroom';
import { expect } from 'vitest';
import released from '../released/stored/site.json';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn, goTo, press } from '../support/site-page.ts';

const stored = (key) => released.storage[`calque.${key}`];
const sketches = Object.entries(released.storage)
  .filter(([key]) => key.includes('.sketch.'))
  .map(([key, text]) => ({ id: key.split('.').at(-1), ...JSON.parse(text) }));
const [forest, loop] = ['Forêt', 'Boucle'].map((name) => sketches.find((sketch) => sketch.name === name));

async function openWithWork(hash) {
  const page = await openPage('/test/browser/blank.html');
  await page.evaluate((items) => void Object.assign(localStorage, items), released.storage);
  await page.goto(new URL(`/${hash}`, page.url()).href);
  return page;
}

browserTest('the language, a name, answers, a verdict, a hint, a reset and a teacher’s exercise open', async () => {
  const page = await openWithWork('#exercises');
  expect(await page.getByLabel('Votre nom').inputValue()).toBe('Zoé L.');
  expect(await page.locator('[data-progress=pass] a').getAttribute('href')).toBe('#exercise/line');
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Télécharger mes réponses')]);
  expect(decodeWork(readFileSync(await file.path()))).toEqual({
    name: 'Zoé L.',
    answers: { line: stored('work.1.answer.line'), slide: stored('work.1.answer.slide') },
  });

  await page.getByRole('link', { name: 'Glissade' }).click();
  await press(page, 'Vérifier');
  expect(await page.locator('[data-verdict]').getAttribute('data-verdict')).toBe('pass');
  await goTo(page, '#exercise/line');
  expect(await codeIn(page)).toBe(stored('work.1.answer.line'));
  expect(await page.locator('.hint').count()).toBe(1);
  await goTo(page, '#exercise/circle');
  await press(page, 'Annuler la réinitialisation');
  expect(await codeIn(page)).toBe(stored('work.1.before-reset.circle'));
});

browserTest('sketches and a link open, and code that stalled does not start', async () => {
  const page = await openWithWork(`#playground/sketch/${loop.id}`);
  await page.getByText('Ce code ne répondait plus').waitFor();
  expect(await codeIn(page)).toBe(loop.code);
  for (const hash of [`#playground/sketch/${forest.id}`, released.link, '#playground']) {
    await goTo(page, hash);
    expect(await codeIn(page)).toBe(forest.code);
    expect(await page.getByLabel('Nom du projet').inputValue()).toBe('Forêt');
    await page.locator('main').getByText('Forêt ✓', { exact: true }).waitFor();
  }

  // An edited sketch is listed once, and its old address leads to the edit.
  await page.getByLabel('Nom du projet').fill('Grande forêt');
  await goTo(page, '#studio');
  await page.getByRole('link', { name: 'Boucle', exact: true }).first().waitFor();
  expect(await page.locator('.own-projects h3').allTextContents()).toEqual(['Grande forêt', 'Boucle']);
  await goTo(page, `#playground/sketch/${forest.id}`);
  expect(await codeIn(page)).toBe(forest.code);
  expect(await page.getByLabel('Nom du projet').inputValue()).toBe('Grande forêt');
});

browserTest('the PPM drafts, a game’s save and the folded panel open', async () => {
  const page = await openWithWork('#lesson/ppm');
  expect(await codeIn(page)).toBe(stored('lesson.ppm.v1.six'));
  await page.locator('.ppm-bench select').selectOption('heart');
  expect(await codeIn(page)).toBe(stored('lesson.ppm.v1.heart'));

  const town = await page.evaluate(async () => {
    const { Save } = await importModule('/src/index.ts');
    return new Save('town', { defaults: {} }).data;
  });
  expect(town).toEqual(JSON.parse(released.storage['calque-save:town']).data);
  await goTo(page, '#landscape');
  expect(await page.locator('[aria-controls=landscape-controls]').getAttribute('aria-expanded')).toBe('false');
});

const routes = [...released.routes.split(' '), '#landscape/7', '#playground/new', '#playground/example/clock'];
const kindOf = (route) => /^#(game|gallery|lesson|exercise|manual)/.exec(route)?.[1] ?? 'other';

browserTest.each([...new Set(routes.map(kindOf))])('every released address opens: %s', async (kind) => {
  const page = await openPage('/#viewer', { reducedMotion: 'reduce' });
  const failures = /no such page|could not open|cannot be opened/;
  for (const route of routes.filter((each) => kindOf(each) === kind)) {
    await goTo(page, route);
    expect(await page.locator('main h1').first().textContent(), route).not.toMatch(failures);
  }
});
