import { BLENDERS, type Blender } from './blend-modes.ts';
import type { Grade } from './grade.ts';
import * as kernels from './kernels.ts';
import { allocate, type Block } from './memory.ts';
import { MAX_SIDE } from './pixel-buffer.ts';
import { faded } from './word.ts';

/** The strip holds the longest row, and still fits in a processor's cache. */
export const STRIP_PIXELS = MAX_SIDE;

let stripBlock: Block | undefined;

/** Scratch pixels, where a source is mirrored, shaded or graded a few rows at a time before it is blended. */
export function strip(): Block {
  stripBlock ??= allocate(STRIP_PIXELS, 'reserved');
  return stripBlock;
}

const graded = /* @__PURE__ */ new kernels.Cursor();

/**
 * The last stage of every blit and of every paint that varies: grades the source, and blends it into the target.
 * With a grade, the rectangle must fit in the strip. `opacity` is from 0 to 255.
 */
export function transfer(
  to: kernels.Cursor,
  from: kernels.Cursor,
  width: number,
  height: number,
  opacity: number,
  blender: Blender,
  grade: Grade | undefined,
): void {
  if (grade) {
    kernels.grade(graded.point(strip(), 0, width), from, width, height, grade);
    from = graded;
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
