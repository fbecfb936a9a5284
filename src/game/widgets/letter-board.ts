import type { Box } from '../../basics/box.ts';
import { clamp, round, wrap } from '../../basics/scalar.ts';
import type { Surface } from '../../surface/surface.ts';
import { measureText } from '../../surface/text/measure.ts';
import type { Skin } from './look.ts';

export const DEFAULT_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-'.éèêëàçîïôü ";
/** The two keys that come after the letters. No letter can be mistaken for them. */
export const [ERASE, DONE] = ['Backspace', 'Enter'];
const COLUMNS = 13;

/** A keyboard on the screen, for a player who has only a gamepad. */
export class LetterBoard {
  readonly #keys: readonly string[];
  readonly #skin: Skin;
  #index = 0;

  constructor(letters: readonly string[], skin: Skin) {
    this.#keys = [...letters, ERASE, DONE];
    this.#skin = skin;
  }

  get key(): string {
    return this.#keys[this.#index];
  }

  move(dx: number, dy: number): void {
    const count = this.#keys.length;
    const start = COLUMNS * wrap(Math.floor(this.#index / COLUMNS) + dy, Math.ceil(count / COLUMNS));
    const length = Math.min(COLUMNS, count - start);
    this.#index = start + wrap(Math.min(this.#index % COLUMNS, length - 1) + dx, length);
  }

  /** Draws it under the field, or over it if there is more room there. */
  draw(screen: Surface, field: Box): void {
    const skin = this.#skin;
    const { unit } = skin;
    const cell = { width: measureText('OK', skin.text).width + 4 * unit, height: skin.lineHeight };
    const width = Math.min(COLUMNS, this.#keys.length) * cell.width + 6 * unit;
    const height = Math.ceil(this.#keys.length / COLUMNS) * cell.height + 6 * unit;
    const isUnder = field.y <= screen.height - field.y - field.height + 1;
    const x = clamp(round(field.x + (field.width - width) / 2), 0, Math.max(screen.width - width, 0));
    const top = isUnder ? field.y + field.height + unit : field.y - height - unit;
    const y = clamp(top, 0, Math.max(screen.height - height, 0));
    skin.drawPanel(screen, { x, y, width, height });
    this.#keys.forEach((key, index) => {
      const left = x + 3 * unit + (index % COLUMNS) * cell.width;
      const top = y + 3 * unit + Math.floor(index / COLUMNS) * cell.height;
      const isSelected = index === this.#index;
      if (isSelected) screen.fillRect(left, top, cell.width, cell.height, skin.accent, { radius: 2 * unit });
      const ink = isSelected ? skin.onAccent : key === ERASE || key === DONE ? skin.accent : skin.color;
      const label = key === ERASE ? '←' : key === DONE ? 'OK' : key === ' ' ? '_' : key;
      screen.text(label, left + Math.floor(cell.width / 2), top, ink, { ...skin.text, align: 'center' });
    });
  }
}
