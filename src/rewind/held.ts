import type { RawInput } from '../game/input/events.ts';

/** The keys, sticks and pointers that a list of events leaves pressed. */
export class HeldControls {
  /** By control, the event that put it where it is. */
  readonly #held = new Map<string, RawInput>();

  note(event: RawInput): void {
    if (event[0] === 'reset') this.#held.clear();
    if (event[0] === 'reset' || event[0] === 'text' || event[0] === 'wheel') return;
    const name = event[0] === 'pointer' ? `pointer ${event[1]}` : event[1];
    if (event[0] === 'up' || event.at(-1) === 0) this.#held.delete(name);
    else this.#held.set(name, event);
  }

  /** The events that lead from these controls to those. One that is held in both is neither released nor pressed. */
  changesTo(other: HeldControls): RawInput[] {
    const releases = [...this.#held]
      .filter(([name]) => !other.#held.has(name))
      .map(
        ([name, event]): RawInput =>
          event[0] === 'pointer' ? ['pointer', event[1], event[2], event[3], 0] : ['up', name],
      );
    return [...releases, ...other.#held.values()];
  }
}
