/** round(value / 255), for values up to 255 × 255. */
export function over255(value: u32): u32 {
  return ((value + 128) * 257) >> 16;
}

/** The same for eight 16-bit lanes, or for four 32-bit lanes whose upper halves are zero. */
export function lanesOver255(values: v128): v128 {
  const biased = i16x8.add(values, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(biased, i16x8.shr_u(biased, 8)), 8);
}

/** The same for two sets of 16-bit lanes, which become the even and the odd bytes of four pixels. */
export function bytesOver255(even: v128, odd: v128): v128 {
  const biased = i16x8.add(odd, i16x8.splat(128));
  return v128.or(lanesOver255(even), v128.andnot(i16x8.add(biased, i16x8.shr_u(biased, 8)), i16x8.splat(255)));
}

export function allOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(i32x4.splat(0xff000000), pixels));
}

/** Each pixel's alpha, in both of its 16-bit lanes. */
export function alphasOf(pixels: v128): v128 {
  return v128.swizzle(pixels, i8x16(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
}

/** Four pixels with their alpha scaled by `opacity`, from 0 to 255. */
export function fadedFour(pixels: v128, opacity: u32): v128 {
  const alphas = lanesOver255(i16x8.mul(i32x4.shr_u(pixels, 24), i32x4.splat(opacity)));
  return v128.or(v128.andnot(pixels, i32x4.splat(0xff000000)), i32x4.shl(alphas, 24));
}

/** All ones for each of four pixels that lies beyond the `bytes` left in its row, and must be written back as it was. */
export function pastTheEnd(bytes: i32): v128 {
  return i32x4.gt_s(i32x4(4, 8, 12, 16), i32x4.splat(bytes));
}
