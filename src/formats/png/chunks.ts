import { ByteReader, cutOff, damaged, joinBytes } from '../byte-reader.ts';
import { checkPictureSize } from '../limits.ts';
import { crc32 } from './crc.ts';

export const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];

/** The bits of a colour type. */
export const INDEXED = 1;
export const COLOR = 2;
export const ALPHA = 4;

/** The bit depths that each colour type allows. */
const DEPTHS: Record<number, number[]> = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };

interface Header {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  interlaced: boolean;
}

/** The chunks that decide the pixels. */
export interface PngContent extends Header {
  palette: Uint8Array | undefined;
  transparency: Uint8Array | undefined;
  packed: Uint8Array;
}

export function readChunks(bytes: Uint8Array): PngContent {
  const reader = new ByteReader(bytes, 'big');
  if (reader.bytes(8).some((byte, index) => byte !== SIGNATURE[index])) {
    throw damaged('its first bytes were altered, as when a picture is copied as text');
  }
  let header: Header | undefined;
  let palette: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  const parts: Uint8Array[] = [];
  for (;;) {
    const chunk = reader.bytes(reader.u32() + 4);
    const checksum = reader.u32();
    const type = String.fromCharCode(...chunk.subarray(0, 4));
    const data = chunk.subarray(4);
    if (!/^[a-z]{4}$/i.test(type)) throw damaged('a chunk has no readable name');
    if (decidesPixels(type, header) && crc32(chunk) !== checksum) throw damaged(`its ${type} chunk fails its checksum`);
    if (type === 'IEND') break;
    if (type === 'IHDR') header = readHeader(data);
    else if (type === 'PLTE') palette = data;
    else if (type === 'tRNS') transparency = decidesPixels(type, header) ? data : undefined;
    else if (type === 'IDAT') parts.push(data);
    // A capital marks a chunk that a reader may not skip.
    else if (type < 'a') throw new Error(`it holds a ${type} chunk, which is not standard PNG. Save it again.`);
    if (reader.remaining === 0) throw cutOff();
  }
  if (!header) throw damaged('it has no header');
  if (parts.length === 0) throw damaged('it has no pixels');
  if (header.colorType & INDEXED && !palette) throw damaged('it has no palette');
  return { ...header, palette, transparency, packed: joinBytes(parts) };
}

/** Some editors write a wrong checksum on a colour profile or a note. Browsers let that pass. */
function decidesPixels(type: string, header: Header | undefined): boolean {
  if (type === 'PLTE') return !header || (header.colorType & INDEXED) !== 0;
  if (type === 'tRNS') return !header || (header.colorType & ALPHA) === 0;
  return type < 'a' && type !== 'IEND';
}

function readHeader(data: Uint8Array): Header {
  if (data.length !== 13) throw damaged('its header has the wrong length');
  const reader = new ByteReader(data, 'big');
  const [width, height] = [reader.u32(), reader.u32()];
  const [depth, colorType, compression, filtering, interlacing] = reader.bytes(5);
  checkPictureSize(width, height);
  if (!DEPTHS[colorType]?.includes(depth)) throw damaged(`PNG has no colour type ${colorType} with ${depth} bits`);
  if (compression > 0 || filtering > 0 || interlacing > 1) throw damaged('its header names an unknown method');
  return { width, height, depth, colorType, interlaced: interlacing === 1 };
}
