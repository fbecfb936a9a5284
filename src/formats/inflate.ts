import { Gunzip, Unzlib } from 'fflate';
import { damaged } from './byte-reader.ts';
import { MAX_BYTES } from './limits.ts';
import { crc32 } from './png/crc.ts';

/** Deflate cannot shrink anything more than this. */
const BEST_RATIO = 1032;
/** Data goes in by slices, so that a bomb is stopped after one of them. */
const SLICE = 1 << 16;
/** Some writers leave a few spare bytes after the checksum. */
const TAIL = 32;

/** Unpacks zlib or gzip data that must hold exactly `size` bytes, and verifies its checksum. */
export function inflate(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  if (size > MAX_BYTES) throw new Error(`it unpacks to ${size} bytes, past the limit of ${MAX_BYTES}.`);
  if (size > packed.length * BEST_RATIO) throw damaged(`its compressed data is too short to hold ${size} bytes`);
  const isGzip = packed[0] === 0x1f && packed[1] === 0x8b;
  const unpacked = new Uint8Array(size);
  let length = 0;
  const stream = new (isGzip ? Gunzip : Unzlib)((part) => {
    if (length + part.length <= size) unpacked.set(part, length);
    length += part.length;
  });
  try {
    for (let start = 0; start < packed.length && length <= size; start += SLICE) {
      stream.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
    }
  } catch {
    throw damaged('its compressed data cannot be unpacked');
  }
  if (length !== size) {
    throw damaged(`its compressed data holds ${length > size ? 'more' : 'fewer'} than the ${size} bytes expected`);
  }
  if (!endsWith(packed, isGzip ? crc32(unpacked) : adler32(unpacked), isGzip)) {
    throw damaged('its compressed data fails its checksum');
  }
  return unpacked;
}

function endsWith(packed: Uint8Array, checksum: number, littleEndian: boolean): boolean {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.byteLength);
  for (let at = Math.max(0, packed.length - TAIL); at + 4 <= packed.length; at++) {
    if (view.getUint32(at, littleEndian) === checksum) return true;
  }
  return false;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let index = 0; index < bytes.length; ) {
    // The sums stay small integers for this long.
    for (const end = Math.min(index + 2048, bytes.length); index < end; index++) {
      low += bytes[index];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  return ((high << 16) | low) >>> 0;
}
