const PERIOD_MS = 500;

/** Measures frames a second, over periods long enough for the figure to be read. */
export class FrameCounter {
  fps = 0;
  #periodStart: number | undefined;
  #frames = 0;

  count(nowMs: number): void {
    if (this.#periodStart === undefined) {
      this.#periodStart = nowMs;
      return;
    }
    this.#frames++;
    const elapsed = nowMs - this.#periodStart;
    if (elapsed < PERIOD_MS) return;
    this.fps = (this.#frames * 1000) / elapsed;
    this.#periodStart = nowMs;
    this.#frames = 0;
  }

  /** Leaves a gap out of the measure. */
  reset(): void {
    this.#periodStart = undefined;
    this.#frames = 0;
  }
}
