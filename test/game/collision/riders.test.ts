import { follow, Game, Physics, round, tween } from 'calque';
import { describe, expect, it } from 'vitest';

const DT = 1 / 60;
const box = (x, y, width, height) => ({ x, y, width, height });

describe('a solid that slides past', () => {
  const PLACES = { north: [40, -8], south: [40, 100], west: [-8, 40], east: [100, 40] };

  it.each([0, -900, 900])('carries only what a gravity of %d stands on it', (gravity) => {
    for (const [side, [x, y]] of Object.entries(PLACES)) {
      const away = { north: [0, 3], south: [0, -3], west: [3, 0], east: [-3, 0] }[side];
      for (const [dx, dy] of [away, [away[1], away[0]], [-away[1], -away[0]]]) {
        const physics = new Physics({ gravity });
        const solid = physics.addSolid(box(0, 0, 100, 100));
        const body = physics.addBody(box(x, y, 8, 8));
        physics.moveSolid(solid, dx, dy);
        expect([body.x, body.y], side).toEqual(side === 'north' && gravity > 0 ? [x + dx, y + dy] : [x, y]);
      }
    }
  });

  it('leaves a body that has walked up to it', () => {
    const physics = new Physics();
    const solid = physics.addSolid(box(0, 0, 100, 10));
    const body = physics.addBody(box(40, -20, 8, 8));
    body.moveBy(0, 30);
    for (let x = 1; x < 20; x++) physics.moveSolid(solid, x, 0);
    expect([body.x, body.y]).toEqual([40, -8]);
  });

  it('carries a body that the game pulls down by itself', () => {
    const physics = new Physics();
    const solid = physics.addSolid(box(0, 0, 100, 10));
    const body = physics.addBody(box(40, -20, 8, 8));
    const fall = () => {
      body.vy += 900 * DT;
      body.move(DT);
    };
    while (!body.onGround) fall();
    for (let step = 1; step <= 20; step++) {
      physics.moveSolid(solid, step, solid.y);
      physics.moveSolid(solid, step, step);
      fall();
    }
    expect([body.x, body.y]).toEqual([60, 12]);
  });

  it.each([Infinity, 60])('carries a body that is pulled down only in the air, at up to %d', (maxFallSpeed) => {
    for (let height = 1; height <= 30; height++) {
      const physics = new Physics();
      const solid = physics.addSolid(box(0, 0, 100, 10));
      const body = physics.addBody({ ...box(40, -8 - height, 8, 8), maxFallSpeed });
      const fall = () => {
        if (!body.onGround) body.vy += 900 * DT;
        body.move(DT);
      };
      while (!body.onGround) fall();
      for (let step = 1; step <= 20; step++) {
        physics.moveSolid(solid, step, step);
        fall();
      }
      expect([body.x, body.y], `from ${height}`).toEqual([60, 12]);
    }
  });

  it('leaves a body that ran up to it faster and faster, pushed against it, and stopped', () => {
    const physics = new Physics();
    const solid = physics.addSolid(box(0, 0, 100, 10));
    const body = physics.addBody(box(40, -20, 8, 8));
    for (let step = 1; step <= 20; step++) body.moveBy(0, step / 4);
    body.move(DT);
    for (let x = 1; x < 20; x++) physics.moveSolid(solid, x, 0);
    expect([body.x, body.y]).toEqual([40, -8]);
  });
});

function ride({ oneWay = false } = {}) {
  const game = new Game({ width: 64, height: 48 });
  const physics = new Physics({ gravity: 900 });
  const lift = physics.addSolid({ ...box(0, 100, 40, 4), oneWay });
  const body = physics.addBody(box(10, 88, 8, 12));
  game.stage.add({ update: (dt) => body.move(dt), draw() {} });
  return { game, stage: game.stage, physics, lift, body };
}

describe('a tweened solid', () => {
  it.each([true, false])('carries its rider every way (one-way %s)', (oneWay) => {
    const { game, stage, lift, body } = ride({ oneWay });
    tween(stage, lift, { y: -300 }).next({ x: 200, y: 400 }, { yoyo: true }).next({ x: -90, width: 30 });
    for (let step = 0; step < 130; step++) {
      game.step();
      expect([body.x - round(lift.x), body.y - round(lift.y)]).toEqual([10, -12]);
    }
    expect(lift).toMatchObject({ x: -90, y: -300, width: 30 });
  });

  it('pushes in every level that holds it, and in none that it has left', () => {
    const { game, stage, physics, lift, body } = ride();
    const other = new Physics();
    other.addSolid(lift);
    const crate = other.addBody(box(50, 100, 4, 4));
    tween(stage, lift, { x: 20 });
    game.step(30);
    expect([body.x, crate.x]).toEqual([30, 60]);
    physics.remove(lift);
    tween(stage, lift, { x: 40 }, { duration: 0 });
    game.step();
    expect([body.x, crate.x]).toEqual([30, 80]);
  });
});

it.each([{ smoothing: 0.15 }, { smoothing: 0.05, deadZone: { width: 11, height: 6 } }, { smoothing: 0.3 }])(
  'a camera with %j keeps a rider on one pixel, and centres it once it stops',
  (options) => {
    for (const speed of [-117, -61, -40, 7, 13.3, 30, 40, 59, 79.25, 100, 121]) {
      const { game, stage, physics, lift, body } = ride();
      const stop = game.onStep(() => physics.moveSolid(lift, lift.x + speed * DT, lift.y + (speed * DT) / 2));
      follow(stage, body, options);
      game.step(240);
      const places = new Set();
      for (let step = 0; step < 120; step++) {
        game.step();
        places.add(`${body.x - stage.camera.x}, ${body.y - stage.camera.y}`);
      }
      expect(places.size, `${speed} pixels a second`).toBe(1);
      stop();
      game.step(150);
      expect(Math.abs(body.x - stage.camera.x - 32)).toBe(options.deadZone ? 5 : 0);
    }
  },
);

it.each([
  [0.3, 10],
  [0.5, 65],
])('a camera with a smoothing of %d holds a rider at %d pixels a second through a long ride', (smoothing, speed) => {
  const { game, stage, physics, lift, body } = ride();
  game.onStep((dt) => physics.moveSolid(lift, lift.x + speed * dt, lift.y));
  follow(stage, body, { smoothing });
  game.step(240);
  const places = new Set();
  for (let step = 0; step < 600; step++) {
    game.step();
    places.add(body.x - stage.camera.x);
  }
  expect(places.size).toBe(1);
});

describe('a body that grows', () => {
  function underShelf(gravity = 900) {
    const physics = new Physics({ gravity });
    const mirrored = (y, height) => (gravity < 0 ? -y - height : y);
    physics.addSolid(box(-500, mirrored(100, 2), 1000, 2));
    for (let x = -96; x < 96; x += 16) physics.addSolid(box(x, mirrored(84, 4), 16, 4));
    const body = physics.addBody(box(0, mirrored(90, 10), 8, 10));
    const run = (steps, each = () => {}) => {
      for (let step = 0; step < steps; step++) {
        each();
        body.move(DT);
      }
      return gravity < 0 ? -body.y : body.y + body.height;
    };
    return { body, run };
  }

  it.each([900, -900])('under a shelf stays on the floor, whichever end grows, with a gravity of %d', (gravity) => {
    for (const upwards of [0, 0.5, 1]) {
      for (const steps of [1, 7]) {
        const { body, run } = underShelf(gravity);
        const grow = (by) => Object.assign(body, { y: body.y - by * upwards, height: body.height + by });
        expect([run(steps, () => grow(14 / steps)), run(30), body.x]).toEqual([100, 100, 0]);
        grow(-14);
        expect(run(30)).toBe(100);
      }
    }
  });

  it('cannot jump through the shelf, and walks out from under it to its full size', () => {
    const { body, run } = underShelf();
    Object.assign(body, { y: 76, height: 24, vy: -400 });
    expect(run(60)).toBe(100);
    expect([run(120, () => (body.vx = 60)), body.x > 96]).toEqual([100, true]);
    expect([run(120, () => (body.vx = -60)), body.x, body.onLeftWall]).toEqual([100, 96, true]);
  });

  it('does not pass through a thin wall', () => {
    const physics = new Physics();
    physics.addSolid(box(-50, -99, 50, 200));
    physics.addSolid(box(12, -99, 1, 200));
    const body = physics.addBody(box(1, 0, 10, 10));
    body.width = 30;
    body.moveBy(0, 0);
    body.moveBy(20, 0);
    expect(body.x).toBe(2);
  });

  it.each([true, false])('keeps its feet on a moving platform (one-way %s)', (oneWay) => {
    const { game, physics, lift, body } = ride({ oneWay });
    for (let step = 1; step <= 10; step++) {
      body.height += 3;
      physics.moveSolid(lift, step, 100 - step);
      game.step();
    }
    expect([body.x, body.y + body.height]).toEqual([20, 90]);
  });
});
