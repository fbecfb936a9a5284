// Drawing keeps runs and reuses objects. None of that may show in the pixels.

import { describe, expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { rgba, Surface } from '../../src/index.ts';
import { forSeeds } from '../support/pictures.ts';

const copyOf = (surface) => new Surface(surface.width, surface.height).setBytes(surface.copyBytes());
const bytesOf = (surface) => Buffer.from(surface.copyBytes().buffer);
const expectSame = (actual, expected) => expect(bytesOf(actual).equals(bytesOf(expected))).toBe(true);

function noise(width, height) {
  const surface = new Surface(width, height);
  surface.clear((x, y) => rgba(x & 255, y & 255, (x * y) & 255, (x + y) % 7 ? 255 : 99));
  return surface;
}

function drawOften(sprite) {
  const scrap = new Surface(sprite.width, sprite.height);
  for (let count = 0; count < 20; count++) scrap.blit(sprite, 0, 0);
}

describe('a picture that has been drawn many times', () => {
  it('gives the pixels of a new one, however it is drawn and changed', () => {
    const kinds = new Set();
    forSeeds(60, (random) => {
      const sprite = new Surface(random.integer(1, 40), random.integer(1, 40));
      const actual = noise(64, 64);
      const expected = copyOf(actual);
      for (let change = 0; change < 4; change++) {
        const [x, y, color] = [random.integer(0, 39), random.integer(0, 39), random.integer(0, 0xffffff)];
        random.pick([
          () => sprite.clear(color),
          () => sprite.fillCircle(x, y, 14, color),
          () => sprite.fillCircle(x, y, 6, 'black', { blend: 'erase' }),
          () => sprite.setPixel(x, y, '#f008', { blend: 'replace' }),
        ])();
        drawOften(sprite);
        const { opaque, count } = sprite[hidden.buffer].silhouette;
        kinds.add(opaque ? 'opaque' : count > 0 ? 'runs' : 'blended');
        for (const options of [{}, { flipY: true }, { from: { x: 2, y: -1, width: 50, height: 50 } }, {}]) {
          const [left, top] = [random.integer(-8, 40), random.integer(-8, 40)];
          actual.blit(sprite, left, top, options);
          expected.blit(copyOf(sprite), left, top, options);
          expectSame(actual, expected);
        }
      }
    });
    expect(kinds.size).toBe(3);
  });

  it('shows what is written through an array that was kept', () => {
    const sprite = new Surface(8, 8);
    const { bytes } = sprite;
    bytes.fill(255);
    drawOften(sprite);
    bytes[3] = 0;
    const screen = new Surface(8, 8);
    screen.clear('red');
    screen.blit(sprite, 0, 0);
    expect([screen.getPixel(0, 0), screen.getPixel(1, 0)]).toEqual([0xff0000, 0xffffff]);
  });
});

it('blits a large surface onto itself as it would a copy', () => {
  const start = noise(300, 200);
  forSeeds(30, (random) => {
    const [actual, expected] = [copyOf(start), copyOf(start)];
    const [x, y] = [random.integer(-3, 3), random.pick([-70, -1, 0, 1, 70])];
    const options = { flipX: random.chance(0.3), flipY: random.chance(0.3) };
    actual.blit(actual, x, y, options);
    expected.blit(start, x, y, options);
    expectSame(actual, expected);
  });
});

it('keeps a tall shape whole while its paint function draws other shapes', () => {
  const scrap = new Surface(8, 8);
  const busyRed = () => {
    scrap.fillPolygon(
      [
        [0, 0],
        [7, 2],
        [3, 7],
      ],
      'blue',
    );
    scrap.rect(1, 1, 5, 5, 'blue');
    scrap.line(0, 0, 7, 3, '#00f8');
    return 'red';
  };
  for (const draw of [
    (surface, paint) =>
      surface.fillPolygon(
        [
          [0, 0],
          [3, 2500],
          [1, 2999],
        ],
        paint,
      ),
    (surface, paint) => surface.rect(0, 0, 4, 3000, paint),
    (surface, paint) => surface.line(0, 0, 3, 2999, paint),
  ]) {
    const [actual, expected] = [new Surface(4, 3000), new Surface(4, 3000)];
    draw(actual, busyRed);
    draw(expected, 'red');
    expectSame(actual, expected);
  }
});
