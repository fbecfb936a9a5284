import { isCharacter } from '../../game/input/controls.ts';
import type { InputPort } from '../../game/input/host.ts';

const ACCENT_KEYS = ['Dead', 'Compose'];
const SHIFTING_KEYS = ['Shift', 'AltGraph', 'Alt', 'Control', 'CapsLock'];

/** Sends what the keys type. After a dead key, `keydown` may give the bare letter, and only `keypress` the right one. */
export class Typing {
  readonly #port: InputPort;
  /** One key may finish an accent with two characters, as ^ then t does, so `'typed'` lasts until the next key. */
  #accent: 'none' | 'waiting' | 'typed' = 'none';

  constructor(port: InputPort, signal: AbortSignal) {
    this.#port = port;
    addEventListener('keydown', this.#onAnyKey, { signal, capture: true });
    addEventListener('keypress', this.#onPress, { signal });
  }

  /** Takes a key that is the game's. `'later'` means that the browser must go on with it, to make the character. */
  take({ key }: KeyboardEvent): 'typed' | 'later' | 'no' {
    // Most games never read text, and their recordings need none.
    if (!this.#port.uses('text')) return 'no';
    if (ACCENT_KEYS.includes(key)) this.#accent = 'waiting';
    if (this.#accent === 'waiting' && !SHIFTING_KEYS.includes(key)) {
      // A key that types nothing has a name, such as `Escape`.
      if (ACCENT_KEYS.includes(key) || !/^[A-Z]\w/.test(key)) return 'later';
      this.#accent = 'none';
    }
    if (!isCharacter(key)) return 'no';
    this.#port.send(['text', key]);
    return 'typed';
  }

  /** The keys have gone elsewhere, or the accent has found its letter by another way. */
  forgetAccent(): void {
    this.#accent = 'none';
  }

  readonly #onAnyKey = (): void => {
    if (this.#accent === 'typed') this.forgetAccent();
  };

  readonly #onPress = (event: KeyboardEvent): void => {
    if (this.#accent === 'none' || !isCharacter(event.key)) return;
    this.#accent = 'typed';
    event.preventDefault();
    this.#port.send(['text', event.key]);
  };
}
