import { Bar, Button, Game, Group, Input, rgb, Slider } from 'calque';
import { expect, test } from 'vitest';
import { firstFrameUnlikeFreshTwin } from '../support/twin.ts';

function panel() {
  const game = new Game({ width: 320, height: 180 });
  const input = new Input(game);
  const log = [];
  const add = (widget) => game.stage.foreground.add(widget);
  const button = (label, options) => add(new Button(input, { label, onClick: () => log.push(label), ...options }));
  const slider = (options) => add(new Slider(input, { width: 118, onChange: (value) => log.push(value), ...options }));
  const point = (...args) => {
    input.script.point(...args);
    game.step();
  };
  const tap = (...controls) => {
    for (const control of controls) {
      input.script.tap(control);
      game.step(2);
    }
  };
  return { game, input, log, add, button, slider, point, tap };
}

test('a click begins and ends on a button, and only the one in front has it', () => {
  const { game, input, log, add, button, point } = panel();
  button('back', { width: 100 });
  const front = button('front');
  Object.assign(game.stage.camera, { x: 500, zoom: 2 });
  input.script.point(160, 90, true);
  point(160, 90, false);
  point(160, 90, true);
  point(115, 90, false);
  front.enabled = false;
  point(160, 90, true);
  point(160, 90, false);
  add(new Group({ visible: false })).add(front);
  point(160, 90, true);
  point(160, 90, false);
  expect(log).toEqual(['front', 'back']);
});

test('keys and a gamepad reach buttons and sliders only through the focus', () => {
  const { log, button, slider, tap } = panel();
  const first = button('first', { x: 40, y: 20, onClick: () => (second.focused = true) });
  slider({ y: 20, max: 100, value: 50 });
  const second = button('second', { y: 60 });
  tap('confirm', 'right');
  first.focused = true;
  tap('PadRight');
  expect(log).toEqual([]);
  tap('PadRight', 'left', 'left', 'PadDown', 'PadA');
  expect(log.splice(0)).toEqual([55, 50, 45, 'second']);
  first.focused = true;
  tap('confirm');
  expect([second.focused, log]).toEqual([true, []]);
});

test('a slider keeps its grip, jumps to a press on its track, and gives tidy numbers', () => {
  const { log, slider, point } = panel();
  const volume = slider({ step: 0.01, value: 0.5 });
  point(162, 90, true);
  point(172, 20);
  point(900, 20);
  point(-900, 20, false);
  point(140, 90, true);
  volume.enabled = false;
  point(200, 90, false);
  expect(log).toEqual([0.6, 1, 0, 0.3]);
});

test('a slider reaches an end that its step does not', () => {
  const { game, log, slider, tap } = panel();
  slider({ min: -1, max: 9, step: 4 }).focused = true;
  game.step();
  tap('left', 'right', 'right', 'right', 'right', 'left');
  expect(log).toEqual([3, 7, 9, 7]);
});

test('a bar is filled by its share, and looks empty or full only when it is', () => {
  const { game, add } = panel();
  const bar = add(new Bar(game.stage, { width: 102, height: 5, max: 1000, accent: 'red' }));
  const filledAt = (value) => {
    bar.value = value;
    const frame = game.stage.render();
    return Array.from({ length: 320 }, (_, x) => frame.getPixel(x, 90)).filter((color) => color === rgb(255, 0, 0))
      .length;
  };
  expect([-5, 0, 1, 500, 999, 1000, 2000].map(filledAt)).toEqual([0, 0, 1, 50, 99, 100, 100]);
});

test('they are erased exactly', () => {
  const make = (random) => {
    const { game, add, button, slider, point } = panel();
    const amount = slider({ y: 80, label: 'Amount' });
    button(() => `${amount.value}`, { y: 110 });
    add(new Bar(game.stage, { y: 20, value: () => amount.value, label: 'Life' }));
    return {
      stage: game.stage,
      advance: () => point(random.integer(110, 210), random.integer(70, 115), random.pick([true, false])),
    };
  };
  expect(firstFrameUnlikeFreshTwin(1, 12, make)).toBeUndefined();
});

test('mistakes are named', () => {
  const { game, input } = panel();
  expect(() => new Button(input, { label: 'Go' })).toThrow('new Button: onClick must be a function');
  expect(() => new Button(input, { onClick() {} })).toThrow('label must be text or a function');
  expect(() => new Slider(input, { min: 5 })).toThrow('max must be more than min, which is 5');
  expect(() => new Slider(input, { value: 50 })).toThrow('value must be a number from 0 to 1');
  expect(() => new Slider(input, { step: 0 })).toThrow('step must be more than 0');
  expect(() => new Bar(input)).toThrow('stage must be a Stage');
  expect(() => new Bar(game.stage, { valeu: 1 })).toThrow("Did you mean 'value'?");
});
