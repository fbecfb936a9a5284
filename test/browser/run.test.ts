import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { browserTest, nextFrames } from '../support/browser.ts';
import { calque, folderWith } from '../support/command.ts';
import { expectWindowShowsFramebuffer, openBlank, openGame, stepBy } from '../support/runner-page.ts';

browserTest('a second is 60 steps at any display rate, and a hidden tab makes up for nothing', async () => {
  const page = await openBlank();
  const result = await page.evaluate(async () => {
    let callbacks = [];
    let now = 0;
    window.requestAnimationFrame = (callback) => callbacks.push(callback);
    const frame = (ms) => {
      now += ms;
      const due = callbacks;
      callbacks = [];
      for (const callback of due) callback(now);
    };
    const result = [];
    for (const hertz of [30, 60, 144]) {
      const runner = run(createGame(), document.body);
      await runner.ready;
      frame(0);
      const start = runner.game.steps;
      for (let count = 0; count < hertz; count++) frame(1000 / hertz);
      const steps = runner.game.steps - start;
      const { fps } = runner;
      document.dispatchEvent(new Event('visibilitychange'));
      frame(60_000);
      result.push({ steps, fps: Math.round(fps / 10) * 10, burst: runner.game.steps - start - steps > 1 });
      runner.destroy();
      callbacks = [];
    }
    return result;
  });
  expect(result).toEqual([30, 60, 60].map((fps) => ({ steps: 60, fps, burst: false })));
});

browserTest.each(['update', 'draw'])(
  'an error in %s stops the game and shows as text, until another game',
  async (method) => {
    const page = await openGame({ paused: false }, { expectedErrors: [/Zoé/] });
    await page.evaluate((method) => {
      window.calls = 0;
      game.stage.add({
        draw() {},
        [method]() {
          window.calls++;
          throw new Error('<b>Zoé</b>');
        },
      });
    }, method);
    expect(await page.getByRole('alert').textContent()).toContain('Error: <b>Zoé</b>');
    await stepBy(page, 1);
    await nextFrames(page, 5);
    expect(await page.evaluate(() => calls)).toBe(1);
    await page.evaluate(() => {
      runner.game = createGame();
    });
    await expectWindowShowsFramebuffer(page);
  },
);

browserTest('onError takes the place of the console, also when WebGL is demanded and missing', async () => {
  const page = await openBlank();
  const messages = await page.evaluate(async () => {
    const messages = [];
    const note = (error) => messages.push(error.message);
    HTMLCanvasElement.prototype.getContext = () => null;
    await run(createGame(), document.body, { renderer: 'webgl', onError: note }).ready.catch(note);
    return messages;
  });
  expect(messages).toEqual(Array(2).fill(expect.stringContaining('no WebGL 2')));
  expect(await page.getByRole('alert').textContent()).toContain('no WebGL 2');
});

browserTest('bad arguments are named, and add nothing to the page', async () => {
  const page = await openBlank();
  const messages = await page.evaluate(() => {
    const { body } = document;
    const game = createGame();
    return [
      [{}, body],
      [game, null],
      [game, body, { fit: 'covr' }],
      [game, body, { pause: true }],
    ].map((args) => {
      try {
        return run(...args);
      } catch (error) {
        return error.message;
      }
    });
  });
  expect(messages).toEqual([
    'run: game must be a Game, not an object.',
    'run: element must be an element of the page, not null.',
    "run: fit must be one of 'whole', 'contain', 'cover', not 'covr'. Did you mean 'cover'?",
    "run: there is no option 'pause'. Did you mean 'paused'?",
  ]);
  expect(await page.locator('body > *').count()).toBe(0);
});

browserTest.each(['test/support/games/busy.ts', 'examples/landscape/main.ts'])(
  'calque render gives the bytes that the page has, for %s',
  async (path) => {
    const steps = 90;
    const output = join(folderWith(), 'out.png');
    expect(calque(['render', path, '--steps', String(steps), '-o', output])).toMatchObject({ status: 0, stderr: '' });
    const page = await openBlank();
    const inPage = await page.evaluate(
      async ([path, steps]) => {
        const runner = run((await importModule(`/${path}`)).default, document.body, { paused: true });
        await runner.ready;
        for (let step = 0; step < steps; step++) runner.step();
        return runner.canvas.toDataURL().split(',')[1];
      },
      [path, steps],
    );
    const shown = PNG.sync.read(Buffer.from(inPage, 'base64')).data;
    expect(shown.equals(PNG.sync.read(readFileSync(output)).data)).toBe(true);
  },
);
