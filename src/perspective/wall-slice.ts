import { TextureSpan } from './eye.ts';
import type { Texture } from './texture.ts';

/** What one column's ray has met. It covers no rows if that is nothing. */
export class WallSlice extends TextureSpan {
  distance = Infinity;
  texture!: Texture;
  /** The cell's place in the grid's `cells`. */
  cell = 0;
  /** Where the column starts in the texture, and how far apart its pixels are. */
  texel = 0;
  stride = 0;
  shaded = false;
}
