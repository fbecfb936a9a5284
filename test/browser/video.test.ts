import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { scriptTagFiles } from '../../.config/script-tag.mjs';
import { browserTest, openPage } from '../support/browser.ts';
import { folderWith } from '../support/command.ts';
import { lacksFfmpeg, picturesOf, probe, soundOf } from '../support/films.ts';
import { openBlank } from '../support/runner-page.ts';

const OGG = [...readFileSync('test/support/sounds/two-seconds.ogg')];

/** A paused game under an open overlay. It turns white with a sound on the left, in step 30. Quiet music is on the right. */
async function openDebugged(options = {}) {
  const page = await openBlank({ viewport: { width: 400, height: 500 }, ...options });
  await page.evaluate(async (ogg) => {
    const { DebugOverlay } = await importModule('/src/browser/index.ts');
    const { Sound, loadSound } = await importModule('/src/index.ts');
    const game = new Game({ width: 321, height: 181 });
    (await loadSound(Uint8Array.from(ogg))).playMusic({ pan: 1, volume: 0.04 });
    game.stage.background.surface.clear('#20c040');
    game.onStep(() => {
      if (game.steps !== 29) return;
      game.stage.background.surface.clear('white');
      Sound.effect('hit').play({ pan: -1 });
    });
    window.runner = run(game, document.body, { paused: true });
    new DebugOverlay(runner).open();
    await runner.ready;
  }, OGG);
  return page;
}

const press = (page, name) => page.getByRole('button', { name }).click();

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 0 }), press(page, name)]);
  return file.path();
}

browserTest('without WebCodecs, the overlay says so', async () => {
  const page = await openDebugged({ prepare: (page) => page.addInitScript('delete globalThis.VideoEncoder') });
  await press(page, 'Record a video');
  expect(await page.getByRole('status').textContent()).toMatch(/no WebCodecs/);
});

describe.skipIf(lacksFfmpeg)('read by ffmpeg', () => {
  browserTest('the overlay saves a video, with the earlier music, and its sound is within a frame', async () => {
    const page = await openDebugged();
    await press(page, 'Record a video');
    await page.getByText('Recording…').waitFor();
    await page.evaluate(() => {
      for (let step = 0; step < 28; step++) runner.game.step();
      for (let step = 0; step < 4; step++) runner.step();
      runner.game.step(27);
      runner.step();
    });
    const path = await download(page, 'Stop and save');
    const { video, seconds } = probe(path);
    expect([video.width, video.height]).toEqual([1284, 724]);
    expect(Math.abs(seconds - 1)).toBeLessThan(1 / 30);
    const pictures = picturesOf(path);
    const errors = pictures[0].at(9, 9).map((value, channel) => Math.abs(value - [32, 192, 64][channel]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(4);
    const flash = pictures.find(({ at }) => at(9, 9)[0] > 200).time;
    const { onset, peak } = soundOf(path);
    expect(Math.abs(flash - 0.5)).toBeLessThan(1 / 60);
    expect(Math.abs(onset() - flash)).toBeLessThan(1 / 60);
    expect([peak(0.1, 0.4, 0) > 0.001, peak(0.1, 0.4, 1) > 0.001]).toEqual([false, true]);
  });

  browserTest('the script tag fetches its encoder only to record', async () => {
    const files = await scriptTagFiles();
    expect(String(files['calque.js']).includes('mediabunny')).toBe(false);
    const folder = folderWith({ ...files, 'page.html': '<!doctype html><script src="calque.js"></script>' });
    const page = await openPage(pathToFileURL(join(folder, 'page.html')).href, { offline: true });
    const bytes = await page.evaluate(async () => {
      const game = new Calque.Game({ width: 33, height: 17 });
      const recorder = await Calque.VideoRecorder.start(game);
      while (recorder.duration < 0.5) {
        game.step();
        await recorder.capture();
      }
      return [...new Uint8Array(await (await recorder.finish()).arrayBuffer())];
    });
    const { video } = probe(join(folderWith({ 'a.webm': Uint8Array.from(bytes) }), 'a.webm'));
    expect([video.width, video.height, video.nb_read_frames]).toEqual([34, 18, '30']);
  });

  browserTest('the landscape saves a film of ten seconds', { timeout: 240_000 }, async () => {
    const page = await openPage('/', { viewport: { width: 800, height: 480 }, reducedMotion: 'reduce' });
    const { video, seconds } = probe(await download(page, 'Save a film'));
    expect([video.width, video.height, video.nb_read_frames]).toEqual([1280, 720, '300']);
    expect(Math.abs(seconds - 10)).toBeLessThan(1 / 30);
  });
});
