import { drawNineSlice, mix, rgba, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import { PixelBuffer } from '../../src/pixels/pixel-buffer.ts';
import { pixelAt } from '../support/oracles.ts';
import { colorOf, expectPainted, forSeeds, fromRows, randomSurface, snapshot, toRows } from '../support/pictures.ts';

function drawn(width, height, draw) {
  const surface = new Surface(width, height);
  draw(surface);
  return toRows(surface);
}
const abc = () => fromRows('abc', 'def');
const QUARTER = Math.PI / 2;

describe('a scaled or turned blit', () => {
  it('turns a quarter clockwise, and four turns restore it', () => {
    const turn = (picture) => {
      const turned = new Surface(picture.height, picture.width);
      turned.blit(picture, 0, 0, { rotation: QUARTER, anchor: { x: 0, y: 1 } });
      return turned;
    };
    expect(toRows(turn(abc()))).toEqual(['da', 'eb', 'fc']);
    expect(toRows(turn(turn(turn(turn(abc())))))).toEqual(['abc', 'def']);
  });

  it('turns about its centre by default', () => {
    const turned = (rotation) => drawn(4, 4, (surface) => surface.blit(abc(), 0, 1, { rotation }));
    expect(turned(Math.PI)).toEqual(['....', 'fed.', 'cba.', '....']);
    expect(turned(QUARTER)).toEqual(['....', '.da.', '.eb.', '.fc.']);
    expect(turned(-7 * QUARTER)).toEqual(turned(QUARTER));
  });

  it.each([2, 3, 7, 100])('makes each pixel a block at scale %i', (scale) => {
    const expected = ['cba', 'fed'].flatMap((row) => Array(scale).fill(row.replace(/./g, (c) => c.repeat(scale))));
    expect(drawn(3 * scale, 2 * scale, (surface) => surface.blit(abc(), 0, 0, { scale, flipX: true }))).toEqual(
      expected,
    );
  });

  it('keeps its anchor in place when it flips, by option or by a negative scale', () => {
    const anchor = { x: 1 / 3, y: 1 };
    const at = (options) => drawn(5, 2, (surface) => surface.blit(abc(), 2, 2, { anchor, ...options }));
    expect(at({})).toEqual(['.abc.', '.def.']);
    expect(at({ flipX: true })).toEqual(['cba..', 'fed..']);
    expect(at({ scale: { x: -1, y: 1 } })).toEqual(at({ flipX: true }));
  });

  function randomBlit(random) {
    const source = randomSurface(random, 12);
    const from = { x: random.integer(-2, 4), y: random.integer(-2, 4), width: 8, height: 6 };
    const scale = { x: random.between(0.3, 4), y: random.between(0.3, 4) };
    const options = {
      from,
      scale,
      rotation: random.between(-7, 7),
      flipX: random.chance(0.5),
      flipY: random.chance(0.5),
    };
    return { source, options, x: random.integer(-15, 30), y: random.integer(-15, 30) };
  }

  it('gives each pixel the source pixel under its centre', () => {
    forSeeds(300, (random) => {
      const { source, options, x, y } = randomBlit(random);
      const { from, scale, rotation, flipX, flipY } = options;
      const target = randomSurface(random, 40);
      const before = snapshot(target);
      target.blit(source, x, y, options);
      const doubtful = [];
      const paint = (px, py) => {
        const [dx, dy] = [px + 0.5 - x - 4 * scale.x, py + 0.5 - y - 3 * scale.y];
        const u = 4 + ((flipX ? -1 : 1) * (dx * Math.cos(rotation) + dy * Math.sin(rotation))) / scale.x;
        const v = 3 + ((flipY ? -1 : 1) * (dy * Math.cos(rotation) - dx * Math.sin(rotation))) / scale.y;
        // The picture's corner is snapped to 1/4096 pixel, so a centre that near a border may fall on either side.
        if ([u, v].some((t) => Math.abs(t - Math.round(t)) < 1e-3))
          return void doubtful.push(4 * (py * before.width + px));
        const [sx, sy] = [from.x + Math.floor(u), from.y + Math.floor(v)];
        const inside =
          u >= 0 && u < 8 && v >= 0 && v < 6 && sx >= 0 && sy >= 0 && sx < source.width && sy < source.height;
        return inside && pixelAt(source, sx, sy);
      };
      for (let py = 0; py < before.height; py++) for (let px = 0; px < before.width; px++) paint(px, py);
      for (const at of doubtful) target.bytes.set(before.bytes.subarray(at, at + 4), at);
      expectPainted(target, before, paint);
    });
  });

  it('has the same pixels when moved, clipped, replacing, or drawn by the plain kernel', () => {
    forSeeds(200, (random) => {
      const { source, options, x, y } = randomBlit(random);
      const [whole, cropped, clipped] = [new Surface(140, 140), new Surface(20, 20), new Surface(20, 20)];
      whole.blit(source, x + 50, y + 50, options);
      cropped.blit(whole, -50, -50);
      const onHeap = new PixelBuffer(source.width, source.height, 'heap');
      onHeap.words.set(source.words);
      clipped.blit(random.chance(0.5) ? source : Object.assign(source, { buffer: onHeap }), x, y, options);
      expect(clipped.copyBytes()).toEqual(cropped.copyBytes());
    });
    const holed = fromRows('xxxxx', 'xxxxx', 'xxxxx', 'xxxxx', 'xxxxx');
    holed.blit(new Surface(3, 3), 1, 1, { rotation: QUARTER / 2, blend: 'replace' });
    expect(toRows(holed)).toEqual(['xx.xx', 'x...x', '.....', 'x...x', 'xx.xx']);
  });

  it('reads a surface as it was, when that is the target', () => {
    const row = fromRows('abcd');
    row.blit(row, 0, 0, { scale: 2 });
    expect(toRows(row)).toEqual(['aabb']);
  });

  it('survives extreme values, and names bad ones', () => {
    const at = (x, options) => drawn(2, 1, (surface) => surface.blit(abc(), x, 0, options))[0];
    expect([
      at(0, { scale: 0 }),
      at(0, { scale: 1e300 }),
      at(1e30, { rotation: 1 }),
      at(2 ** 32, { scale: 2 }),
    ]).toEqual(['..', 'aa', '..', '..']);
    expect(() => at(0, { rotation: Number.NaN })).toThrow('blit: rotation must be a finite number');
    expect(() => at(0, { scale: { x: 2 } })).toThrow('blit: scale.y');
    expect(() => at(0, { anchor: 'center' })).toThrow('blit: anchor must be { x, y }');
  });
});

describe('a recoloured blit', () => {
  const through = (color, options) => {
    const [source, target] = [new Surface(1, 1), new Surface(2, 2)];
    source.clear(color);
    target.blit(source, 0, 0, options);
    target.blit(source, 1, 0, { ...options, scale: 2 });
    expect(target.getPixel(1, 1)).toBe(target.getPixel(0, 0));
    return target.getPixel(0, 0);
  };

  it('is tinted by multiplying', () => {
    expect(through('#80ff4090', { tint: 'white' })).toBe(rgba(128, 255, 64, 144));
    expect(through('#80ff40', { tint: '#80400080' })).toBe(rgba(64, 64, 0, 128));
  });

  it('flashes in its own shape', () => {
    expect(through('#10203090', { flash: 'white' })).toBe(rgba(255, 255, 255, 144));
    expect(through('black', { flash: '#ffffff80' })).toBe(0x808080);
    expect(through('transparent', { flash: 'white' })).toBe(rgba(0, 0, 0, 0));
  });

  it('drops the key, and swaps each pixel once', () => {
    const [a, b, c] = [...'abc'].map(colorOf);
    const options = {
      colorKey: c,
      swap: new Map([
        [a, b],
        [b, a],
      ]),
    };
    expect(drawn(3, 2, (surface) => surface.blit(abc(), 0, 0, options))).toEqual(['ba.', 'def']);
    expect(through('#ff000080', { swap: [['red', 'blue']] })).toBe(rgba(0, 0, 255, 128));
    expect(() => through('red', { swap: { red: 'blue' } })).toThrow('blit: swap must be an array of [from, to] pairs');
  });
});

describe('a nine-slice panel', () => {
  const frame = () => fromRows('abcd', 'efgh', 'ijkl');
  const panel = (width, height, options) =>
    drawn(width, height, (surface) => drawNineSlice(surface, frame(), 0, 0, width, height, options));

  it('stretches or repeats its sides and middle', () => {
    expect(panel(6, 4, { border: 1 })).toEqual(['abbccd', 'effggh', 'effggh', 'ijjkkl']);
    expect(panel(7, 3, { fill: 'repeat' })).toEqual(['abcbcbd', 'efgfgfh', 'ijkjkjl']);
    expect(panel(2, 2)).toEqual(['ad', 'il']);
  });

  it('covers every pixel once, at any size', () => {
    const glass = new Surface(9, 8);
    glass.clear('#ff000080');
    forSeeds(100, (random) => {
      const [width, height, fill] = [random.integer(0, 50), random.integer(0, 50), random.pick(['stretch', 'repeat'])];
      const [actual, expected] = [new Surface(40, 40), new Surface(40, 40)];
      drawNineSlice(actual, glass, -4, 2, width, height, { fill, border: { left: 2, top: 1, right: 3, bottom: 4 } });
      expected.fillRect(-4, 2, width, height, '#ff000080');
      expect(actual.copyBytes()).toEqual(expected.copyBytes());
    });
  });

  it('repeats only what is visible', () => {
    expect(drawn(2, 1, (surface) => drawNineSlice(surface, frame(), -1e9, -1e9, 2e9, 2e9, { fill: 'repeat' }))).toEqual(
      ['gf'],
    );
  });
});

describe('views', () => {
  const x = colorOf('x');

  it('nest, and restore themselves when the drawing throws', () => {
    const rows = drawn(5, 3, (surface) => {
      const failing = () =>
        surface.withOrigin(1, 1, () =>
          surface.withClip(0, 0, 3, 9, () =>
            surface.withClip(1, -9, 9, 10, () => {
              surface.clear(x);
              throw new Error('stop');
            }),
          ),
        );
      expect(failing).toThrow('stop');
      surface.setPixel(0, 0, colorOf('o'));
    });
    expect(rows).toEqual(['o....', '..xx.', '.....']);
  });

  it('mirror shapes exactly with y up, and keep pictures upright', () => {
    const scene = (surface) =>
      surface.withClip(1, 1, 6, 5, () => {
        surface.fillPolygon(
          [
            [0, 0],
            [7, 2],
            [2, 7],
          ],
          x,
        );
        surface.line(0, 3, 8, 4, colorOf('l'));
        surface.floodFill(6, 5, (px, py) => colorOf(String((px + py) % 10)));
      });
    expect(drawn(8, 8, (surface) => surface.withYUp(scene))).toEqual(drawn(8, 8, scene).reverse());
    const standing = (draw) => drawn(4, 5, (surface) => surface.withYUp(draw, { x: 1, y: 3 }));
    const expected = ['....', '....', '.abc', '.def', '....'];
    expect(standing((surface) => surface.blit(abc(), 0, 0))).toEqual(expected);
    expect(standing((surface) => surface.blit(abc(), 0, 0, { anchor: { x: 0, y: 1 } }))).toEqual(expected);
    expect(standing((surface) => drawNineSlice(surface, fromRows('abc', '...', 'def'), 0, 0, 3, 2))).toEqual(expected);
  });
});

describe('blend modes', () => {
  const blended = (under, color, blend) => {
    const [shape, blitted, source] = [new Surface(1, 1), new Surface(1, 1), new Surface(1, 1)];
    for (const surface of [shape, blitted]) surface.clear(under);
    source.clear(color);
    shape.fillCircle(0, 0, 2, color, { blend });
    blitted.blit(source, 0, 0, { blend });
    expect(blitted.getPixel(0, 0)).toBe(shape.getPixel(0, 0));
    return shape.getPixel(0, 0);
  };

  it('follow their formulas over an opaque pixel', () => {
    const formulas = {
      add: (d, s, a) => Math.min(255, d + s * a),
      multiply: (d, s, a) => d * (1 - a + (a * s) / 255),
      screen: (d, s, a) => d + a * (s - (s * d) / 255),
    };
    forSeeds(500, (random) => {
      const [d, s, alpha] = [
        random.integer(0, 255),
        random.integer(0, 255),
        random.pick([255, random.integer(0, 255)]),
      ];
      for (const [blend, formula] of Object.entries(formulas)) {
        const error = Math.abs(blended(d, rgba(0, 0, s, alpha), blend) - formula(d, s, alpha / 255));
        expect(error, blend).toBeLessThanOrEqual(alpha === 255 || blend === 'add' ? 0.5 : 1);
      }
      const weights = [random.between(-1, 2), random.between(-1, 2)];
      expect(blended(d, s, { mix: weights })).toBe(mix(d, s, ...weights));
    });
  });

  it('treat see-through pixels sensibly', () => {
    const half = rgba(10, 20, 30, 128);
    expect(blended(half, 'white', 'multiply')).toBe(half);
    for (const blend of ['add', 'screen', 'replace', { mix: [1, 1] }])
      expect(blended('transparent', half, blend)).toBe(half);
    expect(blended('red', half, 'replace')).toBe(half);
    expect(blended('red', half, 'erase')).toBe(rgba(255, 0, 0, 127));
    expect(blended('red', 'blue', 'erase')).toBe(rgba(0, 0, 0, 0));
    expect(blended('red', 'lime', 'add')).toBe(0xffff00);
  });
});
