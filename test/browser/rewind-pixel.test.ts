import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';

const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 30 });

browserTest('a lesson opens the studio on a paused frame, whose pixels say who drew them', async () => {
  const page = await openPage('/#lesson/layers', { hasTouch: true });
  await page.getByRole('link', { name: /who drew this pixel/ }).click();
  const [picker, panel] = [page.locator('.calque-pixel-picker'), page.locator('.calque-pixel')];
  const heading = () => panel.getByRole('status').textContent();
  await picker.waitFor();
  expect(await page.locator('.game-pane').getAttribute('data-state')).toBe('paused');

  const { width, height } = await picker.boundingBox();
  await picker.tap({ position: { x: width / 4, y: height - 1 } });
  await poll(heading).toMatch(/^Pixel \((79|80), 17\d\) #14403c$/);
  await picker.press('Shift+ArrowDown');
  await poll(heading).toContain(', 179)');
  const titles = await panel.locator('.calque-pixel-title').allTextContents();
  expect(titles).toEqual(['The background is copied back', ...[2, 3, 4, 5, 6].map((n) => `Picture of layer ${n}`)]);

  // The farthest ridge has the same green, and the haze pales it.
  const ridge = panel.locator('li').nth(1);
  const [, paint, hazed, after] = await ridge.locator('.calque-pixel-color').allTextContents();
  expect([paint, after]).toEqual(['#14403c', hazed]);
  expect(hazed).not.toBe(paint);
  await panel.getByRole('slider').press('Home');
  await panel.getByRole('slider').press('PageDown');
  await poll(() => panel.locator('.calque-pixel-shown').textContent()).toBe('Call 2 of 6: Picture of layer 2');
  expect(await heading()).toContain(hazed);

  await ridge.getByRole('button', { name: /^main\.ts:/ }).click();
  await poll(() => page.locator('.cm-activeLine').textContent()).toContain('stage.addLayer(');
  await picker.press('Escape');
  await picker.waitFor({ state: 'detached' });
});
