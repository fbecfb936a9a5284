import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { listenToHowler, untilHeard } from '../support/howler-probe.ts';

browserTest('the adventure starts at a touch, takes a name, shows its buttons, and is heard', async () => {
  const phone = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };
  const page = await openPage('/#games/adventure', { ...phone, prepare: listenToHowler });
  const untilPhase = (phase) => page.waitForSelector(`.game-screen[data-phase=${phase}] canvas`);
  await untilPhase('title');
  await page.tap('.game-screen canvas');
  await untilPhase('naming');
  await untilHeard(page, { loop: true });
  const { width, height } = await page.locator('.game-screen canvas').boundingBox();
  await page.tap('.game-screen canvas', { position: { x: width / 2, y: (height * 98) / 180 } });
  await untilPhase('playing');
  await page.locator('[data-action=fire]').waitFor();
  // The old man's words appear with a blip.
  await untilHeard(page, { loop: false });

  // Held sideways, the phone has Pause at the top, where the site's header must not cover it.
  await page.setViewportSize({ width: 760, height: 390 });
  await page.reload();
  await page.tap('.game-screen[data-phase=title] canvas');
  const header = await page.locator('.site-header').boundingBox();
  const pause = await page.locator('[data-action=pause]').boundingBox();
  expect(pause.y).toBeGreaterThanOrEqual(header.y + header.height);
});
