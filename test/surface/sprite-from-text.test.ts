import { rgba, spriteFromText } from 'calque';
import { expect, test } from 'vitest';
import { colorOf, toRows } from '../support/pictures.ts';

const PALETTE = { a: colorOf('a'), b: colorOf('b') };

test.each([
  [['.a.', 'b b', '', 'a']],
  ['.a.\nb.b\n...\na..'],
  ['\n     a\n    b b   \n\n    a\n  '],
  ['\ufeff\r\n\t\t.a.\r\n\t\tb.b\r\n\t\t...\r\n\t\ta..\r\n\t'],
])('%j is the same sprite', (rows) => {
  expect(toRows(spriteFromText(rows, PALETTE))).toEqual(['.a.', 'b.b', '...', 'a..']);
});

test('the palette may hold dots, spaces, accents, emoji and translucent colours', () => {
  const sprite = spriteFromText(['. e\u0301🟥'], { '.': 'blue', ' ': 'lime', é: '#ff000080', '🟥': 'red' });
  expect(sprite.width).toBe(4);
  expect([0, 1, 2, 3].map((x) => sprite.getPixel(x, 0))).toEqual([0x0000ff, 0x00ff00, rgba(255, 0, 0, 128), 0xff0000]);
});

test.each([
  ['\n  aa\n  abX', PALETTE, /row 2, column 3 is 'X', which is not in the palette \(a b\)/],
  ['a\tb', PALETTE, /column 2 is a tab/],
  [' \n ', PALETTE, /at least one character/],
  [['a', 3], PALETTE, /rows\[1\] must be a string/],
  [undefined, PALETTE, /rows must be/],
  ['a', undefined, /palette must be/],
  ['a', { ab: 'red' }, /one character, not 'ab'/],
  ['a', { a: 'rde' }, /palette\['a'\]/],
])('%j with %j is refused', (rows, palette, message) => {
  expect(() => spriteFromText(rows, palette)).toThrow(message);
});
