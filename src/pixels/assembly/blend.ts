// Puts pixels in front of others. Read the twin in ../plain first: the results are the same. A `v128` holds four
// pixels, and each group takes the cheapest of three ways. If every source pixel is fully opaque or fully transparent,
// it only chooses between source and target. If the target is opaque, it mixes four pixels at once, with no division.
// Otherwise, it uses the full formula, one pixel at a time.
import { allOpaque, alphasOf, bytesOver255, fadedFour, over255 } from './channels';
import { fetchAhead } from './fetch';
import { fillRow } from './fill';

export function over(source: u32, alpha: u32, target: u32): u32 {
  if (alpha === 0) return target;
  if (target >= 0xff000000) {
    const rest = 255 - alpha;
    const redBlue = (source & 0xff00ff) * alpha + (target & 0xff00ff) * rest + 0x800080;
    const green = over255(((source >> 8) & 255) * alpha + ((target >> 8) & 255) * rest);
    return 0xff000000 | (green << 8) | (((redBlue + ((redBlue >> 8) & 0xff00ff)) >> 8) & 0xff00ff);
  }
  return overTranslucent(source, alpha, target);
}

function overTranslucent(source: u32, alpha: u32, target: u32): u32 {
  if (alpha === 255 || target < 0x1000000) return (source & 0xffffff) | (alpha << 24);
  const front = alpha * 255;
  const back = (target >> 24) * (255 - alpha);
  const total = front + back;
  let result = over255(total) << 24;
  for (let shift: u32 = 0; shift < 24; shift += 8) {
    result |= ((((source >> shift) & 255) * front + ((target >> shift) & 255) * back + (total >> 1)) / total) << shift;
  }
  return result;
}

/** Four pixels over four opaque ones. */
export function fourOverOpaque(source: v128, target: v128): v128 {
  const lowBytes = i16x8.splat(255);
  const front = alphasOf(source);
  const back = v128.xor(front, lowBytes);
  const redBlue = i16x8.add(i16x8.mul(v128.and(source, lowBytes), front), i16x8.mul(v128.and(target, lowBytes), back));
  const green = i16x8.add(i16x8.mul(i16x8.shr_u(source, 8), front), i16x8.mul(i16x8.shr_u(target, 8), back));
  return v128.or(bytesOver255(redBlue, green), i32x4.splat(0xff000000));
}

function blendPixels(to: usize, from: usize, bytes: i32, opacity: u32): void {
  for (let i = 0; i < bytes; i += 4) {
    const source = load<u32>(from + i);
    store<u32>(to + i, over(source, over255((source >> 24) * opacity), load<u32>(to + i)));
  }
}

function blendFours(to: usize, from: usize, bytes: i32, opacity: u32): void {
  let i = 0;
  for (; i + 16 <= bytes; i += 16) {
    const source = v128.load(from + i);
    const target = v128.load(to + i);
    if (allOpaque(target))
      v128.store(to + i, fourOverOpaque(opacity === 255 ? source : fadedFour(source, opacity), target));
    else blendPixels(to + i, from + i, 16, opacity);
  }
  if (i < bytes) blendPixels(to + i, from + i, bytes - i, opacity);
}

/** For pixels whose alpha is 0 or 255, so that its top bit can choose between the source and the target. */
function sourceIfOpaque(source: v128, target: v128): v128 {
  return v128.bitselect(source, target, i32x4.shr_s(source, 31));
}

/** The top byte is 0 or 1 for each pixel whose alpha is 255 or 0, and more for the others. */
function softness(source: v128): v128 {
  return i8x16.sub(source, i32x4.splat(-1));
}

// It decides for 16 pixels at a time: along a sprite's edge, a branch for every four is mispredicted too often.
export function blend(
  to: usize,
  toStride: i32,
  from: usize,
  fromStride: i32,
  width: i32,
  height: i32,
  opacity: u32,
): void {
  fetchAhead(to, toStride, width, height);
  const inSixteens = (width >> 4) << 6;
  for (; height > 0; height--, to += toStride, from += fromStride) {
    for (let i = 0; i < inSixteens; i += 64) {
      const at = to + i;
      let a = v128.load(from + i);
      let b = v128.load(from + i, 16);
      let c = v128.load(from + i, 32);
      let d = v128.load(from + i, 48);
      const underA = v128.load(at);
      const underB = v128.load(at, 16);
      const underC = v128.load(at, 32);
      const underD = v128.load(at, 48);
      if (opacity !== 255) {
        a = fadedFour(a, opacity);
        b = fadedFour(b, opacity);
        c = fadedFour(c, opacity);
        d = fadedFour(d, opacity);
      }
      const soft = v128.or(v128.or(softness(a), softness(b)), v128.or(softness(c), softness(d)));
      if (!v128.any_true(i32x4.shr_u(soft, 25))) {
        v128.store(at, sourceIfOpaque(a, underA));
        v128.store(at, sourceIfOpaque(b, underB), 16);
        v128.store(at, sourceIfOpaque(c, underC), 32);
        v128.store(at, sourceIfOpaque(d, underD), 48);
      } else if (allOpaque(v128.and(v128.and(underA, underB), v128.and(underC, underD)))) {
        v128.store(at, fourOverOpaque(a, underA));
        v128.store(at, fourOverOpaque(b, underB), 16);
        v128.store(at, fourOverOpaque(c, underC), 32);
        v128.store(at, fourOverOpaque(d, underD), 48);
      } else blendFours(at, from + i, 64, opacity);
    }
    if (width & 15) blendFours(to + inSixteens, from + inSixteens, (width & 15) << 2, opacity);
  }
}

function washRow(at: usize, width: i32, word: u32, alpha: u32): void {
  if (alpha === 0) return;
  const end = at + (width << 2);
  const source = i32x4.splat((word & 0xffffff) | (alpha << 24));
  while (at < end) {
    if (at + 16 <= end && allOpaque(v128.load(at))) {
      v128.store(at, fourOverOpaque(source, v128.load(at)));
      at += 16;
    } else {
      store<u32>(at, over(word, alpha, load<u32>(at)));
      at += 4;
    }
  }
}

export function paintRuns(target: usize, stride: i32, runs: usize, count: i32, word: u32): void {
  for (; count > 0; count--, runs += 16) {
    const at = target + load<i32>(runs, 4) * stride + (load<i32>(runs) << 2);
    const coverage = load<u32>(runs, 12);
    if (((word >> 24) & coverage) === 255) fillRow(at, load<i32>(runs, 8), word);
    else washRow(at, load<i32>(runs, 8), word, over255((word >> 24) * coverage));
  }
}
