// Input methods, paste and a phone's keyboard work only in a real field, so an unseen one lies over the game's. It does not
// hold the game's text, which may be in a worker. It is a scratch line, and each change to it is sent as keys and text.
import type { Box } from '../../basics/box.ts';
import { MAX_TEXT } from '../../game/input/events.ts';
import type { InputPort } from '../../game/input/host.ts';
import { COMPOSING, wholeCharacters } from '../../game/widgets/edited-line.ts';
import type { KeyOwner } from './key-owner.ts';
import { picturePoint } from './picture-point.ts';
import type { InputTarget } from './view.ts';

export interface TextEntryPage extends InputTarget {
  readonly owner: KeyOwner;
  readonly signal: AbortSignal;
}

/** Android tells of Backspace only by deleting something, so the line starts with something to delete. */
const PADDING = /* @__PURE__ */ ' '.repeat(32);
/** A phone's keyboard loses its place if the line changes while the player types, so it is renewed after this many frames. */
const IDLE_FRAMES = 60;
/** With smaller letters, an iPhone would zoom in on the field. */
const UNSEEN = 'position:absolute;padding:0;border:0;opacity:0;pointer-events:none;font-size:16px;caret-color:#0000';
const EDITING_KEYS = ['Backspace', 'Delete', 'ArrowLeft', 'ArrowRight', 'Home', 'End'];
/** These go to the game as they always do. */
const GAME_KEYS = /^(Tab|Enter|Escape|ArrowUp|ArrowDown|F\d+)$/;
/** The key code of a key that an input method has taken. */
const TAKEN = 229;

/** As many whole characters as one event can hold. */
function fitted(characters: readonly string[]): string {
  let text = '';
  for (const character of characters) {
    if (text.length + character.length > MAX_TEXT) break;
    text += character;
  }
  return text;
}

/** Sends what the player types into a game's text fields. */
export class TextEntry {
  readonly #line = document.createElement('input');
  readonly #port: InputPort;
  readonly #page: TextEntryPage;
  /** The keys that went down in the field. One that was already held must not repeat in it. */
  readonly #keys = new Set<string>();
  /** The part of the line that the game has been given for good. */
  #sent = PADDING;
  /** What an input method is writing, at the end of the line. */
  #composing: string | undefined;
  #sentComposing = '';
  #idleFrames = 0;
  #wasFocused = false;

  constructor(port: InputPort, page: TextEntryPage) {
    const line = this.#line;
    const { frame, canvas, signal } = page;
    this.#port = port;
    this.#page = page;
    Object.assign(line, { tabIndex: -1, autocomplete: 'off', spellcheck: false, enterKeyHint: 'done' });
    for (const name of ['autocorrect', 'autocapitalize']) line.setAttribute(name, 'off');
    line.style.cssText = UNSEEN;
    line.dataset.calqueInput = '';
    line.addEventListener('compositionupdate', ({ data }) => (this.#composing = data));
    line.addEventListener('compositionend', () => this.#endComposition());
    line.addEventListener('blur', () => this.#endComposition());
    line.addEventListener('input', () => this.#sendChanges());
    line.addEventListener('beforeinput', (event) => /^history/.test(event.inputType) && event.preventDefault());
    const early = { signal, capture: true };
    addEventListener('keydown', this.#onKey, early);
    addEventListener('keyup', ({ code }) => this.#keys.delete(code), early);
    // What is being composed belongs to the field that the player is leaving.
    frame.addEventListener('pointerdown', () => this.#composing !== undefined && this.#leave(), early);
    canvas.addEventListener('click', this.#onClick, { signal });
    signal.addEventListener('abort', () => {
      this.#leave();
      line.remove();
    });
  }

  poll(isTouching: boolean): void {
    const { frame, owner } = this.#page;
    const fields = this.#port.fields();
    const field = this.#focusedField();
    const isGames = frame.matches(':focus') || frame.querySelector('[data-calque-input]:focus') !== null;
    const isFree = isGames || (!this.#wasFocused && document.activeElement === document.body);
    if (!field && (this.#wasFocused || !fields)) this.#leave();
    // A phone's keyboard covers the game, so it waits for a tap on the field.
    else if (field && !isTouching && isFree && owner.isActive) this.#enter(field);
    this.#wasFocused = field !== undefined;
    if (++this.#idleFrames === IDLE_FRAMES) this.#renew();
  }

  get #hasFocus(): boolean {
    return (this.#line.getRootNode() as Document).activeElement === this.#line;
  }

  #focusedField(): Box | undefined {
    return this.#port.fields()?.find(({ focused }) => focused);
  }

  #enter(field: Box): void {
    this.#place(field);
    if (this.#hasFocus) return;
    this.#page.frame.append(this.#line);
    this.#line.focus({ preventScroll: true });
    this.#renew();
  }

  #leave(): void {
    if (this.#hasFocus) this.#page.frame.focus({ preventScroll: true });
  }

  /** An input method shows its list beside the line, and a phone scrolls to it. */
  #place({ x, y, width, height }: Box): void {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.#page.canvas;
    const [across, down] = [offsetWidth / this.#port.width, offsetHeight / this.#port.height];
    const place = {
      left: offsetLeft + x * across,
      top: offsetTop + y * down,
      width: width * across,
      height: height * down,
    };
    for (const [name, value] of Object.entries(place)) this.#line.style.setProperty(name, `${value}px`);
  }

  #renew(): void {
    if (this.#composing !== undefined) return;
    if (this.#line.value !== PADDING) this.#line.value = PADDING;
    this.#sent = PADDING;
    if (this.#hasFocus) this.#line.setSelectionRange(PADDING.length, PADDING.length);
  }

  #endComposition(): void {
    this.#composing = undefined;
    this.#sendChanges();
  }

  #sendChanges(): void {
    const { value } = this.#line;
    const composing = this.#composing && value.endsWith(this.#composing) ? this.#composing : '';
    const kept = value.slice(0, value.length - composing.length);
    const [before, after] = [wholeCharacters(this.#sent), wholeCharacters(kept)];
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    // An accent that comes alone may have joined the last space, which is not the game's to delete.
    const isLonger = kept.startsWith(this.#sent);
    const text = fitted(isLonger ? wholeCharacters(kept.slice(this.#sent.length)) : after.slice(same));
    if (!isLonger) for (let count = same; count < before.length; count++) this.#tap('Backspace');
    if (text) this.#port.send(['text', text]);
    if (composing !== (text ? '' : this.#sentComposing)) this.#tap(fitted([COMPOSING, ...wholeCharacters(composing)]));
    this.#sent = kept;
    this.#sentComposing = composing;
    this.#idleFrames = 0;
    if (kept.length < PADDING.length / 2 || kept.length > MAX_TEXT) this.#renew();
  }

  #tap(key: string): void {
    this.#port.send(['down', key]);
    this.#port.send(['up', key]);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, code } = event;
    const field = this.#focusedField();
    if (!field || !key || !(this.#hasFocus || this.#page.owner.owns(event))) return;
    // From the line, Shift+Tab would stop at the frame, which would hand the focus back.
    if (key === 'Tab') this.#leave();
    const isTaken = event.isComposing || event.keyCode === TAKEN;
    if (GAME_KEYS.test(key) && code && !isTaken) return;
    this.#enter(field);
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    // The page keeps its shortcuts, and the keyboard of the game ignores them. Any other key is the field's alone.
    if (!isShortcut || /^(Control|Meta)$/.test(key)) event.stopPropagation();
    if (isTaken) return;
    if (!event.repeat) this.#keys.add(code);
    const isEdit = EDITING_KEYS.includes(key) || key === 'Enter';
    if (event.repeat && !this.#keys.has(code)) event.preventDefault();
    else if (isEdit && !(event.altKey && key.startsWith('Arrow'))) {
      event.preventDefault();
      this.#tap(key);
      this.#renew();
    } else {
      // Select All, or Page Up, would have the next letter go to the wrong place.
      this.#line.setSelectionRange(this.#sent.length, this.#sent.length);
    }
  };

  /** A phone opens its keyboard only if the focus comes during the tap, so there is no time to ask the game. */
  readonly #onClick = (event: MouseEvent): void => {
    const [x, y] = picturePoint(this.#page.canvas, event, this.#port.width, this.#port.height);
    const field = this.#port
      .fields()
      ?.find((box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height);
    if (field) this.#enter(field);
  };
}
