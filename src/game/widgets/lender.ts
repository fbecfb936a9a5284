// A dialogue box or a text field borrows the input. It hears each step's events first, and the rest of the game then finds
// those controls at rest, in whatever order its entities update. The events are recorded as ever, so a replay is exact.
import * as hidden from '../../basics/hidden.ts';
import type { Stage } from '../../stage/stage.ts';
import { MOUSE_BUTTONS } from '../input/controls.ts';
import type { RawInput } from '../input/events.ts';
import type { FieldUsage } from '../input/host.ts';
import type { Input } from '../input/input.ts';
import type { InputState } from '../input/state.ts';
import { scheduleOf } from '../motion/schedule.ts';

export interface Borrower {
  /** A text field borrows only while it has the focus, and leaves the pointer. A dialogue box takes all, and goes first. */
  readonly field?: () => FieldUsage | undefined;
  /** Reads the input as a step begins. It must only take notes: it acts when it updates. */
  hear(events: readonly RawInput[], state: InputState): void;
}

const DIRECTIONS = ['left', 'right', 'up', 'down'];

const stepOf = (stage: Stage): number => scheduleOf('widgets', stage).step;
const isDialogue = (borrower: Borrower): boolean => !borrower.field;
const isTypedIn = (borrower: Borrower): boolean => Boolean(borrower.field?.()?.focused);

export class Lender {
  readonly #input: Input;
  /** When each borrower last asked, in its stage's steps. So one that is removed lapses, and one that is paused waits. */
  readonly #loans = new WeakMap<Stage, Map<Borrower, number>>();

  constructor(input: Input) {
    this.#input = input;
  }

  static of(input: Input): Lender {
    input[hidden.lender] ??= new Lender(input);
    return input[hidden.lender] as Lender;
  }

  /** Lends the input for the rest of this step, and for the next. */
  lend(borrower: Borrower): void {
    const { stage } = this.#input[hidden.game];
    const loans = this.#loans.get(stage) ?? new Map<Borrower, number>();
    this.#loans.set(stage, loans.set(borrower, stepOf(stage)));
    if (isDialogue(borrower) || (isTypedIn(borrower) && !this.#input[hidden.parts][0].isLent)) this.#hide(borrower);
  }

  /** The game has the input again from the next step. */
  giveBack(borrower: Borrower): void {
    this.#loans.get(this.#input[hidden.game].stage)?.delete(borrower);
  }

  /** The text fields that the player can reach. Ask between two steps. */
  fields(): FieldUsage[] | undefined {
    const borrowers = this.#borrowers();
    const fields = borrowers.flatMap((borrower) => borrower.field?.() ?? []);
    return fields.length > 0 && !borrowers.some(isDialogue) ? fields : undefined;
  }

  beginStep(events: readonly RawInput[]): void {
    const borrowers = this.#borrowers();
    const borrower = borrowers.find(isDialogue) ?? borrowers.find(isTypedIn);
    if (!borrower) return;
    borrower.hear(events, this.#input[hidden.parts][0]);
    this.#hide(borrower);
  }

  #borrowers(): Borrower[] {
    const { stage } = this.#input[hidden.game];
    const loans = this.#loans.get(stage);
    if (!loans) return [];
    for (const [borrower, step] of loans) if (step < stepOf(stage)) loans.delete(borrower);
    return [...loans.keys()];
  }

  #hide(borrower: Borrower): void {
    const [state, bindings] = this.#input[hidden.parts];
    const controlsOf = (action: string): readonly string[] => bindings.controlsOf('widgets', action);
    // The player can still pause, though not by typing a P.
    const kept = isDialogue(borrower) ? controlsOf('pause') : ['Escape', 'PadStart', ...MOUSE_BUTTONS];
    state.isLent = (control) => !kept.includes(control);
    state.typed = '';
    // A direction that is still held afterwards counts again, so that a hero walks on.
    state.spendPresses([...kept, ...DIRECTIONS.flatMap(controlsOf)]);
    for (const pointer of isDialogue(borrower) ? state.pointers : []) {
      pointer.spendPress();
      pointer.pressed = pointer.released = pointer.moved = false;
    }
  }
}
