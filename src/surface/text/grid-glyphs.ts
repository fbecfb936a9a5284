import * as hidden from '../../basics/hidden.ts';
import { checkBoolean, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { OPAQUE_WORD, wordOf } from '../../pixels/word.ts';
import { checkPicture, type Picture } from '../picture.ts';
import { blankGlyph, boxGlyph, type Glyph, traceGlyph } from './glyph.ts';
import type { GlyphSource } from './glyph-source.ts';
import { charactersOf } from './typeface.ts';

/** How to read a font from a picture. */
export interface FontOptions {
  /** The character of each cell, left to right and then downward. A line break skips to the next row of cells. */
  characters: string;
  /** The width of a cell, in pixels. */
  cellWidth: number;
  /** The height of a cell, and so of a line, in pixels. */
  cellHeight: number;
  /** Makes each character only as wide as its ink. By default, each takes a whole cell. */
  proportional?: boolean;
  /** The pixels between characters. By default 0, or 1 if proportional. */
  letterSpacing?: number;
  /** The width of a space, in pixels. By default a cell, or a third of one if proportional. */
  spaceWidth?: number;
  /** The pixels between the cells of the picture. By default, 0. */
  spacing?: number;
  /** The pixels round the whole grid. By default, 0. */
  margin?: number;
  /**
   * The colour of the picture that is not part of any letter. By default there is none. But if the whole picture is
   * opaque, the default is the most common colour on the borders of the cells.
   */
  background?: Color;
  /** Keeps the picture's colours and alpha. The text's colour then multiplies them, so white changes nothing. */
  keepColors?: boolean;
  /** Takes a character that the picture lacks from the built-in font. By default, it is shown as a box. */
  fallback?: boolean;
}

const CALL = 'new Font';
const OPTIONS = [
  'characters',
  'cellWidth',
  'cellHeight',
  'proportional',
  'letterSpacing',
  'spaceWidth',
  'spacing',
  'margin',
  'background',
  'keepColors',
  'fallback',
];
const MAX_SPACING = 1024;

/** Copies the characters out of a picture that has them in a grid. */
export function gridGlyphs(picture: Picture, options: FontOptions): GlyphSource {
  checkPicture(CALL, 'picture', picture);
  knownOptions(CALL, options, OPTIONS);
  const { proportional = false, keepColors = false, fallback = false } = options;
  checkBoolean(CALL, 'proportional', proportional);
  checkBoolean(CALL, 'keepColors', keepColors);
  checkBoolean(CALL, 'fallback', fallback);
  const cells = cutCells(picture, options);
  const { cellWidth, cellHeight } = options;
  const { letterSpacing = proportional ? 1 : 0, spaceWidth = proportional ? Math.ceil(cellWidth / 3) : cellWidth } =
    options;
  wholeInRange(CALL, 'letterSpacing', letterSpacing, 0, MAX_SPACING);
  const space = blankGlyph(wholeInRange(CALL, 'spaceWidth', spaceWidth, 1, Math.max(cellWidth, MAX_SPACING)));
  const box = boxGlyph(Math.max(cellWidth - 1, 1), 0, Math.max(cellHeight - 1, 1));
  const missing = proportional ? box : { ...box, width: cellWidth };
  const glyphs = new Map<string, Glyph>();

  const background =
    options.background === undefined
      ? guessBackground([...cells.values()], cellWidth)
      : wordOf(parseColor(options.background, CALL, 'background'));
  const leastInk = keepColors ? 1 : 128;
  for (const [character, cell] of cells) {
    const ink = cell.map((word) => (word !== background && word >>> 24 >= leastInk ? word : 0));
    const columns = [...ink.subarray(0, cellWidth).keys()].filter((x) => !proportional || hasInk(ink, x, cellWidth));
    if (character === ' ' || columns.length === 0) {
      glyphs.set(character, space);
      continue;
    }
    const width = columns[columns.length - 1] - columns[0] + 1;
    const words = new Uint32Array(width * cellHeight).map(
      (_, index) => ink[Math.floor(index / width) * cellWidth + columns[0] + (index % width)],
    );
    const isInk = (x: number, y: number): boolean => words[y * width + x] !== 0;
    const glyph = traceGlyph(width, cellHeight, isInk);
    glyphs.set(character, keepColors ? { ...glyph, words: words.filter(Boolean) } : glyph);
  }
  return {
    height: cellHeight,
    letterSpacing,
    hasColors: keepColors,
    glyph: (character) => glyphs.get(character) ?? (/\p{Zs}/u.test(character) ? space : fallback ? undefined : missing),
  };
}

function hasInk(cell: Uint32Array, column: number, cellWidth: number): boolean {
  for (let index = column; index < cell.length; index += cellWidth) if (cell[index] !== 0) return true;
  return false;
}

/** The words of each character's cell. A character listed twice keeps its first. */
function cutCells(picture: Picture, options: FontOptions): Map<string, Uint32Array> {
  const { characters, cellWidth, cellHeight, spacing = 0, margin = 0 } = options;
  if (typeof characters !== 'string' || characters === '') {
    refuse(CALL, 'characters', "a string of the cells' characters", characters);
  }
  wholeInRange(CALL, 'cellWidth', cellWidth, 1, picture.width);
  wholeInRange(CALL, 'cellHeight', cellHeight, 1, picture.height);
  wholeInRange(CALL, 'spacing', spacing, 0, MAX_SPACING);
  wholeInRange(CALL, 'margin', margin, 0, Math.min(picture.width - cellWidth, picture.height - cellHeight));
  const columns = Math.floor((picture.width - margin + spacing) / (cellWidth + spacing));
  const rows = Math.floor((picture.height - margin + spacing) / (cellHeight + spacing));
  const { [hidden.buffer]: buffer, [hidden.trimX]: trimX, [hidden.trimY]: trimY } = picture;
  buffer.willRead();

  const cells = new Map<string, Uint32Array>();
  let place = 0;
  for (const line of characters.split(/\r\n?|\n/)) {
    // A soft hyphen has a cell in a Latin-1 grid, though text never shows it.
    for (const character of charactersOf(line.replaceAll('\xad', ' '))) {
      if (place >= columns * rows) {
        const grid = `${columns} × ${rows} cells of ${cellWidth} × ${cellHeight}`;
        throw new RangeError(`${CALL}: the picture holds ${grid}, and so has none for '${character}'.`);
      }
      const left = margin + (place % columns) * (cellWidth + spacing) - trimX;
      const top = margin + Math.floor(place / columns) * (cellHeight + spacing) - trimY;
      place++;
      if (cells.has(character)) continue;
      const cell = new Uint32Array(cellWidth * cellHeight).map((_, index) => {
        const x = left + (index % cellWidth);
        const y = top + Math.floor(index / cellWidth);
        return x >= 0 && x < buffer.width && y >= 0 && y < buffer.height ? buffer.words[y * buffer.width + x] : 0;
      });
      cells.set(character, cell);
    }
    place = Math.ceil(place / columns) * columns;
  }
  return cells;
}

/** Ink may fill most of a bold font's cells, but a cell's last row and column are seldom ink. */
function guessBackground(cells: Uint32Array[], cellWidth: number): number {
  const counts = new Map<number, number>();
  for (const cell of cells) {
    for (const [index, word] of cell.entries()) {
      if (word < OPAQUE_WORD) return 0;
      const onBorder = (index + 1) % cellWidth === 0 || index >= cell.length - cellWidth;
      if (onBorder) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most), [0, 0])[0];
}
