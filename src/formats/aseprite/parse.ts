import type { Box } from '../../basics/box.ts';
import { DIRECTIONS, span } from '../../sprites/clip.ts';
import { DEFAULT_DURATION } from '../../sprites/frame.ts';
import type { SliceKey } from '../../sprites/sheet.ts';
import { ByteReader, cutOff, damaged } from '../byte-reader.ts';
import { inflate } from '../inflate.ts';
import { checkFrames, checkPictureSize, MAX_BYTES, MAX_NESTING } from '../limits.ts';
import { checkClipFrames, NameList } from '../sheet-names.ts';
import { decodeText } from '../text.ts';
import { BLEND_MODE_COUNT } from './blend.ts';
import type { AsepriteDocument, AsepriteFrame, CelImage } from './document.ts';

const FRAME_MAGIC = 0xf1fa;
const CHUNK = {
  oldPalette: 4,
  oldPalette64: 0x11,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
  slice: 0x2022,
  tileset: 0x2023,
};
const HEADER_FLAG = { layerOpacity: 1, isolatedGroups: 2 };
const LAYER_FLAG = { visible: 1, background: 8, reference: 64 };
const LAYER_TYPE = { group: 1, tilemap: 2 };
const CEL_TYPE = { raw: 0, linked: 1, compressed: 2, tilemap: 3 };
const SLICE_FLAG = { center: 1, pivot: 2 };
const TILESET_FLAG = { external: 1, embedded: 2 };

const readName = (chunk: ByteReader): string => decodeText(chunk.bytes(chunk.u16()));
const readBox = (chunk: ByteReader): Box => ({
  x: chunk.i32(),
  y: chunk.i32(),
  width: chunk.u32(),
  height: chunk.u32(),
});

class Parser {
  readonly document: AsepriteDocument;
  readonly #file: ByteReader;
  readonly #frameCount: number;
  readonly #flags: number;
  readonly #usualMilliseconds: number;
  readonly #clipNames = new NameList();
  readonly #sliceNames = new NameList();
  #hasNewPalette = false;
  #unpacked = 0;
  #clipFrames = 0;

  constructor(bytes: Uint8Array) {
    this.#file = new ByteReader(bytes);
    const header = new ByteReader(this.#file.bytes(128));
    header.skip(6);
    this.#frameCount = header.u16();
    const [width, height, depth] = [header.u16(), header.u16(), header.u16()];
    this.#flags = header.u32();
    this.#usualMilliseconds = header.u16();
    header.skip(8);
    checkPictureSize(width, height);
    checkFrames(this.#frameCount, this.#frameCount * width * height);
    if (this.#frameCount === 0) throw damaged('it has no frame');
    if (![8, 16, 32].includes(depth)) throw damaged(`it claims ${depth} bits a pixel`);
    this.document = {
      width,
      height,
      bytesPerPixel: depth / 8,
      transparentIndex: header.u8(),
      isolatesGroups: (this.#flags & HEADER_FLAG.isolatedGroups) !== 0,
      layers: [],
      frames: [],
      tilesets: new Map(),
      clips: new Map(),
      slices: new Map(),
    };
  }

  parse(): AsepriteDocument {
    for (let index = 0; index < this.#frameCount; index++) this.#frame();
    return this.document;
  }

  #frame(): void {
    const { frames } = this.document;
    const size = this.#file.u32();
    if (this.#file.u16() !== FRAME_MAGIC) throw damaged(`frame ${frames.length + 1} does not start as a frame should`);
    const body = new ByteReader(this.#file.bytes(size - 6));
    const oldCount = body.u16();
    const duration = (body.u16() || this.#usualMilliseconds) / 1000 || DEFAULT_DURATION;
    body.skip(2);
    const frame: AsepriteFrame = { duration, cels: new Map(), palette: frames.at(-1)?.palette ?? new Uint32Array(256) };
    for (let count = body.u32() || oldCount; count > 0; count--) {
      const chunk = new ByteReader(body.bytes(body.u32() - 4));
      this.#chunk(chunk.u16(), chunk, frame);
    }
    frames.push(frame);
  }

  /** Other chunks (user data, colour profiles…) do not change the pixels. */
  #chunk(type: number, chunk: ByteReader, frame: AsepriteFrame): void {
    if (type === CHUNK.layer) this.#layer(chunk);
    else if (type === CHUNK.cel) this.#cel(chunk, frame);
    else if (type === CHUNK.tags) this.#tags(chunk);
    else if (type === CHUNK.slice) this.#slice(chunk);
    else if (type === CHUNK.tileset) this.#tileset(chunk);
    else if (type === CHUNK.palette) this.#palette(chunk, frame);
    else if (type === CHUNK.oldPalette || type === CHUNK.oldPalette64) {
      if (!this.#hasNewPalette) this.#oldPalette(chunk, frame, type === CHUNK.oldPalette64);
    }
  }

  #layer(chunk: ByteReader): void {
    const { layers, isolatesGroups } = this.document;
    const [flags, type, depth] = [chunk.u16(), chunk.u16(), chunk.u16()];
    chunk.skip(4);
    const [blendMode, opacity] = [chunk.u16(), chunk.u8()];
    chunk.skip(3);
    const name = readName(chunk);
    if (depth > MAX_NESTING) throw new Error(`its groups nest past the limit of ${MAX_NESTING}.`);
    if (type > LAYER_TYPE.tilemap) throw new Error(`its layer "${name}" is of an unknown type, ${type}.`);
    let parent = layers.at(-1);
    while (parent && parent.depth >= depth) parent = parent.parent;
    if (depth !== (parent ? parent.depth + 1 : 0)) throw damaged(`its layer "${name}" is in a group that is missing`);
    const isBackground = (flags & LAYER_FLAG.background) !== 0;
    const blends = !isBackground && (type !== LAYER_TYPE.group || isolatesGroups);
    if (blends && blendMode >= BLEND_MODE_COUNT)
      throw new Error(`its layer "${name}" has an unknown blend mode, ${blendMode}.`);
    layers.push({
      index: layers.length,
      parent,
      depth,
      visible:
        (flags & (LAYER_FLAG.visible | LAYER_FLAG.reference)) === LAYER_FLAG.visible && (parent?.visible ?? true),
      isBackground,
      blendMode: blends ? blendMode : 0,
      opacity: blends && this.#flags & HEADER_FLAG.layerOpacity ? opacity : 255,
      tileset: type === LAYER_TYPE.tilemap ? chunk.u32() : undefined,
    });
  }

  #cel(chunk: ByteReader, frame: AsepriteFrame): void {
    const layer = this.document.layers[chunk.u16()];
    if (!layer) throw damaged('a cel belongs to a layer that is missing');
    // Hidden layers often hold large reference photographs, which need not be unpacked.
    if (!layer.visible) return;
    const [x, y, opacity, type, zIndex] = [chunk.i16(), chunk.i16(), chunk.u8(), chunk.u16(), chunk.i16()];
    chunk.skip(5);
    const image =
      type === CEL_TYPE.linked
        ? this.document.frames[chunk.u16()]?.cels.get(layer.index)?.image
        : this.#image(chunk, type);
    if (!image) throw damaged('a cel is linked to one that is missing');
    frame.cels.set(layer.index, { layer, x, y, opacity, zIndex, image });
  }

  #image(chunk: ByteReader, type: number): CelImage {
    const [width, height] = [chunk.u16(), chunk.u16()];
    const size = width * height * this.document.bytesPerPixel;
    if (type === CEL_TYPE.raw) return { width, height, bytes: chunk.bytes(size) };
    if (type === CEL_TYPE.compressed) return { width, height, bytes: this.#unpack(chunk.bytes(chunk.remaining), size) };
    if (type !== CEL_TYPE.tilemap) throw new Error(`it has a cel of an unknown type, ${type}.`);
    if (chunk.u16() !== 32) throw damaged('a tile map does not have 32 bits a tile');
    const masks = { id: chunk.u32(), flipX: chunk.u32(), flipY: chunk.u32(), transpose: chunk.u32() };
    chunk.skip(10);
    return { width, height, masks, bytes: this.#unpack(chunk.bytes(chunk.remaining), width * height * 4) };
  }

  #unpack(packed: Uint8Array, size: number): Uint8Array {
    this.#unpacked += size;
    if (this.#unpacked > MAX_BYTES) throw new Error(`its layers unpack to more than the limit of ${MAX_BYTES} bytes.`);
    return size === 0 ? new Uint8Array() : inflate(packed, size);
  }

  #tileset(chunk: ByteReader): void {
    const [id, flags, count, width, height] = [chunk.u32(), chunk.u32(), chunk.u32(), chunk.u16(), chunk.u16()];
    if (width === 0 || height === 0) throw damaged('its tiles have no size');
    chunk.skip(16);
    readName(chunk);
    if (flags & TILESET_FLAG.external) chunk.skip(8);
    const size = count * width * height * this.document.bytesPerPixel;
    const bytes = flags & TILESET_FLAG.embedded ? this.#unpack(chunk.bytes(chunk.u32()), size) : undefined;
    this.document.tilesets.set(id, { width, height, count, bytes });
  }

  #palette(chunk: ByteReader, frame: AsepriteFrame): void {
    chunk.skip(4);
    const [first, last] = [chunk.u32(), chunk.u32()];
    chunk.skip(8);
    this.#hasNewPalette = true;
    frame.palette = frame.palette.slice();
    // A pixel is one byte, so it cannot reach further.
    for (let index = first; index <= Math.min(last, 255); index++) {
      const named = chunk.u16() & 1;
      frame.palette[index] = chunk.u32();
      if (named) readName(chunk);
    }
  }

  #oldPalette(chunk: ByteReader, frame: AsepriteFrame, sixBits: boolean): void {
    const widen = (value: number): number => (sixBits ? ((value << 2) | (value >> 4)) & 255 : value);
    frame.palette = frame.palette.slice();
    let index = 0;
    for (let packets = chunk.u16(); packets > 0; packets--) {
      index += chunk.u8();
      for (let count = chunk.u8() || 256; count > 0; count--) {
        frame.palette[index++] = widen(chunk.u8()) | (widen(chunk.u8()) << 8) | (widen(chunk.u8()) << 16) | (255 << 24);
      }
    }
  }

  #tags(chunk: ByteReader): void {
    const count = chunk.u16();
    chunk.skip(8);
    for (let tag = 0; tag < count; tag++) {
      // Deleting frames can leave a tag that reaches past the last one.
      const [from, to] = [chunk.u16(), chunk.u16()].map((frame) => Math.min(frame, this.#frameCount - 1));
      const direction = DIRECTIONS[chunk.u8()];
      const repeat = chunk.u16() || Infinity;
      chunk.skip(10);
      const name = readName(chunk);
      if (!direction) throw damaged(`its tag "${name}" has an unknown direction`);
      this.#clipFrames += Math.abs(to - from) + 1;
      checkClipFrames(this.#clipFrames);
      this.document.clips.set(this.#clipNames.unique(name), { frames: span(from, to), direction, repeat });
    }
  }

  #slice(chunk: ByteReader): void {
    const [count, flags] = [chunk.u32(), chunk.u32()];
    chunk.skip(4);
    const name = readName(chunk);
    if (count > chunk.remaining) throw cutOff();
    const keys = Array.from(
      { length: count },
      (): SliceKey => ({
        frame: chunk.u32(),
        ...readBox(chunk),
        ...(flags & SLICE_FLAG.center ? { center: readBox(chunk) } : {}),
        ...(flags & SLICE_FLAG.pivot ? { pivot: { x: chunk.i32(), y: chunk.i32() } } : {}),
      }),
    );
    this.document.slices.set(this.#sliceNames.unique(name), keys);
  }
}

/** Reads the chunks of an .aseprite or .ase file. */
export function parseAseprite(bytes: Uint8Array): AsepriteDocument {
  return new Parser(bytes).parse();
}
