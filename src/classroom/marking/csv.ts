import type { Bilingual } from '../grading/wording.ts';
import { printable, TEXT } from './text.ts';

/** @internal */
export type CsvValue = string | number | undefined;

/** Excel's limit for a cell is 32,767 characters. */
const LONGEST_CELL = 2000;

function textCell(text: string): string {
  const line = printable(text).slice(0, LONGEST_CELL);
  // Quotes alone do not stop a spreadsheet from running a formula. One that splits at the other language's
  // separator ignores them too, so what follows a comma or a semicolon could start a cell as well.
  const inert = line.replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return `"${inert.replaceAll('"', '""')}"`;
}

function numberCell(value: number, decimalMark: string): string {
  const digits = String(value).replace('.', decimalMark);
  // LibreOffice can split at commas and semicolons at once. In quotes, 6,67 stays one cell and is still a number.
  return digits.includes(',') ? `"${digits}"` : digits;
}

/** @internal A table as a spreadsheet set to `language` expects it. The byte order mark tells Excel that it is UTF-8. */
export function encodeCsv(rows: CsvValue[][], language: keyof Bilingual): string {
  const { separator, decimalMark } = TEXT[language];
  const encode = (cell: CsvValue) =>
    typeof cell === 'number' ? numberCell(cell, decimalMark) : cell ? textCell(cell) : '';
  return `\ufeff${rows.map((row) => `${row.map(encode).join(separator)}\r\n`).join('')}`;
}
