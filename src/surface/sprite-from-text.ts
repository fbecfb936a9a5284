import * as hidden from '../basics/hidden.ts';
import { surfaceSize } from '../checks/geometry.ts';
import { refuse } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { wordOf } from '../pixels/word.ts';
import { Surface } from './surface.ts';
import { charactersOf } from './text/typeface.ts';
import { characterOfKey, linesOf, lookUp } from './typed-rows.ts';

const CALL = 'spriteFromText';

/**
 * Makes a picture from rows of text. Each character is one pixel, and `palette` gives its colour. Dots and spaces are
 * transparent, unless the palette gives them a colour. The end of a short row is transparent too.
 *
 * You can also give one string of several lines. Its indentation and the blank lines round it are ignored.
 * @example
 * const heart = spriteFromText(['.r.r.', 'rrrrr', '.rrr.', '..r..'], { r: 'red' });
 */
export function spriteFromText(rows: string | readonly string[], palette: Readonly<Record<string, Color>>): Surface {
  const words = readPalette(palette);
  const lines = linesOf(CALL, rows, words.has(' '));
  const grid = Array.from(lines, (line, y) =>
    typeof line === 'string' ? charactersOf(line) : refuse(CALL, `rows[${y}]`, 'a string', line),
  );
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new RangeError(`${CALL}: rows must hold at least one character.`);
  const sprite = new Surface(...surfaceSize(CALL, width, grid.length));
  sprite[hidden.buffer].willWrite();
  grid.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      sprite[hidden.buffer].words[y * width + x] = lookUp(CALL, 'palette', words, row[x], x, y);
    }
  });
  return sprite;
}

function readPalette(palette: Readonly<Record<string, Color>>): Map<string, number> {
  if (typeof palette !== 'object' || palette === null)
    refuse(CALL, 'palette', "an object such as { r: 'red' }", palette);
  const words = new Map<string, number>();
  for (const [key, color] of Object.entries(palette)) {
    words.set(characterOfKey(CALL, 'palette', key), wordOf(parseColor(color, CALL, `palette['${key}']`)));
  }
  return words;
}
