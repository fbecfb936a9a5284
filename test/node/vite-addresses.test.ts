import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadBitmapFont, loadSheet, loadTilemap, measureText } from 'calque';
import { build } from 'vite';
import { beforeAll, expect, it } from 'vitest';
import { calque } from '../../src/node/vite/index.ts';
import { folderWith } from '../support/command.ts';
import { fnt } from '../support/font-writer.ts';
import { ldtk, ldtkLayer, level } from '../support/ldtk-writer.ts';
import { csv, png, tmj, tmx } from '../tilemaps/tiled/fixtures.ts';

const url = (path) => `export default new URL(${path}, import.meta.url);`;
const imported = (path) => `export { default } from '${path}';`;

/** The folder of each case takes the place of CASE. */
const WAYS = {
  root: url("'/art/CASE/level.tmx'"),
  alias: url("'@art/CASE/level.tmx'"),
  aliasToRoot: url("'~/CASE/level.tmx'"),
  noInline: url("'../art/CASE/level.tmx?no-inline'"),
  inline: url("'../art/CASE/level.tmx?inline'"),
  rootTemplate: `const name = ['level'].join(); ${url(`\`/art/CASE/\${name}.tmx?no-inline\``)}`,
  aliasTemplate: `const name = ['level'].join(); ${url(`\`@art/CASE/\${name}.tmx\``)}`,
  inPackage: url("'levels/level.tmx'"),
  fromPackage: imported('world/index.js'),
  importUrl: imported('../art/CASE/level.tmx?url'),
  importJson: imported('@art/CASE/level.json?url&no-inline'),
  importAsset: imported('../art/CASE/level.tmj'),
  glob: "export default Object.values(import.meta.glob('../art/CASE/*.tmx', { query: '?url', import: 'default', eager: true }))[0];",
  moved: url("'../art/CASE/level.tmx'"),
  worker: "export default () => new Worker(new URL('./in-worker.js', import.meta.url));",
};
const names = Object.keys(WAYS);
const pictureOf = (name) => png(2, 2, () => names.indexOf(name) + 1);
let output = '';

beforeAll(async () => {
  const files = {
    'package.json': '{"type": "module"}',
    'node_modules/levels/package.json': '{}',
    'node_modules/world/package.json': '{"type": "module"}',
    'node_modules/world/index.js': url("'./level.tmx'"),
    'src/in-worker.js': "postMessage(new URL('../art/worker/level.tmx', import.meta.url).href);",
    'src/main.js': names.map((name) => `export { default as ${name} } from './${name}.js';`).join('\n'),
  };
  for (const name of names) {
    const folder = { inPackage: 'node_modules/levels', fromPackage: 'node_modules/world' }[name] ?? `art/${name}`;
    const source = name === 'moved' ? '../../Bureau/tiles.png' : 'tiles.png';
    const json = JSON.stringify(tmj({ layers: [{ type: 'tilelayer', data: [1, 0] }] }));
    Object.assign(files, {
      [`src/${name}.js`]: WAYS[name].replace('CASE', name),
      [`${folder}/level.tmx`]: tmx(
        `<tileset firstgid="1" tilewidth="2" tileheight="2"><image source="${source}"/></tileset>${csv('1,0')}`,
      ),
      [`${folder}/level.json`]: json,
      [`${folder}/level.tmj`]: json,
      [`${folder}/tiles.png`]: pictureOf(name),
    });
  }
  const cave = level('Cave', [ldtkLayer('Tiles', { __tilesetDefUid: 9, gridTiles: [{ px: [0, 0], src: [0, 0] }] })]);
  const others = { ldtk: 'world.ldtk', xml: 'kenney.xml', gdx: 'pack.atlas', font: 'title.fnt' };
  for (const [name, file] of Object.entries(others)) {
    files['src/main.js'] += `\nexport const ${name} = new URL('../art/others/${file}', import.meta.url);`;
  }
  Object.assign(files, {
    'art/others/world.ldtk': JSON.stringify(ldtk([{ ...cave, layerInstances: null, externalRelPath: 'w/Cave.ldtkl' }])),
    'art/others/w/Cave.ldtkl': JSON.stringify(cave),
    'art/others/tiles.png': png(2, 2, () => 101),
    'art/others/kenney.xml':
      '<TextureAtlas imagePath="sheet.png"><SubTexture x="0" y="0" width="1" height="1"/></TextureAtlas>',
    'art/others/kenney.png': png(2, 2, () => 102),
    'art/others/pack.atlas': 'one.png\na\nbounds:0,0,1,1\n\ntwo.png\nb\nbounds:0,0,1,1',
    'art/others/title.fnt': fnt('pages/tiny.png'),
    'art/others/pages/tiny.png': png(6, 3, () => 105),
    'art/others/one.png': png(2, 2, () => 103),
    'art/others/two.png': png(2, 2, () => 104),
  });
  const root = folderWith(files);
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [calque()],
    assetsInclude: ['**/*.tmj'],
    resolve: { alias: { '@art': join(root, 'art'), '~': '/art' } },
    build: {
      modulePreload: false,
      rolldownOptions: {
        input: join(root, 'src/main.js'),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'main.mjs' },
      },
    },
  });
  output = join(root, 'dist');
});

const built = () => import(/* @vite-ignore */ pathToFileURL(join(output, 'main.mjs')).href);

it.each(names.filter((name) => name !== 'worker'))('a built map has its picture: %s', async (name) => {
  const address = (await built())[name];
  expect((await loadTilemap(address)).toSurface().getPixel(0, 0)).toBe(names.indexOf(name) + 1);
  expect(String(address).startsWith('data:')).toBe(!WAYS[name].includes('no-inline'));
});

it('so have an LDtk project, an XML atlas and a libGDX atlas', async () => {
  const { ldtk, xml, gdx } = await built();
  const pictures = [await loadTilemap(ldtk), ...(await loadSheet(xml)).frames, ...(await loadSheet(gdx)).frames];
  expect(pictures.map((picture) => picture.toSurface().getPixel(0, 0))).toEqual([101, 102, 103, 104]);
});

it('a built font has its pages', async () => {
  expect(measureText('LT', { font: await loadBitmapFont((await built()).font) }).width).toBe(6);
});

it('and so has one that a worker loads', () => {
  const file = readdirSync(join(output, 'assets')).find((name) => name.startsWith('in-worker'));
  expect(readFileSync(join(output, 'assets', file), 'utf8')).toContain(
    Buffer.from(pictureOf('worker')).toString('base64'),
  );
});
