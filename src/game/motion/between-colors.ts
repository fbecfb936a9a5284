import { clamp, lerp } from '../../basics/scalar.ts';
import { packColor, unpackColor } from '../../color/channels.ts';

/** The colour a fraction `t` of the way. Each end counts by its alpha, so a fade to `'transparent'` does not darken. */
export function betweenColors(first: number, second: number, t: number): number {
  const from = unpackColor(first);
  const to = unpackColor(second);
  const along = clamp(t, 0, 1);
  const alpha = lerp(from.a, to.a, along);
  const share = alpha === 0 ? along : (to.a * along) / alpha;
  return packColor(lerp(from.r, to.r, share), lerp(from.g, to.g, share), lerp(from.b, to.b, share), alpha);
}
