import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect } from 'vitest';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';
import { calque, folderWith } from '../support/command.ts';

/** An empty page with `run`, `Game` and `createGame` as globals. */
async function openBlank(options = {}) {
  const page = await openPage('/test/browser/blank.html', { viewport: { width: 300, height: 200 }, ...options });
  await page.evaluate(async () => {
    const modules = ['/src/index.ts', '/src/browser/index.ts', '/test/support/games/busy.ts'];
    const [{ Game }, { run }, { createGame }] = await Promise.all(modules.map(importModule));
    Object.assign(window, { Game, run, createGame });
  });
  return page;
}

/** The same page with a `game` and its `runner`, paused unless told otherwise. */
async function openGame(runOptions = {}, pageOptions = {}) {
  const page = await openBlank(pageOptions);
  await page.evaluate((options) => {
    window.game = createGame();
    window.runner = run(game, document.body, { paused: true, ...options });
    return runner.ready;
  }, runOptions);
  return page;
}

const framebufferOf = (page) =>
  page.evaluate(() => {
    const screen = runner.game.stage.render();
    return { width: screen.width, height: screen.height, data: [...screen.copyBytes()] };
  });

/** Checks the whole window: the framebuffer enlarged by a whole number, centred on black. Returns the framebuffer. */
async function expectWindowShowsFramebuffer(page) {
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

const stepBy = (page, count) =>
  page.evaluate((steps) => {
    for (let step = 0; step < steps; step++) runner.step();
  }, count);

const pixelAt = async (page, x, y) => {
  await nextFrames(page);
  const { data, width } = await screenshotPixels(page);
  return [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
};

const canvasBox = async (page) => {
  await nextFrames(page, 3);
  return page.locator('canvas').boundingBox();
};

describe.each(['webgl', 'canvas'])('the %s renderer', (renderer) => {
  browserTest('shows the framebuffer exactly, frame after frame and game after game', async () => {
    const page = await openGame({ renderer });
    expect(await page.evaluate(() => runner.renderer)).toBe(renderer);
    const first = await expectWindowShowsFramebuffer(page);
    await stepBy(page, 10);
    expect(await expectWindowShowsFramebuffer(page)).not.toEqual(first);

    // While playing, only what the stage redrew is uploaded.
    await page.evaluate(() => {
      game.stage.add({ draw() {}, update: () => game.steps >= 30 && runner.pause() });
      runner.resume();
    });
    await page.waitForFunction(() => runner.paused);
    await expectWindowShowsFramebuffer(page);

    // A change that someone else's render took is still shown.
    await page.evaluate(() => {
      game.stage.background.surface.fillRect(0, 0, 4, 4, 'black');
      game.stage.render();
      game.stage.render();
    });
    await expectWindowShowsFramebuffer(page);

    await page.evaluate(() => Object.assign(runner, { game: createGame(71, 90) }) && undefined);
    await expectWindowShowsFramebuffer(page);
  });

  browserTest('shows black through transparent pixels, and an overlay that the game never sees', async () => {
    const page = await openGame({ renderer });
    await page.evaluate(() => {
      runner.game = new Game({ width: 3, height: 2 });
      runner.game.stage.background.surface.setPixel(1, 0, '#ff000080');
    });
    expect([await pixelAt(page, 50, 50), await pixelAt(page, 150, 50)].flat()).toEqual([0, 0, 0, 128, 0, 0]);
    const before = await framebufferOf(page);
    await page.evaluate(() => {
      runner.overlay = (screen) => screen.setPixel(0, 0, 'lime');
    });
    expect([await pixelAt(page, 50, 50), await pixelAt(page, 150, 50)].flat()).toEqual([0, 255, 0, 128, 0, 0]);
    expect(await framebufferOf(page)).toEqual(before);
    await page.evaluate(() => {
      runner.overlay = undefined;
    });
    expect(await pixelAt(page, 50, 50)).toEqual([0, 0, 0]);
  });

  browserTest('works under a content security policy that forbids eval, WebAssembly and inline styles', async () => {
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'; img-src data:" };
    const prepare = (page) =>
      page.route('**/blank.html', (route) => route.fulfill({ path: 'test/browser/blank.html', headers }));
    const page = await openGame({ renderer }, { prepare });
    await stepBy(page, 5);
    await expectWindowShowsFramebuffer(page);
  });

  browserTest('uploads nothing while a paused game is unchanged, and leaves nothing after destroy', async () => {
    const page = await openBlank();
    const result = await page.evaluate(async (renderer) => {
      const counts = { uploads: 0, requests: 0 };
      const spy = (owner, method, counter) => {
        const original = owner[method];
        owner[method] = function (...args) {
          counts[counter]++;
          return original.apply(this, args);
        };
      };
      const wait = () => new Promise((done) => setTimeout(done, 150));
      spy(WebGL2RenderingContext.prototype, 'texSubImage2D', 'uploads');
      spy(CanvasRenderingContext2D.prototype, 'putImageData', 'uploads');
      spy(window, 'requestAnimationFrame', 'requests');
      const runner = run(createGame(), document.body, { renderer, paused: true });
      await runner.ready;
      counts.uploads = 0;
      await wait();
      const whileStill = counts.uploads;
      runner.step();
      const afterStep = counts.uploads;
      runner.destroy();
      runner.destroy();
      const early = run(createGame(), document.body, { renderer });
      early.destroy();
      await early.ready;
      counts.requests = 0;
      await wait();
      return { whileStill, afterStep, requests: counts.requests, html: document.body.innerHTML.trim() };
    }, renderer);
    expect(result).toEqual({ whileStill: 0, afterStep: 1, requests: 0, html: '' });
    await page.evaluate((renderer) => {
      window.runner = run(createGame(), document.body, { renderer, paused: true });
      return runner.ready;
    }, renderer);
    await expectWindowShowsFramebuffer(page);
  });
});

browserTest('a paused game is shown again when a lost context returns', async () => {
  const page = await openGame({ renderer: 'webgl' });
  await page.evaluate(async () => {
    const next = (event) => new Promise((done) => runner.canvas.addEventListener(event, () => setTimeout(done)));
    const control = runner.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    control.loseContext();
    await next('webglcontextlost');
    runner.step();
    control.restoreContext();
    await next('webglcontextrestored');
  });
  await expectWindowShowsFramebuffer(page);
});

browserTest.each([
  ['emulated', 'canvas', ''],
  ['missing', 'canvas', 'none'],
  ['on a GPU', 'webgl', 'Mesa Intel(R) UHD Graphics 620'],
])('where WebGL is %s, the default is the %s renderer', async (_, expected, driver) => {
  const pretend = (name) => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      if (kind !== '2d' && name === 'none') return null;
      return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
    };
    const { getParameter } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getParameter = function (key) {
      return name && key === 0x9246 ? name : getParameter.call(this, key);
    };
  };
  const page = await openGame({}, { prepare: (page) => page.addInitScript(pretend, driver) });
  expect(await page.evaluate(() => runner.renderer)).toBe(expected);
  await expectWindowShowsFramebuffer(page);
});

browserTest.each([1.25, 1.5, 2])(
  'pixels stay square at a device pixel ratio of %f, as the window changes',
  async (ratio) => {
    const page = await openGame({}, { deviceScaleFactor: ratio });
    await expectWindowShowsFramebuffer(page);
    await page.setViewportSize({ width: 444, height: 332 });
    await expectWindowShowsFramebuffer(page);
  },
);

browserTest.each([
  ['whole', 'width:240px;height:180px', { x: 24, y: 36, width: 192, height: 108 }],
  ['whole', 'width:48px;height:27px', { x: 0, y: 0, width: 48, height: 27 }],
  ['contain', 'width:240px;height:180px', { x: 0, y: 22, width: 240, height: 135 }],
  ['cover', 'width:240px;height:180px', { x: -40, y: 0, width: 320, height: 180 }],
  ['contain', 'width:240px', { x: 0, y: 0, width: 240, height: 135 }],
  ['whole', '', { x: 0, y: 0, width: 96, height: 54 }],
])('fit %s in an element of "%s"', async (fit, style, box) => {
  const page = await openBlank();
  await page.evaluate(
    ([fit, style]) => {
      const element = document.body.appendChild(document.createElement('div'));
      element.style.cssText = `position:absolute;left:0;top:0;${style}`;
      return run(createGame(), element, { fit }).ready;
    },
    [fit, style],
  );
  expect(await canvasBox(page)).toEqual(box);
});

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
