// The landscape's frame rate in a browser with no GPU: `npm run bench:frames`.
import { launchBrowser, startServer } from '../support/launch.ts';

const TARGET_FPS = 55;
const WARM_UP_MS = 2000;
const MEASURE_MS = 5000;

/** Runs in the page, and counts the frames that the stage really rendered. */
async function measure([renderer, warmUpMs, measureMs]) {
  const wait = (ms) => new Promise((done) => setTimeout(done, ms));
  const { run } = await import('/src/browser/index.ts');
  const { default: game } = await import('/examples/landscape/main.ts');
  const runner = run(game, document.body, { renderer });
  await runner.ready;
  await wait(warmUpMs);
  const start = { time: performance.now(), renders: game.stage.renders };
  await wait(measureMs);
  const fps = ((game.stage.renders - start.renders) * 1000) / (performance.now() - start.time);
  return { fps, used: runner.renderer, size: `${game.width}×${game.height}` };
}

const server = await startServer();
const browser = await launchBrowser();
try {
  for (const renderer of ['auto', 'webgl']) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(new URL('test/browser/blank.html', server.url).href);
    const { fps, used, size } = await page.evaluate(measure, [renderer, WARM_UP_MS, MEASURE_MS]);
    await page.close();
    // Emulated WebGL is measured only to show why it is not the default.
    const missed = renderer === 'auto' && fps < TARGET_FPS;
    const verdict = missed ? `, BELOW the target of ${TARGET_FPS}` : '';
    console.log(`Landscape, ${size} in a 1280×720 window, ${renderer} (${used}): ${fps.toFixed(1)} frames/s${verdict}`);
    if (missed) process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.close();
}
