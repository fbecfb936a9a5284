import type { Clip } from '../../sprites/clip.ts';
import type { SliceKey } from '../../sprites/sheet.ts';

/** An Aseprite file as it is stored, before its layers are flattened. */
export interface AsepriteDocument {
  readonly width: number;
  readonly height: number;
  /** 4 for RGBA, 2 for grey and alpha, 1 for a palette index. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  /** Whether groups are flattened on their own, with an opacity and a blend mode, or merely organise layers. */
  readonly isolatesGroups: boolean;
  /** Back to front, each group just before its members. */
  readonly layers: AsepriteLayer[];
  readonly frames: AsepriteFrame[];
  readonly tilesets: Map<number, AsepriteTileset>;
  readonly clips: Map<string, Clip>;
  readonly slices: Map<string, SliceKey[]>;
}

export interface AsepriteLayer {
  readonly index: number;
  readonly parent: AsepriteLayer | undefined;
  readonly depth: number;
  /** False too inside a hidden group, and for a reference layer, which Aseprite never exports. */
  readonly visible: boolean;
  readonly isBackground: boolean;
  readonly blendMode: number;
  readonly opacity: number;
  readonly tileset: number | undefined;
}

export interface AsepriteFrame {
  /** In seconds. */
  readonly duration: number;
  /** By their layer's index. */
  readonly cels: Map<number, Cel>;
  /** Words, by index. Frames share it until one changes it. */
  palette: Uint32Array;
}

/** What one layer holds in one frame. */
export interface Cel {
  readonly layer: AsepriteLayer;
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** How many layers later it shows. */
  readonly zIndex: number;
  /** Linked cels share it. */
  readonly image: CelImage;
}

export interface CelImage {
  /** In pixels, or in tiles for a tile map. */
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
  /** For a tile map, which bits of a cell mean what. */
  readonly masks?: { readonly id: number; readonly flipX: number; readonly flipY: number; readonly transpose: number };
}

export interface AsepriteTileset {
  readonly width: number;
  readonly height: number;
  readonly count: number;
  /** The tiles one under another. Absent when they are in another file. */
  readonly bytes: Uint8Array | undefined;
}
