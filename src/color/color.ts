import { finite } from '../checks/values.ts';
import { packColor, type Rgba, unpackColor } from './channels.ts';
import { parseColor } from './parse.ts';

export type { Rgba };

/**
 * `0xff0000`, `'#f00'`, `'red'`, `rgb(255, 0, 0)` and `hsv(0, 1, 1)` all mean opaque red; `'#ff000080'` is half
 * transparent. A number's top byte is 255 − alpha, so `0xRRGGBB` is opaque and equal colours compare equal with `===`.
 */
export type Color = number | string;

/** An opaque colour from red, green and blue, each from 0 to 255. Values are rounded, and kept within that range. */
export function rgb(r: number, g: number, b: number): number {
  return packColor(finite('rgb', 'r', r), finite('rgb', 'g', g), finite('rgb', 'b', b), 255);
}

/** Like `rgb`, with an alpha from 0 (invisible) to 255 (opaque), not from 0 to 1 as in CSS. */
export function rgba(r: number, g: number, b: number, a: number): number {
  return packColor(finite('rgba', 'r', r), finite('rgba', 'g', g), finite('rgba', 'b', b), finite('rgba', 'a', a));
}

/** Splits any colour into red, green, blue and alpha, each from 0 to 255. */
export function toRgba(color: Color): Rgba {
  return unpackColor(parseColor(color, 'toRgba', 'color'));
}

/** The same colour with another alpha, from 0 (invisible) to 255 (opaque). */
export function withAlpha(color: Color, alpha: number): number {
  const { r, g, b } = unpackColor(parseColor(color, 'withAlpha', 'color'));
  return packColor(r, g, b, finite('withAlpha', 'alpha', alpha));
}
