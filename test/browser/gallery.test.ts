import { readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';

const sourceOf = (name) => readFileSync(`examples/gallery/${name}.ts`, 'utf8');
const overflows = (page) => page.locator('main').evaluate((main) => main.scrollWidth > main.clientWidth);

browserTest('the thumbnails have the same pixels in the browser as the references made in Node', async () => {
  const page = await openPage('/#gallery');
  const count = readdirSync('examples/gallery').filter((file) => file.endsWith('.ts')).length;
  await page.waitForFunction(
    (wanted) => document.querySelectorAll('.gallery-cards canvas[width]').length === wanted,
    count,
  );
  const thumbnails = await page
    .locator('.gallery-cards a')
    .evaluateAll((links) =>
      links.map((link) => [link.hash.split('/')[1], link.querySelector('canvas').toDataURL().split(',')[1]]),
    );
  for (const [name, png] of thumbnails) {
    const { data } = PNG.sync.read(Buffer.from(png, 'base64'));
    expect(data.equals(PNG.sync.read(readFileSync(`test/examples/references/${name}.png`)).data), name).toBe(true);
  }

  // Coming back from an example finds the list where it was.
  const last = page.locator('.gallery-cards a').last();
  await last.click();
  await page.getByRole('link', { name: 'All examples' }).click();
  await last.waitFor();
  expect(await last.evaluate((link) => link.getBoundingClientRect().top < innerHeight)).toBe(true);
});

browserTest('an example runs beside its source, and pauses, steps and restarts', async () => {
  const page = await openPage('/#gallery/first-program', { reducedMotion: 'reduce' });
  const canvas = page.locator('.gallery-view canvas');
  /** The first column of the ball, in the game's pixels. */
  const ballLeft = async () => {
    await nextFrames(page);
    const { data, width, height } = await screenshotPixels(canvas);
    const row = 4 * width * Math.floor(height / 2);
    return (Array.from({ length: width }, (_, x) => data[row + 4 * x]).indexOf(255) * 320) / width;
  };
  const press = (name) => page.getByRole('button', { name }).click();
  await expect.poll(ballLeft, { timeout: 20_000 }).toBe(8);
  await press('One step');
  expect(await ballLeft()).toBe(9);
  await press('Play');
  await nextFrames(page, 5);
  await press('Pause');
  expect(await ballLeft()).not.toBe(9);
  await press('Restart');
  expect(await ballLeft()).toBe(8);

  const source = page.getByRole('region', { name: 'Source code' });
  expect(await source.textContent()).toBe(sourceOf('first-program').trimEnd());
  expect((await source.boundingBox()).x).toBeGreaterThan((await canvas.boundingBox()).x + 640);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(sourceOf('first-program'));

  await page.getByRole('link', { name: 'Next' }).click();
  await page.getByRole('heading', { name: 'Bouncing balls' }).waitFor();
  expect(await page.locator('canvas').count()).toBe(1);
});

browserTest('it speaks French on a phone, refuses an unknown name, and keeps markup as text', async () => {
  const page = await openPage('/#gallery/three-lights', { locale: 'fr-FR', viewport: { width: 360, height: 740 } });
  await page.getByRole('heading', { name: 'Trois lumières' }).waitFor();
  expect(await overflows(page)).toBe(false);
  await page.evaluate(() => location.assign('#gallery/constructor'));
  await page.getByRole('heading', { name: 'Cette page n’existe pas' }).waitFor();

  const code = `const a = '<b>//</b>'; // if <i>\nrun(0xff, a.default);`;
  const shown = await page.evaluate(async (source) => {
    const view = (await importModule('/src/site/shell/source-view.ts')).sourceView(source, 'code');
    return [
      view.textContent,
      ...[...view.querySelectorAll('code *')].map((span) => `${span.className} ${span.textContent}`),
    ];
  }, code);
  expect(shown).toEqual([code, 'keyword const', "string '<b>//</b>'", 'comment // if <i>', 'call run', 'number 0xff']);
});
