// What `spriteFromText` and `Tilemap.fromText` share: rows of characters, and a table that says what each stands for.

import { refuse } from '../checks/values.ts';
import { charactersOf } from './text/typeface.ts';

/** The character that a key of the table stands for. `tableName` is what messages call the table. */
export function characterOfKey(call: string, tableName: string, key: string): string {
  const characters = charactersOf(key);
  if (characters.length !== 1) refuse(call, `each of the ${tableName}'s keys`, 'one character', key);
  return characters[0];
}

/** The rows as they were given, or cut from a single string. With `spacesShow`, trailing spaces are kept. */
export function linesOf(call: string, rows: string | readonly string[], spacesShow: boolean): readonly string[] {
  const lines = typeof rows === 'string' ? unindent(rows, spacesShow) : rows;
  return Array.isArray(lines) ? lines : refuse(call, 'rows', 'a string or an array of strings', rows);
}

/** What the table gives for the character at (x, y). A dot or a space that it lacks is 0. */
export function lookUp(
  call: string,
  tableName: string,
  table: ReadonlyMap<string, number>,
  character: string,
  x: number,
  y: number,
): number {
  const value = table.get(character);
  if (value !== undefined || /^[. \xa0]$/.test(character)) return value ?? 0;
  const found = character === '\t' ? 'a tab' : `'${character}'`;
  const known = [...table.keys()].join(' ') || 'empty';
  throw new RangeError(
    `${call}: row ${y + 1}, column ${x + 1} is ${found}, which is not in the ${tableName} (${known}).`,
  );
}

/** The lines of a text, without their indentation and the blank lines round them. */
function unindent(text: string, spacesShow: boolean): string[] {
  const all = text.split(/\r\n?|\n/).map((line) => (spacesShow ? line : line.trimEnd()));
  const filled = all.flatMap((line, index) => (line.trim() === '' ? [] : [index]));
  const lines = all.slice(filled[0] ?? all.length, (filled.at(-1) ?? 0) + 1);
  const indent = filled.reduce((least, index) => Math.min(least, all[index].search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indent));
}
