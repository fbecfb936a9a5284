import { describe, expect } from 'vitest';
import { browserTest, nextFrames, screenshotPixels } from '../support/browser.ts';
import { expectWindowShowsFramebuffer, framebufferOf, openBlank, openGame, stepBy } from '../support/runner-page.ts';

const pixelAt = async (page, x, y) => {
  await nextFrames(page);
  const { data, width } = await screenshotPixels(page);
  return [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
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

browserTest('the picture fits elements with and without a size of their own', async () => {
  const page = await openBlank();
  for (const [fit, style, box] of [
    ['whole', 'width:240px;height:180px', { x: 24, y: 36, width: 192, height: 108 }],
    ['whole', 'width:48px;height:27px', { x: 0, y: 0, width: 48, height: 27 }],
    ['contain', 'width:240px;height:180px', { x: 0, y: 22, width: 240, height: 135 }],
    ['cover', 'width:240px;height:180px', { x: -40, y: 0, width: 320, height: 180 }],
    ['contain', 'width:240px', { x: 0, y: 0, width: 240, height: 135 }],
    ['whole', '', { x: 0, y: 0, width: 96, height: 54 }],
  ]) {
    await page.evaluate(
      ([fit, style]) => {
        window.runner?.destroy();
        const element = document.body.appendChild(document.createElement('div'));
        element.style.cssText = `position:absolute;left:0;top:0;${style}`;
        window.runner = run(createGame(), element, { fit });
      },
      [fit, style],
    );
    await nextFrames(page, 3);
    expect(await page.locator('canvas').boundingBox(), `${fit} in "${style}"`).toEqual(box);
  }
});

browserTest(
  'a cell of a layout keeps the height that it is given, and otherwise takes that of the picture',
  async () => {
    const page = await openBlank({ viewport: { width: 1280, height: 900 } });
    const [bar, column] = ['<div style="height:44px;flex:none"></div>', 'display:flex;flex-direction:column'];
    const cell = (style = '') => `<div id="cell" style="${style}"></div>`;
    const heightOfCell = async () =>
      (await nextFrames(page, 4)) ?? page.evaluate(() => document.querySelector('#cell').offsetHeight);
    for (const [style, content, height] of [
      ['display:grid;grid-template-rows:auto 1fr;height:650px', bar + cell(), 606],
      [`${column};height:650px`, `${bar}<div style="flex:1;${column}">${bar}${cell('flex:1')}</div>`, 562],
      [`${column};height:650px`, `${bar}<div style="flex:1;display:flex">${cell('flex:1')}</div>`, 606],
      [column, bar + cell('flex:1'), 720],
      [`${column};height:650px;overflow:auto`, bar + cell(), 720],
      [
        `${column};height:650px`,
        `<div style="flex:1"><div style="display:flex">${bar}${cell('flex:1')}</div></div>`,
        720,
      ],
      [`${column};height:650px`, bar + cell('flex:1'), 606],
    ]) {
      await page.evaluate((html) => {
        window.runner?.destroy();
        document.body.innerHTML = html;
        window.runner = run(new Game({ width: 320, height: 180 }), document.querySelector('#cell'));
        return runner.ready;
      }, `<main style="width:1280px;${style}">${content}</main>`);
      expect(await heightOfCell(), `${style} ${content}`).toBe(height);
    }
    for (const [given, height] of [
      ['300px', 256],
      ['850px', 806],
      ['500px', 456],
      ['auto', 720],
    ]) {
      await page.evaluate((given) => document.querySelector('main').style.setProperty('height', given), given);
      expect(await heightOfCell(), given).toBe(height);
    }
  },
);
