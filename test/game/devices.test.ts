// The page's devices, driven by stand-ins for what a browser reports.
import { Game, Input } from 'calque';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Gamepads } from '../../src/browser/input/gamepads.ts';
import { Keyboard } from '../../src/browser/input/keyboard.ts';
import { StallWatch } from '../../src/browser/sound/stall-watch.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function connect() {
  const game = new Game({ width: 8, height: 8 });
  const input = new Input(game);
  const port = { send: (event) => input.send(event), uses: (name) => name === 'text' || /^Arrow/.test(name) };
  const held = (names = ['left', 'right', 'up', 'down']) => names.filter((name) => input.held(name)).join(' ');
  return { game, input, port, held };
}

describe('gamepads', () => {
  /** `show` plays some frames with a pad's axes so, and lists the directions then held. */
  function plugIn(mapping) {
    const { game, input, port, held } = connect();
    const pads = new Gamepads(port);
    const show = (axes, frames = 1, buttons = []) => {
      vi.stubGlobal('navigator', { getGamepads: () => [axes && { index: 0, id: 'pad', mapping, axes, buttons }] });
      for (let frame = 0; frame < frames; frame++) {
        pads.poll(true);
        game.step();
      }
      return held();
    };
    return { input, show };
  }
  const axesWith = (count, values) => Object.assign(Array(count).fill(0), values);

  test.each([-1, 1])('axes of an unknown pad that rest at %i hold nothing, even once pulled and let go', (rest) => {
    const { show } = plugIn('');
    for (const value of [1, 0.5, 0, -0.5, -1, -0.5, 0, 0.5, 1]) expect(show(Array(10).fill(value * rest), 3)).toBe('');
  });

  test('a stick that was pushed as its pad appeared works once it has been let go', () => {
    const { show } = plugIn('');
    expect([show([-1, 0]), show([0.004, 0], 15), show([-1, 1])]).toEqual(['', '', 'left down']);
    expect([show(null), show([-1, -1])]).toEqual(['', '']);
  });

  test('a cross on axes 6 and 7 steers from its first press, beside triggers at rest', () => {
    const { show } = plugIn('');
    const cross = (x, y) => show([0, 0, -1, 0, 0, -1, x, y]);
    expect([cross(-1, 0), cross(0, 0), cross(1, -1), cross(0, 1)]).toEqual(['left', '', 'right up', 'down']);
  });

  test.each([
    [9, 23 / 7],
    [9, 9 / 7],
    [4, 9 / 7],
  ])('a hat on axis %i that rests at %f gives eight directions', (axis, rest) => {
    const { show } = plugIn('');
    const hat = (value) => show(axesWith(10, { [axis]: value }));
    expect([hat(0), hat(rest)]).toEqual(['', '']);
    const seen = [-7, -5, -3, -1, 1, 3, 5, 7].map((sevenths) => hat(sevenths / 7));
    expect(seen).toEqual(['up', 'right up', 'right', 'right down', 'down', 'left down', 'left', 'left up']);
    expect([hat(rest), plugIn('').show(axesWith(10, { 9: 5 / 7 }))]).toEqual(['', 'left']);
  });

  test.each([
    ['stick', 'right', (tilt) => [[tilt, 0], 1]],
    ['right stick', 'RightStickUp', (tilt) => [[0, 0, 0, -tilt], 1]],
    ['trigger', 'fire', (value) => [[], 1, Object.assign([], { 7: { value, pressed: true } })]],
  ])('a %s that trembles on the threshold presses once', (_, action, pad) => {
    const { input, show } = plugIn('standard');
    const presses = (tilts) => tilts.filter((tilt) => [show(...pad(tilt))] && input.pressed(action)).length;
    expect(presses(Array(30).fill([0.405, 0.445]).flat())).toBe(1);
    expect(presses(Array(30).fill([0.35, 0.5]).flat())).toBe(0);
    expect(presses([0.25, 0.5])).toBe(1);
  });
});

describe('keys', () => {
  const [LINUX, WINDOWS, MAC] = ['X11; Linux', 'Windows', 'Macintosh'].map((name) => `(${name}) Chrome/140`);

  function keyboardOn(userAgent) {
    const { game, input, port, held } = connect();
    const window = new EventTarget();
    vi.stubGlobal('navigator', { userAgent });
    vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
    new Keyboard(port, { owns: () => true }, new AbortController().signal, () => {});
    const fire = (type, code, key, modifiers = []) => {
      const has = (name) => modifiers.includes(name);
      const fields = { code, key, getModifierState: has, ctrlKey: has('Control'), altKey: has('Alt') };
      return window.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));
    };
    /** As in a browser, there is no `keypress` after a `keydown` that was prevented. */
    const strike = (code, key, made = key.length === 1 ? key : '', modifiers = []) => {
      if (fire('keydown', code, key, modifiers)) for (const each of made) fire('keypress', code, each, modifiers);
    };
    const typed = () => game.step() ?? input.typed;
    return { fire, strike, typed, held: (names) => game.step() ?? held(names) };
  }

  test.each([
    ['ëe', LINUX, 'Dead', 'e ë', 'e'],
    ['ëe', WINDOWS, 'Dead', 'ë', 'e'],
    ['Â', LINUX, 'Dead', 'Shift', 'A Â'],
    ['^ta', LINUX, 'Dead', 't ^t', 'a'],
    ['^a', LINUX, 'Dead', 'Dead ^', 'a'],
    ['e', LINUX, 'Dead', 'Escape', 'e'],
  ])('a dead key types %s in %s', (text, system, ...keys) => {
    const { strike, typed } = keyboardOn(system);
    for (const each of keys) strike('KeyE', ...each.split(' '));
    expect(typed()).toBe(text);
  });

  test.each([
    [LINUX, ['AltGraph'], '@'],
    [WINDOWS, ['Control', 'Alt'], '@'],
    [MAC, ['Alt'], '@'],
    [WINDOWS, ['Alt'], ''],
    [WINDOWS, ['Control'], ''],
  ])('in %s, a sign with %j types "%s"', (system, modifiers, text) => {
    const { strike, typed } = keyboardOn(system);
    strike('Digit0', '@', '@', modifiers);
    expect(typed()).toBe(text);
  });

  test.each([
    [MAC, 'Meta', ''],
    [LINUX, 'Dead', ''],
    [WINDOWS, 'Dead', 'right'],
  ])('in %s, %s leaves "%s" held, by whether it hides what comes up', (system, key, stillHeld) => {
    const { strike, held } = keyboardOn(system);
    strike('ArrowRight', 'ArrowRight');
    expect(held()).toBe('right');
    strike('Other', key);
    expect(held()).toBe(stillHeld);
  });

  test('a modifier comes up when any event says so, and Caps Lock on a Mac is a tap', () => {
    const { fire, held } = keyboardOn(MAC);
    for (const code of ['ShiftLeft', 'ShiftRight']) fire('keydown', code, 'Shift', ['Shift']);
    fire('keydown', 'CapsLock', 'CapsLock', ['Shift']);
    expect(held(['ShiftLeft', 'ShiftRight', 'CapsLock'])).toBe('ShiftLeft ShiftRight');
    fire('keyup', 'ShiftRight', 'Shift');
    expect(held(['ShiftLeft', 'ShiftRight'])).toBe('');
  });
});

test('an audio context is restarted when its clock stands still, and only then', async () => {
  vi.useFakeTimers();
  vi.stubGlobal('document', { hidden: false });
  const calls = [];
  const [suspend, resume] = ['suspend', 'resume'].map((name) => async () => calls.push(name));
  const context = { state: 'running', currentTime: 1, suspend, resume };
  const watch = new StallWatch(context);
  watch.check();
  watch.check();
  context.currentTime = 1.3;
  await vi.advanceTimersByTimeAsync(5000);
  expect(calls).toEqual([]);
  context.currentTime = 4;
  watch.check();
  await vi.advanceTimersByTimeAsync(400);
  expect(calls.splice(0).slice(0, 2)).toEqual(['suspend', 'resume']);
  await vi.advanceTimersByTimeAsync(400);
  watch.check();
  expect(calls).toEqual(['suspend', 'resume']);
});

test('calque/browser loads with no page and leaves no trace, and only run refuses', async () => {
  Reflect.deleteProperty(globalThis, 'navigator');
  const { run } = await import('calque/browser');
  expect('navigator' in globalThis).toBe(false);
  expect(() => run(new Game({ width: 8, height: 8 }), null)).toThrow('run: there is no page here.');
});
