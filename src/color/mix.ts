import { finite } from '../checks/values.ts';
import { packColor, unpackColor } from './channels.ts';
import type { Color } from './color.ts';
import { parseColor } from './parse.ts';

/**
 * Mixes two colours. Red, green and blue are each `firstWeight × first + secondWeight × second`, rounded and kept
 * within 0 to 255. Weights of `1 - t` and `t` fade from one colour to the other. Weights of 1 and 1 add light, so red
 * and green make yellow. Alpha is the weighted average of the two, so opaque colours always give an opaque colour.
 */
export function mix(first: Color, second: Color, firstWeight: number, secondWeight: number): number {
  const from = unpackColor(parseColor(first, 'mix', 'first'));
  const to = unpackColor(parseColor(second, 'mix', 'second'));
  finite('mix', 'firstWeight', firstWeight);
  finite('mix', 'secondWeight', secondWeight);
  const totalWeight = Math.abs(firstWeight) + Math.abs(secondWeight);
  const secondShare = totalWeight === 0 ? 0.5 : Math.abs(secondWeight) / totalWeight;
  return packColor(
    firstWeight * from.r + secondWeight * to.r,
    firstWeight * from.g + secondWeight * to.g,
    firstWeight * from.b + secondWeight * to.b,
    from.a + (to.a - from.a) * secondShare,
  );
}
