// Packs the drawings of the built-in font into a module, at half the size that they would take in every game.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packNumbers } from './pack-numbers.mjs';

const drawings = new URL('../assets/built-in-font.txt', import.meta.url);
const output = new URL('../src/surface/text/built-in-glyphs.generated.ts', import.meta.url);

/** A number for each column, whose lowest bit is the top row. */
function columnsOf(rows) {
  return [...rows[0]].map((_, x) => rows.reduce((bits, row, y) => (row[x] === '#' ? bits | (1 << y) : bits), 0));
}

/** The characters are packed too, so that the module is plain ASCII and reads alike in any page's encoding. */
function declare(name, bands) {
  const characters = [];
  const glyphs = [];
  for (const [heading, ...rows] of bands) {
    for (const [index, character] of [...heading.replaceAll('◌', '')].entries()) {
      characters.push(character.codePointAt(0));
      glyphs.push(packNumbers(columnsOf(rows.map((row) => row.split(' ')[index]))));
    }
  }
  return `export const ${name}: string[] = ${JSON.stringify([packNumbers(characters), glyphs.join(' ')])};\n`;
}

const paragraphs = readFileSync(drawings, 'utf8').replaceAll('\r', '').trim().split('\n\n');
const bands = paragraphs.slice(1).map((band) => band.split('\n'));
const module = [
  '// Packed from assets/built-in-font.txt by the build.\n',
  declare('LETTERS', bands.slice(0, -2)),
  declare('EVEN_MARKS', bands.slice(-2, -1)),
  declare('ODD_MARKS', bands.slice(-1)),
].join('');
// A needless write would reload every open page.
if (!existsSync(output) || readFileSync(output, 'utf8') !== module) writeFileSync(output, module);
