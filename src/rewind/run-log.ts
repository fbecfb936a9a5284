import { isRawInput, type RawInput, type TimedEvent } from '../game/input/events.ts';
import type { Replay } from '../game/replay/replay.ts';
import { HeldControls } from './held.ts';
import { MAX_RUN_EVENTS, MAX_RUN_STEPS } from './limits.ts';

/** How a run has changed, for a copy of it that is kept elsewhere: `events` follow the first `kept` ones. */
export interface RunChange {
  seed?: Replay['seed'];
  kept: number;
  events: TimedEvent[];
}

export const isTimedEvent = (event: unknown): event is TimedEvent =>
  Array.isArray(event) && event.length <= 6 && Number.isInteger(event[0]) && isRawInput(event.slice(1));

/** A run's input. Unlike a game's own recording, it outlives the game, and can be cut short. */
export class RunLog {
  seed: Replay['seed'];
  readonly #saves: Replay['saves'];
  #events: TimedEvent[];
  #steps: number;
  /** The step from which input was no longer kept. */
  #fullAt = MAX_RUN_STEPS;
  /** How many events the copy has right. */
  #told: number;
  #hasNews = true;

  constructor({ seed, saves, events = [], steps = 0 }: Partial<Replay> & Pick<Replay, 'saves'>) {
    this.seed = seed;
    this.#saves = saves;
    this.#events = [...events];
    this.#told = events.length;
    this.#steps = steps;
  }

  get steps(): number {
    return this.#steps;
  }

  growTo(steps: number): void {
    this.#steps = Math.min(steps, this.#fullAt);
  }

  add(step: number, events: readonly RawInput[]): void {
    if (events.length === 0) return;
    this.#hasNews = true;
    if (this.#events.length + events.length > MAX_RUN_EVENTS) this.#fullAt = Math.min(this.#fullAt, step);
    if (step < this.#fullAt) for (const event of events) this.#events.push([step, ...event]);
  }

  /** Forgets this step and the later ones. Returns what the player was holding just before. */
  cutAt(step: number): HeldControls {
    this.#events = this.#events.filter((event) => event[0] < step);
    this.#steps = step;
    this.#fullAt = MAX_RUN_STEPS;
    this.#told = Math.min(this.#told, this.#events.length);
    this.#hasNews = true;
    const held = new HeldControls();
    for (const [, ...event] of this.#events) held.note(event);
    return held;
  }

  /** One more step than the run has takes in the step that threw. */
  toReplay(steps = this.#steps): Replay {
    const { seed } = this;
    const events = this.#events.filter((event) => event[0] < steps);
    return {
      format: 'calque-replay',
      version: 1,
      ...(seed === undefined ? {} : { seed }),
      steps,
      saves: this.#saves,
      events,
    };
  }

  /** What has changed since the last call, if anything has. */
  takeChange(): RunChange | undefined {
    if (!this.#hasNews) return undefined;
    this.#hasNews = false;
    const kept = this.#told;
    this.#told = this.#events.length;
    return { seed: this.seed, kept, events: this.#events.slice(kept) };
  }

  /** Makes this the copy of a run that has changed so. */
  follow({ seed, kept, events }: RunChange): void {
    this.seed = seed;
    this.#events.length = Math.min(kept, this.#events.length);
    for (const event of events.slice(0, MAX_RUN_EVENTS - this.#events.length)) this.#events.push(event);
  }
}
