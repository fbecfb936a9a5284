import * as hidden from '../../basics/hidden.ts';
import { unpackNumbers } from '../../basics/unpack.ts';
import { DRAWINGS } from './built-in-glyphs.generated.ts';
import { blankGlyph, boxGlyph, type Glyph, traceGlyph } from './glyph.ts';
import { Typeface } from './typeface.ts';

/** A number for each column, whose lowest bit is the top row. */
type ColumnBits = readonly number[];

const HEIGHT = 12;
/** Above a capital there is room for an accent and a gap. */
const CAPITAL_TOP = 3;
const BELOW_BASELINE = 10;
// Characters are given by their codes. A bundler writes even an escape as the character itself, and a page with no
// charset would read that as two or three others.
const CEDILLA = 0x327;
const SMALL_I = 0x69;
const DOTLESS_I = 0x131;
/** The widths of the thin space, the narrow no-break space and the figure space. */
const SPACES: Record<number, number> = { 8201: 1, 8239: 1, 8199: 5 };
/** A heavy heart, two hyphens, a modifier apostrophe and the Greek mu take the drawings of their lookalikes. */
const LOOKALIKES: Record<number, number> = { 10084: 9829, 8208: 45, 8209: 45, 700: 8217, 956: 181 };

/** Takes one list of drawings from the start of `numbers`, as .config/pack-font.mjs wrote it. */
function takeDrawings(numbers: number[]): Map<number, ColumnBits> {
  const drawings = new Map<number, ColumnBits>();
  const [count] = numbers.splice(0, 1);
  for (let code = 0; drawings.size < count; ) {
    const [step, width] = numbers.splice(0, 2);
    code += step;
    drawings.set(code, numbers.splice(0, width));
  }
  return drawings;
}

function isInked(drawing: ColumnBits, x: number, y: number): boolean {
  return y >= 0 && (((drawing[x] ?? 0) >> y) & 1) === 1;
}

function topRow(drawing: ColumnBits): number {
  const rows = drawing.reduce((all, column) => all | column);
  return 31 - Math.clz32(rows & -rows);
}

class BuiltInFont extends Typeface {
  readonly height = HEIGHT;
  readonly [hidden.letterSpacing] = 1;
  readonly #unread = unpackNumbers(DRAWINGS);
  readonly #letters = takeDrawings(this.#unread);
  /** The accents for letters of even width, and then of odd width. */
  readonly #marks = [takeDrawings(this.#unread), takeDrawings(this.#unread)];
  readonly #missing = boxGlyph(5, CAPITAL_TOP, BELOW_BASELINE);
  readonly #glyphs = new Map<string, Glyph>();

  [hidden.glyph](character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (glyph) return glyph;
    glyph = /\p{Zs}/u.test(character) ? blankGlyph(SPACES[character.charCodeAt(0)] ?? 2) : this.#compose(character);
    if (glyph) this.#glyphs.set(character, glyph);
    return glyph ?? this.#missing;
  }

  /** Any letter takes any accent, so none is drawn twice. */
  #compose(character: string): Glyph | undefined {
    const [base, accent, more] = Array.from(character.normalize('NFD'), (each) => each.charCodeAt(0));
    const letter = this.#letters.get(accent ? (base === SMALL_I ? DOTLESS_I : base) : (LOOKALIKES[base] ?? base));
    if (!letter || more) return undefined;
    const width = letter.length;
    const mark = accent ? this.#marks[width % 2].get(accent) : [];
    if (!mark) return undefined;
    const markLeft = Math.max(0, (width - mark.length) >> 1);
    const markTop = accent === CEDILLA ? BELOW_BASELINE : topRow(letter);
    return traceGlyph(
      width,
      HEIGHT,
      (x, y) => isInked(letter, x, y - CAPITAL_TOP) || isInked(mark, x - markLeft, y - markTop),
    );
  }
}

let font: Typeface | undefined;

/** The default font, which is read from its drawings when first used. */
export function builtInFont(): Typeface {
  font ??= new BuiltInFont();
  return font;
}
