export function fillRow(at: usize, width: i32, word: u32): void {
  if (width < 4) {
    store<u32>(at, word);
    store<u32>(at + ((width >> 1) << 2), word);
    store<u32>(at + ((width - 1) << 2), word);
    return;
  }
  const four = i32x4.splat(word);
  if (width < 8) {
    v128.store(at, four);
    v128.store(at + ((width - 4) << 2), four);
    return;
  }
  // The last eight pixels may overlap those before, which spares a loop over the odd ones.
  const last = at + ((width - 8) << 2);
  for (; at < last; at += 32) {
    v128.store(at, four);
    v128.store(at, four, 16);
  }
  v128.store(last, four);
  v128.store(last, four, 16);
}

export function fill(at: usize, stride: i32, width: i32, height: i32, word: u32): void {
  for (; height > 0; height--, at += stride) fillRow(at, width, word);
}

export function line(
  at: usize,
  along: i32,
  across: i32,
  count: i32,
  error: f64,
  rise: f64,
  threshold: f64,
  word: u32,
): void {
  const wholeRise = <i64>rise;
  const wholeThreshold = <i64>threshold;
  let shortfall = <i64>error - wholeThreshold;
  for (; count > 0; count--) {
    store<u32>(at, word);
    shortfall += wholeRise;
    // All ones when the line steps across: a branch here would be mispredicted half the time.
    const steps = ~(shortfall >> 63);
    shortfall -= wholeThreshold & steps;
    at += along + (across & <i32>steps);
  }
}
