import { type Allocation, allocate, arena } from './memory.ts';

/** A larger picture would take too much of the arena, and too long to weigh in the middle of a frame. */
const MOST_PIXELS = 1 << 20;

/**
 * The source's half of the blend formula, worked out once. The first half of the allocation has red·a + 128 and
 * blue·a + 128 for each pixel, 16 bits each; the second has green·a + 128 and 255 − a. `allocation` is used again if given.
 * Gives nothing where it would not pay, or would take room that surfaces may need.
 */
export function weigh({ words, address }: Allocation, allocation: Allocation | undefined): Allocation | undefined {
  const { length } = words;
  if (!address || length > MOST_PIXELS || !(allocation || arena?.isRoomy) || !isMostlySoft(words)) return undefined;
  allocation ??= allocate(2 * length, 'ordinary');
  const weights = allocation.words;
  for (let at = 0; at < length; at++) {
    const word = words[at];
    const alpha = word >>> 24;
    weights[at] = Math.imul(word & 0xff00ff, alpha) + 0x800080;
    weights[length + at] = (((word >> 8) & 255) * alpha + 128) | ((255 - alpha) << 16);
  }
  return allocation;
}

/** `blend` is quicker still on each 16 pixels that are all opaque or transparent. */
function isMostlySoft(words: Uint32Array): boolean {
  let softPixels = 0;
  for (let at = 0; at < words.length; at++) {
    const alpha = words[at] >>> 24;
    if (alpha === 0 || alpha === 255) continue;
    softPixels += 16;
    // On to the next 16.
    at |= 15;
  }
  return 2 * softPixels > words.length;
}
