// Packs the drawings of the built-in fonts into modules, at half the size that they would take in every game.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packNumbers } from './pack-numbers.mjs';

/** As in src/surface/text/built-in-font.ts. */
const WIDTHS = 10;

function bandsOf(name) {
  const text = readFileSync(new URL(`../assets/${name}`, import.meta.url), 'utf8');
  const [, ...bands] = text.replaceAll('\r', '').trim().split('\n\n');
  return bands.map((band) => band.split('\n'));
}

/** A number for each column, whose lowest bit is the top row. */
function columnsOf(rows) {
  return [...rows[0]].map((_, x) => rows.reduce((bits, row, y) => (row[x] === '#' ? bits | (1 << y) : bits), 0));
}

/** Pairs of a character and its columns. */
function drawingsOf([heading, ...rows]) {
  const characters = [...heading.replaceAll('◌', '').replace('□', '\x7f')];
  return characters.map((character, index) => [character, columnsOf(rows.map((row) => row.split(' ')[index]))]);
}

/** For each drawing, its width with the number of characters skipped before it, and then its columns. A zero ends them. */
function numbersOf(drawings) {
  const glyphs = drawings.map(([character, columns]) => ({ code: character.codePointAt(0), columns }));
  glyphs.sort((a, b) => a.code - b.code);
  const skipped = (index) => glyphs[index].code - (glyphs[index - 1]?.code ?? -1) - 1;
  return [...glyphs.flatMap(({ columns }, index) => [skipped(index) * WIDTHS + columns.length, ...columns]), 0];
}

function write(name, lists) {
  const output = new URL(`../src/surface/text/${name}.generated.ts`, import.meta.url);
  const module = `// Packed from the drawings in assets by the build.
export const DRAWINGS: [string, string] = ${JSON.stringify(packNumbers(lists.flatMap(numbersOf), 128))};
`;
  // A needless write would reload every open page.
  if (!existsSync(output) || readFileSync(output, 'utf8') !== module) writeFileSync(output, module);
}

const latinBands = bandsOf('built-in-font.txt').map(drawingsOf);
const [latin, accents] = [latinBands.slice(0, -2).flat(), latinBands.slice(-2)];
write('built-in-glyphs', [latin, ...accents]);

const [[borrowers, lenders], ...otherBands] = bandsOf('greek-and-cyrillic-font.txt');
const others = otherBands.flatMap(drawingsOf);
const known = new Map([...latin, ...others]);
const borrowed = [...borrowers].map((character, index) => [character, known.get(lenders[index])]);
write('greek-and-cyrillic', [[...others, ...borrowed, ['\x7f', known.get('\x7f')]], ...accents]);
