function copyRow(to: usize, from: usize, width: i32): void {
  if (width < 4) {
    for (let i = 0; i < width << 2; i += 4) store<u32>(to + i, load<u32>(from + i));
    return;
  }
  const last = (width - 4) << 2;
  let i = 0;
  for (; i + 48 < last; i += 64) {
    v128.store(to + i, v128.load(from + i));
    v128.store(to + i, v128.load(from + i, 16), 16);
    v128.store(to + i, v128.load(from + i, 32), 32);
    v128.store(to + i, v128.load(from + i, 48), 48);
  }
  for (; i < last; i += 16) v128.store(to + i, v128.load(from + i));
  v128.store(to + last, v128.load(from + last));
}

export function copy(to: usize, toStride: i32, from: usize, fromStride: i32, width: i32, height: i32): void {
  if (width === toStride >> 2 && toStride === fromStride) {
    memory.copy(to, from, toStride * height);
    return;
  }
  for (; height > 0; height--, to += toStride, from += fromStride) copyRow(to, from, width);
}

export function mirror(to: usize, toStride: i32, from: usize, fromStride: i32, width: i32, height: i32): void {
  const end = width << 2;
  for (; height > 0; height--, to += toStride, from += fromStride) {
    let i = 0;
    for (; i + 16 <= end; i += 16) {
      const four = v128.load(from + end - 16 - i);
      v128.store(to + i, v128.shuffle<u32>(four, four, 3, 2, 1, 0));
    }
    for (; i < end; i += 4) store<u32>(to + i, load<u32>(from + end - 4 - i));
  }
}
