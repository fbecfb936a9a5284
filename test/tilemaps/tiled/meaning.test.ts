import { rgba } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../../src/basics/hidden.ts';
import {
  base64,
  csv,
  JSON_SET,
  load,
  pixelsOf,
  png,
  RICH_JSON,
  RICH_XML,
  SET,
  SET_BODY,
  TILES,
  tmj,
  tmx,
} from './fixtures.ts';

describe.each([
  ['XML', RICH_XML.map, RICH_XML],
  ['JSON', RICH_JSON.map, RICH_JSON],
  ['XML that names JSON', RICH_XML.map, RICH_JSON],
  ['JSON that names XML', RICH_JSON.map, RICH_XML],
])('a level in %s', (_, file, others) => {
  it('has its settings, groups and layers', async () => {
    const map = await load(file, others);
    expect(map).toMatchObject({ backgroundColor: 0x102030, properties: { titre: 'Forêt d’été' } });
    const [ground, sky, things] = map.layers;
    expect(ground).toMatchObject({ kind: 'tiles', id: 4, name: 'Ground', type: 'floor', visible: false });
    expect(ground.group).toMatchObject({
      name: 'World',
      x: 3,
      y: -1.5,
      opacity: 0.5,
      tint: rgba(255, 0, 0, 128),
      parallax: { x: 0.25, y: 1 },
    });
    expect(sky).toMatchObject({ kind: 'image', x: 7, repeatX: true, repeatY: false });
    expect(sky.group).toBe(ground.group);
    expect(pixelsOf(sky.picture).slice(0, 2)).toEqual([rgba(0, 0, 0, 0), 0x800001]);
    expect(things).toMatchObject({ kind: 'objects', drawOrder: 'index', group: undefined });
  });

  it('has its tile set', async () => {
    const { tilesets } = await load(file, others);
    expect(tilesets).toHaveLength(1);
    const [set] = tilesets;
    expect(set[hidden.data]).toMatchObject({
      offset: { x: 1, y: -2 },
      objectAlignment: 'center',
      renderSize: 'grid',
      fillMode: 'preserve-aspect-fit',
    });
    // The sky's transparent colour is the sky's alone.
    expect(pixelsOf(set.tile(0).picture)[0]).toBe(0x800000);
    const lava = set.tile(1);
    expect(lava).toMatchObject({ type: 'lava', properties: { hurts: true }, shapes: [{ y: 1, width: 2, height: 1 }] });
    expect(lava.animation.map(({ picture, duration }) => [pixelsOf(picture)[0], duration])).toEqual([
      [0x800002, 0.25],
      [0x800202, 0.1],
    ]);
  });

  it('has objects of every shape', async () => {
    expect((await load(file, others)).layers[2].objects).toMatchObject([
      { shape: 'rectangle', name: 'zone', type: 'trap', x: 1.5, y: 2, width: 3, rotation: Math.PI / 2, visible: false },
      { shape: 'ellipse', type: 'pond' },
      { shape: 'point', x: 5, y: 6 },
      {
        shape: 'polygon',
        points: [
          { x: 0, y: 0 },
          { x: 4, y: -1.5 },
          { x: 2, y: 3 },
        ],
      },
      { shape: 'polyline', points: [{ x: 0 }, { x: 10, y: 2 }] },
      { shape: 'text', text: { text: 'Où & quand', wrap: true, color: 0x102030, align: 'center', size: 9 } },
      {
        shape: 'tile',
        type: 'lava',
        tile: { id: 2 },
        flipX: false,
        flipY: true,
        width: 2,
        properties: { hurts: true },
      },
      { id: 8, name: 'coin', tile: { id: 3 }, x: 9, width: 4, properties: { worth: 5, sound: 'sets/ding.wav' } },
      { shape: 'capsule' },
    ]);
  });
});

describe('tile sets', () => {
  const setOf = async (set, others) => (await load(tmj({ tilesets: [{ ...JSON_SET, ...set }] }), others)).tilesets[0];

  it.each([29, 30])('with margin 1 and spacing 2 have 3 tiles of 8 across %i pixels', async (width) => {
    const set = await setOf({ tilewidth: 8, tileheight: 8, margin: 1, spacing: 2 }, { 'tiles.png': png(width, 10) });
    expect([set.columns, set.count]).toEqual([3, 3]);
    expect(pixelsOf(set.tile(2).picture)[0]).toBe(0x800100 + 21);
  });

  it('go by the picture, not by a stale record of its size', async () => {
    expect(await setOf({ imagewidth: 4, columns: 2, tilecount: 4 })).toMatchObject({ columns: 3, count: 6 });
  });

  it('may be collections, with gaps and rectangles', async () => {
    const tiles = [
      { id: 0, image: 'tiles.png' },
      { id: 9, image: 'tiles.png', x: 4, y: 1, width: 2, height: 1 },
    ];
    const set = await setOf({ image: undefined, tiles });
    expect(set.tile(0).picture).toMatchObject({ width: 6, height: 4 });
    expect(set.tile(1)).toBeUndefined();
    expect(pixelsOf(set.tile(9).picture)).toEqual([0x800104, 0x800105]);
    await expect(setOf({ image: undefined, tiles: [{ ...tiles[1], x: 5 }] })).rejects.toThrow(
      'map: tile 9 of tile set "set" reaches outside its picture, which is 6 × 4.',
    );
  });

  it('may embed their picture', async () => {
    const image = `<image format="png"><data encoding="base64">\n${base64(TILES)}\n</data></image>`;
    const [inXml] = (await load(tmx(SET.replace('<image source="tiles.png"/>', image)))).tilesets;
    const inJson = await setOf({ image: `data:image/png;base64,${base64(TILES)}` });
    for (const set of [inXml, inJson]) expect(pixelsOf(set.tile(5).picture)[0]).toBe(0x800204);
  });

  it('are told apart by their first number, in any order', async () => {
    const map = await load(tmx(SET.replace('"1" name="set"', '"20" name="late"') + SET + csv('21,6')));
    expect([0, 1].map((x) => map.layers[0].getTile(x, 0))).toMatchObject([
      { index: 1, tileset: { name: 'late' } },
      { index: 5 },
    ]);
  });
});

describe('templates', () => {
  const others = {
    'set.tsx': `<tileset ${SET_BODY}</tileset>`,
    'tile.tx': '<template><tileset firstgid="1" source="set.tsx"/><object gid="2147483650" rotation="180"/></template>',
    'path.tx': '<template><object name="path" type="road" visible="0"><polyline points="0,0 1,1"/></object></template>',
  };
  const objectsOf = async (body) =>
    (await load(tmx(`${SET}<objectgroup>${body}</objectgroup>`), others)).layers[0].objects;

  it('bring a tile set that the map does not list, and yield to what an object sets', async () => {
    expect(
      await objectsOf('<object template="tile.tx"/><object template="tile.tx" gid="3" rotation="0"/>'),
    ).toMatchObject([
      { tile: { index: 1, id: 8 }, flipX: true, rotation: Math.PI },
      { tile: { index: 2, id: 3 }, flipX: false, rotation: 0 },
    ]);
  });

  it('give each object its own corners', async () => {
    const [first, second, third] = await objectsOf(
      `${'<object template="path.tx"/>'.repeat(2)}<object template="path.tx" name="" visible="1"><polygon points="5,5"/></object>`,
    );
    first.points[1].x = 99;
    expect(second).toMatchObject({ name: 'path', visible: false, points: [{ x: 0 }, { x: 1 }] });
    expect(third).toMatchObject({ name: '', type: 'road', visible: true, shape: 'polygon', points: [{ x: 5 }] });
  });
});

describe('properties', () => {
  const propertiesOf = async (body) => (await load(tmx(`<properties>${body}</properties>`))).properties;

  it('keep their types', async () => {
    expect(
      await propertiesOf(`<property name="code" value="007"/><property name="poem">one\r\n two</property>
        <property name="lives" type="int" value="-3"/><property name="speed" type="float" value="1.5e-3"/>
        <property name="solid" type="bool" value="false"/><property name="glow" type="color" value="#40102030"/>
        <property name="unset" type="color" value=""/><property name="next" type="file" value="..\\niveaux\\été.tmx"/>
        <property name="door" type="object" value="12"/><property name="plain" type="class" propertytype="Body"/>
        <property name="body" type="class"><properties><property name="mass" type="int" value="2"/></properties></property>
        <property name="loot" type="list"><item type="int" value="1"/><item value="key"/></property>`),
    ).toEqual({
      code: '007',
      poem: 'one\n two',
      lives: -3,
      speed: 0.0015,
      solid: false,
      glow: rgba(16, 32, 48, 64),
      unset: rgba(0, 0, 0, 0),
      next: '../niveaux/été.tmx',
      door: 12,
      plain: {},
      body: { mass: 2 },
      loot: [1, 'key'],
    });
  });

  it('may be called __proto__', async () => {
    const xml =
      '<property name="__proto__" type="class"><properties><property name="a" value="b"/></properties></property>';
    const json = [{ name: '__proto__', type: 'class', value: { a: 'b' } }];
    const inObject = await load(tmj({ layers: [{ type: 'objectgroup', objects: [{ properties: json }] }] }));
    for (const properties of [await propertiesOf(xml), inObject.layers[0].objects[0].properties]) {
      expect(Object.entries(properties)).toEqual([['__proto__', { a: 'b' }]]);
      expect(properties.a).toBeUndefined();
    }
  });
});

it('reads the JSON of Tiled before 1.0', async () => {
  const set = {
    ...JSON_SET,
    tiles: { 2: { animation: [{ tileid: 0, duration: 50 }] } },
    tileproperties: { 1: { glow: '#ff0000ff' } },
    tilepropertytypes: { 1: { glow: 'color' } },
  };
  const layers = [{ type: 'imagelayer', image: 'tiles.png', x: 5, y: 6 }];
  const map = await load(tmj({ type: undefined, properties: { lives: 3, name: '4' }, tilesets: [set], layers }));
  expect(map.properties).toEqual({ lives: 3, name: '4' });
  expect(map.tilesets[0].tile(1).properties).toEqual({ glow: 0x0000ff });
  expect(map.tilesets[0].tile(2).animation).toMatchObject([{ duration: 0.05 }]);
  expect(map.layers[0]).toMatchObject({ x: 5, y: 6 });
});
