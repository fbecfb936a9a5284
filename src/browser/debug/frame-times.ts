export const PHASES = ['update', 'draw', 'upload'] as const;

export type Phase = (typeof PHASES)[number];

/** How many frames are remembered. */
export const HISTORY = 90;

const noTimes = (): Record<Phase, number> => ({ update: 0, draw: 0, upload: 0 });

/** The milliseconds that recent frames spent in each phase. */
export class FrameTimes {
  /** The oldest comes first. */
  readonly frames: Record<Phase, number>[] = [];
  #current = noTimes();
  #last = performance.now();

  /** Puts the time since the last call down to a phase, or to none. */
  lap(phase?: Phase): void {
    const now = performance.now();
    if (phase) this.#current[phase] += now - this.#last;
    this.#last = now;
  }

  endFrame(): void {
    if (this.frames.push(this.#current) > HISTORY) this.frames.shift();
    this.dropFrame();
  }

  dropFrame(): void {
    this.#current = noTimes();
  }

  /** Browsers blur their clocks, so one frame's time says little. */
  mean(phase: Phase): number {
    return this.frames.reduce((sum, frame) => sum + frame[phase], 0) / (this.frames.length || 1);
  }
}
