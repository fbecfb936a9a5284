import { MAX_SIDE } from '../basics/limits.ts';
import { BLENDERS, type Blender } from './blend-modes.ts';
import * as kernels from './kernels.ts';
import { type Allocation, allocate } from './memory.ts';
import type { Wash } from './wash.ts';
import { faded } from './word.ts';

/** The scratch holds the longest row, and still fits in a processor's cache. */
export const SCRATCH_PIXELS = MAX_SIDE;

let scratchWords: Allocation | undefined;

/** Scratch pixels, where a source is mirrored, shaded or washed a few rows at a time before it is blended. */
export function scratch(): Allocation {
  scratchWords ??= allocate(SCRATCH_PIXELS, 'reserved');
  return scratchWords;
}

const washed = /* @__PURE__ */ new kernels.Cursor();

/**
 * The last stage of every blit and of every paint that varies: washes the source, and blends it into the target.
 * With a wash, the rectangle must fit in the scratch. `opacity` is from 0 to 255.
 */
export function transfer(
  to: kernels.Cursor,
  from: kernels.Cursor,
  width: number,
  height: number,
  opacity: number,
  blender: Blender,
  wash: Wash | undefined,
): void {
  if (wash) {
    kernels.wash(washed.point(scratch(), 0, width), from, width, height, wash);
    from = washed;
  }
  if (blender === BLENDERS.normal) kernels.blend(to, from, width, height, opacity);
  else if (blender === BLENDERS.replace && opacity === 255) kernels.copy(to, from, width, height);
  else {
    const adds = blender === BLENDERS.add;
    if ((adds || blender === BLENDERS.multiply) && kernels.light(to, from, width, height, opacity, adds)) return;
    for (let row = 0; row < height; row++) {
      const target = to.at + row * to.stride;
      const source = from.at + row * from.stride;
      for (let column = 0; column < width; column++) {
        const word = faded(from.words[source + column], opacity);
        to.words[target + column] = blender.combine(word, to.words[target + column]);
      }
    }
  }
}
