// The linter takes a call named `after` for a test hook.
import {
  ease,
  every,
  everyStep,
  follow,
  Game,
  after as later,
  Particles,
  Random,
  rgba,
  Surface,
  shake,
  tween,
} from 'calque';
import { describe, expect, it } from 'vitest';

function start(width = 64) {
  const game = new Game({ width, height: 48 });
  const trace = (steps, read) =>
    Array.from({ length: steps }, () => {
      game.step();
      return read();
    });
  return { game, stage: game.stage, trace };
}

describe('timers', () => {
  it('wait 60 steps for a second, wherever they were set', () => {
    const { game, stage } = start();
    const fired = [];
    const set = () => later(stage, 1, () => fired.push(game.steps + 1));
    set();
    stage.add({ draw() {}, update: () => game.steps === 4 && set() });
    later(stage, 0.5, set);
    set().cancel();
    game.step(200);
    expect(fired).toEqual([60, 65, 90]);
  });

  it.each([0.1, 0.025, 0.005, 1 / 3])('do not drift with a period of %f', (period) => {
    const { game, stage } = start();
    let count = 0;
    every(stage, period, () => count++);
    game.step(6000);
    expect(Math.abs(count - 100 / period)).toBeLessThan(period < 0.01 ? 2 : 0.001);
  });

  it('may cancel themselves, and refuse bad arguments', () => {
    const { game, stage } = start();
    let calls = 0;
    const task = everyStep(stage, () => ++calls === 3 && task.cancel());
    game.step(10);
    expect([calls, task.active]).toEqual([3, false]);
    expect(() => every(stage, 0, () => {})).toThrow(/everyStep/);
    expect(() => later(game, 1, () => {})).toThrow(/after: stage must be a Stage/);
  });
});

describe('tweens', () => {
  const linear = (steps, more) => ({ duration: steps / 60, ease: 'linear', ...more });

  it('delay, yoyo, repeat and chain', () => {
    const { stage, trace } = start();
    const dot = { x: 0 };
    let done = 0;
    const first = linear(2, { delay: 1 / 60, yoyo: true, repeat: 1 });
    const chain = tween(stage, dot, { x: 4 }, first).next({ x: -2 }, linear(2, { onDone: () => done++ }));
    expect(trace(12, () => dot.x)).toEqual([0, 2, 4, 2, 0, 2, 4, 2, 0, -1, -2, -2]);
    expect([done, chain.active]).toEqual([1, false]);
  });

  it('end exactly, and mix colours by channel', () => {
    const { game, stage } = start();
    const dot = { x: 0.1, fill: 'red', tint: 0xff0000, ink: 0x000100 };
    tween(stage, dot, { x: 0.3, fill: 'transparent', tint: 0x0000ff, ink: 0x000300 }, linear(2, { colors: ['ink'] }));
    game.step();
    expect(dot).toMatchObject({ fill: rgba(255, 0, 0, 128), tint: 0x800080, ink: 0x000200 });
    game.step();
    expect(dot).toEqual({ x: 0.3, fill: 'transparent', tint: 0x0000ff, ink: 0x000300 });
  });

  it('give a field up to a later one, and stop when cancelled', () => {
    const { game, stage } = start();
    const dot = { x: 0, y: 0 };
    const slow = tween(stage, dot, { x: 8, y: 8 }, linear(8));
    game.step();
    tween(stage, dot, { x: -1 }, linear(1));
    game.step(3);
    slow.cancel();
    game.step(9);
    expect(dot).toEqual({ x: -1, y: 4 });
    expect(() => tween(stage, dot, { z: 1 })).toThrow(/target\.z/);
    expect(() => tween(stage, dot, { x: 1 }, { ease: 'quadout' })).toThrow(/'quadOut'\?/);
  });

  it.each([
    ['a chain', (stage, dot) => tween(stage, dot, { x: 100 }, { duration: 1 }).next({ x: 200, y: 7 })],
    ['a delayed one', (stage, dot) => tween(stage, dot, { x: 100, y: 7 }, { delay: 0.7 })],
    ['a long delay', (stage, dot) => tween(stage, dot, { x: 100, y: 7 }, { delay: 3 })],
  ])('take a field, and no other, from %s that is still waiting', (_, older) => {
    const { game, stage } = start();
    const dot = { x: 0, y: 0 };
    older(stage, dot);
    game.step(30);
    tween(stage, dot, { x: -50 });
    game.step(300);
    expect(dot).toEqual({ x: -50, y: 7 });
  });

  it('that are asked for in one step each have their turn, in whichever order they are written', () => {
    const { stage, trace } = start();
    const dot = { x: 0 };
    tween(stage, dot, { x: 0 }, linear(2, { delay: 3 / 60 }));
    tween(stage, dot, { x: 4 }, linear(2));
    expect(trace(5, () => dot.x)).toEqual([2, 4, 4, 2, 0]);
  });

  it('leave a field to an earlier one until they start', () => {
    const { stage, trace } = start();
    const dot = { x: 0 };
    const first = tween(stage, dot, { x: 2 }, linear(1)).next({ x: 4 }, linear(1));
    tween(stage, dot, { x: 0 }, linear(2, { delay: 2 / 60 }));
    expect(trace(4, () => dot.x)).toEqual([2, 4, 2, 0]);
    first.next({ x: 9 }, linear(1));
    expect(trace(1, () => dot.x)).toEqual([9]);
  });

  it('go between a number and { x, y }, and change no object that they were given', () => {
    const { stage, trace } = start();
    const [thing, wide] = [{ scale: 1 }, Object.freeze({ x: 3, y: 1 })];
    tween(stage, thing, { scale: wide }, linear(2)).next({ scale: 5 }, linear(2));
    expect(trace(4, () => thing.scale)).toEqual([{ x: 2, y: 1 }, wide, { x: 4, y: 3 }, 5]);
    expect(() => tween(stage, thing, { scale: { x: 1, y: Number.NaN } })).toThrow('values.scale.y');
    expect(() => tween(stage, { box: { x: 0, y: 0, width: 1 } }, { box: wide })).toThrow('target.box');
  });

  it('have easings that go from 0 to 1 without a jump', () => {
    for (const family of 'sine quad cubic quart expo circle back elastic bounce'.split(' ')) {
      for (const name of ['In', 'Out', 'InOut'].map((way) => family + way)) {
        const values = Array.from({ length: 2001 }, (_, at) => ease(name, at / 2000));
        expect([values[0], values[2000]]).toEqual([0, 1]);
        expect(Math.max(...values.slice(1).map((value, at) => Math.abs(value - values[at]))), name).toBeLessThan(
          0.03 + 0.01 * (family === 'circle'),
        );
      }
    }
    expect(ease('bounceOut', 0.5)).toBeCloseTo(0.765625);
    expect(ease('backIn', 0.5)).toBeCloseTo(-0.0876975);
  });
});

describe('the camera', () => {
  const settings = [{}, { deadZone: { width: 21, height: 9 } }, { smoothing: 0.15 }];
  settings.push({ ...settings[1], smoothing: 0.1, offset: { x: 3.5, y: 0 } });

  it.each(settings)('keeps a steady hero on one pixel, and never steps back, with %j', (options) => {
    for (const width of [64, 65]) {
      for (const speed of [0.6, -0.6, 0.5, 1.7]) {
        const { stage, trace } = start(width);
        const hero = { x: 0.3, y: 0, update: () => (hero.x += speed), draw: (s) => s.setPixel(hero.x, 0, 'red') };
        follow(stage, hero, options);
        stage.add(hero);
        const path = trace(150, () => stage.camera.x * Math.sign(speed));
        expect(path).toEqual(path.toSorted((a, b) => a - b));
        const places = trace(150, () => stage.render().copyBytes().indexOf(255));
        expect(places[0]).toBeGreaterThan(0);
        expect(new Set(places).size).toBe(1);
      }
    }
  });

  it('rests within the dead zone, keeps to its bounds, and centres small ones', () => {
    const { game, stage, trace } = start();
    const hero = { x: 100.4, y: 0 };
    const bounds = { x: 0, y: 0, width: 200, height: 20 };
    const follower = follow(stage, hero, { bounds, deadZone: { width: 20, height: 0 }, smoothing: 0.1 });
    everyStep(stage, () => (hero.x += 0.3));
    expect(new Set(trace(30, () => stage.camera.x))).toEqual(new Set([68]));
    hero.x = 500;
    game.step(100);
    expect([stage.camera.x, stage.camera.y]).toEqual([136, -14]);
    follower.target = { x: -9, y: 0 };
    follower.snap();
    expect(stage.camera.x).toBe(0);
  });

  it('shakes the same way each time, and leaves nothing behind', () => {
    const run = () => {
      const { game, stage, trace } = start();
      stage.add({ draw: (screen) => screen.setPixel(30, 20, 'red') });
      shake(stage, { duration: 0.1 });
      shake(stage, { strength: 8 });
      const places = trace(19, () => stage.render().copyBytes().indexOf(255) / 4);
      expect([stage.camera.x, game.random.next()]).toEqual([0, new Random().next()]);
      return places;
    };
    expect(run()).toEqual(run());
    expect(new Set(run()).size).toBeGreaterThan(8);
    expect(run().at(-1)).toBe(20 * 64 + 30);
  });
});

describe('particles', () => {
  it('keep to their cap, their life and their rate', () => {
    const { game, stage, trace } = start();
    const dust = stage.add(new Particles({ max: 50, life: 1 }));
    dust.burst(0, 0, 1e9);
    expect(trace(60, () => dust.count).slice(-2)).toEqual([50, 0]);
    const stream = dust.stream({ x: 0, y: 0 }, 7, { life: 99 });
    game.step(120);
    stream.cancel();
    game.step(60);
    expect(dust.count).toBe(14);
    expect(() => new Particles({ speed: [1] })).toThrow(/speed must be a number or/);
  });

  it('fly, fall, add their light and show pictures', () => {
    const { game, stage } = start();
    stage.background.surface.clear('black');
    const look = { speed: 20, angle: 0, life: 2, size: 1 };
    stage.add(new Particles({ ...look, gravity: 40, colors: [0x400000], blend: 'add' })).burst(5, 5, 2);
    const pictures = ['red', 'lime', 'blue'].map((color) => {
      const picture = new Surface(3, 3);
      picture.clear(color);
      return picture;
    });
    stage.add(new Particles({ ...look, drag: 1, pictures, colors: ['white'] })).burst(5, 5, 1);
    game.step(60);
    expect([stage.render().getPixel(25, 25), stage.render().getPixel(17, 5)]).toEqual([0x800000, 0x00ff00]);
  });
});
