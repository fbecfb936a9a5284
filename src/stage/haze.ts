import { clamp } from '../basics/scalar.ts';
import { finite } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { HAZE_COLOR, HAZE_STRENGTH } from '../pixels/wash.ts';

/** The air between a stage's layers. The deeper a layer, the more its colours fade toward the haze's. */
export class Haze {
  #color = HAZE_COLOR;
  #strength = HAZE_STRENGTH;

  /**
   * The colour that distant things fade toward. Its value (its brightness) sets how light they get. They never become
   * more saturated than they were.
   */
  get color(): number {
    return this.#color;
  }

  set color(color: Color) {
    this.#color = parseColor(color, 'stage.haze', 'color');
  }

  /** From 0 (clear air) to 1, where a layer at the horizon has no contrast left. It starts at 0.75. */
  get strength(): number {
    return this.#strength;
  }

  set strength(strength: number) {
    this.#strength = clamp(finite('stage.haze', 'strength', strength), 0, 1);
  }
}
