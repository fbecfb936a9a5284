// The linter takes a call named `after` for a test hook.

import { everyStep, Game, Input, after as later, Menu, pattern, Scenes, Surface } from 'calque';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';

function start(width = 160, height = 120) {
  const game = new Game({ width, height });
  const input = new Input(game);
  const tap = (action) => {
    input.script.tap(action);
    game.step(2);
  };
  return { game, input, tap, scenes: new Scenes(game), pixel: () => game.stage.render().getPixel(0, 0) };
}

const painted = (color) => (stage) => {
  stage.background.surface.clear(color);
  const dot = stage.add({ x: 9, update: () => dot.x++, draw: (screen) => screen.fillCircle(dot.x, 20, 4, '#fff8') });
};

describe('a stage that scenes have left', () => {
  const USES = {
    'an entity': (stage) => stage.foreground.add({ draw() {} }),
    'a task': (stage) => everyStep(stage, () => {}),
    'a layer': (stage) => stage.addLayer(),
    'a picture': (stage) => stage.background.surface.clear('red'),
  };

  function warningsOf(play) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    warn.mockClear();
    const { game, scenes } = start();
    play(game, scenes, game.stage);
    game.step(3);
    return warn.mock.calls.flat();
  }

  it.each(Object.keys(USES))('warns once of %s, added before the first scene, in it or later', (name) => {
    for (const when of ['before', 'in', 'later']) {
      const warnings = warningsOf((game, scenes, kept) => {
        if (when === 'before') USES[name](kept);
        scenes.go(() => when === 'in' && USES[name](kept));
        if (when === 'later') game.onStep(() => USES[name](kept));
      });
      expect(warnings).toEqual([expect.stringContaining('const { stage } = game')]);
    }
  });

  it("warns of an ended scene's stage too", () => {
    const warnings = warningsOf((game, scenes) => {
      scenes.go(() => {});
      const { stage } = game;
      scenes.restart();
      stage.add({ draw() {} });
    });
    expect(warnings).toHaveLength(1);
  });

  it('is silent about a title that was shown first, and about a frozen scene', () => {
    const warnings = warningsOf((game, scenes, title) => {
      for (const use of Object.values(USES)) use(title);
      game.step();
      scenes.go(painted('red'));
      const level = game.stage;
      scenes.push(() => level.add({ draw() {} }));
    });
    expect(warnings).toEqual([]);
  });
});

describe('scenes', () => {
  it('lie 32 deep at most, and name the slip that piles them up', () => {
    const { game, scenes } = start(8, 8);
    let depth = 0;
    const counted = () => depth++;
    scenes.go(counted);
    const stop = game.onStep(() => scenes.push(counted));
    expect(() => game.step(100)).toThrow(/at most 32 scenes.*game\.onStep/);
    expect(depth).toBe(32);
    stop();
    scenes.pop();
    scenes.push(counted);
    game.step();
    expect(depth).toBe(33);
  });

  it('change at the end of the step; the last go wins, and a push waits for it', () => {
    const { game, scenes } = start();
    const log = [];
    const named = (name) => () => {
      log.push(name);
      return () => log.push(`end ${name}`);
    };
    scenes.go((stage) => {
      later(stage, 0, () => {
        scenes.go(named('a'));
        scenes.go(named('b'), { transition: 'fade', duration: 0.1 });
        scenes.push(named('c'));
      });
      everyStep(stage, () => log.push('rest'));
    });
    game.step(10);
    scenes.restart();
    game.step();
    expect(log).toEqual(['rest', 'b', 'c', 'end c', 'end b', 'b']);
  });

  it('freeze and dim what is under a pushed one', () => {
    const { game, scenes, pixel } = start();
    let steps = 0;
    let task = null;
    scenes.go((stage) => {
      painted('red')(stage);
      task = everyStep(stage, () => steps++);
    });
    scenes.push(() => {});
    game.step(5);
    expect([steps, pixel()]).toEqual([0, 0x800000]);
    scenes.pop();
    scenes.pop();
    game.step(3);
    expect([steps, pixel(), task.active]).toEqual([2, 0xff0000, true]);
    scenes.go(() => {});
    game.step();
    expect(task.active).toBe(false);
  });

  it('keep the press that changed scene from the next, but not a direction', () => {
    const { game, input, scenes } = start();
    const seen = new Set();
    const next = (stage) =>
      everyStep(stage, () => {
        for (const how of ['pressed', 'held', 'released']) {
          if (input[how]('jump') || input.pointer[how]) seen.add(how);
        }
        if (input.held('right')) seen.add('right');
      });
    scenes.go((stage) => everyStep(stage, () => input.pressed('confirm') && scenes.go(next)));
    const press = (down) => {
      for (const control of ['Space', 'right']) input.script.hold(control, down);
      input.script.point(5, 5, down);
      game.step(3);
    };
    press(true);
    press(false);
    expect([...seen]).toEqual(['right']);
    press(true);
    expect([...seen]).toEqual(['right', 'pressed', 'held']);
  });

  it.each(['fade', 'wipe', 'iris', 'dissolve'])(
    '%s the same whether or not earlier frames were drawn',
    (transition) => {
      const run = (steps, drawEach) => {
        const { game, scenes } = start(61, 47);
        scenes.go(painted('red'));
        scenes.push((stage) => later(stage, 0, () => scenes.go(painted('blue'), { transition, duration: 0.2 })));
        for (let step = 0; step < steps; step++) {
          game.step();
          if (drawEach) game.stage.render();
        }
        expect(scenes.changing).toBe(steps < 13);
        return game.stage.render({ full: !drawEach }).copyBytes().join();
      };
      const frames = Array.from({ length: 13 }, (_, step) => run(step + 1, true));
      expect(frames.every((frame, step) => frame === run(step + 1, false))).toBe(true);
      expect(new Set(frames).size).toBeGreaterThan(10);
    },
  );

  it('restart a thousand times within the arena, and leave kept pictures whole', () => {
    const { game, scenes, pixel } = start(320, 240);
    scenes.go(painted('lime'));
    const kept = game.stage.background.surface;
    const paint = pattern(kept);
    scenes.go(painted('red'));
    const first = game.stage.background.surface[hidden.buffer].address;
    for (let count = 0; count < 1000; count++) {
      scenes.restart();
      scenes.push(() => {});
      game.step();
      pixel();
    }
    expect([kept.getPixel(0, 0), paint(0, 0), kept.copyBytes()[1], pixel()]).toEqual([0xff00, 0xff00, 255, 0x800000]);
    const { address } = new Surface(320, 240)[hidden.buffer];
    expect(address).toBeGreaterThan(0);
    expect(address - first).toBeLessThan(16 << 20);
  });

  it('stop using the arena for pictures whose bytes are taken', () => {
    const { game, scenes } = start(1024, 1024);
    const taken = [];
    for (let count = 0; count < 8; count++)
      scenes.go((stage) => taken.push(stage.background.surface.bytes.fill(count)));
    expect(taken.map((bytes) => bytes[0])).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(game.stage.background.surface[hidden.buffer].address).toBe(0);
  });

  it('explain mistakes', () => {
    const { scenes } = start();
    expect(() => scenes.push(() => {})).toThrow(/scenes.go first/);
    expect(() => scenes.go(async () => {})).toThrow(/cannot be async/);
    expect(() => scenes.go(() => scenes.restart())).toThrow(/keep starting/);
    expect(() => scenes.go(() => {}, { transition: 'fad' })).toThrow(/'fade'\?/);
  });
});

describe('a menu', () => {
  function open() {
    const parts = start();
    const log = [];
    const items = ['a', 'b', 'c'].map((label) => ({ label, choose: () => log.push(label), enabled: label !== 'b' }));
    const options = { onEvent: (event) => log.push(event), onBack: () => log.push('left') };
    return { ...parts, log, items, menu: parts.game.stage.add(new Menu(parts.input, items, options)) };
  }

  it('answers keys and gamepads, skips what is disabled, wraps and repeats', () => {
    const { game, input, tap, log } = open();
    for (const control of ['down', 'confirm', 'PadDown', 'PadA', 'back']) tap(control);
    expect(log.splice(0).join(' ')).toBe('move choose c move choose a back left');
    input.script.hold('up');
    game.step(33);
    expect(log).toEqual(['move', 'move', 'move']);
  });

  it('takes a click that begins and ends on one item', () => {
    const { game, input, log } = open();
    const drag = (from, to) => {
      input.script.point(80, from, true);
      game.step();
      input.script.point(80, to, false);
      game.step();
    };
    for (const [from, to] of [
      [78, 78],
      [60, 60],
      [2, 42],
      [42, 42],
    ])
      drag(from, to);
    expect(log.join(' ')).toBe('move choose c move choose a');
  });

  it('stays put under the camera, and shows a label that changes', () => {
    const { game, items } = open();
    const frame = () => game.stage.render().copyBytes().join();
    const before = frame();
    game.stage.camera.x = 500;
    expect(frame() === before).toBe(true);
    items[0].label = () => 'other';
    expect(frame() === before).toBe(false);
  });
});
