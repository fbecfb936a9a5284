import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { encodePng, loadSheet, Surface, toRgba } from '../../src/index.ts';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';
import { press } from '../support/site-page.ts';

const [WIDTH, HEIGHT] = [8, 6];
const LETTERS = { 1446687: '#', 14697788: 'r', 65280: 'g' };

async function makeSprite(page, name) {
  await press(page, 'New sprite');
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Width').fill(String(WIDTH));
  await page.getByLabel('Height').fill(String(HEIGHT));
  await page.keyboard.press('Enter');
  await page.locator('[aria-current="true"]').getByText(`${name}.aseprite`).waitFor();
  await page.locator('.sprite-status:visible').getByText(`${WIDTH} × ${HEIGHT}`).waitFor();
}

async function projectFiles(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download project')]);
  const entries = Object.entries(unzipSync(readFileSync(await download.path())));
  return new Map(entries.map(([path, bytes]) => [path.split('/').at(-1), bytes]));
}

/** A letter for each pixel, as a game would load it. */
async function rowsOf(file) {
  const picture = new Surface(WIDTH, HEIGHT);
  picture.blit((await loadSheet(file)).frames[0], 0, 0);
  const letter = (color) => (toRgba(color).a === 0 ? '.' : (LETTERS[color] ?? '?'));
  return Array.from({ length: HEIGHT }, (_, y) =>
    Array.from({ length: WIDTH }, (_, x) => letter(picture.getPixel(x, y))).join(''),
  );
}

browserTest('a sprite is drawn with a mouse, a pen, fingers and keys, and saved as it is shown', async () => {
  const page = await openPage('/#studio/new', { viewport: { width: 1366, height: 768 }, hasTouch: true });
  const devtools = await page.context().newCDPSession(page);
  await makeSprite(page, 'hero');
  const canvas = page.locator('.sprite-view .viewport:visible');
  const status = page.locator('.sprite-status:visible');
  const zoomNow = async () => Number(/×(\d+)/.exec(await status.textContent())[1]);
  const [box, zoom] = [await canvas.boundingBox(), await zoomNow()];
  const at = (x, y) => ({
    x: box.x + box.width / 2 + (x + 0.5 - WIDTH / 2) * zoom,
    y: box.y + box.height / 2 + (y + 0.5 - HEIGHT / 2) * zoom,
  });
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  async function drag(from, to, options = {}) {
    const send = (type, point) =>
      devtools.send('Input.dispatchMouseEvent', { type, ...at(...point), button: 'left', clickCount: 1, ...options });
    await send('mousePressed', from);
    await send('mouseMoved', to);
    await send('mouseReleased', to);
  }
  const touch = (type, ...points) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...at(...point), id })),
    });

  await drag([0, 0], [7, 0]);
  await drag([1, 0], [1, 0], { button: 'right' });
  await page.getByRole('radio', { name: '#e0453c' }).click();
  await drag([0, 1], [3, 1], { pointerType: 'pen' });
  await touch('touchStart', [0, 2]);
  await touch('touchMove', [2, 2]);
  await touch('touchEnd');
  // The debugging protocol has no eraser end.
  for (const type of ['pointerdown', 'pointerup']) {
    const { x: clientX, y: clientY } = at(3, 0);
    await canvas.dispatchEvent(type, { pointerId: 9, pointerType: 'pen', button: 5, clientX, clientY });
  }
  await nextFrames(page);
  const shown = await screenshotPixels(canvas);
  const middle = 4 * (Math.round(at(1, 1).y - box.y) * shown.width + Math.round(at(1, 1).x - box.x));
  expect([...shown.data.subarray(middle, middle + 3)]).toEqual([0xe0, 0x45, 0x3c]);

  // The M of an AZERTY keyboard is where QWERTY has a semicolon.
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'm', code: 'Semicolon' });
  await drag([0, 1], [3, 2]);
  await keys('Control+c', 'Control+v', 'ArrowDown', 'Shift+H');
  await drag([1, 2], [5, 3]);
  await keys('Escape', 'g');
  await drag([0, 0], [0, 0], { modifiers: 1 });
  await drag([0, 5], [0, 5]);
  await keys('Control+z', 'b', 'y');
  await drag([0, 5], [1, 5]);

  await keys('Shift+X');
  await drag([3, 5], [4, 5]);
  await page.getByText('This layer is hidden').waitFor();
  await keys('Shift+X');

  // The first finger of a pinch leaves no dot.
  await touch('touchStart', [3, 4]);
  await touch('touchStart', [3, 4], [6, 4]);
  await touch('touchMove', [4, 4], [5, 4]);
  await touch('touchEnd');
  await expect.poll(zoomNow).toBeLessThan(zoom);

  await page.getByLabel('Code of the colour').fill('0f0');
  await keys('Enter');
  await press(page, 'Add this colour to the palette');
  expect(await page.getByRole('radio', { checked: true }).getAttribute('title')).toBe('#00ff00');
  await keys('Control+a', 'Control+c');

  await makeSprite(page, 'twin');
  await keys('Control+v', 'Shift+V');
  const pasted = new Surface(2, 1);
  pasted.setPixel(1, 0, 0x00ff00);
  await canvas.evaluate(
    (target, bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([new Uint8Array(bytes)], 'image.png', { type: 'image/png' }));
      target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    [...encodePng(pasted)],
  );
  await status.getByText('[2 × 1]').waitFor();

  const files = await projectFiles(page);
  const hero = ['#.#.####', 'rrrr....', 'rrr.....', '....rrrr', '.....rrr', '##....##'];
  expect(await rowsOf(files.get('hero.aseprite'))).toEqual(hero);
  expect(await rowsOf(files.get('twin.aseprite'))).toEqual(['#g....##', ...hero.reverse().slice(1)]);
  expect(files.has('image.png')).toBe(false);
});
