// Small picture files, built byte by byte or by other programs than Calque.
import { deflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { crc32 } from '../../src/formats/png/crc.ts';

const bytesOf = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const little = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255));
const big = (size, ...values) => values.flatMap((value) => little(size, value).reverse());

/** `header` is the bit depth, colour type and interlacing; `lines` the rows, each after its filter. */
export function pngFile(width, height, [depth, colorType, interlacing = 0], lines, extraChunks = []) {
  const chunks = [
    ['IHDR', [...big(4, width, height), depth, colorType, 0, 0, interlacing]],
    ...extraChunks,
    ['IDAT', deflateSync(Uint8Array.from(lines))],
    ['IEND', []],
  ];
  const framed = chunks.flatMap(([type, data]) => [
    big(4, data.length),
    type,
    data,
    big(4, crc32(bytesOf(type, data))),
  ]);
  return bytesOf([137], 'PNG\r\n\x1a\n', ...framed);
}

/** Black, red, green and blue, where black may be transparent. A clear code before each pixel keeps the codes at 3 bits. */
export function gifFile(width, height, patches) {
  const blocks = patches.flatMap(
    ({ x = 0, y = 0, rows, disposal = 1, delay = 10, holes = false, interlaced = false }) => {
      const codes = [...rows.flat().flatMap((index) => [4, index]), 5];
      const packed = new Uint8Array(Math.ceil((codes.length * 3) / 8));
      for (let bit = 0; bit < codes.length * 3; bit++)
        packed[bit >> 3] |= ((codes[Math.floor(bit / 3)] >> (bit % 3)) & 1) << (bit & 7);
      const control = [0x21, 0xf9, 4, (disposal << 2) | Number(holes), ...little(2, delay), 0, 0];
      return [
        control,
        [0x2c, ...little(2, x, y, rows[0].length, rows.length), interlaced ? 0x40 : 0, 2, packed.length, ...packed, 0],
      ];
    },
  );
  return bytesOf(
    'GIF89a',
    little(2, width, height),
    [0x81, 0, 0, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255],
    ...blocks,
    ';',
  );
}

/** `table` is the palette or the masks, as 32-bit numbers. */
export function bmpFile(width, height, depth, pixels, { compression = 0, table = [] } = {}) {
  const start = 54 + 4 * table.length;
  const header = [little(4, start + pixels.length, 0, start, 40, width, height), little(2, 1, depth)];
  return bytesOf('BM', ...header, little(4, compression, 0, 0, 0, 0, 0, ...table), pixels);
}

export function jpegFile(surface, orientation = 1, order = 'MM') {
  const { data } = jpeg.encode({ width: surface.width, height: surface.height, data: surface.copyBytes() }, 95);
  const put = order === 'MM' ? big : little;
  const exif = bytesOf(
    'Exif\0\0',
    order,
    put(2, 42),
    put(4, 8),
    put(2, 1, 0x112, 3),
    put(4, 1),
    put(2, orientation, 0, 0, 0),
  );
  return bytesOf(data.subarray(0, 2), [0xff, 0xe1], big(2, exif.length + 2), exif, data.subarray(2));
}
