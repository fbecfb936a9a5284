/** Below the first block of pixels, so nothing reads it. */
const UNUSED_ADDRESS = 64;

/**
 * Brings a small rectangle into the processor's cache, by reading a pixel of each cache line. Its rows are too short
 * for the processor to guess the next, so a kernel would wait for each in turn; here they all come together.
 */
export function fetchAhead(at: usize, stride: i32, width: i32, height: i32): void {
  // It gains nothing on long rows, nor on a stage's bands of 16.
  if (width > 64 || height > 64 || height <= 16) return;
  const last = (width - 1) << 2;
  let seen = 0;
  for (; height > 0; height--, at += stride) {
    seen |= load<i32>(at + last);
    for (let i = 0; i < last; i += 64) seen |= load<i32>(at + i);
  }
  // Stored, or the compiler would drop the reads.
  store<i32>(UNUSED_ADDRESS, seen);
}
