// The other tests open a build. This one opens the development server, as `npm start` does.
import { expect, onTestFinished } from 'vitest';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';
import { startServer } from '../support/launch.ts';

browserTest('the development server shows the landscape, with no error', async () => {
  const server = await startServer();
  onTestFinished(() => server.close());
  const page = await openPage(server.url, { viewport: { width: 480, height: 270 }, reducedMotion: 'reduce' });
  const shades = async () => new Set((await screenshotPixels(page.locator('.landscape-view canvas'))).data).size;
  await page.locator('.landscape-view canvas').waitFor();
  // Text has many shades too.
  await page.addStyleTag({ content: 'header, .landscape-panel { opacity: 0 }' });
  await expect.poll(shades, { timeout: 30_000 }).toBeGreaterThan(100);
});
