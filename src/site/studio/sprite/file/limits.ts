// The limits of the sprite editor, which docs/limits.md states.

export const MAX_SPRITE_SIDE = 2048;
export const MAX_SPRITE_FRAMES = 1000;
export const MAX_SPRITE_LAYERS = 256;
/** Width × height × frames. */
export const MAX_SPRITE_PIXELS = 1 << 26;
/** The longest that an Aseprite file can make a frame. */
export const MAX_MILLISECONDS = 65_535;
/** The characters of a name that is typed for a layer or a clip. */
export const MAX_LABEL_LENGTH = 60;

export const fitsLimits = (width: number, height: number, frames: number, layers = 1): boolean =>
  Math.max(width, height) <= MAX_SPRITE_SIDE &&
  frames <= MAX_SPRITE_FRAMES &&
  layers <= MAX_SPRITE_LAYERS &&
  width * height * frames <= MAX_SPRITE_PIXELS;

export class SpriteTooLarge extends Error {}

export function checkLimits(width: number, height: number, frames: number, layers = 1): void {
  if (!fitsLimits(width, height, frames, layers)) throw new SpriteTooLarge();
}
