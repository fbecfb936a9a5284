/** @internal What one answer may use, over all its cases unless said otherwise. */
export const LIMITS = {
  sourceLength: 100_000,
  /** A tick is 10,000 branches or calls. Counting them, not seconds, gives every machine the same verdict. */
  ticks: 2000,
  /** On top of that, so many times the model's ticks. */
  timesTheModel: 10,
  /** For loops whose few steps are each slow. */
  milliseconds: 3000,
  memoryBytes: 64 * 1024 * 1024,
  /** A worker in Chromium overflows its own stack after some 750 calls. This must come first, or verdicts would differ. */
  stackBytes: 112 * 1024,
  /** For one frame: a base, and so many for each pixel of the grid. */
  plots: 10_000,
  plotsPerPixel: 16,
  /** For one case. */
  frames: 500,
  framePixels: 1_000_000,
  valueLength: 500_000,
  outputLines: 100,
  outputLineLength: 300,
};

/** How long to wait after `onStart`, in milliseconds, before you end a worker that has not finished marking. */
export const BACKSTOP_MS = 3500;
