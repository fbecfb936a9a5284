import { copyRow } from './copy';

export function sample(
  start: usize,
  toStride: i32,
  width: i32,
  height: i32,
  from: usize,
  fromStride: i32,
  fromWidth: u32,
  fromHeight: u32,
  startU: f64,
  startV: f64,
  uPerColumn: f64,
  vPerColumn: f64,
  uPerRow: f64,
  vPerRow: f64,
): void {
  const du = <i64>uPerColumn;
  const dv = <i64>vPerColumn;
  const upright = dv === 0 && uPerRow === 0;
  for (let row: i64 = 0; row < height; row++, start += toStride) {
    let to = start;
    let u = <i64>startU + row * <i64>uPerRow;
    let v = <i64>startV + row * <i64>vPerRow;
    const end = to + (width << 2);
    // As unsigned numbers, negative positions are past the end too.
    if (!upright || <u32>(v >> 32) >= fromHeight) {
      for (; to < end; to += 4, u += du, v += dv) {
        const x = <u32>(u >> 32);
        const y = <u32>(v >> 32);
        if (x >= fromWidth) store<u32>(to, 0);
        else store<u32>(to, y < fromHeight ? load<u32>(from + y * fromStride + (x << 2)) : 0);
      }
    } else if (row > 0 && v >> 32 === (v - <i64>vPerRow) >> 32) {
      // An enlarged picture repeats its rows.
      copyRow(to, to - toStride, width);
    } else {
      const source = from + <u32>(v >> 32) * fromStride;
      // A row that lies wholly inside the source needs no checks, and goes four pixels at a time.
      if (<u32>(u >> 32) < fromWidth && <u32>((u + du * (width - 1)) >> 32) < fromWidth) {
        for (; to + 16 <= end; to += 16, u += du << 2) {
          let four = v128.load32_zero(source + ((<u32>(u >> 32)) << 2));
          four = v128.load32_lane(source + ((<u32>((u + du) >> 32)) << 2), four, 1);
          four = v128.load32_lane(source + ((<u32>((u + du * 2) >> 32)) << 2), four, 2);
          v128.store(to, v128.load32_lane(source + ((<u32>((u + du * 3) >> 32)) << 2), four, 3));
        }
      }
      for (; to < end; to += 4, u += du) {
        const x = <u32>(u >> 32);
        store<u32>(to, x < fromWidth ? load<u32>(source + (x << 2)) : 0);
      }
    }
  }
}
