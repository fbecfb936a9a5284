import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { folderWith } from '../support/command.ts';
import { root } from '../support/launch.ts';
import {
  buildGame,
  columnsWith,
  copyOfCheckout,
  expectPlayable,
  INSTALL_TIMEOUT_MS,
  newGameFrom,
  openOffline,
  POLL,
  playTest,
  shell,
} from '../support/package.ts';
import { expectRewinding } from '../support/rewind-journey.ts';

const MAX_TARBALL_BYTES = 1_200_000;
const KERNELS = 'src/pixels/kernels.generated.ts';
const [GOLD, TOMATO, LIME] = [0xffd700, 0xff6347, 0x00ff00];

let tarball: string;
let game: string;

const filesOf = (path) =>
  new Map(parseTar(gunzipSync(readFileSync(path))).map(({ name, text }) => [name.replace('package/', ''), text]));
const limePng = (width, height) =>
  PNG.sync.write(
    Object.assign(new PNG({ width, height }), { data: Buffer.alloc(4 * width * height, '00ff00ff', 'hex') }),
  );

/** A copy of the game that a test may change. It shares what is installed. */
function gameWith(files) {
  const folder = folderWith(files);
  cpSync(game, folder, { recursive: true, force: false, filter: (path) => relative(game, path) !== 'node_modules' });
  symlinkSync(join(game, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

beforeAll(async () => {
  const clone = await copyOfCheckout();
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'), 'junction');
  // The install from git is the one that compiles everything. Here, `dist` is kept only if it has the same source.
  for (const path of [KERNELS, 'dist'].filter((each) => existsSync(join(root, each)))) {
    cpSync(join(root, path), join(clone, path), { recursive: true });
  }
  await shell('npm pack', clone);
  tarball = join(clone, `calque-${manifest.version}.tgz`);
  game = await newGameFrom(tarball);
}, INSTALL_TIMEOUT_MS);

test('publint and Are the Types Wrong accept the tarball', async () => {
  await shell(`npx --no -- publint run "${tarball}" --strict`, root);
  expect(await shell(`npx --no -- attw "${tarball}" --profile esm-only --no-definitely-typed`, root)).toContain(
    'calque/browser',
  );
});

test('it is small, and depends on just what its code imports', () => {
  expect(statSync(tarball).size).toBeLessThan(MAX_TARBALL_BYTES);
  const code = [...filesOf(tarball)].filter(([name]) => /^dist\/(?!script).*\.js$/.test(name)).map(([, text]) => text);
  const imports = code
    .join('\n')
    .matchAll(/(?:^(?:import|export) .*from |\bimport\()['"]((?:@[\w-]+\/)?\w[\w.-]*)['"/]/gm);
  expect(new Set([...imports].map(([, name]) => name))).toEqual(new Set(Object.keys(manifest.dependencies)));
});

test('a new game holds the same Calque, file for file', () => {
  const [vendored] = readdirSync(join(game, 'vendor'));
  const [original, copy] = [filesOf(tarball), filesOf(join(game, 'vendor', vendored))];
  expect([...copy.keys()].sort()).toEqual([...original.keys()].sort());
  expect([...copy.keys()].filter((name) => copy.get(name) !== original.get(name))).toEqual(['package.json']);
});

test('its sound is that of the example', () => {
  const chimeIn = (folder) => readFileSync(join(folder, 'src/chime.wav'), 'base64');
  expect(chimeIn(game)).toBe(chimeIn(join(root, 'examples/starter')));
});

test('it passes its test and its type check, even beside a Tiled tile set', async () => {
  const folder = gameWith({ 'src/tiles.tsx': '<?xml version="1.0"?>\n<tileset/>' });
  const [report] = await Promise.all([shell('npm test', folder), shell('npm run typecheck', folder)]);
  expect(report).toMatch(/Tests +1 passed/);
});

playTest('its one file plays offline, and is the same without the option rewind', async () => {
  const config = readFileSync(join(game, 'vite.config.ts'), 'utf8');
  expect(config).toContain('calque({ rewind: true })');
  const folders = [gameWith({}), gameWith({ 'vite.config.ts': config.replace('{ rewind: true }', '') })];
  const [built, plain] = await Promise.all(folders.map(buildGame));
  expect(readFileSync(built).equals(readFileSync(plain))).toBe(true);
  await expectPlayable(built);
});

playTest('so does the README’s game, pasted in and given a map', async () => {
  const [, pasted] = /```ts\n(.*?export default game;\n)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const folder = gameWith({
    'src/game.ts': `${pasted}
      import { loadTilemap } from 'calque';
      const map = await loadTilemap(new URL('./level.tmx', import.meta.url));
      game.stage.foreground.surface.blit(map.toSurface(), 0, 0);
      game.stage.add({ draw: (screen) => screen.fillRect(9, 0, 1, 1, 'tomato') });`,
    'src/level.tmx': `<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="2">
      <tileset firstgid="1" source="tiles.tsx"/><layer width="1" height="1"><data encoding="csv">1</data></layer></map>`,
    'src/tiles.tsx': `<tileset tilewidth="2" tileheight="2" tilecount="1" columns="1">
      <image source="tiles.png" width="2" height="2"/></tileset>`,
    'src/tiles.png': limePng(2, 2),
  });
  const page = await openOffline(await buildGame(folder));
  await expect.poll(() => columnsWith(page, LIME), POLL).toEqual([0, 1]);
  expect(await columnsWith(page, TOMATO)).toContain(9);
});

playTest(
  'npm start keeps the place through edits and errors, goes back, and tells who drew a pixel',
  () => expectRewinding(gameWith({}), limePng(7 * 32, 24)),
  INSTALL_TIMEOUT_MS,
);

playTest('the script tag’s page plays from the disk', async () => {
  const page = await openOffline(join(game, 'node_modules/calque/dist/script/game.html'));
  await expect.poll(() => columnsWith(page, GOLD), POLL).toContain(160);
  await page.keyboard.down('ArrowLeft');
  await expect.poll(() => columnsWith(page, GOLD), POLL).not.toContain(160);
});
