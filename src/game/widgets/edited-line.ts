/**
 * A flag, or a code point with the accents, skin tones and joined emoji that follow it. `Intl.Segmenter` would do this, but
 * its answers differ between browsers, and a replay must not.
 */
const CHARACTER = /\p{RI}{2}|.(?:\u200d\p{ExtPict}|[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200c|\u200d){0,30}/gsu;
/** Control codes, halves of a pair, and the unseen marks that come with pasted text. */
const UNWANTED = /[\p{Cc}\p{Cs}\p{Bidi_C}\xad\u200b\ufeff]/gu;

/**
 * What an input method has written so far comes as a tap of a control that is named by this and that text. No action has
 * such a control, and replays, workers and rewind carry it as they do any key.
 */
export const COMPOSING = 'Composing:';

/** The characters of a text as a reader counts them. */
export const wholeCharacters = (text: string): string[] => text.match(CHARACTER) ?? [];

const cleaned = (text: string): string => text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(UNWANTED, '');

/** One line of text with a caret, which is always between two whole characters. */
export class EditedLine {
  characters: string[] = [];
  /** How many characters are before the caret. */
  caret = 0;
  /** What an input method is writing at the caret. It is not part of the text yet. */
  composing = '';
  readonly #maxLength: number;

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  get text(): string {
    return this.characters.join('');
  }

  set text(text: string) {
    this.characters = [];
    this.caret = 0;
    this.insert(text);
  }

  /** Adds as much of a text as fits. An accent or a skin tone joins the character before it. */
  insert(text: string): void {
    const after = this.characters.slice(this.caret);
    const joined = (this.characters.slice(0, this.caret).join('') + cleaned(text)).normalize();
    this.#join(wholeCharacters(joined).slice(0, this.#maxLength - after.length), after);
    this.composing = '';
  }

  /** Does what a key does, if it is one that edits. */
  press(key: string): void {
    const { characters, caret } = this;
    if (key.startsWith(COMPOSING)) this.composing = key.slice(COMPOSING.length);
    else if (key === 'Backspace') this.#join(characters.slice(0, Math.max(caret - 1, 0)), characters.slice(caret));
    else if (key === 'Delete') this.#join(characters.slice(0, caret), characters.slice(caret + 1));
    else if (key === 'ArrowLeft') this.caret = Math.max(caret - 1, 0);
    else if (key === 'ArrowRight') this.caret = Math.min(caret + 1, characters.length);
    else if (key === 'Home') this.caret = 0;
    else if (key === 'End') this.caret = characters.length;
  }

  /** Two characters that meet may become one. */
  #join(before: readonly string[], after: readonly string[]): void {
    this.characters = wholeCharacters([...before, ...after].join('').normalize());
    this.caret = Math.min(before.length, this.characters.length);
  }
}
