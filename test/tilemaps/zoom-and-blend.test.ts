import { addTilemap, Stage, Tilemap } from 'calque';
import { expect, test } from 'vitest';
import { samePixels } from '../support/twin.ts';
import { csv, load, SET, tmx } from './tiled/fixtures.ts';

function staged(map, width, height) {
  const stage = new Stage(width, height);
  addTilemap(stage, map);
  return stage;
}

const rows = Array.from({ length: 50 }, (_, y) =>
  Array.from({ length: 70 }, (_, x) => 'ab.'[(x * x + y * 7 + x * y) % 3]).join(''),
);
const patchwork = () => Tilemap.fromText(rows, { a: 'red', b: 'blue' }, { tileWidth: 8, tileHeight: 8 });

test('a zoomed map shows what its whole picture does, as its window grows and shrinks', () => {
  const map = patchwork();
  const [tiled, whole] = [staged(map, 64, 48), new Stage(64, 48)];
  whole.main.surface = map.toSurface();
  for (const [step, zoom] of [1, 0.9, 0.5, 0.45, 0.1, 0.2, 3.3, 1].entries()) {
    for (const { camera } of [tiled, whole]) Object.assign(camera, { x: 41.3 * step, y: 27 * step, zoom });
    expect(samePixels(tiled.render(), whole.render()), `zoom ${zoom}`).toBe(true);
  }
});

test('a zoom too small for a map is refused, and the stage recovers', () => {
  const stage = staged(patchwork(), 320, 180);
  const before = stage.render().copyBytes();
  stage.camera.zoom = 0.01;
  expect(() => stage.render()).toThrow('the zoom is too small for a tile map');
  stage.camera.zoom = 1;
  expect(Buffer.from(stage.render().copyBytes()).equals(Buffer.from(before))).toBe(true);
});

test.each(['add', 'multiply', 'screen'])("Tiled's mode %s blends a layer, or those of a group", async (blend) => {
  const top = csv('2,0');
  const expected = (await load(tmx(SET + csv('1,1')))).toSurface();
  expected.blit((await load(tmx(SET + top))).toSurface(), 0, 0, { blend });
  for (const layer of [top.replace('<layer', `<layer mode="${blend}"`), `<group mode="${blend}">${top}</group>`]) {
    const map = await load(tmx(SET + csv('1,1') + layer));
    expect(samePixels(map.toSurface(), expected)).toBe(true);
    expect(samePixels(staged(map, 4, 2).render(), expected)).toBe(true);
  }
});
