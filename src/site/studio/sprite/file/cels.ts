// Layers and frames are given by their positions.

import { type Box, Surface } from 'calque';
import { decodePixels, encodePixels, toRgbaSprite } from './color-modes.ts';
import { inherits, replaced, type SpriteCel, type SpriteDocument } from './document.ts';
import { boxOfDifference, boxRound, copyPatch, emptyPatch, type Patch, wordsOf } from './words.ts';

export const canvasBox = ({ width, height }: SpriteDocument): Box => ({ x: 0, y: 0, width, height });

export const celAt = (sprite: SpriteDocument, layer: number, frame: number): SpriteCel | undefined =>
  sprite.frames[frame].cels.get(sprite.layers[layer].id);

export const celBox = ({ x, y, image }: SpriteCel): Box => ({ x, y, width: image.width, height: image.height });

export type DrawingObstacle = 'group' | 'tilemap' | 'reference' | 'locked' | 'hidden';

/** Why nobody can draw on a layer, if that is so. */
export function drawingObstacle(sprite: SpriteDocument, layer: number): DrawingObstacle | undefined {
  const { kind, isReference } = sprite.layers[layer];
  if (kind !== 'image') return kind;
  if (isReference) return 'reference';
  if (inherits(sprite, layer, ({ isLocked }) => isLocked)) return 'locked';
  return inherits(sprite, layer, ({ isVisible }) => !isVisible) ? 'hidden' : undefined;
}

/** What a cel holds within a box. */
export function celPatch(sprite: SpriteDocument, layer: number, frame: number, box: Box): Patch {
  const cel = celAt(sprite, layer, frame);
  if (!cel || cel.image.masks) return emptyPatch(box);
  const words = decodePixels(sprite, cel.image.bytes, sprite.frames[frame], sprite.layers[layer]);
  return copyPatch({ ...celBox(cel), words }, emptyPatch(box));
}

/** A new surface the size of the canvas, with a copy of one cel's pixels, to draw on. */
export const celSurface = (sprite: SpriteDocument, layer: number, frame: number): Surface =>
  new Surface(sprite.width, sprite.height).setBytes(celPatch(sprite, layer, frame, canvasBox(sprite)).words);

export function withCel(sprite: SpriteDocument, layer: number, frame: number, cel?: SpriteCel): SpriteDocument {
  const cels = new Map(sprite.frames[frame].cels);
  if (cel) cels.set(sprite.layers[layer].id, cel);
  else cels.delete(sprite.layers[layer].id);
  return { ...sprite, frames: replaced(sprite.frames, frame, { cels }) };
}

/** Makes a patch the whole of a cel. A linked cel leaves its link, so no other frame changes. */
export function withCelPatch(sprite: SpriteDocument, layer: number, frame: number, patch: Patch): SpriteDocument {
  // Aseprite expects a background to cover the canvas.
  const box = sprite.layers[layer].isBackground ? { ...patch, x: 0, y: 0 } : boxOfDifference(patch.words, patch.width);
  if (!box) return withCel(sprite, layer, frame);
  const { x, y, width, height, words } = copyPatch(
    patch,
    emptyPatch({ ...box, x: patch.x + box.x, y: patch.y + box.y }),
  );
  const stored = encodePixels(sprite, words, sprite.frames[frame], sprite.layers[layer]);
  if (!stored) return withCelPatch(toRgbaSprite(sprite), layer, frame, patch);
  const { opacity = 255, zIndex = 0, notes } = celAt(sprite, layer, frame) ?? {};
  const cel = { x, y, opacity, zIndex, notes, image: { width, height, bytes: stored.bytes } };
  return withCel({ ...sprite, palette: stored.palette }, layer, frame, cel);
}

/**
 * Replaces a cel's pixels with those of a surface the size of the canvas. What lies past the canvas is kept. If no pixel
 * differs, the result is the same document.
 */
export function withCelSurface(sprite: SpriteDocument, layer: number, frame: number, pixels: Surface): SpriteDocument {
  const drawn = { ...canvasBox(sprite), words: wordsOf(pixels) };
  if (!boxOfDifference(drawn.words, drawn.width, celPatch(sprite, layer, frame, drawn).words)) return sprite;
  const cel = celAt(sprite, layer, frame);
  const whole = celPatch(sprite, layer, frame, cel ? boxRound(drawn, celBox(cel)) : drawn);
  return withCelPatch(sprite, layer, frame, copyPatch(drawn, whole));
}
