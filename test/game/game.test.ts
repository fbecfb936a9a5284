import { Game, Random } from 'calque';
import { describe, expect, it } from 'vitest';
import { currentSoundOwner } from '../../src/game/ambient.ts';
import { StepClock } from '../../src/game/step-clock.ts';

describe('a game', () => {
  it("does not keep another game's sounds after its step throws", () => {
    const broken = new Game({ width: 8, height: 8 });
    const shown = new Game({ width: 8, height: 8 });
    broken.onStep(() => {
      throw new Error('broken');
    });
    expect(() => broken.step()).toThrow('broken');
    expect(currentSoundOwner() === shown).toBe(true);
  });

  it('leaves the sounds to a game that one of its steps made', () => {
    const first = new Game({ width: 8, height: 8 });
    const made = [];
    first.onStep(() => made.push(new Game({ width: 8, height: 8 })));
    first.step();
    expect(currentSoundOwner() === made[0]).toBe(true);
  });

  it('steps by 1/60 second', () => {
    const game = new Game({ width: 320, height: 180 });
    const ball = game.stage.add({
      x: 20,
      update(dt) {
        this.x += 60 * dt;
      },
      draw(screen) {
        screen.fillCircle(this.x, 90, 12, 'tomato');
      },
    });
    game.step(60);
    expect([ball.x, game.steps, game.time]).toEqual([80, 60, 1]);
    expect(game.stage.render().getPixel(80, 90)).toBe(0xff6347);
  });

  it('has the same random numbers for the same seed, or for none', () => {
    const first = (seed) => new Game({ width: 1, height: 1, seed }).random.next();
    expect(first()).toBe(first());
    expect(first(7)).toBe(first(7));
    expect(first(7)).not.toBe(first(8));
  });

  it('names a bad argument', () => {
    expect(() => new Game()).toThrow('new Game: options must be an object');
    expect(() => new Game({ width: 320 })).toThrow('new Game: height must be a finite number, not undefined.');
    expect(() => new Game({ width: 1, height: 1 }).step(-1)).toThrow('game.step: count');
  });
});

describe('the step clock', () => {
  it.each([30, 60, 75, 144])('takes 60 steps in one second at %i Hz', (rate) => {
    const clock = new StepClock();
    let steps = 0;
    for (let frame = 0; frame <= rate; frame++) steps += clock.stepsDue(5000 + (frame * 1000) / rate);
    expect(steps).toBe(60);
  });

  it('takes one step for each frame of a 60 Hz display that jitters', () => {
    const [clock, random] = [new StepClock(), new Random(1)];
    const steps = Array.from({ length: 600 }, (_, frame) =>
      clock.stepsDue((frame * 1000) / 60 + random.between(-2, 2)),
    );
    expect(new Set(steps.slice(1))).toEqual(new Set([1]));
  });

  it('does not catch up after a hidden minute', () => {
    const clock = new StepClock();
    expect([0, 17, 60_017, 60_034].map((now) => clock.stepsDue(now))).toEqual([0, 1, 1, 1]);
  });
});

it('onStep runs before the entities, until it is stopped', () => {
  const game = new Game({ width: 1, height: 1 });
  const calls = [];
  game.stage.add({ update: () => calls.push('entity'), draw() {} });
  const stop = game.onStep((dt) => calls.push(dt));
  game.step();
  stop();
  game.step();
  expect(calls).toEqual([1 / 60, 'entity', 'entity']);
});

it('the stage can be swapped, for one of the same size only', () => {
  const game = new Game({ width: 2, height: 1 });
  const { stage } = new Game({ width: 2, height: 1 });
  let updates = 0;
  stage.add({ update: () => updates++, draw() {} });
  game.stage = stage;
  game.step(3);
  expect(updates).toBe(3);
  expect(() => Object.assign(game, { stage: new Game({ width: 3, height: 1 }).stage })).toThrow(/2 × 1/);
});
