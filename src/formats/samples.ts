import { damaged } from './byte-reader.ts';

/** A pixel as memory holds it. */
export function packWord(red: number, green: number, blue: number, alpha = 255): number {
  return ((alpha << 24) | (blue << 16) | (green << 8) | red) >>> 0;
}

/** Sample number `index` of a row that starts at `start`, with `depth` bits to each, most significant first. */
export function sampleAt(bytes: Uint8Array, start: number, index: number, depth: number): number {
  if (depth === 8) return bytes[start + index];
  if (depth === 16) return (bytes[start + 2 * index] << 8) | bytes[start + 2 * index + 1];
  const bit = index * depth;
  return (bytes[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** A value from 0 to `max`, brought to the nearest from 0 to 255. */
export function toByte(value: number, max: number): number {
  return max === 255 ? value : Math.floor((value * 255) / max + 0.5);
}

/** The words of a palette stored as red, green and blue bytes. */
export function rgbPalette(bytes: Uint8Array): Uint32Array {
  const length = Math.floor(bytes.length / 3);
  return Uint32Array.from({ length }, (_, i) => packWord(bytes[3 * i], bytes[3 * i + 1], bytes[3 * i + 2]));
}

/** A palette's entry. One that is missing is an error, since any stand-in would be a wrong picture. */
export function paletteWord(palette: Uint32Array, index: number): number {
  if (index >= palette.length) throw damaged(`a pixel uses colour ${index} of a palette of ${palette.length}`);
  return palette[index];
}
