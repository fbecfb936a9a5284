import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { heard, listenToHowler, playingNow, untilHeard, untilLoud, untilSilent } from '../support/howler-probe.ts';

const PATIENT = { timeout: 30_000 };
const untilPlaying = (page, seconds) =>
  expect.poll(async () => (await playingNow(page)).map((sound) => Math.round(sound.seconds)), PATIENT).toEqual(seconds);

/** A page whose music, two seconds long, has just been unlocked by a key. */
async function openUnlocked(options = {}) {
  let locked = null;
  const prepare = async (page) => {
    locked = page.waitForEvent('console', (message) => message.text().startsWith('locked'));
    await listenToHowler(page);
  };
  const page = await openPage('/test/browser/sound.html', { prepare, ...options });
  expect((await locked).text()).toBe('locked, with 0 heard');
  await page.keyboard.press('a');
  await untilHeard(page, { seconds: 2, loop: true });
  return page;
}

browserTest('drops effects before the first gesture, remembers the music, then mixes and caps voices', async () => {
  const page = await openUnlocked();
  await untilLoud(page);
  expect(await heard(page)).toHaveLength(1);
  expect(await page.evaluate(() => [typeof Sound, Howler.autoSuspend])).toEqual(['undefined', false]);

  await page.evaluate(() => calque.Sound.effect('win').play({ volume: 0.5, pitch: 0.5, pan: -1 }));
  await untilHeard(page, { volume: 0.5, pitch: 0.5, pan: -1, loop: false });
  await page.evaluate(() => {
    window.hum = calque.Sound.tune('C3:6').play({ loop: true });
  });
  await untilHeard(page, { seconds: 3, loop: true });
  await page.evaluate(() => hum.set({ volume: 0.25, pitch: 2, pan: 1, fade: 0.1 }));
  await untilHeard(page, { seconds: 3, volume: 0.25, pitch: 2, pan: 1 });

  await page.evaluate(() => {
    calque.Sound.stopAll();
    for (let i = 0; i < 100; i++) calque.Sound.tune('C4:2').play({ loop: true });
  });
  await untilPlaying(page, Array(6).fill(1));
  await page.evaluate(() => {
    for (let seed = 0; seed < 100; seed++) calque.Sound.effect('click', { seed }).play({ loop: true });
  });
  await untilPlaying(page, Array(24).fill(0));
});

browserTest('a touch restarts a context that says it is running while its clock stands still', async () => {
  const page = await openUnlocked();
  await page.evaluate(() => {
    const { ctx } = Howler;
    Object.defineProperty(ctx, 'currentTime', { value: ctx.currentTime, configurable: true });
    ctx.suspend = () => delete ctx.currentTime && AudioContext.prototype.suspend.call(ctx);
  });
  await page.mouse.click(5, 5);
  await page.waitForFunction(() => !Object.hasOwn(Howler.ctx, 'currentTime') && Howler.ctx.state === 'running');
  await untilPlaying(page, [2]);
});

browserTest('music waits out a pause, a hidden tab and an interruption, and ends with its game', async () => {
  const page = await openUnlocked();
  const hide = (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  await untilLoud(page);
  await page.evaluate(() => calque.runner.pause());
  await untilPlaying(page, []);
  await page.evaluate(() => calque.runner.resume());
  await untilPlaying(page, [2]);
  expect((await playingNow(page))[0].offset).toBeGreaterThan(0);
  await page.evaluate(hide, true);
  await untilPlaying(page, []);
  await page.evaluate(hide, false);
  await untilPlaying(page, [2]);
  await page.evaluate(() => Howler.ctx.suspend());
  await untilPlaying(page, []);
  await page.mouse.click(5, 5);
  await untilPlaying(page, [2]);

  await page.evaluate(() => calque.Sound.tune('C4:6').playMusic({ fade: 30 }));
  await untilPlaying(page, [2, 3]);
  await page.evaluate(() => calque.Sound.tune('C4:8').playMusic({ fade: 0.1 }));
  await untilPlaying(page, [4]);
  await untilHeard(page, { seconds: 4, volume: 1 });

  await page.evaluate(() => {
    const { Game, Sound, runner } = calque;
    const next = new Game({ width: 8, height: 8 });
    Sound.tune('C4:10').playMusic();
    const thumbnail = new Game({ width: 8, height: 8 });
    thumbnail.onStep(() => Sound.tune('C4:12').playMusic());
    thumbnail.step(3);
    runner.game = next;
  });
  await untilPlaying(page, [5]);
  await page.evaluate(() => calque.runner.destroy());
  await untilPlaying(page, []);
  expect((await heard(page)).filter((sound) => sound.seconds > 5.5)).toEqual([]);

  await page.evaluate(async () => {
    const source = `import('${location.origin}/src/index.ts').then(({ Sound, Save }) => {
      Sound.onRequest((request) => postMessage(request));
      if (new Save('w', { defaults: {} }).write() && !globalThis.Howler) Sound.tune('C4:14').playMusic();
    })`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module' });
    worker.onmessage = ({ data }) => calque.Sound.feed(data);
  });
  await untilPlaying(page, [7]);
});

browserTest('plays files, survives a broken one, and remembers the mute and saves', async () => {
  const page = await openUnlocked({ expectedErrors: [/this browser cannot play it/] });
  const reported = page.waitForEvent('console', (message) => message.text().startsWith('broken.ogg: this browser'));
  await page.evaluate(async () => {
    const { Sound, loadSound } = calque;
    const text = Array.from(Sound.tune('A4').toWav(), (byte) => String.fromCharCode(byte)).join('');
    (await loadSound(new File(['OggS and no more'], 'broken.ogg'))).play({ loop: true });
    (await loadSound(`data:application/octet-stream;base64,${btoa(text)}`)).play({ loop: true });
  });
  await reported;
  await untilHeard(page, { seconds: 0.5 });
  await untilLoud(page);
  await page.evaluate(() => {
    calque.Sound.muted = true;
    new calque.Save('game', { defaults: { best: 0 } }).write({ best: 7 });
  });
  await untilSilent(page);
  await page.reload();
  await page.keyboard.press('a');
  await untilHeard(page, { seconds: 2 });
  const after = await page.evaluate(() => {
    const save = new calque.Save('game', { defaults: { best: 0, notes: '' } });
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
    save.write({ best: 8, notes: 'x'.repeat(1000) });
    const held = localStorage.getItem('calque-save:game');
    return [calque.Sound.muted, save.problem, JSON.parse(held).data.best];
  });
  expect(after).toEqual([true, 'full', 7]);
  await page.waitForFunction(() => Howler.masterGain.gain.value === 0);
});
