import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';

/** Small, so that it is quick, and wide enough to leave part of the picture clear of the panel. */
const VIEWPORT = { width: 800, height: 480 };
const CLEAR_OF_PANEL = { x: 340, y: 48, width: 460, height: 432 };

/** A visitor who prefers reduced motion gets a paused landscape, so only the controls change it. */
const PAUSED = { viewport: VIEWPORT, reducedMotion: 'reduce' };

async function openPaused(path = '/', options = {}) {
  const page = await openPage(path, { ...PAUSED, ...options });
  await page.locator('canvas').waitFor();
  // The renderer loads after the page, and until then the picture is one flat colour.
  await expect.poll(async () => new Set(await picture(page)).size, { timeout: 30_000 }).toBeGreaterThan(100);
  return page;
}

async function picture(page) {
  await nextFrames(page, 3);
  return (await screenshotPixels({ screenshot: () => page.screenshot({ clip: CLEAR_OF_PANEL }) })).data;
}

async function changesPicture(page, action) {
  const before = await picture(page);
  await action();
  return !before.equals(await picture(page));
}

const slider = (page, name) => page.getByRole('slider', { name });
const press = (page, name) => page.getByRole('button', { name }).click();

async function drag(page, from, to) {
  await page.mouse.move(from, 300);
  await page.mouse.down();
  await page.mouse.move(to, 300, { steps: 2 });
  await page.mouse.up();
}

browserTest('the home page is a landscape that fills the window and moves by itself', async () => {
  const page = await openPaused('/', { reducedMotion: 'no-preference' });
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...VIEWPORT });
  expect(await changesPicture(page, () => nextFrames(page, 5))).toBe(true);
  await press(page, 'Pause');
  expect(await changesPicture(page, () => nextFrames(page, 5))).toBe(false);
  expect(await changesPicture(page, () => press(page, 'One step'))).toBe(true);
  expect(await changesPicture(page, () => nextFrames(page, 5))).toBe(false);
  expect(await changesPicture(page, () => press(page, 'Play'))).toBe(true);
});

browserTest('each slider changes the picture, and setting it back restores it', async () => {
  const page = await openPaused();
  const original = await picture(page);
  for (const name of ['Haze', 'Time of day', 'Move in', 'Pull the layers apart']) {
    const value = await slider(page, name).inputValue();
    await slider(page, name).fill(value === '1' ? '2' : '1');
    expect((await picture(page)).equals(original), name).toBe(false);
    await slider(page, name).fill(value);
    expect((await picture(page)).equals(original), name).toBe(true);
  }
});

browserTest('every layer can be hidden and shown again', async () => {
  const page = await openPaused();
  const wholePicture = async () => {
    await nextFrames(page, 3);
    return page.screenshot({ clip: { x: 0, y: 0, ...VIEWPORT }, style: 'header, .landscape-panel { opacity: 0 }' });
  };
  const original = await wholePicture();
  const layers = await page.getByRole('group', { name: 'Layers' }).getByRole('checkbox').all();
  expect(layers.length).toBeGreaterThan(8);
  let before = original;
  // From the front, so that no layer is hidden by another.
  for (const layer of layers.toReversed()) {
    await layer.uncheck();
    const after = await wholePicture();
    expect(after.equals(before), await layer.locator('..').textContent()).toBe(false);
    before = after;
  }
  for (const layer of layers) await layer.check();
  expect((await wholePicture()).equals(original)).toBe(true);
});

browserTest('a new seed keeps the settings, and has an address that brings it back', async () => {
  const page = await openPaused('/#landscape/alps');
  await slider(page, 'Time of day').fill('9');
  expect(await changesPicture(page, () => press(page, 'New landscape'))).toBe(true);
  expect(page.url()).toMatch(/#landscape\/\d+$/);
  const other = await openPaused(page.url());
  await slider(other, 'Time of day').fill('9');
  expect((await picture(other)).equals(await picture(page))).toBe(true);
});

browserTest('a link brings back the same picture, and undoes no later change', async () => {
  const page = await openPaused('/#landscape/alps');
  await slider(page, 'Time of day').fill('9');
  await slider(page, 'Move in').fill('1.5');
  await page.getByRole('checkbox', { name: 'Forest' }).uncheck();
  await drag(page, 750, 450);
  await press(page, 'Copy link');
  expect((await picture(await openPaused(page.url()))).equals(await picture(page))).toBe(true);
  await slider(page, 'Time of day').fill('12');
  await press(page, 'Français');
  expect(await slider(page, 'Heure').inputValue()).toBe('12');
});

browserTest.each([
  ['v1/hour_99/haze_0.2/zoom_0/speed_/x_NaN/what_1/hide', ['17.5', '0.2', '1']],
  ['v2/hour_9/haze_0.2', ['17.5', '0.5', '1']],
])('what is wrong in the link %s is ignored', async (settings, expected) => {
  const page = await openPaused(`/#landscape/1/${settings}`);
  const values = ['Time of day', 'Haze', 'Move in'].map((name) => slider(page, name).inputValue());
  expect(await Promise.all(values)).toEqual(expected);
});

browserTest('the wallpaper has a pixel for each pixel of the screen', async () => {
  const page = await openPaused('/', { screen: { width: 900, height: 500 }, deviceScaleFactor: 2 });
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Wallpaper')]);
  const { width, height, data } = PNG.sync.read(readFileSync(await file.path()));
  expect([width, height, new Set(data).size > 100]).toEqual([1800, 1000, true]);
});

browserTest('the erased rectangles stop the camera, and cover far less until it moves again', async () => {
  const page = await openPaused();
  const speed = await slider(page, 'Speed').inputValue();
  const erasedPercent = async () => Number((await page.getByText('Erased in this frame').textContent()).match(/\d+/));
  const box = page.getByLabel('Show the erased rectangles');
  await box.check();
  expect(await slider(page, 'Speed').inputValue()).toBe('0');
  for (let step = 0; step < 2; step++) await press(page, 'One step');
  const erasedWhenStill = await erasedPercent();
  expect(erasedWhenStill).toBeGreaterThan(0);
  const hasOutline = async () => (await picture(page)).includes(Buffer.from([0xff, 0x2d, 0x85, 0xff]));
  expect(await hasOutline()).toBe(true);
  await box.uncheck();
  expect(await hasOutline()).toBe(false);
  expect(await slider(page, 'Speed').inputValue()).toBe(speed);
  await box.check();
  await slider(page, 'Speed').fill('300');
  // A single step would not do: the paused frames after it have a still camera again.
  await press(page, 'Play');
  await expect.poll(erasedPercent, { timeout: 30_000 }).toBeGreaterThan(2 * erasedWhenStill);
});

browserTest('dragging moves the camera by the distance dragged', async () => {
  const page = await openPaused();
  const thereAndBack = async () => {
    expect(await changesPicture(page, () => drag(page, 750, 450))).toBe(true);
    await drag(page, 400, 700);
  };
  // The hiker faces the way it last went.
  await page.getByLabel('Hiker').uncheck();
  expect(await changesPicture(page, thereAndBack)).toBe(false);
  expect(await changesPicture(page, () => page.mouse.move(500, 300))).toBe(false);
});

browserTest('keys steer by position, let go with the focus, and leave a focused control alone', async () => {
  const page = await openPaused();
  const azertyLeft = () => page.dispatchEvent('body', 'keydown', { code: 'KeyA', key: 'q' });
  expect(await changesPicture(page, azertyLeft)).toBe(true);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await changesPicture(page, () => nextFrames(page))).toBe(false);
  expect(await changesPicture(page, () => page.keyboard.press('ArrowRight', { delay: 200 }))).toBe(true);
  expect(await changesPicture(page, () => nextFrames(page))).toBe(false);

  const speed = Number(await slider(page, 'Speed').inputValue());
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await slider(page, 'Haze').press('ArrowUp');
  expect(Number(await slider(page, 'Speed').inputValue())).toBe(speed + 10);
});

browserTest('the language follows the browser, and a switch is remembered and loses nothing', async () => {
  const page = await openPage('/', { ...PAUSED, locale: 'fr-CA' });
  expect([await page.title(), await page.getAttribute('html', 'lang')]).toEqual(['Paysage · Calque', 'fr']);
  await slider(page, 'Heure').fill('6.5');
  await page.getByText('6 h 30').waitFor();
  await press(page, 'English');
  await page.getByText('06:30').waitFor();
  expect(await page.locator('canvas').count()).toBe(1);
  await page.reload();
  await slider(page, 'Time of day').waitFor();
});

browserTest('the language switches when storage is blocked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  const page = await openPage('/', { ...PAUSED, prepare: (page) => page.addInitScript(block) });
  await press(page, 'Français');
  await slider(page, 'Vitesse').waitFor();
  expect(await page.title()).toBe('Paysage · Calque');
});

browserTest('on a phone the panel starts folded, and the picture follows a turn of the screen', async () => {
  const page = await openPage('/', { ...PAUSED, viewport: { width: 390, height: 700 }, hasTouch: true });
  await page.locator('canvas').waitFor();
  expect(await slider(page, 'Speed').count()).toBe(0);
  await press(page, 'Controls');
  await slider(page, 'Speed').fill('100');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.setViewportSize({ width: 700, height: 390 });
  await page.waitForFunction(() => document.querySelector('canvas').width === 700);
  expect(await slider(page, 'Speed').inputValue()).toBe('100');
  await press(page, 'Hide');
  expect(await slider(page, 'Speed').count()).toBe(0);
});

browserTest('an unknown address says so, stops the landscape, and leads home', async () => {
  const page = await openPaused();
  await page.evaluate(() => location.assign('#nowhere/100%'));
  await page.getByRole('heading', { name: 'There is no such page' }).waitFor();
  expect(await page.locator('canvas').count()).toBe(0);
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await page.locator('canvas').waitFor();
});
