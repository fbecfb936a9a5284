import { clamp, round } from '../basics/scalar.ts';
import { over } from './plain/blend.ts';
import { multiply } from './plain/wash.ts';
import { faded, OPAQUE_WORD, over255 } from './word.ts';

/** Makes the new word from the one being drawn and the one already there. */
export type Combine = (source: number, target: number) => number;

/** How one call's pixels meet those already there. */
export interface Blender {
  readonly combine: Combine;
  /** Whether it lights, shades or erases what is there, rather than bringing a colour that haze could change. */
  readonly modulates: boolean;
}

function add(source: number, target: number): number {
  const front = source >>> 24;
  if (front === 0) return target;
  const back = target >>> 24;
  const alpha = Math.min(255, front + back);
  let result = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const light = ((source >> shift) & 255) * front + ((target >> shift) & 255) * back;
    result |= Math.min(255, Math.floor((light + (alpha >> 1)) / alpha)) << shift;
  }
  return result >>> 0;
}

/** Keeps the target's alpha, so that shading a sprite paints nothing round it. */
function shade(source: number, target: number): number {
  return multiply(target, over(source, 0xffffffff));
}

function screen(source: number, target: number): number {
  const screened = faded(~multiply(~source, ~target) | OPAQUE_WORD, target >>> 24);
  // Where the target is see-through there is less to screen, and the source's own colour shows.
  const color = over(screened, (source | OPAQUE_WORD) >>> 0);
  return over(((color & 0xffffff) | (source & OPAQUE_WORD)) >>> 0, target);
}

function erase(source: number, target: number): number {
  if (source >>> 24 === 0) return target;
  return over255((target >>> 24) * (255 - (source >>> 24))) === 0 ? 0 : faded(target, 255 - (source >>> 24));
}

/** Each channel becomes `targetWeight × target + sourceWeight × source`. A see-through target gives less light. */
export function mixer(targetWeight: number, sourceWeight: number): Blender {
  const combine: Combine = (source, target) => {
    const weight = targetWeight * ((target >>> 24) / 255);
    let mixed = source & OPAQUE_WORD;
    for (let shift = 0; shift < 24; shift += 8) {
      mixed |=
        clamp(round(weight * ((target >> shift) & 255) + sourceWeight * ((source >> shift) & 255)), 0, 255) << shift;
    }
    return over(mixed >>> 0, target);
  };
  return { combine, modulates: false };
}

export const BLENDERS = {
  normal: { combine: over, modulates: false },
  replace: { combine: (source: number): number => source, modulates: false },
  add: { combine: add, modulates: true },
  multiply: { combine: shade, modulates: true },
  screen: { combine: screen, modulates: true },
  erase: { combine: erase, modulates: true },
} as const satisfies Record<string, Blender>;
