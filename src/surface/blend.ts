import { oneOf } from '../math/check.ts';
import { BLENDERS, type Blender } from '../pixels/blend-modes.ts';

/**
 * How new pixels meet those already there. `'normal'` puts them in front, `'replace'` overwrites (alpha too), `'add'`
 * and `'screen'` lighten, `'multiply'` darkens, and `'erase'` makes a hole as deep as their alpha.
 */
export type Blend = 'normal' | 'replace' | 'add' | 'multiply' | 'screen' | 'erase';

const NAMES: readonly Blend[] = ['normal', 'replace', 'add', 'multiply', 'screen', 'erase'];

export function blenderFor(call: string, blend: Blend | undefined): Blender {
  return blend === undefined ? BLENDERS.normal : BLENDERS[oneOf(call, 'blend', blend, NAMES)];
}
