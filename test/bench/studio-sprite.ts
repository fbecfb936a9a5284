// Drawing on a large sprite, while its preview plays and the project's game runs beside it.
import { cos, hsv, Random, Surface, sin } from '../../src/index.ts';
import { withCelSurface } from '../../src/site/studio/sprite/file/cels.ts';
import { newSprite, plainLayer } from '../../src/site/studio/sprite/file/document.ts';
import { writeAseprite } from '../../src/site/studio/sprite/file/write-aseprite.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { reportFigure } from './timing.ts';

const TARGET_FPS = 55;
const [SIDE, LAYERS, FRAMES] = [256, 8, 64];
const WARM_UP_MS = 2000;
const MEASURE_MS = 5000;
/** A common mouse reports 125 times a second. */
const REPORT_MS = 8;

/** Every cel is different, and as large as the canvas. */
function largeSprite() {
  const random = new Random(1);
  const blank = newSprite(SIDE, SIDE);
  const layers = Array.from({ length: LAYERS }, (_, id) => plainLayer(id, `Layer ${id + 1}`));
  let sprite = { ...blank, layers, frames: Array(FRAMES).fill(blank.frames[0]) };
  const cel = new Surface(SIDE, SIDE);
  for (let at = 0; at < LAYERS * FRAMES; at++) {
    cel.clear();
    cel.rect(0, 0, SIDE, SIDE, 'black');
    for (let disc = 0; disc < 12; disc++) {
      cel.fillCircle(random.integer(0, SIDE), random.integer(0, SIDE), 24, hsv(random.next(), 0.6, 0.9));
    }
    sprite = withCelSurface(sprite, at % LAYERS, Math.floor(at / LAYERS), cel);
  }
  return Buffer.from(writeAseprite(sprite));
}

/** Runs in the page, and counts the pictures that the canvas really gets. */
function countUploads(canvas) {
  const context = canvas.getContext('2d');
  const { putImageData } = context;
  globalThis.uploads = 0;
  context.putImageData = (...args) => {
    globalThis.uploads++;
    putImageData.apply(context, args);
  };
}

/** Scribbles for `totalMs`, and lifts the button after each `strokeMs`. Like a hand, it does not wait for the page. */
async function scribble(page, box, totalMs, strokeMs) {
  const clock = () => page.evaluate(() => ({ time: performance.now(), uploads: globalThis.uploads }));
  const devtools = await page.context().newCDPSession(page);
  const sent = [];
  const send = (type, ms) => {
    const x = box.x + box.width / 2 + 120 * cos(ms / 130);
    const y = box.y + box.height / 2 + 120 * sin(ms / 171);
    const buttons = type === 'mouseReleased' ? 0 : 1;
    sent.push(devtools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons, clickCount: 1 }));
  };
  const before = await clock();
  const start = performance.now();
  const now = () => performance.now() - start;
  while (now() < totalMs) {
    const end = Math.min(now() + strokeMs, totalMs);
    send('mousePressed', now());
    while (now() < end) {
      await new Promise((done) => setTimeout(done, REPORT_MS));
      send('mouseMoved', now());
    }
    if (end < totalMs) send('mouseReleased', now());
  }
  const after = await clock();
  send('mouseReleased', now());
  await Promise.all(sent);
  return ((after.uploads - before.uploads) * 1000) / (after.time - before.time);
}

const buffer = largeSprite();
const server = await startServer();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
  page.setDefaultTimeout(120_000);
  await page.goto(`${server.url}#studio/new`);
  await page.locator('input[type=file]').first().setInputFiles({ name: 'large.aseprite', mimeType: '', buffer });
  await page.getByRole('button', { name: 'large.aseprite', exact: true }).click();
  const canvas = page.locator('.sprite-view .viewport canvas');
  await page.locator('.sprite-status').getByText(`${SIDE} × ${SIDE}`).waitFor();
  await canvas.evaluate(countUploads);
  // Close up, so that the sprite fills the view.
  await page.getByRole('button', { name: 'Zoom in' }).click();
  const box = await canvas.boundingBox();
  await scribble(page, box, WARM_UP_MS, WARM_UP_MS);
  for (const [name, strokeMs] of [
    ['one stroke', MEASURE_MS],
    ['two strokes a second', 500],
  ]) {
    await page
      .getByRole('radio')
      .nth(strokeMs === MEASURE_MS ? 8 : 26)
      .click();
    await page.waitForTimeout(WARM_UP_MS);
    const fps = await scribble(page, box, MEASURE_MS, strokeMs);
    reportFigure(`Sprite, ${SIDE}×${SIDE}, ${LAYERS} layers, ${FRAMES} frames, ${name}`, fps, 'frames/s', TARGET_FPS);
    if (fps < TARGET_FPS) process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.close();
}
