import { Font, measureText, rgba, Surface } from 'calque';
import { expect, test } from 'vitest';
import { colorOf, fromRows, toRows } from '../support/pictures.ts';

const GRID = ['abc..d..', 'e....f..', '........', 'ggg.....', 'g.g.....', '........'];
const CELLS = { characters: 'Tié ', cellWidth: 4, cellHeight: 3 };
const fontOf = (options, rows = GRID) => new Font(fromRows(...rows), { ...CELLS, ...options });

function drawn(text, font, color = colorOf('#'), options = {}) {
  const { width, height } = measureText(text, { font, ...options });
  const surface = new Surface(width, height);
  surface.text(text, 0, 0, color, { font, ...options });
  return toRows(surface);
}

test('a fixed font gives each character a cell, and a box to those it lacks', () => {
  expect(drawn('Ti\u00a0e\u0301?', fontOf())).toEqual(['###..#......###.###.', '#....#......#.#.###.', '.'.repeat(20)]);
});

test('a proportional font trims each character', () => {
  expect(drawn('iT i', fontOf({ proportional: true }))).toEqual(['#.###....#', '#.#......#', '..........']);
  expect(drawn('i i', fontOf({ proportional: true, letterSpacing: 0, spaceWidth: 1 }))[0]).toBe('#.#');
});

test('an opaque background is found, or can be named', () => {
  const opaque = GRID.map((row) => row.replaceAll('.', 'z'));
  expect(drawn('Tié', fontOf({}, opaque))).toEqual(drawn('Tié', fontOf()));
  expect(drawn('é', fontOf({ background: colorOf('g') }, opaque))).toEqual(['...#', '.#.#', '####']);
});

test('margins, gaps and line breaks find the cells', () => {
  const rows = ['xxxxxxx', 'xa.x..x', 'xxxxxxx', 'x.bxccx'];
  const font = fontOf({ characters: 'A\r\nBC', cellWidth: 2, cellHeight: 1, margin: 1, spacing: 1 }, rows);
  expect(drawn('CAB', font)).toEqual(['###..#']);
});

test('its own colours are kept, scaled, tinted and upright', () => {
  const font = fontOf({ proportional: true, keepColors: true });
  expect(drawn('Ti', font, 'white')).toEqual(['abc.d', 'e...f', '.....']);
  expect(drawn('i', font, () => 'white', { scale: 2 })).toEqual(['dd', 'dd', 'ff', 'ff', '..', '..']);
  const surface = new Surface(3, 4);
  surface.withYUp(() => surface.text('T', -1, 0, 'white', { font, outline: colorOf('o') }));
  expect(toRows(surface)).toEqual(['ooo', 'bco', 'ooo', 'o..']);
  surface.clear();
  surface.text('i', 0, 0, rgba(51, 255, 255, 128), { font });
  expect(surface.getPixel(0, 0)).toBe(rgba(20, 0, 0, 128));
});

test('the same text in two fonts keeps two layouts', () => {
  expect([undefined, fontOf(), undefined].map((font) => measureText('Ti', { font }).width)).toEqual([7, 8, 7]);
});

test.each([
  [{ characters: 'abcde' }, /2 × 2 cells of 4 × 3, and so has none for 'e'/],
  [{ characters: undefined }, /new Font: characters/],
  [{ cellWidth: 9 }, /cellWidth must be a whole number from 1 to 8/],
  [{ keepColours: true }, /Did you mean 'keepColors'/],
])('%j is refused', (options, message) => {
  expect(() => fontOf(options)).toThrow(message);
});
