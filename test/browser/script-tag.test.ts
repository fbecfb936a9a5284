import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, inject } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { folderWith } from '../support/command.ts';
import { listenToHowler, untilHeard, untilLoud } from '../support/howler-probe.ts';

/** Unzips the site's download, and opens its game from the disk, with `before` put ahead of its call to `run`. */
function openGame(before, options = {}) {
  const files = unzipSync(readFileSync(join(inject('siteFolder'), 'calque-script.zip')));
  const html = new TextDecoder().decode(files['game.html']).replace('run(game,', () => `${before}; run(game,`);
  const folder = folderWith({ ...files, 'game.html': html });
  return openPage(pathToFileURL(join(folder, 'game.html')).href, { offline: true, ...options });
}

browserTest('the manual links the zip, from its contents and from the page on publishing', async () => {
  const page = await openPage('/#manual');
  for (const address of ['#manual/publishing', '#manual']) {
    await page.goto(inject('serverUrl') + address);
    const name = address === '#manual' ? 'Download calque-script.zip' : 'calque-script.zip';
    const link = page.getByRole('link', { name, exact: true });
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    expect(Object.keys(unzipSync(readFileSync(await download.path())))).toEqual([
      'calque.js',
      'game.html',
      'calque-video.js',
      'calque-fonts.js',
    ]);
  }
});

browserTest('an MP3 and an Ogg file are heard, although the page has a global named Sound', async () => {
  const loops = ['one-second.mp3', 'two-seconds.ogg'].map((name) => {
    const url = `data:;base64,${readFileSync(`test/support/sounds/${name}`, 'base64')}`;
    return `Calque.loadSound('${url}').then((sound) => sound.play({ loop: true, pan: -1 }))`;
  });
  const page = await openGame(loops.join(';'), { prepare: listenToHowler });
  await page.keyboard.press('a');
  await untilHeard(page, { seconds: 1, volume: 1, pan: -1 });
  await untilHeard(page, { seconds: 2, volume: 1, pan: -1 });
  await untilLoud(page);
});

browserTest('a mistake before run shows in the page, until a game starts', async () => {
  const page = await openGame('scenry.clear()', { expectedErrors: [/scenry/] });
  expect(await page.getByRole('alert').textContent()).toMatch(/could not start.*scenry is not defined/s);
  await page.evaluate('void Calque.run(game, document.body)');
  await page.getByRole('alert').waitFor({ state: 'detached' });
});
