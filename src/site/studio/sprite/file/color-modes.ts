// A grey or indexed sprite stays so for as long as its colours allow it. Then it becomes RGBA, with the same pixels.

import { greyMode } from '../../../../formats/aseprite/blend.ts';
import type { CelImage, SpriteCel, SpriteDocument, SpriteFrame, SpriteLayer } from './document.ts';
import { bytesOf, colorOf, wordOf } from './words.ts';

const MAX_INDEXED_COLORS = 256;

/** The 256 words that an index can stand for. */
export const paletteWords = (sprite: SpriteDocument, frame?: SpriteFrame): Uint32Array => {
  const words = new Uint32Array(MAX_INDEXED_COLORS);
  words.set((frame?.palette ?? sprite.palette).slice(0, MAX_INDEXED_COLORS).map(wordOf));
  return words;
};

function lookupFor(sprite: SpriteDocument, frame?: SpriteFrame, layer?: SpriteLayer): Uint32Array {
  const words = paletteWords(sprite, frame);
  if (!layer?.isBackground) words[sprite.transparentIndex] = 0;
  return words;
}

/** The words of stored pixels. */
export function decodePixels(
  sprite: SpriteDocument,
  bytes: Uint8Array,
  frame?: SpriteFrame,
  layer?: SpriteLayer,
): Uint32Array {
  const words = new Uint32Array(bytes.length / sprite.bytesPerPixel);
  if (sprite.bytesPerPixel === 4) {
    bytesOf(words).set(bytes);
    return words;
  }
  if (sprite.bytesPerPixel === 2) return words.map((_, at) => (bytes[2 * at] * 0x010101) | (bytes[2 * at + 1] << 24));
  const lookup = lookupFor(sprite, frame, layer);
  return words.map((_, at) => lookup[bytes[at]]);
}

/** Words as the sprite stores them, and its palette with any new colours. It is missing if they cannot be stored so. */
export function encodePixels(
  sprite: SpriteDocument,
  words: Uint32Array,
  frame: SpriteFrame,
  layer: SpriteLayer,
): { bytes: Uint8Array; palette: readonly number[] } | undefined {
  let { palette } = sprite;
  if (sprite.bytesPerPixel === 4) return { bytes: bytesOf(words), palette };
  if (sprite.bytesPerPixel === 2) {
    if (words.some((word) => (word & 0xffffff) !== (word & 255) * 0x010101)) return undefined;
    return {
      bytes: new Uint8Array(Uint16Array.from(words, (word) => (word & 255) | ((word >>> 24) << 8)).buffer),
      palette,
    };
  }
  const lookup = lookupFor(sprite, frame, layer).subarray(0, (frame.palette ?? palette).length);
  const indices = new Map(Array.from(lookup, (word, index) => [word, index] as const).reverse());
  if (!layer.isBackground) indices.set(0, sprite.transparentIndex);
  const canGrow = sprite.transparentIndex < palette.length && sprite.frames.every((other) => !other.palette);
  for (const word of words) {
    if (indices.has(word)) continue;
    if (!canGrow || palette.length >= MAX_INDEXED_COLORS) return undefined;
    indices.set(word, palette.length);
    palette = [...palette, colorOf(word)];
  }
  return { bytes: Uint8Array.from(words, (word) => indices.get(word) ?? 0), palette };
}

export function toRgbaSprite(sprite: SpriteDocument): SpriteDocument {
  if (sprite.bytesPerPixel === 4) return sprite;
  const layers = new Map(sprite.layers.map((layer) => [layer.id, layer]));
  const converted = new Map<CelImage, { palette?: readonly number[]; layer: number; image: CelImage }>();
  const convert = (frame: SpriteFrame, layer: number, cel: SpriteCel): SpriteCel => {
    if (cel.image.masks) return cel;
    let known = converted.get(cel.image);
    if (!known || known.palette !== frame.palette || known.layer !== layer) {
      const bytes = bytesOf(decodePixels(sprite, cel.image.bytes, frame, layers.get(layer)));
      known = { palette: frame.palette, layer, image: { ...cel.image, bytes } };
      converted.set(cel.image, known);
    }
    return { ...cel, image: known.image };
  };
  return {
    ...sprite,
    bytesPerPixel: 4,
    transparentIndex: 0,
    layers: sprite.layers.map((layer) =>
      sprite.bytesPerPixel === 2 ? { ...layer, blendMode: greyMode(layer.blendMode) } : layer,
    ),
    frames: sprite.frames.map((frame) => ({
      milliseconds: frame.milliseconds,
      cels: new Map([...frame.cels].map(([layer, cel]) => [layer, convert(frame, layer, cel)])),
    })),
    tilesets: sprite.tilesets.map((tileset) => ({
      ...tileset,
      bytes: tileset.bytes && bytesOf(decodePixels(sprite, tileset.bytes)),
    })),
  };
}

/** Changes the palette, and no pixel. */
export function withPalette(sprite: SpriteDocument, palette: readonly number[]): SpriteDocument {
  const onlyGrows =
    palette.length <= MAX_INDEXED_COLORS && sprite.palette.every((color, index) => color === palette[index]);
  return { ...(sprite.bytesPerPixel === 1 && !onlyGrows ? toRgbaSprite(sprite) : sprite), palette };
}
