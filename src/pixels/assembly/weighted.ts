import { blend } from './blend';
import { allOpaque, pastTheEnd } from './channels';
import { fetchAhead } from './fetch';

/** Four weighted pixels (see ../weights.ts) over four opaque ones. */
function weightedOverOpaque(weightedRedBlue: v128, greenRest: v128, target: v128): v128 {
  const rest = v128.swizzle(greenRest, i8x16(2, 3, 2, 3, 6, 7, 6, 7, 10, 11, 10, 11, 14, 15, 14, 15));
  const redBlue = i16x8.add(weightedRedBlue, i16x8.mul(v128.and(target, i16x8.splat(255)), rest));
  const green = i16x8.add(greenRest, i16x8.mul(i16x8.shr_u(target, 8), rest));
  // As `bytesOver255`, but the weights already hold the 128 that rounds.
  const even = i16x8.shr_u(i16x8.add(redBlue, i16x8.shr_u(redBlue, 8)), 8);
  const odd = v128.andnot(i16x8.add(green, i16x8.shr_u(green, 8)), i16x8.splat(255));
  return v128.or(v128.or(even, odd), i32x4.splat(0xff000000));
}

/** `blend` at full opacity. A source pixel's two weighted words lie `redBlues` and `greenRests` bytes after it. */
export function blendWeighted(
  to: usize,
  toStride: i32,
  from: usize,
  fromStride: i32,
  width: i32,
  height: i32,
  redBlues: usize,
  greenRests: usize,
): void {
  const bytes = width << 2;
  fetchAhead(to, toStride, width, height);
  for (; height > 0; height--, to += toStride, from += fromStride) {
    let i = 0;
    for (; i + 32 <= bytes; i += 32) {
      const first = v128.load(to + i);
      const second = v128.load(to + i, 16);
      if (!allOpaque(v128.and(first, second))) break;
      const even = from + i + redBlues;
      const odd = from + i + greenRests;
      v128.store(to + i, weightedOverOpaque(v128.load(even), v128.load(odd), first));
      v128.store(to + i, weightedOverOpaque(v128.load(even, 16), v128.load(odd, 16), second), 16);
    }
    for (; i < bytes; i += 16) {
      const target = v128.load(to + i);
      const outside = pastTheEnd(bytes - i);
      if (!allOpaque(v128.or(target, outside))) break;
      const blended = weightedOverOpaque(v128.load(from + i + redBlues), v128.load(from + i + greenRests), target);
      v128.store(to + i, v128.bitselect(target, blended, outside));
    }
    if (i < bytes) blend(to + i, 0, from + i, 0, (bytes - i) >> 2, 1, 255);
  }
}
