import { clamp } from '../basics/scalar.ts';
import { finite } from '../checks/values.ts';
import { packColor, unpackColor } from './channels.ts';
import type { Color } from './color.ts';
import { parseColor } from './parse.ts';

/** A colour's hue, saturation and value, each from 0 to 1. */
export interface Hsv {
  /** Hue, in turns: 0 is red, 1/3 green, 2/3 blue. */
  h: number;
  /** Saturation: 0 is grey, 1 a pure colour. */
  s: number;
  /** Value: 0 is black, 1 the brightest. */
  v: number;
}

/**
 * An opaque colour from three values from 0 to 1. The hue is in turns and wraps round: 0 is red, 1/3 green, 2/3 blue.
 * Saturation goes from grey to vivid, and value from black to bright; both are kept within their range.
 */
export function hsv(h: number, s: number, v: number): number {
  const sector = 6 * (finite('hsv', 'h', h) - Math.floor(h));
  const saturation = clamp(finite('hsv', 's', s), 0, 1);
  const brightest = 255 * clamp(finite('hsv', 'v', v), 0, 1);
  // Each channel follows the same trapezium round the hue circle, a third of a turn after the last.
  const channel = (offset: number): number => {
    const position = (sector + offset) % 6;
    return brightest * (1 - saturation * clamp(Math.min(position, 4 - position), 0, 1));
  };
  return packColor(channel(5), channel(3), channel(1), 255);
}

/** The hue, saturation and value of any colour, each from 0 to 1. A grey has hue 0. Alpha is ignored. */
export function toHsv(color: Color): Hsv {
  const { r, g, b } = unpackColor(parseColor(color, 'toHsv', 'color'));
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  if (range === 0) return { h: 0, s: 0, v: max / 255 };
  const sector = max === r ? (g - b) / range : max === g ? 2 + (b - r) / range : 4 + (r - g) / range;
  return { h: (sector < 0 ? sector + 6 : sector) / 6, s: range / max, v: max / 255 };
}
