import { finite, oneOf, refuse } from '../checks/values.ts';
import { BLENDERS, type Blender, mixer } from '../pixels/blend-modes.ts';

/**
 * How new pixels are combined with the pixels that are already there.
 *
 * `'normal'` puts them in front. `'replace'` overwrites the old pixels, and their alpha too. `'add'` and `'screen'`
 * make the picture lighter, and `'multiply'` makes it darker. `'erase'` makes a hole: the higher the new alpha, the
 * more is erased.
 *
 * `{ mix: [α, β] }` gives `mix(old, new, α, β)`: α times the old colour, plus β times the new one.
 */
export type Blend = 'normal' | 'replace' | 'add' | 'multiply' | 'screen' | 'erase' | { mix: readonly number[] };

const NAMES = ['normal', 'replace', 'add', 'multiply', 'screen', 'erase'] as const;

export function blenderFor(call: string, blend: Blend | undefined): Blender {
  if (blend === undefined) return BLENDERS.normal;
  if (typeof blend !== 'object') return BLENDERS[oneOf(call, 'blend', blend, NAMES)];
  if (!Array.isArray(blend?.mix)) refuse(call, 'blend', "a mode's name or { mix: [α, β] }", blend);
  return mixer(finite(call, 'blend.mix[0]', blend.mix[0]), finite(call, 'blend.mix[1]', blend.mix[1]));
}
