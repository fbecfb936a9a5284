import { Mask, overlaps, Random, raycast, Sheet, SpatialIndex, Sprite, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../../src/basics/hidden.ts';
import { randomTrimmed } from '../../support/trimmed.ts';

/** The solid pixels of whatever `draw` draws, in world coordinates. */
function drawn(draw, side = 160) {
  const surface = new Surface(side, side);
  surface.withOrigin(side / 2, side / 2, draw);
  const pixels = [];
  surface.words.forEach((word, at) => {
    if (word >>> 24 >= 128) pixels.push({ x: (at % side) - side / 2, y: Math.floor(at / side) - side / 2 });
  });
  return pixels;
}

function speckled(random, width, height) {
  const surface = new Surface(width, height);
  for (let count = 0; count < (width * height) / 6; count++)
    surface.setPixel(random.integer(0, width - 1), random.integer(0, height - 1), 'red');
  return surface;
}

function randomShape(random, spread) {
  const at = { x: random.between(-spread, spread), y: random.between(-spread, spread) };
  const size = () => random.between(1, 14);
  return random.pick([at, { ...at, radius: size() }, { ...at, width: size(), height: size() }]);
}

describe('overlaps', () => {
  const box = { x: 0, y: 0, width: 10, height: 10 };
  it.each([
    [box, { x: 10, y: 0, width: 5, height: 5 }, false],
    [box, { x: 9.9, y: -4.9, width: 5, height: 5 }, true],
    [box, { x: 0, y: 0 }, true],
    [box, { x: 10, y: 5 }, false],
    [box, { x: 13, y: 14, radius: 5 }, false],
    [box, { x: 13, y: 14, radius: 5.01 }, true],
    [box, { x: 5, y: 5, radius: 1 }, true],
    [{ x: 0, y: 0, radius: 2 }, { x: 3, y: 4, radius: 3 }, false],
    [{ x: 0, y: 0, radius: 5.1 }, { x: 3, y: 4 }, true],
    [{ x: 1, y: 1 }, { x: 1, y: 1 }, true],
    [{ x: 99, y: 99, hitbox: box }, { body: box }, true],
  ])('%j and %j: %s', (a, b, expected) => {
    expect([overlaps(a, b), overlaps(b, a)]).toEqual([expected, expected]);
  });

  it('names what is wrong', () => {
    expect(() => overlaps(box, { x: Number.NaN, y: 0 })).toThrow('overlaps: b.x must be a finite number');
    expect(() => overlaps({ x: 0, y: 0, height: 3 }, box)).toThrow('a.width');
    expect(() => overlaps({ x: 0, y: 0, radius: Number.NaN }, box)).toThrow('a.radius');
    expect(() => overlaps({ x: 0, y: 0, mask: new Surface(1, 1) }, box)).toThrow('new Mask(picture)');
  });
});

describe('masks', () => {
  it.each([31, 32, 33, 64, 65])('%i wide agree with a loop over the pixels drawn', (width) => {
    const random = new Random(width);
    const place = () => {
      const picture = speckled(random, width, 3);
      const flips = { flipX: random.chance(0.5), flipY: random.chance(0.5) };
      const [x, y] = [random.between(-70, 5), random.between(-3, 0)];
      return [{ x, y, mask: new Mask(picture), ...flips }, drawn((screen) => screen.blit(picture, x, y, flips))];
    };
    const answers = new Set();
    for (let trial = 0; trial < 25; trial++) {
      const [[a, pixels], [b, others]] = [place(), place()];
      const expected = pixels.some((p) => others.some((q) => p.x === q.x && p.y === q.y));
      expect(overlaps(a, b)).toBe(expected);
      answers.add(expected);
      for (let count = 0; count < 20; count++) {
        const shape = randomShape(random, 12);
        expect(overlaps(shape, a)).toBe(pixels.some((p) => overlaps({ ...p, width: 1, height: 1 }, shape)));
      }
    }
    expect(answers.size).toBe(2);
  });

  it('of a sprite are the pixels that it draws', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 120; trial++) {
      const sprite = new Sprite(Sheet.fromPictures([randomTrimmed(random, 8).picture]), {
        x: random.between(-5, 5),
        y: random.between(-5, 5),
        flipX: random.chance(0.5),
        flipY: random.chance(0.5),
        anchor: random.pick([undefined, { x: 0.5, y: 1 }, { x: 0.3, y: 0 }]),
        scale: random.pick([1, 1, 2]),
        rotation: random.pick([0, 0, random.between(0, 6)]),
      });
      const placed = Mask.of(sprite);
      const covered = [];
      for (let y = -45; y < 45; y++)
        for (let x = -45; x < 45; x++) if (overlaps(placed, { x, y })) covered.push({ x, y });
      expect(covered).toEqual(drawn((screen) => sprite.draw(screen), 90));
    }
  });

  it('disturb no cache', () => {
    const surface = speckled(new Random(1), 8, 8);
    const { version } = surface[hidden.buffer];
    new Mask(surface);
    expect([surface[hidden.buffer].version, surface[hidden.buffer].exposed]).toEqual([version, false]);
  });
});

describe('a spatial index', () => {
  it('finds what trying every pair finds, in the same order, among giants and far-off things', () => {
    const random = new Random(3);
    const index = new SpatialIndex();
    for (const count of [0, 1, 15, 300, 40, 300]) {
      const odd = [
        { x: -1e12, y: 0, width: 2e12, height: 9 },
        { x: 1e300, y: -1e300, radius: 4 },
        { x: 1e300, y: -1e300 },
        { x: 2 ** 40, y: 0, radius: 3 },
        { x: 0, y: 0, radius: 1e308 },
      ];
      const items = random.shuffle([
        ...Array.from({ length: count }, () => randomShape(random, 120)),
        ...(count > 1 ? odd : []),
      ]);
      const expected = items.flatMap((a, i) => items.flatMap((b, j) => (j > i && overlaps(a, b) ? [[i, j]] : [])));
      expect(
        index
          .rebuild(items)
          .pairs()
          .map((pair) => pair.map((item) => items.indexOf(item))),
      ).toEqual(expected);
      for (const shape of [...items.slice(0, 20), ...odd, randomShape(random, 50)]) {
        expect(index.query(shape)).toEqual(items.filter((item) => item !== shape && overlaps(item, shape)));
      }
    }
  });

  it('keeps what it held when given something bad', () => {
    const coin = { x: 0, y: 0, radius: 2 };
    const index = new SpatialIndex([coin]);
    expect(() => index.rebuild([{ x: 1 }])).toThrow('rebuild: item.y');
    expect(index.query({ x: 1, y: 0 })).toEqual([coin]);
  });
});

describe('raycast', () => {
  it('gives the point, the normal and the distance', () => {
    const [ball, wall] = [
      { x: 14, y: 3, radius: 5 },
      { x: 20, y: -9, width: 5, height: 30 },
    ];
    const [from, to] = [
      { x: 0, y: 0 },
      { x: 99, y: 0 },
    ];
    expect(raycast(from, to, [wall, ball])).toEqual({
      x: 10,
      y: 0,
      distance: 10,
      normal: { x: -0.8, y: -0.6 },
      target: ball,
    });
    expect(raycast(from, to, [wall])).toMatchObject({ x: 20, normal: { x: -1, y: 0 } });
    expect(raycast(ball, to, [ball])).toMatchObject({ distance: 0, normal: { x: 0, y: 0 } });
    expect(raycast({ x: 20, y: 0 }, from, [wall])).toBeUndefined();
  });

  it('agrees with tiny steps', () => {
    const random = new Random(4);
    let hits = 0;
    for (let trial = 0; trial < 150; trial++) {
      const targets = [
        randomShape(random, 20),
        randomShape(random, 20),
        { x: -4, y: -4, mask: new Mask(speckled(random, 8, 8)) },
      ];
      const [from, to] = [randomShape(random, 30), randomShape(random, 30)];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const filled = (d) =>
        targets.some((target) =>
          overlaps(target, { x: from.x + ((to.x - from.x) * d) / length, y: from.y + ((to.y - from.y) * d) / length }),
        );
      const hit = raycast(from, to, targets);
      let clear = true;
      for (let d = 0; d < (hit?.distance ?? length) - 1e-6; d += 0.05) clear &&= !filled(d);
      expect(clear).toBe(true);
      if (hit) expect(filled(hit.distance + 1e-7)).toBe(true);
      if (hit) hits++;
    }
    expect(hits).toBeGreaterThan(30);
  });
});

it('does not take a sprite, or a box with w and h, for a point', () => {
  const picture = new Surface(8, 8);
  picture.clear('red');
  const [hero, enemy] = [0, 2].map((x) => new Sprite(Sheet.fromPictures([picture]), { x }));
  expect(() => overlaps(hero, enemy)).toThrow('overlaps: a is a Sprite with no shape. Pass Mask.of(sprite)');
  expect(overlaps(Mask.of(hero), Mask.of(enemy))).toBe(true);
  Object.assign(hero, { radius: 3 });
  Object.assign(enemy, { hitbox: { x: 2, y: 0, width: 8, height: 8 } });
  expect(overlaps(hero, enemy)).toBe(true);
  expect(() => overlaps(hero, { x: 0, y: 0, w: 8, h: 8 })).toThrow('b has w and h. A box needs width and height.');
});
