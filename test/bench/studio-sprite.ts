// Drawing on a large sprite, while its preview plays and the project's game runs beside it.
import { hsv, Random, Surface } from '../../src/index.ts';
import { withCelSurface } from '../../src/site/studio/sprite/file/cels.ts';
import { newSprite, plainLayer } from '../../src/site/studio/sprite/file/document.ts';
import { writeAseprite } from '../../src/site/studio/sprite/file/write-aseprite.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { countUploads, scribble } from './scribble.ts';
import { reportFigure } from './timing.ts';

const TARGET_FPS = 55;
const [SIDE, LAYERS, FRAMES] = [256, 8, 64];
const WARM_UP_MS = 2000;
const MEASURE_MS = 5000;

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
