import { expect } from 'vitest';
import { readPicture } from '../examples/reference.ts';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';
import { listenToHowler, untilLoud } from '../support/howler-probe.ts';

browserTest('the cartoon opens from its card, plays with sound, and follows its bar and its keys', async () => {
  const page = await openPage('/#games', { prepare: listenToHowler, viewport: { width: 640, height: 800 } });
  await page.getByRole('link', { name: /Night Light/ }).click();
  const bar = page.getByRole('slider', { name: 'Position in the film' });
  expect(await bar.inputValue()).toBe('0');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await untilLoud(page);
  await expect.poll(async () => Number(await bar.inputValue())).toBeGreaterThan(5);

  await bar.fill('820');
  await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', ',', ',', '.']) await page.keyboard.press(key);
  await nextFrames(page, 3);
  expect(await bar.getAttribute('aria-valuetext')).toBe('14.65 s');
  const { data } = await screenshotPixels(page.locator('.film-screen canvas'));
  expect(data.equals(Buffer.from(readPicture('docs/images/film.png').copyBytes()))).toBe(true);

  await page.keyboard.press('Space');
  await expect.poll(async () => Number(await bar.inputValue())).toBeGreaterThan(879);
  await page.getByRole('button', { name: 'Pause' }).waitFor();
});

browserTest('the cartoon has a French page that fits a phone, and shows its source', async () => {
  const page = await openPage('/#games/film', { locale: 'fr-FR', viewport: { width: 360, height: 640 } });
  await page.getByRole('button', { name: 'Lecture' }).waitFor();
  await page.getByText('Code source').click();
  await page.getByText('writeStory').first().waitFor();
  const right = await page.locator('.film-bar').evaluate((row) => row.getBoundingClientRect().left + row.scrollWidth);
  expect(right).toBeLessThanOrEqual(360);
});
