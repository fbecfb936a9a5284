// The parts of a file that a still PNG and an animated one share.
import { strToU8, zlibSync } from 'fflate';
import type { Box } from '../../basics/box.ts';
import { joinBytes } from '../byte-reader.ts';
import { SIGNATURE } from './chunks.ts';
import { crc32 } from './crc.ts';

const BITS_PER_CHANNEL = 8;
const COLOR_TYPE_RGBA = 6;

/** Each number as four bytes, the highest first. */
export function bigEndian(...numbers: number[]): Uint8Array {
  return Uint8Array.from(numbers.flatMap((number) => [number >>> 24, number >>> 16, number >>> 8, number]));
}

export function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes([strToU8(type), ...parts]);
  return joinBytes([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
}

/** The signature and the header. */
export function opening(width: number, height: number): Uint8Array {
  const header = chunk('IHDR', bigEndian(width, height), Uint8Array.of(BITS_PER_CHANNEL, COLOR_TYPE_RGBA, 0, 0, 0));
  return joinBytes([Uint8Array.from(SIGNATURE), header]);
}

/**
 * A box of a picture that is `width` words across, compressed. Each row comes after a zero, which means "no filter":
 * flat colours and dithering compress well as they are.
 */
export function packRows(words: Uint32Array, width: number, box: Box): Uint8Array {
  const stride = box.width * 4;
  const lines = new Uint8Array((stride + 1) * box.height);
  for (let y = 0; y < box.height; y++) {
    const start = words.byteOffset + 4 * ((box.y + y) * width + box.x);
    lines.set(new Uint8Array(words.buffer, start, stride), y * (stride + 1) + 1);
  }
  return zlibSync(lines);
}
