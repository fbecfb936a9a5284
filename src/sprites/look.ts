// A sprite's subclass may have a `flash`, a `visible` or a `width` of its own, with any meaning. So these are not
// members of the sprite. They belong to its look, which only `lookOf` reaches.
import type { Box } from '../basics/box.ts';
import { boxOf } from '../basics/edges.ts';
import { boundsOf } from '../basics/matrix.ts';
import { notNegative } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import type { BlitOptions } from '../surface/blit.ts';
import { type Posed, shownPart, snappedMatrix } from './stance.ts';

/** How a sprite is drawn, and how much room it takes. It has every option of `blit` that the sprite itself lacks. */
export interface Look extends Omit<BlitOptions, 'anchor' | 'flipX' | 'flipY' | 'scale' | 'rotation' | 'opacity'> {
  /** Multiplies every pixel. It starts white, which changes nothing. */
  tint: Color;
  /** A hidden sprite is not drawn, but it still updates. */
  visible: boolean;
  /** The size across of the frame that shows now, times the sprite's scale, in pixels. */
  readonly width: number;
  /** The size down of the frame that shows now, times the sprite's scale, in pixels. */
  readonly height: number;
  /** The upright rectangle round that frame as it is drawn, in the same coordinates as the sprite's `x` and `y`. */
  readonly bounds: Box;
  /** Covers the sprite with a colour, white by default, for some seconds of its `update`. */
  flashFor(seconds: number, color?: Color): void;
}

export const NO_TINT = 0xffffff;

/** Its ordinary fields are all options of `blit`, which gets them as they are. Anything else is #private. */
export class SpriteLook implements Look {
  tint: Color = NO_TINT;
  declare flash?: Color;
  declare from?: Box;
  readonly #sprite: Posed;
  #visible = true;
  #flashLeft = 0;

  constructor(sprite: Posed) {
    this.#sprite = sprite;
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
  }

  get width(): number {
    const { frame, scale } = this.#sprite;
    return shownPart(frame, this).width * Math.abs(typeof scale === 'object' ? scale.x : scale);
  }

  get height(): number {
    const { frame, scale } = this.#sprite;
    return shownPart(frame, this).height * Math.abs(typeof scale === 'object' ? scale.y : scale);
  }

  get bounds(): Box {
    const { frame } = this.#sprite;
    const { x, y, width, height } = shownPart(frame, this);
    const matrix = snappedMatrix('bounds', frame, this.#sprite, this);
    return boxOf(boundsOf(matrix, { left: x, top: y, right: x + width, bottom: y + height }));
  }

  flashFor(seconds: number, color: Color = 'white'): void {
    parseColor(color, 'flashFor', 'color');
    this.#flashLeft = notNegative('flashFor', 'seconds', seconds);
    this.flash = seconds > 0 ? color : undefined;
  }

  /** Counts down the time of `flashFor`. */
  update(dt: number): void {
    if (this.#flashLeft <= 0) return;
    // A hair more, because six sixtieths add up to a hair less than 0.1.
    this.#flashLeft -= dt + 1e-9;
    if (this.#flashLeft <= 0) this.flash = undefined;
  }
}
