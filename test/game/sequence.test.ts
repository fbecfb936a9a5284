import { describe, expect, it } from 'vitest';
import {
  after,
  everyStep,
  fadeIn,
  fadeOut,
  Game,
  playOnce,
  Scenes,
  Sheet,
  Sprite,
  Surface,
  sequence,
  Timeline,
  toRgba,
  tween,
} from '../../src/index.ts';

const newGame = () => new Game({ width: 8, height: 8 });

/** How many steps a script takes to end. */
function stepsTaken(script, game = newGame()) {
  const task = sequence(game.stage, () => script(game.stage));
  let steps = 0;
  for (; task.active && steps < 10_000; steps++) game.step();
  return steps;
}

describe('a sequence', () => {
  it('does not drift over many waits, even shorter than a step', () => {
    for (const seconds of [0.003, 0.13, 1 / 60, 0.025]) {
      const steps = stepsTaken(function* () {
        for (let count = 0; count < 400; count++) yield seconds;
      });
      expect(steps).toBe(Math.round(400 * seconds * 60));
    }
  });

  it('loses no step to a tween, a timeline, an array or a nested sequence', () => {
    const steps = stepsTaken(function* (stage) {
      const slide = (duration) => tween(stage, { x: 0 }, { x: 1 }, { duration });
      yield slide(0.5);
      yield [slide(0.1), slide(0.5), after(stage, 0.2, () => {})];
      yield new Timeline().keys({ x: 0 }, 'x', [[0.5, 1]]).play(stage);
      yield sequence(stage, function* () {
        yield sequence(stage, function* () {
          yield slide(0.25);
        });
        yield 0.25;
      });
      yield [];
      yield 0.5;
    });
    expect(steps).toBe(150);
  });

  it('waits until a function is true', () => {
    const steps = stepsTaken(function* (stage) {
      let count = 0;
      everyStep(stage, () => count++);
      yield () => count === 7;
      yield 0.1;
    });
    expect(steps).toBe(13);
  });

  it('plays a clip that usually loops to its end, twice', () => {
    const sheet = Sheet.fromPictures([new Surface(1, 1), new Surface(1, 1)]).addClip('wave', { duration: 0.1 });
    const steps = stepsTaken(function* (stage) {
      const sprite = stage.add(new Sprite(sheet));
      yield playOnce(stage, sprite, 'wave');
      yield playOnce(stage, sprite, 'wave');
    });
    expect(steps).toBe(24);
  });

  it('fades the whole screen out and in, wherever the camera is', () => {
    const game = newGame();
    game.stage.background.surface.clear('white');
    game.stage.camera.x = 50;
    sequence(game.stage, function* () {
      yield fadeOut(game.stage, { duration: 1, color: 'blue' });
      yield 0.5;
      yield fadeIn(game.stage, { duration: 1 });
    });
    const seen = [0, 30, 30, 30, 30, 30].map((steps) => {
      if (steps) game.step(steps);
      const { r, b } = toRgba(game.stage.render().getPixel(7, 7));
      return [Math.round(r / 127.5), b];
    });
    expect(seen).toEqual([2, 1, 0, 0, 1, 2].map((red) => [red, 255]));
  });

  it('when cancelled, cancels what it waits for and runs each finally once', () => {
    const [game, log, box] = [newGame(), [], { x: 0 }];
    function* guarded(name, wait) {
      try {
        yield wait();
        log.push('went on');
      } finally {
        log.push(name);
      }
    }
    const slide = () => [tween(game.stage, box, { x: 60 }, { duration: 1, ease: 'linear' })];
    const task = sequence(game.stage, () =>
      guarded('outer', () => sequence(game.stage, () => guarded('inner', slide))),
    );
    game.step(30);
    task.cancel();
    task.cancel();
    game.step(60);
    expect([log, box.x, task.active]).toEqual([['inner', 'outer'], 30, false]);
  });

  it('can cancel itself', () => {
    const [game, log] = [newGame(), []];
    const task = sequence(game.stage, function* () {
      try {
        yield 0.1;
        task.cancel();
        yield everyStep(game.stage, () => log.push('timer'));
      } finally {
        log.push('finally');
      }
    });
    game.step(30);
    expect(log).toEqual(['finally']);
  });

  it('pauses and ends with its scene', () => {
    const [game, log] = [newGame(), []];
    const scenes = new Scenes(game);
    scenes.go((stage) => {
      sequence(stage, function* () {
        try {
          for (;;) {
            yield 0.5;
            log.push('tick');
          }
        } finally {
          log.push('end');
        }
      });
    });
    game.step(40);
    scenes.push(() => {});
    game.step(200);
    expect(log).toEqual(['tick']);
    scenes.pop();
    game.step(25);
    scenes.go(() => {});
    game.step(200);
    expect(log).toEqual(['tick', 'tick', 'end']);
  });

  it.each([
    [0, /never waits/],
    [[], /never waits/],
    [{ active: false, cancel() {} }, /never waits/],
    [() => true, /never waits/],
    [undefined, /not undefined. To wait for one step/],
    ['1', /must be seconds, a task/],
    [-1, /0 or more/],
    [Number.NaN, /finite/],
    [[1], /each item of a yielded array must be a task/],
    [Promise.resolve(), /not a promise/],
    [async () => true, /plain function/],
    [() => Promise.resolve(), /true or false/],
    [function* () {}, /yield\* other/],
    [(function* () {})(), /yield\* other/],
    [new Timeline(), /timeline.play/],
  ])('stops with an error if it keeps yielding %s', (wait, message) => {
    const game = newGame();
    const task = sequence(game.stage, function* () {
      yield 0.1;
      for (;;) yield wait;
    });
    expect(() => game.step(10)).toThrow(message);
    expect(task.active).toBe(false);
  });

  it.each([
    [async () => {}, /cannot be async/],
    [async function* () {}, /cannot be async/],
    [() => {}, /never yields a wait/],
    [(function* () {})(), /do not call it/],
  ])('refuses the script %s', (script, message) => {
    expect(() => sequence(newGame().stage, script)).toThrow(message);
  });
});
