/** Sets a rectangle of pixels to one word. `at` is the index of its top left pixel; rows are `stride` pixels apart. */
export function fill(
  target: Uint32Array,
  at: number,
  stride: number,
  width: number,
  height: number,
  word: number,
): void {
  for (let row = 0; row < height; row++) target.fill(word, at + row * stride, at + row * stride + width);
}

/** Bresenham's loop: each pixel is one step `along`, and one `across` too whenever the error reaches `threshold`. */
export function line(
  target: Uint32Array,
  at: number,
  along: number,
  across: number,
  count: number,
  error: number,
  rise: number,
  threshold: number,
  word: number,
): void {
  for (let step = 0; step < count; step++) {
    target[at] = word;
    at += along;
    error += rise;
    if (error >= threshold) {
      error -= threshold;
      at += across;
    }
  }
}
