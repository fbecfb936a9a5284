import { type Clip, type Direction, SHORTEST_DURATION } from './clip.ts';
import type { Frame } from './frame.ts';

/** Where one playing of a clip has got to. */
export class Playhead {
  readonly clip: Clip;
  readonly direction: Direction;
  readonly repeat: number;
  /** In the clip's frames. */
  position: number;
  /** How long the present frame has shown, in seconds. */
  elapsed = 0;
  finished = false;
  /** Whether the present frame's signal is still to be given. */
  unannounced = true;
  readonly #frames: readonly Frame[];
  #heading: number;
  #passes = 0;

  constructor(frames: readonly Frame[], clip: Clip, direction: Direction, repeat: number) {
    this.#frames = frames;
    this.clip = clip;
    this.direction = direction;
    this.repeat = repeat;
    this.#heading = direction.endsWith('reverse') ? -1 : 1;
    this.position = this.#heading > 0 ? 0 : clip.frames.length - 1;
  }

  get #bounces(): boolean {
    return this.direction.startsWith('pingpong') && this.clip.frames.length > 1;
  }

  durationAt(position: number): number {
    return Math.max(this.clip.duration ?? this.#frames[this.clip.frames[position]].duration, SHORTEST_DURATION);
  }

  /** The seconds after which a loop is back where it was. */
  period(): number {
    const last = this.clip.frames.length - 1;
    let total = 0;
    for (let position = 0; position <= last; position++) total += this.durationAt(position);
    return this.#bounces ? 2 * total - this.durationAt(0) - this.durationAt(last) : total;
  }

  /** Goes to the next frame, or finishes on this one. */
  advance(): void {
    const { length } = this.clip.frames;
    const next = this.position + this.#heading;
    this.elapsed = 0;
    if (next >= 0 && next < length) this.position = next;
    else if (++this.#passes >= this.repeat) this.finished = true;
    else if (this.#bounces) {
      this.#heading = -this.#heading;
      this.position += this.#heading;
    } else this.position = (next + length) % length;
    this.unannounced = !this.finished;
  }
}
