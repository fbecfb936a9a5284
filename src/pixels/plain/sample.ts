import type { Rows } from './copy.ts';

/** One source pixel, in the whole numbers that positions are counted in. They add up with no rounding. */
export const UNIT = 0x1_0000_0000;

/** Where each pixel of a rectangle falls in a source of `width` × `height` pixels: at (u, v), in units. */
export interface Mapping {
  width: number;
  height: number;
  /** For the rectangle's top left pixel. */
  u: number;
  v: number;
  uPerColumn: number;
  vPerColumn: number;
  uPerRow: number;
  vPerRow: number;
}

/** Fills a rectangle with the source pixel under each position, or with transparency. */
export function sample(to: Rows, width: number, height: number, from: Rows, mapping: Mapping): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = Math.floor((mapping.u + row * mapping.uPerRow + column * mapping.uPerColumn) / UNIT);
      const y = Math.floor((mapping.v + row * mapping.vPerRow + column * mapping.vPerColumn) / UNIT);
      const inside = x >= 0 && x < mapping.width && y >= 0 && y < mapping.height;
      to.words[to.at + row * to.stride + column] = inside ? from.words[from.at + y * from.stride + x] : 0;
    }
  }
}
