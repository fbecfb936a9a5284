import { deflateSync, gzipSync } from 'node:zlib';
import { encodePng } from 'calque';
import { describe, expect, it } from 'vitest';
import { inflate } from '../../src/formats/inflate.ts';
import { decodeAnimation, decodePicture } from '../../src/formats/picture.ts';
import { sniff } from '../../src/formats/sniff.ts';
import { survivesMutations } from '../support/mutate.ts';
import { pixelAt } from '../support/oracles.ts';
import { bmpFile, gifFile, jpegFile, pngFile } from '../support/picture-files.ts';
import { forSeeds, randomSurface, surfaceOf } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';

const text = (content) => new Uint8Array(Buffer.from(content, 'latin1'));
/** Rows of letters: r, g, b, k for black, and a dot for transparent. */
function lettersOf(picture) {
  const surface = picture.toSurface?.() ?? picture;
  const letter = (pixel) => (pixel[3] === 0 ? '.' : 'rgbk'[pixel.findIndex((value) => value > 200)]);
  const row = (y) => Array.from({ length: surface.width }, (_, x) => letter(pixelAt(surface, x, y))).join('');
  return Array.from({ length: surface.height }, (_, y) => row(y)).join('/');
}

const PALETTE = ['PLTE', [255, 0, 0, 0, 255, 0]];
const BMP_PALETTE = [0xff0000, 0x00ff00];
const ramp = surfaceOf(20, 12, (x, y) => [x * 12, y * 20, 90, 255]);
const FILES = {
  png: pngFile(2, 2, [1, 3, 1], [0, 0, 0, 128, 0, 128], [PALETTE]),
  gif: gifFile(2, 1, [{ rows: [[1, 1]] }, { rows: [[2]], disposal: 3 }, { x: 1, rows: [[3]] }]),
  jpeg: jpegFile(ramp, 6),
  bmp: bmpFile(2, 1, 16, [0, 0xf8, 0x1f, 0], { compression: 3, table: [0xf800, 0x7e0, 0x1f] }),
  'bmp with runs': bmpFile(4, 2, 4, [4, 0x01, 0, 0, 0, 2, 1, 0, 0, 3, 0x11, 0, 0, 1], {
    compression: 2,
    table: BMP_PALETTE,
  }),
  'raw netpbm': text('P6 2 1 255\n\xff\0\0\0\0\xff'),
};

describe('pixels', () => {
  it.each([
    ['an interlaced PNG of 1 bit', FILES.png, 'rg/gr'],
    ['a 1 × 1 PNG with a colour key', pngFile(1, 1, [8, 2], [0, 1, 2, 3], [['tRNS', [0, 1, 0, 2, 0, 3]]]), '.'],
    ['a BMP with masks', FILES.bmp, 'rb'],
    ['a BMP with runs and a jump', FILES['bmp with runs'], '.ggr/rgrg'],
    ['a BMP whose fourth byte is unused', bmpFile(1, -2, 32, [0, 0, 255, 0, 255, 0, 0, 0]), 'r/b'],
    ['a BMP whose fourth byte is alpha', bmpFile(2, 1, 32, [0, 0, 255, 255, 255, 0, 0, 0]), 'r.'],
    ['an interlaced GIF', gifFile(1, 5, [{ rows: [[1], [1], [3], [2], [0]], interlaced: true }]), 'r/g/b/k/r'],
    ['a GIF that restores the frame before', FILES.gif, 'rr gr rb'],
    [
      'a GIF that clears',
      gifFile(2, 1, [
        { rows: [[1, 1]], disposal: 2 },
        { rows: [[0, 2]], holes: true },
      ]),
      'rr .g',
    ],
    ['a GIF frame past the edge', gifFile(2, 2, [{ rows: [[1]] }, { x: 1, rows: [[2, 3]] }]), 'r./.. rg/..'],
  ])('of %s', (_, file, letters) => {
    expect(decodeAnimation(file).map(lettersOf).join(' ')).toBe(letters);
  });

  it('survive a trip through PNG', () => {
    forSeeds(20, (random) => {
      const surface = randomSurface(random);
      expectSamePicture(decodePicture(encodePng(surface)), surface);
    });
  });

  it.each(
    ['rg/bk', 'gr/kb', 'kb/gr', 'bk/rg', 'rb/gk', 'br/kg', 'kg/br', 'gk/rb'].map((corners, i) => [i + 1, corners]),
  )('of a JPEG with orientation %i show as %s', (orientation, corners) => {
    const quarters = surfaceOf(32, 16, (x, y) =>
      [0, 1, 2, 3].map((i) => (i === 3 || i === (x >> 4) + 2 * (y >> 3) ? 255 : 0)),
    );
    const shown = decodePicture(jpegFile(quarters, orientation, orientation % 2 ? 'MM' : 'II'));
    expect(shown.width).toBe(orientation < 5 ? 32 : 16);
    expect(lettersOf(surfaceOf(2, 2, (x, y) => pixelAt(shown, x * (shown.width - 1), y * (shown.height - 1))))).toBe(
      corners,
    );
  });
});

describe('refusals', () => {
  const hugeJpeg = jpegFile(ramp);
  hugeJpeg.fill(
    0xf0,
    Buffer.from(hugeJpeg).indexOf('ffc0', 'hex') + 5,
    Buffer.from(hugeJpeg).indexOf('ffc0', 'hex') + 9,
  );
  const dots = (count) => Array.from({ length: count }, () => ({ rows: [[1]] }));

  it.each([
    ['a web page', text('\n<!-- app -->\n<!DOCTYPE html><title>404</title>'), /HTML page, not a PNG.*check the path/],
    ['a Git LFS pointer', text('version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/],
    ['WebP', text('RIFF\0\0\0\0WEBPVP8 '), /WebP.*Save it as a PNG/],
    ['a PPM with no first line', text('1 1\n255\n0 0 0'), /line 1: the first word must be P3/],
    ['nothing', text(''), /it is empty/],
    ['a PNG copied as text', FILES.png.filter((byte) => byte !== 13), /copied as text/],
    ['a PNG with a changed byte', FILES.png.with(42, 7), /PLTE chunk fails its checksum/],
    ['a PNG with too few rows', pngFile(1, 2, [8, 0], [0, 1]), /fewer than the 4 bytes/],
    ['a PNG with an unknown filter', pngFile(1, 1, [8, 0], [5, 1]), /unknown filter 5/],
    ['a PNG with no palette', pngFile(1, 1, [8, 3], [0, 1]), /no palette/],
    ['a colour outside the palette', pngFile(1, 1, [8, 3], [0, 2], [PALETTE]), /colour 2 of a palette of 2/],
    ['a huge PNG', pngFile(900000, 900000, [8, 0], [0]), /past the limit/],
    ['a large PNG with no data to match', pngFile(8000, 8000, [8, 6], [0]), /too short to hold/],
    ['a huge GIF', gifFile(60000, 60000, dots(1)), /past the limit/],
    ['a GIF of many large frames', gifFile(8000, 8000, dots(3)), /frames hold 192000000 pixels/],
    ['a huge BMP', bmpFile(900000, 900000, 24, []), /past the limit/],
    ['a huge JPEG', hugeJpeg, /past the limit/],
  ])('%s', (_, file, message) => {
    expect(() => decodeAnimation(file)).toThrow(message);
  });

  const withWrongChecksum = (file, type) => {
    const at = Buffer.from(file).indexOf(type);
    const end = at + 4 + Buffer.from(file).readUInt32BE(at - 4);
    return file.with(end, file[end] ^ 1);
  };

  it.each('iCCP sRGB gAMA cHRM pHYs tEXt zTXt iTXt tIME bKGD sBIT eXIf acTL prVt PLTE tRNS IEND'.split(' '))(
    'a wrong checksum on %s, which no pixel of an RGBA picture needs, is let through',
    (type) => {
      const file = pngFile(1, 1, [8, 6], [0, 1, 2, 3, 4], type === 'IEND' ? [] : [[type, [0, 0, 0]]]);
      expect([...decodePicture(withWrongChecksum(file, type)).bytes]).toEqual([1, 2, 3, 4]);
    },
  );

  it.each(['IHDR', 'PLTE', 'tRNS', 'IDAT'])('a wrong checksum on %s, which the pixels need', (type) => {
    const file = pngFile(1, 1, [8, 3], [0, 1], [PALETTE, ['tRNS', [0]]]);
    expect(() => decodePicture(withWrongChecksum(file, type))).toThrow(`${type} chunk fails its checksum`);
  });

  it.each(['png', 'gif', 'jpeg', 'bmp', 'raw netpbm'])('a %s file cut off anywhere', (name) => {
    for (let length = 0; length < FILES[name].length; length++) {
      expect(() => decodePicture(FILES[name].subarray(0, length))).toThrow(length < 20 ? /./ : /cut off/);
    }
  });

  it.each(Object.keys(FILES))('mutations of a %s file are read or refused clearly', async (name) => {
    expect((await survivesMutations(FILES[name], decodeAnimation, 400)).refused).toBeGreaterThan(100);
  });

  it('mutations behind valid PNG checksums are read or refused clearly', async () => {
    const read = ([width, height, depth, type, laced, ...lines]) =>
      decodePicture(pngFile(width, height, [depth, type, laced], lines, [PALETTE, ['tRNS', [0]]]));
    const { accepted, refused } = await survivesMutations(
      Uint8Array.of(2, 2, 8, 4, 0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 8),
      read,
    );
    expect(Math.min(accepted, refused)).toBeGreaterThan(20);
  });
});

describe.each([
  ['zlib', deflateSync],
  ['gzip', gzipSync],
])('inflate, on %s', (_, pack) => {
  const data = Uint8Array.from({ length: 200_000 }, (_, i) => Math.imul(i * i, 2654435761) >>> 25);
  const packed = new Uint8Array(pack(data));

  it('unpacks across slices', () => expect(Buffer.from(inflate(packed, data.length)).equals(data)).toBe(true));

  it('refuses another length, a wrong checksum and a cut', () => {
    expect(() => inflate(packed, 10)).toThrow(/more than the 10 bytes/);
    expect(() => inflate(packed, data.length + 1)).toThrow(/fewer than/);
    expect(() => inflate(packed, 1e12)).toThrow(/past the limit/);
    expect(() => inflate(new Uint8Array(pack(data, { level: 0 })).with(99, 255), data.length)).toThrow(/checksum/);
    expect(() => inflate(packed.subarray(0, 100_000), data.length)).toThrow(/damaged/);
  });
});

it.each([
  ['\ufeff {"a": 1}', 'json'],
  ['<?xml version="1.0"?>\n<map>', 'xml'],
  ['<?xml version="1.0"?>\n<svg>', 'svg'],
  ['# mon dessin\nP3 1 1', 'netpbm'],
  ['BMX bikes, and other things', 'text'],
])('sniff knows %j as %s, in UTF-8 and UTF-16', (content, kind) => {
  expect(['utf8', 'utf16le'].map((encoding) => sniff(Buffer.from(content, encoding)))).toEqual([kind, kind]);
});
