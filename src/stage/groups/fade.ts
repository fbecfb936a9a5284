// If each part of a figure were faded by itself, an arm would show through the body. So the parts draw as usual, while a
// guard keeps what each square of the screen held before them. Afterwards, some of that is mixed back in.
import type { Guard, PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { over } from '../../pixels/plain/blend.ts';
import { faded, OPAQUE_WORD, over255 } from '../../pixels/word.ts';

/** The side of a square, in pixels. */
const SIDE = 16;
/** Enough for a screen of 1024 × 1024. */
const MOST_SPARES = 4096;

const spares: Uint32Array[] = [];

/** Fades all that is drawn on a buffer between `new Fade` and `end`, as one picture. */
export class Fade implements Guard {
  readonly #buffer: PixelBuffer;
  /** The old pixels of each square, by the position of its first pixel in the buffer. */
  readonly #kept = new Map<number, Uint32Array>();
  /** The guard that was there first, such as the stage's eraser. */
  #next: Guard | undefined;

  constructor(buffer: PixelBuffer) {
    this.#buffer = buffer;
    this.#next = buffer.guard;
    buffer.guard = this;
  }

  beforeAccess(left: number, top: number, right: number, bottom: number, writes: boolean): void {
    const buffer = this.#buffer;
    // The next guard may take itself off the buffer, so it has the buffer to itself while it works.
    buffer.guard = this.#next;
    for (let y = top - (top % SIDE); writes && y < bottom; y += SIDE) {
      for (let x = left - (left % SIDE); x < right; x += SIDE) this.#keep(x, y);
    }
    buffer.guard?.beforeAccess(left, top, right, bottom, writes);
    this.#next = buffer.guard;
    buffer.guard = this;
  }

  /** `opacity` is from 0 to 255. */
  end(opacity: number): void {
    const buffer = this.#buffer;
    const { words, width, height } = buffer;
    buffer.guard = this.#next;
    for (const [start, old] of this.#kept) {
      const [x, y] = [start % width, Math.floor(start / width)];
      const [columns, rows] = [Math.min(SIDE, width - x), Math.min(SIDE, height - y)];
      // Only pixels that have been written change again, and the next guard has heard of those.
      buffer.noteChange(x, y, x + columns, y + rows);
      for (let row = 0; row < rows; row++) {
        for (let column = 0, at = start + row * width; column < columns; column++, at++) {
          const before = old[row * SIDE + column];
          if (words[at] !== before) words[at] = between(before, words[at], opacity);
        }
      }
      if (spares.length < MOST_SPARES) spares.push(old);
    }
  }

  #keep(x: number, y: number): void {
    const { words, width, height } = this.#buffer;
    const start = y * width + x;
    if (this.#kept.has(start)) return;
    const [columns, rows] = [Math.min(SIDE, width - x), Math.min(SIDE, height - y)];
    this.#buffer.willRead(x, y, x + columns, y + rows);
    const old = spares.pop() ?? new Uint32Array(SIDE * SIDE);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) old[row * SIDE + column] = words[start + row * width + column];
    }
    this.#kept.set(start, old);
  }
}

/** The pixel that is `amount` 255ths of the way from one to another. Each colour counts for as much as shows of it. */
function between(from: number, to: number, amount: number): number {
  if (from >= OPAQUE_WORD && to >= OPAQUE_WORD) return over(faded(to, amount), from);
  const fromWeight = (from >>> 24) * (255 - amount);
  const toWeight = (to >>> 24) * amount;
  const total = fromWeight + toWeight;
  let result = over255(total) << 24;
  if (result === 0) return 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((from >> shift) & 255) * fromWeight + ((to >> shift) & 255) * toWeight;
    result |= Math.floor((sum + (total >> 1)) / total) << shift;
  }
  return result;
}
