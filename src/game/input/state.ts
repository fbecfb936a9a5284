import type { Game } from '../game.ts';
import { HELD_FROM, MOUSE_BUTTONS } from './controls.ts';
import { MAX_POINTERS, type RawInput } from './events.ts';
import { PointerState } from './pointer.ts';

/** What the events so far add up to. It knows controls, and nothing of actions or devices. */
export class InputState {
  readonly pointers: readonly PointerState[];
  typed = '';
  /** In hundredths of a notch. */
  wheel = 0;
  /** Tells the controls that a widget has borrowed for this step. They count as at rest. */
  isLent: ((control: string) => boolean) | undefined;
  /** The controls that are not at rest, in percent. */
  readonly #levels = new Map<string, number>();
  /** The character of each key that is down: Shift may change it before the key comes up. */
  readonly #characters = new Map<string, string>();
  /** The controls that went down or up in this step, in order. */
  readonly #changes: [control: string, isDown: boolean][] = [];
  /** Controls whose press changed the scene, or went to a widget. They count as at rest until they next go down. */
  readonly #spent = new Set<string>();
  #edits = 0;

  constructor(game: Game) {
    this.pointers = Array.from({ length: MAX_POINTERS }, (_, id) => new PointerState(game, id));
  }

  beginStep(): void {
    this.#changes.length = 0;
    this.isLent = undefined;
    this.typed = '';
    this.wheel = 0;
    for (const pointer of this.pointers) pointer.beginStep();
  }

  /** Returns whether the event changed anything. */
  apply(event: RawInput): boolean {
    const before = this.#edits;
    if (event[0] === 'down') this.#down(event[1], event[2]);
    else if (event[0] === 'up') this.#up(event[1]);
    else if (event[0] === 'tilt') this.#set(event[1], event[2]);
    else if (event[0] === 'text') this.typed += event[1];
    else if (event[0] === 'wheel') this.wheel += event[1];
    else if (event[0] === 'pointer') {
      const [, id, x, y, buttons] = event;
      if (this.pointers[id].set(x, y, (buttons & 1) !== 0)) this.#edits++;
      if (id === 0) for (const [bit, name] of MOUSE_BUTTONS.entries()) this.#set(name, (buttons >> bit) & 1 ? 100 : 0);
    } else {
      for (const control of this.#levels.keys()) this.#up(control);
      for (const pointer of this.pointers) if (pointer.lose()) this.#edits++;
    }
    return this.#edits !== before || event[0] === 'text' || event[0] === 'wheel';
  }

  /** The furthest that any of the controls is pushed, in percent. */
  level(controls: readonly string[]): number {
    let level = 0;
    for (const control of controls) {
      if (!this.#isHidden(control)) level = Math.max(level, this.#levels.get(control) ?? 0);
    }
    return level;
  }

  held(controls: readonly string[]): boolean {
    return this.level(controls) >= HELD_FROM;
  }

  /** Whether, in this step, the first of the controls went down (or the last came up). */
  changed(controls: readonly string[], toDown: boolean): boolean {
    if (this.#changes.length === 0) return false;
    // Going back from the present state finds a tap that began and ended between two steps.
    const held = new Set(controls.filter((control) => this.held([control])));
    for (let index = this.#changes.length - 1; index >= 0; index--) {
      const [control, isDown] = this.#changes[index];
      if (!controls.includes(control) || this.#isHidden(control)) continue;
      held.delete(control);
      if (isDown === toDown && held.size === 0) return true;
      if (!isDown) held.add(control);
    }
    return false;
  }

  /** Whatever went down in this step, bar the `kept` controls, will be neither held nor released. */
  spendPresses(kept: readonly string[]): void {
    for (const [control, isDown] of this.#changes) if (isDown && !kept.includes(control)) this.#spent.add(control);
  }

  #isHidden(control: string): boolean | undefined {
    return this.#spent.has(control) || this.isLent?.(control);
  }

  #down(control: string, character: string | undefined): void {
    if (this.#levels.get(control) === 100) return;
    this.#set(control, 100);
    if (character === undefined) return;
    this.#characters.set(control, character);
    this.#set(character, 100);
  }

  #up(control: string): void {
    this.#set(control, 0);
    const character = this.#characters.get(control);
    this.#characters.delete(control);
    if (character !== undefined) this.#set(character, 0);
  }

  #set(control: string, level: number): void {
    if (level === (this.#levels.get(control) ?? 0)) return;
    this.#edits++;
    const isDown = level >= HELD_FROM;
    if (isDown !== (this.#levels.get(control) ?? 0) >= HELD_FROM) {
      this.#changes.push([control, isDown]);
      if (isDown) this.#spent.delete(control);
    }
    if (level === 0) this.#levels.delete(control);
    else this.#levels.set(control, level);
  }
}
