import { Decompress } from 'fzstd';

/** A compressor that streams does not know the size, and at its usual levels asks for a window up to this. */
const USUAL_WINDOW = 1 << 23;

/** Unpacks Zstandard data that must hold exactly `size` bytes. */
export function unzstd(packed: Uint8Array, size: number): Uint8Array {
  checkFrame(packed, size);
  const bytes = new Uint8Array(size);
  let length = 0;
  try {
    new Decompress((block) => {
      length += block.length;
      // Throws when the block does not fit, which stops the unpacking.
      bytes.set(block, length - block.length);
    }).push(packed, true);
  } catch {
    if (length <= size) throw damaged();
  }
  if (length > size) throw new Error(`its compressed data holds more than the ${size} bytes expected.`);
  if (length < size) throw new Error(`its compressed data holds ${length} of the ${size} bytes expected.`);
  return bytes;
}

function damaged(): Error {
  return new Error('its compressed data is damaged or cut off.');
}

/**
 * The library allocates whatever window a frame asks for, up to 2 GB, and moves it once for each block.
 * So the headers are walked first: one frame, whose window and number of blocks suit `size`.
 */
function checkFrame(packed: Uint8Array, size: number): void {
  const littleEndian = (at: number, count: number): number =>
    packed.subarray(at, at + count).reduceRight((value, byte) => value * 256 + byte, 0);
  if (littleEndian(0, 4) !== 0xfd2fb528) throw damaged();
  const flags = packed[4];
  const singleSegment = (flags >> 5) & 1;
  const sizeBytes = [singleSegment, 2, 4, 8][flags >> 6];
  const sizeAt = 6 - singleSegment + [0, 1, 2, 4][flags & 3];
  const window = singleSegment
    ? littleEndian(sizeAt, sizeBytes)
    : ((1 << (packed[5] >> 3)) >>> 0) * 128 * (8 + (packed[5] & 7));
  if (window > Math.max(2 * size, USUAL_WINDOW)) {
    throw new Error(`its compressed data asks for ${window} bytes of memory to unpack ${size}.`);
  }
  let at = sizeAt + sizeBytes;
  for (let blocks = 0, last = false; !last; blocks++) {
    if (at + 3 > packed.length || blocks > 8 + size / 1024) throw damaged();
    const header = littleEndian(at, 3);
    const repeatsOneByte = (header & 6) === 2;
    last = (header & 1) === 1;
    at += 3 + (repeatsOneByte ? 1 : header >> 3);
  }
  const checksumBytes = flags & 4;
  if (at + checksumBytes !== packed.length) throw damaged();
}
