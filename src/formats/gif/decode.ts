import * as hidden from '../../basics/hidden.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { DEFAULT_DURATION, Frame } from '../../sprites/frame.ts';
import { Surface } from '../../surface/surface.ts';
import { checkFrames } from '../limits.ts';
import { paletteWord, rgbPalette } from '../samples.ts';
import { CLEAR, type Patch, RESTORE, readBlocks, SHORTEST_DELAY } from './blocks.ts';
import { unpackIndices } from './lzw.ts';

/** The first frame. */
export function decodeGif(bytes: Uint8Array): Surface {
  const { width, height, patches } = readBlocks(bytes);
  const surface = new Surface(width, height);
  surface[hidden.buffer].willWrite();
  paint(surface[hidden.buffer], patches[0]);
  return surface;
}

/** Every frame, as a browser shows it. */
export function decodeGifFrames(bytes: Uint8Array): Frame[] {
  const { width, height, patches } = readBlocks(bytes);
  const pixels = patches.reduce((sum, patch) => sum + Math.max(width * height, patch.width * patch.height), 0);
  checkFrames(patches.length, pixels);
  const canvas = new Uint32Array(width * height);
  return patches.map((patch) => {
    const buffer = new PixelBuffer(width, height);
    buffer.willWrite();
    buffer.words.set(canvas);
    paint(buffer, patch);
    if (patch.disposal !== RESTORE) canvas.set(buffer.words);
    if (patch.disposal === CLEAR) {
      const right = Math.min(width, patch.left + patch.width);
      const bottom = Math.min(height, patch.top + patch.height);
      for (let y = patch.top; y < bottom; y++) canvas.fill(0, y * width + patch.left, y * width + right);
    }
    return new Frame(buffer, { duration: patch.delay < SHORTEST_DELAY ? DEFAULT_DURATION : patch.delay / 100 });
  });
}

/** The rows in the order in which they are stored. */
function* rowsOf({ height, interlaced }: Patch): Generator<number> {
  const passes = interlaced
    ? [
        [0, 8],
        [4, 8],
        [2, 4],
        [1, 2],
      ]
    : [[0, 1]];
  for (const [first, step] of passes) for (let row = first; row < height; row += step) yield row;
}

function paint({ words, width, height }: PixelBuffer, patch: Patch): void {
  if (patch.width === 0) return;
  const indices = unpackIndices(patch.packed, patch.codeSize, patch.width * patch.height);
  const palette = rgbPalette(patch.palette);
  const columns = Math.min(patch.width, width - patch.left);
  let from = 0;
  for (const row of rowsOf(patch)) {
    const to = (patch.top + row) * width + patch.left;
    for (let x = 0; x < columns && patch.top + row < height; x++) {
      const index = indices[from + x];
      if (index !== patch.transparent) words[to + x] = paletteWord(palette, index);
    }
    from += patch.width;
  }
}
