// The library's parser checks the file and unpacks its pixels. This file adds what a game has no use for, but an editor
// must write back: names, hidden layers, links, and the chunks that it does not understand.

import type { AsepriteDocument, AsepriteTileset, CelImage } from '../../../../formats/aseprite/document.ts';
import { checkWork } from '../../../../formats/aseprite/flatten.ts';
import { parseAseprite } from '../../../../formats/aseprite/parse.ts';
import { ByteReader } from '../../../../formats/byte-reader.ts';
import { decodeText } from '../../../../formats/text.ts';
import { celBox } from './cels.ts';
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
import type { Chunk, SpriteCel, SpriteClip, SpriteDocument, SpriteLayer, SpriteTileset } from './document.ts';
import { checkLimits, MAX_SPRITE_PIXELS, SpriteTooLarge } from './limits.ts';
import { boxRound, colorOf } from './words.ts';

/** A chunk, with those after it that say more about it. */
interface Part extends Chunk {
  notes: Chunk[];
}

const OWNERS = [CHUNK_TYPE.layer, CHUNK_TYPE.cel, CHUNK_TYPE.tags, CHUNK_TYPE.slice, CHUNK_TYPE.tileset];
const KNOWN = [...OWNERS, CHUNK_TYPE.palette, CHUNK_TYPE.oldPalette, CHUNK_TYPE.oldPalette64];

const readName = (reader: ByteReader): string => decodeText(reader.bytes(reader.u16()));
const ofType = (parts: Part[], type: number): Part[] => parts.filter((part) => part.type === type);

function readerAt(bytes: Uint8Array, offset: number): ByteReader {
  const reader = new ByteReader(bytes);
  reader.skip(offset);
  return reader;
}

/** The parts of each frame, as views of `bytes`, and the notes that come before any owner: they are the sprite's. */
function split(bytes: Uint8Array, frameCount: number): { frames: Part[][]; notes: Chunk[] } {
  const file = readerAt(bytes, HEADER_BYTES);
  const notes: Chunk[] = [];
  let ownerNotes = notes;
  const frames = Array.from({ length: frameCount }, () => {
    const body = readerAt(file.bytes(file.u32() - 4), 2);
    const oldCount = body.u16();
    body.skip(4);
    const parts: Part[] = [];
    for (let count = body.u32() || oldCount; count > 0; count--) {
      const reader = new ByteReader(body.bytes(body.u32() - 4));
      const chunk = { type: reader.u16(), data: reader.bytes(reader.remaining) };
      if (OWNERS.includes(chunk.type)) ownerNotes = [];
      if (isUserData(chunk) || chunk.type === CHUNK_TYPE.celBounds) ownerNotes.push(chunk);
      else parts.push({ ...chunk, notes: ownerNotes });
    }
    return parts;
  });
  return { frames, notes };
}

/** The parser skips hidden layers, so it is given a copy in which all of them show. */
function parseEveryLayer(bytes: Uint8Array, frameCount: number): AsepriteDocument {
  const copy = new Uint8Array(bytes);
  for (const { data } of ofType(split(copy, frameCount).frames.flat(), CHUNK_TYPE.layer)) {
    data[0] = (data[0] | LAYER_FLAG.visible) & ~LAYER_FLAG.reference;
  }
  const parsed = parseAseprite(copy);
  checkWork(parsed);
  return parsed;
}

function readLayer({ data, notes }: Part, id: number, fileFlags: number): SpriteLayer {
  const reader = new ByteReader(data);
  const [flags, kind, depth] = [reader.u16(), LAYER_KINDS[reader.u16()], reader.u16()];
  reader.skip(4);
  const [blendMode, opacity] = [reader.u16(), reader.u8()];
  reader.skip(3);
  const { visible, editable, background, reference } = LAYER_FLAG;
  return {
    id,
    name: readName(reader),
    kind,
    depth,
    isVisible: (flags & visible) !== 0,
    isLocked: (flags & editable) === 0,
    isBackground: (flags & background) !== 0,
    isReference: (flags & reference) !== 0,
    otherFlags: flags & ~(visible | editable | background | reference),
    opacity: fileFlags & FILE_FLAG.layerOpacity ? opacity : 255,
    blendMode,
    tileset: kind === 'tilemap' ? reader.u32() : undefined,
    uuid: fileFlags & FILE_FLAG.layerUuids ? reader.bytes(16) : undefined,
    notes,
  };
}

function readClips({ data, notes }: Part, frameCount: number): SpriteClip[] {
  const reader = new ByteReader(data);
  const count = reader.u16();
  reader.skip(8);
  return Array.from({ length: count }, (_, index) => {
    const [start, end] = [reader.u16(), reader.u16()].map((frame) => Math.min(frame, frameCount - 1));
    // A range that runs backwards plays as the opposite direction does.
    const direction = CLIP_DIRECTIONS[reader.u8() ^ (end < start ? 1 : 0)];
    const repeat = reader.u16();
    const color = [...reader.bytes(10).subarray(6, 9)];
    const [from, to] = [Math.min(start, end), Math.max(start, end)];
    return { name: readName(reader), from, to, direction, repeat, color, notes: notes.slice(index, index + 1) };
  });
}

function changedPalette(previous: readonly number[], chunk: Chunk): number[] {
  const reader = readerAt(chunk.data, 4);
  const [first, last] = [reader.u32(), reader.u32()];
  reader.skip(8);
  const palette = [...previous];
  for (let index = first; index <= Math.min(last, 0xffff); index++) {
    const isNamed = reader.u16() & 1;
    palette[index] = colorOf(reader.u32());
    if (isNamed) readName(reader);
  }
  const whole = Array.from(palette, (color) => color ?? colorOf(0));
  if (first === 0 && last === whole.length - 1) paletteChunks.set(whole, chunk);
  return whole;
}

/** One for each frame. Frames share a palette until one changes it. */
function readPalettes(frames: Part[][], parsed: AsepriteDocument): (readonly number[])[] {
  const hasOnlyOld = ofType(frames.flat(), CHUNK_TYPE.palette).length === 0;
  let palette: readonly number[] = [];
  return frames.map((parts, index) => {
    const words = parsed.frames[index].palette;
    if (hasOnlyOld && words !== parsed.frames[index - 1]?.palette) {
      palette = Array.from(words.subarray(0, words.findLastIndex(Boolean) + 1), colorOf);
    }
    palette = ofType(parts, CHUNK_TYPE.palette).reduce(changedPalette, palette);
    return palette;
  });
}

function readCels(frames: Part[][], parsed: AsepriteDocument): Map<number, SpriteCel>[] {
  const canvas = { x: 0, y: 0, width: parsed.width, height: parsed.height };
  const originals = new Map<CelImage, { link?: object; notes: Chunk[] }>();
  return frames.map((parts, index) => {
    const cels = new Map<number, SpriteCel>();
    for (const { data, notes } of ofType(parts, CHUNK_TYPE.cel)) {
      const [layer, type] = [readerAt(data, 0).u16(), readerAt(data, 7).u16()];
      const found = parsed.frames[index].cels.get(layer);
      if (!found) continue;
      const { x, y, opacity, zIndex, image } = found;
      const cel = { x, y, opacity, zIndex, image, notes };
      const reach = boxRound(canvas, celBox(cel));
      if (reach.width * reach.height > MAX_SPRITE_PIXELS) throw new SpriteTooLarge();
      if (type >= CEL_TYPE.compressed) packedPixels.set(image.bytes, data.subarray(image.masks ? 48 : 20));
      const original = originals.get(image);
      if (original) {
        // Only the first of linked cels carries their user data, and that one may be deleted.
        original.link = image;
        Object.assign(cel, { link: image, notes: [...notes, ...original.notes.filter(isUserData)] });
      } else originals.set(image, cel);
      cels.set(layer, cel);
    }
    return cels;
  });
}

function readTileset({ data, notes }: Part, parsed: AsepriteDocument): SpriteTileset {
  const reader = new ByteReader(data);
  const [id, isInAnotherFile] = [reader.u32(), reader.u32() & 1];
  reader.skip(24);
  readName(reader);
  if (isInAnotherFile) reader.skip(8);
  const description = data.subarray(0, reader.offset);
  const tiles = parsed.tilesets.get(id) as AsepriteTileset;
  if (tiles.bytes) packedPixels.set(tiles.bytes, reader.bytes(reader.u32()));
  return { ...tiles, id, description, notes };
}

export function readAsepriteSprite(bytes: Uint8Array): SpriteDocument {
  const header = new ByteReader(bytes).bytes(HEADER_BYTES);
  const reader = readerAt(header, 6);
  const [frameCount, width, height, , flags] = [reader.u16(), reader.u16(), reader.u16(), reader.u16(), reader.u32()];
  const { frames, notes } = split(bytes, frameCount);
  const parts = frames.flat();
  checkLimits(width, height, frameCount, ofType(parts, CHUNK_TYPE.layer).length);
  const parsed = parseEveryLayer(bytes, frameCount);
  const palettes = readPalettes(frames, parsed);
  const slices = [...parsed.slices.values()];
  return {
    width,
    height,
    bytesPerPixel: parsed.bytesPerPixel,
    transparentIndex: parsed.transparentIndex,
    isolatesGroups: parsed.isolatesGroups,
    layers: ofType(parts, CHUNK_TYPE.layer).map((part, id) => readLayer(part, id, flags)),
    frames: readCels(frames, parsed).map((cels, index) => ({
      milliseconds: Math.round(parsed.frames[index].duration * 1000),
      cels,
      palette: palettes[index] === palettes[0] ? undefined : palettes[index],
    })),
    palette: palettes[0],
    clips: ofType(parts, CHUNK_TYPE.tags).flatMap((part) => readClips(part, frameCount)),
    slices: ofType(parts, CHUNK_TYPE.slice).map((part, index) => ({
      name: readName(readerAt(part.data, 12)),
      keys: slices[index],
      notes: part.notes,
    })),
    tilesets: ofType(parts, CHUNK_TYPE.tileset).map((part) => readTileset(part, parsed)),
    preamble: parts.filter(({ type }) => !KNOWN.includes(type)),
    header,
    notes,
  };
}
