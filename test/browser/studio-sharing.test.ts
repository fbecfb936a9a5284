import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect } from 'vitest';
import { alsoLookIn } from '../../src/node/host/reader.ts';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, openPage, screenshotPixels } from '../support/browser.ts';
import { listenToHowler, untilLoud } from '../support/howler-probe.ts';
import { goTo, press } from '../support/site-page.ts';

const folder = mkdtempSync(join(tmpdir(), 'calque-published-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const MAIN = `import { Game, Input, loadImage, loadSound, Save } from 'calque';
import { words } from './lib/été.ts';
import row from './row.csv?raw';
const game = new Game({ width: 320, height: 180 });
const input = new Input(game);
const save = new Save('jumps', { defaults: { jumps: 0 } });
const fox = await loadImage(new URL('./art/renard é.png', import.meta.url));
const again = await loadImage('art/renard é.png');
const chime = await loadSound(new URL('./chime.wav', import.meta.url));
const { color } = await import('./sky.ts');
game.stage.background.surface.clear(color);
game.stage.add({
  update() {
    globalThis.state = { ...save.data, right: input.axis('left', 'right') > 0 };
    if (!input.pressed('jump')) return;
    chime.play();
    save.write({ jumps: save.data.jumps + 1 });
  },
  draw(screen) {
    screen.blit(fox, 10, 10);
    screen.blit(again, 30, 90, { opacity: 0.5 });
    screen.text(row + words, 10, 60, 'white');
  },
});
export default game;`;

const FILES = {
  'main.ts': MAIN,
  'lib/été.ts': "export const words: string = '<!-- <script> </script> $& \u2028';",
  'sky.ts': "export const color = 'teal';",
  'row.csv': '1,"é"',
  'draft.ts': 'not imported (',
  'art/renard é.png': readFileSync('examples/starter/src/fox.png'),
  'chime.wav': readFileSync('examples/starter/src/chime.wav'),
};
const NAME = '</title><script>Forêt';
const dataOf = (files) =>
  linkData({
    name: NAME,
    files: new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])),
  });

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function drawnInNode() {
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  alsoLookIn(folder);
  const { default: game } = await import(join(folder, 'main.ts'));
  return Buffer.from(game.stage.render().copyBytes());
}

const until = (page, state) =>
  expect.poll(() => page.evaluate(() => globalThis.state), { timeout: 20_000 }).toMatchObject(state);

browserTest('a project leaves as a link, a zip and a page, and the page plays offline', async () => {
  const studio = await openPage(`/#studio/link/${dataOf(FILES)}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await press(studio, 'Copy a link');
  await studio.getByText('The link is copied').waitFor();
  expect(await studio.evaluate(() => navigator.clipboard.readText())).toContain(`#studio/link/${dataOf(FILES)}`);
  await studio.keyboard.press('Escape');
  const zip = await saved(studio, 'Download project');
  await goTo(studio, '#studio');
  await studio.locator('input[type=file]').first().setInputFiles(zip);
  const file = await saved(studio, 'Publish');
  await studio.getByText(/title-script-forêt\.html \([\d.]+ [kM]B\).*itch\.io/).waitFor();
  expect(readFileSync(file, 'utf8')).not.toMatch(/mediabunny|fontkit|not imported|sucrase/);

  const mistakes = [
    ['\nexport const color = (;', 'sky.ts, line 2: SyntaxError'],
    ['let a;\n\nlet a;', 'sky.ts, line 3: SyntaxError'],
    ["\nimport './sun.ts';", 'sky.ts, line 2: The project has no module “sun.ts”'],
    [
      "import { loadImage } from 'calque';\nexport default await loadImage('sun.png');",
      'sky.ts, line 2: The project has no file “sun.png”',
    ],
  ];
  studio.on('download', () => expect.unreachable('a broken game was published'));
  for (const [code, message] of mistakes) {
    await goTo(studio, `#studio/link/${dataOf({ 'main.ts': "export { default } from './sky.ts';", 'sky.ts': code })}`);
    await press(studio, 'Publish');
    await studio.getByText(`The game was not published. ${message}`).waitFor();
  }
  await studio.close();

  const requests = [];
  const page = await openPage(pathToFileURL(file).href, {
    offline: true,
    hasTouch: true,
    viewport: { width: 320, height: 180 },
    async prepare(page) {
      page.on('request', (request) => requests.push(request.url()));
      await listenToHowler(page);
    },
  });
  await until(page, { jumps: 0 });
  expect(await page.title()).toBe(NAME);
  await page.keyboard.press('Space');
  await untilLoud(page);
  expect((await screenshotPixels(page)).data.equals(await drawnInNode())).toBe(true);
  await page.setViewportSize({ width: 960, height: 540 });
  await page.reload();
  await until(page, { jumps: 1 });
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 960, height: 540 });
  await page.touchscreen.tap(480, 100);
  await page.locator('[data-action=jump]').tap();
  await until(page, { jumps: 2 });
  await page.evaluate(() => {
    navigator.getGamepads = () => [{ mapping: 'standard', axes: [1, 0, 0, 0], buttons: [] }];
  });
  await until(page, { right: true });
  expect(requests.filter((url) => !/^(blob|data):/.test(url) && url !== pathToFileURL(file).href)).toEqual([]);

  // As on itch.io, in a browser that gives a frame no storage.
  writeFileSync(
    join(folder, 'host.html'),
    `<iframe sandbox="allow-scripts" width="640" height="360" src="${pathToFileURL(file)}"></iframe>`,
  );
  await page.goto(pathToFileURL(join(folder, 'host.html')).href);
  await page.frameLocator('iframe').locator('canvas').click();
  const frame = page.frames()[1];
  await until(frame, { jumps: 0 });
  await page.keyboard.press('Space');
  await until(frame, { jumps: 1 });
  await untilLoud(frame);
});

browserTest('files that are picked together run and leave, and the home page takes a drop of their zip', async () => {
  const page = await openPage('/#studio/new', { expectedErrors: [/boom\.wav/] });
  page.on('dialog', () => expect.unreachable('the name of a file was run'));
  const files = {
    'main.ts': `import { Game, loadSound } from 'calque';
import { fox } from './fox.ts';
await loadSound('boom.wav');
console.log('width', fox.width > 0);
export default new Game({ width: 8, height: 8 });`,
    'fox.ts': "import { loadImage } from 'calque';\nexport const fox = await loadImage('fox.png');",
    'fox.png': FILES['art/renard é.png'],
    '<img src=x onerror=alert(1)>.png': FILES['art/renard é.png'],
  };
  const given = Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) }));
  await page.locator('input[type=file]').first().setInputFiles(given);
  await page.locator('.row-name', { hasText: '_img src=x onerror=alert(1)_.png' }).waitFor();
  await page.getByText('width true').waitFor();
  // Each of these fails if its name fits two buttons.
  await press(page, 'Run');
  await saved(page, 'Publish');
  await page.getByText('plays without boom.wav').waitFor();
  const zip = readFileSync(await saved(page, 'Download project'));

  await goTo(page, '#studio');
  await page.locator('.studio-home').evaluate((home, bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], 'game.zip'));
    home.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, Array.from(zip));
  await page.getByText('width true').waitFor();
});
