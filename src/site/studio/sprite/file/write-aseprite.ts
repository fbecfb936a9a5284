import type { Box } from 'calque';
import { zlibSync } from 'fflate';
import { joinBytes } from '../../../../formats/byte-reader.ts';
import type { Bytes } from '../../project/project.ts';
import {
  CEL_TYPE,
  CHUNK_TYPE,
  CLIP_DIRECTIONS,
  FILE_FLAG,
  HEADER_BYTES,
  isUserData,
  LAYER_FLAG,
  LAYER_KINDS,
  packedPixels,
  paletteChunks,
} from './chunks.ts';
import type {
  Chunk,
  SpriteCel,
  SpriteClip,
  SpriteDocument,
  SpriteLayer,
  SpriteSlice,
  SpriteTileset,
} from './document.ts';
import { wordOf } from './words.ts';

type Pieces = Uint8Array[];

const u16 = (...values: number[]): number[] => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
const u32 = (...values: number[]): number[] => values.flatMap((value) => u16(value, value >> 16));
const zeros = (count: number): number[] => Array(count).fill(0);
const lengthOf = (pieces: Pieces): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

function string(text: string): number[] {
  const bytes = new TextEncoder().encode(text).subarray(0, 0xffff);
  return [...u16(bytes.length), ...bytes];
}

/** The chunk's small fields, then its pixels if it has some. They are copied only when the whole file is joined. */
const chunk = (type: number, fields: number[][], pixels: Uint8Array = new Uint8Array()): Pieces => {
  const bytes = fields.flat();
  return [Uint8Array.from([...u32(6 + bytes.length + pixels.length), ...u16(type), ...bytes]), pixels];
};

const kept = (chunks: readonly Chunk[] = []): Pieces[] => chunks.map(({ type, data }) => chunk(type, [], data));

function pack(pixels: Uint8Array): Uint8Array {
  const packed = packedPixels.get(pixels) ?? zlibSync(pixels, { level: 4 });
  packedPixels.set(pixels, packed);
  return packed;
}

function paletteChunk(palette: readonly number[]): Pieces[] {
  const original = paletteChunks.get(palette);
  if (original) return kept([original]);
  if (palette.length === 0) return [];
  const entries = palette.map((color) => [...u16(0), ...u32(wordOf(color))]);
  return [chunk(CHUNK_TYPE.palette, [u32(palette.length, 0, palette.length - 1), zeros(8), ...entries])];
}

function tilesetChunks({ description, bytes, notes }: SpriteTileset): Pieces[] {
  const packed = bytes && pack(bytes);
  return [chunk(CHUNK_TYPE.tileset, [[...description], packed ? u32(packed.length) : []], packed), ...kept(notes)];
}

function layerChunks(layer: SpriteLayer, hasUuid: boolean): Pieces[] {
  const flags =
    layer.otherFlags |
    (layer.isVisible ? LAYER_FLAG.visible : 0) |
    (layer.isLocked ? 0 : LAYER_FLAG.editable) |
    (layer.isBackground ? LAYER_FLAG.background : 0) |
    (layer.isReference ? LAYER_FLAG.reference : 0);
  const fields = [
    u16(flags, LAYER_KINDS.indexOf(layer.kind), layer.depth, 0, 0, layer.blendMode),
    [layer.opacity, 0, 0, 0],
    string(layer.name),
    layer.tileset === undefined ? [] : u32(layer.tileset),
    hasUuid ? [...(layer.uuid ?? zeros(16))] : [],
  ];
  return [chunk(CHUNK_TYPE.layer, fields), ...kept(layer.notes)];
}

function clipChunks(clips: readonly SpriteClip[]): Pieces[] {
  if (clips.length === 0) return [];
  const fields = clips.flatMap(({ name, from, to, direction, repeat, color }) => [
    [...u16(from, to), CLIP_DIRECTIONS.indexOf(direction), ...u16(repeat), ...zeros(6), ...color, 0],
    string(name),
  ]);
  // User data finds its tag by its place, so each tag needs some. Aseprite takes the tag's colour from it.
  const hasColor = 2;
  const notes = clips.map(
    ({ notes, color }) => kept(notes)[0] ?? chunk(CHUNK_TYPE.userData, [u32(hasColor), [...color, 255]]),
  );
  return [chunk(CHUNK_TYPE.tags, [u16(clips.length), zeros(8), ...fields]), ...notes];
}

function sliceChunks({ name, keys, notes }: SpriteSlice): Pieces[] {
  const box = (of?: Box): number[] => (of ? u32(of.x, of.y, of.width, of.height) : zeros(16));
  const [hasCenter, hasPivot] = [keys.some((key) => key.center), keys.some((key) => key.pivot)];
  const fields = keys.flatMap((key) => [
    [...u32(key.frame), ...box(key)],
    hasCenter ? box(key.center) : [],
    hasPivot ? u32(key.pivot?.x ?? 0, key.pivot?.y ?? 0) : [],
  ]);
  const flags = (hasCenter ? 1 : 0) | (hasPivot ? 2 : 0);
  return [chunk(CHUNK_TYPE.slice, [u32(keys.length, flags, 0), string(name), ...fields]), ...kept(notes)];
}

/** The first frame whose cel is linked to this one, and still the same. */
function linkedFrame({ frames }: SpriteDocument, layerId: number, { link, image }: SpriteCel): number {
  if (!link) return -1;
  return frames.findIndex(({ cels }) => cels.get(layerId)?.link === link && cels.get(layerId)?.image === image);
}

function celChunks(sprite: SpriteDocument, layer: number, frame: number): Pieces[] {
  const { id } = sprite.layers[layer];
  const cel = sprite.frames[frame].cels.get(id);
  if (!cel) return [];
  const start = (type: number): number[] => [
    ...u16(layer, cel.x, cel.y),
    cel.opacity,
    ...u16(type, cel.zIndex),
    ...zeros(5),
  ];
  const original = linkedFrame(sprite, id, cel);
  if (original >= 0 && original < frame) {
    const notes = cel.notes?.filter((note) => !isUserData(note));
    return [chunk(CHUNK_TYPE.cel, [start(CEL_TYPE.linked), u16(original)]), ...kept(notes)];
  }
  const { width, height, bytes, masks } = cel.image;
  const fields = masks
    ? [
        start(CEL_TYPE.tilemap),
        u16(width, height, 32),
        u32(masks.id, masks.flipX, masks.flipY, masks.transpose),
        zeros(10),
      ]
    : [start(CEL_TYPE.compressed), u16(width, height)];
  return [chunk(CHUNK_TYPE.cel, fields, pack(bytes)), ...kept(cel.notes)];
}

function frameBytes(sprite: SpriteDocument, frame: number, hasUuids: boolean): Pieces {
  const paletteOf = (position: number): readonly number[] => sprite.frames[position].palette ?? sprite.palette;
  const before =
    frame === 0
      ? [
          ...kept(sprite.preamble),
          ...paletteChunk(paletteOf(0)),
          ...kept(sprite.notes),
          ...sprite.tilesets.flatMap(tilesetChunks),
          ...clipChunks(sprite.clips),
          ...sprite.layers.flatMap((layer) => layerChunks(layer, hasUuids)),
          ...sprite.slices.flatMap(sliceChunks),
        ]
      : paletteChunk(paletteOf(frame) === paletteOf(frame - 1) ? [] : paletteOf(frame));
  const chunks = [...before, ...sprite.layers.flatMap((_, layer) => celChunks(sprite, layer, frame))];
  const body = chunks.flat();
  const counts = [...u16(Math.min(chunks.length, 0xffff), sprite.frames[frame].milliseconds, 0), ...u32(chunks.length)];
  return [Uint8Array.from([...u32(16 + lengthOf(body)), ...u16(0xf1fa), ...counts]), ...body];
}

/** The bytes of an .aseprite file. The same document always gives the same bytes. */
export function writeAseprite(sprite: SpriteDocument): Bytes {
  const hasUuids = sprite.layers.some((layer) => layer.uuid);
  const body = sprite.frames.flatMap((_, frame) => frameBytes(sprite, frame, hasUuids));
  const flags =
    FILE_FLAG.layerOpacity |
    (sprite.isolatesGroups ? FILE_FLAG.isolatedGroups : 0) |
    (hasUuids ? FILE_FLAG.layerUuids : 0);
  const header = new Uint8Array(HEADER_BYTES);
  const squarePixelsAndGrid = [...zeros(34), 1, 1, ...u16(0, 0, 16, 16)];
  header.set(sprite.header ?? squarePixelsAndGrid);
  header.set([
    ...u32(HEADER_BYTES + lengthOf(body)),
    ...u16(0xa5e0, sprite.frames.length, sprite.width, sprite.height, sprite.bytesPerPixel * 8),
    ...u32(flags),
    ...u16(sprite.frames[0].milliseconds),
    ...u32(0, 0, sprite.transparentIndex),
    ...u16(sprite.palette.length),
  ]);
  return joinBytes([header, ...body]);
}
