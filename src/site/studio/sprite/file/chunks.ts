// What reading and writing an Aseprite file have in common. The format is described in Aseprite's ase-file-specs.md.

import type { Direction } from 'calque';
import type { Chunk } from './document.ts';

export const HEADER_BYTES = 128;
export const CHUNK_TYPE = {
  oldPalette: 4,
  oldPalette64: 0x11,
  layer: 0x2004,
  cel: 0x2005,
  celBounds: 0x2006,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
  tileset: 0x2023,
};
export const FILE_FLAG = { layerOpacity: 1, isolatedGroups: 2, layerUuids: 4 };
export const LAYER_FLAG = { visible: 1, editable: 2, background: 8, reference: 64 };
export const CEL_TYPE = { linked: 1, compressed: 2, tilemap: 3 };

/** In the order of their codes. */
export const LAYER_KINDS = ['image', 'group', 'tilemap'] as const;
export const CLIP_DIRECTIONS: readonly Direction[] = ['forward', 'reverse', 'pingpong', 'pingpong-reverse'];

/** The compressed form of pixels that were read or written before, so that saving compresses only what changed. */
export const packedPixels = new WeakMap<Uint8Array, Uint8Array>();

/** The chunk that a palette was read from, which may also name its colours. */
export const paletteChunks = new WeakMap<readonly number[], Chunk>();

export const isUserData = ({ type }: Chunk): boolean => type === CHUNK_TYPE.userData;
