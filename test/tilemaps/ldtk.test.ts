import { encodePng, loadTilemap, Physics, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import { entity, intGrid, ldtk, ldtkLayer, level } from '../support/ldtk-writer.ts';
import { survivesMutations } from '../support/mutate.ts';
import { forSeeds, fromRows, toRows } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';
import { bytesOf, tmj } from './tiled/fixtures.ts';

const TILES = fromRows('abe.', 'cd.f', 'ghkl', 'ijmn');
const PNG = encodePng(TILES);

function load(project, options = {}, others = {}) {
  const files = Object.entries({ 'tiles.png': PNG, ...others, 'world.ldtk': project });
  return loadTilemap(
    files.map(([name, content]) => new File([bytesOf(content)], name)),
    options,
  );
}

const tile = (px, src, more) => ({ px, src, ...more });
const tiles = (autoLayerTiles, more) => ldtkLayer('AutoLayer', { __tilesetDefUid: 9, autoLayerTiles, ...more });
const one = (layers, more, settings) => load(ldtk([level('One', layers, more)], settings));
const field = (name, type, value) => ({ __identifier: name, __type: type, __value: value });

describe('levels', () => {
  const project = ldtk([
    level('Forest'),
    level('Cave', [], { __neighbours: [{ levelIid: 'iid of Forest', dir: 'w' }] }),
  ]);
  const nameOf = async (...given) => (await load(...given)).properties.level;

  it('are chosen by name or by position', async () => {
    expect(await nameOf(project)).toBe('Forest');
    expect(await nameOf(project, { level: 1 })).toBe('Cave');
    const { properties, backgroundColor } = await load(project, { level: 'Cave' });
    expect(properties).toMatchObject({ levels: ['Forest', 'Cave'], neighbors: [{ level: 'Forest', side: 'w' }] });
    expect(backgroundColor).toBe(0x102030);
    await expect(load(project, { level: 'cave' })).rejects.toThrow("no level named 'cave'. Did you mean 'Cave'?");
    await expect(load(project, { level: 2 })).rejects.toThrow('Its levels go from 0 to 1.');
    await expect(load(project, { level: 0.5 })).rejects.toThrow("a level's name or its position");
    await expect(load(tmj(), { level: 'Cave' })).rejects.toThrow('a Tiled map, which is only one level');
  });

  it('may be in several worlds', async () => {
    const worlds = ['Earth', 'Moon'].map((identifier) => ({ identifier, levels: [level('Start')] }));
    const names = ['Start', 'Moon/Start', 1].map((level) => nameOf(ldtk([], { worlds }), { level }));
    expect(await Promise.all(names)).toEqual(['Earth/Start', 'Moon/Start', 'Moon/Start']);
  });

  it('may be in files of their own, of which only one is read', async () => {
    const listed = ['A', 'B'].map((name) => level(name, null, { externalRelPath: `world/${name}.ldtkl` }));
    const own = level('B', [tiles([tile([0, 0], [0, 0])])]);
    const map = await load(ldtk(listed), { level: 'B' }, { 'B.ldtkl': own });
    expect(toRows(map.toSurface())).toEqual(['ab..', 'cd..', '....', '....']);
    await expect(load(ldtk(listed))).rejects.toMatchObject({ missing: 'world/A.ldtkl' });
    await expect(load(ldtk(listed), {}, { 'A.ldtkl': '{"layerIn' })).rejects.toThrow(/^A.ldtkl: its JSON is cut off/);
    await expect(load(own)).rejects.toThrow('Open the .ldtk file');
  });

  it('do not stop `map(loadTilemap)` from working', async () => {
    const maps = await Promise.all([project, project].map(bytesOf).map(loadTilemap));
    expect(maps.map(({ properties }) => properties.level)).toEqual(['Forest', 'Forest']);
  });
});

describe('layers', () => {
  it('draw as their tiles do when each is put down in turn', async () => {
    const cases = [];
    forSeeds(40, (random) => {
      const place = () => (random.chance(0.7) ? 2 * random.integer(0, 1) : random.integer(-2, 4));
      const pick = () => 2 * random.integer(0, 1);
      const look = () => ({ f: random.integer(0, 3), a: random.pick([1, 1, 0.5]) });
      cases.push(Array.from({ length: 6 }, () => tile([place(), place()], [pick(), pick()], look())));
    });
    for (const placed of cases) {
      const expected = new Surface(4, 4);
      for (const { px, src, f, a } of placed) {
        const from = { x: src[0], y: src[1], width: 2, height: 2 };
        expected.blit(TILES, ...px, { from, flipX: f % 2 === 1, flipY: f > 1, opacity: a });
      }
      expectSamePicture((await one([tiles(placed)])).toSurface(), expected, { tolerance: 1 });
    }
  });

  it('keep their order, their settings and their own grids', async () => {
    const front = tiles([tile([0, 0], [2, 0])], { __pxTotalOffsetX: 1 });
    const fine = intGrid([0, 0, 0, 1, ...Array(12).fill(0)], { __gridSize: 1, __cWid: 4, __cHei: 4, visible: false });
    const far = tiles([], { __identifier: 'Far', __opacity: 0.25, layerDefUid: 2 });
    const layers = [front, fine, tiles([tile([2, 0], [0, 2], { f: 1 })], { __identifier: 'Back' }), far];
    const map = await one(layers, {}, { layers: [{ uid: 2, parallaxFactorX: 0.75 }] });
    expect(toRows(map.toSurface({ from: map.bounds }))).toEqual(['.ehg', '..fi', '....', '....']);
    expect(map.layers[0]).toMatchObject({ name: 'Far', opacity: 0.25, parallax: { x: 0.25, y: 1 } });
    expect(map.tileLayer('Back').getFlips(1, 0).flipX).toBe(true);
    expect(map.tileWidth).toBe(2);
    expect([3.5, 2.5].map((x) => map.tileLayer('IntGrid').tileAt(x, 0.5)?.type)).toEqual(['walls', undefined]);
    const body = new Physics().addTiles(map, { solid: 'walls' }).addBody({ x: 0, y: 0, width: 1, height: 1 });
    body.vx = 600;
    body.move(1 / 60);
    expect(body.x).toBe(2);
  });

  it('place a tile that is larger than its cell by their pivot', async () => {
    const layer = tiles([tile([1, 2], [0, 0])], { __gridSize: 1, __cWid: 4, __cHei: 4, layerDefUid: 2 });
    const map = await one([layer], {}, { layers: [{ uid: 2, tilePivotY: 1 }] });
    expect(toRows(map.toSurface())).toEqual(['....', '.ab.', '.cd.', '....']);
  });

  it('give integers a type, and show them as colours unless they have tiles', async () => {
    const map = await one([intGrid([1, 2, 5, 0])]);
    const cells = [0, 1, 2, 3].map((at) => map.tileLayer().getTile(at % 2, at >> 1));
    expect(cells.map((cell) => cell && [cell.type, cell.properties])).toEqual([
      ['walls', { value: 1, Rocks: true }],
      ['oneWay', { value: 2 }],
      ['5', { value: 5 }],
      undefined,
    ]);
    expect(map.toSurface().getPixel(2, 0)).toBe(0x00ff00);
    const ruled = await one([intGrid([1, 0, 1, 0], { __tilesetDefUid: 9, autoLayerTiles: [tile([1, 0], [0, 0])] })]);
    expect(toRows(ruled.toSurface())).toEqual(['.ab.', '.cd.', '....', '....']);
    expect(
      ruled
        .tileLayer()
        .findCells('walls')
        .map(({ column }) => column),
    ).toEqual([0, 0]);
    expect(() => new Physics().addTiles(ruled, { solid: ['walls', '5'] })).not.toThrow();
  });

  it("keep a tile's tags and data, even in a stack", async () => {
    const tileset = {
      __cWid: 3,
      enumTags: [{ enumValueId: 'Lava', tileIds: [3] }],
      customData: [{ tileId: 1, data: 'hot' }],
    };
    const placed = [tile([0, 0], [0, 2]), tile([2, 0], [0, 2]), tile([2, 0], [2, 0])];
    const layer = (await one([tiles(placed)], {}, { tileset })).tileLayer();
    expect([0, 1].map((at) => layer.getTile(at, 0).properties)).toEqual([{ Lava: true }, { Lava: true, data: 'hot' }]);
  });

  it('start with the background picture, scaled or repeated', async () => {
    const shown = async (more) => toRows((await one([], { bgRelPath: 'tiles.png', ...more })).toSurface());
    const __bgPos = { topLeftPx: [0, 1], scale: [2, 1], cropRect: [2, 2, 2, 2] };
    expect(await shown({ __bgPos })).toEqual(['....', 'kkll', 'mmnn', '....']);
    expect((await shown({ bgPos: 'Repeat', bgPivotX: 1, pxWid: 6 }))[2]).toBe('klghkl');
  });
});

const FIELDS = [
  field('life', 'Int', 3),
  field('shade', 'Color', '#ff8000'),
  field('kind', 'LocalEnum.Kind', 'Bat'),
  field('none', 'String', null),
  field('path', 'Array<Point>', [{ cx: 1, cy: 0 }, null]),
  field('icon', 'Tile', { tilesetUid: 9, x: 0, y: 2, w: 2, h: 2 }),
  field('to', 'EntityRef', { entityIid: 'Exit', levelIid: 'iid of Two' }),
];
const DOOR = entity('Door', { px: [3, 4], __pivot: [0.5, 1], __tags: ['locked'], fieldInstances: FIELDS });
const holding = (...entityInstances) => ldtkLayer('Entities', { entityInstances, __pxTotalOffsetY: 10 });

it('entities are objects, which may point into another level', async () => {
  const project = ldtk([level('One', [holding(DOOR)]), level('Two', [holding(entity('Coin'), entity('Exit'))])]);
  const [map, next] = [await load(project), await load(project, { level: 'Two' })];
  const door = map.object('Door');
  expect(door).toMatchObject({ type: 'Door', x: 2, y: 2, pivot: { x: 0.5, y: 1 } });
  expect(map.objectBounds(door)).toEqual({ x: 2, y: 12, width: 2, height: 2 });
  expect(door.properties).toEqual({
    locked: true,
    life: 3,
    shade: 0xff8000,
    kind: 'Bat',
    path: [{ column: 1, row: 0, x: 3, y: 1 }],
    icon: { x: 0, y: 2, width: 2, height: 2 },
    to: { level: 'Two', id: next.object('Exit').id },
  });
  expect(next.object(door.properties.to.id).name).toBe('Exit');
});

describe('a faulty project', () => {
  const shown = tiles([tile([0, 0], [0, 0])]);

  it.each([
    [[intGrid([1, 0, 0])], {}, /^world.ldtk: layer "IntGrid" of level "One" needs a list of 4 whole numbers/],
    [[intGrid(undefined, { intGrid: [] })], {}, /before LDtk 0.8/],
    [[shown], { relPath: 'art/gone.png' }, /it names art\/gone.png/],
    [[shown], { relPath: null, embedAtlas: 'LdtkIcons' }, /LDtk's own icons/],
    [[tiles([tile([0, 0], [4, 0])])], {}, /outside the picture of its tile set/],
    [[{ ...shown, __cWid: 1e6, __cHei: 1e6 }], {}, /past the limit of \d+ cells/],
    [[{ ...shown, __gridSize: 1, __cWid: 2000, __cHei: 2000 }], { tileGridSize: 2000 }, /limit of \d+ stacked tiles/],
    [[intGrid([1, 0, 0, 0], { __gridSize: 16000 })], {}, /past the limit/],
  ])('is refused with its cause: %#', (layers, tileset, message) =>
    expect(one(layers, {}, { tileset })).rejects.toThrow(message),
  );

  it('survives damage', async () => {
    const layers = [holding(DOOR), intGrid([1, 2, 0, 5]), tiles([tile([1, 0], [2, 2], { f: 1, a: 0.5 })]), shown];
    const background = {
      bgRelPath: 'tiles.png',
      __bgPos: { topLeftPx: [0, 1], scale: [2, 1], cropRect: [2, 2, 2, 2] },
    };
    const text = JSON.stringify(ldtk([level('One', layers, background)]));
    const draw = async (bytes) => (await load(bytes)).toSurface({ from: { x: 0, y: 0, width: 4, height: 4 } });
    expect((await survivesMutations(text, draw, 200)).accepted).toBeGreaterThan(10);
    // Damaged bytes seldom stay JSON, so each value is also replaced in turn.
    for (const { 0: value, index } of text.matchAll(/(?<=[:[,])(-?[\d.]+|"[^"]*"(?!:)|null)/g)) {
      for (const other of ['null', '1e12', '[{}]']) {
        const error = await draw(text.slice(0, index) + other + text.slice(index + value.length)).catch(
          (error) => error,
        );
        if (error instanceof Error) expect(error.cause?.name ?? error.name, error.message).toMatch(/^(File)?Error$/);
      }
    }
  });
});
