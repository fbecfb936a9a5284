import * as hidden from '../../basics/hidden.ts';
import { Surface } from '../../surface/surface.ts';
import { inflate } from '../inflate.ts';
import { packWord, paletteWord, rgbPalette, sampleAt, toByte } from '../samples.ts';
import { ALPHA, COLOR, INDEXED, type PngContent, readChunks } from './chunks.ts';
import { unfilter } from './unfilter.ts';

type Pass = readonly [left: number, top: number, across: number, down: number];

const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
/** Interlacing sends the picture as seven ever finer grids. */
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The pixels as stored: gamma and colour profiles are left alone, and 16 bits are rounded to 8. */
export function decodePng(bytes: Uint8Array): Surface {
  const png = readChunks(bytes);
  const { width, height } = png;
  const bits = channelsOf(png) * png.depth;
  const passes = (png.interlaced ? ADAM7 : WHOLE)
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      const rows = Math.ceil((height - top) / down);
      return { left, top, across, down, columns, rows, stride: Math.ceil((columns * bits) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  const lines = inflate(png.packed, size);

  const surface = new Surface(width, height);
  const { [hidden.buffer]: buffer } = surface;
  const { words } = buffer;
  const wordAt = pixelReader(png);
  let start = 0;
  buffer.willWrite();
  for (const { left, top, across, down, columns, stride } of passes) {
    let above = new Uint8Array(stride);
    for (let y = top; y < height; y += down, start += stride + 1) {
      const row = lines.subarray(start + 1, start + 1 + stride);
      unfilter(lines[start], row, above, Math.ceil(bits / 8));
      if (bits === 32 && png.depth === 8 && across === 1) buffer.bytes.set(row, 4 * y * width);
      else for (let x = 0; x < columns; x++) words[y * width + left + x * across] = wordAt(row, x);
      above = row;
    }
  }
  return surface;
}

function channelsOf({ colorType }: PngContent): number {
  return colorType & INDEXED ? 1 : (colorType & COLOR ? 3 : 1) + (colorType & ALPHA ? 1 : 0);
}

function pixelReader(png: PngContent): (row: Uint8Array, x: number) => number {
  const { depth, colorType, transparency } = png;
  if (colorType & INDEXED) {
    const palette = rgbPalette(png.palette as Uint8Array).map(
      (word, index) => (word & 0xffffff) | ((transparency?.[index] ?? 255) << 24),
    );
    return (row, x) => paletteWord(palette, sampleAt(row, 0, x, depth));
  }
  const max = (1 << depth) - 1;
  const channels = channelsOf(png);
  // Grey reads its one sample three times.
  const next = colorType & COLOR ? 1 : 0;
  const [keyRed, keyGreen, keyBlue] = [0, next, 2 * next].map((index) =>
    transparency ? sampleAt(transparency, 0, index, 16) & max : -1,
  );
  return (row, x) => {
    const first = x * channels;
    const red = sampleAt(row, 0, first, depth);
    const green = sampleAt(row, 0, first + next, depth);
    const blue = sampleAt(row, 0, first + 2 * next, depth);
    const keyed = red === keyRed && green === keyGreen && blue === keyBlue;
    const alpha = colorType & ALPHA ? sampleAt(row, 0, first + channels - 1, depth) : keyed ? 0 : max;
    return packWord(toByte(red, max), toByte(green, max), toByte(blue, max), toByte(alpha, max));
  };
}
