import { ByteReader, damaged, joinBytes } from '../byte-reader.ts';
import { checkFrames, checkPictureSize } from '../limits.ts';

/** The bytes that open each kind of block. */
export const EXTENSION = 0x21;
export const IMAGE = 0x2c;
export const TRAILER = 0x3b;
export const GRAPHIC_CONTROL = 0xf9;

/** What becomes of a frame's rectangle when its time is up. */
export const KEEP = 1;
export const CLEAR = 2;
export const RESTORE = 3;

/** Browsers show a frame for a tenth of a second when its delay is under this many hundredths. */
export const SHORTEST_DELAY = 2;

export const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;

interface Control {
  disposal: number;
  /** In hundredths of a second. */
  delay: number;
  /** The index that draws nothing, or −1. */
  transparent: number;
}

/** One frame as it is stored: a rectangle to paint over the frames before it. */
export interface Patch extends Control {
  left: number;
  top: number;
  width: number;
  height: number;
  interlaced: boolean;
  /** Red, green and blue bytes. */
  palette: Uint8Array;
  codeSize: number;
  packed: Uint8Array;
}

interface GifContent {
  width: number;
  height: number;
  patches: Patch[];
}

/** Walks the whole file without unpacking anything. */
export function readBlocks(bytes: Uint8Array): GifContent {
  const reader = new ByteReader(bytes);
  reader.skip(6);
  const [screenWidth, screenHeight] = [reader.u16(), reader.u16()];
  const [flags] = reader.bytes(3);
  const shared = readPalette(reader, flags);
  const patches: Patch[] = [];
  const noControl = { disposal: KEEP, delay: 0, transparent: -1 };
  let control = noControl;
  for (let block = reader.u8(); block !== TRAILER; block = reader.u8()) {
    if (block === IMAGE) {
      checkFrames(patches.push(readPatch(reader, control, shared)), 0);
      control = noControl;
    } else if (block === EXTENSION) {
      const [label, data] = [reader.u8(), readData(reader)];
      if (label === GRAPHIC_CONTROL) control = readControl(data);
    } else if (block !== 0) {
      // Some writers end a block with one zero too many, which is harmless.
      throw damaged(`byte ${reader.offset - 1} starts no known block`);
    }
  }
  if (patches.length === 0) throw damaged('it has no frame');
  // Browsers enlarge a screen that is too small for the first frame.
  const width = Math.max(screenWidth, patches[0].left + patches[0].width);
  const height = Math.max(screenHeight, patches[0].top + patches[0].height);
  checkPictureSize(width, height);
  return { width, height, patches };
}

function readPalette(reader: ByteReader, flags: number): Uint8Array | undefined {
  return flags & HAS_PALETTE ? reader.bytes(3 * (2 << (flags & 7))) : undefined;
}

function readData(reader: ByteReader): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let length = reader.u8(); length > 0; length = reader.u8()) parts.push(reader.bytes(length));
  return joinBytes(parts);
}

function readControl(data: Uint8Array): Control {
  if (data.length < 4) throw damaged("a frame's settings are incomplete");
  const [flags, low, high, index] = data;
  // Early writers misread the specification, and wrote 4 for 3.
  const disposal = (flags >> 2) & 7;
  return {
    disposal: disposal === 4 ? RESTORE : disposal,
    delay: low | (high << 8),
    transparent: flags & 1 ? index : -1,
  };
}

function readPatch(reader: ByteReader, control: Control, shared: Uint8Array | undefined): Patch {
  const [left, top, width, height] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  if (width * height > 0) checkPictureSize(width, height);
  const flags = reader.u8();
  const palette = readPalette(reader, flags) ?? shared;
  if (!palette) throw damaged('a frame has no palette');
  const [codeSize, packed] = [reader.u8(), readData(reader)];
  return { ...control, left, top, width, height, interlaced: (flags & INTERLACED) > 0, palette, codeSize, packed };
}
