import { expect } from 'vitest';
import { middleOf } from '../../examples/town/land.ts';
import { HEIGHT, TOOL_BUTTONS, WIDTH } from '../../examples/town/layout.ts';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';
import { listenToHowler, untilHeard, untilLoud } from '../support/howler-probe.ts';

const KEY = 'calque@/ calque-save:town';
const untilPhase = (page, phase) => page.waitForSelector(`.game-screen[data-phase="${phase}"] canvas`);
const untilSaved = (page, ...piece) =>
  page.waitForFunction(([key, text]) => localStorage.getItem(key)?.includes(text), [KEY, JSON.stringify(piece)]);

/** Where a pixel of the game is in the page. */
async function inPage(page, x, y): Promise<[number, number]> {
  const canvas = page.locator('.game-screen canvas');
  await canvas.scrollIntoViewIfNeeded();
  const box = await canvas.boundingBox();
  return [box.x + (x * box.width) / WIDTH, box.y + (y * box.height) / HEIGHT];
}

/** Where a cell is in the page, while the camera is where it starts. */
const cellInPage = (page, column, row) =>
  inPage(page, middleOf({ column, row }).x - 120, middleOf({ column, row }).y - 78);

browserTest('keys and a mouse build a town that is heard, and is there after a reload', async () => {
  const page = await openPage('/#games/town', { prepare: listenToHowler });
  await untilPhase(page, 'title');
  await page.mouse.click(...(await inPage(page, WIDTH / 2, HEIGHT / 2)));
  await untilPhase(page, 'playing');
  await page.mouse.move(...(await cellInPage(page, 12, 9)));
  await page.keyboard.press('Enter');
  await untilSaved(page, 'cottage', 12, 9);
  await page.keyboard.press('Digit2');
  await page.mouse.move(...(await cellInPage(page, 13, 10)));
  await page.mouse.down();
  await untilSaved(page, 'road', 13, 10);
  await page.mouse.move(...(await cellInPage(page, 16, 10)));
  await page.mouse.up();
  await untilSaved(page, 'road', 16, 10);
  await untilHeard(page, { loop: true });
  await untilHeard(page, { loop: false });
  await untilLoud(page);

  await page.reload();
  await untilPhase(page, 'title');
  await page.mouse.click(...(await inPage(page, WIDTH / 2, HEIGHT / 2)));
  await untilPhase(page, 'playing');
  await page.mouse.click(...(await cellInPage(page, 15, 9)));
  await untilSaved(page, 'cottage', 15, 9);
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toContain('["cottage",12,9]');
});

browserTest('a finger builds on a phone, even after a damaged save', async () => {
  const prepare = (page) => page.addInitScript((key) => localStorage.setItem(key, '{"format":1,"da'), KEY);
  const page = await openPage('/#games/town', {
    prepare,
    hasTouch: true,
    isMobile: true,
    viewport: { width: 844, height: 390 },
  });
  await untilPhase(page, 'title');
  await page.touchscreen.tap(...(await inPage(page, WIDTH / 2, HEIGHT / 2)));
  await untilPhase(page, 'playing');
  const { x, y, width, height } = TOOL_BUTTONS[1];
  const [[, top], [, bottom]] = [await inPage(page, x, y), await inPage(page, x, y + height)];
  expect(bottom - top).toBeGreaterThanOrEqual(44);
  await page.touchscreen.tap(...(await cellInPage(page, 12, 9)));
  await untilSaved(page, 'cottage', 12, 9);
  await page.touchscreen.tap(...(await inPage(page, x + width / 2, y + height / 2)));
  await nextFrames(page, 4);
  await page.touchscreen.tap(...(await cellInPage(page, 13, 10)));
  await untilSaved(page, 'road', 13, 10);
});
