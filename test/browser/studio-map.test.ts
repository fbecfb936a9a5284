import { readFileSync } from 'node:fs';
import { encodePng, loadTilemap, Surface } from 'calque';
import { expect } from 'vitest';
import { starterTiles } from '../../src/site/studio/map/starter-tiles.ts';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';

async function savedMap(page) {
  await page.locator('.list-row', { hasText: 'level.tmj' }).locator('[aria-haspopup]').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.studio-menu').getByText('Download').click(),
  ]);
  return loadTilemap([
    new File([readFileSync(await download.path())], 'level.tmj'),
    new File([encodePng(starterTiles(16))], 'tiles.png'),
  ]);
}

browserTest('a level is painted with a mouse, a pen and a finger, and saved as it is shown', async () => {
  const page = await openPage('/#studio/new', { viewport: { width: 1366, height: 768 }, hasTouch: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await press('New map');
  await press('Create');
  const canvas = page.getByRole('application', { name: 'Map', exact: true });
  const [view, tiles] = [
    await canvas.boundingBox(),
    await page.getByRole('application', { name: 'Tile set' }).boundingBox(),
  ];
  const cell = (column, row) => ({
    x: view.x + view.width / 2 + (column - 14.5) * 16,
    y: view.y + view.height / 2 + (row - 5.5) * 16,
  });
  const tile = (column, row) => ({
    x: tiles.x + tiles.width / 2 + (column - 2.5) * 32,
    y: tiles.y + tiles.height / 2 + (row - 2) * 32,
  });
  const devtools = await page.context().newCDPSession(page);
  async function drag(from, to = from, { pointerType = 'mouse', button = 'left' } = {}) {
    for (const [type, point] of [
      ['mousePressed', from],
      ['mouseMoved', to],
      ['mouseReleased', to],
    ]) {
      await devtools.send('Input.dispatchMouseEvent', { type, ...point, button, pointerType, clickCount: 1 });
    }
  }
  async function touch(...steps) {
    for (const [type, ...touchPoints] of steps) await devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  await drag(cell(0, 11), cell(9, 11));
  await drag(cell(4, 11), cell(4, 11), { button: 'right' });
  await drag(tile(0, 1), tile(2, 1), { pointerType: 'pen' });
  await drag(cell(2, 8), cell(6, 8), { pointerType: 'pen' });
  await drag(tile(2, 0));
  await page.keyboard.press('u');
  await touch(['touchStart', cell(0, 0)], ['touchMove', cell(2, 1)], ['touchEnd']);
  // A second finger takes the stroke back.
  const [first, second] = [
    { ...cell(5, 4), id: 0 },
    { ...cell(12, 4), id: 1 },
  ];
  await touch(['touchStart', first], ['touchStart', first, second], ['touchEnd']);
  await page.keyboard.press('g');
  await drag(cell(20, 3));
  await page.keyboard.press('Control+z');
  await press('One-way');

  await page.keyboard.press('Shift+G');
  await page.mouse.move(0, 0);
  await nextFrames(page, 6);
  const shown = await canvas.locator('canvas').evaluate((drawn) => {
    const [x, y] = [drawn.width - 480, drawn.height - 192].map((room) => Math.round(room / 2));
    return [...drawn.getContext('2d').getImageData(x, y, 160, 192).data].join();
  });
  await page.keyboard.press('Shift+G');

  await page.keyboard.press('o');
  await drag(cell(1, 10));
  await page.keyboard.press('Enter');
  await drag(cell(20, 5), cell(21, 6));
  await page.keyboard.type('<b>door\n');
  await drag(cell(20, 5), cell(22, 5));
  await drag(cell(23.5, 6.5), cell(24.5, 6.5));
  await page.getByRole('slider', { name: 'Depth' }).fill('0.5');
  await page.getByRole('img', { name: 'Game view' }).waitFor();

  const map = await savedMap(page);
  const row = (at) =>
    Array.from({ length: 11 }, (_, column) => map.tileLayer().getTile(column, at)?.id ?? '.').join('');
  expect([1, 4, 8, 11].map(row)).toEqual(['333........', '...........', '..789789...', '1111.11111.']);
  expect(map.tile(3).properties).toEqual({ oneWay: true });
  expect(map.object('hero')).toMatchObject({ x: 16, y: 160, width: 16, height: 16 });
  expect(map.object('<b>door')).toMatchObject({ x: 352, y: 80, width: 48, height: 32 });
  expect(map.objectLayer().properties).toEqual({ stageDepth: 0.5 });
  const expected = map.toSurface({ from: { x: 0, y: 0, width: 160, height: 192 } });
  const flat = new Surface(160, 192);
  flat.clear(map.backgroundColor);
  flat.blit(expected, 0, 0);
  expect(shown === [...flat.copyBytes()].join()).toBe(true);
});
