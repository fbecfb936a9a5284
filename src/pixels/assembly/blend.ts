import { allOpaque, lanesOver255, over255 } from './channels';
import { fillRow } from './fill';

function over(source: u32, alpha: u32, target: u32): u32 {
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

/** Four pixels over four opaque ones. `alphas` holds each alpha in the low byte of its 32-bit lane. */
function fourOverOpaque(source: v128, alphas: v128, target: v128): v128 {
  const lowBytes = i16x8.splat(255);
  const front = v128.or(alphas, i32x4.shl(alphas, 16));
  const back = v128.xor(front, lowBytes);
  const redBlue = i16x8.add(i16x8.mul(v128.and(source, lowBytes), front), i16x8.mul(v128.and(target, lowBytes), back));
  const green = i16x8.add(i16x8.mul(i16x8.shr_u(source, 8), front), i16x8.mul(i16x8.shr_u(target, 8), back));
  return v128.or(v128.or(lanesOver255(redBlue), i16x8.shl(lanesOver255(green), 8)), i32x4.splat(0xff000000));
}

function blendPixels(to: usize, from: usize, bytes: i32, opacity: u32): void {
  for (let i = 0; i < bytes; i += 4) {
    const source = load<u32>(from + i);
    store<u32>(to + i, over(source, over255((source >> 24) * opacity), load<u32>(to + i)));
  }
}

export function blend(
  to: usize,
  toStride: i32,
  from: usize,
  fromStride: i32,
  width: i32,
  height: i32,
  opacity: u32,
): void {
  const inFours = (width >> 2) << 4;
  const opacities = i32x4.splat(opacity);
  for (; height > 0; height--, to += toStride, from += fromStride) {
    for (let i = 0; i < inFours; i += 16) {
      const source = v128.load(from + i);
      let alphas = i32x4.shr_u(source, 24);
      if (!v128.any_true(alphas)) continue;
      if (opacity !== 255) alphas = lanesOver255(i16x8.mul(alphas, opacities));
      else if (allOpaque(source)) {
        v128.store(to + i, source);
        continue;
      }
      const target = v128.load(to + i);
      if (allOpaque(target)) v128.store(to + i, fourOverOpaque(source, alphas, target));
      else blendPixels(to + i, from + i, 16, opacity);
    }
    if (width & 3) blendPixels(to + inFours, from + inFours, (width & 3) << 2, opacity);
  }
}

function washRow(at: usize, width: i32, word: u32, alpha: u32): void {
  const end = at + (width << 2);
  const source = i32x4.splat(word);
  const alphas = i32x4.splat(alpha);
  while (at < end) {
    if (at + 16 <= end && allOpaque(v128.load(at))) {
      v128.store(at, fourOverOpaque(source, alphas, v128.load(at)));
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
    const alpha = over255((word >> 24) * load<u32>(runs, 12));
    if (alpha === 255) fillRow(at, load<i32>(runs, 8), word);
    else if (alpha !== 0) washRow(at, load<i32>(runs, 8), word, alpha);
  }
}
