import { FileError, loadSheet, loadTilemap } from 'calque';
import { describe, expect, it } from 'vitest';
import { survivesMutations } from '../../support/mutate.ts';
import { expectSamePicture, hasPublicFiles, readPublic } from '../../support/public-files.ts';
import { bytesOf, csv, JSON_SET, load, RICH_JSON, RICH_XML, SET, SET_BODY, TILES, tmj, tmx } from './fixtures.ts';

const external = (source) => `<tileset firstgid="1" source="${source}"/>`;
const instance = (template) => `<objectgroup><object template="${template}"/></objectgroup>`;
const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);

describe('the files of a map', () => {
  it('may be given together', async () => {
    const map = await loadTilemap([new File([TILES], 'Tiles.PNG'), new File([tmx(SET + csv('0,2'))], 'level.tmx')]);
    expect(map.toSurface().getPixel(2, 0)).toBe(0x800002);
  });

  it('are each read once', async () => {
    const opened = [];
    const map = RICH_XML.map.replace('</map>', `${instance('./sets\\coin.tx').repeat(50)}</map>`);
    await load(map, RICH_XML, (path) => opened.push(path));
    expect(opened.sort()).toEqual(['sets/coin.tx', 'sets/set.tsx', 'tiles.png']);
  });

  it('are read side by side', async () => {
    // No file arrives until all three have been asked for.
    const waiting = [];
    const arrive = () =>
      new Promise((resolve) => {
        if (waiting.push(resolve) >= 3) for (const release of waiting) release();
      });
    expect((await load(RICH_XML.map, RICH_XML, arrive)).layers).toHaveLength(3);
  });

  it.each([
    ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['blank lines first', (text) => `\n\n  ${text}`],
    [
      'comments and a document type',
      (text) => text.replace('<map', '<!DOCTYPE map SYSTEM "map.dtd"><map').replace('1,', '1,<!-- é -->'),
    ],
  ])('may be saved with %s', async (_, save) => {
    const map = await load(save(tmx(SET + csv('1,2').replace('Ground', 'Forêt'))));
    expect([map.layers[0].name, map.layers[0].getTile(1, 0).id]).toEqual(['Forêt', 2]);
  });
});

it('reads JSON that starts with a comment', async () => {
  expect((await load(`// Level 1\n${JSON.stringify(tmj({ type: 'Map' }))}`)).columns).toBe(2);
});

it.skipIf(!hasPublicFiles)('takes an Aseprite file as a picture (needs the public files)', async () => {
  const art = readPublic('aseprite/asefile/basic-16x16.aseprite');
  const map = await load(tmj({ tilesets: [{ ...JSON_SET, tilewidth: 16, tileheight: 16 }] }), { 'tiles.png': art });
  expectSamePicture(map.tile(1).picture, (await loadSheet(art)).frames[0]);
});

describe('one clear error', () => {
  const corners = Array(5000).fill('1,1').join(' ');
  const chain = Array.from({ length: 99 }, (_, at) => [`${at}.tsx`, `<tileset source="${at + 1}.tsx"/>`]);

  it.each([
    ['map: it names gone.tsx, which was not found.', tmx(external('gone.tsx') + csv('1,0'))],
    [
      'a.tsx: it names gone.png, which',
      tmx(external('a.tsx') + csv('1,0')),
      { 'a.tsx': '<tileset tilewidth="2" tileheight="2"><image source="gone.png"/></tileset>' },
    ],
    ['tiles.png: it is an HTML page, not', tmx(SET), { 'tiles.png': '<!doctype html><p>404' }],
    ['a.tsx: it is an HTML page, not a Tiled tile set.', tmx(external('a.tsx')), { 'a.tsx': '<!doctype html>' }],
    ['map: it is a Tiled tile set, not a map.', `<tileset ${SET_BODY}</tileset>`],
    ['map: it is a Tiled map, not a tile set.', tmx(external('map'))],
    ['map: it is JSON text, not a Tiled map.', { frames: [] }],
    ['map: it is JSON text, not a Tiled map.', tmj({ type: 'level' })],
    ['map: it is a PNG picture, not a Tiled map.', TILES],
    ['map: it is empty', ''],
    ['map: its XML is damaged or cut off at line 4: missing end tag', `\n${tmx(SET).slice(0, -7)}`],
    ['map: the map has no "tilewidth".', tmj({ tilewidth: undefined })],
    ['map: the map has "round" for "orientation", which must be one of orthogonal,', tmj({ orientation: 'round' })],
    [
      'map: object 4 of layer "A" has "1,5" for "x", which must be a number.',
      tmx('<objectgroup name="A"><object id="4" x="1,5"/></objectgroup>'),
    ],
    [
      'map: object 4 of layer "A" shows tile 9, which no',
      tmx(`${SET}<objectgroup name="A"><object id="4" gid="9"/></objectgroup>`),
    ],
    ['map: layer "A" has the blend mode "overlay"', tmx('<group name="A" mode="overlay"/>')],
    [
      'map: tile set "set" has no tile 6, which the animation of its tile 0 shows.',
      tmj({ tilesets: [{ ...JSON_SET, tiles: [{ id: 0, animation: [{ tileid: 6, duration: 1 }] }] }] }),
    ],
    [
      'a.tsx: it is part of a circular reference: a.tsx → b.tsx → a.tsx.',
      tmx(external('a.tsx') + external('b.tsx')),
      { 'a.tsx': external('b.tsx'), 'b.tsx': external('a.tsx') },
    ],
    [
      'a.tx: it is part of a circular reference: a.tx → a.tx.',
      tmx(instance('a.tx')),
      { 'a.tx': '<template><object template="a.tx"/></template>' },
    ],
    ['64.tsx: files name other files past the limit of 64 levels.', tmx(external('0.tsx')), Object.fromEntries(chain)],
    ['map: its groups nest past the limit of 64 levels.', tmx(nested('<group>', '</group>', 65))],
    ['map: it is nested past the limit of 64 levels.', tmx(nested('<group>', '</group>', 50_000))],
    [
      'map: its XML is damaged or cut off at line 1: named entity',
      '<!DOCTYPE map [<!ENTITY a "aaaa">]><map width="&a;"/>',
    ],
    [
      'map: the map is past the limit of 4194304 objects, corners and properties',
      tmx(instance('a.tx').repeat(1000)),
      { 'a.tx': `<template><object><polygon points="${corners}"/></object></template>` },
    ],
  ])('%s', async (message, map, others = {}) => {
    const error = await load(map, others).catch((error) => error);
    expect(error).toBeInstanceOf(FileError);
    expect(error.message.slice(0, message.length)).toBe(message);
  });

  it.each([RICH_XML, RICH_JSON].flatMap((files) => Object.keys(files).map((name) => [name, files])))(
    'or a map comes of mutations of %s (%#)',
    async (name, files) => {
      const read = (bytes) => load(name === 'map' ? bytes : files.map, { ...files, [name]: bytes });
      const { accepted, refused } = await survivesMutations(bytesOf(files[name]), read, 150);
      expect(Math.min(accepted, refused)).toBeGreaterThan(0);
    },
  );

  it('or a map comes of a value of the wrong type, anywhere in JSON', async () => {
    for (const name of Object.keys(RICH_JSON)) {
      let count = 0;
      JSON.stringify(RICH_JSON[name], (_, value) => {
        count++;
        return value;
      });
      for (let target = 1; target < count; target++) {
        for (const wrong of [null, [[]], { toString: 1 }, 'x', -1e30]) {
          let at = 0;
          const files = {
            ...RICH_JSON,
            [name]: JSON.stringify(RICH_JSON[name], (_, value) => (at++ === target ? wrong : value)),
          };
          const error = await load(files.map, files).then(
            () => undefined,
            (error) => error,
          );
          if (error) expect([error.name, error.cause?.name ?? 'Error'], error.message).toEqual(['FileError', 'Error']);
        }
      }
    }
  });
});
