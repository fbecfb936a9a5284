import { isCharacter } from '../../game/input/controls.ts';
import type { InputPort } from '../../game/input/host.ts';
import type { KeyOwner } from './key-owner.ts';
import { isChromium, isLinux, isMac } from './platform.ts';
import { Typing } from './typing.ts';

const MODIFIERS = ['Control', 'Alt', 'Shift'];

/** Whether AltGr, or what stands for it, chose the character. A French keyboard needs it for @ and #. */
function isThirdLevel(event: KeyboardEvent, port: InputPort): boolean {
  if (event.getModifierState('AltGraph')) return true;
  // Windows takes Ctrl and Alt together for it, and a Mac has Option.
  const isSign = event.key === 'Dead' || /^[^a-z\d ]$/i.test(event.key);
  return isSign && event.altKey && event.ctrlKey !== isMac() && port.uses('text');
}

/** Chromium on Linux reports no key that comes up while an accent waits for its letter. */
const hidesReleases = (key: string): boolean => (key === 'Dead' || key === 'Compose') && isLinux() && isChromium();

/** Sends the keys that belong to the game, and keeps the page from acting on those that it uses. */
export class Keyboard {
  readonly typing: Typing;
  readonly #port: InputPort;
  readonly #owner: Pick<KeyOwner, 'owns'>;
  readonly #onUse: () => void;
  /** The code of each key that is down, with the name of the modifier that it turned on, if any. */
  readonly #held = new Map<string, string | undefined>();

  constructor(port: InputPort, owner: Pick<KeyOwner, 'owns'>, signal: AbortSignal, onUse: () => void) {
    this.#port = port;
    this.#owner = owner;
    this.#onUse = onUse;
    this.typing = new Typing(port, signal);
    const early = { signal, capture: true };
    for (const type of ['keydown', 'keyup'] as const) addEventListener(type, this.#onAnyKey, early);
    addEventListener('pointermove', this.#followModifiers, early);
    addEventListener('keydown', this.#onDown, { signal });
    addEventListener('focusin', () => this.typing.forgetAccent(), early);
  }

  releaseAll(): void {
    for (const code of this.#held.keys()) this.#release(code);
  }

  #release(code: string): void {
    if (this.#held.delete(code)) this.#port.send(['up', code]);
  }

  #isShortcut(event: KeyboardEvent): boolean {
    if (event.metaKey) return true;
    if (MODIFIERS.includes(event.key) || isThirdLevel(event, this.#port)) return false;
    // A game that fires with Ctrl must still hear the arrows.
    const isGames = (name: string): boolean =>
      [...this.#held.keys()].some((code) => code.startsWith(name) && this.#port.uses(code));
    return (event.ctrlKey && !isGames('Control')) || (event.altKey && !isGames('Alt'));
  }

  /** Every event says which modifiers are down. Of two Shift keys, Windows reports only the last to come up. */
  readonly #followModifiers = (event: KeyboardEvent | PointerEvent): void => {
    for (const [code, modifier] of this.#held) if (modifier && !event.getModifierState(modifier)) this.#release(code);
  };

  readonly #onAnyKey = (event: KeyboardEvent): void => {
    // Autofill sends key events that have no key.
    if (!event.key) return;
    // A Mac reports no key that comes up while Command is down. Elsewhere, that key opens the system's menu.
    if (event.key === 'Meta') this.releaseAll();
    else if (event.type === 'keyup') this.#release(event.code);
    this.#followModifiers(event);
  };

  readonly #onDown = (event: KeyboardEvent): void => {
    if (!event.key || !this.#owner.owns(event) || this.#isShortcut(event)) {
      this.typing.forgetAccent();
      return;
    }
    const port = this.#port;
    const { code, key } = event;
    const character = isCharacter(key) ? key.toLowerCase() : undefined;
    if (code && !(event.repeat && this.#held.has(code))) {
      this.#held.set(code, MODIFIERS.includes(key) && event.getModifierState(key) ? key : undefined);
      port.send(character ? ['down', code, character] : ['down', code]);
      this.#onUse();
    }
    if (hidesReleases(key)) this.releaseAll();
    // On a Mac, Caps Lock comes up only when its light goes out.
    if (key === 'CapsLock' && isMac()) this.#release(code);
    const text = this.typing.take(event);
    if (text === 'later') return;
    const isUsed = text === 'typed' || port.uses(code) || (character !== undefined && port.uses(character));
    if (isUsed || /^(Arrow|Space)/.test(code)) event.preventDefault();
  };
}
