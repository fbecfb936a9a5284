import type { Point } from '../../basics/box.ts';
import { lerp } from '../../basics/scalar.ts';
import { finite } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { betweenColors } from './between-colors.ts';

/** What a field that moves may hold: a number, a colour, or `{ x, y }`. */
export type Value = Color | Point;

/** Only a bare `{ x, y }` counts. Each step puts a new one in the field, which would lose anything else that it held. */
export function isPair(value: unknown): value is Point {
  return (
    (value as object)?.constructor === Object &&
    Object.keys(value as object)
      .sort()
      .join() === 'x,y'
  );
}

/** Whether a field's name says that its numbers are colours. */
export const isColorName = (name: string): boolean => /^tint$|colou?r$/i.test(name);

export function checkValue(call: string, name: string, value: Value, isColor: boolean): void {
  if (isColor) parseColor(value as Color, call, name);
  else if (!isPair(value)) finite(call, name, value as number);
  else for (const axis of ['x', 'y'] as const) finite(call, `${name}.${axis}`, value[axis]);
}

/** The same value, out of reach of whoever else holds it. */
export const copyOf = (value: Value): Value => (isPair(value) ? { ...value } : value);

/** The value a share of the way from one to another. Beside `{ x, y }`, a number stands for both. */
export function betweenValues(call: string, from: Value, to: Value, share: number, isColor: boolean): Value {
  if (isColor)
    return betweenColors(parseColor(from as Color, call, 'from'), parseColor(to as Color, call, 'to'), share);
  if (typeof from !== 'object' && typeof to !== 'object') return lerp(from as number, to as number, share);
  const along = (value: Value, axis: 'x' | 'y'): number =>
    typeof value === 'object' ? value[axis] : (value as number);
  return { x: lerp(along(from, 'x'), along(to, 'x'), share), y: lerp(along(from, 'y'), along(to, 'y'), share) };
}
