import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { encodePng, loadTilemap, Sound, Surface } from 'calque';
import { describe, expect, it, test } from 'vitest';
import { effectNames } from '../../../src/game/sound/effects.ts';
import { missingCompanions, placeFiles } from '../../../src/site/studio/files/companions.ts';
import { kindOf } from '../../../src/site/studio/files/kinds.ts';
import { loadingLine } from '../../../src/site/studio/files/loading-line.ts';
import { programOf, statement, variableName, withSnippet } from '../../../src/site/studio/files/snippet.ts';
import { openFile } from '../../../src/site/studio/project/open-file.ts';
import { Project, toBytes } from '../../../src/site/studio/project/project.ts';
import { chosenEffect, chosenTune } from '../../../src/site/studio/sounds/choice.ts';
import { EFFECTS, TUNES } from '../../../src/site/studio/sounds/starters.ts';
import { readTilemap } from '../../../src/tilemaps/tiled/read.ts';
import { expectSamePicture, hasPublicFiles, publicPath, readPublic } from '../../support/public-files.ts';

const filesOf = (files) => new Map(Object.entries(files).map(([path, content]) => [path, toBytes(content)]));
const projectOf = (files) => new Project({ name: 'test', files: filesOf(files) });
const PNG = encodePng(new Surface(8, 8));
const TIMELINE = '{"format":"calque-timeline","parts":[{"target":"hero"},{"event":"big door"},{"target":"hero"}]}';

test.each([
  ['a.json', '{"layers":[],"tilesets":[{"tilecount":4}],"tilewidth":8}', 'map'],
  ['a.json', new Uint8Array(Buffer.from('\ufeff// Edited\r\n{ "type" : "map" }', 'utf16le')), 'map'],
  ['a.xml', '<?xml version="1.0"?>\n<map width="1"/>', 'map'],
  ['A.TMX', '', 'map'],
  ['a.json', '{"tilewidth":8,"tilecount":4}', 'tileset'],
  ['a.json', '{"frames":[{"frame":{}}],"meta":{"layers":[]}}', 'atlas'],
  ['a.xml', '<TextureAtlas imagePath="a.png"/>', 'atlas'],
  ['a.atlas.txt', 'a.png\nhero\n  xy: 0, 0', 'atlas'],
  ['a.ldtk', '', 'ldtk'],
  ['a.json', '{"jsonVersion":"1.5.3","defs":{"layers":[],"tilesets":[]}}', 'ldtk'],
  ['a.json', TIMELINE, 'timeline'],
  ['a.json', '{"format":"calque-replay"}', 'replay'],
  ['a.json', '{"frames":3}', 'text'],
  ['picture', PNG, 'picture'],
  ['a.bin', new Uint8Array([1, 2, 3]), 'unknown'],
])('the kind of %s, case %#', (path, content, kind) => {
  expect(kindOf(projectOf({ [path]: content }), path)).toBe(kind);
});

test('any name gives a valid variable, and a URL that leads to the file', () => {
  const names = ['Héros 2', '1up', 'class', 'MAP', '💥', '勇者', 'power-up', 'map2'];
  expect(names.map((name) => variableName(name, 'map')).join(' ')).toBe(
    'heros2Map map1up classMap map map 勇者Map powerUpMap map2',
  );
  const project = projectOf({ "art/l'été #1 100%.png": PNG, 'walk.json': TIMELINE, 'main.ts': '' });
  expect(statement(loadingLine(project, "art/l'été #1 100%.png"))).toBe(
    `const lEte1100Picture = await loadImage(new URL('./art/l\\'été %231 100%25.png', import.meta.url));`,
  );
  expect(loadingLine(project, 'walk.json').value).toContain(`, { hero, 'big door': bigDoorTarget })`);
  expect(loadingLine(project, 'main.ts')).toBeUndefined();
});

describe('a line goes into a module', () => {
  const snippet = { imports: ['loadImage'], variable: 'sky', value: 'await loadImage(1)' };
  const LINE = 'const sky = await loadImage(1);';
  const IMPORT = "import { loadImage } from 'calque';";
  it.each([
    ['that is empty', '', `${IMPORT}\n\n${LINE}\n`],
    [
      'after its imports',
      "import { Game } from 'calque';\r\nimport './a.ts' // Why\r\n\r\ngo();",
      `import { Game, loadImage } from 'calque';\r\nimport './a.ts' // Why\r\n\r\n${LINE}\r\n\r\ngo();`,
    ],
    [
      'whose import has several lines',
      "import {\n  Game,\n} from 'calque';\ngo();",
      `import {\n  Game,\n  loadImage,\n} from 'calque';\n\n${LINE}\n\ngo();`,
    ],
    [
      'with the files that it loads, under a free name',
      `${IMPORT}\n\nconst sky = await loadImage(0);\n\ngo();`,
      `${IMPORT}\n\nconst sky = await loadImage(0);\nconst sky2 = await loadImage(1);\n\ngo();`,
    ],
    ['whose import is in a comment', `/*\n${IMPORT}\n*/`, `${IMPORT}\n\n${LINE}\n\n/*\n${IMPORT}\n*/`],
  ])('%s', (_, before, after) => {
    const { source, line } = withSnippet(before, snippet);
    expect(source).toBe(after);
    expect(source.split('\n')[line - 1]).toContain('loadImage(1)');
  });

  it('with the call that shows a map, for the first map only', () => {
    const map = { imports: ['loadTilemap'], variable: 'a', value: 'await loadTilemap(1)', stagedBy: 'addTilemap' };
    const game = 'const jeu = new Game({\n  width: f(1),\n}); // small\n';
    const { source } = withSnippet(`import { Game } from 'calque';\n\n${game}go();\n`, map);
    expect(source).toBe(
      `import { Game, loadTilemap, addTilemap } from 'calque';\n\nconst a = await loadTilemap(1);\n\n${game}addTilemap(jeu.stage, a);\ngo();\n`,
    );
    expect(withSnippet(source, { ...map, variable: 'b' }).source).not.toContain('stage, b');
  });

  it('after the things that it names', () => {
    const { source } = withSnippet(`${IMPORT}\ngo();\nexport default game;\n`, { ...snippet, comesLast: true });
    expect(source).toBe(`${IMPORT}\ngo();\n\n${LINE}\n\nexport default game;\n`);
  });
});

describe('files that were picked without their folders', () => {
  const place = (files, present = {}) =>
    placeFiles(
      [...filesOf(files)].map(([path, bytes]) => ({ path, bytes })),
      filesOf(present),
    );
  const paths = (...given) => place(...given).map(({ path }) => path);
  const MAP = '<map><tileset source="sets\\Cave.tsx"/><imagelayer><image source="../../sky.png"/></imagelayer></map>';
  const SET = '<tileset name="cave"><image source="../art/cave.png"/></tileset>';

  it('go where they are named, or beside the map if that is outside the project', () => {
    expect(paths({ 'cave.png': PNG, 'cave.tsx': SET, 'sky.png': PNG, 'a.tmx': MAP, 'other.png': PNG })).toEqual([
      'art/cave.png',
      'sets/Cave.tsx',
      'sky.png',
      'a.tmx',
      'other.png',
    ]);
    const main = "import './lib/a.ts'; new URL('./maps/a.tmx', import.meta.url);";
    expect(paths({ 'a.tmx': MAP, 'cave.tsx': SET, 'a.ts': '', 'main.ts': main })).toEqual([
      'maps/a.tmx',
      'maps/sets/Cave.tsx',
      'lib/a.ts',
      'main.ts',
    ]);
  });

  it('may come later, and are named until then', () => {
    const present = { 'a.tmx': MAP, 'sets/Cave.tsx': SET };
    expect(missingCompanions(Object.keys(present), filesOf(present)).flatMap(({ missing }) => missing)).toEqual([
      '../../sky.png',
      '../art/cave.png',
    ]);
    expect(paths({ 'cave.png': PNG }, present)).toEqual(['art/cave.png']);
    expect(paths({ 'cave.png': PNG }, { ...present, 'cave.png': PNG })).toEqual(['cave.png']);
  });

  it('include those of LDtk projects, and of XML and libGDX atlases', () => {
    const levels = [{ externalRelPath: 'w/One.ldtkl', bgRelPath: 'bg/sky.png' }];
    const present = {
      'w.ldtk': JSON.stringify({ defs: { tilesets: [{ relPath: 'art/set.png' }, { relPath: null }] }, levels }),
      'a.atlas': 'pages/a1.png\nhero\nbounds:0,0,1,1',
      'kenney.xml': '<TextureAtlas imagePath="sheet.png"/>',
      'kenney.png': PNG,
    };
    const missing = missingCompanions(Object.keys(present), filesOf(present)).flatMap(({ missing }) => missing);
    expect(missing).toEqual(['art/set.png', 'w/One.ldtkl', 'bg/sky.png', 'pages/a1.png']);
    expect(paths({ 'set.png': PNG, 'One.ldtkl': '{}', 'sky.png': PNG, 'a1.png': PNG }, present)).toEqual(missing);
    expect(loadingLine(projectOf(present), 'w.ldtk')).toMatchObject({
      imports: ['loadTilemap'],
      stagedBy: 'addTilemap',
    });
  });

  it.skipIf(!hasPublicFiles)('make the same map as on disk', async () => {
    const path = 'tiled/tiled/sticker-knight/map/sandbox.tmx';
    const folder = posix.dirname(path);
    const names = readdirSync(publicPath(folder), { recursive: true }).filter((name) => name.includes('.'));
    const flat = Object.fromEntries(
      names.map((name) => [name.replace(/.*[\\/]/, ''), readPublic(`${folder}/${name}`)]),
    );
    const files = new Map(place(flat).map(({ path, bytes }) => [path, bytes]));
    expect(files.has('templates/hero.tx')).toBe(true);
    const file = await openFile({ paths: [...files.keys()], read: (name) => files.get(name) }, 'sandbox.tmx');
    const maps = [await readTilemap(file), await loadTilemap(publicPath(path))];
    expectSamePicture(...maps.map((map) => map.toSurface({ from: { x: 0, y: 800, width: 600, height: 400 } })));
  });
});

describe('the code of a sound asks for exactly what the panel plays', () => {
  function requestsOf(play) {
    const requests = [];
    const stop = Sound.onRequest((request) => requests.push(request));
    play();
    stop();
    return requests.filter(({ sound }) => sound);
  }
  function expectSame({ make, playing, snippet }) {
    const [{ sound }] = requestsOf(() => make().play());
    const asked = requestsOf(() => new Function('Sound', programOf(snippet).replace(/^import.*/, ''))(Sound));
    expect(asked.map(({ sound, mix, loop, fade }) => ({ sound, ...mix, loop, fade }))).toEqual([{ sound, ...playing }]);
  }

  it('for every effect', () => {
    expect(EFFECTS).toEqual(effectNames());
    for (const [seed, effect] of EFFECTS.entries()) {
      expectSame(
        chosenEffect({ effect, seed, pitch: 1 + (seed % 3) / 4, volume: seed % 2, pan: -(seed % 2) / 2 || 0 }),
      );
    }
  });

  it('for every tune', () => {
    for (const tune of TUNES) expectSame(chosenTune(tune));
  });
});
