import { clamp, round } from '../basics/scalar.ts';
import { finite, fraction, refuse } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import * as kernels from '../pixels/kernels.ts';
import { HAZE_COLOR, HAZE_STRENGTH, makeWash, sameWash, type Wash } from '../pixels/wash.ts';
import type { HazeOptions } from '../surface/filters/hazed.ts';

/** The haze grows in this many steps between the camera and `far`. */
const STEPS = 128;
/** A tone is a step of haze, in the light or in the shade. Add this to a step for the shade. */
export const SHADED = STEPS + 1;
export const TONES = 2 * SHADED;

/** The step of haze at a distance. */
export function toneAt(distance: number, far: number): number {
  return distance < far ? ((distance / far) * STEPS + 0.5) | 0 : STEPS;
}

/** What happens to a colour on its way to the camera. */
export class Air {
  /** For each tone. */
  readonly #washes: (Wash | undefined)[] = [];
  /** That of the layer on which the view is drawn. It comes last. */
  #layerWash: Wash | undefined = undefined;
  /** Grows whenever a wash changes. */
  edition = 0;
  #color: Color | undefined = undefined;
  #strength = -1;
  #shade = -1;

  /** Whether opaque colours stay opaque. */
  get keepsAlpha(): boolean {
    return !this.#layerWash || this.#layerWash.tint >>> 24 === 255;
  }

  /** Washes some pixels in place. */
  wash(pixels: kernels.Cursor, count: number, tone: number): void {
    const wash = this.#washes[tone];
    if (wash) kernels.wash(pixels, pixels, count, 1, wash);
    if (this.#layerWash) kernels.wash(pixels, pixels, count, 1, this.#layerWash);
  }

  set(haze: HazeOptions, shade: number, layerWash: Wash | undefined): void {
    if (!sameWash(layerWash, this.#layerWash)) {
      this.#layerWash = layerWash;
      this.edition++;
    }
    if (typeof haze !== 'object' || !haze) refuse('Perspective', 'haze', 'an object such as { color, strength }', haze);
    const { color = HAZE_COLOR, strength = HAZE_STRENGTH } = haze;
    if (color === this.#color && strength === this.#strength && shade === this.#shade) return;
    const parsed = parseColor(color, 'Perspective', 'haze.color');
    const amount = clamp(finite('Perspective', 'haze.strength', strength), 0, 1);
    const gray = 0x010101 * round(255 * (1 - fraction('Perspective', 'shade', shade)));
    for (let tone = 0; tone < TONES; tone++) {
      this.#washes[tone] = makeWash(tone < SHADED ? 0xffffff : gray, 1, parsed, ((tone % SHADED) / STEPS) * amount);
    }
    [this.#color, this.#strength, this.#shade] = [color, strength, shade];
    this.edition++;
  }
}
