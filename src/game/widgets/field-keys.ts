import type { RawInput } from '../input/events.ts';
import type { FieldUsage } from '../input/host.ts';
import type { InputState } from '../input/state.ts';
import { COMPOSING } from './edited-line.ts';
import { HeldDirection } from './held-direction.ts';
import type { Borrower } from './lender.ts';

/** One thing that the player asks of a text field. */
export type Keystroke = readonly [type: 'text' | 'key', text: string] | readonly [type: 'move', dx: number, dy: number];

const PAD_KEYS = ['PadA', 'PadB'];

/** Letters are for typing here, so W and S are no directions. The left and right arrows come as keys, which repeat by themselves. */
const controlsOf = (side: string): string[] => [
  `Pad${side}`,
  `Stick${side}`,
  ...(side === 'Up' || side === 'Down' ? [`Arrow${side}`] : []),
];

/** Turns a step's events into keystrokes, in the order in which they came. */
export class FieldKeys implements Borrower {
  readonly field: () => FieldUsage | undefined;
  readonly #across = new HeldDirection('Left', 'Right');
  readonly #down = new HeldDirection('Up', 'Down');
  #strokes: Keystroke[] = [];

  constructor(field: () => FieldUsage | undefined) {
    this.field = field;
  }

  hear(events: readonly RawInput[], state: InputState): void {
    const strokes: Keystroke[] = [];
    for (const event of events) {
      if (event[0] === 'text') strokes.push(event);
      else if (event[0] === 'reset') strokes.push(['key', COMPOSING]);
      else if (event[0] === 'down' && !PAD_KEYS.includes(event[1])) strokes.push(['key', event[1]]);
    }
    const directions = {
      pressed: (side: string) => state.changed(controlsOf(side), true),
      held: (side: string) => state.held(controlsOf(side)),
    };
    const [dx, dy] = [this.#across.read(directions), this.#down.read(directions)];
    if (dx !== 0 || dy !== 0) strokes.push(['move', dx, dy]);
    for (const key of PAD_KEYS) if (state.changed([key], true)) strokes.push(['key', key]);
    this.#strokes = strokes;
  }

  take(): Keystroke[] {
    return this.#strokes.splice(0);
  }
}
