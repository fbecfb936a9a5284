// The frame rates of the landscape and the studio in a browser with no GPU.
import { toBytes } from '../../src/site/studio/project/project.ts';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { reportFigure } from './timing.ts';

const TARGET_FPS = 55;
const WARM_UP_MS = 2000;
const MEASURE_MS = 5000;

/** Runs in the page, and counts the frames that the stage really rendered. */
async function measure([renderer, warmUpMs, measureMs]) {
  const wait = (ms) => new Promise((done) => setTimeout(done, ms));
  const { run } = await import('/src/browser/index.ts');
  const { default: game } = await import('/examples/landscape/main.ts');
  const { renders } = await import('/src/basics/hidden.ts');
  const runner = run(game, document.body, { renderer });
  await runner.ready;
  await wait(warmUpMs);
  const start = { time: performance.now(), renders: game.stage[renders] };
  await wait(measureMs);
  const fps = ((game.stage[renders] - start.renders) * 1000) / (performance.now() - start.time);
  return { fps, used: runner.renderer, size: `${game.width}×${game.height}` };
}

/** Runs in the page: moves a slider to and fro at every frame, and counts the frames that were really uploaded. */
async function drag(slider, measureMs) {
  const prototype = CanvasRenderingContext2D.prototype;
  const { putImageData } = prototype;
  let uploads = 0;
  prototype.putImageData = function (...args) {
    uploads++;
    putImageData.apply(this, args);
  };
  const set = (value) => {
    slider.value = value;
    slider.dispatchEvent(new Event('input'));
  };
  const [before, min, max] = [slider.value, Number(slider.min), Number(slider.max)];
  const start = performance.now();
  while (performance.now() - start < measureMs) {
    set(min + (max - min) * Math.abs((2 * (performance.now() - start)) / measureMs - 1));
    await new Promise(requestAnimationFrame);
  }
  prototype.putImageData = putImageData;
  set(before);
  return (uploads * 1000) / (performance.now() - start);
}

async function measureSliders(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en' });
  await page.goto(`${url}#landscape`);
  const size = await page.locator('.landscape-view canvas').evaluate(({ width, height }) => `${width}×${height}`);
  await page.waitForTimeout(WARM_UP_MS);
  for (const name of ['Speed', 'Haze', 'Time of day', 'Pull the layers apart']) {
    const fps = await page.getByRole('slider', { name }).evaluate(drag, MEASURE_MS);
    reportFigure(`Landscape page, ${size}, dragging “${name}”`, fps, 'frames/s', TARGET_FPS);
    if (fps < TARGET_FPS) process.exitCode = 1;
  }
  await page.close();
}

/** The game counts its own frames. The worker draws one only when the page asks for it. */
async function studioFps(browser, url) {
  const code = `import { Game } from 'calque';
const game = new Game({ width: 320, height: 180 });
const start = performance.now() + ${WARM_UP_MS};
let frames = 0;
game.stage.add({ draw(screen) {
  screen.fillCircle(game.steps % 320, 90, 80, 'tomato');
  const elapsed = performance.now() - start;
  if (elapsed > ${MEASURE_MS}) console.log((frames * 1000) / ${MEASURE_MS});
  else if (elapsed > 0) frames++;
} });
export default game;`;
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${url}#studio/link/${linkData({ name: 'Frames', files: new Map([['main.ts', toBytes(code)]]) })}`);
  const fps = Number(await page.locator('.game-console samp').first().textContent());
  await page.close();
  return fps;
}

/** From a change to one of the platformer's files until the game has started again. The middle of five tries. */
async function studioRestartMs(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${url}#studio/example/platformer`);
  const times = [];
  for (let turn = 0; turn < 5; turn++) {
    await page.waitForSelector('.game-pane[data-state=running]');
    await page.waitForTimeout(WARM_UP_MS);
    const start = performance.now();
    const file = { name: `${turn}.txt`, mimeType: 'text/plain', buffer: Buffer.from('changed') };
    const loading = page.waitForFunction(() => document.querySelector('.game-pane[data-state=loading]'));
    await page.locator('input[type=file]').first().setInputFiles(file);
    await loading;
    await page.waitForFunction(() => document.querySelector('.game-pane[data-state=running]'));
    times.push(performance.now() - start);
  }
  await page.close();
  return times.sort((a, b) => a - b)[2];
}

async function measureAll() {
  const server = await startServer();
  const browser = await launchBrowser();
  try {
    for (const renderer of ['auto', 'webgl']) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(new URL('test/browser/blank.html', server.url).href);
      const { fps, used, size } = await page.evaluate(measure, [renderer, WARM_UP_MS, MEASURE_MS]);
      await page.close();
      // Emulated WebGL is measured only to show why it is not the default.
      const target = renderer === 'auto' ? TARGET_FPS : undefined;
      reportFigure(`Landscape, ${size} in a 1280×720 window, ${renderer} (${used})`, fps, 'frames/s', target);
      if (fps < target) process.exitCode = 1;
    }
    await measureSliders(browser, server.url);
    const fps = await studioFps(browser, server.url);
    reportFigure('Studio, 320×180 in a 1366×768 window', fps, 'frames/s', TARGET_FPS);
    if (fps < TARGET_FPS) process.exitCode = 1;
    const restartMs = await studioRestartMs(browser, server.url);
    reportFigure('Studio, from a changed file to the restarted platformer', restartMs, 'ms');
    if (restartMs > 1000) process.exitCode = 1;
  } finally {
    await browser.close();
    await server.close();
  }
}

if (findBrowser()) await measureAll();
else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
