// The tutorial, followed with the pointer and the keys. CALQUE_UPDATE=tutorial takes its screenshots again.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';
import { heard, listenToHowler, untilLoud } from '../support/howler-probe.ts';
import { editorOf } from '../support/site-page.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8').replaceAll('\r\n', '\n');
const [program, ...additions] = [...tutorial.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
const ADDED_IMPORTS = ', overlaps, Sound';
const [FEATHERS, BEAK, GOLD, NAVY] = ['#1a2259', '#f2812f', '#ffd700', '#000080'];
const PATIENCE = { timeout: 30_000, interval: 30 };

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function illustrate(page, name, clip = { x: 0, y: 48, width: 984, height: 720 }) {
  if (process.env.CALQUE_UPDATE !== 'tutorial') return;
  await nextFrames(page, 60);
  await page.screenshot({ path: `docs/images/tutorial/${name}.png`, clip });
}

/** Gives a function that drags between the cells of a grid that is centred in one of the editors' canvases. */
async function gridIn(page, name, columns, rows, size) {
  const { x, y, width, height } = await page.getByRole('application', { name, exact: true }).boundingBox();
  const moveTo = ([column, row]) =>
    page.mouse.move(
      x + width / 2 + (column + 0.5 - columns / 2) * size,
      y + height / 2 + (row + 0.5 - rows / 2) * size,
    );
  return async (from, to = undefined, button = 'left') => {
    await moveTo(from);
    await page.mouse.down({ button });
    if (to) await moveTo(to);
    await page.mouse.up({ button });
  };
}

async function drawHero(page) {
  const choose = (color) => page.getByRole('radio', { name: color }).click();
  await press(page, 'New sprite');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.type('hero\n');
  await press(page, 'Ellipse');
  await press(page, 'Filled shapes');
  const draw = await gridIn(page, 'Drawing', 16, 16, 24);
  await choose(FEATHERS);
  await draw([2, 1], [12, 14]);
  await choose('#ffffff');
  await draw([6, 7], [11, 13]);
  await press(page, 'Pencil');
  await draw([9, 4]);
  await choose(BEAK);
  await draw([11, 5], [14, 5]);
  await draw([4, 15], [6, 15]);
  await draw([9, 15], [11, 15]);
  await press(page, 'Duplicate the frame');
  await draw([4, 15], [11, 15], 'right');
  await draw([6, 15], [9, 15]);
  await illustrate(page, 'hero');
}

async function paintLevel(page) {
  await press(page, 'New map');
  await press(page, 'Create');
  const paint = await gridIn(page, 'Map', 30, 12, 16);
  const choose = await gridIn(page, 'Tile set', 6, 5, 32);
  await paint([0, 11], [29, 11]);
  await choose([0, 1], [2, 1]);
  await paint([7, 9]);
  await paint([12, 7]);
  await paint([17, 8]);
  await choose([5, 2], [5, 3]);
  await paint([4, 9]);
  await choose([4, 1], [5, 1]);
  await paint([7, 3]);

  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  async function place(cell, expectedName) {
    await paint(cell);
    await expect
      .poll(() => name.evaluate((field) => field.matches(':focus') && field.value), PATIENCE)
      .toBe(expectedName);
  }
  await press(page, 'Objects');
  await place([1, 10], 'hero');
  await place([6, 10], 'thing');
  await page.keyboard.type('coin');
  await place([13, 6], 'coin 2');
  await place([18, 7], 'coin 3');
  await place([24, 10], 'coin 4');
  await place([9, 6], 'coin 5');
  await illustrate(page, 'level');
}

async function writeCode(page) {
  await press(page, 'Code for this map');
  expect(await page.locator('.map-program').textContent()).toBe(program.replace(ADDED_IMPORTS, ''));
  await press(page, 'Replace main.ts and run');
  await press(page, 'main.ts');
  await editorOf(page).click();
  await page.keyboard.press('ControlOrMeta+Home');
  for (const key of ['End', 'End', ...Array(" } from 'calque';".length).fill('ArrowLeft')])
    await page.keyboard.press(key);
  await page.keyboard.type(ADDED_IMPORTS);
  await page.keyboard.press('ControlOrMeta+End');
  for (const code of additions) await page.keyboard.insertText(`\n${code}`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.getByText('No mistake found').waitFor();
  await illustrate(page, 'code', { x: 184, y: 48, width: 1182, height: 720 });
}

/** Where the published game shows each colour, as indices of its pixels. */
async function look(page) {
  const { data } = await screenshotPixels(page);
  const places = { [FEATHERS]: [], [BEAK]: [], [GOLD]: [], [NAVY]: [] };
  for (let at = 0; at < data.length; at += 4) places[`#${data.toString('hex', at, at + 3)}`]?.push(at / 4);
  return places;
}

browserTest('the tutorial leads from a blank project to a game that plays offline', async () => {
  const studio = await openPage('/#studio', { viewport: { width: 1366, height: 768 } });
  await studio.getByRole('link', { name: 'Blank' }).click();
  await studio.getByRole('textbox', { name: 'Project name' }).fill('Penguin');
  // Or the game would start again after every stroke, which only slows the test.
  await press(studio, 'Stop');
  await drawHero(studio);
  await paintLevel(studio);
  await writeCode(studio);

  const folder = mkdtempSync(join(tmpdir(), 'calque-first-game-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [download] = await Promise.all([studio.waitForEvent('download'), press(studio, 'Publish')]);
  const file = join(folder, download.suggestedFilename());
  await download.saveAs(file);
  await studio.close();

  const page = await openPage(pathToFileURL(file).href, {
    offline: true,
    viewport: { width: 320, height: 180 },
    prepare: listenToHowler,
  });
  await expect.poll(async () => (await look(page))[FEATHERS].length, PATIENCE).toBeGreaterThan(50);
  const start = await look(page);
  expect(await page.title()).toBe('Penguin');
  for (const color of [BEAK, GOLD, NAVY]) expect(start[color].length, color).toBeGreaterThan(5);
  expect(await heard(page)).toEqual([]);

  const top = async () => Math.floor((await look(page))[FEATHERS][0] / 320);
  const standing = await top();
  const jump = () => page.keyboard.press('Space').then(top);
  await expect.poll(jump, PATIENCE).toBeLessThan(standing - 20);

  // The beak has four pixels, and the feet have six in the first frame and four in the second.
  const orange = async () => (await look(page))[BEAK].length;
  expect(start[BEAK].length).toBe(10);
  await page.keyboard.down('ArrowRight');
  await expect.poll(orange, PATIENCE).toBe(8);
  await untilLoud(page);
  expect((await look(page))[NAVY], 'the score').not.toEqual(start[NAVY]);
  await page.keyboard.up('ArrowRight');
  await page.setViewportSize({ width: 640, height: 360 });
  await illustrate(page, 'playing', { x: 0, y: 0, width: 640, height: 360 });
});
