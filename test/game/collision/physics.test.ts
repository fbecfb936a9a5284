import { overlaps, Physics, Random, raycast, round, Surface, Tilemap } from 'calque';
import { describe, expect, it } from 'vitest';
import { makeObject } from '../../../src/tilemaps/make-object.ts';
import { collection, mapOf, tileLayer } from '../../support/maps.ts';

const DT = 1 / 60;
const box = (x, y, width, height) => ({ x, y, width, height });
const LEGEND = { '#': { properties: { solid: true } }, '-': { properties: { oneWay: true } }, o: {} };
const level = (rows, gravity = 900) => new Physics({ gravity }).addTiles(Tilemap.fromText(rows, LEGEND));

function maze(random) {
  const rows = Array.from({ length: 10 }, () => Array.from({ length: 10 }, () => random.chance(0.2)));
  const walls = rows.flatMap((line, row) =>
    line.flatMap((wall, column) => (wall ? [box(8 * column, 8 * row, 8, 8)] : [])),
  );
  return { physics: new Physics().addGrid(rows, { cellSize: 8 }), walls };
}

describe('a body', () => {
  it.each([100, 1e6, 1e300])('moving %d stops at a thin wall', (distance) => {
    const boxes = new Physics();
    boxes.addSolid(box(50, -10, 1, 30));
    for (const physics of [boxes, new Physics().addGrid(['#'], { x: 50, cellSize: 1 })]) {
      const body = physics.addBody({ ...box(0, 0, 4, 4), vx: distance });
      body.move(1);
      expect(body).toMatchObject({
        x: 46,
        vx: 0,
        onRightWall: true,
        onLeftWall: false,
        hits: [{ side: 'right', speed: distance }],
      });
    }
  });

  it('ends where tiny steps end', () => {
    const random = new Random(1);
    let stopped = 0;
    for (let trial = 0; trial < 200; trial++) {
      const { physics, walls } = maze(random);
      const slow = box(random.between(0, 80), random.between(0, 80), random.between(1, 9), random.between(1, 9));
      const blocked = () => walls.some((wall) => overlaps(wall, slow));
      if (blocked()) continue;
      const body = physics.addBody(slow);
      const move = { x: random.between(-60, 60), y: random.between(-60, 60) };
      body.moveBy(move.x, move.y);
      for (let step = 0; step < 1500; step++) {
        for (const axis of ['x', 'y']) {
          if (move[axis] === 0) continue;
          slow[axis] += move[axis] / 1500;
          if (blocked()) [slow[axis], move[axis]] = [slow[axis] - move[axis] / 1500, 0];
        }
      }
      expect(Math.hypot(body.x - slow.x, body.y - slow.y)).toBeLessThan(0.1);
      if (body.hits.length > 0) stopped++;
    }
    expect(stopped).toBeGreaterThan(40);
  });

  it('never gets into a wall, even when it aims at corners', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 30; trial++) {
      const { physics, walls } = maze(random);
      const size = random.pick([8, 4, 7.3]);
      const body = physics.addBody(box(-8, 32, size, size));
      for (let step = 0; step < 150; step++) {
        const toward = (at) => random.pick([0, 4, 8, 16, 0.1, 1 / 3]) * (random.between(0, 80) > at ? 1 : -1);
        body.moveBy(toward(body.x), toward(body.y));
        const core = box(body.x + 1e-5, body.y + 1e-5, size - 2e-5, size - 2e-5);
        expect(walls.some((wall) => overlaps(wall, core))).toBe(false);
      }
    }
  });

  it.each([6, 60, 37.7, 960, -60])('slides over joints at %d pixels a second, with no drift', (vx) => {
    const body = level(['.', '#'.repeat(200)]).addBody({ ...box(320, 16 - 11.3, 16, 11.3), vx });
    for (let step = 0; step < 120; step++) {
      body.move(DT);
      expect([body.onGround, body.vx, body.y]).toEqual([true, vx, 16 - 11.3]);
    }
    expect(body.x).toBeCloseTo(320 + 2 * vx, 9);
    if (Number.isInteger(vx)) expect(body.x).toBe(320 + 2 * vx);
  });

  it('slides down a wall of tiles, and says which tile its head hit', () => {
    const body = level(Array(20).fill('.#'), 0).addBody(box(0, 0, 16, 16));
    for (let step = 0; step < 64; step++) body.moveBy(4, 4);
    expect([body.x, body.y]).toEqual([0, 256]);
    const jumper = level(['##']).addBody({ ...box(13, 20, 10, 10), vy: -600 });
    jumper.move(DT);
    expect(jumper).toMatchObject({
      y: 16,
      vy: 0,
      onCeiling: true,
      hits: [{ cell: { column: 1 }, tile: { type: '#' } }, { cell: { column: 0 } }],
    });
  });

  it('steps out of a floor that it was put in', () => {
    const body = level(['..', '##']).addBody(box(12, 9, 8, 10));
    body.move(DT);
    expect(body).toMatchObject({ x: 12, y: 6, onGround: true });
  });

  it('lands on a one-way platform only from above, and drops through it', () => {
    const body = level(['.', '.', '-', '.', '#']).addBody(box(0, 56, 8, 8));
    const settle = () => {
      for (let step = 0; step < 60; step++) body.move(DT);
      return body.y + 8;
    };
    body.moveBy(0, -28);
    expect([body.y + 8, settle(), body.dropThrough()]).toEqual([36, 64, false]);
    body.moveBy(0, -33);
    expect([settle(), body.dropThrough(), settle()]).toEqual([32, true, 64]);
  });

  it('refuses bad input by name', () => {
    const physics = new Physics();
    expect(() => physics.addBody(box(0, 0, 0, 4))).toThrow('addBody: width');
    expect(() => physics.addBody(box(0, 0, 4, 4)).move()).toThrow('body.move: dt');
    expect(() => physics.moveSolid(box(0, 0, 1, 1), 0, 0)).toThrow('addSolid');
    expect(() => physics.addTiles(Tilemap.fromText('#', { '#': 'red' }))).toThrow('no tile of the map is solid');
    expect(() => physics.addTiles(Tilemap.fromText('#', LEGEND), { solid: 'soild' })).toThrow("Did you mean 'solid'?");
  });
});

describe('tiles', () => {
  it('are picked by type, property or function, and followed as they change', () => {
    const map = Tilemap.fromText('#o', LEGEND);
    const solids = (solid) =>
      [8, 24].map((x) => new Physics().addTiles(map, { solid }).obstacleAt({ x, y: 8 })?.tile.type ?? '').join('');
    expect([undefined, 'o', ['o', 'solid'], (tile) => tile.id === 1, true].map(solids)).toEqual([
      '#',
      'o',
      '#o',
      '#',
      '#o',
    ]);
    const physics = new Physics().addTiles(map);
    map.tileLayer().setTile(1, 0, '#');
    map.tileLayer().y = 100;
    expect(physics.obstacleAt({ x: 24, y: 108 }).cell).toEqual({ column: 1, row: 0 });
    physics.remove(map);
    expect(physics.obstacleAt({ x: 24, y: 108 })).toBeUndefined();
  });

  it.each([0, 1, 2, 3, 4, 5, 6, 7])('have their shapes where their pixels are drawn, with flips %i', (flips) => {
    const picture = new Surface(6, 12);
    picture.fillRect(1, 2, 2, 7, 'red');
    const tileset = collection([{ picture, shapes: [makeObject(box(1, 2, 2, 7))] }], { offset: { x: 1, y: -2 } });
    const map = mapOf(tileset, [tileLayer([[(flips * 2 ** 29 + 1) >>> 0]])], { tileWidth: 4, tileHeight: 4 });
    const physics = new Physics().addTiles(map);
    const seen = map.toSurface({ from: box(-16, -16, 32, 32) });
    const solid = Array.from(seen.words, (_, at) =>
      Boolean(physics.obstacleAt({ x: (at % 32) - 16, y: (at >> 5) - 16 })),
    );
    expect(solid).toEqual(Array.from(seen.words, Boolean));
    expect(solid.filter(Boolean)).toHaveLength(14);
  });

  it('stop a ray where their boxes would, and let none between them', () => {
    const random = new Random(5);
    for (let trial = 0; trial < 300; trial++) {
      const { physics, walls } = maze(random);
      const [from, to] = [0, 1].map(() => ({ x: random.between(-50, 130), y: random.between(-50, 130) }));
      const [hit, expected] = [physics.raycast(from, to), raycast(from, to, walls)];
      expect([hit?.distance, hit?.normal]).toEqual([expected?.distance, expected?.normal]);
    }
    expect(level(['.#', '#.']).raycast({ x: 0, y: 0 }, { x: 32, y: 32 }).x).toBeCloseTo(16);
    expect(level(['..', '##']).raycast({ x: 32, y: 0 }, { x: 0, y: 32 }).normal).toEqual({ x: 0, y: -1 });
    expect(level(['-']).raycast({ x: 8, y: 40 }, { x: 8, y: -40 })).toBeUndefined();
    expect(level(['.', '-']).raycast({ x: 8, y: 0 }, { x: 8, y: 1e200 })).toMatchObject({ y: 16, oneWay: true });
  });
});

describe('a moving solid', () => {
  it.each([
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ])('holds its rider still, to the pixel (one-way %s, moved first %s)', (oneWay, first) => {
    const physics = new Physics({ gravity: 900 });
    const lift = physics.addSolid({ ...box(0, 100, 40, 6), oneWay });
    const body = physics.addBody(box(10.4, 88, 8, 12));
    for (let step = 0; step < 600; step++) {
      if (!first) body.move(DT);
      physics.moveSolid(lift, 0.3 * step + 50 * Math.sin(step / 20), 100 + 90 * Math.sin(step / 9));
      if (first) body.move(DT);
      expect([round(body.x) - round(lift.x), round(body.y) - round(lift.y), body.ground?.solid === lift]).toEqual([
        10,
        -12,
        true,
      ]);
    }
  });

  it('pushes at any speed, and crushes against a wall', () => {
    const physics = level(['....#'], 0);
    const ram = physics.addSolid(box(-500, 0, 10, 16));
    const body = physics.addBody(box(20, 4, 8, 8));
    expect([physics.moveSolid(ram, 46, 0), body.x, body.crushed]).toEqual([[], 56, false]);
    expect(physics.moveSolid(ram, 48, 0)).toEqual([body]);
    body.move(DT);
    expect([body.x, body.crushed]).toEqual([56, true]);
    body.x = 0;
    expect(body.crushed).toBe(false);
  });

  it.each([true, false])('under a ceiling crushes unless it is one-way (%s)', (oneWay) => {
    const physics = level(['#']);
    const lift = physics.addSolid({ ...box(0, 30, 16, 4), oneWay });
    const body = physics.addBody(box(4, 22, 8, 8));
    physics.moveSolid(lift, 0, 22);
    expect([body.y, body.crushed]).toEqual([16, !oneWay]);
  });

  it('can be dropped through on its way down', () => {
    const physics = new Physics({ gravity: 900 });
    const lift = physics.addSolid({ ...box(0, 8, 16, 4), oneWay: true });
    const body = physics.addBody(box(4, 0, 8, 8));
    body.dropThrough();
    for (let step = 0; step < 40; step++) {
      physics.moveSolid(lift, 0, lift.y + 1.5);
      body.move(DT);
    }
    expect(body.y).toBeGreaterThan(lift.y + 50);
  });
});
