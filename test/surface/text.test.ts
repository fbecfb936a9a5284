import { measureText, rgba, Stage, Surface } from 'calque';
import { describe, expect, test } from 'vitest';
import { expectPainted, forSeeds, randomPixel, randomSurface, snapshot, toRows } from '../support/pictures.ts';

const ASCII = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index));
const FRENCH = 'éèêëàâäçîïôöùûüÿœæ';
const EXTRAS = '«»€‘’“”…—°×←→↑↓♥★ñÑáíóúß¿¡£÷±≤≥²·•©αβπµΔ';

function drawn(text, options) {
  const { width, height } = measureText(text, options);
  const surface = new Surface(Math.max(width, 1), height);
  surface.text(text, 0, 0, '#230000', options);
  return toRows(surface);
}
const linesOf = (text, width) => measureText(text, { width }).lines;
const widthOf = (text) => measureText(text).width;

describe('the built-in font', () => {
  test('an accented capital and a descender fit the line', () => {
    expect(drawn('Ég')).toEqual([
      '...#......',
      '..#.......',
      '..........',
      '#####.....',
      '#.........',
      '#......###',
      '####..#..#',
      '#.....#..#',
      '#.....#..#',
      '#####..###',
      '.........#',
      '.......##.',
    ]);
  });

  test('every character has a picture of its own, unlike the missing box and the space', () => {
    const owners = new Map();
    for (const character of `漢 ${ASCII}${FRENCH}${FRENCH.toUpperCase()}${EXTRAS}`) {
      const picture = drawn(character).join('\n');
      expect(owners.get(picture), character).toBeUndefined();
      owners.set(picture, character);
    }
  });

  test('digits are equally wide', () => {
    expect(new Set([...'0123456789'].map(widthOf)).size).toBe(1);
  });

  test('other spellings look the same', () => {
    const text = FRENCH + FRENCH.toUpperCase();
    expect(drawn(text.normalize('NFD'))).toEqual(drawn(text));
    expect(drawn('\ufeffa\u00adb\u200b\u00a0❤\ufe0f')).toEqual(drawn('ab ♥'));
    expect(drawn(-12.5)).toEqual(drawn('-12.5'));
  });

  test.each(['😀', '👩‍👩‍👧', '👍🏽', '🇫🇷', '\ud800', '\0', 'q\u0323'])('%j is one box', (character) => {
    expect(drawn(`a${character}b`)).toEqual(drawn('a漢b'));
  });
});

describe('layout', () => {
  test('line ends, tabs and sizes', () => {
    expect(measureText('')).toEqual({ width: 0, height: 12, lines: [''] });
    expect(linesOf('a\r\nb\n\nc\rd')).toEqual(['a', 'b', '', 'c', 'd']);
    expect([widthOf('i\tA'), widthOf('WW\tA'), widthOf('AAAA\tA')]).toEqual([29, 29, 53]);
    expect(measureText('AB\nC', { scale: 2, lineHeight: 30 })).toMatchObject({ width: 22, height: 54 });
  });

  test.each([
    ['one two  three', 'one two', ['one two', 'three']],
    ['il a 10\u00a0km', 'il a 10 k', ['il a', '10\u00a0km']],
    ['Ah bon\u202f?', 'Ah bon', ['Ah', 'bon\u202f?']],
    ['Ah bon ?', 'Ah bon', ['Ah', 'bon ?']],
    ['dit « oui »', 'dit « ou', ['dit', '« oui »']],
    ['arc-en-ciel', 'arc-en-c', ['arc-en-', 'ciel']],
    ['x = -12', 'x = -1', ['x =', '-12']],
    ['a 0000000', '000', ['a', '000', '000', '0']],
    ['  a b  ', '  a', ['  a', 'b']],
    ['ab', '', ['a', 'b']],
  ])('%j wraps at the width of %j', (text, ruler, lines) => {
    expect(linesOf(text, widthOf(ruler))).toEqual(lines);
  });

  test('wrapping loses no letter and never overflows', () => {
    forSeeds(300, (random) => {
      const text = Array.from({ length: 60 }, () => random.pick([...'aimWé-!«  \t\n'])).join('');
      const options = { width: random.integer(24, 120), scale: random.pick([0.7, 1, 1.5, 2, 3]) };
      const { width, lines } = measureText(text, options);
      expect(width).toBeLessThanOrEqual(options.width);
      expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(
        measureText(text, { ...options, width: measureText(text, { scale: options.scale }).width }).lines,
      ).toHaveLength(text.split('\n').length);
    });
  });
});

/** Says, a pixel at a time, whether (x, y) is a letter or its outline, from each line drawn plainly. */
function oracle(text, anchorX, anchorY, { scale, lineHeight, align, verticalAlign }, yUp) {
  const lines = text.split('\n').map((line) => drawn(line));
  const height = (lines.length - 1) * lineHeight + 12 * scale;
  const lowest = anchorY - { top: yUp ? height : 0, middle: height >> 1, bottom: yUp ? 0 : height }[verticalAlign];
  return (x, y, reach) =>
    lines.some((rows, index) => {
      const width = rows[0].length * scale;
      const column = Math.floor((x - anchorX + { left: 0, center: width >> 1, right: width }[align]) / scale);
      const row = Math.floor(((yUp ? lowest + height - 1 - y : y - lowest) - index * lineHeight) / scale);
      return reach.some((dy) => reach.some((dx) => rows[row + dy]?.[column + dx] === '#'));
    });
}

describe('drawing', () => {
  test('each pixel is painted once, whatever the alignment, scale, overlap, outline and view', () => {
    forSeeds(400, (random) => {
      const surface = randomSurface(random, 40);
      const before = snapshot(surface);
      const text = random.pick(['Ég', 'Wi ç\nÔj', '♥_|\nÎ\nqy—m', 'A longer line, mostly out of sight']);
      const [x, y] = [random.integer(-20, 50), random.integer(-20, 50)];
      const someColor = () => randomPixel(random, random.pick([255, 120]));
      const [ink, outline, yUp] = [someColor(), random.pick([undefined, someColor()]), random.pick([false, true])];
      const options = {
        scale: random.integer(1, 3),
        lineHeight: random.integer(0, 30),
        align: random.pick(['left', 'center', 'right']),
        verticalAlign: random.pick(['top', 'middle', 'bottom']),
        outline: outline && rgba(...outline),
      };
      const draw = () => surface.text(text, x, y, random.pick([rgba(...ink), () => rgba(...ink)]), options);
      if (yUp) surface.withYUp(draw);
      else draw();
      const near = oracle(text, x, y, options, yUp);
      expectPainted(surface, before, (column, row) => {
        const viewY = yUp ? surface.height - 1 - row : row;
        return near(column, viewY, [0]) ? ink : near(column, viewY, [-1, 0, 1]) && outline;
      });
    });
  });

  test('clipped text is the whole text, cropped, at fractional scales too', () => {
    forSeeds(150, (random) => {
      const options = { scale: random.integer(3, 35) / 10, outline: '#00f8', width: 70, align: 'center' };
      const clip = [random.integer(0, 50), random.integer(0, 50), random.integer(1, 14), random.integer(1, 14)];
      const [whole, clipped, cropped] = [0, 1, 2].map(() => new Surface(64, 64));
      const draw = (surface) => surface.text('Élève gjq Wm Ça Ôp', 30, -3, '#f008', options);
      draw(whole);
      clipped.withClip(...clip, draw);
      cropped.withClip(...clip, () => cropped.blit(whole, 0, 0));
      expect(clipped.words.findIndex((word, index) => word !== cropped.words[index])).toBe(-1);
    });
  });

  test('in a y-up view it stands upright on the point', () => {
    const surface = new Surface(10, 12);
    surface.withYUp(() => surface.text('Ég', 0, 0, '#230000'));
    expect(toRows(surface)).toEqual(drawn('Ég'));
  });

  test('it takes blends', () => {
    const surface = new Surface(5, 12);
    surface.clear('red');
    surface.text('E', 0, 0, 'lime', { blend: 'add', outline: 'blue' });
    expect([0, 2, 3].map((y) => surface.getPixel(0, y))).toEqual([0xff0000, 0xff00ff, 0xffff00]);
  });

  test('on a stage it is hazed like a shape, and erased', () => {
    const stage = new Stage(40, 20);
    const layer = stage.addLayer({ depth: 0.6 });
    const entity = layer.add({
      draw(screen) {
        screen.text('E', 0, 0, 'red');
        screen.fillRect(30, 0, 1, 1, 'red');
      },
    });
    const screen = stage.render();
    const hazed = screen.getPixel(30, 0);
    expect(hazed).not.toBe(0xff0000);
    expect(screen.getPixel(0, 3)).toBe(hazed);
    layer.remove(entity);
    expect(stage.render().getPixel(0, 3)).toBe(screen.getPixel(20, 15));
  });

  test('far, vanishing and enormous text', () => {
    const surface = new Surface(2, 2);
    for (const far of [-1e30, 2 ** 32, 1e300]) {
      surface.text('E', far, -3, 'red', { outline: '#0008' });
      surface.text('E', 0, far, '#f008', { outline: '#0008' });
    }
    surface.text('E', 0, 0, 'red', { scale: 0, width: 9, outline: 'red' });
    expect(toRows(surface)).toEqual(['..', '..']);
    surface.text('E', 0, 1 - 3e6, '#230000', { scale: 1e6 });
    expect(toRows(surface)).toEqual(['..', '##']);
  });

  test.each([
    [[undefined, 0, 0, 'red'], /text: text must be a string or a number/],
    [['a', Number.NaN, 0, 'red'], /text: x must/],
    [['a', 0, 0, 'rde', { outline: 'red' }], /text: color/],
    [['a', 0, 0, 'red', { outline: true }], /outline/],
    [['a', 0, 0, 'red', { align: 'centre' }], /Did you mean 'center'/],
    [['a', 0, 0, 'red', { size: 2 }], /no option 'size'/],
    [['a', 0, 0, 'red', { scale: NaN }], /text: scale/],
    [['a', 0, 0, 'red', { width: NaN }], /text: width/],
    [['a', 0, 0, 'red', { font: 'Arial' }], /font must be a Font/],
  ])('%j is refused, and draws nothing', (values, message) => {
    const surface = new Surface(12, 12);
    expect(() => surface.text(...values)).toThrow(message);
    expect(surface.bytes.some(Boolean)).toBe(false);
  });
});
