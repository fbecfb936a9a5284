import type { Edges } from '../../basics/box.ts';
import { damaged } from '../byte-reader.ts';
import { blendPixel, greyMode, times } from './blend.ts';
import type { AsepriteDocument, AsepriteFrame, AsepriteLayer, AsepriteTileset, Cel } from './document.ts';

/** The most pixels of all cels in all frames. Linked cels cost a file almost nothing, so its size is no bound. */
const MAX_WORK = 1 << 29;

/** The word at a position, counted in pixels, of stored pixels. */
type PixelReader = (bytes: Uint8Array, position: number) => number;

function pixelReader(document: AsepriteDocument, palette: Uint32Array, layer: AsepriteLayer): PixelReader {
  if (document.bytesPerPixel === 4) {
    return (bytes, at) =>
      bytes[4 * at] | (bytes[4 * at + 1] << 8) | (bytes[4 * at + 2] << 16) | (bytes[4 * at + 3] << 24);
  }
  if (document.bytesPerPixel === 2) return (bytes, at) => (bytes[2 * at] * 0x010101) | (bytes[2 * at + 1] << 24);
  const transparent = layer.isBackground ? -1 : document.transparentIndex;
  return (bytes, at) => (bytes[at] === transparent ? 0 : palette[bytes[at]]);
}

function tilesetOf(document: AsepriteDocument, { layer }: Cel): AsepriteTileset & { bytes: Uint8Array } {
  const tileset = document.tilesets.get(layer.tileset ?? -1);
  if (!tileset) throw damaged('a tile map has no tile set');
  if (!tileset.bytes) throw new Error('its tile set is kept in another file. Save it with the tiles inside.');
  return { ...tileset, bytes: tileset.bytes };
}

/** The part of the canvas that a cel covers. */
function boundsOf(document: AsepriteDocument, cel: Cel): Edges {
  const unit = cel.image.masks ? tilesetOf(document, cel) : { width: 1, height: 1 };
  const [left, top] = [Math.max(cel.x, 0), Math.max(cel.y, 0)];
  const right = Math.max(left, Math.min(cel.x + cel.image.width * unit.width, document.width));
  const bottom = Math.max(top, Math.min(cel.y + cel.image.height * unit.height, document.height));
  return { left, top, right, bottom };
}

/** The word at a point of a cel. */
function sampler(document: AsepriteDocument, cel: Cel, read: PixelReader): (x: number, y: number) => number {
  const { bytes, width: columns, masks } = cel.image;
  if (!masks) return (x, y) => read(bytes, y * columns + x);
  const { width, height, count, bytes: tiles } = tilesetOf(document, cel);
  const cells = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return (x, y) => {
    const cell = cells.getInt32(4 * (Math.floor(y / height) * columns + Math.floor(x / width)), true);
    const id = (cell & masks.id) >>> 0;
    const across = cell & masks.flipX ? width - 1 - (x % width) : x % width;
    const down = cell & masks.flipY ? height - 1 - (y % height) : y % height;
    const column = cell & masks.transpose ? down : across;
    const row = cell & masks.transpose ? across : down;
    // Aseprite shows nothing for a tile that was deleted, nor where an oblong tile is turned out of its cell.
    return id < count && column < width && row < height ? read(tiles, (id * height + row) * width + column) : 0;
  };
}

const modeOf = (document: AsepriteDocument, { blendMode }: AsepriteLayer): number =>
  document.bytesPerPixel === 2 ? greyMode(blendMode) : blendMode;

function paintCel(document: AsepriteDocument, canvas: Uint32Array, cel: Cel, palette: Uint32Array): void {
  const { left, top, right, bottom } = boundsOf(document, cel);
  const sample = sampler(document, cel, pixelReader(document, palette, cel.layer));
  const opacity = times(cel.opacity, cel.layer.opacity);
  const mode = modeOf(document, cel.layer);
  for (let y = top; y < bottom; y++) {
    for (let x = left, at = y * document.width + left; x < right; x++, at++) {
      canvas[at] = blendPixel(canvas[at], sample(x - cel.x, y - cel.y), opacity, mode);
    }
  }
}

/** A cel, or a group that is flattened on its own. */
interface Item {
  readonly layer: AsepriteLayer;
  readonly zIndex: number;
}

/** What a frame shows, listed under each isolated group; `undefined` stands for the canvas. */
function planOf(document: AsepriteDocument, frame: AsepriteFrame): Map<AsepriteLayer | undefined, (Cel | Item)[]> {
  const plan = new Map<AsepriteLayer | undefined, (Cel | Item)[]>([[undefined, []]]);
  const add = (item: Cel | Item): void => {
    const group = document.isolatesGroups ? item.layer.parent : undefined;
    if (group && !plan.has(group)) {
      plan.set(group, []);
      add({ layer: group, zIndex: 0 });
    }
    plan.get(group)?.push(item);
  };
  for (const cel of frame.cels.values()) add(cel);
  for (const items of plan.values()) {
    items.sort((a, b) => a.layer.index + a.zIndex - (b.layer.index + b.zIndex) || a.zIndex - b.zIndex);
  }
  return plan;
}

/** Refuses a file that would take too long to flatten. */
export function checkWork(document: AsepriteDocument): void {
  let work = 0;
  for (const frame of document.frames) {
    work += (planOf(document, frame).size - 1) * document.width * document.height;
    for (const cel of frame.cels.values()) {
      const { left, top, right, bottom } = boundsOf(document, cel);
      work += (right - left + 1) * (bottom - top);
    }
    if (work > MAX_WORK)
      throw new Error(`its layers hold more than the limit of ${MAX_WORK} pixels in all its frames.`);
  }
}

/** The words of one frame, with its visible layers blended. */
export function flatten(document: AsepriteDocument, frame: AsepriteFrame): Uint32Array {
  const plan = planOf(document, frame);
  const paint = (group: AsepriteLayer | undefined): Uint32Array => {
    const canvas = new Uint32Array(document.width * document.height);
    for (const item of plan.get(group) ?? []) {
      if ('image' in item) paintCel(document, canvas, item, frame.palette);
      else {
        const [words, mode] = [paint(item.layer), modeOf(document, item.layer)];
        for (let at = 0; at < words.length; at++)
          canvas[at] = blendPixel(canvas[at], words[at], item.layer.opacity, mode);
      }
    }
    return canvas;
  };
  return paint(undefined);
}
