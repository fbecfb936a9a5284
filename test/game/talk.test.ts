import {
  Button,
  colorText,
  Dialogue,
  destroy,
  Font,
  Game,
  Input,
  playReplay,
  Random,
  Scenes,
  Surface,
  sequence,
  TextField,
} from 'calque';
import { describe, expect, it, vi } from 'vitest';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

const ACTIONS = ['left', 'right', 'up', 'down', 'jump', 'fire', 'confirm', 'back', 'pause'];

/** A game that notes, before any widget updates, all the input that it is shown. */
function setUp() {
  const game = new Game({ width: 320, height: 180 });
  const input = new Input(game);
  const seen = new Set();
  game.onStep(() => {
    for (const name of ACTIONS) if (input.held(name) || input.pressed(name) || input.released(name)) seen.add(name);
    if (input.pointer.pressed || input.pointer.held || input.pointer.released) seen.add('pointer');
    if (input.typed) seen.add('typed');
  });
  const tap = (...names) => {
    for (const name of names) {
      input.script.tap(name);
      game.step(2);
    }
  };
  const send = (...events) => {
    for (const event of events) input.send(event);
    game.step();
  };
  const click = (x, y) => {
    input.script.click(x, y);
    game.step(2);
  };
  return { game, input, stage: game.stage, seen, tap, send, click };
}

function withDialogue(options) {
  const all = setUp();
  return { ...all, talk: all.stage.foreground.add(new Dialogue(all.input, options)) };
}

function withField(options) {
  const all = setUp();
  const field = all.stage.foreground.add(new TextField(all.input, options));
  field.focused = true;
  return { ...all, field, type: (text) => all.send(['text', text]) };
}

/** The places of the pixels of one opaque colour. */
function inkOf(stage, [red, green, blue]) {
  const bytes = stage.render().copyBytes();
  const places = new Set();
  for (let at = 0; at < bytes.length; at += 4) {
    if (bytes[at] === red && bytes[at + 1] === green && bytes[at + 2] === blue) places.add(at / 4);
  }
  return places;
}

describe('a dialogue box', () => {
  it('completes a page at a press, turns it at the next, and gives a sequence the answer', () => {
    const { stage, talk, tap, seen } = withDialogue();
    const log = [];
    sequence(stage, function* () {
      yield talk.say(['One.', 'Two.']);
      log.push('said');
      log.push(yield* talk.ask('Well?', ['Yes', 'No', 'Maybe']));
    });
    tap('confirm', 'Space', 'PadA');
    expect(log).toEqual([]);
    tap('confirm');
    expect([log, talk.isOpen]).toEqual([['said'], true]);
    tap('confirm', 'up', 'PadUp', 'Space');
    expect([log, talk.isOpen, [...seen]]).toEqual([['said', 'No'], false, []]);
    tap('Space');
    expect([...seen]).toEqual(['jump', 'confirm']);
  });

  it('is read and answered with a pointer, which the game does not see', () => {
    const { talk, click, seen } = withDialogue({ speed: Infinity });
    talk.say('Hello');
    const question = talk.ask('Well?', ['Yes', 'No']);
    for (let count = 0; count < 4; count++) click(10, 10);
    expect(question.active).toBe(true);
    click(290, 110);
    expect([question.answer, question.active, [...seen]]).toEqual(['No', false, []]);
  });

  it('keeps the press that opens it from the rest of the step, and from itself', () => {
    const { game, input, talk, tap } = withDialogue({ speed: Infinity });
    let [talks, jumps] = [0, 0];
    game.onStep(() => {
      if (input.pressed('confirm')) talks += Number(talk.say('Hello').active);
      if (input.pressed('jump') || input.held('jump')) jumps++;
    });
    tap('Space');
    expect(talk.isOpen).toBe(true);
    input.script.hold('right');
    input.script.hold('Space');
    game.step(5);
    expect([talks, jumps, talk.isOpen, input.held('right')]).toEqual([1, 0, false, true]);
  });

  it('never moves a letter that has appeared, and keeps colours across lines and pages', () => {
    const { game, stage, talk, tap } = withDialogue({ width: 130, lines: 2, speed: 120, color: '#fff' });
    talk.say([
      'Take the extraordinarily old key and go',
      colorText`a b c d e f g h i j k l m n o p q r s t u v w x y z [red]red key`,
    ]);
    let before = new Set();
    const sizes = new Set();
    for (let step = 0; step < 24; step++) {
      game.step();
      const ink = inkOf(stage, [255, 255, 255]);
      expect([...before].filter((place) => !ink.has(place))).toEqual([]);
      before = ink;
      sizes.add(ink.size);
    }
    expect(sizes.size).toBeGreaterThan(12);
    tap('confirm', 'confirm');
    expect(inkOf(stage, [255, 0, 0]).size).toBe(0);
    tap('confirm', 'confirm');
    expect(inkOf(stage, [255, 0, 0]).size).toBeGreaterThan(30);
  });

  it('blips while it types, and not for every letter', () => {
    const { game, talk } = withDialogue({ speed: 60 });
    let blips = 0;
    talk.say('a'.repeat(20), { blip: { play: () => blips++ } });
    game.step(100);
    expect(blips).toBe(5);
  });

  it('gives the input back when its sequence is cancelled, or when it is removed', () => {
    const { game, stage, talk, tap, seen } = withDialogue();
    sequence(stage, function* () {
      yield* talk.say('Hello');
    }).cancel();
    tap('fire');
    expect([talk.isOpen, [...seen]]).toEqual([false, ['fire']]);
    talk.say('Hello');
    stage.remove(talk);
    game.step();
    tap('left');
    expect(seen).toContain('left');
  });

  it('lets the player pause, waits under the pause, and has the input again at once', () => {
    const { game, input, tap, seen } = setUp();
    const scenes = new Scenes(game);
    const talk = new Dialogue(input, { speed: Infinity });
    scenes.go((stage) => void stage.foreground.add(talk).say('Hello'));
    tap('Escape');
    expect([...seen]).toEqual(['back', 'pause']);
    scenes.push(() => {});
    tap('left', 'confirm');
    expect([talk.isOpen, seen.has('confirm')]).toEqual([true, true]);
    scenes.pop();
    game.step();
    seen.clear();
    tap('Space');
    expect([talk.isOpen, [...seen]]).toEqual([false, []]);
  });

  it('gives the answer to a yield that has no star', () => {
    const { game, stage, talk, tap } = withDialogue({ speed: Infinity });
    let answer = '';
    sequence(stage, function* () {
      answer = yield talk.ask('Well?', ['Yes', 'No']);
    });
    game.step();
    tap('down', 'confirm');
    expect(answer).toBe('No');
  });

  it('stops speaking when it is destroyed', () => {
    const { talk } = withDialogue();
    const speeches = [talk.say('One'), talk.say('Two')];
    destroy(talk);
    expect([talk.isOpen, ...speeches.map(({ active }) => active)]).toEqual([false, false, false]);
  });

  it('speaks until its own scene ends, whichever scene asked it to', () => {
    const { game, input } = setUp();
    const scenes = new Scenes(game);
    const talk = new Dialogue(input);
    scenes.go((stage) => void stage.add(talk));
    scenes.push(() => {});
    game.step();
    scenes.pop();
    const speech = talk.say('You drink the potion.');
    game.step(3);
    expect(speech.active).toBe(true);
    scenes.restart();
    game.step(2);
    expect([speech.active, talk.isOpen]).toEqual([false, false]);
  });

  it('warns once if it speaks and was never added', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { game, input, stage } = setUp();
    const [forgotten, late] = [new Dialogue(input), new Dialogue(input)];
    for (const talk of [forgotten, forgotten, late]) talk.say('Hello');
    stage.add(late);
    game.step(90);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('on no stage')]]);
    warn.mockRestore();
  });

  it('keeps apart the lines of a font that fills its height', () => {
    const block = new Surface(9, 8);
    block.fillRect(0, 0, 8, 8, 'white');
    const font = new Font(block, { characters: 'A', cellWidth: 9, cellHeight: 8 });
    const { game, stage, talk } = withDialogue({ font, color: 'white', speed: Infinity });
    talk.say('A\nA');
    game.step();
    const frame = stage.render();
    const column = Array.from({ length: 180 }, (_, y) => (frame.getPixel(18, y) === block.getPixel(0, 0) ? '#' : ' '));
    expect(column.join('').trim()).toBe('########   ########');
  });

  it('names what is wrong with its arguments', () => {
    const { input, talk } = withDialogue();
    expect(() => talk.say('Hi', 'Ada')).toThrow("dialogue.say: speaker must be an object such as { name: 'Ada' }");
    expect(() => talk.say(undefined)).toThrow('dialogue.say: text must be');
    expect(() => talk.ask('Hi', [])).toThrow('choices must be an array of 1 to 8 texts');
    expect(() => new Dialogue(input, { sped: 3 })).toThrow("Did you mean 'speed'?");
    expect(talk.isOpen).toBe(false);
  });
});

describe('a text field', () => {
  it('edits at its caret, in the order of the events, while the game sees nothing', () => {
    const [changes, submitted] = [[], []];
    const { field, type, tap, send, seen } = withField({
      onChange: (value) => changes.push(value),
      onSubmit: (value) => submitted.push(value),
    });
    type('wasd');
    tap('Home', 'Delete', 'ArrowRight', 'KeyW', 'Space', 'p');
    send(['text', 'xy'], ['down', 'Backspace'], ['up', 'Backspace'], ['text', 'z']);
    tap('End', 'ArrowLeft', 'Backspace', 'confirm');
    expect([changes, submitted, field.value]).toEqual([['wasd', 'asd', 'axzsd', 'axzd'], ['axzd'], 'axzd']);
    expect([...seen]).toEqual([]);
  });

  it('never cuts a character in two, and cleans what is pasted', () => {
    const characters = ['👩🏽‍🚀', '🇫🇷', 'é', '❤️', '𠮷', 'q̣'];
    const { field, type, tap } = withField({ maxLength: 6 });
    type(`${characters.join('').normalize('NFD')}more`);
    for (let count = 6; count >= 0; count--, tap('Backspace')) {
      expect(field.value).toBe(characters.slice(0, count).join(''));
    }
    type('\ufeffa\r\nb\0\ud83de');
    type('\u0301');
    expect(field.value).toBe('a bé');
  });

  it('shows a composition, which is not in its value and may be longer than it', () => {
    const { field, stage, send, input } = withField({ maxLength: 2, color: '#fff' });
    send(['text', 'a']);
    const ink = inkOf(stage, [255, 255, 255]).size;
    send(['down', 'Composing:nihon'], ['up', 'Composing:nihon']);
    expect(field.value).toBe('a');
    expect(inkOf(stage, [255, 255, 255]).size).toBeGreaterThan(3 * ink);
    send(['text', '日本']);
    expect([field.value, input.toReplay().version]).toEqual(['a日', 1]);
  });

  it('takes a name from a gamepad alone', () => {
    let name = '';
    const { tap, seen } = withField({ onSubmit: (value) => (name = value) });
    tap('PadA', 'PadA', 'PadDown', 'StickDown', 'PadRight', 'PadA', 'PadA', 'PadB', 'PadLeft', 'PadA');
    tap('PadUp', 'PadUp', 'PadUp', 'PadLeft', 'PadA');
    expect([name, [...seen]]).toEqual(['Aba', []]);
  });

  it('passes the focus up and down with no letter lost, and keeps it when the mouse passes by', () => {
    const { game, input, stage, field, type, send } = withField({ y: 40 });
    const other = stage.foreground.add(new TextField(input, { y: 80 }));
    game.step();
    send(['down', 'ArrowDown'], ['up', 'ArrowDown']);
    send(['pointer', 0, 160, 40, 0], ['text', 'b']);
    send(['down', 'ArrowUp'], ['up', 'ArrowUp']);
    type('a');
    expect([field.value, other.value]).toEqual(['a', 'b']);
    expect(input.usage().fields).toEqual([
      { x: 100, y: 31, width: 120, height: 18, focused: true },
      { x: 100, y: 71, width: 120, height: 18, focused: false },
    ]);
  });

  it('takes the focus and places its caret at a click, then gives the keys back at Enter', () => {
    const { field, type, tap, click, seen } = withField({ value: 'bc' });
    field.focused = false;
    click(103, 90);
    type('a');
    tap('Enter', 'fire');
    expect([field.value, field.focused, [...seen]]).toEqual(['abc', false, ['pointer', 'fire']]);
  });

  it('shares the focus with a button, and each press does one thing', () => {
    const log = [];
    const { game, input, stage, field, tap, click } = withField({ y: 40, onSubmit: () => (button.focused = true) });
    const button = stage.foreground.add(new Button(input, { label: 'OK', y: 80, onClick: () => log.push('OK') }));
    game.step();
    tap('Enter');
    expect([button.focused, log]).toEqual([true, []]);
    tap('Enter', 'up');
    expect([field.focused, log]).toEqual([true, ['OK']]);
    tap('PadDown', 'PadA');
    button.focused = false;
    click(160, 40);
    click(160, 80);
    expect([field.focused, button.focused, log]).toEqual([false, false, ['OK', 'OK', 'OK']]);
  });

  it('waits while a dialogue box is open', () => {
    let submits = 0;
    const { input, stage, tap } = withField({ onSubmit: () => submits++ });
    stage.foreground.add(new Dialogue(input, { speed: Infinity })).say('Hello');
    tap('left');
    expect(input.usage().fields).toBeUndefined();
    tap('Enter', 'Enter');
    expect(submits).toBe(1);
  });
});

describe('a dialogue box and a text field together', () => {
  const KEYS = 'Enter PadA PadA PadB PadDown PadLeft Backspace ArrowLeft Home Delete'.split(' ');
  function make(random) {
    const { game, input, stage, field } = withField({ width: 50, y: 30 });
    const talk = stage.foreground.add(new Dialogue(input, { speed: 300 }));
    game.onStep(() => {
      stage.camera.x++;
      if (game.steps % 25 === 12) talk.ask(field.value, ['Yes', 'No'], { name: 'Ada', portrait: new Surface(8, 8) });
    });
    const advance = () => {
      if (random.chance(0.6)) input.script.tap(random.pick(KEYS));
      else if (random.chance(0.7)) input.script.type(random.pick(['é', 'Wm', '👍🏽']));
      else for (const type of ['down', 'up']) input.send([type, 'Composing:ka']);
      game.step();
    };
    return { game, input, stage, field, advance };
  }

  it('are erased exactly', () => {
    expect(firstFrameUnlikeFreshTwin(1, 40, make)).toBeUndefined();
  });

  it.each([1, 2, 3])('replay exactly (seed %i)', async (seed) => {
    const played = make(new Random(seed));
    for (let step = 0; step < 200; step++) played.advance();
    let again = played;
    await playReplay(JSON.parse(JSON.stringify(played.input.toReplay())), () => {
      again = make();
      return again.game;
    });
    again.game.step(200);
    expect(played.field.value).not.toBe('');
    expect(again.field.value).toBe(played.field.value);
    expect(samePixels(again.stage.render(), played.stage.render())).toBe(true);
  });
});
