// Edits of the list of layers. A group moves, is copied and is deleted with its members.

import { celAt, celBox, withCel, withCelPatch } from './cels.ts';
import { toRgbaSprite } from './color-modes.ts';
import { composePatch } from './compose.ts';
import { plainLayer, replaced, type SpriteDocument, type SpriteLayer } from './document.ts';
import { MAX_SPRITE_LAYERS } from './limits.ts';
import { boxRound } from './words.ts';

/** A document, and the position in it of the layer that was made or moved. */
export interface LayerEdit {
  sprite: SpriteDocument;
  layer: number;
}

const freeId = ({ layers }: SpriteDocument): number => Math.max(...layers.map(({ id }) => id)) + 1;

/** The position just after a layer and its members. */
export function endOf({ layers }: SpriteDocument, layer: number): number {
  const end = layers.findIndex(({ depth }, index) => index > layer && depth <= layers[layer].depth);
  return end < 0 ? layers.length : end;
}

/** The position of the next layer in the same group, above (1) or below (−1). It is −1 if there is none. */
export function neighborOf(sprite: SpriteDocument, layer: number, step: 1 | -1): number {
  const { layers } = sprite;
  const { depth } = layers[layer];
  const next =
    step > 0 ? endOf(sprite, layer) : layers.findLastIndex((other, at) => at < layer && other.depth <= depth);
  return layers[next]?.depth === depth ? next : -1;
}

/** Aseprite's background is the lowest layer, opaque and as large as the canvas. This makes it an ordinary layer. */
export function withoutBackground(sprite: SpriteDocument, layer: number): SpriteDocument {
  if (!sprite.layers[layer].isBackground) return sprite;
  const showsTransparentIndex =
    sprite.bytesPerPixel === 1 &&
    sprite.frames.some((_, frame) => celAt(sprite, layer, frame)?.image.bytes.includes(sprite.transparentIndex));
  const safe = showsTransparentIndex ? toRgbaSprite(sprite) : sprite;
  const ordinary = { isBackground: false, opacity: 255, blendMode: 0, otherFlags: 0 };
  return { ...safe, layers: replaced(safe.layers, layer, ordinary) };
}

export function changeLayer(
  sprite: SpriteDocument,
  layer: number,
  changes: Partial<Pick<SpriteLayer, 'name' | 'isVisible' | 'isLocked' | 'opacity'>>,
): SpriteDocument {
  const old = sprite.layers[layer];
  if (Object.entries(changes).every(([key, value]) => old[key as keyof SpriteLayer] === value)) return sprite;
  const safe = changes.opacity === undefined ? sprite : withoutBackground(sprite, layer);
  return { ...safe, layers: replaced<SpriteLayer>(safe.layers, layer, changes) };
}

export const canAddLayers = ({ layers }: SpriteDocument, count = 1): boolean =>
  layers.length + count <= MAX_SPRITE_LAYERS;

/** Adds an empty layer just above another. */
export function addLayer(sprite: SpriteDocument, above: number, name: string): LayerEdit {
  const layer = endOf(sprite, above);
  const added = { ...plainLayer(freeId(sprite), name), depth: sprite.layers[above].depth };
  return { sprite: { ...sprite, layers: sprite.layers.toSpliced(layer, 0, added) }, layer };
}

export function duplicateLayer(original: SpriteDocument, layer: number, name: string): LayerEdit {
  const sprite = withoutBackground(original, layer);
  const [end, firstId] = [endOf(sprite, layer), freeId(sprite)];
  const sources = sprite.layers.slice(layer, end);
  const copies = sources.map((source, at) => ({ ...source, id: firstId + at, uuid: undefined }));
  const frames = sprite.frames.map((frame) => {
    const cels = new Map(frame.cels);
    for (const [at, { id }] of sources.entries()) {
      const cel = cels.get(id);
      if (cel) cels.set(firstId + at, cel);
    }
    return { ...frame, cels };
  });
  const layers = sprite.layers.toSpliced(end, 0, ...replaced(copies, 0, { name }));
  return { sprite: { ...sprite, layers, frames }, layer: end };
}

export const canDeleteLayer = (sprite: SpriteDocument, layer: number): boolean =>
  endOf(sprite, layer) - layer < sprite.layers.length;

export function deleteLayer(sprite: SpriteDocument, layer: number): LayerEdit {
  const layers = sprite.layers.toSpliced(layer, endOf(sprite, layer) - layer);
  const ids = new Set(layers.map(({ id }) => id));
  const frames = sprite.frames.map((frame) => ({
    ...frame,
    cels: new Map([...frame.cels].filter(([id]) => ids.has(id))),
  }));
  return { sprite: { ...sprite, layers, frames }, layer: Math.max(layer - 1, 0) };
}

/** Exchanges a layer with its neighbour, which must exist. */
export function moveLayer(original: SpriteDocument, layer: number, step: 1 | -1): LayerEdit {
  const neighbor = neighborOf(original, layer, step);
  const [lower, upper] = step > 0 ? [layer, neighbor] : [neighbor, layer];
  const sprite = withoutBackground(original, lower);
  const end = endOf(sprite, upper);
  const exchanged = [...sprite.layers.slice(upper, end), ...sprite.layers.slice(lower, upper)];
  const layers = sprite.layers.toSpliced(lower, end - lower, ...exchanged);
  return { sprite: { ...sprite, layers }, layer: layers.indexOf(sprite.layers[layer]) };
}

export const canMergeDown = (sprite: SpriteDocument, layer: number): boolean =>
  [sprite.layers[layer], sprite.layers[neighborOf(sprite, layer, -1)]].every(
    (each) => each?.kind === 'image' && each.isVisible && !each.isReference && !each.isLocked,
  );

/** Paints a layer onto the one below, in every frame. Both opacities go into the pixels. */
export function mergeDown(sprite: SpriteDocument, upper: number): LayerEdit {
  const lower = upper - 1;
  const layers = [
    { ...sprite.layers[lower], depth: 0, blendMode: 0 },
    { ...sprite.layers[upper], depth: 0 },
  ];
  const pair = { ...sprite, layers };
  let merged: SpriteDocument = { ...sprite, layers: replaced(sprite.layers, lower, { opacity: 255 }) };
  for (const frame of sprite.frames.keys()) {
    const [below, above] = [celAt(sprite, lower, frame), celAt(sprite, upper, frame)];
    const boxes = [below, above].flatMap((cel) => (cel ? [celBox(cel)] : []));
    if (boxes.length === 0 || (!above && layers[0].opacity === 255)) continue;
    merged = withCel(merged, lower, frame, below && { ...below, opacity: 255 });
    merged = withCelPatch(merged, lower, frame, composePatch(pair, frame, boxes.reduce(boxRound)));
  }
  return deleteLayer(merged, upper);
}
