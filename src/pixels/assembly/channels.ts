/** round(value / 255), for values up to 255 × 255. */
export function over255(value: u32): u32 {
  return ((value + 128) * 257) >> 16;
}

/** The same for eight 16-bit lanes, or for four 32-bit lanes whose upper halves are zero. */
export function lanesOver255(values: v128): v128 {
  const biased = i16x8.add(values, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(biased, i16x8.shr_u(biased, 8)), 8);
}

export function allOpaque(pixels: v128): bool {
  return i32x4.all_true(i32x4.ge_u(pixels, i32x4.splat(0xff000000)));
}
