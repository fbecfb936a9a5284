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

/** Copies `count` runs, each of three numbers: x, y and length. */
export function copyRuns(to: Rows, from: Rows, runs: Uint32Array, count: number): void {
  for (let run = 0; run < count * 3; run += 3) {
    const target = to.at + runs[run + 1] * to.stride + runs[run];
    const source = from.at + runs[run + 1] * from.stride + runs[run];
    for (let column = 0; column < runs[run + 2]; column++) to.words[target + column] = from.words[source + column];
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
