import { round } from '../math/scalar.ts';

/** A game takes this many steps a second, whatever the display's rate. */
export const STEPS_PER_SECOND = 60;

/** A gap longer than this was a hidden tab or a debugger, not a slow frame: the game goes on from where it was. */
const PAUSE_MS = 250;
/** Past this, a slow machine slows the game down, since catching up would make the next frame slower still. */
const MAX_STEPS = 8;

/** Turns the times of a display's frames into a number of fixed steps for each. */
export class StepClock {
  #lastMs: number | undefined;
  #owed = 0;

  /** How many steps to take before showing the frame at `nowMs`. */
  stepsDue(nowMs: number): number {
    const elapsed = Math.max(nowMs - (this.#lastMs ?? nowMs), 0);
    this.#lastMs = nowMs;
    this.#owed += elapsed > PAUSE_MS ? 1 : (elapsed * STEPS_PER_SECOND) / 1000;
    // Rounding, not flooring: at 60 Hz a frame that is a hair early must not take no step, and the next one two.
    const steps = round(this.#owed);
    this.#owed -= steps;
    return Math.min(steps, MAX_STEPS);
  }

  /** Forgets the time that has passed, as after a pause. */
  reset(): void {
    this.#lastMs = undefined;
    this.#owed = 0;
  }
}
