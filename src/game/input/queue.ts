import type { RawInput } from './events.ts';

/** Only a game that is paused for long gathers this many events, and by then they mean nothing. */
const MAX_WAITING = 4096;

/** The events that wait for the next step. */
export class EventQueue {
  #events: RawInput[] = [];

  add(event: RawInput): void {
    if (this.#events.length >= MAX_WAITING) this.#events = [['reset']];
    const events = this.#events;
    const last = events.length - 1;
    if (event[0] === 'pointer') {
      // A step sees only where a pointer ended up, so a fast mouse costs a recording one event a step.
      for (let index = last; index >= 0 && events[index][0] !== 'reset'; index--) {
        const earlier = events[index];
        if (earlier[0] !== 'pointer' || earlier[1] !== event[1]) continue;
        if (earlier[4] === event[4]) events.splice(index, 1);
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
