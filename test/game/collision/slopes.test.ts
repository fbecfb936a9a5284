import { encodePng, loadTilemap, Physics, Random, Surface, Tilemap } from 'calque';
import { describe, expect, test } from 'vitest';

const DT = 1 / 60;
const repeat = (count, step) => Array.from({ length: count }, step);
const LEGEND = {
  '#': 'gray',
  H: 'tan',
  '/': { color: 'green', slope: [0, 1] },
  L: { color: 'green', slope: [1, 0] },
  a: { slope: [0, 0.5] },
  b: { slope: [0.5, 1] },
  c: { slope: [1, 0.5] },
  d: { slope: [0.5, 0] },
  o: { slope: [0, 1], properties: { oneWay: true } },
  7: { ceiling: [0, 1] },
  F: { ceiling: [1, 0] },
};
const levelOf = (rows, gravity = 900) =>
  new Physics({ gravity }).addTiles(Tilemap.fromText(rows, LEGEND), { solid: '#', ladder: 'H' });

/** The oracle: how much of a polygon is left after it is clipped to a box that is a little smaller than the body. */
function areaInside({ x, y, width, height }, polygon) {
  let points = polygon;
  for (const [axis, sign, edge] of [
    [0, 1, x],
    [0, -1, x + width],
    [1, 1, y],
    [1, -1, y + height],
  ]) {
    const depth = (point) => (point[axis] - edge) * sign - 1e-4;
    points = points.flatMap((a, at, all) => {
      const b = all[(at + 1) % all.length];
      const t = depth(a) / (depth(a) - depth(b));
      return [
        ...(depth(a) > 0 ? [a] : []),
        ...(depth(a) > 0 !== depth(b) > 0 ? [a.map((v, k) => v + (b[k] - v) * t)] : []),
      ];
    });
  }
  return Math.abs(
    points.reduce(
      (sum, a, at) => sum + (a[0] - x) * (points.at(at - 1)[1] - y) - (a[1] - y) * (points.at(at - 1)[0] - x),
      0,
    ),
  );
}

function polygonsOf(rows) {
  return rows.flatMap((line, row) =>
    [...line].flatMap((character, column) => {
      if (character === '.') return [];
      const { slope, ceiling = [1, 1] } = LEGEND[character];
      const heights = [0, ...(slope ?? ceiling), 0];
      return [heights.map((h, at) => [16 * (column + (at >> 1)), 16 * (row + (slope ? 1 - h : h))])];
    }),
  );
}

test.each([0, 900, -900])('a body never ends inside any mix of slopes and boxes, with a gravity of %i', (gravity) => {
  for (let seed = 0; seed < (process.env.CALQUE_THOROUGH ? 300 : 5); seed++) {
    const random = new Random(seed);
    const inner = repeat(6, () => `#....${repeat(5, () => random.pick([...'......#/Labcd7F'])).join('')}#`);
    const rows = ['#'.repeat(11), ...inner, '#'.repeat(11)];
    const [physics, polygons] = [levelOf(rows, gravity), polygonsOf(rows)];
    repeat(2, () => {
      const corners = repeat(3, () => [random.between(45, 160), random.between(16, 112)]);
      const { x, y } = physics.addSolid({
        x: random.integer(45, 160),
        y: random.integer(16, 112),
        width: 9,
        height: 5,
      });
      physics.addPolygon(corners);
      polygons.push(corners, [
        [x, y],
        [x + 9, y],
        [x + 9, y + 5],
        [x, y + 5],
      ]);
    });
    const size = () => random.pick([3, 8, 11.3, 16]);
    const body = physics.addBody({ x: 20, y: 40, width: size(), height: size(), easeCorners: seed % 2 ? 5 : 0 });
    for (let step = 0, vx = 0; step < 200; step++) {
      if (step % 8 === 0)
        [vx, body.vy] = repeat(2, () => random.pick([0, 60, 240, -240, 960, random.between(-3000, 3000)]));
      body.vx = vx;
      body.move(DT);
      const near = polygons.filter((points) => points.length === 3 || Math.abs(points[0][0] - body.x) < 20);
      const isOut = body.x < 15.9 || body.x > 160 || body.y < 15.9 || body.y > 112;
      if (isOut || near.some((points) => areaInside(body, points) > 1e-10)) expect.fail(`seed ${seed}, step ${step}`);
    }
  }
});

describe('a walker', () => {
  test('stays on the ground at full speed, at every step over hills', () => {
    const random = new Random(3);
    const rows = [
      '........../L............abcd.................',
      '........./##L.../#L...ab####cd...../L/L......',
      '#'.repeat(45),
    ];
    const physics = levelOf(rows);
    for (const width of [1, 7.3, 16, 40]) {
      for (const speed of [120, 480, 960, 2500, random.between(100, 400)]) {
        for (const [x, vx] of [
          [100, speed],
          [660, -speed],
        ]) {
          const body = physics.addBody({ x, y: 20, width, height: 12, vx });
          for (let step = 1; step * speed * DT < 560; step++) {
            body.move(DT);
            const isRight = body.onGround && Math.abs(body.x - x - vx * step * DT) < 1e-6 && body.vy === 0;
            if (!isRight || body.onLeftWall || body.onRightWall) expect.fail(`width ${width}, vx ${vx}, x ${body.x}`);
          }
          expect(body.y).toBeLessThanOrEqual(20);
        }
      }
    }
  });

  test('follows random ground exactly, slowly or fast', () => {
    for (let seed = 0; seed < (process.env.CALQUE_THOROUGH ? 600 : 15); seed++) {
      const random = new Random(seed);
      const ground = [
        [0, 0],
        [30, 0],
      ];
      repeat(12, () => {
        const [[x, y], run] = [ground.at(-1), random.between(3, 20)];
        ground.push([x + run, y + run * random.pick([0, 1, -1, 2, -2, random.between(-1, 1)])]);
      });
      const [end] = ground.at(-1);
      const physics = new Physics({ gravity: 900 }).addPolygon([...ground, [end, 999], [0, 999]]);
      const [width, vx] = [random.between(1, 20), random.pick([20, 90, 300, 900])];
      const body = physics.addBody({ x: 0, y: -9, width, height: 9, vx });
      for (let step = 1; vx * step * DT < end - width; step++) {
        body.move(DT);
        const heights = ground.slice(1).flatMap(([bx, by], at) => {
          const [ax, ay] = ground[at];
          const [from, to] = [Math.max(ax, body.x), Math.min(bx, body.x + width)];
          return from > to ? [] : [from, to].map((x) => ay + ((by - ay) * (x - ax)) / (bx - ax));
        });
        const error = Math.abs(body.y + 9 - Math.min(...heights)) + Math.abs(body.x - vx * step * DT);
        if (!body.onGround || error > 1e-5) expect.fail(`seed ${seed}, step ${step}: ${error}`);
      }
    }
  });

  test('rests on a slope, jumps from it as high as from a floor, and falls off a cliff', () => {
    const physics = levelOf(['..../....', '.../#....', '#########']);
    const rises = [0, 50].map((x) => {
      const body = physics.addBody({ x, y: -20, width: 8, height: 12 });
      repeat(60, () => body.move(DT));
      expect([body.x, body.y, body.onGround]).toEqual([x, x ? 10 : 20, true]);
      const { y } = Object.assign(body, { vy: -250 });
      return y - Math.min(...repeat(60, () => [body.move(DT), body.y][1]));
    });
    expect(rises[1]).toBeCloseTo(rises[0]);
    const body = physics.addBody({ x: 79, y: -12, width: 8, height: 12, vx: 120 });
    body.move(DT);
    expect([body.onGround, body.y < -11]).toEqual([false, true]);
  });

  test('is stopped by a ceiling that comes down to the floor, and bumps its head on it', () => {
    const physics = levelOf(['.7##', '..7#', '####']);
    const body = physics.addBody({ x: 0, y: 24, width: 8, height: 8 });
    repeat(60, () => Object.assign(body, { vx: 100 }).move(DT));
    expect([body.x, body.y, body.vx].map(Math.round)).toEqual([32, 24, 0]);
    Object.assign(body, { x: 20, vy: -900 }).move(DT);
    expect([body.x, Math.round(body.y), body.vy, body.onCeiling]).toEqual([20, 12, 0, true]);
  });

  test('crosses the bad joints of polygons drawn by hand, but not a steep face', () => {
    const physics = new Physics({ gravity: 900 });
    physics.addSolid({ x: -99, y: 32, width: 999, height: 9 });
    physics
      .addPolygon([
        [16.2, 31.4],
        [32, 16.7],
        [32, 32],
      ])
      .addPolygon([
        [32, 15.6],
        [47.7, 0.8],
        [48, 32],
        [32, 32],
      ]);
    physics.addSolid({ x: 48, y: 0, width: 60, height: 32 });
    physics.addPolygon([
      [80, 0],
      [90, -50],
      [90, 0],
    ]);
    const body = physics.addBody({ x: 0, y: 20, width: 8, height: 12 });
    expect(repeat(120, () => [Object.assign(body, { vx: 50 }).move(DT), body.onGround][1])).not.toContain(false);
    expect([body.x, body.y].map(Math.round)).toEqual([72, -12]);
    const back = repeat(90, () => [Object.assign(body, { vx: -50 }).move(DT), body.onGround][1]);
    expect([back.includes(false), body.y]).toEqual([false, 20]);
  });

  test('goes up one-way stairs, and drops through them to the floor', () => {
    const body = levelOf(['...o#', '..o', '.o', '#####']).addBody({ x: 0, y: 40, width: 8, height: 8, vx: 60 });
    repeat(45, () => body.move(DT));
    expect([Math.round(body.y), Object.assign(body, { vx: 0 }).dropThrough()]).toEqual([3, true]);
    repeat(45, () => body.move(DT));
    expect(body.y).toBe(40);
  });

  test('slides down a steep face, and can stand between two', () => {
    const physics = new Physics({ gravity: 900 }).addPolygon([
      [0, 0],
      [20, 100],
      [40, 0],
      [40, 120],
      [0, 120],
    ]);
    const body = physics.addBody({ x: 3, y: -20, width: 8, height: 8 });
    repeat(90, () => body.move(DT));
    expect([Math.round(body.x), Math.round(body.y), body.onGround, body.vy]).toEqual([16, 72, true, 0]);
  });

  test.each([
    [12, 70, -12],
    [16, 150, 0],
  ])('pushes a crate %i pixels high along a hill', (height, steps, y) => {
    const physics = levelOf(['..../#L.........', '################']);
    const hero = physics.addBody({ x: 0, y: 4, width: 12, height: 12 });
    const crate = physics.addBody({ x: 12, y: 16 - height, width: 12, height, pushable: true });
    repeat(steps, () => [Object.assign(hero, { vx: 60 }).move(DT), crate.move(DT)]);
    expect([hero.x, crate.x, crate.y].map((value) => Math.round(value) + 0)).toEqual([steps, steps + 12, y]);
  });
});

test('seen from above, a body glances off a diagonal wall', () => {
  const body = levelOf(['../', './#', '/##'], 0).addBody({ x: 4, y: 20, width: 8, height: 8 });
  body.moveBy(28, 0);
  expect([body.x, body.y].map(Math.round)).toEqual([22, 10]);
});

test('rays and obstacleAt see the slope, and a colour fills only the ground', () => {
  const physics = levelOf(['/', '7']);
  const hit = physics.raycast({ x: 4, y: -9 }, { x: 4, y: 99 });
  expect([hit.y, hit.normal.x, hit.normal.y].map((value) => value.toFixed(3))).toEqual(['12.000', '-0.707', '-0.707']);
  expect(physics.raycast({ x: 0, y: 10 }, { x: 10, y: 0 })).toBeUndefined();
  expect(physics.raycast({ x: 14, y: 14 }, { x: 0, y: 0 })).toMatchObject({ distance: 0, normal: { x: 0, y: 0 } });
  expect(physics.raycast({ x: 30, y: 8 }, { x: 0, y: 8 })).toMatchObject({ x: 16, normal: { x: 1, y: 0 } });
  const shapes = [
    { x: 3, y: 3 },
    { x: 12, y: 12 },
    { x: 3, y: 3, radius: 7 },
    { x: 3, y: 3, radius: 8 },
    { x: 3, y: 28 },
  ];
  expect(shapes.map((shape) => physics.obstacleAt(shape)?.tile.type)).toEqual([
    undefined,
    '/',
    undefined,
    '/',
    undefined,
  ]);
  const picture = Tilemap.fromText(['/'], LEGEND).toSurface();
  expect(picture.getPixel(3, 3)).not.toBe(picture.getPixel(12, 12));
  expect(() => Tilemap.fromText(['/'], { '/': { slope: [0, 16] } })).toThrow("legend['/'].slope");
});

describe('from Tiled', () => {
  const polygon = [
    { x: 0, y: 0 },
    { x: 16, y: 0 },
    { x: 16, y: -8 },
  ];
  const load = (flips, objects = []) =>
    loadTilemap(
      new TextEncoder().encode(
        JSON.stringify({
          ...{ type: 'map', orientation: 'orthogonal', width: 1, height: 1, tilewidth: 16, tileheight: 16 },
          tilesets: [
            {
              firstgid: 1,
              name: 'hill',
              tilewidth: 16,
              tileheight: 16,
              tilecount: 1,
              columns: 1,
              image: PICTURE,
              tiles: [{ id: 0, objectgroup: { type: 'objectgroup', objects: [{ id: 1, x: 0, y: 16, polygon }] } }],
            },
          ],
          layers: [
            { type: 'tilelayer', name: 'tiles', width: 1, height: 1, data: [flips * 0x20000000 + 1] },
            { type: 'objectgroup', name: 'ground', offsetx: 100, objects },
          ],
        }),
      ),
    );
  const drawn = new Surface(16, 16);
  for (let y = 0; y < 16; y++)
    for (let x = 0; x < 16; x++) if (y + 0.5 > 16 - (x + 0.5) / 2) drawn.setPixel(x, y, 'red');
  const PICTURE = `data:image/png;base64,${Buffer.from(encodePng(drawn)).toString('base64')}`;

  test.each([0, 1, 2, 3, 4, 5, 6, 7])(
    'a polygon is solid where its tile is drawn, with flips %i, if asked',
    async (flips) => {
      const map = await load(flips);
      const [sloped, boxed, picture] = [
        new Physics().addTiles(map, { slopes: true }),
        new Physics().addTiles(map),
        map.toSurface(),
      ];
      const pixels = repeat(256, (_, at) => ({ x: (at % 16) + 0.5, y: (at >> 4) + 0.5 }));
      const solidIn = (physics) => pixels.filter((pixel) => physics.obstacleAt(pixel));
      expect(solidIn(sloped)).toEqual(pixels.filter(({ x, y }) => picture.getPixel(x - 0.5, y - 0.5) === 0xff0000));
      expect([solidIn(sloped).length, solidIn(boxed).length]).toEqual([64, 128]);
    },
  );

  test('objects are ground: polygons, turned rectangles and one-way lines', async () => {
    const map = await load(0, [
      { id: 1, x: 0, y: 50, polygon },
      { id: 2, x: 50, y: 50, width: 40, height: 5, rotation: 45 },
      {
        id: 3,
        x: 100,
        y: 50,
        type: 'oneWay',
        polyline: [
          { x: 0, y: 0 },
          { x: 40, y: -20 },
        ],
      },
    ]);
    const layer = map.layers[1];
    const physics = new Physics({ gravity: 900 }).addObjects(layer);
    const bodies = [104, 160, 216].map((x) =>
      physics.addBody({ x, y: x > 200 ? 60 : 0, width: 4, height: 4, vy: -300 }),
    );
    repeat(90, () => bodies.map((body) => body.move(DT)));
    expect(bodies.map(({ y, ground }) => [Math.round(y + 4), ground.object.id])).toEqual([
      [46, 1],
      [60, 2],
      [40, 3],
    ]);
    physics.remove(layer);
    expect(physics.obstacleAt({ x: 115, y: 49 })).toBeUndefined();
  });
});

describe('a ladder', () => {
  const start = (x, y) =>
    levelOf(['.....', '##H##', '..H..', '..H..', '#####']).addBody({ x, y, width: 16, height: 16 });
  const climb = (body, speed, steps) => repeat(steps, () => [body.climb(speed), body.move(DT), body.y][2]);

  test('is climbed through a hole of its own width, stood on, and gone down', () => {
    const body = start(27, 48);
    climb(body, -70, 10);
    const { y } = body;
    climb(body, 0, 10);
    expect([body.x, body.y, body.climbing]).toEqual([32, y, true]);
    expect(Math.min(...climb(body, -70, 60))).toBe(0);
    expect([body.y, body.climbing, body.ground.tile.type]).toEqual([0, false, 'H']);
    body.x = 36;
    climb(body, 70, 60);
    expect([body.x, body.y, body.climbing, body.onGround]).toEqual([32, 48, false, true]);
  });

  test('is walked past and over, jumped from, and left sideways', () => {
    for (const y of [0, 48]) {
      const walker = Object.assign(start(0, y), { vx: 60 });
      expect([new Set(climb(walker, 0, 60)), walker.x]).toEqual([new Set([y]), 60]);
    }
    const body = start(32, 48);
    climb(body, -60, 5);
    body.vy = -200;
    climb(body, -60, 2);
    expect([body.climbing, body.vy]).toEqual([false, -170]);
    const leaver = start(32, 48);
    climb(leaver, -60, 10);
    climb(Object.assign(leaver, { vx: 60 }), 0, 30);
    expect([leaver.climbing, leaver.y]).toEqual([false, 48]);
  });
});
