import { MAX_TEXT } from '../../game/input/events.ts';
import { isChromium, isLinux } from './platform.ts';

const UNSEEN = 'position:absolute;left:0;top:0;width:1px;height:1px;padding:0;border:0;opacity:0;pointer-events:none';

/** On Linux, Firefox and WebKit put an accent on its letter only in a text field. */
export const needsAccentField = (): boolean => isLinux() && !isChromium();

/** An unseen text field, which holds the focus for a game that reads text. */
export class AccentField {
  readonly #field = document.createElement('input');
  readonly #frame: HTMLElement;
  /** A player who clicks on the rest of the page keeps the focus there, until the next key. */
  #mayLeaveBody = true;

  constructor(frame: HTMLElement, signal: AbortSignal, onText: (text: string) => void) {
    const field = this.#field;
    this.#frame = frame;
    Object.assign(field, { tabIndex: -1, inputMode: 'none', autocomplete: 'off', spellcheck: false });
    field.style.cssText = UNSEEN;
    field.dataset.calqueInput = '';
    const empty = (): void => {
      if (field.value) onText(field.value.slice(0, MAX_TEXT));
      field.value = '';
    };
    field.addEventListener('input', (event) => (event as InputEvent).isComposing || empty());
    field.addEventListener('compositionend', empty);
    field.addEventListener('paste', (event) => event.preventDefault());
    // From the field, Shift+Tab would stop at the frame, which would hand the focus back.
    field.addEventListener('keydown', ({ code }) => code === 'Tab' && this.#leave());
    addEventListener('keydown', ({ code }) => (this.#mayLeaveBody = code !== 'Tab'), { signal });
    signal.addEventListener('abort', () => {
      this.#leave();
      field.remove();
    });
  }

  /** Takes the focus, unless some other part of the page has it. */
  focus(): void {
    const isFree = this.#mayLeaveBody && document.activeElement === document.body;
    this.#mayLeaveBody = false;
    if (!isFree && !this.#frame.matches(':focus')) return;
    this.#frame.append(this.#field);
    this.#field.focus({ preventScroll: true });
  }

  #leave(): void {
    if (this.#field.matches(':focus')) this.#frame.focus({ preventScroll: true });
  }
}
