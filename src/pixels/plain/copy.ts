/** The pixels that a kernel reads or writes: `at` is the index of the first, and rows are `stride` pixels apart. */
export interface Rows {
  readonly words: Uint32Array;
  readonly at: number;
  readonly stride: number;
}

/** Copies a rectangle of pixels. This is all that erasing by background copy needs. */
export function copy(to: Rows, from: Rows, width: number, height: number): void {
  for (let row = 0; row < height; row++) {
    const start = from.at + row * from.stride;
    to.words.set(from.words.subarray(start, start + width), to.at + row * to.stride);
  }
}

/** Copies a rectangle of pixels, right to left. */
export function mirror(to: Rows, from: Rows, width: number, height: number): void {
  for (let row = 0; row < height; row++) {
    const first = to.at + row * to.stride;
    const last = from.at + row * from.stride + width - 1;
    for (let column = 0; column < width; column++) to.words[first + column] = from.words[last - column];
  }
}
