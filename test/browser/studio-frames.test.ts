import { readFileSync } from 'node:fs';
import { encodeGif, encodePng, loadSheet, Surface } from 'calque';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';

const SLOW = { timeout: 20_000 };

const paintedCount = (frame) =>
  frame
    .toSurface()
    .copyBytes()
    .filter((alpha, at) => at % 4 === 3 && alpha > 0).length;

browserTest('a PNG grows into a flip-book with layers and a clip, which is saved as a GIF', async () => {
  const page = await openPage('/#viewer', { viewport: { width: 1366, height: 768 }, hasTouch: true });
  const view = page.locator('.sprite-view:visible');
  const button = (name) => page.getByRole('button', { name, exact: true }).filter({ visible: true });
  const frames = view.getByRole('option');
  const durations = () => view.locator('.frame-caption span').allTextContents();
  const layerNames = () => view.locator('.layer-rows .row-name').allTextContents();
  const choose = async (menu, entry) => {
    await button(menu).click();
    await page.locator('.studio-menu').getByText(entry).click();
  };
  const confirm = async () => {
    await page.keyboard.press('Enter');
    await page.locator('.studio-dialog').waitFor({ state: 'detached' });
  };
  const downloaded = async (start) => {
    const [download] = await Promise.all([page.waitForEvent('download'), start()]);
    return [download.suggestedFilename(), await loadSheet(new Uint8Array(readFileSync(await download.path())))];
  };
  const dot = new Surface(8, 8);
  dot.setPixel(0, 0, 'red');
  const file = { name: 'ball.png', mimeType: 'image/png', buffer: Buffer.from(encodePng(dot)) };
  await page.locator('input[type=file]').first().setInputFiles(file);

  await button('New frame').click();
  await button('Make the copy').click();
  await expect.poll(durations, SLOW).toEqual(['100', '100']);

  // The second frame gets two dots and its own duration, and is then copied.
  await frames.nth(1).tap();
  const { x, y, width, height } = await view.locator('.viewport').boundingBox();
  for (const offset of [-60, 60]) await page.mouse.click(x + width / 2 + offset, y + height / 2 + 10);
  await page.keyboard.press('d');
  await page.keyboard.type('250\n');
  await page.keyboard.press('Alt+n');
  await page.keyboard.press('d');
  await page.keyboard.type('40\n');
  expect(await durations()).toEqual(['100', '250', '40']);
  await frames.nth(2).dragTo(frames.nth(0));
  expect(await durations()).toEqual(['40', '100', '250']);
  await page.keyboard.press(',');
  await page.keyboard.press('F3');
  expect(await view.getByRole('option', { selected: true }).getAttribute('aria-label')).toBe('Frame 3');
  expect(await view.locator('.in-onion-skin').getAttribute('aria-label')).toBe('Frame 2');

  await choose('Clips', 'New clip…');
  await page.keyboard.type('<b>hop');
  await page.getByLabel('First frame').fill('2');
  await confirm();
  await view.locator('.clip-bars').getByText('<b>hop').waitFor();

  // The preview shows each frame of the clip in turn, and the current frame once it is paused.
  const previewDots = () =>
    view.locator('.preview-stage canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, 8, 8);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    });
  await expect.poll(previewDots, { ...SLOW, interval: 10 }).toBe(1);
  await page.keyboard.press('Enter');
  expect(await button('Play the preview').getAttribute('aria-pressed')).toBe('false');
  await expect.poll(previewDots, SLOW).toBe(2);

  await page.keyboard.press('Shift+N');
  await page.keyboard.press('F2');
  await page.keyboard.type('shadow');
  await confirm();
  await choose('More for layers', 'Move down');
  expect(await layerNames()).toEqual(['Layer 1', 'shadow']);
  await button('Hide Layer 1').click();
  await expect.poll(previewDots, SLOW).toBe(0);
  await page.keyboard.press('Control+z');

  await choose('Export', 'Animated GIF…');
  await page.getByRole('dialog').getByLabel('Frames').selectOption('All the frames');
  await page.getByLabel('Enlargement').selectOption('4');
  const [gifName, gif] = await downloaded(() => button('Download').click());
  expect([gifName, gif.frames[0].width]).toEqual(['ball.gif', 32]);
  expect(gif.frames.map((frame) => [frame.duration, paintedCount(frame) / 16])).toEqual([
    [0.04, 2],
    [0.1, 1],
    [0.25, 2],
  ]);
  const [, saved] = await downloaded(() => choose('Export', 'Aseprite file'));
  expect(saved.clips.get('<b>hop').frames).toEqual([1, 2]);

  const gifFile = { name: 'found.gif', mimeType: 'image/gif', buffer: Buffer.from(encodeGif(gif.frames)) };
  await page.locator('input[type=file]').first().setInputFiles(gifFile);
  await button('Edit a copy').click();
  await expect.poll(layerNames, SLOW).toEqual(['Layer 1']);
  expect(await durations()).toEqual(['40', '100', '250']);
});
