import { readFileSync } from 'node:fs';
import { encodePng, Sound, Surface } from 'calque';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { listenToHowler, untilHeard } from '../support/howler-probe.ts';
import { intGrid, ldtk, level } from '../support/ldtk-writer.ts';
import { editorOf } from '../support/site-page.ts';

const tiles = new Surface(16, 8);
tiles.fillRect(0, 0, 8, 8, '#f00');
tiles.fillRect(8, 0, 8, 8, '#00f');
const TILES = encodePng(tiles);
const layer = (name, data) => `<layer name="${name}" width="2" height="1"><data encoding="csv">${data}</data></layer>`;
const MAP = `<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
  <tileset firstgid="1" name="set" tilewidth="8" tileheight="8"><image source="art\\Tiles.png"/></tileset>
  ${layer('ground', '1,1')}${layer('&lt;b&gt;roof', '0,2')}
  <imagelayer name="sketch" visible="0"><image source="sketch.png"/></imagelayer></map>`;
const game = (word) =>
  `import { Game } from 'calque';\nconsole.log('${word}'.repeat(2));\nexport default new Game({ width: 8, height: 8 });\n`;

const view = (page) => page.locator('.studio-view:not([hidden])');
const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();
const see = (page, words) => page.getByText(words).filter({ visible: true }).first().waitFor();
const closeNotices = (page) => page.locator('.studio-notices').evaluate((notices) => notices.replaceChildren());

async function pick(page, files) {
  const given = Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) }));
  await closeNotices(page);
  await page.locator('input[type=file]').first().setInputFiles(given);
}

function send(page, type, name, bytes) {
  return page.evaluate(
    ([eventType, fileName, content]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(content)], fileName));
      const options = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new (eventType === 'drop' ? DragEvent : ClipboardEvent)(eventType, options));
    },
    [type, name, [...Buffer.from(bytes)]],
  );
}

/** Waits until the preview has this colour, a little to the right of its middle. */
async function expectColor(page, color) {
  const colorNow = () =>
    view(page)
      .locator('.preview .viewport canvas')
      .evaluate((canvas) => {
        const [red, green, blue] = canvas
          .getContext('2d')
          .getImageData(canvas.width / 2 + 20, canvas.height / 2, 1, 1).data;
        return (red << 16) | (green << 8) | blue;
      });
  await expect.poll(colorNow, { timeout: 20_000 }).toBe(color);
}

/** Lays the preview over the editor, if the file has one. */
async function preview(page, path) {
  await page.locator(`[data-path="${path}"][aria-current=true]`).waitFor();
  await view(page).locator('> :not(.loading-strip)').first().waitFor();
  if ((await view(page).locator('.preview').count()) === 0) await press(page, /^(Preview|Aperçu)$/);
}

/** A photo that is red on the left, and that its EXIF note turns a quarter to the right. */
async function turnedPhoto(page) {
  const jpeg = await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(1600, 400);
    Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 800, 400);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer())];
  });
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  return [...jpeg.slice(0, 2), ...exif, ...jpeg.slice(2)];
}

const WIDE = { viewport: { width: 1366, height: 768 } };

browserTest('files are added, converted or refused, and only untouched ones are replaced in silence', async () => {
  const page = await openPage('/#studio/new', WIDE);
  await pick(page, { 'main.ts': game('one') });
  await see(page, 'oneone');

  await pick(page, { 'photo.jpg': await turnedPhoto(page) });
  await press(page, 'Reduce to 160 × 640');
  await see(page, '160 × 640 pixels');
  await closeNotices(page);
  await press(page, 'Add to main.ts');
  await expect
    .poll(() => editorOf(page).innerText())
    .toContain("const photoPicture = await loadImage(new URL('./photo.jpg'");
  await pick(page, {
    'dot.svg': '<svg viewBox="0 0 48 24"><circle r="9"><animate attributeName="r"/></circle></svg>',
    'IMG.jpg': '\0\0\0\x18ftypheic\0\0\0\0mif1heic',
    'lib.ts': '// one',
    'pack.zip': zipSync({ 'a/tiles.png': TILES, 'b/notes.txt': Buffer.from('Hello') }),
  });
  await see(page, 'dot.svg is now a still PNG');
  await see(page, 'IMG.jpg was not added: Calque does not read HEIC files');
  await send(page, 'paste', 'image.png', TILES);
  await see(page, 'Added image.png');
  await send(page, 'paste', 'image.png', TILES);
  await see(page, 'Added image-2.png');
  await pick(page, Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.txt`, ''])));
  await see(page, 'Nothing was added: a project holds 500 files at most');

  await page.getByText('Saved', { exact: true }).waitFor();
  await page.reload();
  await pick(page, { 'lib.ts': '// two' });
  await see(page, 'Replaced lib.ts');
  await pick(page, { 'main.ts': game('two') });
  await press(page, 'Keep both');
  await see(page, 'Added main-2.ts');
  await pick(page, { 'project.zip': zipSync({ 'main.ts': Buffer.from(game('three')) }) });
  await press(page, 'Replace');
  await see(page, 'threethree');
  await page.locator('.studio-notice').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => view(page).innerText()).toContain('photoPicture');
  const listed = await page
    .locator('.studio-file-rows [data-path]')
    .evaluateAll((rows) => rows.map((row) => row.dataset.path));
  expect(listed.sort().join(' ')).toBe(
    'a/tiles.png b/notes.txt dot.png image-2.png image.png lib.ts main-2.ts main.ts photo.jpg',
  );
});

browserTest('#viewer previews samples, maps, grids and damaged files, and sounds are tried, in French', async () => {
  const page = await openPage('/#viewer', { ...WIDE, locale: 'fr-FR', prepare: listenToHowler });
  await press(page, 'Une animation');
  await press(page, 'stand');
  await see(page, ".play('stand')");

  await pick(page, { 'level #1.tmx': MAP });
  await see(page, 'level #1.tmx a besoin de art\\Tiles.png');
  await send(page, 'drop', 'tiles.png', TILES);
  await see(page, 'Ajout de art/Tiles.png');
  await page.locator('[data-path="level #1.tmx"]').click();
  await closeNotices(page);
  await preview(page, 'level #1.tmx');
  await expectColor(page, 0x0000ff);
  await see(page, `new URL('./level %231.tmx', import.meta.url)`);
  await view(page).locator('.preview').getByRole('application').press('ArrowLeft');
  await expectColor(page, 0xff0000);
  await page.keyboard.press('0');
  await expectColor(page, 0x0000ff);
  await page.getByRole('checkbox', { name: 'sketch', exact: true }).check();
  await see(page, 'a besoin de sketch.png');
  await page.getByRole('checkbox', { name: 'sketch', exact: true }).uncheck();
  await page.getByRole('checkbox', { name: '<b>roof', exact: true }).uncheck();
  await expectColor(page, 0xff0000);
  expect(await page.getByText('a besoin de sketch.png').count()).toBe(0);

  // An LDtk project is JSON too, but it is not for the map editor.
  const levels = [level('Red', [intGrid([1, 1, 1, 1])]), level('Green', [intGrid([2, 2, 2, 2])])];
  await pick(page, { 'world.json': JSON.stringify(ldtk(levels, { tileset: { relPath: null } })) });
  await page.getByLabel('Niveau', { exact: true }).selectOption('Green');
  await expectColor(page, 0x00ff00);
  await see(page, `import.meta.url), { level: 'Green' })`);
  await pick(page, { 'pack.atlas': 'art/Tiles.png\nblue\nbounds:8,0,8,8' });
  await see(page, `loadSheet(new URL('./pack.atlas'`);
  await expectColor(page, 0x0000ff);
  await closeNotices(page);

  await page.locator('[data-path="art/Tiles.png"]').click();
  await preview(page, 'art/Tiles.png');
  await page.getByLabel('Découper en images').check();
  await view(page)
    .locator('.preview')
    .getByRole('button', { name: /^Image 1/ })
    .click();
  await expectColor(page, 0x0000ff);
  await page.getByLabel('Largeur', { exact: true }).fill('4');
  await see(page, '4 images · 4 × 8 pixels');
  await see(page, 'import.meta.url), { frameWidth: 4, frameHeight: 8 });');
  await page.getByLabel('Largeur', { exact: true }).fill('99');
  await see(page, 'frameWidth must be');

  await pick(page, { 'cut.gif': 'GIF89a\x01' });
  await see(page, /^cut\.gif: /);
  await pick(page, { 'red.ppm': 'P3 1 1 255 255 0 0' });
  await page.locator('[data-path="red.ppm"][aria-current=true]').waitFor();
  await press(page, 'Modifier une copie');
  await page.locator('[data-path="red.aseprite"][aria-current=true]').waitFor();
  await pick(page, { 'run.json': readFileSync(new URL('../released/stored/replay.json', import.meta.url)) });
  await see(page, '11 événements');
  const keys = {
    target: 'hero',
    field: 'x',
    keys: [
      [0, 0],
      [2, 50],
    ],
  };
  await pick(page, { 'walk.json': JSON.stringify({ format: 'calque-timeline', version: 1, parts: [keys] }) });
  await page.getByLabel('Temps', { exact: true }).fill('1.5');
  await see(page, '37.5');
  await closeNotices(page);
  await press(page, 'Modifier le texte');
  await page.getByRole('textbox', { name: 'walk.json' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(
    JSON.stringify({ format: 'calque-timeline', version: 1, parts: [{ ...keys, target: 'fox' }] }),
  );
  await press(page, 'Modifier le texte');
  await view(page).locator('.preview').getByText('fox').first().waitFor();
  await pick(page, { 'beep.wav': Sound.tune('A4').toWav() });
  await press(page, 'Écouter');
  await untilHeard(page, { seconds: (Sound.tune('A4').toWav().length - 44) / 88_200 });

  await closeNotices(page);
  await press(page, 'Sons');
  await press(page, 'Saut');
  await press(page, 'En essayer une autre');
  await page.getByLabel('Hauteur', { exact: true }).last().fill('1.5');
  await see(page, "const jumpSound = Sound.effect('jump', { seed: 1 });\njumpSound.play({ pitch: 1.5 });");
  await untilHeard(page, { pitch: 1.5, seconds: (Sound.effect('jump', { seed: 1 }).toWav().length - 44) / 88_200 });
  await press(page, 'Gamme');
  await page.getByLabel('Notes de la voix 1').fill('do ru');
  await see(page, /ru. \(note 2\) n’est pas une note/);
  await page.getByLabel('Notes de la voix 1').fill('do ré');
  await view(page).getByRole('button', { name: 'Ajouter à main.ts' }).click();
  await expect
    .poll(() => view(page).innerText())
    .toContain("const scaleTune = Sound.tune('do ré', { tempo: 160, wave: 'triangle' }); //");
});
