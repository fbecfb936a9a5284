import { expect, test } from 'vitest';
import { bundle, FIRST_PROGRAM, PIXI } from '../../.config/size.mjs';

const LOADING = /\/src\/formats\/|\/host\/|node_modules\/(fflate|fzstd|jpeg-js|valibot|@rgrove)\//;
const EDITOR = /\/src\/(site|classroom)\/|codemirror|@lezer|sucrase|quickjs/;
const HOWLER = /node_modules\/howler\//;
const PIXI_EVENTS = /pixi\.js\/lib\/events\//;

const matching = ({ modules }, pattern) => modules.filter((id) => pattern.test(id));
const withoutPixi = (main) => bundle({ 'main.ts': main }, { external: PIXI });
const { kilobytes: ownShare } = await bundle(FIRST_PROGRAM, { oneFile: true, external: PIXI });

test.each([
  ['in one file', true],
  ["with Vite's defaults", false],
])(
  'the first program, built %s, has no decoder, editor or Howler, and at most 137 kB of Pixi',
  async (_how, oneFile) => {
    const built = await bundle(FIRST_PROGRAM, { oneFile });
    expect(matching(built, /\/src\/stage\/stage\.ts|\/(WebGL|Canvas)Renderer\.mjs/)).toHaveLength(3);
    expect(built.kilobytes - ownShare).toBeLessThanOrEqual(137);
    for (const unwanted of [LOADING, EDITOR, HOWLER]) expect(matching(built, unwanted)).toEqual([]);
    expect(matching(built, PIXI_EVENTS).length > 0).toBe(!oneFile);
  },
);

test("Calque's own share of the first program is within the design's 38 kB", () => {
  expect(ownShare).toBeLessThanOrEqual(38);
});

test('a project that depends on Pixi itself keeps the whole of it', async () => {
  const manifest = JSON.stringify({ dependencies: { 'pixi.js': '8' } });
  const built = await bundle({ ...FIRST_PROGRAM, 'package.json': manifest }, { oneFile: true });
  expect(matching(built, PIXI_EVENTS)).not.toEqual([]);
});

test('a game that loads a picture ships its decoders, but no map reader and nothing of Node', async () => {
  const built = await withoutPixi("import { loadImage } from 'calque'; await loadImage('hero.png');");
  expect(matching(built, /png\/decode/)).not.toEqual([]);
  expect(matching(built, /tiled|ldtk|formats\/atlas|fzstd|@rgrove|valibot|src\/node/)).toEqual([]);
});

test('only a game that calls loadFont ships the outline library, and only one that asks ships Greek', async () => {
  const using = (name) => withoutPixi(`import { ${name} } from 'calque'; window.kept = ${name};`);
  expect(matching(await using('loadBitmapFont'), /fontkit|greek/)).toEqual([]);
  expect(matching(await using('loadFont'), /fontkit/)).not.toEqual([]);
});

test('only a game that makes sound ships Howler', async () => {
  const using = (name, use) =>
    withoutPixi(`import { ${name} } from 'calque'; import { run } from 'calque/browser'; window.kept = [run, ${use}];`);
  expect(matching(await using('Game, Save', 'Game, Save'), HOWLER)).toEqual([]);
  expect(matching(await using('Sound', "Sound.effect('coin')"), HOWLER)).not.toEqual([]);
});

test('a game with input and a dialogue box ships nothing of the text field', async () => {
  const built = await withoutPixi("import { Dialogue, Input } from 'calque'; window.kept = [Dialogue, Input];");
  expect(matching(built, /widgets\/dialogue\.ts|page-devices/)).toHaveLength(2);
  expect(matching(built, /text-entry|text-field|edited-line|letter-board|\/sound\//)).toEqual([]);
});
