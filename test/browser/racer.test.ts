import { browserTest, openPage } from '../support/browser.ts';
import { listenToHowler, untilHeard } from '../support/howler-probe.ts';

browserTest('the racer starts at a touch, shows its buttons, and is heard', async () => {
  const options = { prepare: listenToHowler, viewport: { width: 640, height: 300 }, hasTouch: true, isMobile: true };
  const page = await openPage('/#games/racer', options);
  await page.locator('.game-screen[data-phase=title] canvas').tap();
  for (const action of ['left', 'right', 'drift', 'brake']) await page.locator(`[data-action=${action}]`).waitFor();
  // The engine idles at this pitch.
  await untilHeard(page, { loop: true, pitch: 0.8 });
});
