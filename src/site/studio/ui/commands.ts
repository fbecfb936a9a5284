import { element } from '../../shell/dom.ts';
import type { Command } from './command.ts';
import { type Icon, icon } from './icon.ts';
import { isPressed, isTyping, showKeys } from './keys.ts';
import { openMenu } from './menu.ts';
import './ui.css';

export type { Command };

/** The commands of one part of the studio. Their keys work while the focus is in `root`, outside any field. */
export class Commands {
  readonly #withKeys = new Set<Command>();
  readonly #buttons = new Map<HTMLButtonElement, Command>();
  readonly #onRefresh: () => void;

  /** `onRefresh` is for whatever else shows the state that commands change. */
  constructor(root: HTMLElement, onRefresh = (): void => {}) {
    this.#onRefresh = onRefresh;
    // A click on an empty place must not take the keys away.
    if (!root.hasAttribute('tabindex')) root.tabIndex = -1;
    root.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Gives keys to commands that have their button somewhere else. */
  keys(...commands: Command[]): void {
    for (const command of commands) if (command.keys) this.#withKeys.add(command);
  }

  button(command: Command, { showLabel = false } = {}): HTMLButtonElement {
    const made = toolButton(command, showLabel);
    made.addEventListener('click', () => this.#run(command));
    this.keys(command);
    this.#buttons.set(made, command);
    showState(made, command);
    return made;
  }

  /** A button that opens a list of commands. Given a function, the list is made each time and its keys are not bound. */
  menu(
    label: string,
    drawing: Icon,
    commands: Command[] | (() => Command[]),
    { showLabel = false } = {},
  ): HTMLButtonElement {
    const made = toolButton({ label, icon: drawing }, showLabel);
    made.setAttribute('aria-haspopup', 'menu');
    made.addEventListener('click', () =>
      openMenu(made, Array.isArray(commands) ? commands : commands(), (command) => this.#run(command)),
    );
    if (Array.isArray(commands)) this.keys(...commands);
    return made;
  }

  /** Asks each button's command again whether it is on and enabled. Running a command does this by itself. */
  refresh(): void {
    this.#onRefresh();
    for (const [button, command] of this.#buttons) showState(button, command);
  }

  #run(command: Command): void {
    if (command.isEnabled?.() === false) return;
    command.run();
    this.refresh();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isTyping(event)) return;
    // These press the button that someone reached with Tab.
    if (['Enter', ' '].includes(event.key) && (event.target as Element).matches('button, a, input')) return;
    const command = [...this.#withKeys].find(({ keys }) => keys?.some((each) => isPressed(each, event)));
    if (!command) return;
    event.preventDefault();
    this.#run(command);
  }
}

function toolButton({ label, icon: drawing, keys }: Omit<Command, 'run'>, showLabel: boolean): HTMLButtonElement {
  const hasLabel = showLabel || !drawing;
  const title = keys ? `${label} (${showKeys(keys[0])})` : !hasLabel && label;
  return element(
    'button',
    { type: 'button', class: hasLabel ? 'tool labelled' : 'tool', 'aria-label': label, title, onmousedown: keepFocus },
    drawing && icon(drawing),
    hasLabel && element('span', {}, label),
  );
}

/** A clicked tool leaves the focus with its editor, so that Space and Enter do not press it again. */
function keepFocus(event: MouseEvent): void {
  event.preventDefault();
  const owner = (event.currentTarget as Element).parentElement?.closest<HTMLElement>('[tabindex]');
  const focused = document.activeElement;
  if (!owner?.contains(focused) || focused?.matches('input, select')) owner?.focus({ preventScroll: true });
}

function showState(button: HTMLButtonElement, { isOn, isEnabled }: Command): void {
  if (isOn) button.setAttribute('aria-pressed', String(isOn()));
  // Not `disabled`, which would drop the focus, and the keys with it.
  if (isEnabled) button.setAttribute('aria-disabled', String(!isEnabled()));
}
