// Painting on a large map, while the project's game runs beside it.
import { encodePng, Random } from 'calque';
import { starterTiles } from '../../src/site/studio/map/starter-tiles.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { countUploads, scribble } from './scribble.ts';
import { reportFigure } from './timing.ts';

const TARGET_FPS = 55;
const [SIDE, LAYERS] = [256, 3];
const WARM_UP_MS = 2000;
const MEASURE_MS = 5000;

/** The first layer is full, and a third of each of the others. */
function largeMap() {
  const random = new Random(1);
  const layers = Array.from({ length: LAYERS }, (_, index) => ({
    type: 'tilelayer',
    name: `Layer ${index + 1}`,
    data: Array.from({ length: SIDE * SIDE }, () => (index === 0 || random.chance(1 / 3) ? random.integer(2, 24) : 0)),
  }));
  const size = { tilewidth: 16, tileheight: 16 };
  const tilesets = [{ firstgid: 1, name: 'tiles', image: 'tiles.png', ...size }];
  return JSON.stringify({ type: 'map', width: SIDE, height: SIDE, ...size, tilesets, layers });
}

const files = [
  { name: 'large.tmj', mimeType: '', buffer: Buffer.from(largeMap()) },
  { name: 'tiles.png', mimeType: '', buffer: Buffer.from(encodePng(starterTiles(16))) },
];
const server = await startServer();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
  page.setDefaultTimeout(120_000);
  await page.goto(`${server.url}#studio/new`);
  await page.locator('input[type=file]').first().setInputFiles(files);
  await page.getByRole('button', { name: 'large.tmj', exact: true }).click();
  const canvas = page.locator('.map-middle > .viewport canvas');
  await canvas.evaluate(countUploads);
  const box = await canvas.boundingBox();
  await scribble(page, box, WARM_UP_MS, WARM_UP_MS);
  for (const [zoom, steps] of [
    ['all in sight', 0],
    ['close up', 4],
  ]) {
    for (let step = 0; step < steps; step++) await page.getByRole('button', { name: 'Zoom in' }).click();
    for (const [name, strokeMs] of [
      ['one stroke', MEASURE_MS],
      ['two strokes a second', 500],
    ]) {
      // A turned brush changes even the cells that were painted before.
      await page.getByRole('button', { name: 'Turn the brush' }).click();
      await page.waitForTimeout(WARM_UP_MS);
      const fps = await scribble(page, box, MEASURE_MS, strokeMs);
      reportFigure(`Map, ${SIDE}×${SIDE}, ${LAYERS} layers, ${zoom}, ${name}`, fps, 'frames/s', TARGET_FPS);
      if (fps < TARGET_FPS) process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  await server.close();
}
