import { allOpaque } from './channels';

export function alphaRange(at: usize, stride: i32, width: i32, height: i32): i32 {
  const inFours = (width >> 2) << 4;
  let any = i32x4.splat(0);
  let all = i32x4.splat(-1);
  for (; height > 0; height--, at += stride) {
    for (let i = 0; i < width << 2; i += i < inFours ? 16 : 4) {
      const pixels = i < inFours ? v128.load(at + i) : v128.load32_splat(at + i);
      any = v128.or(any, pixels);
      all = v128.and(all, pixels);
    }
  }
  return allOpaque(all) ? 2 : v128.any_true(i32x4.shr_u(any, 24)) ? 1 : 0;
}
