import { fourOverOpaque } from './blend';
import { alphasOf, bytesOver255, fadedFour } from './channels';

/** Multiplies each byte of four pixels by one of `even`'s or `odd`'s 16-bit lanes, in which 255 stands for 1. */
function scaled(pixels: v128, even: v128, odd: v128): v128 {
  return bytesOver255(i16x8.mul(v128.and(pixels, i16x8.splat(255)), even), i16x8.mul(i16x8.shr_u(pixels, 8), odd));
}

function lightFour(source: v128, target: v128, opacity: u32, adds: bool): v128 {
  if (opacity !== 255) source = fadedFour(source, opacity);
  if (adds) return i8x16.add_sat_u(target, scaled(source, alphasOf(source), alphasOf(source)));
  const filter = fourOverOpaque(source, i32x4.splat(-1));
  return scaled(target, v128.and(filter, i16x8.splat(255)), i16x8.shr_u(filter, 8));
}

/** The blends 'add', whose target must be opaque, and 'multiply'. Their twins are in ../blend-modes.ts. */
export function light(
  to: usize,
  toStride: i32,
  from: usize,
  fromStride: i32,
  width: i32,
  height: i32,
  opacity: u32,
  adds: bool,
): void {
  const inFours = (width >> 2) << 4;
  for (; height > 0; height--, to += toStride, from += fromStride) {
    let i = 0;
    for (; i < inFours; i += 16) v128.store(to + i, lightFour(v128.load(from + i), v128.load(to + i), opacity, adds));
    for (; i < width << 2; i += 4) {
      v128.store32_lane(to + i, lightFour(v128.load32_zero(from + i), v128.load32_zero(to + i), opacity, adds), 0);
    }
  }
}
