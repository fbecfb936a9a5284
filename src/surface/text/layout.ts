import * as hidden from '../../basics/hidden.ts';
import type { Glyph } from './glyph.ts';
import { charactersOf, type Typeface } from './typeface.ts';

/** One line of text, in the font's own pixels. */
export interface Line {
  readonly characters: string | readonly string[];
  readonly glyphs: readonly Glyph[];
  /** Where each glyph starts. */
  readonly lefts: readonly number[];
  readonly width: number;
}

export interface Layout {
  readonly font: Typeface;
  readonly limit: number;
  readonly lines: readonly Line[];
  readonly width: number;
}

const SPACES_PER_TAB = 8;
export const LINE_END = /\r\n|[\n\r\u2028\u2029]/;
/** How many characters of recent text stay laid out. A game draws much the same text in every frame. */
const REMEMBERED_CHARACTERS = 1 << 14;

const recent = /* @__PURE__ */ new Map<string, Layout>();
let remembered = 0;

/** Cuts text into lines no wider than `limit`, in the font's own pixels. */
export function layOut(text: string, font: Typeface, limit: number): Layout {
  const known = recent.get(text);
  if (known?.font === font && known.limit === limit) return known;
  const lines: Line[] = [];
  for (const paragraph of text.split(LINE_END)) wrap(charactersOf(paragraph), font, limit, lines);
  const layout = { font, limit, lines, width: lines.reduce((widest, line) => Math.max(widest, line.width), 0) };
  if (remembered > REMEMBERED_CHARACTERS) {
    recent.clear();
    remembered = 0;
  }
  recent.set(text, layout);
  // A long text counts for only a part, or it would be forgotten as soon as a score was drawn beside it.
  remembered += Math.min(text.length, REMEMBERED_CHARACTERS / 16);
  return layout;
}

function isSpace(character: string): boolean {
  return character === ' ' || character === '\t';
}

/** Whether a line may start at `index`, where `last` is the last character before it that is not a space. */
function mayBreak(characters: Line['characters'], index: number, last: number): boolean {
  // French sets these off with a space, which most people type as an ordinary one.
  if (/^\xab$/.test(characters[last]) || /^[!?:;\xbb]$/.test(characters[index])) return false;
  return last < index - 1 || (characters[last] === '-' && /\p{L}/u.test(characters[last - 1] ?? ''));
}

function wrap(characters: Line['characters'], font: Typeface, limit: number, lines: Line[]): void {
  const { [hidden.letterSpacing]: letterSpacing } = font;
  let start = 0;
  do {
    const glyphs: Glyph[] = [];
    const lefts: number[] = [];
    let x = 0;
    let last = -1;
    let end = 0;
    let next = 0;
    let index = start;
    for (; index < characters.length; index++) {
      const character = characters[index];
      const glyph = font[hidden.glyph](character === '\t' ? ' ' : character);
      if (index > start) x += font[hidden.kerning]?.(characters[index - 1], character) ?? 0;
      if (limit < Infinity && !isSpace(character)) {
        if (last >= 0 && mayBreak(characters, index, last)) [end, next] = [last + 1, index];
        if (index > start && x + glyph.width > limit) break;
        last = index;
      }
      glyphs.push(glyph);
      lefts.push(x);
      const advance = glyph.width + letterSpacing;
      x += character === '\t' ? SPACES_PER_TAB * advance - (x % (SPACES_PER_TAB * advance)) : advance;
    }
    // With nowhere better to break, a line takes all that fits. Wrapped lines lose their trailing spaces.
    if (index === characters.length || next === 0) {
      end = limit < Infinity ? Math.max(last + 1, start) : index;
      next = index;
    }
    const count = end - start;
    const width = Math.max(0, (lefts[count] ?? x) - letterSpacing);
    glyphs.length = lefts.length = count;
    lines.push({ characters: characters.slice(start, end), glyphs, lefts, width });
    start = next;
  } while (start < characters.length);
}
