import { addTilemap, Game } from 'calque';
import { beforeEach, expect, it, vi } from 'vitest';
import { csv, load, pixelsOf, png, SET, tmx } from './fixtures.ts';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

const set = (source, first = 1) =>
  `<tileset firstgid="${first}" tilewidth="2" tileheight="2"><image source="${source}" width="6" height="4"/><tile id="0" type="wall"/></tileset>`;
const COLLECTION =
  '<tileset firstgid="7"><tile id="0"><image source="gone.png" width="2" height="2"/></tile></tileset>';
const GONE = /names gone\.\w+, which was not found/;

it.each([
  ['a picture', set('../../Bureau/tiles.png'), {}],
  ['a tile set', '<tileset firstgid="1" source="..\\old\\a.tsx"/>', { 'a.tsx': set('tiles.png') }],
  ["a tile set's picture", '<tileset firstgid="1" source="sets/a.tsx"/>', { 'sets/a.tsx': set('art/tiles.png') }],
])('takes %s that was moved beside the map', async (_, tileset, others) => {
  const [moved, clean] = await Promise.all([load(tmx(tileset + csv('1,5')), others), load(tmx(SET + csv('1,5')))]);
  expect(pixelsOf(moved.toSurface())).toEqual(pixelsOf(clean.toSurface()));
  expect(warn).not.toHaveBeenCalled();
});

it('does not take a picture of another size for it', async () => {
  await expect(load(tmx(set('old/a.png') + csv('1,0')), { 'a.png': png(8, 8) })).rejects.toThrow(/not of the size/);
});

it.each([set('gone.png', 7), COLLECTION, '<tileset firstgid="7" source="gone.tsx"/>'])(
  'opens without %s, until one of its tiles is shown',
  async (missing) => {
    const map = await load(tmx(SET + missing + csv('1,0')));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(GONE)]]);
    expect(() => map.tileLayer().setTile(1, 0, 7)).toThrow(GONE);
    expect(map.toSurface().getPixel(0, 0)).toBe(0x800000);
    await expect(load(tmx(SET + missing + csv('1,7')))).rejects.toThrow(GONE);
  },
);

it.each([
  '<imagelayer><image source="gone.png"/></imagelayer>',
  csv('7,0'),
  '<objectgroup><object gid="7" y="2"/></objectgroup>',
])('opens with %s hidden, and showing it is the error', async (layer) => {
  const level = (visible) => load(tmx(`${set('gone.png', 7)}<group visible="${visible}">${layer}</group>`));
  await expect(level(1)).rejects.toMatchObject({ missing: 'gone.png' });
  const map = await level(0);
  const game = new Game({ width: 4, height: 2 });
  addTilemap(game.stage, map);
  game.stage.render();
  map.toSurface();
  map.layers[0].group.visible = true;
  expect(() => game.stage.render()).toThrow(GONE);
  expect(() => map.toSurface()).toThrow(GONE);
});

it('still tells the tiles of a hidden layer whose picture is missing', async () => {
  const map = await load(tmx(set('gone.png') + csv('1,0').replace('<layer', '<layer visible="0"')));
  expect(map.tileLayer().getTile(0, 0).type).toBe('wall');
});

it.each([
  ['a sketch', '<imagelayer><image source="art.svg"/></imagelayer>', ''],
  ['a tile set', csv('7,0'), set('art.svg', 7)],
])('opens with %s hidden whose format it cannot read', async (_, layer, tileset) => {
  const level = (visible) =>
    load(tmx(`${tileset}<group visible="${visible}">${layer}</group>`), { 'art.svg': '<svg></svg>' });
  const cause = /art\.svg: it is an SVG drawing.*Save it as a PNG/;
  await expect(level(1)).rejects.toThrow(cause);
  const map = await level(0);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(cause)]]);
  map.layers[0].group.visible = true;
  expect(() => map.toSurface()).toThrow(cause);
});
