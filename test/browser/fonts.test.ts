import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as calque from 'calque';
import { unzipSync } from 'fflate';
import { expect, inject } from 'vitest';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { folderWith } from '../support/command.ts';
import { FNT_PAGE, fnt, woff2 } from '../support/font-writer.ts';
import { press } from '../support/site-page.ts';

const HASH = `async (calque, source) => {
  const surface = new calque.Surface(80, 30);
  surface.text('HAOoé', 2, 2, 'gold', { font: await calque.loadFont(source, { size: 21 }), outline: 'red' });
  return 'hash ' + surface.words.reduce((hash, word) => (Math.imul(hash, 31) + word) >>> 0, 0);
}`;
const inNode = await new Function(`return ${HASH}`)()(calque, woff2());

browserTest('the script tag fetches the outline library, and draws the same bytes as Node', async () => {
  const files = unzipSync(readFileSync(join(inject('siteFolder'), 'calque-script.zip')));
  expect(Buffer.from(files['calque.js']).includes('fontkit')).toBe(false);
  const folder = folderWith({ ...files, 'page.html': '<script src="calque.js"></script>' });
  const page = await openPage(pathToFileURL(join(folder, 'page.html')).href, { offline: true });
  expect(await page.evaluate(`(${HASH})(Calque, new Uint8Array([${woff2()}]))`)).toBe(inNode);
});

browserTest('fonts work in the studio, in its previews and in a published page', async () => {
  const main = `import * as calque from 'calque';
    await calque.loadBitmapFont(new URL('./tiny.fnt', import.meta.url));
    console.log((globalThis.hash = await (${HASH})(calque, new URL('./story.woff2', import.meta.url))));
    export default new calque.Game({ width: 80, height: 30 });`;
  const page = calque.encodePng(calque.spriteFromText(FNT_PAGE, { '#': 'white' }));
  const files = Object.entries({ 'main.ts': main, 'story.woff2': woff2(), 'tiny.fnt': fnt(), 'tiny.png': page });
  const data = linkData({
    name: 'Fonts',
    files: new Map(files.map(([path, content]) => [path, Buffer.from(content)])),
  });
  const studio = await openPage(`/#studio/link/${data}`);
  await press(studio, 'Run');
  await studio.getByText(inNode).waitFor();

  await studio.getByText('tiny.fnt', { exact: true }).first().click();
  await studio.getByText('A line is 4 pixels high').waitFor();
  await studio.getByText('story.woff2', { exact: true }).first().click();
  await studio.getByText("loadFont(new URL('./story.woff2', import.meta.url), { size: 16 })").first().waitFor();
  await studio.getByRole('spinbutton', { name: 'Size' }).fill('32');
  await studio.getByText('A line is 40 pixels high').waitFor();

  const [download] = await Promise.all([studio.waitForEvent('download'), press(studio, 'Publish')]);
  const file = join(folderWith({}), 'game.html');
  await download.saveAs(file);
  await studio.close();
  const published = await openPage(pathToFileURL(file).href, { offline: true });
  expect(await (await published.waitForFunction(() => globalThis.hash)).jsonValue()).toBe(inNode);
});
