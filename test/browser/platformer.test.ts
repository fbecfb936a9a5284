import { expect } from 'vitest';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';
import { heard, listenToHowler, untilHeard, untilLoud } from '../support/howler-probe.ts';

const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };
const untilPhase = (page, phase) => page.waitForSelector(`.game-screen[data-phase=${phase}] canvas`);
const countEffects = async (page) => (await heard(page)).filter(({ loop }) => !loop).length;

async function openTitle(options = {}) {
  const page = await openPage('/#games/platformer', {
    viewport: { width: 660, height: 520 },
    prepare: listenToHowler,
    ...options,
  });
  await untilPhase(page, 'title');
  return page;
}

/** The second firefly's chime is a tone higher than any other sound, and only a hero who has run right hears it. */
const untilSecondFirefly = (page) => untilHeard(page, { loop: false, pitch: 9 / 8 });

browserTest('keys start it, run, jump and pause, to music and effects; clicks quit and start again', async () => {
  const page = await openTitle();
  await page.keyboard.press('Enter');
  await untilPhase(page, 'playing');
  await untilHeard(page, { loop: true });
  await page.keyboard.down('ArrowRight');
  await untilSecondFirefly(page);
  await untilHeard(page, { loop: false, pitch: 5 / 4 });
  const before = await countEffects(page);
  await page.keyboard.press('Space');
  await expect.poll(() => countEffects(page), { timeout: 10_000 }).toBeGreaterThan(before);
  await untilLoud(page);

  await page.keyboard.press('p');
  await nextFrames(page, 4);
  const { width, height } = await page.locator('.game-screen canvas').boundingBox();
  const lastItem = { x: width / 2, y: (height * 137) / 180 };
  await page.click('.game-screen canvas', { position: lastItem });
  await untilPhase(page, 'title');
  await page.click('.game-screen canvas');
  await untilPhase(page, 'playing');
});

browserTest('a finger starts it, jumps and runs', async () => {
  const page = await openTitle(PHONE);
  await page.tap('.game-screen canvas');
  await untilPhase(page, 'playing');
  const session = await page.context().newCDPSession(page);
  const touch = async (action) => {
    const { x, y, width, height } = await page.locator(`[data-action=${action}]`).boundingBox();
    const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  };
  expect(await countEffects(page)).toBe(0);
  await touch('jump');
  await untilHeard(page, { loop: false });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await touch('right');
  await untilSecondFirefly(page);
});
