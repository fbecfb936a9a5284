export function sample(
  to: usize,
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
  for (let row: i64 = 0; row < height; row++) {
    let u = <i64>startU + row * <i64>uPerRow;
    let v = <i64>startV + row * <i64>vPerRow;
    const end = to + (width << 2);
    for (; to < end; to += 4, u += du, v += dv) {
      // As unsigned numbers, negative positions are past the end too.
      const inside = <u64>(u >> 32) < fromWidth && <u64>(v >> 32) < fromHeight;
      store<u32>(to, inside ? load<u32>(from + <i32>(v >> 32) * fromStride + ((<i32>(u >> 32)) << 2)) : 0);
    }
  }
}
