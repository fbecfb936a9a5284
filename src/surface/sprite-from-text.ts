import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { refuse } from '../math/check.ts';
import { wordOf } from '../pixels/word.ts';
import { surfaceSize } from './arguments.ts';
import { Surface } from './surface.ts';
import { charactersOf } from './text/typeface.ts';

const CALL = 'spriteFromText';

/**
 * A picture typed as rows of characters, one a pixel, with `palette` giving each character's colour. Dots and spaces are
 * transparent unless the palette has them, and so is the end of a short row. A single string is cut at its line breaks,
 * and loses its indentation and the blank lines round it.
 */
export function spriteFromText(rows: string | readonly string[], palette: Readonly<Record<string, Color>>): Surface {
  const words = readPalette(palette);
  const lines = typeof rows === 'string' ? unindent(rows, words.has(' ')) : rows;
  if (!Array.isArray(lines)) refuse(CALL, 'rows', 'a string or an array of strings', rows);
  const grid = Array.from(lines, (line, y) =>
    typeof line === 'string' ? charactersOf(line) : refuse(CALL, `rows[${y}]`, 'a string', line),
  );
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new RangeError(`${CALL}: rows must hold at least one character.`);
  const sprite = new Surface(...surfaceSize(CALL, width, grid.length));
  sprite.buffer.willWrite();
  grid.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const word = words.get(row[x]);
      if (word !== undefined) sprite.buffer.words[y * width + x] = word;
      else if (!/^[. \xa0]$/.test(row[x])) {
        const found = row[x] === '\t' ? 'a tab' : `'${row[x]}'`;
        const known = [...words.keys()].join(' ') || 'empty';
        throw new RangeError(
          `${CALL}: row ${y + 1}, column ${x + 1} is ${found}, which is not in the palette (${known}).`,
        );
      }
    }
  });
  return sprite;
}

function readPalette(palette: Readonly<Record<string, Color>>): Map<string, number> {
  if (typeof palette !== 'object' || palette === null)
    refuse(CALL, 'palette', "an object such as { r: 'red' }", palette);
  const words = new Map<string, number>();
  for (const [key, color] of Object.entries(palette)) {
    const characters = charactersOf(key);
    if (characters.length !== 1) refuse(CALL, "each of the palette's keys", 'one character', key);
    words.set(characters[0], wordOf(parseColor(color, CALL, `palette['${key}']`)));
  }
  return words;
}

/** @internal The lines of a text, without their indentation and the blank lines round them. */
export function unindent(text: string, spacesShow: boolean): string[] {
  const all = text.split(/\r\n?|\n/).map((line) => (spacesShow ? line : line.trimEnd()));
  const filled = all.flatMap((line, index) => (line.trim() === '' ? [] : [index]));
  const lines = all.slice(filled[0] ?? all.length, (filled.at(-1) ?? 0) + 1);
  const indent = filled.reduce((least, index) => Math.min(least, all[index].search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indent));
}
