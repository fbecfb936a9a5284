import { expect } from 'vitest';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';

/** Where the bunnies' outlines are: nothing else in the meadow is dark. */
async function outlines(page) {
  const { data } = await screenshotPixels(page.locator('.bunnymark-screen canvas'));
  const dark = [];
  for (let at = 0; at < data.length; at += 4) if (data[at + 1] < 80) dark.push(at);
  return dark;
}

async function expectHopping(page) {
  await expect.poll(async () => (await outlines(page)).length, { timeout: 20_000 }).toBeGreaterThan(1000);
  const before = (await outlines(page)).join();
  await expect.poll(async () => (await outlines(page)).join() !== before, { timeout: 20_000 }).toBe(true);
}

browserTest('bunnies hop in each engine, and a measurement can be stopped', async () => {
  const page = await openPage('/#bunnymark', { locale: 'fr-FR' });
  await expectHopping(page);

  await page.getByRole('button', { name: 'Mesurer Canvas 2D' }).click();
  await page.getByText(/\d\slapins · \d+\simages\/s/).waitFor();
  await page.locator('.bunnymark-screen > canvas').waitFor();
  await expectHopping(page);
  // Both clicks in one go, because on a loaded machine the search soon ends by itself.
  const labels = await page.locator('[data-engine=calque] button').evaluate((button) =>
    [1, 2].map(() => {
      button.click();
      return button.textContent;
    }),
  );
  expect(labels).toEqual(['Arrêter', 'Mesurer Calque']);
  await page.locator('.bunnymark-screen > canvas').waitFor({ state: 'detached' });
  await expectHopping(page);
  expect(await page.locator('[data-engine=calque] output').textContent()).toContain('Pas encore mesuré');
});
