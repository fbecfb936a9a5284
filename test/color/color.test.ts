import { describe, expect, test } from 'vitest';
import { rgb, rgba, toRgba, withAlpha } from '../../src/color/color.ts';
import { hsv, toHsv } from '../../src/color/hsv.ts';
import { mix } from '../../src/color/mix.ts';
import { parseColor } from '../../src/color/parse.ts';
import { Random } from '../../src/math/random.ts';

const parse = (color) => parseColor(color, 'fillRect', 'color');

describe('spellings', () => {
  test.each([0xff0000, '#f00', '#F00F', '#ff0000', 'red', ' Red ', 'rgb(255, 0, 0)', 'hsl(0 100% 50%)', hsv(0, 1, 1)])(
    '%s is opaque red',
    (color) => expect(parse(color)).toBe(rgb(255, 0, 0)),
  );

  test('the top byte is 255 − alpha, and never a sign', () => {
    expect(rgba(1, 2, 3, 255)).toBe(0x010203);
    expect(rgba(1, 2, 3, 0)).toBe(0xff010203);
    expect(parse('transparent')).toBe(0xff000000);
    expect(parse('rgba(255, 0, 0, 0.5)')).toBe(parse('#ff000080'));
    expect(withAlpha('#ff000010', 128)).toBe(0x7fff0000);
    expect(parse(-0)).toBe(0);
  });

  test('every hexadecimal alpha survives, past the size of the cache', () => {
    for (let a = 0; a < 256; a++) {
      for (let b = 0; b < 6; b++) {
        expect(toRgba(`#12ab0${b}${a.toString(16).padStart(2, '0')}`)).toEqual({ r: 0x12, g: 0xab, b, a });
      }
    }
  });

  test('channels are rounded and clamped, and never spill into a neighbour', () => {
    expect(toRgba(rgba(-5, 300, 127.5, 1e30))).toEqual({ r: 0, g: 255, b: 128, a: 255 });
  });
});

describe('errors', () => {
  const numbers = [Number.NaN, Infinity, -1, 0.5, 2 ** 32];
  const texts = ['', '#12', '#12345', 'constructor', '__proto__', 'rgb(1, 2)', '9'.repeat(1e5)];
  test.each([undefined, null, true, {}, [[255, 0, 0]], ...numbers, ...texts])('bad colour %# is refused', (color) => {
    expect(() => parse(color)).toThrow(/^fillRect: color must be a colour/);
  });

  test.each([
    ['bleu', 'blue'],
    ['rouge', 'red'],
    ['Bleu clair', 'lightblue'],
    ['vert foncé', 'darkgreen'],
    ['bleu marine', 'navy'],
    ['sky blue', 'skyblue'],
    ['tomatoe', 'tomato'],
    ['yelow', 'yellow'],
    ['ornage', 'orange'],
    ['ff8800', '#ff8800'],
    ['0xff8800', '#ff8800'],
  ])('%s suggests %s', (typo, meant) => expect(() => parse(typo)).toThrow(`Did you mean '${meant}'?`));

  test('a word like no colour gets no suggestion', () => expect(() => parse('xylophone')).toThrow(/'xylophone'\.$/));

  test('each call names its argument', () => {
    expect(() => rgb(0, Number.NaN, 0)).toThrow('rgb: g ');
    expect(() => rgba(0, 0, 0)).toThrow('rgba: a ');
    expect(() => hsv(Infinity, 0, 0)).toThrow('hsv: h ');
    expect(() => withAlpha('red')).toThrow('withAlpha: alpha ');
    expect(() => mix('red', 'nope', 1, 1)).toThrow('mix: second ');
    expect(() => mix('red', 'blue', 0.5)).toThrow('mix: secondWeight ');
  });
});

describe('HSV', () => {
  test('a blue gains saturation', () => {
    expect([0, 0.25, 0.5, 0.75, 1].map((s) => hsv(0.66, s, 0.8))).toEqual([
      rgb(204, 204, 204),
      rgb(153, 155, 204),
      rgb(102, 106, 204),
      rgb(51, 57, 204),
      rgb(0, 8, 204),
    ]);
  });

  test('the hue goes round the primaries and wraps', () => {
    const hues = [0, 1, 2, 3, 4, 5, 6, -1].map((sixth) => hsv(sixth / 6, 1, 1));
    expect(hues).toEqual(['red', 'yellow', 'lime', 'cyan', 'blue', 'magenta', 'red', 'magenta'].map(parse));
  });

  test('there and back changes no colour', () => {
    const changed = [];
    for (let color = 0; color <= 0xffffff; color += 85) {
      const { h, s, v } = toHsv(color);
      if (hsv(h, s, v) !== color || h < 0 || h >= 1) changed.push(color);
    }
    expect(changed).toEqual([]);
  });
});

describe('mix', () => {
  test('adds and subtracts light, and stays opaque', () => {
    expect(mix('red', 'lime', 1, 1)).toBe(0xffff00);
    expect(mix('white', 'red', 1, -1)).toBe(0x00ffff);
    expect(mix('white', 'red', 0.5, 0)).toBe(0x808080);
    expect(mix('white', 'red', 0, 0)).toBe(0);
  });

  test('fades alpha', () => expect(toRgba(mix('#f000', '#f00f', 0.75, 0.25)).a).toBe(64));

  test('follows the formula', () => {
    const random = new Random('mix');
    for (let round = 0; round < 1000; round++) {
      const [first, second] = [random.integer(0, 0xffffff), random.integer(0, 0xffffff)];
      const [alpha, beta] = [random.between(-1, 2), random.between(-1, 2)];
      for (const channel of 'rgb') {
        const exact = alpha * toRgba(first)[channel] + beta * toRgba(second)[channel];
        expect(toRgba(mix(first, second, alpha, beta))[channel]).toBe(Math.max(0, Math.min(255, Math.round(exact))));
      }
    }
  });
});
