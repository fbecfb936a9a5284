import { ByteReader, damaged } from '../byte-reader.ts';
import { checkPictureSize } from '../limits.ts';
import { packWord } from '../samples.ts';

const [PLAIN, RUNS_8, RUNS_4, MASKS, ALPHA_MASKS] = [0, 1, 2, 3, 6];
/** The bits a pixel that each compression allows. */
const DEPTHS: Record<number, number[]> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RUNS_8]: [8],
  [RUNS_4]: [4],
  [MASKS]: [16, 32],
  [ALPHA_MASKS]: [16, 32],
};
const FILE_HEADER = 14;
/** A header's size is its version. */
const [OS2_1, OS2_2_SHORT, WINDOWS_3, WITH_ALPHA, OS2_2] = [12, 16, 40, 56, 64];
const SIZES = [OS2_1, OS2_2_SHORT, WINDOWS_3, 52, WITH_ALPHA, OS2_2, 108, 124];

export interface BmpHeader {
  width: number;
  height: number;
  topDown: boolean;
  depth: number;
  hasRuns: boolean;
  /** Which bits of a pixel hold red, green, blue and alpha, when it is not an index. */
  masks: number[];
  palette: Uint32Array;
  /** Where the pixels begin in the file. */
  start: number;
}

export function readHeader(bytes: Uint8Array): BmpHeader {
  const reader = new ByteReader(bytes);
  reader.skip(10);
  const [start, size] = [reader.u32(), reader.u32()];
  if (!SIZES.includes(size)) throw damaged(`no version of BMP has a header of ${size} bytes`);
  const [width, signedHeight] = size === OS2_1 ? [reader.u16(), reader.u16()] : [reader.i32(), reader.i32()];
  const height = Math.abs(signedHeight);
  checkPictureSize(width, height);
  reader.skip(2);
  const depth = reader.u16();
  const [compression, , , , colors] = Array.from({ length: 6 }, () => (size >= WINDOWS_3 ? reader.u32() : 0));
  if (!DEPTHS[compression]?.includes(depth)) {
    throw new Error(
      `it is a rare kind of BMP (compression ${compression}, ${depth} bits), or damaged. Save it as a PNG.`,
    );
  }
  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  if (compression >= MASKS) {
    const hasAlpha = compression === ALPHA_MASKS || size >= WITH_ALPHA;
    masks = [reader.u32(), reader.u32(), reader.u32(), hasAlpha ? reader.u32() : 0];
  }
  reader.offset = Math.max(reader.offset, FILE_HEADER + size);
  if (start < reader.offset) throw damaged('its pixels start inside its header');

  const entrySize = size === OS2_1 ? 3 : 4;
  const room = Math.floor((start - reader.offset) / entrySize);
  const length = depth > 8 ? 0 : Math.min(colors || 256, 1 << depth, room);
  const palette = Uint32Array.from({ length }, () => {
    const [blue, green, red] = reader.bytes(entrySize);
    return packWord(red, green, blue);
  });
  const hasRuns = compression === RUNS_8 || compression === RUNS_4;
  return { width, height, topDown: signedHeight < 0, depth, hasRuns, masks, palette, start };
}
