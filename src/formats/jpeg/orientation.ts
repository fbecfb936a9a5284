import * as hidden from '../../basics/hidden.ts';
import { Surface } from '../../surface/surface.ts';
import { ByteReader } from '../byte-reader.ts';

const ORIENTATION_TAG = 0x0112;

/** How the camera was held, from 1 to 8, if this segment says so. */
export function exifOrientation(segment: Uint8Array): number | undefined {
  if (String.fromCharCode(...segment.subarray(0, 4)) !== 'Exif') return undefined;
  const tiff = segment.subarray(6);
  const reader = new ByteReader(tiff, tiff[0] === 0x49 ? 'little' : 'big');
  if (reader.remaining < 8) return undefined;
  reader.skip(4);
  reader.offset = reader.u32();
  // Editors often leave these notes broken, and viewers then show the picture as it is stored.
  for (let count = reader.remaining < 2 ? 0 : reader.u16(); count > 0 && reader.remaining >= 12; count--) {
    const tag = reader.u16();
    reader.skip(6);
    const value = reader.u16();
    reader.skip(2);
    if (tag === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
  }
  return undefined;
}

/** Stored pixels, turned the right way up. */
export function upright(stored: Uint32Array, width: number, height: number, orientation: number): Surface {
  const transposed = orientation >= 5;
  const fromRight = [2, 3, 7, 8].includes(orientation);
  const fromBottom = [3, 4, 6, 7].includes(orientation);
  const surface = transposed ? new Surface(height, width) : new Surface(width, height);
  const { words } = surface[hidden.buffer];
  surface[hidden.buffer].willWrite();
  for (let y = 0; y < height; y++) {
    const row = (fromBottom ? height - 1 - y : y) * width;
    for (let x = 0; x < width; x++) {
      words[transposed ? x * height + y : y * width + x] = stored[row + (fromRight ? width - 1 - x : x)];
    }
  }
  return surface;
}
