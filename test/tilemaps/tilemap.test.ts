import { rgb, Surface, Tilemap } from 'calque';
import { describe, expect, it } from 'vitest';
import { ImageLayer, LayerGroup } from '../../src/tilemaps/map-layer.ts';
import { TileLayer } from '../../src/tilemaps/tile-layer.ts';
import { Tileset } from '../../src/tilemaps/tileset.ts';
import { collection, mapOf, objectLayer, tileLayer } from '../support/maps.ts';
import { colorOf, forSeeds, fromRows, surfaceOf, toRows } from '../support/pictures.ts';

const square = () => fromRows('ab', 'cd');
const shown = (map, options) => toRows(map.toSurface(options)).join('/');

describe('a map typed as text', () => {
  it('takes colours, pictures and properties', () => {
    const legend = { '#': { color: colorOf('x'), properties: { solid: true } }, é: square(), '@': {} };
    const map = Tilemap.fromText('\r\n  #.é\r\n  @#\r\n', legend);
    const layer = map.tileLayer();
    expect([map.columns, map.rows, map.tileWidth, map.tileHeight]).toEqual([3, 2, 2, 2]);
    expect(shown(map)).toBe('xx..ab/xx..cd/..xx../..xx..');
    expect(layer.getTile(1, 1).properties.solid).toBe(true);
    expect(layer.findCells('@')).toEqual([{ column: 0, row: 1 }]);
    expect(layer.findCells((tile) => tile.properties.solid)).toHaveLength(2);
    expect(shown(map, { from: { x: 3, y: -1, width: 2, height: 3 } })).toBe('../.a/.c');
  });

  it('keeps its own copy of a surface', () => {
    const picture = square();
    const map = Tilemap.fromText('#', { '#': picture });
    picture.clear();
    expect(shown(map)).toBe('ab/cd');
  });

  it.each([
    [() => Tilemap.fromText(['#', '#x'], { '#': 'red' }), "row 2, column 2 is 'x', which is not in the legend (#)"],
    [() => Tilemap.fromText('#', { '##': 'red' }), 'one character'],
    [() => Tilemap.fromText('#', { '#': 'rde' }), "legend['#']"],
    [() => Tilemap.fromText('#', { '#': { solid: true } }), "no option 'solid'"],
    [() => Tilemap.fromText('#', { '#': Promise.resolve() }), 'await'],
    [() => Tilemap.fromText('#', { '#': 'red' }, { tileWidth: 0 }), 'tileWidth'],
    [() => Tilemap.fromText('', {}), 'at least one character'],
    [() => Tilemap.fromText('#'.repeat(2000), { '#': 'red' }).toSurface(), 'toSurface'],
  ])('refuses bad input (%#)', (call, message) => expect(call).toThrow(message));
});

describe('cells', () => {
  it('puts x = −1 in column −1', () => {
    const map = Tilemap.fromText('#', { '#': 'red' });
    expect(map.cellAt(-1, 16)).toEqual({ column: -1, row: 1 });
    expect(map.tileLayer().tileAt(-1, 0)).toBeUndefined();
    expect(map.tileLayer().tileAt(15.9, 0).type).toBe('#');
  });

  it('reads a chunk at (−16, −16)', () => {
    const codes = new Uint32Array(256).fill(7, 255);
    const layer = new TileLayer({ chunks: [{ x: -16, y: -16, width: 16, height: 16, codes }] });
    const map = mapOf(collection(Array(7).fill(square())), [layer], { infinite: true });
    expect(layer.getTile(-1, -1).id).toBe(7);
    expect(layer.getTile(2 ** 32 - 1, -1)).toBeUndefined();
    expect(map.bounds).toEqual({ x: -32, y: -32, width: 32, height: 32 });
  });

  it('sets a tile by itself, its id or its type, and empties a cell', () => {
    const map = Tilemap.fromText('', { a: 'red', b: 'blue' }, { infinite: true });
    const layer = map.tileLayer('tiles');
    for (const tile of [map.tile('b'), 2, 'b']) {
      layer.setTile(-500, 1e6, tile, { flipY: true });
      expect(layer.getTile(-500, 1e6)).toBe(map.tile(2));
      layer.setTile(3, 3, 'a', layer.getFlips(-500, 1e6));
      expect(layer.getFlips(3, 3)).toMatchObject({ flipX: false, flipY: true });
      layer.setTile(-500, 1e6, undefined);
      expect(layer.getTile(-500, 1e6)).toBeUndefined();
    }
  });

  it('refuses what a map does not have, and changes nothing', () => {
    const map = Tilemap.fromText('aa', { a: 'red' });
    const layer = map.tileLayer();
    expect(() => layer.setTile(2, 0, 'a')).toThrow('column must be a whole number from 0 to 1');
    expect(() => layer.setTile(0, 0, 'z')).toThrow("no tile of type 'z'. It has 'a'.");
    expect(() => layer.setTile(0, 0, 9)).toThrow("one of this map's tiles");
    expect(() => layer.setTile(0, 0, Tilemap.fromText('a', { a: 0 }).tile(1))).toThrow("one of this map's tiles");
    expect(() => layer.setTile(0, 0, 'a', { turn60: true })).toThrow('does not apply to orthogonal maps');
    expect(() => layer.getTile(0.5, 0)).toThrow('tileAt');
    expect(() => map.tileLayer('Tiles')).toThrow("Did you mean 'tiles'?");
    expect(() => map.objectLayer()).toThrow('no object layer');
    expect(layer.findCells('a')).toHaveLength(2);
  });

  it.each([29, 30])('cuts tiles of 8, margin 1, spacing 2, from an image %i wide', (width) => {
    const image = surfaceOf(width, 10, (x) => [x, 0, 0, 255]);
    const tileset = new Tileset({ firstId: 1, tileWidth: 8, tileHeight: 8, margin: 1, spacing: 2, image });
    expect(tileset.columns).toBe(3);
    expect(tileset.tile(2).picture.toSurface().getPixel(0, 0)).toBe(rgb(21, 0, 0));
    expect(tileset.tile(3)).toBeUndefined();
  });
});

describe('orientations', () => {
  it('finds the cell whose shape holds a point', () => {
    forSeeds(200, (random) => {
      const orientation = random.pick(['orthogonal', 'isometric', 'staggered', 'hexagonal']);
      const [width, height, side] = [2 * random.integer(5, 20), 2 * random.integer(5, 20), 2 * random.integer(1, 4)];
      const [staggerAxis, staggerIndex] = [random.pick(['x', 'y']), random.pick(['odd', 'even'])];
      const settings = { orientation, staggerAxis, staggerIndex, hexSideLength: side, rows: 7 };
      const map = mapOf(collection([]), [], { ...settings, tileWidth: width, tileHeight: height });
      for (let i = 0; i < 20; i++) {
        const [x, y] = [random.integer(-9999, 9999) / 31, random.integer(-9999, 9999) / 37];
        const { column, row } = map.cellAt(x, y);
        const box = map.cellBounds(column, row);
        // From the middle, in halves of the box.
        const [u, v] = [Math.abs((2 * (x - box.x)) / width - 1), Math.abs((2 * (y - box.y)) / height - 1)];
        const hexagon = staggerAxis === 'y' ? v + u * (1 - side / height) : u + v * (1 - side / width);
        const distance = { orthogonal: 0, isometric: u + v, staggered: u + v, hexagonal: hexagon }[orientation];
        expect(Math.max(u, v, distance)).toBeLessThan(1 + 1e-9);
      }
    });
  });

  it.each([
    [65, 33, { y: 490, height: 65 }],
    [64, 33, { y: 480, height: 63 }],
    [65, 32, { y: 480, height: 64 }],
  ])('spaces hexagons %i high with sides of %i as Tiled does', (tileHeight, hexSideLength, place) => {
    const settings = { orientation: 'hexagonal', staggerAxis: 'y', tileWidth: 57, tileHeight, hexSideLength };
    expect(mapOf(collection([]), [], settings).cellBounds(2, 10)).toEqual({ x: 112, width: 56, ...place });
  });

  it.each(['isometric', 'staggered', 'hexagonal'])('fills %s cells with no gap and no overlap', (orientation) => {
    const map = Tilemap.fromText(Array(12).fill('#'.repeat(12)), { '#': '#ff000080' }, { orientation });
    const { width, height } = map.bounds;
    const middle = map.toSurface({ from: { x: width / 2 - 16, y: height / 2 - 16, width: 32, height: 32 } });
    expect([...new Set(middle.words)]).toEqual([0x800000ff]);
  });

  it.each([
    ['right-down', 'aabb'],
    ['left-down', 'aaab'],
  ])('overlaps wide tiles in the order %s', (renderOrder, expected) => {
    const settings = { renderOrder, columns: 2, tileHeight: 1 };
    expect(shown(mapOf(collection([fromRows('aaa'), fromRows('bbb')]), [tileLayer([[1, 2]])], settings))).toBe(
      expected,
    );
  });
});

describe('flips', () => {
  it.each([
    [0x0, 'ab/cd'],
    [0x8, 'ba/dc'],
    [0x4, 'cd/ab'],
    [0xc, 'dc/ba'],
    [0x2, 'ac/bd'],
    [0xa, 'ca/db'],
    [0x6, 'bd/ac'],
    [0xe, 'db/ca'],
  ])('draws the top bits %i as %s, in a cell and as an object', (bits, expected) => {
    const tileset = collection([...Array(4).fill(new Surface(2, 2)), square()]);
    const layer = tileLayer([[bits * 2 ** 28 + 5]]);
    expect(shown(mapOf(tileset, [layer]))).toBe(expected);
    const objects = mapOf(tileset, [objectLayer([{ tile: layer.getTile(0, 0), y: 2, ...layer.getFlips(0, 0) }])]);
    expect(shown(objects)).toBe(expected);
    expect(shown(objects, { objects: false })).toBe('../..');
  });

  it('keeps a transposed tile on its bottom left corner', () => {
    const map = mapOf(collection([fromRows('abc', 'def')]), [tileLayer([[0xa0000001]])], {
      tileWidth: 3,
      tileHeight: 3,
    });
    expect(shown(map)).toBe('da./eb./fc.');
  });

  it('turns hexagons by sixths', () => {
    const hand = new Surface(40, 40);
    hand.fillRect(32, 18, 4, 4, 'red');
    const layer = tileLayer([[1]]);
    const settings = { orientation: 'hexagonal', tileWidth: 40, tileHeight: 40, hexSideLength: 20 };
    const map = mapOf(collection([hand]), [layer], settings);
    for (let sixths = 0; sixths < 6; sixths++) {
      const half = sixths > 3;
      const rest = half ? sixths - 3 : sixths;
      layer.setTile(0, 0, 1, { flipX: half, flipY: half, turn60: rest % 2 === 1, turn120: rest >= 2 });
      const [x, y] = [Math.cos, Math.sin].map((wave) => Math.floor(20 + 14 * wave((sixths * Math.PI) / 3)));
      expect(map.toSurface().getPixel(x, y)).toBe(0xff0000);
    }
  });
});

describe('objects, groups and images', () => {
  const tileset = collection([square()]);
  const tile = tileset.tile(0);

  it('stretches a tile object and turns it about its foot', () => {
    const objects = [{ id: 4, name: 'door', tile, x: 1, width: 4, height: 2, rotation: Math.PI / 2 }];
    const map = mapOf(tileset, [objectLayer(objects, { x: 1 })], { columns: 2, rows: 2 });
    expect(shown(map)).toBe('..ca/..ca/..db/..db');
    expect(map.objectBounds(map.object('door'))).toEqual({ x: 2, y: 0, width: 2, height: 4 });
    expect(map.object(4).name).toBe('door');
  });

  it('lays objects on the ground of an isometric map', () => {
    const objects = [
      { x: 16, y: 0, width: 16, height: 16 },
      { tile, x: 32, y: 16 },
    ];
    const settings = { orientation: 'isometric', tileWidth: 32, tileHeight: 16, rows: 3 };
    const map = mapOf(tileset, [objectLayer(objects)], settings);
    expect(map.objectBounds(map.objects[0])).toEqual(map.cellBounds(1, 0));
    expect(map.objectBounds(map.objects[1])).toEqual({ x: 63, y: 22, width: 2, height: 2 });
  });

  it("applies a group's offset, tint and visibility", () => {
    const group = new LayerGroup({ x: 1, tint: 0x80ffff });
    const white = surfaceOf(2, 2, () => [255, 255, 255, 255]);
    const map = mapOf(collection([white]), [tileLayer([[1]], { group, x: 2, tint: 0x80ff00 })]);
    expect(map.toSurface().getPixel(3, 0)).toBe(0x40ff00);
    expect(map.tileLayer().tileAt(3, 0).id).toBe(1);
    group.visible = false;
    expect(shown(map)).toBe('...../.....');
  });

  it('repeats an image layer', () => {
    const map = mapOf(tileset, [new ImageLayer({ picture: square(), repeatX: true, x: 1, y: 1 })], { columns: 2 });
    expect(shown(map)).toBe('..../baba/dcdc');
  });
});
