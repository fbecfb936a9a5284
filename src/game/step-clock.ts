import { clamp, round } from '../basics/scalar.ts';

/** A game takes this many steps a second, whatever the display's rate. */
export const STEPS_PER_SECOND = 60;

const STEP_MS = 1000 / STEPS_PER_SECOND;
/** A gap longer than this was a hidden tab or a debugger, not a slow frame: the game goes on from where it was. */
const PAUSE_MS = 250;
/** Past this, a slow machine slows the game down, since catching up would make the next frame slower still. */
const MAX_STEPS = 8;
/** How early or late a step may come to keep the rhythm, in steps. Browsers blur their clocks by less than this. */
const SLACK = 0.3;
/** A frame's length is averaged over about this many frames. */
const SAMPLES = 32;
/** At 90 Hz a step lasts exactly one frame and a half, which would round up and down by turns. */
const TIE_BREAK = 0.07;

/**
 * Turns the times of a display's frames into a number of fixed steps for each. The times are too rough to decide
 * alone, so it keeps a rhythm, such as one step in two frames, and breaks it only to stay with the clock.
 */
export class StepClock {
  #lastMs: number | undefined;
  #owed = 0;
  #frameMs = STEP_MS;
  #samples = 0;
  /** Undefined until the first step. */
  #framesSinceStep: number | undefined;

  /** How many steps to take before showing the frame at `nowMs`. */
  stepsDue(nowMs: number): number {
    const elapsed = Math.max(nowMs - (this.#lastMs ?? nowMs), 0);
    if (this.#lastMs !== undefined && elapsed <= PAUSE_MS) this.#measure(elapsed);
    this.#lastMs = nowMs;
    this.#owed += elapsed > PAUSE_MS ? 1 : elapsed / STEP_MS;
    if (this.#framesSinceStep !== undefined) this.#framesSinceStep++;

    const fewest = Math.max(round(this.#owed - SLACK), 0);
    const most = Math.max(round(this.#owed + SLACK), 0);
    const steps = clamp(this.#stepsInRhythm(), fewest, most);
    this.#owed -= steps;
    if (steps > 0) this.#framesSinceStep = 0;
    return Math.min(steps, MAX_STEPS);
  }

  /** Forgets the time that has passed, as after a pause. */
  reset(): void {
    this.#lastMs = undefined;
    this.#owed = 0;
    this.#framesSinceStep = undefined;
  }

  #measure(elapsed: number): void {
    this.#samples = Math.min(this.#samples + 1, SAMPLES);
    // One slow frame says little about the display.
    const sample = Math.min(elapsed, 2 * this.#frameMs + SLACK * STEP_MS);
    this.#frameMs += (sample - this.#frameMs) / this.#samples;
  }

  #stepsInRhythm(): number {
    if (this.#framesSinceStep === undefined) return round(this.#owed);
    if (this.#frameMs >= STEP_MS) return round(this.#frameMs / STEP_MS - TIE_BREAK);
    return this.#framesSinceStep >= round(STEP_MS / this.#frameMs - TIE_BREAK) ? 1 : 0;
  }
}
