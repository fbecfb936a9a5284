// For test/browser/**:
//
//   browserTest('shows a canvas', async () => {
//     const page = await openPage('/');
//     await page.waitForSelector('canvas');
//   });
import { PNG } from 'pngjs';
import { expect, inject, onTestFinished, test } from 'vitest';
import { afterEachFile } from './after-each-file.ts';
import { findBrowser } from './find-browser.ts';
import { launchBrowser } from './launch.ts';

/** Vitest's `test`, skipped where there is no browser. */
export const browserTest = test.skipIf(!findBrowser());

const browsers = new Map();
afterEachFile(() => {
  const closing = [...browsers.values()].map(async (browser) => (await browser).close());
  browsers.clear();
  return Promise.all(closing);
});

/** A pixel ratio that is only emulated rounds the layout to CSS pixels, which a real monitor does not. */
function browserFor(ratio) {
  if (!browsers.has(ratio)) browsers.set(ratio, launchBrowser([`--force-device-scale-factor=${ratio}`]));
  return browsers.get(ratio);
}

/**
 * Opens a path of the checkout (or a whole URL) in a fresh profile, and closes it when the test ends.
 * The test fails on any console error or uncaught exception that no pattern of `expectedErrors` matches.
 * `prepare(page)` runs before the page loads. Other options are those of Playwright's `newContext`.
 *
 * Vitest rewrites `import()` inside `page.evaluate`, so pages get `importModule('/src/index.ts')` in its place.
 */
export async function openPage(path, { expectedErrors = [], prepare = undefined, ...contextOptions } = {}) {
  const browser = await browserFor(contextOptions.deviceScaleFactor ?? 1);
  const context = await browser.newContext({ locale: 'en-GB', serviceWorkers: 'block', ...contextOptions });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack || error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  onTestFinished(async () => {
    await context.close();
    const unexpected = errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)));
    expect(unexpected, 'errors in the page').toEqual([]);
  });
  await page.addInitScript('globalThis.importModule = (path) => import(new URL(path, location.href).href)');
  await prepare?.(page);
  await page.goto(new URL(path, inject('serverUrl')).href);
  return page;
}

/** Waits until the page has shown `count` more frames. */
export function nextFrames(page, count = 2) {
  return page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

/** What a page or a locator shows, as `{ width, height, data }` with RGBA bytes. */
export async function screenshotPixels(target) {
  return PNG.sync.read(await target.screenshot());
}
