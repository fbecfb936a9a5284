import { round } from '../../basics/scalar.ts';
import type { Surface } from '../../surface/surface.ts';
import type { ColoredText } from '../../surface/text/colored-text.ts';
import type { Line } from '../../surface/text/layout.ts';
import { paragraphOf, type TextOptions } from '../../surface/text/measure.ts';
import type { Skin } from './look.ts';

/** The typing waits after the end of a sentence, and less after a comma, for as long as this many letters would take. */
const pauseAfter = (character: string): number => (/[.!?…]/.test(character) ? 8 : /[,;:]/.test(character) ? 3 : 0);

/**
 * A boxful of text that appears letter by letter. The whole text is wrapped once and drawn through a clip that grows, so no
 * word jumps to the next line, and colours stay with their letters.
 */
export class TypedPage {
  readonly #text: string | ColoredText;
  readonly #options: TextOptions;
  readonly #skin: Skin;
  readonly #lines: readonly Line[];
  /** How many lines of the text are on earlier pages. */
  readonly #first: number;
  readonly #characters: readonly string[];
  #shown = 0;
  #credit = 0;

  /** Cuts a text into pages of so many lines. */
  static cut(call: string, text: string | ColoredText, skin: Skin, width: number, rows: number): TypedPage[] {
    const options = { ...skin.text, width, lineHeight: skin.linePitch };
    const { lines } = paragraphOf(call, text, options).layout;
    const pages: TypedPage[] = [];
    for (let first = 0; first < lines.length; first++) {
      if (lines[first].width === 0) continue;
      pages.push(new TypedPage(text, options, skin, lines.slice(first, first + rows), first));
      first += rows - 1;
    }
    return pages.length > 0 ? pages : [new TypedPage(text, options, skin, [], 0)];
  }

  constructor(text: string | ColoredText, options: TextOptions, skin: Skin, lines: readonly Line[], first: number) {
    this.#text = text;
    this.#options = options;
    this.#skin = skin;
    this.#lines = lines;
    this.#first = first;
    this.#characters = lines.flatMap(({ characters }) => [...characters, ' ']).slice(0, -1);
  }

  get isComplete(): boolean {
    return this.#shown === this.#characters.length;
  }

  /** Types for as long as this many letters take. Returns whether any ink appeared. */
  type(letters: number): boolean {
    let hasInk = false;
    for (this.#credit += letters; this.#credit >= 1 && !this.isComplete; this.#credit--) {
      const character = this.#characters[this.#shown++];
      hasInk ||= character !== ' ';
      if (this.#characters[this.#shown] === ' ') this.#credit -= pauseAfter(character);
    }
    return hasInk;
  }

  draw(screen: Surface, x: number, y: number): void {
    const { unit, linePitch, color } = this.#skin;
    const top = y - this.#first * linePitch;
    // Some fonts reach a little beyond their letters' places.
    const margin = 3 * unit;
    let left = this.#shown;
    this.#lines.forEach(({ characters, lefts, width }, row) => {
      const end = left < characters.length ? round(lefts[left] * unit) : width * unit + margin;
      if (left > 0) {
        screen.withClip(x - margin, y + row * linePitch, margin + end, linePitch, () =>
          screen.text(this.#text, x, top, color, this.#options),
        );
      }
      left = Math.max(left - characters.length - 1, 0);
    });
  }
}
