// Pages for the tests of `run`.
import { expect } from 'vitest';
import { nextFrames, openPage, screenshotPixels } from './browser.ts';

/** An empty page with `run`, `Game` and `createGame` as globals. */
export async function openBlank(options = {}) {
  const page = await openPage('/test/browser/blank.html', { viewport: { width: 300, height: 200 }, ...options });
  await page.evaluate(async () => {
    const modules = ['/src/index.ts', '/src/browser/index.ts', '/test/support/games/busy.ts'];
    const [{ Game }, { run }, { createGame }] = await Promise.all(modules.map(importModule));
    Object.assign(window, { Game, run, createGame });
  });
  return page;
}

/** The same page with a `game` and its `runner`, paused unless told otherwise. */
export async function openGame(runOptions = {}, pageOptions = {}) {
  const page = await openBlank(pageOptions);
  await page.evaluate((options) => {
    window.game = createGame();
    window.runner = run(game, document.body, { paused: true, ...options });
    return runner.ready;
  }, runOptions);
  return page;
}

export const framebufferOf = (page) =>
  page.evaluate(() => {
    const screen = runner.game.stage.render();
    return { width: screen.width, height: screen.height, data: [...screen.copyBytes()] };
  });

/** Checks the whole window: the framebuffer enlarged by a whole number, centred on black. Returns the framebuffer. */
export async function expectWindowShowsFramebuffer(page) {
  await nextFrames(page);
  const shot = await screenshotPixels(page);
  const frame = await framebufferOf(page);
  const scale = Math.floor(Math.min(shot.width / frame.width, shot.height / frame.height));
  const left = Math.floor((shot.width - frame.width * scale) / 2);
  const top = Math.floor((shot.height - frame.height * scale) / 2);
  const bytes = Buffer.from(frame.data);
  let wrong = 0;
  for (let y = 0; y < shot.height; y++) {
    for (let x = 0; x < shot.width; x++) {
      const [column, row] = [Math.floor((x - left) / scale), Math.floor((y - top) / scale)];
      const isInside = column >= 0 && column < frame.width && row >= 0 && row < frame.height;
      const expected = isInside ? bytes.readUInt32BE((row * frame.width + column) * 4) : 0x000000ff;
      if (shot.data.readUInt32BE((y * shot.width + x) * 4) !== expected) wrong++;
    }
  }
  expect(wrong, 'pixels that differ').toBe(0);
  return frame.data;
}

export const stepBy = (page, count) =>
  page.evaluate((steps) => {
    for (let step = 0; step < steps; step++) runner.step();
  }, count);
