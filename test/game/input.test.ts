import { Game, Input, Random } from 'calque';
import { describe, expect, it } from 'vitest';

function setUp(options = {}) {
  const game = new Game({ width: 320, height: 180 });
  const input = new Input(game, options);
  /** Sends events, plays a step, and spells an action's state: pressed, held, released. */
  const play = (action, ...events) => {
    for (const event of events) input.send(event);
    game.step();
    return ['pressed', 'held', 'released'].filter((question) => input[question](action)).join(' ');
  };
  return { game, input, play };
}

describe('actions', () => {
  it('change only as a step begins', () => {
    const { input, play } = setUp();
    input.script.hold('left');
    expect(input.held('left')).toBe(false);
    expect([play('left'), play('left')]).toEqual(['pressed held', 'held']);
    input.script.release('left');
    expect([play('left'), play('left')]).toEqual(['released', '']);
  });

  it('see a tap between two steps in exactly one, and no auto-repeat', () => {
    const { play } = setUp();
    expect(play('jump', ['down', 'Space'], ['up', 'Space'])).toBe('pressed released');
    expect(play('jump')).toBe('');
    expect(play('jump', ['down', 'Space'], ['down', 'Space'])).toBe('pressed held');
    expect(play('jump', ['down', 'Space'])).toBe('held');
  });

  it('let go when the window loses the focus', () => {
    const { input, play } = setUp();
    play('left', ['down', 'KeyA', 'a'], ['pointer', 0, 1, 1, 1]);
    expect(play('left', ['reset'])).toBe('released');
    expect([input.held('a'), input.pointer.held, input.held('MouseLeft')]).toEqual([false, false, false]);
  });

  it('move by position and spell by character on AZERTY', () => {
    const { input, play } = setUp();
    expect(play('up', ['down', 'KeyW', 'z'])).toBe('pressed held');
    expect([input.held('Z'), input.held('w'), input.held('KeyZ')]).toEqual([true, false, false]);
    expect(play('z', ['up', 'KeyW'])).toBe('released');
  });

  it('agree with a model that follows each event', () => {
    const { play } = setUp();
    const random = new Random(1);
    const down = new Set();
    for (let step = 0; step < 2000; step++) {
      let [pressed, released] = [false, false];
      const events = Array.from({ length: random.integer(0, 4) }, () => {
        const control = ['Space', 'KeyZ', 'PadA'][random.integer(0, 2)];
        const [before, isDown] = [down.size, random.integer(0, 2) === 0];
        down[isDown ? 'add' : 'delete'](control);
        pressed ||= before === 0 && down.size > 0;
        released ||= before > 0 && down.size === 0;
        return [isDown ? 'down' : 'up', control];
      });
      const expected = [pressed && 'pressed', down.size > 0 && 'held', released && 'released'];
      expect(play('jump', ...events)).toBe(expected.filter(Boolean).join(' '));
    }
  });

  it('give an axis from keys and sticks', () => {
    const { input, play } = setUp();
    expect(play('right', ['tilt', 'StickRight', 20])).toBe('');
    expect(input.axis('left', 'right')).toBe(0.2);
    expect(play('right', ['tilt', 'StickRight', 100], ['down', 'ArrowLeft'])).toBe('pressed held');
    expect(input.axis('left', 'right')).toBe(0);
  });

  it('can be added and bound again', () => {
    const { input, play } = setUp({ actions: { dash: ['ShiftLeft'], wave: [] } });
    expect(play('dash', ['down', 'ShiftLeft'])).toBe('pressed held');
    input.bind('dash', ['MouseRight']);
    expect([play('dash'), play('dash', ['pointer', 0, 0, 0, 2])]).toEqual(['', 'pressed held']);
    input.script.tap('wave');
    expect([play('wave'), play('wave')]).toEqual(['pressed held', 'released']);
  });

  it('name the likely typo', () => {
    const { game, input } = setUp();
    expect(() => input.held('jmup')).toThrow(/input.held: .*'jmup'.*jump/);
    expect(() => input.pressed('rigth')).toThrow("Did you mean 'right'?");
    expect(() => input.held('space')).toThrow("Did you mean 'Space'?");
    expect(() => setUp({ actions: { dash: 'Space' } })).toThrow('a list of controls');
    expect(() => setUp({ actions: { dash: ['Spcae'] } })).toThrow("Did you mean 'Space'?");
    expect(() => setUp({ touchControls: ['fir'] })).toThrow("Did you mean 'fire'?");
    expect(() => input.send(['pointer', 10, 0, 0, 0])).toThrow('input.send');
    expect(() => new Input(game)).toThrow('already has an Input');
  });
});

describe('pointers', () => {
  it('are in screen and world pixels', () => {
    const { game, input } = setUp();
    Object.assign(game.stage.camera, { x: 100.6, y: -20 });
    input.script.click(10, 30);
    game.step();
    expect(input.pointer).toMatchObject({ x: 10, y: 30, pressed: true, held: true, moved: true });
    expect([input.pointer.worldX, input.pointer.worldY]).toEqual([111, 10]);
    game.step();
    expect(input.pointer).toMatchObject({ pressed: false, held: false, released: true, moved: false });
  });

  it('are listed while they are down, and as they lift', () => {
    const { game, input } = setUp();
    const ids = () => {
      game.step();
      return input.pointers.map(({ id }) => id);
    };
    input.script.point(1, 1, true);
    input.script.point(2, 2, true, 1);
    expect(ids()).toEqual([0, 1]);
    input.script.point(1, 1, false);
    expect([ids(), ids()]).toEqual([[0, 1], [1]]);
  });
});

it('gives the wheel and typed text for one step', () => {
  const { game, input } = setUp();
  input.script.scroll(-1.5);
  input.script.type('été');
  game.step();
  expect([input.wheel, input.typed]).toEqual([-1.5, 'été']);
  game.step();
  expect([input.wheel, input.typed]).toEqual([0, '']);
});

it('passes events on as data that can be cloned', () => {
  const [page, worker] = [setUp(), setUp()];
  const stop = page.input.onSend((event) => worker.input.send(structuredClone(event)));
  page.input.script.hold('fire');
  stop();
  page.input.script.release();
  expect(worker.play('fire')).toBe('pressed held');
});
