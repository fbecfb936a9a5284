import type { Input } from '../input/input.ts';

/** A held direction repeats after this many steps, then this often. */
const [REPEAT_DELAY, REPEAT_PERIOD] = [24, 7];

/** Two opposite actions, which repeat while one is held, as a key does. */
export class HeldDirection {
  readonly #actions: readonly [negative: string, positive: string];
  #direction = 0;
  #heldSteps = 0;

  constructor(negative: string, positive: string) {
    this.#actions = [negative, positive];
  }

  /** −1 or 1 on a press and then now and again, and otherwise 0. Call it once in each step. */
  read(input: Pick<Input, 'pressed' | 'held'>): number {
    const [negative, positive] = this.#actions;
    const pressed = Number(input.pressed(positive)) - Number(input.pressed(negative));
    if (pressed !== 0) {
      [this.#direction, this.#heldSteps] = [pressed, 0];
      return pressed;
    }
    if (!input.held(this.#direction > 0 ? positive : negative)) this.#direction = 0;
    const late = ++this.#heldSteps - REPEAT_DELAY;
    return late >= 0 && late % REPEAT_PERIOD === 0 ? this.#direction : 0;
  }
}
