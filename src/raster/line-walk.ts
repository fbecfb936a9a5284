// Bresenham's loop starts at one end of a line. A line may start a billion pixels off the screen, so this works out, with one
// division, what the loop's variables would be at the first visible pixel. `line.ts` then runs the loop from there.
import type { Edges } from '../basics/box.ts';

/** Within this distance of the origin, a line's products are exact as ordinary numbers. */
const SMALL = 1 << 24;
/** Longer lines lose their lowest bits, which keeps the error terms exact over any visible stretch. */
const LONGEST = 1n << 36n;

/**
 * The visible part of a line, as the state of Bresenham's loop. The major axis is the longer one, and the walk goes
 * up it. At each step `error` grows by `rise`; when it reaches `threshold`, the minor coordinate moves by `direction`.
 */
export class LineWalk {
  /** Whether y is the major axis. */
  steep = false;
  major = 0;
  minor = 0;
  direction = 1;
  count = 0;
  error = 0;
  rise = 0;
  threshold = 1;

  /**
   * Aims the walk, and says whether any of it is visible. With `nearest`, `minor` is the nearest pixel. Without, it is
   * the pixel that the line is leaving, `error / threshold` is how far it has gone, and the next pixel counts as visible too.
   */
  aim(x0: number, y0: number, x1: number, y1: number, clip: Edges, nearest: boolean): boolean {
    this.steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    if (this.steep) {
      if (y0 <= y1) this.#start(y0, x0, y1, x1, clip.top, clip.bottom, nearest);
      else this.#start(y1, x1, y0, x0, clip.top, clip.bottom, nearest);
    } else if (x0 <= x1) this.#start(x0, y0, x1, y1, clip.left, clip.right, nearest);
    else this.#start(x1, y1, x0, y0, clip.left, clip.right, nearest);
    if (this.count <= 0) return false;

    const margin = nearest ? 0 : 1;
    this.#clipMinor((this.steep ? clip.left : clip.top) - margin, (this.steep ? clip.right : clip.bottom) - 1 + margin);
    return this.count > 0;
  }

  /** Moves `steps` pixels on. */
  skip(steps: number): void {
    const total = this.error + steps * this.rise;
    const carried = Math.floor(total / this.threshold);
    this.error = total - carried * this.threshold;
    this.minor += this.direction * carried;
    this.major += steps;
    this.count -= steps;
  }

  /** How many steps pass before the minor coordinate has moved by `distance`. Infinity if it never moves. */
  stepsToMove(distance: number): number {
    return Math.ceil((distance * this.threshold - this.error) / this.rise);
  }

  #start(a0: number, b0: number, a1: number, b1: number, low: number, high: number, nearest: boolean): void {
    const first = Math.max(a0, low);
    const count = Math.min(a1, high - 1) - first + 1;
    this.count = count;
    if (count <= 0) return;
    this.direction = b1 < b0 ? -1 : 1;
    // Ties go to the larger coordinate, so a line that goes toward smaller ones steps only when it is past the half.
    const tieDelay = b1 < b0 ? 1 : 0;
    if (a0 >= -SMALL && a1 <= SMALL) {
      this.rise = 2 * Math.abs(b1 - b0);
      this.threshold = Math.max(2 * (a1 - a0), 1);
      this.error = nearest ? a1 - a0 - tieDelay : 0;
      this.major = a0;
      this.minor = b0;
      if (first > a0) this.skip(first - a0);
    } else {
      const length = BigInt(a1) - BigInt(a0);
      let rise = 2n * BigInt(this.direction) * (BigInt(b1) - BigInt(b0));
      let threshold = length === 0n ? 1n : 2n * length;
      const total = (BigInt(first) - BigInt(a0)) * rise + (nearest ? length - BigInt(tieDelay) : 0n);
      let error = total % threshold;
      this.major = first;
      this.minor = Number(BigInt(b0) + BigInt(this.direction) * (total / threshold));
      for (; threshold > LONGEST; threshold >>= 4n) [rise, error] = [rise >> 4n, error >> 4n];
      this.rise = Number(rise);
      this.threshold = Number(threshold);
      this.error = Math.min(Number(error), this.threshold - 1);
    }
    this.count = count;
  }

  #clipMinor(lowest: number, highest: number): void {
    const toEnter = this.direction > 0 ? lowest - this.minor : this.minor - highest;
    const toLeave = toEnter + highest - lowest + 1;
    if (toLeave <= 0 || toEnter >= this.count) {
      this.count = 0;
      return;
    }
    if (toLeave < this.count) this.count = Math.min(this.count, this.stepsToMove(toLeave));
    if (toEnter > 0) this.skip(Math.min(this.count, this.stepsToMove(toEnter)));
  }
}
