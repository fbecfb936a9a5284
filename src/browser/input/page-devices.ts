import type { AttachTextEntry, Devices, InputPort } from '../../game/input/host.ts';
import { toggleFullScreen } from '../full-screen.ts';
import { AccentField, needsAccentField } from './accent-field.ts';
import { Gamepads } from './gamepads.ts';
import { Interruptions } from './interruptions.ts';
import { KeyOwner } from './key-owner.ts';
import { Keyboard } from './keyboard.ts';
import { listenToPointers } from './pointers.ts';
import type { TextEntryPage } from './text-entry.ts';
import { TouchControls } from './touch-controls.ts';
import type { InputTarget } from './view.ts';

/** A finger on the game neither scrolls, zooms nor selects. */
const FRAME_STYLE = { 'touch-action': 'none', '-webkit-tap-highlight-color': 'transparent' };

/** Everything that one running game listens to. */
export class PageDevices implements Devices {
  readonly #port: InputPort;
  readonly #frame: HTMLElement;
  readonly #listening = new AbortController();
  readonly #owner: KeyOwner;
  readonly #keyboard: Keyboard;
  readonly #accentField: AccentField | undefined;
  readonly #liftPointers: () => void;
  readonly #interruptions = new Interruptions(this.#listening.signal);
  readonly #gamepads: Gamepads;
  readonly #touch: TouchControls;
  readonly #page: TextEntryPage;
  #textEntry: ReturnType<AttachTextEntry>;
  /** Follows the device used last: a laptop may have a touch screen, and a tablet a keyboard. */
  #isTouching = matchMedia('(pointer: coarse)').matches;
  #hasFocus = true;

  constructor(port: InputPort, view: InputTarget) {
    const { frame } = view;
    const { signal } = this.#listening;
    this.#port = port;
    this.#frame = frame;
    this.#owner = new KeyOwner(view);
    this.#page = { ...view, owner: this.#owner, signal };
    this.#gamepads = new Gamepads(port);
    this.#touch = new TouchControls(port, frame);
    frame.tabIndex = 0;
    frame.dataset.calqueInput = '';
    for (const [name, value] of Object.entries(FRAME_STYLE)) frame.style.setProperty(name, value);
    this.#owner.refresh();
    // A focus ring says who has the keys, which is no news when the game always has them.
    if (view.keys === 'page' || frame.style.position === 'fixed') frame.style.outline = 'none';

    this.#keyboard = new Keyboard(port, this.#owner, signal, () => (this.#isTouching = false));
    if (needsAccentField()) this.#accentField = new AccentField(frame, signal, this.#onAccented);
    this.#liftPointers = listenToPointers(port, view, signal, () => this.#owner.isActive);
    frame.addEventListener('pointerdown', this.#onPointerDown, { signal, capture: true });
    frame.addEventListener('fullscreenchange', this.#focus, { signal });
    addEventListener('blur', this.#onBlur, { signal });
    addEventListener('focus', () => (this.#hasFocus = true), { signal });
  }

  poll(): void {
    const { isActive } = this.#owner;
    if (this.#interruptions.take()) this.#letGo();
    this.#textEntry ??= this.#port.textEntry()?.(this.#port, this.#page);
    this.#textEntry?.poll(this.#isTouching);
    if (isActive && !this.#isTouching && this.#accentField && this.#port.uses('text')) this.#accentField.focus();
    if (this.#gamepads.poll(isActive && this.#hasFocus)) this.#isTouching = false;
    this.#touch.update(isActive && this.#isTouching);
  }

  toggleFullScreen(): void {
    if (!this.#listening.signal.aborted) toggleFullScreen(this.#frame);
  }

  detach(): void {
    this.#listening.abort();
    this.#touch.update(false);
    this.#port.send(['reset']);
    // Without it the frame would lose the focus, and the runner's next game the keys.
    if (!this.#frame.matches(':focus')) this.#frame.removeAttribute('tabindex');
    delete this.#frame.dataset.calqueInput;
    for (const name of [...Object.keys(FRAME_STYLE), 'outline']) this.#frame.style.removeProperty(name);
  }

  #letGo(): void {
    this.#keyboard.releaseAll();
    this.#liftPointers();
    this.#touch.releaseAll();
  }

  readonly #onAccented = (text: string): void => {
    this.#keyboard.typing.forgetAccent();
    this.#port.send(['text', text]);
  };

  readonly #focus = (): void => this.#frame.focus({ preventScroll: true });

  readonly #onPointerDown = (event: PointerEvent): void => {
    this.#isTouching = event.pointerType !== 'mouse';
    // A click brings the focus by itself, with no ring; a finger that drags does not.
    if (this.#isTouching) this.#focus();
  };

  /** Keys that come up in another window, or behind an alert, are never reported. */
  readonly #onBlur = (): void => {
    this.#hasFocus = false;
    this.#letGo();
    this.#gamepads.poll(false);
    this.#port.send(['reset']);
  };
}
