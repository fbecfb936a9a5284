import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { unzstd } from '../../../src/tilemaps/tiled/zstd.ts';
import { survivesMutations } from '../../support/mutate.ts';
import { base64, csv, load, pixelsOf, png, SET, tmj, tmx } from './fixtures.ts';

const CODES = Array.from({ length: 256 }, (_, at) => [1, 2, 0, 0xa0000003, 3][(at * at + (at >> 4)) % 5]);
const RAW = new Uint8Array(Uint32Array.from(CODES).buffer);
// RAW through the zstd command: from a pipe, with a checksum; and from a file, whose size it records.
const ZSTD_PIPED =
  'KLUv/QRYdQMA4AEAAAACAAAAAwIAAAAAAQKgAKCgAwADoAMAAKAqIDCDmdI2NMQENMSENGQCGmICGmoCDTEBDTEhDZmAhpiAhpoAaOglJujC6ACbtTNCHKDg/DpshTOgw657EIxvN37LdMVDCB3tpl3Wqcm7/gjk6WZv';
const ZSTD_SIZED =
  'KLUv/WAAA00DAJABAAAAAgAAAAMCoAMAAKAAAaAsIACDmto2aKgJaagJaagJaagJaagJaagJaagJaagJaagJaagJgYZeYkKHBgNZty+O3UuJ8uF4QQIw3G6Mtq17C/NTphsDF/jCtzC9QFbo1OBdYDcfAQ==';
const PACKED = [
  ['', base64(RAW)],
  ['zlib', base64(deflateSync(RAW))],
  ['gzip', base64(gzipSync(RAW))],
  ['zstd', ZSTD_PIPED],
  ['zstd', ZSTD_SIZED],
];

const packedMap = (compression, data, size = 'width="16" height="16"') =>
  tmx(`${SET}<layer name="Ground"><data encoding="base64" compression="${compression}">${data}</data></layer>`, size);
const pictureOf = async (...files) => pixelsOf((await load(...files)).toSurface());

describe('layer data', () => {
  it('gives one picture in every encoding, in XML and in JSON', async () => {
    const size = { width: 16, height: 16 };
    const expected = await pictureOf(tmx(SET + csv(CODES), 'width="16" height="16"'));
    expect(expected.slice(0, 4)).toEqual([0x800000, 0x800001, 0x800002, 0x800003]);
    const elements = CODES.map((code) => (code ? `<tile gid="${code}"/>` : '<tile/>')).join('\n');
    const maps = [
      tmx(`${SET}<layer><data>${elements}</data></layer>`, 'width="16" height="16"'),
      tmx(SET + csv(`\r\n\t${CODES.join(' ,\r\n')},\n`), 'width="16" height="16"'),
      tmj({ ...size, layers: [{ type: 'tilelayer', data: CODES }] }),
      ...PACKED.flatMap(([compression, data]) => [
        packedMap(compression, data.replace(/.{20}/g, '$&\n  ')),
        tmj({ ...size, layers: [{ type: 'tilelayer', encoding: 'base64', compression, data }] }),
      ]),
    ];
    for (const map of maps) expect(await pictureOf(map)).toEqual(expected);
  });

  it.each(PACKED)('of the wrong length is refused, with compression "%s"', async (compression, data) => {
    for (const rows of [15, 17]) {
      await expect(load(packedMap(compression, data, `width="16" height="${rows}"`))).rejects.toThrow(
        new RegExp(
          `^map: in layer "Ground", of 16 × ${rows} tiles, .*(instead of ${16 * rows}|${64 * rows} bytes expected)`,
        ),
      );
    }
    await expect(load(packedMap(compression, data.slice(0, -12)))).rejects.toThrow(/^map: in layer "Ground"/);
  });

  it.each([
    ['1', 'the data holds 1 instead of 2.'],
    ['1,2,3', 'the data holds 3 instead of 2.'],
    ['1,x', 'entry 2 of the data is "x", not a tile\'s number.'],
    ['-1,1', 'entry 1 of the data is "-1"'],
    ['1,4294967297', 'entry 2 of the data is "4294967297"'],
    ['1,2147483655', 'map: layer "Ground" at column 1, row 0 shows tile 7, which no tile set holds.'],
  ])('refuses the cells %s', (cells, message) => expect(load(tmx(SET + csv(cells)))).rejects.toThrow(message));

  it('is refused before unpacking when it is past the limit', async () => {
    const huge = packedMap('zlib', PACKED[1][1], 'width="900000" height="900000"');
    await expect(load(huge)).rejects.toThrow('map: the map is past the limit of 67108864 cells in all.');
  });

  it('cannot make zstd allocate a huge window', () => {
    const packed = Buffer.from(ZSTD_PIPED, 'base64');
    packed[5] = 20 << 3;
    expect(() => unzstd(packed, RAW.length)).toThrow('asks for 1073741824 bytes of memory to unpack 1024.');
  });

  it.each([ZSTD_PIPED, ZSTD_SIZED])('in zstd survives mutations', async (data) => {
    const { refused } = await survivesMutations(Buffer.from(data, 'base64'), (bytes) => unzstd(bytes, RAW.length), 200);
    expect(refused).toBeGreaterThan(50);
  });

  it('has chunks at negative places in an infinite map', async () => {
    const data = [...Array(255).fill(0), 7];
    const others = { 'tiles.png': png(8, 4) };
    const chunk = `<chunk x="-16" y="-16" width="16" height="16">${data}</chunk>`;
    const chunks = [{ x: -16, y: -16, width: 16, height: 16, data }];
    for (const file of [
      tmx(SET + csv(chunk) + csv('\n'), 'width="2" height="1" infinite="1"'),
      tmj({
        infinite: true,
        layers: [
          { type: 'tilelayer', chunks },
          { type: 'tilelayer', chunks: [] },
        ],
      }),
    ]) {
      const [layer, empty] = (await load(file, others)).layers;
      expect(layer.getTile(-1, -1).id).toBe(7);
      expect([layer.getTile(-2, -1), layer.getTile(0, 0), empty.getTile(0, 0)]).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });
});

describe('flip bits', () => {
  // Tile 5, as ab / cd.
  const COLORS = [0x800202, 0x800203, 0x800302, 0x800303];
  const lettersOf = async (body) =>
    (await pictureOf(tmx(SET + body, 'width="1" height="1"'))).map((color) => 'abcd'[COLORS.indexOf(color)]).join('');

  it.each([
    [0x00000005, 'abcd'],
    [0x20000005, 'acbd'],
    [0x40000005, 'cdab'],
    [0x60000005, 'bdac'],
    [0x80000005, 'badc'],
    [0xa0000005, 'cadb'],
    [0xc0000005, 'dcba'],
    [0xe0000005, 'dbca'],
  ])('%i shows %s, in a cell and on an object', async (code, letters) => {
    expect(await lettersOf(csv(code))).toBe(letters);
    expect(await lettersOf(`<objectgroup><object gid="${code}" y="2"/></objectgroup>`)).toBe(letters);
  });
});
