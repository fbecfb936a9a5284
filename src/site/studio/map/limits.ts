// The limits of the map editor, which docs/limits.md states.

/** The cells along one side of a map that is made or resized here. */
export const MAX_MAP_SIDE = 512;
/** The cells of a map that can be opened, counted on one layer. */
export const MAX_OPENED_CELLS = 1 << 22;
/** No layer is added to a map that has this many. */
export const MAX_LAYERS = 32;
export const MIN_TILE_SIZE = 4;
export const MAX_TILE_SIZE = 128;
