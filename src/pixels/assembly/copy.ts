const LONG_ROW = 128;

function copyEight(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

export function copyRow(to: usize, from: usize, width: i32): void {
  if (width < 4) {
    for (let i = 0; i < width << 2; i += 4) store<u32>(to + i, load<u32>(from + i));
    return;
  }
  if (width < 8) {
    v128.store(to, v128.load(from));
    v128.store(to + ((width - 4) << 2), v128.load(from + ((width - 4) << 2)));
    return;
  }
  // The last eight pixels may overlap those before, which spares a loop over the odd ones.
  const last = (width - 8) << 2;
  for (let i = 0; i < last; i += 32) copyEight(to + i, from + i);
  copyEight(to + last, from + last);
}

export function copy(to: usize, toStride: i32, from: usize, fromStride: i32, width: i32, height: i32): void {
  if (width === toStride >> 2 && toStride === fromStride) {
    memory.copy(to, from, toStride * height);
    return;
  }
  for (; height > 0; height--, to += toStride, from += fromStride) {
    // The engine's own copy has wider vectors than WebAssembly, but is a call away.
    if (width >= LONG_ROW) memory.copy(to, from, width << 2);
    else copyRow(to, from, width);
  }
}

export function copyRuns(to: usize, toStride: i32, from: usize, fromStride: i32, runs: usize, count: i32): void {
  for (; count > 0; count--, runs += 12) {
    const x = load<i32>(runs) << 2;
    const y = load<i32>(runs, 4);
    copyRow(to + y * toStride + x, from + y * fromStride + x, load<i32>(runs, 8));
  }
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
