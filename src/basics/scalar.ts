/** Returns `value`, or `min` if it is below `min`, or `max` if it is above `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/**
 * Returns a number between `from` and `to`. It is `from` when `t` is 0, halfway when `t` is 0.5, and `to` when `t` is
 * 1.
 */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** `value` brought into 0 ≤ value < `period`. Unlike `%`, it is never negative: `wrap(-1, 10)` is 9. */
export function wrap(value: number, period: number): number {
  const remainder = value % period;
  // A tiny negative remainder plus the period rounds to the period itself, hence the second `%`.
  return remainder < 0 ? (remainder + period) % period : remainder + 0;
}

/** The pixel that a coordinate falls on: `floor(value + 1/2)`. Halves go up, and -0.6 is -1. */
export function round(value: number): number {
  return Math.floor(value + 0.5);
}
