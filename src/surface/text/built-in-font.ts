import { EVEN_MARKS, LETTERS, MARKS, ODD_MARKS } from './built-in-glyphs.ts';
import { blankGlyph, boxGlyph, type Glyph, traceGlyph } from './glyph.ts';
import { Typeface } from './typeface.ts';

/** Rows of `#` and `.`. */
type Drawing = readonly string[];

const HEIGHT = 12;
/** Above a capital there is room for an accent and a gap. */
const CAPITAL_TOP = 3;
const BELOW_BASELINE = 10;
const CEDILLA = '\u0327';
const LOOKALIKES: Record<string, string> = { '❤': '♥', '‐': '-', '‑': '-', ʼ: '’', μ: 'µ' };

function readStrip(characters: string, strip: string): [string, Drawing][] {
  const rows = strip.trim().split('\n');
  return [...characters].map((character, index) => [character, rows.map((row) => row.split(' ')[index])]);
}

class BuiltInFont extends Typeface {
  readonly height = HEIGHT;
  readonly spacing = 1;
  readonly #letters = new Map(LETTERS.flatMap((item, index) => (index % 2 ? readStrip(LETTERS[index - 1], item) : [])));
  readonly #marks = [new Map(readStrip(MARKS, EVEN_MARKS)), new Map(readStrip(MARKS, ODD_MARKS))];
  readonly #missing = boxGlyph(5, CAPITAL_TOP, BELOW_BASELINE);
  readonly #glyphs = new Map([
    [' ', blankGlyph(2)],
    ['\u2009', blankGlyph(1)],
    ['\u202f', blankGlyph(1)],
    ['\u2007', blankGlyph(5)],
  ]);

  glyph(character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (glyph) return glyph;
    glyph = /\p{Zs}/u.test(character) ? this.glyph(' ') : this.#compose(LOOKALIKES[character] ?? character);
    if (glyph) this.#glyphs.set(character, glyph);
    return glyph ?? this.#missing;
  }

  /** Any letter takes any accent, so none is drawn twice. */
  #compose(character: string): Glyph | undefined {
    const [base, accent, more] = character.normalize('NFD');
    const letter = this.#letters.get(accent && base === 'i' ? 'ı' : base);
    if (!letter || more) return undefined;
    const width = letter[0].length;
    const mark = accent ? this.#marks[width % 2].get(accent) : [''];
    if (!mark) return undefined;
    const markLeft = Math.max(0, (width - mark[0].length) >> 1);
    const markTop = accent === CEDILLA ? BELOW_BASELINE : letter.findIndex((row) => row.includes('#'));
    return traceGlyph(
      width,
      HEIGHT,
      (x, y) => letter[y - CAPITAL_TOP]?.[x] === '#' || mark[y - markTop]?.[x - markLeft] === '#',
    );
  }
}

let font: Typeface | undefined;

/** The default font, which is read from its drawings when first used. */
export function builtInFont(): Typeface {
  font ??= new BuiltInFont();
  return font;
}
