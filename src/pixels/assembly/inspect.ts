import { allOpaque } from './channels';

export function alphaRange(at: usize, stride: i32, width: i32, height: i32): i32 {
  const inFours = (width >> 2) << 4;
  let any = i32x4.splat(0);
  let all = i32x4.splat(-1);
  for (; height > 0; height--, at += stride) {
    let i = 0;
    for (; i < inFours; i += 16) {
      any = v128.or(any, v128.load(at + i));
      all = v128.and(all, v128.load(at + i));
    }
    for (; i < width << 2; i += 4) {
      any = v128.or(any, v128.load32_splat(at + i));
      all = v128.and(all, v128.load32_splat(at + i));
    }
  }
  return allOpaque(all) ? 2 : v128.any_true(i32x4.shr_u(any, 24)) ? 1 : 0;
}
