import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import { parseColor } from '../../color/parse.ts';
import type { Shader } from '../../pixels/shader.ts';
import { wordOf } from '../../pixels/word.ts';
import type { PlacedGlyphs } from './glyph.ts';
import { LINE_END } from './layout.ts';
import { shadeWithOwnColors } from './own-colors.ts';
import { charactersOf } from './typeface.ts';

/** A word for each UTF-16 unit of a text, or nothing where it takes the colour that it is drawn in. */
type Inks = readonly (number | undefined)[];

/** Text whose colour changes along the way, as `colorText` makes it. `text` and `measureText` take it like a string. */
export class ColoredText {
  readonly #text: string;
  readonly #inks: Inks;

  /** @internal */
  constructor(text: string, inks: Inks) {
    this.#text = text;
    this.#inks = inks;
  }

  /** The length of the text without its marks, as a string counts it. */
  get length(): number {
    return this.#text.length;
  }

  /** A part of the text, with its colours. The positions count as in a string's `slice`, and marks do not count. */
  slice(start?: number, end?: number): ColoredText {
    return new ColoredText(this.#text.slice(start, end), this.#inks.slice(start, end));
  }

  /** The text without its marks. */
  toString(): string {
    return this.#text;
  }

  /** @internal */
  get [hidden.data](): Inks {
    return this.#inks;
  }

  /** @internal */
  [hidden.shade](placed: PlacedGlyphs, paint: number | Shader, outline?: number | Shader): Shader {
    // Wrapping drops only spaces and line ends, so each character is the next of its kind.
    let at = 0;
    const inks = placed.paragraph.layout.lines.map(({ characters }) =>
      Array.from(characters, (character) => {
        at = this.#text.indexOf(character, at) + character.length;
        return this.#inks[at - character.length];
      }),
    );
    return shadeWithOwnColors(placed, paint, outline, inks);
  }
}

const MARK = /(\[\[|\[[^[\]]{1,40}\])/;

function inkOf(mark: string): number | undefined {
  try {
    return wordOf(parseColor(mark.slice(1, -1), 'colorText', 'color'));
  } catch {
    return undefined;
  }
}

/** Text as `measureText` gives it back, so that its lines can be found in it. */
function tidy(text: string): string {
  const lines = text.split(LINE_END).map((line) => [...charactersOf(line)].join(''));
  return lines.join('\n');
}

/**
 * Makes text whose colour changes within a line. A colour in square brackets starts that colour, and `[/]` ends it.
 * Any other brackets stay as they are, and `[[` gives one `[`. In a template, what you put in with `${…}` is never
 * read for marks, so a player's name is safe there.
 * @example
 * const name = 'Zoé';
 * screen.text(colorText`${name} found the [gold]key[/]!`, 4, 4, 'white');
 */
export function colorText(
  marked: string | TemplateStringsArray,
  ...values: (string | number | ColoredText)[]
): ColoredText {
  const parts: readonly string[] = typeof marked === 'string' ? [marked] : marked;
  if (!Array.isArray(parts) || parts.some((part) => typeof part !== 'string')) {
    refuse('colorText', 'text', 'a string or a template', marked);
  }
  let text = '';
  const inks: (number | undefined)[] = [];
  const open: number[] = [];
  const add = (more: string, own: Inks = []): void => {
    text += more;
    for (let at = 0; at < more.length; at++) inks.push(own[at] ?? open.at(-1));
  };
  for (const [index, part] of parts.entries()) {
    for (const [place, piece] of part.split(MARK).entries()) {
      const ink = place % 2 === 1 ? inkOf(piece) : undefined;
      if (ink !== undefined) open.push(ink);
      else if (piece === '[/]' && open.length > 0) open.pop();
      else add(piece === '[[' ? '[' : tidy(piece));
    }
    const value = values[index];
    if (value instanceof ColoredText) add(String(value), value[hidden.data]);
    else if (index < values.length) add(tidy(String(value)));
  }
  return new ColoredText(text, inks);
}
