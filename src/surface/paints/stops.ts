import { inRange, refuse } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { wordOf } from '../../pixels/word.ts';

/**
 * The colours of a gradient: two or more. Plain colours are spread evenly. A `[position, colour]` pair puts a colour at
 * a position, and the positions must rise from 0 to 1. One list can hold both forms.
 */
export type GradientColors = readonly (Color | readonly Color[])[];

/** A half, and a hair more: a channel that is exactly halfway must round up whichever way the division erred. */
const HALF = 0.5 + 1e-9;

/** A gradient's colours, and where each lies from 0 to 1. */
export class Stops {
  readonly words: Uint32Array;
  readonly #positions: number[] = [];

  constructor(call: string, colors: GradientColors) {
    if (!Array.isArray(colors) || colors.length < 2) refuse(call, 'colors', 'an array of two or more colours', colors);
    this.words = new Uint32Array(colors.length);
    const positions = this.#positions;
    const last = colors.length - 1;
    let placed = 0;
    for (let index = 0; index <= last; index++) {
      const name = `colors[${index}]`;
      const stop = colors[index];
      const isPair = Array.isArray(stop);
      if (isPair && stop.length !== 2) refuse(call, name, 'a colour or a [position, colour] pair', stop);
      this.words[index] = wordOf(parseColor(isPair ? stop[1] : stop, call, name));
      if (!isPair && index > 0 && index < last) continue;
      const from = positions[placed] ?? 0;
      const position = isPair ? inRange(call, `the position of ${name}`, stop[0], from, 1) : index / last;
      // Colours with no position of their own share the room between their neighbours.
      for (let between = placed + 1; between < index; between++) {
        positions.push(from + ((position - from) * (between - placed)) / (index - placed));
      }
      positions.push(position);
      placed = index;
    }
  }

  /** Where `t` falls among the colours: 1.25 is a quarter of the way from the second to the third. */
  indexAt(t: number): number {
    const positions = this.#positions;
    const last = positions.length - 1;
    if (t <= 0 || t < positions[0]) return 0;
    if (t >= positions[last]) return last;
    let low = 0;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (positions[middle] <= t) low = middle;
      else high = middle;
    }
    return low + (t - positions[low]) / (positions[high] - positions[low]);
  }

  /** Whether a stop is passed on the way from `start` to `end`. */
  hasStopWithin(start: number, end: number): boolean {
    return Math.floor(this.indexAt(start)) !== Math.floor(this.indexAt(end));
  }

  /** The blended colour at `t`, as a signed word. */
  wordAt(t: number): number {
    const index = this.indexAt(t);
    const before = index | 0;
    const from = this.words[before];
    if (index === before) return from | 0;
    const to = this.words[before + 1];
    let share = index - before;
    let alpha = from >>> 24;
    if (alpha !== to >>> 24) {
      // Each colour counts as much as it shows, or the black hidden in 'transparent' would turn a fade grey.
      const exactAlpha = alpha + ((to >>> 24) - alpha) * share;
      share *= (to >>> 24) / exactAlpha;
      alpha = exactAlpha + HALF;
    }
    return (alpha << 24) | channel(from, to, share, 16) | channel(from, to, share, 8) | channel(from, to, share, 0);
  }
}

function channel(from: number, to: number, share: number, shift: number): number {
  const start = (from >> shift) & 255;
  return (start + (((to >> shift) & 255) - start) * share + HALF) << shift;
}
