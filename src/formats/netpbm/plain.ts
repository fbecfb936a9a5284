import * as hidden from '../../basics/hidden.ts';
import { describe } from '../../checks/values.ts';
import { Surface } from '../../surface/surface.ts';
import { type NetpbmHeader, nextWord, readHeader } from './header.ts';
import { Scanner } from './scanner.ts';

/** P1, P2 or P3, whose pixels are written in digits. */
export function decodePlain(text: string): Surface {
  const scanner = new Scanner(text);
  const header = readHeader(scanner);
  const { kind, width, height, channels, isBitmap, maximum } = header;
  if (kind > 3)
    throw new Error(`line 1: P${kind} stores its pixels as bytes. For numbers in text, write P${kind - 3}.`);
  // Each value takes a character at least, so a short text never costs a large surface.
  if (width * height * channels > text.length) throw miscount(text);
  const nextValue = (): number => {
    if (!advance(scanner, header)) throw miscount(text);
    const value = scanner.number('a value');
    if (value <= maximum) return value;
    if (isBitmap) throw scanner.error(`P1 holds only 0 and 1, not ${value}. For greys, write P2 and a maximum value.`);
    throw scanner.error(
      `${describe(scanner.word)} is above the maximum value, ${maximum}. Lower it, or check the maximum, which comes after the height.`,
    );
  };
  const surface = new Surface(width, height);
  const { words } = surface[hidden.buffer];
  surface[hidden.buffer].willWrite();
  for (let at = 0; at < words.length; at++) words[at] = nextWord(header, nextValue);
  // A file may hold more pictures. Spare numbers, though, mean a wrong size and a slanted picture.
  if (scanner.advance() && !/^P[1-6]$/.test(scanner.word)) throw miscount(text);
  return surface;
}

/** A bitmap's digits need no space between them. */
function advance(scanner: Scanner, { isBitmap }: NetpbmHeader): boolean {
  return scanner.advance(isBitmap ? 1 : Infinity);
}

/** Reads the text again, to say how far off the count of values is and where the slip probably lies. */
function miscount(text: string): Error {
  const scanner = new Scanner(text);
  const header = readHeader(scanner);
  const { width, height, channels, isBitmap } = header;
  const needed = width * height * channels;
  const headerLine = scanner.line;
  const lines: { line: number; count: number }[] = [];
  let [found, faultLine] = [0, headerLine];
  while (advance(scanner, header)) {
    scanner.number('a value');
    if (lines.at(-1)?.line !== scanner.line) lines.push({ line: scanner.line, count: 0 });
    lines[lines.length - 1].count++;
    if (found++ <= needed) faultLine = scanner.line;
  }
  const each = channels === 3 ? ' (red, green and blue for each)' : '';
  const sum = `${width} × ${height} pixels need ${needed} values${each}, and the file has ${found}.`;
  const usual = lines.map(({ count }) => count).sort((a, b) => a - b)[lines.length >> 1];
  const odd = lines.filter(({ count }) => count !== usual);
  if (!isBitmap && found === needed - 1 && lines[0]?.line === headerLine) {
    return new Error(`line ${headerLine}: ${sum} Is the maximum value, usually 255, missing after the height?`);
  }
  if (odd.length === 1 && odd[0].count - usual === found - needed) {
    return new Error(`line ${odd[0].line}: ${sum} This line has ${odd[0].count}, where the others have ${usual}.`);
  }
  const fix =
    found < needed
      ? `It stops here, or is cut off: add the missing ${needed - found}`
      : `The extra ones start here: remove ${found - needed}`;
  return new Error(`line ${faultLine}: ${sum} ${fix}, or correct the size.`);
}
