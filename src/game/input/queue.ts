import type { RawInput } from './events.ts';

/** Only a game that is paused for long gathers this many events, and by then they mean nothing. */
const MAX_WAITING = 4096;

type RawPointer = Extract<RawInput, { 0: 'pointer' }>;

/** The events that wait for the next step. */
export class EventQueue {
  #events: RawInput[] = [];
  /** The last event of each pointer that changed its buttons. */
  readonly #changes: RawPointer[] = [];

  add(event: RawInput): void {
    if (this.#events.length >= MAX_WAITING) this.#events = [['reset']];
    const events = this.#events;
    const last = events.length - 1;
    if (event[0] === 'pointer') {
      if (event[4] !== (this.#changes[event[1]]?.[4] ?? 0)) this.#changes[event[1]] = event;
      // A step sees only where a pointer went down, came up and ended, so a fast mouse costs a recording one event a step.
      for (let index = last; index >= 0 && events[index][0] !== 'reset'; index--) {
        const earlier = events[index];
        if (earlier[0] !== 'pointer' || earlier[1] !== event[1]) continue;
        if (earlier[4] === event[4] && earlier !== this.#changes[event[1]]) events.splice(index, 1);
        break;
      }
    }
    events.push(event);
  }

  take(): readonly RawInput[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }
}
