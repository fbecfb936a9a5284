import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import * as calque from 'calque';
import { addTilemap, encodePng, loadTilemap, Physics, Random, Stage, Surface } from 'calque';
import { PNG } from 'pngjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MapPicture } from '../../../src/site/studio/map/canvas/map-picture.ts';
import { MapEditing } from '../../../src/site/studio/map/editing.ts';
import { Cells } from '../../../src/site/studio/map/file/cells.ts';
import * as doc from '../../../src/site/studio/map/file/document.ts';
import * as layers from '../../../src/site/studio/map/file/layers.ts';
import { MARKS, markOf, setMark } from '../../../src/site/studio/map/file/marks.ts';
import { addObject, changeObject, removeObject } from '../../../src/site/studio/map/file/objects.ts';
import { paintAlong, paintFill, paintRectangle } from '../../../src/site/studio/map/file/painting.ts';
import { readMap } from '../../../src/site/studio/map/file/read.ts';
import { flippedX, flippedY, makeStamp, turned } from '../../../src/site/studio/map/file/stamp.ts';
import { embedded } from '../../../src/site/studio/map/file/tilesets.ts';
import { writeMap } from '../../../src/site/studio/map/file/write.ts';
import { LiveMap } from '../../../src/site/studio/map/live-map.ts';
import { createMap } from '../../../src/site/studio/map/new-map.ts';
import { pictureOf, STARTER, withPicture } from '../../../src/site/studio/map/pictures.ts';
import { programFor } from '../../../src/site/studio/map/program.ts';
import { refitMaps } from '../../../src/site/studio/map/refit-maps.ts';
import { openFile } from '../../../src/site/studio/project/open-file.ts';
import { Project } from '../../../src/site/studio/project/project.ts';
import { eachPublicFile, expectSamePicture, hasPublicFiles, publicPath } from '../../support/public-files.ts';

vi.mock('../../../src/site/shell/language.ts', () => ({
  translations:
    ({ en }) =>
    () =>
      en,
}));

const PATH = 'level.tmj';
const TILED = { env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' } };
const hasTiled = spawnSync('tmxrasterizer', ['--version'], TILED).status === 0;

async function edit(project) {
  const map = readMap(await openFile(project, PATH));
  return new MapEditing(project, PATH, map, await LiveMap.load(project, PATH, map));
}

async function blank(width = 20, height = 18) {
  const project = new Project({ name: '', files: new Map() });
  await createMap(project, { path: PATH, width, height, tileSize: 16, picture: STARTER });
  return edit(project);
}

const load = (project, path = PATH) => {
  const files = [path, ...project.paths.filter((each) => each !== path)];
  return loadTilemap(files.map((name) => new File([project.read(name)], name)));
};

function paint(editing, change) {
  const key = editing.choices.layer;
  editing.commit(doc.withLayer(editing.document, key, (layer) => doc.withCells(layer, change(layer[doc.CELLS]))));
}

const whole = (map) => ({ column: 0, row: 0, columns: map.width, rows: map.height });
const stampAt = (editing, stamp, origin = { column: 0, row: 0 }) =>
  paint(editing, (cells) => paintAlong(cells, { stamp, origin, limits: whole(editing.document) }, [origin]));

/** Any one edit that the editor offers. */
function randomEdit(editing, random) {
  const map = editing.document;
  const layer = random.pick(doc.allLayers(map));
  const key = layer[doc.KEY];
  const cell = () => ({ column: random.integer(-1, map.width), row: random.integer(-1, map.height) });
  const block = makeStamp(random.integer(1, 3), random.integer(1, 2), () => random.integer(0, 24));
  const stamp = random.chance(0.15) ? undefined : random.pick([flippedX, flippedY, turned])(block);
  const brush = { stamp, origin: cell(), limits: whole(map) };
  const painted = (change) => doc.withLayer(map, key, (each) => doc.withCells(each, change(each[doc.CELLS])));
  const box = { x: random.integer(0, 99), y: random.integer(0, 99), width: 16, height: 9 };
  const own = layer.objects
    ? [
        () => addObject(map, key, 'é"', box),
        () => changeObject(map, { layer: key, index: 0 }, box),
        () => removeObject(map, { layer: key, index: 1 }),
      ]
    : [
        () => painted((cells) => paintAlong(cells, brush, [cell(), cell(), cell()])),
        () => painted((cells) => paintRectangle(cells, brush, cell())),
        () => painted((cells) => paintFill(cells, brush, editing.tilemap)),
      ];
  const others = [
    () =>
      layers.addLayer(map, {
        key: doc.newKey(),
        type: random.pick(['tilelayer', 'objectgroup']),
        name: 'A',
        above: key,
      }),
    () => (layer.id === 1 ? map : layers.removeLayer(map, key)),
    () => layers.moveLayer(map, key, random.pick([1, -1])),
    () => layers.changeLayer(map, key, { visible: random.chance(0.8) }),
    () => layers.setDepth(map, key, random.pick([0, 0.5])),
    () => layers.resizeMap(map, random.integer(15, 22), random.integer(15, 22), { x: random.integer(0, 1), y: 1 }),
    () => setMark(map, 1, [random.integer(0, 23)], random.pick([...MARKS, undefined])),
  ];
  editing.commit(random.pick(random.chance(0.6) ? own : others)());
  return editing.loading;
}

function rasterize(path, hidden = []) {
  const picture = `${path}.png`;
  const hiding = hidden.flatMap((name) => ['--hide-layer', name]);
  if (spawnSync('tmxrasterizer', ['--no-smoothing', ...hiding, path, picture], TILED).status !== 0) return undefined;
  const { width, height, data } = PNG.sync.read(readFileSync(picture));
  return { width, height, bytes: data };
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'calque-map-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.each([1, 2, 3])(
  'after any edits the file holds what the editor shows, and undos restore it (seed %i)',
  async (seed) => {
    const editing = await blank();
    const { project, history } = editing;
    const original = project.read(PATH);
    const [random, picture] = [new Random(seed), new MapPicture()];
    editing.listen({ repaint: (place) => picture.forget(place) });
    const shown = () => {
      const screen = new Surface(editing.tilemap.bounds.width, editing.tilemap.bounds.height);
      picture.draw(screen, editing.tilemap, { x: 0, y: 0, zoom: 1 }, false, Infinity);
      return screen;
    };
    const files = new Map([[history.state, original]]);
    for (let step = 0; step < 30; step++) {
      await randomEdit(editing, random);
      expect(editing.problem).toBeUndefined();
      files.set(history.state, project.read(PATH));
      const screen = shown();
      if (step % 5 === 4) expectSamePicture(screen, (await load(project)).toSurface());
    }
    expect(files.size).toBeGreaterThan(15);
    while (history.canUndo) {
      history.undo();
      // Written afresh, so that an edit that altered an older state would show.
      expect(Buffer.compare(writeMap(history.state), files.get(history.state))).toBe(0);
    }
    await editing.loading;
    expect(project.read(PATH)).toEqual(original);
    expect(shown().copyBytes().some(Boolean)).toBe(false);
  },
);

test.skipIf(!hasTiled)('Tiled draws an edited map as the editor does', async () => {
  const [editing, random, folder] = [await blank(), new Random(7), scratch()];
  for (let step = 0; step < 40; step++) await randomEdit(editing, random);
  for (const [name, bytes] of editing.project.files) writeFileSync(join(folder, name), bytes);
  const outlined = editing.tilemap.layers.filter(({ kind }) => kind === 'objects').map(({ name }) => name);
  const picture = editing.tilemap.toSurface();
  expect(picture.copyBytes().some(Boolean)).toBe(true);
  expectSamePicture(picture, rasterize(join(folder, PATH), outlined));
});

test('a flipped or turned stamp paints the flipped or turned picture', async () => {
  const editing = await blank(2, 2);
  let stamp = makeStamp(2, 2, (column, row) => [1, 7, 19, 23][row * 2 + column]);
  const quarter = { rotation: Math.PI / 2 };
  stampAt(editing, stamp);
  for (const [change, pose] of [
    [turned, quarter],
    [flippedX, { flipX: true }],
    [turned, quarter],
    [flippedY, { flipY: true }],
    [turned, quarter],
  ]) {
    const expected = new Surface(32, 32);
    expected.blit(editing.tilemap.toSurface(), 0, 0, pose);
    stamp = change(stamp);
    stampAt(editing, stamp);
    expectSamePicture(editing.tilemap.toSurface(), expected);
  }
});

test('the physics reads the marks, and a second map of the same picture has them too', async () => {
  const editing = await blank(4, 1);
  stampAt(editing, { columns: 4, rows: 1, codes: [1, 7, 13, 2] });
  const obstacles = async () => {
    const physics = new Physics().addTiles(await load(editing.project));
    return [8, 24, 40, 56].map((x) => physics.obstacleAt({ x, y: 8 })?.oneWay);
  };
  expect(await obstacles()).toEqual([false, true, undefined, false]);
  const [, , oneWay, solid] = MARKS;
  editing.commit(setMark(setMark(setMark(editing.document, 1, [0], oneWay), 1, [6, 12], solid), 1, [1]));
  expect(await obstacles()).toEqual([true, false, false, undefined]);
  await createMap(editing.project, { path: 'b/two.tmj', width: 1, height: 1, tileSize: 16, picture: 'tiles.png' });
  expect(markOf((await load(editing.project, 'b/two.tmj')).tile(13))).toBe(solid);
});

test('the program that is offered for a map lands its hero on the ground', async () => {
  const editing = await blank(4, 4);
  const key = doc.newKey();
  stampAt(editing, { columns: 2, rows: 1, codes: [1, 1] }, { column: 0, row: 3 });
  const layered = layers.addLayer(editing.document, { key, type: 'objectgroup', name: 'Objects' });
  editing.commit(addObject(layered, key, "it's me", { x: 16, y: 0, width: 16, height: 16 }));
  await editing.loading;
  const code = programFor(editing)
    .replace(/import (.*) from 'calque'/, 'const $1 = calque')
    .replace(/await loadTilemap.*/, 'loaded;')
    .replace('export default game', 'return { game, body }');
  const { game, body } = new Function('calque', 'loaded', code)(calque, await load(editing.project));
  for (let step = 0; step < 60; step++) game.step();
  expect([body.x, body.y + body.height, body.onGround]).toEqual([16, 48, true]);
});

test('the offered program walks over the starter hills and climbs the ladder, but distant hills stop nobody', async () => {
  const editing = await blank(10, 4);
  const rows = [
    [0, 0, 0, 0, 0, 0, 0, 25],
    [0, 0, 0, 19, 22, 21, 0, 25, 4],
    [1, 1, 1, 1, 1, 1, 1, 1, 1],
  ];
  for (const [at, codes] of rows.entries())
    stampAt(editing, { columns: codes.length, rows: 1, codes }, { column: 0, row: at + 1 });
  await editing.loading;
  const code = programFor(editing)
    .replace(/import (.*) from 'calque'/, 'const $1 = calque')
    .replace(/await loadTilemap.*/, 'loaded;')
    .replaceAll("input.axis('left', 'right')", '(body.x < 114 ? 1 : 0)')
    .replaceAll("input.axis('up', 'down')", '(body.x < 114 ? 0 : -1)')
    .replace('export default game', 'return { game, body }');
  const { game, body } = new Function('calque', 'loaded', code)(calque, await load(editing.project));
  for (let step = 0; step < 120; step++) game.step();
  expect([body.y + body.height, body.ground.tile.index]).toEqual([16, 24]);

  const solidAt = async (options) => {
    const physics = new Physics().addTiles(await load(editing.project), options);
    return [51, 61, 83, 93].map((x) => Boolean(physics.obstacleAt({ x, y: 40 })));
  };
  expect(await solidAt({ slopes: true })).toEqual([false, true, true, false]);
  expect(await solidAt({})).not.toContain(true);
  editing.commit(layers.setDepth(editing.document, editing.choices.layer, 0.5));
  expect(await solidAt({ slopes: true })).not.toContain(true);
  editing.commit(setMark(editing.document, 1, [18]));
  expect((await load(editing.project)).tile(19)).toMatchObject({ shapes: [], properties: {} });
});

test('addTilemap gives a layer the depth that the editor gave it, unless it is told another', async () => {
  const editing = await blank();
  editing.commit(layers.setDepth(editing.document, editing.choices.layer, 0.75));
  const map = await load(editing.project);
  const [own, ...told] = [{}, { depth: 0 }, { depth: { Ground: 0.5 } }].map(
    (options) => addTilemap(new Stage(8, 8), map, options).layers[0],
  );
  expect([own.depth, own.parallax, ...told.map(({ depth }) => depth)]).toEqual([0.75, 0.25, 0, 0.5]);
});

test('a picture that grows moves no tile, and one that shrinks and grows back loses none', async () => {
  const editing = await blank(8, 8);
  const { project } = editing;
  project.write('more.png', project.read('tiles.png'));
  editing.commit(withPicture(project, editing.document, PATH, 31, { path: 'more.png', tileWidth: 16, tileHeight: 16 }));
  stampAt(editing, turned(makeStamp(8, 8, (column, row) => (row * 8 + column) % 60)));
  const before = await load(project);
  const tiles = pictureOf(project.read('tiles.png'));
  const notices = [];
  async function resize(width, height) {
    const [old, picture] = [project.read('tiles.png'), new Surface(width, height)];
    picture.blit(tiles, 0, 0);
    project.write('tiles.png', encodePng(picture));
    await refitMaps({ project, notify: (message) => notices.push(message) }, 'tiles.png', old);
    return load(project);
  }
  const oneWays = (map) => map.tileLayer().findCells((tile) => tile.properties.oneWay);
  const grown = await resize(144, 100);
  expectSamePicture(grown.toSurface(), before.toSurface());
  expect(oneWays(grown)).toEqual(oneWays(before));
  expect(notices).toEqual([]);
  await resize(64, 80);
  expect(notices).toEqual([expect.stringContaining('cut away (10)')]);
  expectSamePicture((await resize(96, 80)).toSurface(), before.toSurface());
});

test('an edit keeps the fields that the editor does not know', async () => {
  const { project } = await blank(2, 1);
  const json = () => JSON.parse(new TextDecoder().decode(project.read(PATH)));
  const odd = json();
  odd.mine = { list: [1.5, 'two', null, []] };
  odd.tilesets[0].wangsets = [{ name: 'w', wangtiles: [] }];
  odd.layers = [{ type: 'group', name: 'g', visible: true, extra: 1, layers: [{ ...odd.layers[0], locked: true }] }];
  project.write(PATH, JSON.stringify(odd));
  stampAt(await edit(project), { columns: 1, rows: 1, codes: [3] });
  odd.layers[0].layers[0].data = [3, 0];
  expect(json()).toEqual(odd);
});

describe('a public map', () => {
  const root = publicPath('tiled');
  const entries = hasPublicFiles ? readdirSync(root, { recursive: true, withFileTypes: true }) : [];
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));
  const source = { paths, read: (path) => new Uint8Array(readFileSync(join(root, path))) };
  const meaning = (map) => ({
    bounds: map.bounds,
    properties: Object.keys(map.properties),
    objects: map.objects.map((object) => [
      object.name,
      object.type,
      object.shape,
      object.visible,
      map.objectBounds(object),
    ]),
    layers: map.layers.map(({ name, x, y, opacity, visible, tint, parallax }) => [
      name,
      x,
      y,
      opacity,
      visible,
      tint,
      parallax,
    ]),
  });
  // Whole pictures, and Tiled's opinion of each, take a minute.
  const isThorough = Boolean(process.env.CALQUE_THOROUGH);

  eachPublicFile('tiled', async (entry) => {
    const path = relative('tiled', entry.path);
    const file = await openFile(source, path);
    const opened = readMap(file);
    // As after an edit of every layer, and a mark on every tile set.
    const touched = doc.withEachLayer(opened, (layer) => {
      const cells = layer[doc.CELLS];
      return cells
        ? doc.withCells(
            layer,
            Cells.empty.edited((set) => cells.eachFilled(set)),
          )
        : layer;
    });
    const tilesets = await Promise.all(opened.tilesets.map((each) => embedded(each, file).catch(() => each)));
    const saved = { ...touched, tilesets };
    const [before, { tilemap: after }] = [await loadTilemap(join(root, path)), await LiveMap.load(source, path, saved)];
    expect(meaning(after)).toEqual(meaning(before));
    const { x, y, width, height } = before.bounds;
    const from = isThorough ? undefined : { x: x + width / 2 - 160, y: y + height / 2 - 160, width: 320, height: 320 };
    expect(
      Buffer.compare(...[before, after].map((map) => Buffer.from(map.toSurface({ from }).copyBytes().buffer))),
    ).toBe(0);

    // Tiled 1.8 repeats a picture in XML, but not in JSON.
    const repeats = before.layers.some((layer) => layer.repeatX || layer.repeatY);
    if (!isThorough || !hasTiled || repeats || width * height > 2e6) return;
    const copy = join(scratch(), 'tiled');
    cpSync(join(root, path.split('/')[0]), join(copy, path.split('/')[0]), { recursive: true });
    writeFileSync(join(copy, `${path}.tmj`), writeMap(saved));
    const expected = rasterize(join(copy, path));
    if (expected) expectSamePicture(rasterize(join(copy, `${path}.tmj`)), expected);
  });
});
