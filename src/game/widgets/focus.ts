// The focus says which widget has the keys and the gamepad. No widget has it until the game gives it to one, so a button
// in the corner of a platform game is not pressed by a jump. From then on, the directions move it.
import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import type { Input } from '../input/input.ts';
import { HeldDirection } from './held-direction.ts';

/** A widget, as the focus knows it. */
export interface Focusable {
  /** Where it is on the screen. */
  readonly box: Box;
  /** Whether it has its own use for left and right, as a slider has. */
  readonly usesSides: boolean;
  /** Whether it keeps the focus when the pointer only passes over another widget, as a text field does. */
  keepsFocus?: boolean;
  /** Hears of left (−1) and right (1), if it uses them. */
  onSide?(direction: number): void;
}

/** How much more it costs to stray sideways than to go on ahead. */
const STRAY_COST = 4;

/** The focus among the widgets of one stage. */
export class Focus {
  holder: Focusable | undefined;
  readonly #input: Input;
  readonly #across = new HeldDirection('left', 'right');
  readonly #down = new HeldDirection('up', 'down');
  /** The widgets that have come in this step. One that is removed or disabled stops coming. */
  #present: Focusable[] = [];
  #earlier: readonly Focusable[] = [];
  #step = -1;

  constructor(input: Input) {
    this.#input = input;
  }

  /** Each enabled widget calls this as it updates. The first call of a step moves the focus. */
  attend(widget: Focusable): void {
    const { steps } = this.#input[hidden.game];
    if (steps !== this.#step) {
      this.#step = steps;
      [this.#earlier, this.#present] = [this.#present, []];
      this.move(this.#across.read(this.#input), this.#down.read(this.#input));
    }
    this.#present.push(widget);
  }

  move(across: number, dy: number): void {
    const { holder } = this;
    const widgets = this.#earlier;
    if (!holder) return;
    const keepsSides = holder.usesSides && widgets.includes(holder);
    if (keepsSides && across !== 0 && dy === 0) holder.onSide?.(across);
    const dx = dy !== 0 || keepsSides ? 0 : across;
    if (dx === 0 && dy === 0) return;
    let least = Infinity;
    for (const widget of widgets) {
      const cost = costOfMove(holder.box, widget.box, dx, dy);
      if (cost < least) [least, this.holder] = [cost, widget];
    }
  }
}

/** The nearest widget ahead costs least. With none ahead, the focus wraps round to the furthest that is in line behind. */
function costOfMove(from: Box, to: Box, dx: number, dy: number): number {
  const [along, length, side, breadth] =
    dx === 0 ? (['y', 'height', 'x', 'width'] as const) : (['x', 'width', 'y', 'height'] as const);
  const ahead = (dx + dy) * (to[along] + to[length] / 2 - from[along] - from[length] / 2);
  const gap = Math.max(to[side] - from[side] - from[breadth], from[side] - to[side] - to[breadth]);
  const offset = Math.abs(to[side] + to[breadth] / 2 - from[side] - from[breadth] / 2);
  // Widgets of one row or column are beside each other, even if their middles differ a little.
  if (Math.abs(ahead) < Math.max(from[length], to[length]) / 2) return Infinity;
  const cost = ahead + STRAY_COST * Math.max(gap, 0) + offset / 1000;
  return ahead > 0 ? cost : gap < 0 ? 1e9 + cost : Infinity;
}
