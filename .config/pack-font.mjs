// Packs the drawings of the built-in font into a module, at half the size that they would take in every game.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packNumbers } from './pack-numbers.mjs';

const drawings = new URL('../assets/built-in-font.txt', import.meta.url);
const output = new URL('../src/surface/text/built-in-glyphs.generated.ts', import.meta.url);

/** A number for each column, whose lowest bit is the top row. */
function columnsOf(rows) {
  return [...rows[0]].map((_, x) => rows.reduce((bits, row, y) => (row[x] === '#' ? bits | (1 << y) : bits), 0));
}

/** How many drawings there are, then for each the step from the last character's code, its width, and its columns. */
function numbersOf(bands) {
  const glyphs = bands.flatMap(([heading, ...rows]) =>
    [...heading.replaceAll('◌', '')].map((character, index) => ({
      code: character.codePointAt(0),
      columns: columnsOf(rows.map((row) => row.split(' ')[index])),
    })),
  );
  glyphs.sort((a, b) => a.code - b.code);
  const stepTo = (index) => glyphs[index].code - (glyphs[index - 1]?.code ?? 0);
  return [glyphs.length, ...glyphs.flatMap(({ columns }, index) => [stepTo(index), columns.length, ...columns])];
}

const paragraphs = readFileSync(drawings, 'utf8').replaceAll('\r', '').trim().split('\n\n');
const bands = paragraphs.slice(1).map((band) => band.split('\n'));
const lists = [bands.slice(0, -2), bands.slice(-2, -1), bands.slice(-1)];
const module = `// Packed from assets/built-in-font.txt by the build.
export const DRAWINGS: [string, string] = ${JSON.stringify(packNumbers(lists.flatMap(numbersOf)))};
`;
// A needless write would reload every open page.
if (!existsSync(output) || readFileSync(output, 'utf8') !== module) writeFileSync(output, module);
