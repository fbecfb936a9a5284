import type { Command } from './command.ts';
import { icons } from './icon.ts';
import { text } from './text.ts';

const MAX_STEPS = 1000;
const MAX_BYTES = 128_000_000;

export interface EditOptions {
  /** About how much memory the new state does not share with the one before it. */
  bytes?: number;
  /** Edits in a row with the same key are undone as one, as for a slider that is dragged. */
  mergeKey?: string;
}

/** Undo and redo over states that are never altered. An edit makes a new state, which shares what did not change. */
export class History<State> {
  readonly #steps: ({ state: State } & EditOptions)[];
  readonly #onChange: (state: State) => void;
  #position = 0;

  /** `onChange` is called after each edit, undo and redo. */
  constructor(state: State, onChange: (state: State) => void = () => {}) {
    this.#steps = [{ state }];
    this.#onChange = onChange;
  }

  get state(): State {
    return this.#steps[this.#position].state;
  }

  get canUndo(): boolean {
    return this.#position > 0;
  }

  get canRedo(): boolean {
    return this.#position < this.#steps.length - 1;
  }

  push(state: State, options: EditOptions = {}): void {
    if (state === this.state) return;
    const steps = this.#steps;
    const merges =
      options.mergeKey !== undefined && !this.canRedo && steps[this.#position].mergeKey === options.mergeKey;
    steps.splice(this.#position + (merges ? 0 : 1), Infinity, { state, ...options });
    let bytes = steps.reduce((sum, step) => sum + (step.bytes ?? 0), 0);
    while (steps.length > 2 && (steps.length > MAX_STEPS + 1 || bytes > MAX_BYTES)) bytes -= steps.shift()?.bytes ?? 0;
    this.#moveTo(steps.length - 1);
  }

  undo(): void {
    if (this.canUndo) this.#moveTo(this.#position - 1);
  }

  redo(): void {
    if (this.canRedo) this.#moveTo(this.#position + 1);
  }

  #moveTo(position: number): void {
    this.#position = position;
    this.#onChange(this.state);
  }
}

type Undoable = Pick<History<unknown>, 'undo' | 'redo' | 'canUndo' | 'canRedo'>;

export function historyCommands(history: Undoable): [undo: Command, redo: Command] {
  return [
    {
      label: text().undo,
      icon: icons.undo,
      keys: ['Mod+z'],
      run: () => history.undo(),
      isEnabled: () => history.canUndo,
    },
    {
      label: text().redo,
      icon: icons.redo,
      keys: ['Mod+y', 'Mod+Shift+z'],
      run: () => history.redo(),
      isEnabled: () => history.canRedo,
    },
  ];
}
