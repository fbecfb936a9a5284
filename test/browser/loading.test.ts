import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encodePng, Surface } from 'calque';
import { PNG } from 'pngjs';
import { build, createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { calque as plugin } from '../../src/node/vite/index.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { calque, folderWith } from '../support/command.ts';
import { root } from '../support/launch.ts';

function png(color) {
  const surface = new Surface(4, 4);
  surface.clear(color);
  return encodePng(surface);
}

const map = (tileset) => `<map orientation="orthogonal" width="1" height="1" tilewidth="4" tileheight="4">
  <tileset firstgid="1" source="${tileset}"/>
  <layer name="ground" width="1" height="1"><data encoding="csv">1</data></layer></map>`;
const tileset = (image) => `<tileset name="set" tilewidth="4" tileheight="4" tilecount="1" columns="1">
  <image source="${image}" width="4" height="4"/></tileset>`;
const atlas = JSON.stringify({ frames: [{ frame: { x: 0, y: 0, w: 4, h: 4 } }], meta: { image: 'hero.png' } });

const PROJECT = {
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./page.ts"></script>',
  'page.ts': `import game from './game.ts'; globalThis.pixels = [...game.stage.render().bytes];`,
  'game.ts': `
    import { Game, loadAll, loadImage, loadSheet, loadTilemap } from 'calque';
    const level = (number: number) => loadTilemap(new URL(\`./maps/level\${number}.tmx\`, import.meta.url));
    const art = await loadAll({
      one: level(1),
      two: level(2),
      // Two atlases with the same bytes, which a build makes into one file.
      red: loadSheet(new URL('./red/hero.json', import.meta.url)),
      blue: loadSheet(new URL('./blue/hero.json', import.meta.url)),
      sky: loadImage(new URL('./sky.png', import.meta.url)),
    });
    const game = new Game({ width: 20, height: 4 });
    [art.one.toSurface(), art.two.toSurface(), art.red.frames[0], art.blue.frames[0], art.sky].forEach(
      (picture, index) => game.stage.background.surface.blit(picture, 4 * index, 0),
    );
    export default game;`,
  'maps/level1.tmx': map('..\\Sets\\forêt.tsx'),
  'maps/level2.tmx': map('C:\\Users\\Zoé\\cave.tsx'),
  'maps/cave.tsx': tileset('cave.png'),
  'maps/cave.png': png('#444'),
  ['sets/forêt.tsx'.normalize('NFD')]: tileset('#1 100%.PNG'),
  'sets/#1 100%.png': png('#0f0'),
  'red/hero.json': atlas,
  'red/hero.png': png('#f00'),
  'blue/hero.json': atlas,
  'blue/hero.png': png('#00f'),
  'sky.png': png('#0ff'),
};
const COLORS = [0x00ff00ff, 0x444444ff, 0xff0000ff, 0x0000ffff, 0x00ffffff];
const colorsOf = (bytes) => COLORS.map((_, index) => Buffer.from(bytes).readUInt32BE(index * 16));
const colorsIn = async (page) => colorsOf(await (await page.waitForFunction(() => globalThis.pixels)).jsonValue());

const settings = (folder) => ({
  root: folder,
  configFile: false,
  logLevel: 'error',
  plugins: [plugin()],
  resolve: { alias: { calque: join(root, 'src/index.ts') } },
});

browserTest('a game finds its files from the command line', () => {
  const folder = folderWith(PROJECT);
  expect(calque(['render', join(folder, 'game.ts'), '-o', join(folder, 'out.png')]).stderr).toBe('');
  expect(colorsOf(PNG.sync.read(readFileSync(join(folder, 'out.png'))).data)).toEqual(COLORS);
});

browserTest('and under the development server, which reloads it when a picture is saved', async () => {
  const folder = folderWith(PROJECT);
  const server = await createServer({
    ...settings(folder),
    server: { host: '127.0.0.1', port: 0, forwardConsole: false, fs: { allow: [root, folder] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await openPage(server.resolvedUrls.local[0]);
  expect(await colorsIn(page)).toEqual(COLORS);
  writeFileSync(join(folder, 'maps/cave.png'), png('#fff'));
  await page.waitForFunction(() => globalThis.pixels?.[16] === 255);
});

browserTest('there, an address may also be imported', async () => {
  const folder = folderWith({
    ...PROJECT,
    'game.ts': `import blue from './blue/hero.json?url';
      const maps = import.meta.glob('./maps/*.tmx', { query: '?url', import: 'default', eager: true });
      ${PROJECT['game.ts']}`
      .replace("new URL('./blue/hero.json', import.meta.url)", 'blue')
      .replace('level(2)', "loadTilemap(maps['./maps/level2.tmx'])")
      .replace("'./red/", "'/red/"),
  });
  const server = await createServer({
    ...settings(folder),
    server: { host: '127.0.0.1', port: 0, forwardConsole: false, fs: { allow: [root, folder] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  expect(await colorsIn(await openPage(server.resolvedUrls.local[0]))).toEqual(COLORS);
});

browserTest('there, a mistake that stops the game from starting shows in the page', async () => {
  const folder = folderWith({
    'index.html': PROJECT['index.html'],
    'page.ts': "import game from './game.ts'; game.step();",
    'game.ts': 'export const game = {};',
  });
  const server = await createServer({
    ...settings(folder),
    base: '/class/',
    server: { host: '127.0.0.1', port: 0, forwardConsole: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await openPage(server.resolvedUrls.local[0], { locale: 'fr-FR', expectedErrors: [/export named/] });
  expect(await page.getByRole('alert').textContent()).toMatch(/n’a pas pu démarrer.*export named 'default'/s);
});

browserTest('and in a built site under a sub-path', async () => {
  const folder = folderWith(PROJECT);
  await build({ ...settings(folder), base: './', build: { assetsInlineLimit: 0 } });
  const server = createHttpServer(({ url }, response) => {
    const file = join(folder, 'dist', url.replace('/class/game/', ''));
    if (!url.startsWith('/class/game/') || !existsSync(file)) return response.writeHead(404).end();
    if (url.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
    return response.end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  expect(await colorsIn(await openPage(`http://127.0.0.1:${server.address().port}/class/game/index.html`))).toEqual(
    COLORS,
  );
});

browserTest('and in one HTML file, opened from the disk', async () => {
  const folder = folderWith(PROJECT);
  await build({ ...settings(folder), base: './', build: { assetsInlineLimit: () => true } });
  const assets = readdirSync(join(folder, 'dist/assets'));
  expect(assets).toHaveLength(1);
  const script = readFileSync(join(folder, 'dist/assets', assets[0]), 'utf8');
  const alone = folderWith({
    'game.html': `<!doctype html><meta charset="utf-8"><script type="module">${script}</script>`,
  });
  expect(await colorsIn(await openPage(pathToFileURL(join(alone, 'game.html')).href))).toEqual(COLORS);
});

/** Runs `code` as a module of an empty page, as a game's own module would. */
async function pageRunning(code, options = {}) {
  const page = await openPage('/test/browser/blank.html', options);
  await page.addScriptTag({ type: 'module', content: `import * as calque from '/src/index.ts'; ${code}` });
  return page;
}

browserTest('a slow load shows a bar, which then goes, and leaves the body empty', async () => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const body = Buffer.from(png('red'));
  const prepare = (page) => page.route('**/slow.png', (route) => released.then(() => route.fulfill({ body })));
  const page = await pageRunning(`await calque.loadImage('slow.png');`, { prepare });
  await page.getByRole('progressbar', { name: 'Loading' }).waitFor();
  expect(await page.locator('body > *').count()).toBe(0);
  release();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
});

browserTest('a failure shows in the page, unless the game catches it', async () => {
  const page = await pageRunning(
    `await calque.loadImage('optional.png').catch(() => {}); await calque.loadImage('art/missing.png');`,
    { expectedErrors: [/missing\.png/, /404/] },
  );
  expect(await page.getByRole('alert').textContent()).toMatch(/art\/missing\.png: it was not found/);
});
