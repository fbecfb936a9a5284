// Frames are blended by the code that `loadSheet` uses, so the editor and the game show the same pixels.

import { type Box, Surface } from 'calque';
import { blendPixel, times } from '../../../../formats/aseprite/blend.ts';
import type { AsepriteLayer, Cel } from '../../../../formats/aseprite/document.ts';
import { flatten } from '../../../../formats/aseprite/flatten.ts';
import { canvasBox, celAt, celPatch, withCel } from './cels.ts';
import { paletteWords, toRgbaSprite } from './color-modes.ts';
import type { SpriteDocument } from './document.ts';
import { boxOfDifference, bytesOf, copyPatch, type Patch, wordsOf } from './words.ts';

function layersToFlatten({ layers, isolatesGroups }: SpriteDocument): AsepriteLayer[] {
  const ancestors: AsepriteLayer[] = [];
  return layers.map((layer, index) => {
    const parent: AsepriteLayer | undefined = ancestors[layer.depth - 1];
    const blends = !layer.isBackground && (layer.kind !== 'group' || isolatesGroups);
    ancestors[layer.depth] = {
      index,
      parent,
      depth: layer.depth,
      visible: layer.isVisible && !layer.isReference && (parent?.visible ?? true),
      isBackground: layer.isBackground,
      blendMode: blends ? layer.blendMode : 0,
      opacity: blends ? layer.opacity : 255,
      tileset: layer.tileset,
    };
    return ancestors[layer.depth];
  });
}

/** Whether a cel is plain RGBA that shows in the order of its layer, as all that the editor makes are. */
const isPlain = ({ image, zIndex }: Cel): boolean => !image.masks && zIndex === 0 && image.bytes.byteOffset % 4 === 0;

/** The same words as `flatten` gives for plain cels, several times faster: a shape that is dragged changes them all. */
function flattenPlain(cels: Cel[], width: number, height: number): Uint32Array {
  const canvas = new Int32Array(width * height);
  for (const { x, y, image, layer, opacity: celOpacity } of cels) {
    const source = new Int32Array(image.bytes.buffer, image.bytes.byteOffset, image.width * image.height);
    const [opacity, mode] = [times(celOpacity, layer.opacity), layer.blendMode];
    const covers = opacity === 255 && mode === 0;
    const [left, right] = [Math.max(x, 0), Math.min(x + image.width, width)];
    for (let row = Math.max(y, 0); row < Math.min(y + image.height, height); row++) {
      const end = row * width + right;
      for (let to = row * width + left, from = (row - y) * image.width + left - x; to < end; to++, from++) {
        const word = source[from];
        if (covers && word >>> 24 === 255) canvas[to] = word;
        else if (word !== 0) canvas[to] = blendPixel(canvas[to], word, opacity, mode);
      }
    }
  }
  return new Uint32Array(canvas.buffer);
}

/** What the visible layers of a frame show within a box. */
export function composePatch(sprite: SpriteDocument, position: number, box: Box = canvasBox(sprite)): Patch {
  const { x, y, width, height } = box;
  const layers = layersToFlatten(sprite);
  const cels = new Map<number, Cel>();
  for (const layer of layers) {
    const cel = celAt(sprite, layer.index, position);
    if (cel && layer.visible) cels.set(layer.index, { ...cel, layer, x: cel.x - x, y: cel.y - y });
  }
  if (sprite.bytesPerPixel === 4 && !sprite.isolatesGroups && [...cels.values()].every(isPlain)) {
    return { x, y, width, height, words: flattenPlain([...cels.values()], width, height) };
  }
  const frame = { duration: 0, cels, palette: paletteWords(sprite, sprite.frames[position]) };
  const tilesets = new Map(sprite.tilesets.map((tileset) => [tileset.id, tileset]));
  const flat = { ...sprite, width, height, layers, tilesets, frames: [frame], clips: new Map(), slices: new Map() };
  return { x, y, width, height, words: flatten(flat, frame) };
}

/** A new surface with a frame's visible layers. */
export const composeFrame = (sprite: SpriteDocument, frame: number): Surface =>
  new Surface(sprite.width, sprite.height).setBytes(composePatch(sprite, frame).words);

/**
 * Shows a frame while one of its cels is drawn on. Make one for each stroke, and give `compose` the cel's pixels after
 * each move. Only the part that changed since the last call is flattened again.
 */
export class CelPreview {
  readonly #sprite: SpriteDocument;
  readonly #layer: number;
  readonly #composed: Patch;
  readonly #picture: Surface;
  #cel: Uint32Array;

  /** `picture` is the frame as it is now. It saves time, and is not altered. */
  constructor(sprite: SpriteDocument, layer: number, frame: number, picture?: Surface) {
    this.#sprite = toRgbaSprite({ ...sprite, frames: [sprite.frames[frame]] });
    this.#layer = layer;
    this.#cel = celPatch(sprite, layer, frame, canvasBox(sprite)).words;
    this.#composed = picture ? { ...canvasBox(sprite), words: wordsOf(picture) } : composePatch(sprite, frame);
    this.#picture = new Surface(sprite.width, sprite.height).setBytes(this.#composed.words);
  }

  /** The frame with `pixels` in place of the cel. Each call returns the same surface. */
  compose(pixels: Surface): Surface {
    const { width, height } = this.#sprite;
    const words = wordsOf(pixels);
    const changed = boxOfDifference(words, width, this.#cel);
    this.#cel = words;
    if (!changed) return this.#picture;
    const { opacity = 255, zIndex = 0 } = celAt(this.#sprite, this.#layer, 0) ?? {};
    const cel = { x: 0, y: 0, opacity, zIndex, image: { width, height, bytes: bytesOf(words) } };
    copyPatch(composePatch(withCel(this.#sprite, this.#layer, 0, cel), 0, changed), this.#composed);
    return this.#picture.setBytes(this.#composed.words);
  }
}
