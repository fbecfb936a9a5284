// A name that the types do not show is one that a user may take, for a subclass's field or for a note on an object.
import { readFileSync } from 'node:fs';
import * as calque from 'calque';
import { expect, test } from 'vitest';

const {
  Font,
  Game,
  GifRecorder,
  Input,
  Mask,
  Menu,
  Physics,
  Save,
  Scenes,
  Sheet,
  Sound,
  Sprite,
  Stage,
  Surface,
  Tilemap,
} = calque;
const report = readFileSync(new URL('api-report.md', import.meta.url), 'utf8');

/** The members that the report gives a class or an interface, with those that it inherits. */
function shownIn(name) {
  const [, bases = '', body = ''] =
    new RegExp(`^\\w+ ${name}\\b(?:<.*?>)?(?: extends (.*))? \\{\\r?\\n([^]*?)^\\}`, 'm').exec(report) ?? [];
  const own = [...body.matchAll(/^ {2}(?:static |readonly |set )*(\w+)/gm)].map(([, member]) => member);
  return [...own, ...bases.split(', ').filter(Boolean).flatMap(shownIn)];
}

function namesOn(object) {
  if ([Object.prototype, Function.prototype, Error.prototype, Error].includes(object)) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))];
}

const picture = new Surface(8, 8);
const game = new Game({ width: 8, height: 8 });
const input = new Input(game);
const sheet = Sheet.fromPictures([picture]);
const map = Tilemap.fromText(['#'], { '#': 'red' });
const scenes = new Scenes(game);
const CLASSES = {
  Bar: new calque.Bar(game.stage),
  Button: new calque.Button(input, { label: 'a', onClick() {} }),
  Dialogue: new calque.Dialogue(input),
  FileError: await calque.loadImage(new Uint8Array(1)).catch((error) => error),
  Font: new Font(picture, { characters: 'a', cellWidth: 8, cellHeight: 8 }),
  Game: game,
  GifRecorder: new GifRecorder(),
  Group: new calque.Group(),
  Input: input,
  Isometric: new calque.Isometric(),
  Mask: new Mask(picture),
  Menu: new Menu(input, [{ label: 'a', choose() {} }]),
  Noise: new calque.Noise(),
  Particles: new calque.Particles(),
  Perspective: new calque.Perspective(picture),
  Physics: new Physics(),
  Random: new calque.Random(),
  Save: new Save('names', { defaults: {} }),
  Scenes: scenes,
  Sheet: sheet,
  Slider: new calque.Slider(input),
  Sound: Sound.effect('coin'),
  SpatialIndex: new calque.SpatialIndex(),
  Sprite: new Sprite(sheet),
  Stage: new Stage(8, 8),
  Surface: picture,
  TextField: new calque.TextField(input),
  Tilemap: map,
  Timeline: new calque.Timeline(),
};
scenes.go((stage) => calque.shake(stage));
game.step();
game.stage.render();
const HANDED_OUT = {
  Body: new Physics().addBody({ x: 0, y: 0, width: 1, height: 1 }),
  Camera: game.stage.camera,
  Frame: sheet.frames[0],
  Haze: game.stage.haze,
  Layer: game.stage.main,
  Stage: game.stage,
  TileLayer: map.tileLayer(),
  Tileset: map.tilesets[0],
};
const BUILT_IN = ['constructor', 'prototype', 'length', 'name', 'stack', 'message', 'cause'];

test('every exported class is tried', () => {
  expect(Object.keys(CLASSES)).toEqual(
    Object.keys(calque)
      .filter((name) => /^[A-Z][a-z]/.test(name))
      .sort(),
  );
});

test.each([...Object.entries(CLASSES), ...Object.entries(HANDED_OUT)])(
  'a %s has no name that its type hides',
  (name, object) => {
    const names = [...namesOn(object), ...namesOn(object.constructor)];
    expect(names.filter((each) => ![...BUILT_IN, ...shownIn(name)].includes(each))).toEqual([]);
  },
);

test('a game, a stage and a surface work with fields of their own', () => {
  class OwnGame extends Game {
    input = new Input(this);
    seed = 99;
  }
  class OwnStage extends Stage {
    schedule = ['breakfast'];
  }
  class OwnSurface extends Surface {
    view = 'top';
    buffer = [];
  }
  const own = new OwnGame({ width: 8, height: 8, seed: 7 });
  own.stage = new OwnStage(8, 8);
  own.stage.background.surface = new OwnSurface(8, 8);
  calque.after(own.stage, 0, () => own.stage.background.surface.clear('red'));
  own.step();
  expect([own.stage.render().getPixel(0, 0), own.input.toReplay().seed]).toEqual([0xff0000, 7]);
});
