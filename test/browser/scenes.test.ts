import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { expectWindowShowsFramebuffer, openBlank, stepBy } from '../support/runner-page.ts';

browserTest('a page follows the scenes that real keys and clicks pick from menus', async () => {
  const page = await openBlank({ viewport: { width: 320, height: 180 } });
  await page.evaluate(async () => {
    const { default: game } = await importModule('/examples/gallery/scenes.ts');
    window.runner = run(game, document.body, { paused: true });
    await runner.ready;
  });
  const skyAfter = async (steps) => {
    await stepBy(page, steps);
    return (await expectWindowShowsFramebuffer(page)).slice(0, 3);
  };
  const night = await skyAfter(40);
  await page.mouse.click(160, 87);
  const day = await skyAfter(60);
  expect(day[2]).toBeGreaterThan(2 * night[2]);
  await page.keyboard.press('Escape');
  expect((await skyAfter(3))[2]).toBeCloseTo(day[2] / 2, -1);
  await page.keyboard.press('Enter');
  expect(await skyAfter(3)).toEqual(day);
});
