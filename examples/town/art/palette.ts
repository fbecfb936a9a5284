import { type Color, mix } from 'calque';

/** The colours that the interface and the pictures share. */
export const INK = '#33293f';
export const CREAM = '#fff3d6';
export const GOLD = '#ffcb52';
export const RED = '#e0524d';
export const SEA = '#3287ad';
export const WOOD = '#8f5f42';

/** A number from 0 to 1 that looks random, and is always the same for one pair of whole numbers. */
export function speckle(x: number, y: number): number {
  const mixed = Math.imul(Math.imul(x, 374761393) + Math.imul(y, 668265263), 1274126177);
  return (Math.imul(mixed ^ (mixed >>> 15), 2246822519) >>> 16) / 65536;
}

/** A colour moved some of the way, from 0 to 1, to another. */
export const toward = (from: Color, to: Color, share: number): Color => mix(from, to, 1 - share, share);
