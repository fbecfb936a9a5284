import * as hidden from '../../basics/hidden.ts';
import { Surface } from '../../surface/surface.ts';
import { ByteReader, damaged } from '../byte-reader.ts';
import { packWord, paletteWord, sampleAt, toByte } from '../samples.ts';
import { type BmpHeader, readHeader } from './header.ts';

const [END_OF_ROW, END_OF_PICTURE, JUMP] = [0, 1, 2];

export function decodeBmp(bytes: Uint8Array): Surface {
  const header = readHeader(bytes);
  const { width, height, depth, hasRuns } = header;
  const reader = new ByteReader(bytes);
  reader.skip(header.start);
  // Rows are padded to four bytes, though some writers leave the last one short.
  const stride = 4 * Math.ceil((width * depth) / 32);
  const rows = hasRuns ? undefined : reader.bytes(stride * (height - 1) + Math.ceil((width * depth) / 8));
  const surface = new Surface(width, height);
  surface[hidden.buffer].willWrite();
  if (rows) readRows(rows, stride, header, surface[hidden.buffer].words);
  else readRuns(reader, header, surface[hidden.buffer].words);
  return surface;
}

function rowStart({ width, height, topDown }: BmpHeader, row: number): number {
  return (topDown ? row : height - 1 - row) * width;
}

/** Takes one channel out of a pixel, as a byte. */
function channelOf(mask: number): (pixel: number) => number {
  const shift = 31 - Math.clz32(mask & -mask);
  return mask === 0 ? () => 0 : (pixel) => toByte((pixel & mask) >>> shift, mask >>> shift);
}

function readRows(rows: Uint8Array, stride: number, header: BmpHeader, words: Uint32Array): void {
  const { width, height, depth, palette } = header;
  const [red, green, blue, alpha] = header.masks.map(channelOf);
  const size = depth / 8;
  for (let row = 0; row < height; row++) {
    const to = rowStart(header, row);
    for (let x = 0; x < width; x++) {
      if (depth <= 8) {
        words[to + x] = paletteWord(palette, sampleAt(rows, row * stride, x, depth));
        continue;
      }
      let pixel = 0;
      for (let byte = 0; byte < size; byte++) pixel |= rows[row * stride + x * size + byte] << (8 * byte);
      words[to + x] = packWord(red(pixel), green(pixel), blue(pixel), alpha(pixel));
    }
  }
  // Most writers mean "no alpha" when they leave it at zero throughout.
  if (words.every((word) => word <= 0xffffff)) for (let at = 0; at < words.length; at++) words[at] |= 0xff000000;
}

/** Pixels that the runs jump over stay transparent. */
function readRuns(reader: ByteReader, header: BmpHeader, words: Uint32Array): void {
  const { width, height, depth, palette } = header;
  let [x, row] = [0, 0];
  const put = (index: number): void => {
    // A run may spill into the row's padding, and no further.
    if (x >= width + 32 / depth) throw damaged('a run of pixels goes past the edge');
    if (x < width) words[rowStart(header, row) + x] = paletteWord(palette, index);
    x++;
  };
  while (row < height) {
    const pair = reader.bytes(2);
    const [count, value] = pair;
    if (count > 0) {
      for (let i = 0; i < count; i++) put(sampleAt(pair, 1, i % (8 / depth), depth));
    } else if (value === END_OF_ROW) [x, row] = [0, row + 1];
    else if (value === END_OF_PICTURE) return;
    else if (value === JUMP) [x, row] = [x + reader.u8(), row + reader.u8()];
    else {
      const literal = reader.bytes(2 * Math.ceil((value * depth) / 16));
      for (let i = 0; i < value; i++) put(sampleAt(literal, 0, i, depth));
    }
  }
}
