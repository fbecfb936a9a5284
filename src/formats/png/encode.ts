import { strToU8, zlibSync } from 'fflate';
import * as hidden from '../../basics/hidden.ts';
import { Frame } from '../../sprites/frame.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { SIGNATURE } from './chunks.ts';
import { crc32 } from './crc.ts';

const BITS_PER_CHANNEL = 8;
const COLOR_TYPE_RGBA = 6;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;

/** A surface or a frame as the bytes of a PNG file, with nothing lost. The same pixels give the same file everywhere. */
export function encodePng(picture: Picture): Uint8Array<ArrayBuffer> {
  checkPicture('encodePng', 'picture', picture);
  const untrimmed = picture instanceof Frame ? picture.toSurface() : picture;
  return assemble([
    ['IHDR', header(untrimmed)],
    ['IDAT', zlibSync(scanlines(untrimmed))],
    ['IEND', new Uint8Array(0)],
  ]);
}

function header({ width, height }: Picture): Uint8Array {
  const view = new DataView(new ArrayBuffer(13));
  view.setUint32(0, width);
  view.setUint32(4, height);
  view.setUint8(8, BITS_PER_CHANNEL);
  view.setUint8(9, COLOR_TYPE_RGBA);
  return new Uint8Array(view.buffer);
}

/** Each row after a zero, which means "no filter": flat colours and dithering compress well as they are. */
function scanlines({ width, height, [hidden.buffer]: buffer }: Picture): Uint8Array {
  const stride = width * 4;
  const lines = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) lines.set(buffer.bytes.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return lines;
}

function assemble(chunks: [type: string, data: Uint8Array][]): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(chunks.reduce((size, [, data]) => size + data.length + CHUNK_OVERHEAD, SIGNATURE.length));
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let start = SIGNATURE.length;
  for (const [type, data] of chunks) {
    const dataEnd = start + 8 + data.length;
    view.setUint32(start, data.length);
    file.set(strToU8(type), start + 4);
    file.set(data, start + 8);
    view.setUint32(dataEnd, crc32(file.subarray(start + 4, dataEnd)));
    start = dataEnd + 4;
  }
  return file;
}
