import { knownOptions, refuse } from '../../math/check.ts';
import { round } from '../../math/scalar.ts';
import { BAYER_LEVELS, bayer } from './bayer.ts';
import { type GradientColors, Stops } from './stops.ts';

/** The options of `linearGradient` and `radialGradient`. */
export interface GradientOptions {
  /** An ordered dither. `true` uses only the colours given; a number, from 2 to 256, uses that many even shades. */
  dither?: boolean | number;
}

const MAX_SHADES = 256;
/** A longer ramp is worked out for each pixel: its table would cost more than it saves. */
const LONGEST_TABLE = 1 << 18;

/**
 * A gradient's colours along whole steps from 0 to `span`. Since the steps are whole, remembering each one's colour
 * loses nothing, and a gradient that is made anew every frame pays only for the steps that it shows.
 */
export class Ramp {
  readonly #stops: Stops;
  readonly #span: number;
  readonly #squared: boolean;
  /** The only words that a dithered ramp uses. */
  readonly #shades: Uint32Array | undefined;
  /** Each step's word or, with a dither, its place among the shades in sixteenths. Zero is not known yet. */
  readonly #known: Int32Array;
  readonly #first: number;
  readonly #last: number;

  /** With `squared`, the steps are the squares of distances. */
  constructor(call: string, colors: GradientColors, options: GradientOptions, span: number, squared: boolean) {
    this.#stops = new Stops(call, colors);
    knownOptions(call, options, ['dither']);
    this.#shades = shadesOf(call, this.#stops, options.dither ?? false);
    this.#span = span;
    this.#squared = squared;
    this.#known = new Int32Array(span <= LONGEST_TABLE ? span : 0);
    this.#first = this.#valueAt(0);
    this.#last = span === 0 ? this.#first : this.#valueAt(1);
  }

  get dithered(): boolean {
    return this.#shades !== undefined;
  }

  /** Colours a run whose first pixel is at `step`. The next is `stride` further on, and the stride grows by `growth`. */
  shade(row: Uint32Array, x: number, y: number, length: number, step: number, stride: number, growth: number): void {
    const known = this.#known;
    const span = this.#span;
    const first = this.#first;
    const last = this.#last;
    const hasTable = known.length > 0;
    for (let i = 0; i < length; i++, step += stride, stride += growth) {
      if (step <= 0) row[i] = first;
      else if (step >= span) row[i] = last;
      else if (!hasTable) row[i] = this.#valueAt(step / span);
      else {
        let value = known[step | 0];
        if (value === 0) value = known[step | 0] = this.#valueAt(step / span);
        row[i] = value;
      }
    }
    const shades = this.#shades;
    if (shades) for (let i = 0; i < length; i++) row[i] = shades[((row[i] + bayer(x + i, y)) / BAYER_LEVELS) | 0];
  }

  #valueAt(fraction: number): number {
    const t = this.#squared ? Math.sqrt(fraction) : fraction;
    const shades = this.#shades;
    if (!shades) return this.#stops.wordAt(t);
    return round(BAYER_LEVELS * (shades === this.#stops.words ? this.#stops.indexAt(t) : t * (shades.length - 1)));
  }
}

function shadesOf(call: string, stops: Stops, dither: boolean | number): Uint32Array | undefined {
  if (typeof dither === 'boolean') return dither ? stops.words : undefined;
  if (!(Number.isInteger(dither) && dither >= 2 && dither <= MAX_SHADES)) {
    refuse(call, 'dither', `true, false or a whole number of shades from 2 to ${MAX_SHADES}`, dither);
  }
  return Uint32Array.from({ length: dither }, (_, shade) => stops.wordAt(shade / (dither - 1)));
}
