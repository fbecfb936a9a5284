import { approach, directionTo, distanceBetween, moveTowards, Physics, Random, Sprite, Surface } from 'calque';
import { describe, expect, test } from 'vitest';

const box = (x, y, more = {}) => ({ x, y, width: 16, height: 16, ...more });
const repeat = (count, step) => Array.from({ length: count }, step);
const shared = (a, b) => Math.min(a.x + a.width - b.x, b.x + b.width - a.x, a.y + a.height - b.y, b.y + b.height - a.y);

describe('bodies that block', () => {
  test('stop others and are stopped by them, until they are removed or told not to', () => {
    const physics = new Physics();
    const [hero, ghost] = [physics.addBody(box(0, 0)), physics.addBody(box(20, 0))];
    const guard = physics.addBody(box(50, 0, { blocks: true }));
    hero.moveBy(100, 0);
    expect([hero.x, ghost.x, guard.x, hero.onRightWall]).toEqual([34, 20, 50, true]);
    expect(hero.hits[0].body).toBe(guard);
    guard.moveBy(-9, 0);
    expect(guard.x).toBe(50);
    expect(physics.raycast({ x: 0, y: 8 }, { x: 99, y: 8 }).body).toBe(guard);
    expect(physics.raycast({ x: 55, y: 8 }, { x: 99, y: 8 })).toBeUndefined();
    expect([physics.obstacleAt({ x: 55, y: 8 }).body === guard, physics.obstacleAt(guard)]).toEqual([true, undefined]);
    guard.blocks = false;
    hero.moveBy(50, 0);
    guard.blocks = true;
    physics.remove(guard);
    hero.moveBy(-84, 0);
    expect(hero.x).toBe(0);
  });

  test.each([
    ['x', 1, 0],
    ['y', 0, 1],
    ['x', -1, 0],
    ['y', 0, -1],
  ])('a chain is pushed along %s (%i, %i) at full speed, up to a wall', (axis, dx, dy) => {
    const physics = new Physics();
    const at = (distance, more) => box(distance * dx + 0, distance * dy + 0, more);
    physics.addSolid(at(120));
    const hero = physics.addBody(at(0, { vx: 60 * dx, vy: 60 * dy }));
    const crates = [20, 40, 57].map((distance) => physics.addBody(at(distance, { pushable: true })));
    repeat(30, () => hero.move(1 / 60));
    expect([hero, ...crates].map((each) => Math.abs(each[axis]))).toEqual([30, 46, 62, 78]);
    expect(hero.hits.map(({ body }) => body === crates[0])).toEqual([true]);
    hero.move(9);
    expect([hero, ...crates].map((each) => Math.abs(each[axis]))).toEqual([56, 72, 88, 104]);
    expect(Math.abs(hero.vx + hero.vy)).toBe(0);
  });

  test('a pile rides a walker over a hill, and a platform carries a row only once', () => {
    const physics = new Physics({ gravity: 900 }).addPolygon([
      [0, 48],
      [40, 48],
      [72, 16],
      [104, 48],
      [400, 48],
      [400, 99],
      [0, 99],
    ]);
    const pile = [32, 16, 0].map((y) => physics.addBody(box(0, y, { blocks: true })));
    repeat(100, () => {
      pile[0].vx = 90;
      for (const body of pile) body.move(1 / 60);
      for (const [level, body] of pile.entries()) {
        expect(Math.abs(body.x - pile[0].x) + Math.abs(body.y + 16 * level - pile[0].y)).toBeLessThan(1e-6);
      }
    });
    expect(pile[2].x).toBeCloseTo(150);
    const lift = physics.addSolid({ x: 0, y: -100, width: 64, height: 8 });
    const row = [box(0, -116), box(16, -116), box(8, -132)].map((each) => physics.addBody({ ...each, pushable: true }));
    expect([physics.moveSolid(lift, 5, -103), physics.moveSolid(lift, 10, -90)]).toEqual([[], []]);
    expect(row.map(({ x, y }) => [x, y])).toEqual([
      [10, -106],
      [26, -106],
      [18, -122],
    ]);
  });

  test.each([0, 900])('never end inside each other or a wall, with a gravity of %i', (gravity) => {
    const random = new Random(gravity + 1);
    const physics = new Physics({ gravity });
    const walls = [
      [-9, -9, 120, 9],
      [-9, 90, 120, 9],
      [-9, 0, 9, 90],
      [100, 0, 9, 90],
    ].map(([x, y, width, height]) => physics.addSolid({ x, y, width, height }));
    const bodies = repeat(12, (_, at) =>
      physics.addBody(
        box((at % 4) * 24, (at >> 2) * 24, { blocks: true, pushable: at % 3 > 0, easeCorners: at % 2 ? 6 : 0 }),
      ),
    );
    let deepest = 0;
    repeat(600, () => {
      const body = random.pick(bodies);
      Object.assign(body, { vx: random.integer(-2, 2) * 333, vy: random.integer(-2, 2) * 250 }).move(1 / 60);
      for (const a of bodies)
        for (const b of [...bodies, ...walls]) if (a !== b) deepest = Math.max(deepest, shared(a, b));
    });
    expect(deepest).toBeLessThan(2e-6);
  });
});

describe('easeCorners', () => {
  const ROOM = ['.......', '.......', '###.###', '###.###', '###.###'];
  const walk = (x, dx, dy, easeCorners, more) => {
    const body = new Physics().addGrid(ROOM).addBody(box(x, 15.3, { easeCorners, ...more }));
    repeat(40, () => body.moveBy(dx, dy));
    return body;
  };

  test('takes a tile-sized hero into a one-tile corridor, from within its reach', () => {
    for (const x of [42, 44.37, 47.999, 48.4, 54])
      expect([walk(x, 0, 1.3, 6).x, walk(x, 0, 1.3, 6).y > 50]).toEqual([48, true]);
    expect([walk(41, 0, 1.3, 6), walk(47, 0, 1.3, 0)]).toMatchObject([
      { x: 41, y: 16 },
      { x: 47, y: 16 },
    ]);
  });

  test('catches a gap that it slides past', () => {
    for (const [x, dx] of [
      [30.1, 1.3],
      [70, -1.7],
      [48, 1],
      [0, 9],
    ]) {
      expect([walk(x, dx, 1.3, 6).x, walk(x, dx, 1.3, 6).y > 30]).toEqual([48, true]);
    }
    expect(walk(30.1, 1.3, 1.3, 0).y).toBe(16);
  });

  test('saves a jump that clips a corner, and never slips off a ledge', () => {
    const physics = new Physics({ gravity: 900 });
    physics.addSolid(box(0, 0));
    const [jumper, stander] = [box(14, 17, { vy: -300 }), box(15, -16)].map((each) =>
      physics.addBody({ ...each, easeCorners: 4 }),
    );
    repeat(3, () => [jumper.move(1 / 60), stander.move(1 / 60)]);
    expect([jumper.x, jumper.vy, stander.x, stander.y]).toEqual([16, -255, 15, -16]);
  });

  test('lines a hero up to push a crate down a corridor', () => {
    const physics = new Physics().addGrid(ROOM);
    const [crate, hero] = [box(48, 32, { pushable: true }), box(45, 10, { easeCorners: 6 })].map((each) =>
      physics.addBody(each),
    );
    repeat(30, () => hero.moveBy(0, 1));
    expect([hero.x, crate.y - hero.y, hero.y > 30]).toEqual([48, 16, true]);
  });
});

describe('zones', () => {
  function level() {
    const [physics, log] = [new Physics(), []];
    const zone = (name, place, onEnter) =>
      physics.addZone(place, {
        onEnter: (body) => [log.push(`+${name}`), onEnter?.(body)],
        onLeave: () => log.push(`-${name}`),
      });
    return { physics, zone, hero: physics.addBody(box(0, 0)), said: () => log.splice(0).join(' ') };
  }

  test('report each entry and exit once, in the order of the way', () => {
    const { physics, zone, hero, said } = level();
    const [far, near] = [zone('far', box(100, 0)), zone('near', box(40, 0))];
    const moves = [24, 1, 1, 200, -120].map((dx) => [hero.moveBy(dx, 0), said()][1]);
    expect(moves).toEqual(['', '+near', '', '-near +far -far', '+far']);
    expect([far.bodies.has(hero), near.bodies.size]).toEqual([true, 0]);
    hero.x = 0;
    hero.move(1);
    expect(said()).toBe('-far');
    near.box.x = 5;
    hero.move(1);
    physics.remove(near);
    hero.moveBy(100, 0);
    physics.remove(hero);
    hero.move(1);
    expect(said()).toBe('+near -near +far -far');
  });

  test('follow the bend in a slide, and see bodies that are pushed or carried', () => {
    const { physics, zone, hero, said } = level();
    const floor = physics.addSolid({ x: 0, y: 116, width: 999, height: 9 });
    zone('bend', box(100, 110));
    zone('chord', box(200, 55));
    hero.moveBy(300, 300);
    expect(said()).toBe('+bend -bend');
    physics.addBody(box(316, 100, { pushable: true }));
    zone('plate', box(340, 100));
    hero.moveBy(10, 0);
    expect(said()).toBe('+plate');
    physics.moveSolid(floor, 0, 60);
    expect(said()).toBe('-plate');
  });

  test('a listener may remove the body or send it elsewhere', () => {
    for (const act of [(physics, body) => physics.remove(body), (_, body) => Object.assign(body, { y: 500 })]) {
      const { physics, zone, hero, said } = level();
      zone('door', box(40, 0), (body) => act(physics, body));
      zone('beyond', box(100, 0));
      hero.moveBy(100, 0);
      expect(said()).toBe('+door -door');
    }
    expect(() => new Physics().addZone(box(0, 0), { onEnter: 1 })).toThrow('onEnter');
  });
});

test('many solids give what a few do, in the same order, however they are changed', () => {
  const random = new Random(5);
  const place = () => ({ x: random.between(-200, 200), y: random.between(-200, 200) });
  const plain = repeat(150, (_, id) => ({ ...place(), width: id ? random.integer(0, 90) : 1e6, height: 20, id }));
  const [indexed, scanned] = [new Physics(), new Physics()];
  for (const solid of plain) indexed.addSolid(solid);
  // Fields that are inherited cannot be watched, so these are all looked at in every search.
  const twins = plain.map((solid) => scanned.addSolid(Object.create(solid)));
  const bodies = [indexed, scanned].map((physics) => physics.addBody(box(0, 0)));
  let hits = 0;
  repeat(200, (_, step) => {
    const id = random.integer(0, 149);
    if (step % 3) Object.assign(plain[id], step % 2 ? place() : { height: random.integer(-5, 99) });
    else
      for (const [physics, solid] of [
        [indexed, plain[id]],
        [scanned, twins[id]],
      ])
        [physics.remove(solid), step % 2 && physics.addSolid(solid)];
    const [from, by] = [place(), place()];
    const [ours, theirs] = [indexed, scanned].map((physics, at) => {
      const body = Object.assign(bodies[at], from);
      body.moveBy(by.x / 4, by.y / 4);
      const found = [...body.hits, physics.obstacleAt(box(by.x, by.y)), physics.raycast(from, by)];
      return [body.x, body.y, ...found.map((each) => each?.solid.id)];
    });
    expect(ours).toEqual(theirs);
    hits += bodies[0].hits.length;
  });
  expect(hits).toBeGreaterThan(50);
  expect(Object.keys(JSON.parse(JSON.stringify(plain[1])))).toEqual(['x', 'y', 'width', 'height', 'id']);
});

test('distances and directions go from middle to middle', () => {
  const physics = new Physics();
  const [body, coin] = [physics.addBody(box(-8, -8)), { x: 30, y: 40, radius: 2 }];
  expect([distanceBetween({ body }, coin), directionTo(body, coin), directionTo(coin, coin)]).toEqual([
    50,
    { x: 0.6, y: 0.8 },
    { x: 0, y: 0 },
  ]);
  const sprite = new Sprite(new Surface(4, 4));
  expect([moveTowards(sprite, coin, 25), sprite.x, moveTowards(sprite, coin, 99), sprite.y]).toEqual([
    false,
    15,
    true,
    40,
  ]);
  physics.addSolid({ x: 20, y: -99, width: 1, height: 999 });
  expect([moveTowards({ body }, coin, 99), body.x]).toEqual([false, 4]);
  expect([approach(0, 10, 3), approach(0, -2, 3)]).toEqual([3, -2]);
  expect(() => moveTowards(body, coin, -1)).toThrow('distance');
});

test('a zone refuses listeners that are written inside its box', () => {
  const box = { x: 0, y: 0, width: 8, height: 8, onEnter() {} };
  expect(() => new Physics().addZone(box)).toThrow('addZone(box, { onEnter })');
  expect(new Physics().addZone(box, { onEnter: box.onEnter }).box).toBe(box);
});
