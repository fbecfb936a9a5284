import { describe, expect, it } from 'vitest';
import { load, png, tmj, tmx } from './fixtures.ts';

it('reads lists within classes within lists alike in XML and JSON', async () => {
  const items = [
    ['int', 4],
    ['float', 0.5],
    ['bool', true],
    ['string', 'map'],
    ['color', '#ff102030'],
    ['file', 'a\\b.wav'],
    ['object', 2],
  ];
  const values = [4, 0.5, true, 'map', 0x102030, 'a/b.wav', 2];
  const xmlItems = items.map(([type, value]) => `<item type="${type}" value="${value}"/>`).join('');
  const xmlClass = (inner) => `<properties><property name="bag" type="list">${inner}</property></properties>`;
  const xml = xmlClass(
    `${xmlItems}<item type="list">${xmlItems}</item><item type="class">${xmlClass(xmlItems)}</item><item type="list"/>`,
  );
  const typed = items.map(([type, value]) => ({ type, value }));
  const bag = [
    ...typed,
    { type: 'list', value: typed },
    { type: 'class', value: { bag: typed } },
    { type: 'list', value: [] },
  ];
  const maps = [
    tmx(
      `<properties><property name="shop" type="class"><properties><property name="owner" type="class">${xml}</property></properties></property></properties>`,
    ),
    tmj({ properties: [{ name: 'shop', type: 'class', value: { owner: { bag } } }] }),
  ];
  for (const map of maps) {
    expect((await load(map)).properties).toEqual({
      shop: { owner: { bag: [...values, values, { bag: values }, []] } },
    });
  }
});

it.each([
  [tmx('<imagelayer x="3" y="40" offsetx="9" offsety="0"/>'), 9, 0],
  [tmx('<imagelayer x="3" y="40" offsetx="0" offsety="5"/>'), 0, 5],
  [tmx('<imagelayer x="3" y="40"/>'), 3, 40],
  [tmj({ tiledversion: '1.8.2', layers: [{ type: 'imagelayer', x: 3, y: 40 }] }), 0, 0],
])("an image layer's x and y count only where Tiled counts them, case %#", async (map, x, y) => {
  expect((await load(map)).layers[0]).toMatchObject({ x, y });
});

describe('a collision shape on an isometric grid, under a tile twice as tall', () => {
  async function shapeOf(attributes, child = '') {
    const set = `<tileset firstgid="1" tilewidth="16" tileheight="16"><grid orientation="isometric" width="16" height="8"/>
      <image source="cube.png"/><tile id="0"><objectgroup><object ${attributes}>${child}</object></objectgroup></tile></tileset>`;
    return (await load(tmx(set), { 'cube.png': png(16, 16) })).tile(1).shapes[0];
  }
  const cornersOf = ({ x, y, points }) => points.map((point) => `${x + point.x},${y + point.y}`).join(' ');
  const near = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value)]));

  it('makes a diamond of a rectangle', async () => {
    const shape = await shapeOf('width="8" height="8"');
    expect(shape).toMatchObject({ shape: 'polygon', x: 0, y: 8, width: 16, height: 8 });
    expect(cornersOf(shape)).toBe('8,8 16,12 8,16 0,12');
  });

  it('moves points and lines, then turns them', async () => {
    expect(await shapeOf('x="4" y="4"', '<point/>')).toMatchObject({ shape: 'point', x: 8, y: 12 });
    const line = await shapeOf('x="4" y="4" rotation="90"', '<polyline points="0,0 4,0"/>');
    expect([line.shape, line.rotation, cornersOf(line)]).toEqual(['polyline', 0, '8,12 6,16']);
  });

  it('flattens a circle and a capsule', async () => {
    const box = near({ x: 8 - 4 * Math.SQRT2, y: 12 - 2 * Math.SQRT2, width: 8 * Math.SQRT2, height: 4 * Math.SQRT2 });
    expect(await shapeOf('width="8" height="8"', '<ellipse/>')).toMatchObject({
      shape: 'ellipse',
      rotation: 0,
      ...box,
    });
    expect(await shapeOf('width="8" height="8"', '<capsule/>')).toMatchObject({ shape: 'polygon', ...box });
  });

  it('lays a thin ellipse along its axis of the ground', async () => {
    const along = near({ x: 8, y: 8, width: Math.hypot(8, 4), height: 0, rotation: Math.atan2(4, 8) });
    expect(await shapeOf('width="8" height="0"', '<ellipse/>')).toMatchObject(along);
  });
});
