// The bytes of each block. A pixel is an opaque word, or 0 for "draw nothing".
import type { Box } from '../../basics/box.ts';
import { joinBytes } from '../byte-reader.ts';
import { EXTENSION, GRAPHIC_CONTROL, HAS_PALETTE, IMAGE } from './blocks.ts';
import { packIndices } from './lzw.ts';

const APPLICATION = 0xff;
const EIGHT_BIT_COLORS = 0x70;
const LONGEST_BLOCK = 255;

const u16 = (value: number): number[] => [value & 255, value >> 8];
const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

export interface Indexed {
  palette: number[];
  indices: Uint8Array;
}

/** The pixels as places in a palette, unless there are over 256 different ones. With `clear`, 0 gets a place too. */
export function toIndexed(words: Uint32Array, clear = false): Indexed | undefined {
  const places = new Map<number, number>(clear ? [[0, 0]] : []);
  const indices = new Uint8Array(words.length);
  for (let at = 0, place = 0; at < words.length; at++) {
    const word = words[at];
    if (at === 0 || word !== words[at - 1]) {
      place = places.get(word) ?? places.size;
      if (place > 255) return undefined;
      if (place === places.size) places.set(word, place);
    }
    indices[at] = place;
  }
  return { palette: [...places.keys()], indices };
}

export function headerBytes(width: number, height: number, loop: boolean): Uint8Array {
  const forEver = [EXTENSION, APPLICATION, 11, ...ascii('NETSCAPE2.0'), 3, 1, 0, 0, 0];
  return Uint8Array.of(
    ...ascii('GIF89a'),
    ...u16(width),
    ...u16(height),
    EIGHT_BIT_COLORS,
    0,
    0,
    ...(loop ? forEver : []),
  );
}

export function patchBytes(box: Box, { palette, indices }: Indexed, delay: number, disposal: number): Uint8Array {
  const bits = Math.max(1, 32 - Math.clz32(palette.length - 1));
  const codeSize = Math.max(2, bits);
  const transparent = palette.indexOf(0);
  const flags = (disposal << 2) | (transparent < 0 ? 0 : 1);
  const colors = new Uint8Array(3 << bits);
  for (const [index, word] of palette.entries()) colors.set([word, word >> 8, word >> 16], 3 * index);
  const parts: Uint8Array[] = [
    Uint8Array.of(EXTENSION, GRAPHIC_CONTROL, 4, flags, ...u16(delay), Math.max(0, transparent), 0),
    Uint8Array.of(IMAGE, ...[box.x, box.y, box.width, box.height].flatMap(u16), HAS_PALETTE | (bits - 1)),
    colors,
    Uint8Array.of(codeSize),
  ];
  const packed = packIndices(indices, codeSize);
  for (let start = 0; start < packed.length; start += LONGEST_BLOCK) {
    const block = packed.subarray(start, start + LONGEST_BLOCK);
    parts.push(Uint8Array.of(block.length), block);
  }
  return joinBytes([...parts, Uint8Array.of(0)]);
}
