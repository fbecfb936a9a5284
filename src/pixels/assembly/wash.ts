// Haze, for four pixels at a time. Read the twin in ../plain first: the results are the same. A pixel is split into its
// value (its brightest channel) and three deficits, which say how far each channel is below that value. The value and
// the deficits move toward those of the haze, and the channels are then rebuilt from them. Fractions are kept as whole
// numbers, in which 4096 stands for 1.
import { lanesOver255, pastTheEnd } from './channels';

function setting(settings: usize, index: i32): v128 {
  return v128.load32_splat(settings + (index << 2));
}

function deficit(value: v128, channel: v128, inverse: v128): v128 {
  return i32x4.shr_u(i32x4.mul(i32x4.sub(value, channel), inverse), 10);
}

// Every factor is below 2^15, so a 16-bit dot product does the work of a slower 32-bit multiplication.
function leaned(own: v128, keep: v128, lean: v128, hazes: v128): v128 {
  return i32x4.shr_u(i32x4.add(i32x4.dot_i16x8_s(own, keep), i32x4.dot_i16x8_s(lean, hazes)), 12);
}

function channelFrom(value: v128, shortfall: v128, full: v128): v128 {
  return i32x4.shr_u(i32x4.add(i32x4.mul(value, i32x4.sub(full, shortfall)), i32x4.splat(1 << 19)), 20);
}

function hazeFour(pixels: v128, settings: usize): v128 {
  const byte = i32x4.splat(255);
  const red = v128.and(pixels, byte);
  const green = v128.and(i32x4.shr_u(pixels, 8), byte);
  const blue = v128.and(i32x4.shr_u(pixels, 16), byte);
  const value = i32x4.max_s(i32x4.max_s(red, green), blue);
  const divisor = f32x4.convert_i32x4_s(i32x4.max_s(value, i32x4.splat(1)));
  const inverse = i32x4.trunc_sat_f32x4_s(f32x4.div(f32x4.splat(<f32>(1 << 22)), divisor));
  const redDeficit = deficit(value, red, inverse);
  const greenDeficit = deficit(value, green, inverse);
  const blueDeficit = deficit(value, blue, inverse);
  const saturation = i32x4.max_s(i32x4.max_s(redDeficit, greenDeficit), blueDeficit);

  const amount = setting(settings, 1);
  const keep = i32x4.sub(i32x4.splat(4096), amount);
  const lean = i32x4.shr_u(i32x4.dot_i16x8_s(amount, i32x4.min_s(saturation, setting(settings, 3))), 12);
  const newRed = leaned(redDeficit, keep, lean, setting(settings, 4));
  const newGreen = leaned(greenDeficit, keep, lean, setting(settings, 5));
  const newBlue = leaned(blueDeficit, keep, lean, setting(settings, 6));
  const full = i32x4.add(i32x4.splat(4096), i32x4.min_s(i32x4.min_s(newRed, newGreen), newBlue));
  const hazeValue = i32x4.dot_i16x8_s(setting(settings, 2), amount);
  const newValue = i32x4.shr_u(i32x4.add(i32x4.dot_i16x8_s(value, keep), hazeValue), 4);

  return v128.or(
    v128.or(v128.and(pixels, i32x4.splat(0xff000000)), channelFrom(newValue, newRed, full)),
    v128.or(i32x4.shl(channelFrom(newValue, newGreen, full), 8), i32x4.shl(channelFrom(newValue, newBlue, full), 16)),
  );
}

function multiplyFour(pixels: v128, factors: v128): v128 {
  const lowBytes = i16x8.splat(255);
  const even = lanesOver255(i16x8.mul(v128.and(pixels, lowBytes), v128.and(factors, lowBytes)));
  const odd = lanesOver255(i16x8.mul(i16x8.shr_u(pixels, 8), i16x8.shr_u(factors, 8)));
  return v128.or(even, i16x8.shl(odd, 8));
}

function washFour(pixels: v128, settings: usize): v128 {
  if (load<i32>(settings) !== -1) pixels = multiplyFour(pixels, setting(settings, 0));
  return load<i32>(settings, 4) === 0 ? pixels : hazeFour(pixels, settings);
}

export function wash(
  to: usize,
  toStride: i32,
  from: usize,
  fromStride: i32,
  width: i32,
  height: i32,
  settings: usize,
): void {
  const bytes = width << 2;
  // Pictures are mostly flat colour, so the last answer is often the next. The first pixels have none.
  let previous = v128.not(v128.load(from));
  let washed = previous;
  for (; height > 0; height--, to += toStride, from += fromStride) {
    for (let i = 0; i < bytes; i += 16) {
      const pixels = v128.load(from + i);
      if (v128.any_true(v128.xor(pixels, previous))) {
        previous = pixels;
        // Its only call, so that it is inlined and its constants stay in registers.
        washed = washFour(pixels, settings);
      }
      if (i + 16 <= bytes) v128.store(to + i, washed);
      else v128.store(to + i, v128.bitselect(v128.load(to + i), washed, pastTheEnd(bytes - i)));
    }
  }
}
