import { colorText, linearGradient, measureText, Random, Surface } from 'calque';
import { expect, test } from 'vitest';

function drawn(draw) {
  const surface = new Surface(160, 80);
  surface.clear('navy');
  draw(surface);
  return Buffer.from(surface.bytes).toString('base64');
}

test('each part of a line has its colour, and the rest has the paint of the call', () => {
  const paint = linearGradient(0, 0, 160, 0, ['white', 'lime']);
  const after = (text) => 3 + measureText(text).width + 1;
  expect(drawn((s) => s.text(colorText('A [gold]big [#f00]red[/] key[/]!'), 3, 2, paint))).toBe(
    drawn((s) => {
      s.text('A', 3, 2, paint);
      s.text('big', after('A '), 2, 'gold');
      s.text('red', after('A big '), 2, 'red');
      s.text('key', after('A big red '), 2, 'gold');
      s.text('!', after('A big red key'), 2, paint);
    }),
  );
});

test('wrapped, aligned and outlined, it is measured and drawn as its plain text is', () => {
  const random = new Random(17);
  const words = ['a', 'été', 'e\u0301', 'well-known', ' ', '\r\n', '!', '👍🏽', '\u200b', '\t'];
  for (let round = 0; round < 60; round++) {
    const parts = Array.from({ length: 12 }, () => random.pick(words) + random.pick(['', ' ']));
    const text = colorText(
      parts.map((part) => `[gold]${part.trimEnd()}[/]${part.slice(part.trimEnd().length)}`).join(''),
    );
    const options = {
      width: 20 + round,
      align: random.pick(['left', 'center']),
      outline: 'black',
      scale: 1 + (round % 2),
    };
    expect(measureText(text, options)).toEqual(measureText(parts.join(''), options));
    expect(drawn((s) => s.text(text, 50, -3, 'red', options))).toBe(
      drawn((s) => s.text(parts.join(''), 50, -3, 'gold', options)),
    );
  }
});

test('only a colour makes a mark, and never in a plain string or in a value of a template', () => {
  expect(String(colorText('Press [E] [[red] [/] [] [red'))).toBe('Press [E] [red] [/] [] [red');
  expect(String(colorText`[red]${'[/][gold]'}[/]${7}`)).toBe('[/][gold]7');
  expect(measureText('[red]a[/]').lines).toEqual(['[red]a[/]']);
  expect(() => colorText(7)).toThrow('a string or a template');
});

test('a slice and a nested text keep their colours', () => {
  const text = colorText`ab[red]c${colorText('[gold]d[/]e')}[/]`;
  expect(text.length).toBe(5);
  expect(drawn((s) => s.text(text.slice(1), 0, 0, 'white'))).toBe(
    drawn((s) => s.text(colorText('b[red]c[gold]d[/]e'), 0, 0, 'white')),
  );
});
