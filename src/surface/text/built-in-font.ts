import * as hidden from '../../basics/hidden.ts';
import { unpackNumbers } from '../../basics/unpack.ts';
import { DRAWINGS } from './built-in-glyphs.generated.ts';
import { type Glyph, traceGlyph } from './glyph.ts';
import { Typeface } from './typeface.ts';

/** A number for each column, whose lowest bit is the top row. */
type ColumnBits = readonly number[];

const HEIGHT = 12;
/** Above a capital there is room for an accent and a gap. */
export const CAPITAL_TOP = 3;
export const BELOW_BASELINE = 10;
// Characters are given by their codes. A bundler writes even an escape as the character itself, and a page with no
// charset would read that as two or three others.
/** The accents from this one on hang below their letter. */
const COMMA_BELOW = 0x326;
/** The drawing for a missing character is kept under a code that has no use. */
const BOX = '\x7f';
const SMALL_I = 0x69;
const DOTLESS_I = 0x131;
/** The widths of the thin space, the narrow no-break space and the figure space. */
const SPACES: Record<number, number> = { 8201: 1, 8239: 1, 8199: 5 };
/** The characters ❤ ‐ ‑ ʼ μ Đ ‚ take the drawings of their lookalikes. */
const LOOKALIKES: Record<number, number> = { 10084: 9829, 8208: 45, 8209: 45, 700: 8217, 956: 181, 272: 208, 8218: 44 };
/** A drawing is narrower than this, so one number holds its width and the gap since the last character. */
const WIDTHS = 10;

/** Takes one list of drawings from the start of `numbers`, as .config/pack-font.mjs wrote it. */
function takeDrawings(numbers: number[]): ColumnBits[] {
  const drawings: ColumnBits[] = [];
  for (let head = numbers.shift(); head; head = numbers.shift()) {
    drawings[drawings.length + Math.floor(head / WIDTHS)] = numbers.splice(0, head % WIDTHS);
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

/** A font that was drawn by hand in a file of `assets`. */
export class DrawnFont extends Typeface {
  readonly height = HEIGHT;
  readonly [hidden.letterSpacing] = 1;
  /** By their codes: the letters, the accents for letters of even width, and those for odd width. */
  readonly #drawings: ColumnBits[][];
  readonly #glyphs = new Map<string, Glyph>();

  constructor(packed: typeof DRAWINGS) {
    super();
    const numbers = unpackNumbers(packed);
    this.#drawings = [numbers, numbers, numbers].map(takeDrawings);
  }

  [hidden.glyph](character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (glyph) return glyph;
    glyph = this.#compose(character);
    if (glyph) this.#glyphs.set(character, glyph);
    return glyph ?? this[hidden.glyph](BOX);
  }

  /** Any letter takes any accent, so few are drawn twice. */
  #compose(character: string): Glyph | undefined {
    const code = character.charCodeAt(0);
    if (/\p{Zs}/u.test(character)) return { width: SPACES[code] ?? 2, runs: [] };
    const [letters, ...marks] = this.#drawings;
    const parts = letters[code] ? character : character.normalize('NFD');
    const [base, accent, more] = Array.from(parts, (each) => each.charCodeAt(0));
    const letter = letters[accent ? (base === SMALL_I ? DOTLESS_I : base) : (LOOKALIKES[base] ?? base)];
    if (!letter || more) return undefined;
    const width = letter.length;
    const mark = accent ? marks[width % 2][accent] : [];
    if (!mark) return undefined;
    const markLeft = Math.max(0, (width - mark.length) >> 1);
    const markTop = (accent >= COMMA_BELOW ? BELOW_BASELINE : topRow(letter)) - 1;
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
  font ??= new DrawnFont(DRAWINGS);
  return font;
}
