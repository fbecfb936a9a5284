import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { serveFiles } from '../support/built-server.ts';

const PLACE = '/school/class 2/';

/** Opens the built site under a sub-path, and waits until it is kept. `replaced` gives files to serve in place of its own. */
async function visit(replaced = new Map()) {
  const server = await serveFiles((path) => {
    const name = path.slice(PLACE.length);
    return path.startsWith(PLACE) && (replaced.get(name) ?? join(inject('siteFolder'), name));
  });
  onTestFinished(server.close);
  const home = new URL(PLACE, server.url).href;
  const page = await openPage(`${home}#games`, { serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  return { page, home, server };
}

browserTest('after one visit under a sub-path, pages that were never opened work with no server', async () => {
  const { page, home, server } = await visit();
  await server.close();
  const open = async (address, selector) => {
    await page.goto(home + address);
    await page.waitForSelector(selector);
  };
  await open('index.html?from=mail#lessons', '.lesson-cards canvas');
  await open('#games/platformer', '.game-screen canvas');
  // The worker draws these, by running each model answer in its WebAssembly sandbox.
  await open('#exercises', '.thumbnail canvas');
  await open('#playground', '.cm-editor');
  await page.waitForSelector('main canvas');
  await open('#manual/primitives', '.manual img');
  await page.$eval('.manual img', (image) => image.decode());
});

browserTest('a new version takes over at the next page, and leaves the caches of other sites alone', async () => {
  const replaced = new Map();
  const folder = mkdtempSync(join(tmpdir(), 'calque-version-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const replace = (name, pattern, text) => {
    writeFileSync(join(folder, name), readFileSync(join(inject('siteFolder'), name), 'utf8').replace(pattern, text));
    replaced.set(name, join(folder, name));
  };
  const publish = (version) => {
    replace('index.html', '<html', `<html data-version="${version}"`);
    // Only the page is kept, since storing every file three times would take many seconds.
    replace('service-worker.js', /VERSION = .*\n.*/, `VERSION = '${version}', FILES = [];`);
  };
  publish('first');
  const { page, home } = await visit(replaced);
  const others = ['another site', `calque-site ${home}nested/ 1`];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))).then(() => {}), others);

  for (const version of ['second', 'third']) {
    publish(version);
    await page.evaluate(async () => {
      const workers = navigator.serviceWorker;
      const changed = new Promise((resolve) => workers.addEventListener('controllerchange', resolve));
      await (await workers.ready).update();
      await changed;
    });
    expect(await page.getAttribute('html', 'data-version')).not.toBe(version);
    await page.click('.site-header nav a:not([aria-current], [href="#landscape"], [href="#gallery"])');
    await page.waitForSelector(`html[data-version="${version}"] h1`);
  }
  const own = ['second', 'third'].map((version) => `calque-site ${home} ${version}`);
  expect(await page.evaluate(() => caches.keys())).toEqual([...others, ...own]);
});

browserTest('on a phone, a menu leads to every page, and the manual fits the width', async () => {
  const page = await openPage('/#games', { viewport: { width: 360, height: 640 }, locale: 'fr-FR' });
  const links = page.locator('.site-header nav a:visible');
  await page.getByRole('button', { name: 'Menu (Jeux)' }).click();
  expect(await links.allTextContents()).toEqual(
    'Paysage,Jeux,Galerie,Leçons,Exercices,Correction,Studio,Manuel'.split(','),
  );
  await links.last().click();
  await page.getByText('Les autres pages sont en anglais.').waitFor();
  expect(await links.count()).toBe(0);
  await page.click('.manual-topics a[href="#manual/drawing"]');
  await page.waitForSelector('.manual .source-view .keyword, .manual .source-view .call');
  expect(await page.$eval('main', (main) => main.scrollWidth)).toBe(360);
});

browserTest('the manual finds a method, and links its types', async () => {
  const page = await openPage('/#manual');
  await page.getByRole('searchbox').fill('surface.fillcircle');
  await page.keyboard.press('Enter');
  const member = page.locator('.api .target');
  expect(await member.textContent()).toContain('fillCircle(cx: number, cy: number, radius: number, color: Paint');
  await expect.poll(async () => (await member.boundingBox()).y).toBeLessThan(100);
  await member.getByRole('link', { name: 'Paint', exact: true }).click();
  await page.getByText("import type { Paint } from 'calque';").waitFor();
});

browserTest('the manual is in French where it is translated, at the same addresses', async () => {
  const page = await openPage('/#manual', { locale: 'fr-FR' });
  await page.getByRole('searchbox').fill('mener seance');
  await page.getByRole('link', { name: 'Mener une séance' }).click();
  await page.waitForSelector('section.target[lang="fr"]');
  expect(page.url()).toMatch(/#manual\/teaching\/running-a-session$/);
  await page.getByRole('link', { name: 'Exercices et correction' }).click();
  await page.getByText('Cette page n’existe qu’en anglais.').waitFor();
  await page.getByRole('link', { name: 'Un premier jeu' }).click();
  await page.getByRole('heading', { name: 'Un premier jeu en quinze minutes' }).waitFor();
  await page.click('#language');
  await page.getByRole('heading', { name: 'A first game in fifteen minutes' }).waitFor();
});
