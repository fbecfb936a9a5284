import { beforeAll, expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { evaluateInFirefox, firefoxTest } from '../support/firefox.ts';
import { playthroughHashes } from '../support/playthrough-hashes.ts';

// A page draws between steps, and that must change nothing.
const IN_PAGE = "(await import('/test/support/playthrough-hashes.ts')).playthroughHashes('/', 50)";

let inNode = {};
beforeAll(async () => {
  inNode = await playthroughHashes('');
  expect(new Set(Object.values(inNode).flat()).size).toBe(3 * Object.keys(inNode).length);
});

browserTest('the playthroughs have the same bytes in Chromium as in Node', async () => {
  const page = await openPage('/test/browser/blank.html');
  expect(await page.evaluate(`(async () => ${IN_PAGE})()`)).toEqual(inNode);
});

firefoxTest('the playthroughs have the same bytes in Firefox as in Node', { timeout: 180_000 }, async () => {
  expect(await evaluateInFirefox(`await ${IN_PAGE}`)).toEqual(inNode);
});

browserTest('the site lists the games, plays a winning run, and shows the source', async () => {
  const page = await openPage('/#games');
  await page.locator('.games a[href="#games/shooter"]').click();
  await page.getByRole('button', { name: 'Watch a winning run' }).click();
  await page.locator('.game-screen[data-phase="playing"]').waitFor();
  await page.getByRole('button', { name: 'Play it yourself' }).click();
  await page.locator('.game-screen[data-phase="title"]').waitFor();
  await page.getByText('Source code').click();
  expect(await page.getByRole('region', { name: 'game.ts' }).textContent()).toContain('export function createGame');
});
