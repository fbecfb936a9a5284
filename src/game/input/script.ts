import { round } from '../../basics/scalar.ts';
import { inRange, refuse, wholeInRange } from '../../checks/values.ts';
import { MAX_COORDINATE, MAX_POINTERS, MAX_TEXT, type RawInput } from './events.ts';

interface Target {
  send(event: RawInput): void;
  sendAfterStep(event: RawInput): void;
  controlOf(call: string, action: string): string;
}

/**
 * Plays in place of a person, for tests and bots. The game receives these actions at its next step, and records them.
 */
export class InputScript {
  readonly #target: Target;
  readonly #places: [x: number, y: number, buttons: number][] = [];

  /** @internal */
  constructor(target: Target) {
    this.#target = target;
  }

  /** Holds a control, or an action's first control, until `release`. With `isHeld` false, lets go of it. */
  hold(action: string, isHeld = true): void {
    this.#target.send([isHeld ? 'down' : 'up', this.#target.controlOf('script.hold', action)]);
  }

  /** Lets go of an action or a control. With no name, lets go of everything. */
  release(action?: string): void {
    if (action === undefined) for (const place of this.#places) place?.fill(0, 2);
    this.#target.send(action === undefined ? ['reset'] : ['up', this.#target.controlOf('script.release', action)]);
  }

  /** Holds an action or a control for one step. */
  tap(action: string): void {
    const control = this.#target.controlOf('script.tap', action);
    this.#target.send(['down', control]);
    this.#target.sendAfterStep(['up', control]);
  }

  /** Moves a pointer to a place in screen pixels, and presses or lifts it if `isHeld` is given. `id` is the finger. */
  point(x: number, y: number, isHeld?: boolean, id = 0): void {
    wholeInRange('script.point', 'id', id, 0, MAX_POINTERS - 1);
    const buttons = isHeld === undefined ? (this.#places[id]?.[2] ?? 0) : Number(Boolean(isHeld));
    this.#places[id] = [...pixel('script.point', x, y), buttons];
    this.#target.send(['pointer', id, ...this.#places[id]]);
  }

  /** Presses the pointer for one step, at a place in screen pixels. */
  click(x: number, y: number): void {
    const place = pixel('script.click', x, y);
    this.#places[0] = [...place, 0];
    this.#target.send(['pointer', 0, ...place, 1]);
    this.#target.sendAfterStep(['pointer', 0, ...place, 0]);
  }

  /** Turns the wheel by some notches. Positive is towards the player. */
  scroll(notches: number): void {
    this.#target.send(['wheel', round(100 * inRange('script.scroll', 'notches', notches, -1000, 1000))]);
  }

  /** Types text, for `input.typed`. It presses no keys. */
  type(text: string): void {
    if (typeof text !== 'string' || text.length > MAX_TEXT) {
      refuse('script.type', 'text', `text of at most ${MAX_TEXT} characters`, text);
    }
    if (text) this.#target.send(['text', text]);
  }
}

function pixel(call: string, x: number, y: number): [number, number] {
  const whole = (name: string, value: number): number =>
    Math.floor(inRange(call, name, value, -MAX_COORDINATE, MAX_COORDINATE));
  return [whole('x', x), whole('y', y)];
}
