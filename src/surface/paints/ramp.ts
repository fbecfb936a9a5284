import { MAX_SIDE } from '../../basics/limits.ts';
import { round } from '../../basics/scalar.ts';
import { knownOptions, refuse } from '../../checks/values.ts';
import { BAYER_LEVELS, bayer } from './bayer.ts';
import { type GradientColors, Stops } from './stops.ts';

/** The options of `linearGradient` and `radialGradient`. */
export interface GradientOptions {
  /**
   * Imitates the fade with a regular pattern of dots (an ordered dither). `true` uses only the colours that you give. A
   * number from 2 to 256 uses that many evenly spaced shades.
   */
  dither?: boolean | number;
}

const MAX_SHADES = 256;
const MAX_CELLS = 1 << 14;
// Marks in the table. Both are invisible colours, and a true value that equals one is merely worked out again.
const UNKNOWN = 0x010202;
const UNEVEN = UNKNOWN + 1;

const missed = /* @__PURE__ */ new Uint16Array(MAX_SIDE);

/**
 * A gradient's colours along whole steps from 0 to `span`. The steps are grouped in cells, and a cell's colour is
 * remembered only if all its steps share it, so the table loses nothing. It fills as it is used: a gradient that is
 * made anew every frame pays only for what it shows.
 */
export class Ramp {
  readonly #stops: Stops;
  readonly #span: number;
  readonly #squared: boolean;
  /** The only words that a dithered ramp uses. */
  readonly #shades: Uint32Array | undefined;
  /** Each cell's word or, with a dither, its place among the shades in sixteenths. */
  readonly #cells: Int32Array;
  /** A power of two, so that dividing by it is exact. */
  readonly #cellSteps: number = 1;
  readonly #first: number;
  readonly #last: number;

  /** With `squared`, the steps are the squares of distances. */
  constructor(call: string, colors: GradientColors, options: GradientOptions, span: number, squared: boolean) {
    this.#stops = new Stops(call, colors);
    knownOptions(call, options, ['dither']);
    this.#shades = shadesOf(call, this.#stops, options.dither ?? false);
    this.#span = span;
    this.#squared = squared;
    while (span > this.#cellSteps * MAX_CELLS) this.#cellSteps *= 2;
    this.#cells = new Int32Array(Math.ceil(span / this.#cellSteps)).fill(UNKNOWN);
    this.#first = this.#valueAt(0);
    this.#last = span === 0 ? this.#first : this.#valueAt(1);
  }

  get dithered(): boolean {
    return this.#shades !== undefined;
  }

  /** Colours a run whose pixel i is at the step `start` + `slope` × i, plus i² if the ramp is squared. */
  shade(row: Uint32Array, x: number, y: number, length: number, start: number, slope: number): void {
    const curve = this.#squared ? 1 : 0;
    const cellsPerStep = 1 / this.#cellSteps;
    const misses = this.#lookUp(row, length, start, slope, curve);
    for (let miss = 0; miss < misses; miss++) {
      const i = missed[miss];
      const step = start + (slope + curve * i) * i;
      row[i] = this.#workOut((step * cellsPerStep) | 0, step);
    }
    const shades = this.#shades;
    if (shades) for (let i = 0; i < length; i++) row[i] = shades[((row[i] + bayer(x + i, y)) / BAYER_LEVELS) | 0];
  }

  /** Copies what the table knows, and counts the pixels that it lists in `missed`. A call in this loop would slow it. */
  #lookUp(row: Uint32Array, length: number, start: number, slope: number, curve: number): number {
    const cells = this.#cells;
    const span = +this.#span;
    const first = this.#first | 0;
    const last = this.#last | 0;
    const cellsPerStep = 1 / this.#cellSteps;
    const list = missed;
    let misses = 0;
    let step = +start;
    let stride = slope + curve;
    const growth = 2 * curve;
    for (let i = 0; i < length; i++, step += stride, stride += growth) {
      if (step >= span) row[i] = last;
      else if (step <= 0) row[i] = first;
      else {
        const value = cells[(step * cellsPerStep) | 0];
        row[i] = value;
        if (value >> 1 === UNKNOWN >> 1) list[misses++] = i;
      }
    }
    return misses;
  }

  #workOut(cell: number, step: number): number {
    if (this.#cells[cell] === UNKNOWN) {
      const start = this.#positionOf(cell * this.#cellSteps);
      const end = this.#positionOf(Math.min((cell + 1) * this.#cellSteps - 1, this.#span));
      const value = this.#valueAt(start);
      // Between two stops no channel turns back, so a cell whose ends agree is even all through.
      const even = start === end || (!this.#stops.hasStopWithin(start, end) && value === this.#valueAt(end));
      this.#cells[cell] = even ? value : UNEVEN;
      if (even) return value;
    }
    return this.#valueAt(this.#positionOf(step));
  }

  #positionOf(step: number): number {
    return this.#squared ? Math.sqrt(step / this.#span) : step / this.#span;
  }

  #valueAt(t: number): number {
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
