import { decodeAnimation } from '../../../../formats/picture.ts';
import { sniff } from '../../../../formats/sniff.ts';
import { withCelSurface } from './cels.ts';
import { composePatch } from './compose.ts';
import { DEFAULT_PALETTE, newSprite, plainLayer, type SpriteDocument } from './document.ts';
import { checkLimits, MAX_MILLISECONDS } from './limits.ts';
import { readAsepriteSprite } from './read-aseprite.ts';
import { colorOf } from './words.ts';

/** How a file can be saved in its own place. Any `other` file can only be copied. */
export type SpriteFormat = 'aseprite' | 'png' | 'other';

/** A picture with more colours than this is a photo or a painting, and its colours make no useful palette. */
const MAX_FOUND_COLORS = 64;

function formatOf(bytes: Uint8Array): SpriteFormat {
  const kind = sniff(bytes);
  if (kind !== 'png') return kind === 'aseprite' ? kind : 'other';
  // Saving would lose the other frames of an animated PNG, and half the bits of a 16-bit one.
  const isAnimated = /^(?:(?!IDAT).)*acTL/s.test(String.fromCharCode(...bytes.subarray(0, 4096)));
  return isAnimated || bytes[24] === 16 ? 'other' : 'png';
}

function foundPalette(sprite: SpriteDocument): readonly number[] {
  const words = new Set<number>();
  for (const word of composePatch(sprite, 0).words) {
    if (word !== 0 && words.add(word).size > MAX_FOUND_COLORS) return DEFAULT_PALETTE;
  }
  return words.size > 1 ? Array.from(words, colorOf) : DEFAULT_PALETTE;
}

function readPictureSprite(bytes: Uint8Array, layerName: string): SpriteDocument {
  const pictures = decodeAnimation(bytes);
  const { width, height } = pictures[0];
  checkLimits(width, height, pictures.length);
  const blank = newSprite(width, height, layerName);
  const frames = pictures.map((picture) => ({
    milliseconds: Math.min(Math.round(picture.duration * 1000), MAX_MILLISECONDS),
    cels: withCelSurface(blank, 0, 0, picture.toSurface()).frames[0].cels,
  }));
  return { ...blank, frames, palette: foundPalette({ ...blank, frames }) };
}

/** Opens an Aseprite file or any picture. `layerName` is for a file that has no layer of its own. */
export function readSprite(bytes: Uint8Array, layerName: string): { sprite: SpriteDocument; format: SpriteFormat } {
  const format = formatOf(bytes);
  const sprite = format === 'aseprite' ? readAsepriteSprite(bytes) : readPictureSprite(bytes, layerName);
  return { format, sprite: sprite.layers.length > 0 ? sprite : { ...sprite, layers: [plainLayer(0, layerName)] } };
}
