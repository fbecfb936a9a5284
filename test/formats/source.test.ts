import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encodePng, FileError, loadAll, loadImage, Surface } from 'calque';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MAX_BYTES } from '../../src/formats/limits.ts';
import { openSource } from '../../src/formats/source.ts';
import { folderWith } from '../support/command.ts';

const textOf = async (opening) => new TextDecoder().decode((await opening).bytes);
const surface = new Surface(2, 1);
surface.setPixel(1, 0, 'red');
const png = encodePng(surface);

test('every kind of source gives the same picture', async () => {
  const path = join(folderWith({ 'a #1 100%.png': png }), 'a #1 100%.png');
  const blobUrl = URL.createObjectURL(new Blob([png]));
  const sources = [
    ...[path, relative('.', path), pathToFileURL(path), pathToFileURL(path).href],
    ...[png, png.slice().buffer, Buffer.concat([Buffer.alloc(3), png]).subarray(3)],
    ...[new Blob([png]), new File([png], 'a.png'), [new File([png], 'a.png')], blobUrl],
    `data:image/png;base64,${Buffer.from(png).toString('base64')}`,
  ];
  for (const source of sources) expect((await loadImage(source)).bytes).toEqual(surface.bytes);
  URL.revokeObjectURL(blobUrl);
});

test.each([undefined, null, '', 3, {}, [], Promise.resolve('a.png')])('%o is refused as a source', async (source) => {
  await expect(loadImage(source)).rejects.toThrow(/^loadImage: source must be a URL, a path/);
});

describe('a file finds those that it names', () => {
  const files = {
    'maps/level.tmx': 'map',
    'maps/beside.png': 'beside',
    'art/Tiles.PNG': 'tiles',
    ['art/été.png'.normalize('NFD')]: 'summer',
    'art/#1 100%25?.png': 'signs',
    'other/Tiles.PNG': 'other tiles',
  };
  const ways = {
    'on disk': () => openSource(join(folderWith(files), 'maps/level.tmx')),
    'in a dropped folder': () =>
      openSource(
        Object.entries(files)
          .map(([path, text]) => new File([text], path))
          .reverse(),
      ),
  };
  test.each(Object.keys(ways))('%s', async (way) => {
    const map = await ways[way]();
    expect(await textOf(map)).toBe('map');
    expect(await textOf(map.open('..\\ART\\tiles.png'))).toBe('tiles');
    expect(await textOf(map.open('./../art/été.png'))).toBe('summer');
    expect(await textOf(map.open('../art/#1 100%25?.png'))).toBe('signs');
    for (const path of ['C:\\Users\\Zoé\\beside.png', '/Users/zoe/beside.png', '\\\\server\\art\\beside.png']) {
      expect(await textOf(map.open(path))).toBe('beside');
    }
    expect((await (await map.open('../art/tiles.png')).open('../maps/level.tmx')).identity).toBe(map.identity);
    await expect(map.open('../gone/Tiles.PNG')).rejects.toThrow(/level\.tmx: it names \.\.\/gone\/Tiles\.PNG, which/);
  });

  test('among files picked one by one, which have lost their folders', async () => {
    const map = await openSource([new File(['tiles'], 'tiles.png'), new File(['{"layers":[]}'], 'level.json')]);
    expect(await textOf(map.open('../art/Tiles.png'))).toBe('tiles');
  });

  test('but does not guess between two', async () => {
    const map = await openSource(['level.tmx', 'a/x.png', 'b/x.png'].map((name) => new File([''], name)));
    await expect(map.open('x.png')).rejects.toThrow('could be a/x.png or b/x.png');
  });
});

test('what cannot be read says why', async () => {
  const folder = folderWith({ 'huge.png': '' });
  truncateSync(join(folder, 'huge.png'), MAX_BYTES + 1);
  await expect(loadImage(join(folder, 'huge.png'))).rejects.toThrow(/huge\.png: it is larger than the limit of 512 MB/);
  await expect(loadImage(folder)).rejects.toThrow('it is a folder');
  await expect(loadImage('gone.png')).rejects.toThrow(/^gone\.png: it was not found at .*gone\.png/);
  await expect(loadImage('gone.png')).rejects.toBeInstanceOf(FileError);
  await expect((await openSource(png)).open('a.png')).rejects.toThrow('from bytes alone');
  await expect((await openSource('data:,map')).open('a.png')).rejects.toThrow('calque/vite');
});

describe('from a server', () => {
  const files = { '/maps/level.tmx': 'map', '/art/#1 é.png': 'tiles' };
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url);
    if (path in files) response.end(files[path]);
    else if (path === '/locked.png') response.writeHead(403).end();
    else if (path === '/huge.png') response.writeHead(200, { 'content-length': MAX_BYTES + 1 }).write('x');
    else if (path === '/cut.png') response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy());
    else response.writeHead(200, { 'content-type': 'text/html' }).end('<!DOCTYPE html><title>Home</title>');
  });
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => void server.close());
  const open = (path) => openSource(`http://127.0.0.1:${server.address().port}${path}`);

  test('a named file is tried in its likely spellings', async () => {
    expect(await textOf((await open('/maps/level.tmx')).open('..\\Art\\#1 É.PNG'.normalize('NFD')))).toBe('tiles');
  });

  test.each([
    ['/gone.png', /^gone\.png: it was not found at http/],
    ['/locked.png', /^locked\.png: the server answered 403 Forbidden/],
    ['/huge.png', /^huge\.png: it is larger than the limit/],
    ['/cut.png', /^cut\.png: the download was cut off/],
  ])('%s says what went wrong', (path, message) => expect(open(path)).rejects.toThrow(message));
});

test('an error gives the path of a named file only when that file is missing', async () => {
  const paths = ['map.tmx', 'a/twice.png', 'b/twice.png'];
  const given = await openSource(paths.map((path) => new File(['<map >'], path)));
  await expect(given.open('art\\gone.png')).rejects.toMatchObject({ file: 'map.tmx', missing: 'art\\gone.png' });
  await expect(given.open('twice.png')).rejects.toMatchObject({ file: 'map.tmx', missing: undefined });
  const onDisk = await openSource(new URL(import.meta.url));
  await expect(onDisk.open('gone.png')).rejects.toMatchObject({ missing: 'gone.png' });
});

describe('loadAll', () => {
  test('keeps the shape, and counts', async () => {
    const calls = [];
    const onProgress = (...counts) => calls.push(counts.join('/'));
    const { hero, lives } = await loadAll({ hero: loadImage(png), lives: 3 }, { onProgress });
    expect([hero.width, lives, calls]).toEqual([2, 3, ['0/2', '1/2', '2/2']]);
    expect(await loadAll([Promise.resolve('a'), Promise.resolve('b')])).toEqual(['a', 'b']);
  });

  test('rejects once when several fail', async () => {
    await expect(loadAll([loadImage('gone.png'), loadImage('gone.png')])).rejects.toThrow('gone.png');
  });

  test('says when a loader was forgotten', async () => {
    await expect(loadAll({ hero: 'hero.png' })).rejects.toThrow('hero must be a call such as loadImage');
  });
});
