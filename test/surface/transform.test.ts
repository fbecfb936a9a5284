import { drawCurve, drawNineSlice, Font, linearGradient, pattern, rgb, Surface } from 'calque';
import { describe, expect, it } from 'vitest';
import { forSeeds, randomSurface } from '../support/pictures.ts';

const SIDE = 64;
const round = (value) => Math.floor(value + 0.5 + 1e-9);

function drawn(draw) {
  const surface = new Surface(SIDE, SIDE);
  draw(surface);
  return surface;
}
const textOf = (surface) => Buffer.from(surface.copyBytes()).toString('base64');
const expectSame = (one, other) => expect(textOf(drawn(one)) === textOf(drawn(other))).toBe(true);
const through = (transforms, draw) => (on) =>
  transforms.reduceRight(
    (inner, each) => () => on.withTransform(each, inner),
    () => draw(on),
  )();

/** Where a point goes, by the definition: the innermost transform first, and in each the scale, the turn, the move. */
function pointThrough(transforms, point) {
  return transforms.reduceRight(([u, v], { x = 0, y = 0, rotation = 0, scale = 1 }) => {
    const [across, down] = [u * (scale.x ?? scale), v * (scale.y ?? scale)];
    return [
      x + across * Math.cos(rotation) - down * Math.sin(rotation),
      y + across * Math.sin(rotation) + down * Math.cos(rotation),
    ];
  }, point);
}

function pointBack(transforms, point) {
  return transforms.reduce(([u, v], { x = 0, y = 0, rotation = 0, scale = 1 }) => {
    const [across, down] = pointThrough([{ rotation: -rotation }], [u - x, v - y]);
    return [across / (scale.x ?? scale), down / (scale.y ?? scale)];
  }, point);
}

function randomTransforms(random) {
  const factor = () => random.between(0.6, 2) * random.pick([1, 1, -1]);
  const one = (x, y) => ({
    x,
    y,
    rotation: random.between(-4, 4),
    scale: random.pick([factor(), { x: factor(), y: factor() }]),
  });
  const outer = one(random.integer(24, 40), random.integer(24, 40));
  return random.chance(0.5) ? [outer] : [outer, one(random.between(-4, 4), random.between(-4, 4))];
}

function eachPixel(check) {
  for (let y = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) check(x, y);
}

/** Checks each pixel against the pixel of the untransformed drawing that lies under its centre. */
function expectPixelsCarried(transforms, draw) {
  const plain = drawn((on) => on.withOrigin(32, 32, () => draw(on)));
  const actual = drawn(through(transforms, draw));
  const visible = (color) => (color >>> 24 === 255 ? 0xff000000 : color);
  let painted = 0;
  eachPixel((x, y) => {
    const own = pointBack(transforms, [x + 0.5, y + 0.5]);
    if (own.some((value) => Math.abs(value - Math.round(value)) < 1e-4)) return;
    const expected = visible(plain.getPixel(Math.floor(own[0]) + 32, Math.floor(own[1]) + 32));
    if (expected !== 0xff000000) painted++;
    if (visible(actual.getPixel(x, y)) !== expected) expect.fail(`(${x}, ${y}) is not the pixel under [${own}]`);
  });
  return painted;
}

describe('a shape', () => {
  it('has its points transformed, and is then drawn as usual', () => {
    forSeeds(150, (random) => {
      const transforms = randomTransforms(random);
      const points = Array.from({ length: 4 }, () => [random.between(-14, 14), random.between(-14, 14)]);
      const placed = (some) => some.map((point) => pointThrough(transforms, point).map(round));
      const [[x, y], [endX, endY]] = points;
      const corners = placed([
        [x, y],
        [endX, y],
        [endX, endY],
        [x, endY],
      ]);
      const [[a, b], [c, d]] = [
        [1, 0],
        [0, 1],
      ].map((unit) =>
        pointThrough(transforms, unit).map((value, axis) => value - pointThrough(transforms, [0, 0])[axis]),
      );
      const width = Math.max(2 * Math.sqrt(Math.abs(a * d - b * c)), 1);
      const draw = random.pick([
        (on, some) => on.fillPolygon(some, '#f008'),
        (on, some) => on.fillTriangle(...some.slice(1).flat(), 'red'),
        (on, some) => on.smoothLine(...some.slice(2).flat(), 'red'),
        (on, some, pen) => on.line(...some.slice(2).flat(), 'red', { width: pen }),
        (on, some, pen) => on.polygon(some, '#f008', { width: pen }),
        (on, some, pen) => drawCurve(on, some, 'red', { width: pen }),
      ]);
      expectSame(
        through(transforms, (on) => draw(on, points, 2)),
        (on) => draw(on, placed(points), width),
      );
      expectSame(
        through(transforms, (on) => on.fillRect(x, y, endX - x, endY - y, 'red')),
        (on) => on.fillPolygon(corners, 'red'),
      );
    });
  });

  it('that is round covers the transformed ellipse, to within a pixel, and its outline is a closed ring', () => {
    forSeeds(100, (random) => {
      const transforms = randomTransforms(random).slice(0, 1);
      const [radiusX, radiusY] = [random.between(6, 11), random.between(6, 11)];
      const filled = drawn(through(transforms, (on) => on.fillEllipse(0, 0, radiusX, radiusY, 'red')));
      const inside = (x, y) => {
        const [u, v] = pointBack(transforms, [x, y]);
        return Math.hypot(u / radiusX, v / radiusY) <= 1;
      };
      eachPixel((x, y) => {
        const near = [-1.2, 0, 1.2].flatMap((dx) => [-1.2, 0, 1.2].map((dy) => inside(x + dx, y + dy)));
        if (!near.includes(filled.getPixel(x, y) === 0xff0000)) expect.fail(`(${x}, ${y}) is on the wrong side`);
      });
      const ring = drawn(through(transforms, (on) => on.ellipse(0, 0, radiusX, radiusY, 'red')));
      ring.floodFill(transforms[0].x, transforms[0].y, 'red');
      expect(textOf(ring)).toBe(textOf(filled));
    });
  });

  it('that is a circle stays one as it turns, and becomes an ellipse under unequal scales', () => {
    const at = { x: 30, y: 30 };
    expectSame(
      through([{ ...at, rotation: 0.7, scale: 2 }], (on) => on.fillCircle(0, 0, 6, 'red')),
      (on) => on.fillCircle(30, 30, 12, 'red'),
    );
    expectSame(
      through([{ ...at, scale: { x: 3, y: 1 } }], (on) => on.fillCircle(1, 1, 6, 'red')),
      (on) => on.fillEllipse(33, 31, 18, 6, 'red'),
    );
  });

  it('that is an arc turns and mirrors with the rest', () => {
    const slice = (on) => on.fillArc(0, 0, 20, 0.2, 1.1, 'red');
    expectSame(through([{ x: 30, y: 30, rotation: 1 }], slice), (on) => on.fillArc(30, 30, 20, 1.2, 2.1, 'red'));
    expectSame(through([{ x: 30, y: 30, scale: { x: 1, y: -1 } }], slice), (on) =>
      on.fillArc(30, 30, 20, -1.1, -0.2, 'red'),
    );
  });

  it('that is the outline of a turned rectangle is closed, and painted once', () => {
    forSeeds(40, (random) => {
      const [transforms, radius] = [[{ x: 32, y: 32, rotation: random.between(0, 7) }], random.pick([0, 5])];
      const ring = drawn(
        through(transforms, (on) => on.rect(-15, -10, 30, 20, '#ff000080', { radius, width: random.integer(1, 3) })),
      );
      expect(new Set(ring.words).size).toBe(2);
      ring.floodFill(32, 32, 'blue');
      expect(ring.getPixel(0, 0)).toBe(0xff000000);
    });
  });
});

describe('pictures, text and paints', () => {
  const letters = new Surface(4, 4);
  letters.clear((x, y) => rgb(60 * x, 60 * y, 0));
  const font = new Font(letters, { characters: 'a', cellWidth: 4, cellHeight: 4, keepColors: true });

  it('give each pixel the one that lies under its centre', () => {
    forSeeds(150, (random) => {
      const picture = randomSurface(random, 14);
      const options = { flipX: random.chance(0.3), scale: random.pick([1, 2]), rotation: random.pick([0, Math.PI]) };
      const draw = random.pick([
        (on) => on.blit(picture, -5, -3, options),
        (on) => on.withYUp(() => on.blit(picture, -5, -3, options), { x: 1, y: 2 }),
        (on) => on.text('Aé8', -8, -6, '#f008', { outline: 'blue' }),
        (on) => on.withYUp(() => on.text('Aé8', -8, -6, 'red'), { x: 1, y: 2 }),
        (on) => on.text('aa', -3, -2, 'white', { font }),
      ]);
      expectPixelsCarried(randomTransforms(random), draw);
      const paint = random.pick([
        pattern(letters),
        linearGradient(-9, -9, 9, 4, ['red', 'blue']),
        (x, y) => rgb(9 * x, 9 * y, 7),
      ]);
      const transforms = [{ ...randomTransforms(random)[0], x: 32, y: 32, scale: random.between(1.5, 3) }];
      expect(expectPixelsCarried(transforms, (on) => on.clear(paint))).toBeGreaterThan(4000);
    });
  });

  it('keep their pixels under quarter turns, mirrors and whole scales, as rectangles and clips do', () => {
    forSeeds(60, (random) => {
      const whole = () => random.pick([1, 2, 3, -1, -2]);
      const transforms = [
        { x: 32, y: 32, rotation: (random.integer(-4, 4) * Math.PI) / 2, scale: { x: whole(), y: whole() } },
      ];
      const picture = randomSurface(random, 9);
      const scene = (on) => {
        on.fillRect(-9, -4, 7, 5, 'green');
        on.setPixel(-8, -3, 'white');
        on.horizontalLine(-9, 5, -7, 'red');
        on.withClip(0, -5, 6, 9, () => on.blit(picture, -1, -4));
        drawNineSlice(on, letters, 2, 4, 9, 7, { fill: 'repeat' });
        on.text('Hi', -9, 0, 'blue');
        on.setPixel(9, -9, on.getPixel(-8, -3));
      };
      expect(expectPixelsCarried(transforms, scene)).toBeGreaterThan(100);
    });
  });

  it("is the same as a blit's own turn and scale", () => {
    forSeeds(30, (random) => {
      const [picture, rotation, scale] = [randomSurface(random, 12), random.between(0, 7), random.pick([1, 2])];
      expectSame(
        through([{ x: 30, y: 30, rotation, scale }], (on) => on.blit(picture, 0, 0)),
        (on) => on.blit(picture, 30, 30, { rotation, scale, anchor: { x: 0, y: 0 } }),
      );
    });
  });
});

describe('withTransform', () => {
  const scene = (on) => {
    on.fillCircle(3.4, 2.6, 9, 'red');
    on.text('a', 0.5, 0, 'blue');
  };

  it('with no turn and no scale is withOrigin, and so are two that cancel', () => {
    const moved = (on) => on.withOrigin(20.4, 9.5, () => scene(on));
    expectSame(through([{ x: 20.4, y: 9.5 }], scene), moved);
    expectSame(
      through(
        [
          { x: 20.4, y: 9.5, rotation: 1, scale: 4 },
          { rotation: -1, scale: 0.25 },
        ],
        scene,
      ),
      moved,
    );
  });

  it('turns a clip, which then keeps what the same rectangle would fill', () => {
    forSeeds(40, (random) => {
      const transforms = randomTransforms(random);
      const backdrop = randomSurface(random);
      const over = (draw) => (on) => {
        on.clear(pattern(backdrop));
        through(transforms, draw)(on);
      };
      expectSame(
        over((on) => on.withClip(-9, -5, 20, 12, () => on.clear('red'))),
        over((on) => on.fillRect(-9, -5, 20, 12, 'red')),
      );
    });
  });

  it('draws nothing at scale 0, and returns at once from a huge or a tiny one', () => {
    for (const scale of [0, { x: 0, y: 2 }, 1e-30]) expectSame(through([{ x: 9, y: 9, scale }], scene), () => {});
    const huge = drawn(
      through([{ rotation: 1, scale: 1e300 }, { scale: 1e9 }], (on) => on.fillRect(-1, -1, 2, 2, 'red')),
    );
    expect(new Set(huge.words).size).toBe(1);
    expect(huge.getPixel(0, 0)).toBe(0xff0000);
    for (const scale of [1e-6, 1e7]) drawn(through([{ x: 9, y: 9, rotation: 1, scale }], scene));
  });

  it('names a bad field, and ends even if the drawing throws', () => {
    const surface = new Surface(4, 4);
    expect(() => surface.withTransform({ rotation: NaN }, scene)).toThrow(
      'withTransform: rotation must be a finite number',
    );
    expect(() => surface.withTransform({ scale: { x: 1 } }, scene)).toThrow('scale.y');
    expect(() => surface.withTransform({ angle: 1 }, scene)).toThrow("no option 'angle'");
    expect(() => surface.withTransform({ scale: 3 }, () => surface.line(0, 0, NaN, 0, 'red'))).toThrow('line: x1');
    surface.setPixel(1, 1, 'red');
    expect(surface.words.filter(Boolean)).toHaveLength(1);
  });
});

it.each(
  Object.entries({
    setPixel: [5, 5],
    line: [1, 1, 30, 9],
    smoothLine: [1, 1, 30, 1],
    horizontalLine: [1, 30, 9],
    spokes: [20, 20, 9, 7],
    rect: [2, 2, 20, 9],
    fillRect: [2, 2, 20, 9],
    fillCircle: [20, 20, 9],
    arc: [20, 20, 9, 0, 2],
    triangle: [1, 1, 30, 9, 4, 20],
    fillPolygon: [
      [
        [1, 1],
        [30, 9],
        [4, 20],
      ],
    ],
    floodFill: [1, 1],
    text: ['Hi', 2, 2],
  }),
)('opacity fades %s as an alpha would, whatever its paint', (call, values) => {
  const over = (paint, options) => (on) => {
    on.clear('teal');
    on[call](...values, paint, options);
  };
  for (const paint of ['red', () => 'red']) {
    expectSame(over(paint, { opacity: 0.4 }), over('#ff000066'));
    expectSame(over(paint, { opacity: -0.1 }), (on) => on.clear('teal'));
  }
  expect(() => drawn(over('red', { opacity: NaN }))).toThrow(`${call}: opacity`);
});
