import { lerp } from '../../basics/scalar.ts';
import type { Task } from './schedule.ts';

/** How long the camera takes to glide back to what it follows, in seconds. */
const GLIDE = 0.5;

/** Lends the camera's `x` or `y` to a tween or a timeline, and brings it back to `follow` afterwards. */
export class Handover {
  /** Where the borrower last put the camera. */
  #left = 0;
  #borrower: Task | undefined;
  #wasMoved = false;
  /** How much of the glide back is done, from 0 to 1. */
  #progress = 1;

  /** A task keeps the camera until it ends, even while it waits. With no task, it is kept for this step only. */
  take(place: number, borrower: Task | undefined): void {
    this.#left = place;
    this.#borrower = borrower;
    this.#wasMoved = true;
    this.#progress = 0;
  }

  /** Where the camera goes in a step of `dt` seconds, if `follow` wants it at `wanted`. With no `dt`, it jumps there. */
  place(wanted: number, dt?: number): number {
    if (dt === undefined) this.#progress = 1;
    else if (!this.#wasMoved && !this.#borrower?.active) this.#progress = Math.min(this.#progress + dt / GLIDE, 1);
    this.#wasMoved = false;
    const t = this.#progress;
    // It starts gently and ends gently.
    return lerp(this.#left, wanted, t * t * (3 - 2 * t));
  }
}
