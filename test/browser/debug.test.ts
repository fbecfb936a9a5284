import { readFileSync } from 'node:fs';
import { loadSheet, Surface } from 'calque';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { browserTest, nextFrames, screenshotPixels } from '../support/browser.ts';
import { framebufferOf, openBlank } from '../support/runner-page.ts';

/** A paused game of 100 × 60, shown at its own size at the top left, clear of the panel. */
async function openDebugged(options = {}) {
  const page = await openBlank({ viewport: { width: 400, height: 400 }, ...options });
  await page.evaluate(async () => {
    const { DebugOverlay } = await importModule('/src/browser/index.ts');
    window.game = new Game({ width: 100, height: 60 });
    const { stage } = game;
    stage.background.surface.clear('navy');
    stage.camera.x = 20;
    stage.add({
      body: { x: 30, y: 10, width: 8, height: 8 },
      hitbox: 'not a shape',
      update() {
        this.body.x++;
      },
      draw(screen) {
        screen.fillRect(this.body.x, 10, 8, 8, 'white');
      },
    });
    stage.addLayer({ parallax: 0.5, y: 4 }).add({ hitbox: { x: 80, y: 36, radius: 5 }, draw() {} });
    const room = document.body.appendChild(document.createElement('div'));
    room.style.cssText = 'position:fixed;left:0;top:0;width:100px;height:60px';
    window.runner = run(game, room, { paused: true });
    window.debug = new DebugOverlay(runner);
    await runner.ready;
  });
  return page;
}

async function shown(page) {
  await nextFrames(page);
  return (await screenshotPixels(page.locator('canvas'))).data;
}

const colorAt = (data, x, y) => data.readUInt32BE((y * 100 + x) * 4) >>> 8;
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

browserTest('works by keyboard, and marks the page but never the game', async () => {
  const page = await openDebugged();
  const panel = page.getByRole('region', { name: 'Debugging' });
  await page.evaluate(() => {
    window.own = (screen) => screen.setPixel(99, 59, 'red');
    runner.overlay = own;
  });
  expect(await panel.count()).toBe(0);
  for (const key of ['F2', 'F9']) await page.keyboard.press(key);
  expect(await panel.textContent()).toMatch(/Entities2Steps1/);
  const clean = await framebufferOf(page);
  await button(page, 'Close').focus();
  for (const key of ['Tab', 'Space', 'Tab', 'Space']) await page.keyboard.press(key);
  const marked = await shown(page);
  expect([colorAt(marked, 11, 10), colorAt(marked, 75, 40), colorAt(marked, 99, 59)]).toEqual([
    0x3de1ff, 0x3dff6e, 0xff0000,
  ]);
  expect(colorAt(marked, 4, 8)).toBe(0xff2d85);
  expect(await framebufferOf(page)).toEqual(clean);
  await page.keyboard.press('Escape');
  expect(
    await page.evaluate(() => [
      debug.isOpen,
      runner.overlay === own,
      Object.getOwnPropertySymbols(runner).find((key) => typeof runner[key] === 'function'),
    ]),
  ).toEqual([false, true, undefined]);
  expect(colorAt(await shown(page), 11, 10)).toBe(0xffffff);

  // With a clock that only the game moves, each phase gets exactly its own time.
  await page.evaluate(() => {
    let now = 0;
    performance.now = () => now;
    game.stage.add({ update: () => (now += 3), draw: () => (now += 5) });
  });
  for (const key of ['F2', 'F9', 'F9']) await page.keyboard.press(key);
  expect(await panel.textContent()).toMatch(/8\smsUpdate3\.00\smsDraw5\.00\smsUpload0\.00\sms/);
  await page.keyboard.press('F8');
  await page.waitForFunction(() => game.steps > 5);
  await page.evaluate(() => debug.destroy());
  await page.keyboard.press('F2');
  expect(await panel.count()).toBe(0);
});

browserTest('saves an unmarked PNG and GIF, and the replay, in French', async () => {
  const page = await openDebugged({ locale: 'fr-CA' });
  await page.evaluate(() => {
    document.documentElement.lang = '';
    debug.destroy();
    window.debug = new debug.constructor(runner);
    debug.open();
  });
  await page.getByText('Boîtes de collision').click();
  expect(colorAt(await shown(page), 10, 10)).toBe(0x3de1ff);
  const first = (await framebufferOf(page)).data;
  expect([...PNG.sync.read(await download(page, 'Enregistrer un PNG')).data]).toEqual(first);

  await button(page, 'Filmer un GIF').click();
  for (let step = 0; step < 4; step++) await page.keyboard.press('F9');
  const { frames } = await loadSheet(await download(page, 'Arrêter et enregistrer'));
  const last = new Surface(100, 60);
  last.blit(frames[2], 0, 0);
  expect([frames.length, [...last.bytes]]).toEqual([3, (await framebufferOf(page)).data]);

  await button(page, 'Enregistrer la partie').click();
  expect(await page.getByRole('status').textContent()).toMatch(/pas d’Input/);
  await page.evaluate(async () => {
    const { Input } = await importModule('/src/index.ts');
    runner.game = new Game({ width: 100, height: 60 });
    window.input = new Input(runner.game);
    input.script.tap('jump');
    runner.game.step(3);
  });
  const replay = JSON.parse(String(await download(page, 'Enregistrer la partie')));
  expect(replay).toEqual(await page.evaluate(() => JSON.parse(JSON.stringify(input.toReplay()))));
  expect(JSON.stringify(replay)).toMatch(/Space/);
});
