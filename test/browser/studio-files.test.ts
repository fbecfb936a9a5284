import { encodePng, Surface } from 'calque';
import { expect } from 'vitest';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';

const tiles = new Surface(16, 8);
tiles.fillRect(0, 0, 8, 8, '#f00');
tiles.fillRect(8, 0, 8, 8, '#00f');
const layer = (name, data) => `<layer name="${name}" width="2" height="1"><data encoding="csv">${data}</data></layer>`;
const MAP = `<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
  <tileset firstgid="1" name="set" tilewidth="8" tileheight="8"><image source="..\\art\\Tiles.png"/></tileset>
  ${layer('ground', '1,1')}${layer('&lt;b&gt;roof', '0,2')}</map>`;

/** Waits until the preview has this colour, a little to the right of its middle. */
async function expectColor(page, color) {
  const colorNow = async () => {
    const { width, height, data } = await screenshotPixels(page.locator('.viewer-view'));
    return data.readUInt32BE(((height >> 1) * width + (width >> 1) + 20) * 4) >>> 8;
  };
  await expect.poll(colorNow, { timeout: 20_000 }).toBe(color);
}

function drop(page, name, bytes) {
  return page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

browserTest('a map asks for its picture, then shows, and answers the keyboard', async () => {
  const page = await openPage('/#viewer');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'level #1.tmx', mimeType: '', buffer: Buffer.from(MAP) });
  await page.getByText('Tiles.png, which is not among the files').waitFor();
  await drop(page, 'tiles.png', encodePng(tiles));
  await expectColor(page, 0x0000ff);
  expect(await page.locator('.source-view').textContent()).toContain(`new URL('./level %231.tmx', import.meta.url)`);
  await page.getByRole('application').press('ArrowLeft');
  await expectColor(page, 0xff0000);
  await page.getByRole('button', { name: 'Fit' }).press('Enter');
  await expectColor(page, 0x0000ff);
  await page.getByLabel('<b>roof').press('Space');
  await expectColor(page, 0xff0000);
});

browserTest('a picture is cut into frames, and the samples open, in French', async () => {
  const page = await openPage('/#viewer', { locale: 'fr-FR' });
  await page.getByRole('button', { name: 'Une animation' }).click();
  await page.getByLabel('Séquence').selectOption('stand');
  expect(await page.locator('.source-view').textContent()).toContain(`.play('stand')`);
  await page.getByRole('button', { name: 'Une carte' }).click();
  await page.getByLabel('plants').waitFor();

  await drop(page, 'tiles.png', encodePng(tiles));
  await page.getByLabel('Découper en images').check();
  await page.getByRole('button', { name: /^Image 1/ }).click();
  await expectColor(page, 0x0000ff);
  await page.getByLabel('Largeur').fill('4');
  await page.getByText('4 images · 4 × 8 pixels').waitFor();
  await page.getByLabel('Largeur').fill('99');
  await page.getByText('frameWidth must be').waitFor();

  await drop(page, 'cut.png', encodePng(tiles).subarray(0, 40));
  await page
    .getByRole('alert')
    .filter({ hasText: /en anglais.*cut\.png: / })
    .waitFor();

  await drop(page, 'level.tmx', Buffer.from(MAP));
  await page.getByText('level.tmx a besoin de ..\\art\\Tiles.png').waitFor();
  // Its name only ends like the missing one's, so it replaces the map.
  await drop(page, 'les.png', encodePng(tiles));
  await page.getByLabel('Découper en images').waitFor();
});

browserTest('a hidden layer asks for its picture when it is ticked, and the map comes back without it', async () => {
  const page = await openPage('/#viewer');
  const sketch = '<imagelayer name="sketch" visible="0"><image source="sketch.png"/></imagelayer></map>';
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([
      { name: 'level.tmx', mimeType: '', buffer: Buffer.from(MAP.replace('</map>', sketch)) },
      { name: 'Tiles.png', mimeType: '', buffer: Buffer.from(encodePng(tiles)) },
    ]);
  const request = page.getByText('needs sketch.png, which is not among the files');
  await page.getByRole('checkbox', { name: 'sketch' }).check();
  await request.waitFor();
  await page.getByRole('checkbox', { name: 'sketch' }).uncheck();
  await expectColor(page, 0x0000ff);
  expect(await request.count()).toBe(0);
});
