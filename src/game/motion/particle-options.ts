import { finite, notNegative, refuse } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import type { Seed } from '../../math/random.ts';
import type { Blend } from '../../surface/blend.ts';
import type { Picture } from '../../surface/picture.ts';
import { betweenColors } from './between-colors.ts';

/** One number for all particles, or a range `[least, most]` from which each particle takes a random number. */
export type Spread = number | readonly [number, number] | readonly number[];

/** How particles start. Each burst or stream can have its own values for these options. */
export interface EmitOptions {
  /** In pixels a second. By default, `[20, 80]`. */
  speed?: Spread;
  /** In radians, clockwise from the right: up is `-Math.PI / 2`. By default, all round. */
  angle?: Spread;
  /** In seconds. By default, `[0.4, 0.8]`. */
  life?: Spread;
  /** The width in pixels; for pictures, the scale. By default, 2, or 1 for pictures. */
  size?: Spread;
  /** Added to the x where each is born, in pixels: `[0, 320]` makes rain. */
  offsetX?: Spread;
  /** Added to the y where each is born, in pixels. */
  offsetY?: Spread;
}

/** How a set of particles moves and looks. */
export interface ParticleOptions extends EmitOptions {
  /** The most alive at once; no more are born until some die. By default, 1,000. */
  max?: number;
  /** The downward speed that they gain each second, in pixels a second. */
  gravity?: number;
  /** How quickly they slow down: at 1 they keep about a third of their speed after a second. */
  drag?: number;
  /** The size at death, as a share of the size at birth. By default, 1. */
  endScale?: number;
  /** The colours that each goes through, from birth to death. They tint pictures. By default, white fading away. */
  colors?: readonly Color[];
  /** `'add'` makes them glow. */
  blend?: Blend;
  /** By default, `'circle'`. */
  shape?: 'circle' | 'square';
  /** Drawn in place of the shape, centred. Several play in turn over each particle's life. */
  pictures?: readonly Picture[];
  /** The seed of their own random numbers. They never use `game.random`. */
  seed?: Seed;
}

/** Every emit option, as its two ends. */
export type Launch = Record<keyof EmitOptions, readonly number[]>;

export const EMIT_OPTIONS = ['speed', 'angle', 'life', 'size', 'offsetX', 'offsetY'] as const;
export const SHADES = 64;

/** `defaults`, with whatever `options` change, checked. */
export function launchOf(call: string, options: EmitOptions, defaults: Launch): Launch {
  const launch = { ...defaults };
  for (const name of EMIT_OPTIONS) {
    const value = options[name];
    if (value === undefined) continue;
    const ends = typeof value === 'number' ? [value, value] : value;
    if (!Array.isArray(ends) || ends.length !== 2) refuse(call, name, 'a number or [least, most]', value);
    launch[name] = ends.map((end) => (name === 'life' || name === 'size' ? notNegative : finite)(call, name, end));
  }
  return launch;
}

/** The colour at each age. */
export function shadesOf(call: string, colors: readonly Color[]): number[] {
  if (!Array.isArray(colors) || colors.length === 0) refuse(call, 'colors', 'an array of colours', colors);
  const stops = colors.map((color, index) => parseColor(color, call, `colors[${index}]`));
  return Array.from({ length: SHADES }, (_, shade) => {
    const at = (shade / (SHADES - 1)) * (stops.length - 1);
    return betweenColors(stops[Math.floor(at)], stops[Math.ceil(at)], at % 1);
  });
}
