// A sprite as the editor holds it. Nothing here is ever altered: an edit makes a new document, which shares all that
// did not change. Pixels are plain arrays and not surfaces, so that a long history takes no room in the pixel arena.

import type { Direction, SliceKey } from 'calque';
import type { AsepriteTileset, CelImage } from '../../../../formats/aseprite/document.ts';

export type { CelImage };

/** A part of an Aseprite file. Those that the editor does not edit are kept as they came. */
export interface Chunk {
  readonly type: number;
  readonly data: Uint8Array;
}

export interface Annotated {
  /** The chunks that followed it in the file, such as its user data. */
  readonly notes?: readonly Chunk[];
}

export interface SpriteDocument extends Annotated {
  readonly width: number;
  readonly height: number;
  /** 4 for RGBA, 2 for grey and alpha, 1 for a place in the palette. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  readonly isolatesGroups: boolean;
  /** Back to front, each group just before its members. */
  readonly layers: readonly SpriteLayer[];
  readonly frames: readonly SpriteFrame[];
  /** Calque's colour numbers, as `getPixel` gives them. */
  readonly palette: readonly number[];
  readonly clips: readonly SpriteClip[];
  readonly slices: readonly SpriteSlice[];
  readonly tilesets: readonly SpriteTileset[];
  /** The colour profile, and whatever else belongs to the whole file. */
  readonly preamble: readonly Chunk[];
  /** The header of the file that it came from, for the grid and the shape of a pixel. */
  readonly header?: Uint8Array;
}

export interface SpriteLayer extends Annotated {
  /** It stays the same when layers are moved. */
  readonly id: number;
  readonly name: string;
  readonly kind: 'image' | 'group' | 'tilemap';
  /** How many groups it is in. */
  readonly depth: number;
  readonly isVisible: boolean;
  readonly isLocked: boolean;
  readonly isBackground: boolean;
  readonly isReference: boolean;
  readonly otherFlags: number;
  /** From 0 to 255. */
  readonly opacity: number;
  /** Aseprite's code. Normal is 0. */
  readonly blendMode: number;
  readonly tileset?: number;
  readonly uuid?: Uint8Array;
}

export interface SpriteFrame {
  readonly milliseconds: number;
  /** By their layer's id. */
  readonly cels: ReadonlyMap<number, SpriteCel>;
  /** Only where an Aseprite file gave this frame another palette than the first frame's. */
  readonly palette?: readonly number[];
}

/** What one layer holds in one frame. It may reach past the canvas. */
export interface SpriteCel extends Annotated {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  readonly zIndex: number;
  readonly image: CelImage;
  /** Cels of one layer with the same link are one cel to Aseprite. */
  readonly link?: object;
}

export interface SpriteClip extends Annotated {
  readonly name: string;
  /** Frames counted from 0, both included. */
  readonly from: number;
  readonly to: number;
  readonly direction: Direction;
  /** How many times it plays, or 0 for ever. */
  readonly repeat: number;
  /** Red, green and blue, for the clip's bar. */
  readonly color: readonly number[];
}

export interface SpriteSlice extends Annotated {
  readonly name: string;
  readonly keys: readonly SliceKey[];
}

export interface SpriteTileset extends AsepriteTileset, Annotated {
  readonly id: number;
  /** Its chunk, up to the pixels. */
  readonly description: Uint8Array;
}

const DEFAULT_MILLISECONDS = 100;

/** The palette of a new sprite: six ramps from dark to light, one for each row of the panel. */
export const DEFAULT_PALETTE: readonly number[] = [
  [0x16131f, 0x34304a, 0x5b5b78, 0x8d90a8, 0xc5c9d6, 0xffffff],
  [0x5a1832, 0xa02439, 0xe0453c, 0xf2812f, 0xfbbf3c, 0xfff08c],
  [0x38221f, 0x613a28, 0x965c38, 0xc78a55, 0xebb88a, 0xffe0c2],
  [0x11332f, 0x1a5c40, 0x2c8c46, 0x5cbd4a, 0xa5e05e, 0x45d1ae],
  [0x1a2259, 0x24449c, 0x2f74d6, 0x4aa8f0, 0x8ad8fa, 0xd4f6ff],
  [0x351a57, 0x5e2f91, 0x9450c4, 0xd159ab, 0xf78bb8, 0xffc7dc],
].flat();

export const plainLayer = (id: number, name: string): SpriteLayer => ({
  id,
  name,
  kind: 'image',
  depth: 0,
  isVisible: true,
  isLocked: false,
  isBackground: false,
  isReference: false,
  otherFlags: 0,
  opacity: 255,
  blendMode: 0,
});

/** A transparent sprite of one layer and one frame. */
export function newSprite(width: number, height: number, layerName = 'Layer 1'): SpriteDocument {
  return {
    width,
    height,
    bytesPerPixel: 4,
    transparentIndex: 0,
    isolatesGroups: false,
    layers: [plainLayer(0, layerName)],
    frames: [{ milliseconds: DEFAULT_MILLISECONDS, cels: new Map() }],
    palette: DEFAULT_PALETTE,
    clips: [],
    slices: [],
    tilesets: [],
    preamble: [],
  };
}

/** The position of the group that a layer is in, or −1. */
export const parentOf = ({ layers }: SpriteDocument, layer: number): number =>
  layers.findLastIndex(({ depth }, index) => index < layer && depth < layers[layer].depth);

/** Whether a layer, or a group that it is in, passes the test. */
export function inherits(sprite: SpriteDocument, layer: number, test: (layer: SpriteLayer) => boolean): boolean {
  return layer >= 0 && (test(sprite.layers[layer]) || inherits(sprite, parentOf(sprite, layer), test));
}

export const replaced = <Item>(items: readonly Item[], index: number, changes: Partial<Item>): Item[] =>
  items.map((item, at) => (at === index ? { ...item, ...changes } : item));
