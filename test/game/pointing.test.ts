import {
  Button,
  Dialogue,
  destroy,
  entityAt,
  everyStep,
  follow,
  Game,
  Group,
  Input,
  lookOf,
  Menu,
  orderBy,
  playReplay,
  pointable,
  pointerTaken,
  rgb,
  Scenes,
  Sprite,
  Stage,
  Surface,
  shake,
} from 'calque';
import { expect, test } from 'vitest';
import { forSeeds } from '../support/pictures.ts';
import { samePixels } from '../support/twin.ts';

const [WIDTH, HEIGHT] = [32, 24];

function solid(width, height, color) {
  const picture = new Surface(width, height);
  picture.clear(color);
  return picture;
}

/** A stage on which each entity has a colour of its own, so that a frame says who drew each pixel. */
function randomStage(random, onlySprites = false) {
  const stage = new Stage(WIDTH, HEIGHT);
  const owners = new Map();
  const near = (reach) => random.integer(-reach * 10, reach * 10) / 10;
  const pose = () => ({
    rotation: random.pick([0, 0, Math.PI / 2, near(3)]),
    scale: random.pick([1, 1, 2, 0.7, { x: 1.5, y: -1 }]),
    flipX: random.pick([false, true]),
  });
  const order = () => random.pick([undefined, orderBy('z'), orderBy('y')]);
  const fill = (parent, depth, middle) => {
    for (let count = random.integer(1, 4); count > 0; count--) {
      const place = { x: middle.x + near(9), y: middle.y + near(7), z: random.integer(0, 2) };
      if (depth < 2 && random.integer(0, 2) === 0) {
        const group = new Group({ ...place, ...pose(), order: order(), visible: random.integer(0, 5) > 0 });
        fill(parent.add(group), depth + 1, { x: 0, y: 0 });
        continue;
      }
      const color = rgb(owners.size + 1, 0, 0);
      const picture = solid(7, 6, color);
      if (!onlySprites) picture.fillRect(2, 2, 3, 4, 'black', { blend: 'erase' });
      const sprite = new Sprite(picture, { ...place, ...pose(), anchor: random.pick([undefined, { x: 0.5, y: 1 }]) });
      lookOf(sprite).visible = random.integer(0, 7) > 0;
      const draw = random.pick([
        (screen) => screen.fillCircle(place.x, place.y, 4, color),
        (screen) => screen.circle(place.x, place.y, 6, color),
        (screen) => screen.line(place.x, place.y, place.x + 9, place.y - 5, color, { width: 2 }),
        (screen) => screen.text('Ab', place.x, place.y, color),
        (screen) => screen.fillPolygon([place, [place.x + 9, place.y], [place.x, place.y + 8]], color),
        (screen) => screen.withClip(place.x, place.y, 6, 5, () => screen.fillCircle(place.x, place.y, 9, color)),
      ]);
      owners.set(color, parent.add(onlySprites || random.integer(0, 2) === 0 ? sprite : { ...place, draw }));
    }
  };
  const extra = stage.addLayer({ parallax: random.pick([0.5, 1.2]), inFront: random.pick([true, false]), x: near(3) });
  extra.blend = random.pick([undefined, 'normal']);
  for (const layer of stage.layers) {
    Object.assign(layer, { order: order(), visible: random.integer(0, 6) > 0 });
    fill(layer, 0, { x: WIDTH / 2, y: HEIGHT / 2 });
  }
  Object.assign(stage.camera, { x: near(5), y: near(5), zoom: random.pick([1, 1, 2, 0.6, 1.37]) });
  shake(stage);
  stage.update(1 / 60);
  return { stage, owners };
}

function wrongPixels({ stage, owners }, options) {
  const picked = Array.from({ length: WIDTH * HEIGHT }, (_, at) => ({ x: at % WIDTH, y: Math.floor(at / WIDTH) }))
    .filter(({ x, y }) => (x + y) % 2 === 0)
    .map((point) => [point, entityAt(stage, point, options)]);
  const frame = stage.render();
  const wrong = picked.filter(([{ x, y }, entity]) => owners.get(frame.getPixel(x, y)) !== entity);
  return { wrong: wrong.map(([point]) => point), hits: picked.filter(([, entity]) => entity).length };
}

const SEEDS = 20;

test('a pick equals the pixel that was drawn', () => {
  let total = 0;
  forSeeds(SEEDS, (random) => {
    const { wrong, hits } = wrongPixels(randomStage(random), { by: 'pixel' });
    expect(wrong).toEqual([]);
    total += hits;
  });
  expect(total).toBeGreaterThan(100 * SEEDS);
});

test('the box of a sprite is what it would draw if it were opaque', () => {
  forSeeds(SEEDS / 2, (random) => expect(wrongPixels(randomStage(random, true)).wrong).toEqual([]));
});

const box = (x, y, width = 20, height = 20) => ({
  x,
  y,
  width,
  height,
  draw(screen) {
    screen.fillRect(this.x, this.y, width, height, 'red');
  },
});

test('entityAt tells a box from pixels, and finds a group through its children', () => {
  const stage = new Stage(100, 100);
  const under = stage.add(box(0, 0));
  const group = stage.add(new Group({ x: 5, y: 5 }));
  const empty = group.add(new Sprite(new Surface(8, 8)));
  const zone = stage.add({ x: 50, y: 50, radius: 5, draw() {} });
  const at = { x: 6, y: 6 };
  expect(entityAt(stage, at)).toBe(empty);
  expect(entityAt(stage, at, { by: 'pixel' })).toBe(under);
  expect(entityAt(stage, at, { among: [under, group] })).toBe(group);
  expect(entityAt(stage, at, { among: new Set([under]) })).toBe(under);
  expect([entityAt(stage, zone), entityAt(stage, zone, { by: 'box' })]).toEqual([undefined, zone]);
  group.opacity = 0;
  expect(entityAt(stage, at)).toBe(under);
  under.x = -10;
  expect(entityAt(stage, { x: -1, y: 5 })).toBeUndefined();
});

test('a subclass of Group is found where it draws, and its clip holds for its children', () => {
  class Window extends Group {
    draw(screen) {
      screen.fillRect(0, 0, 20, 20, 'blue');
      screen.withClip(0, 0, 20, 20, () => super.draw(screen));
      screen.fillRect(18, 0, 2, 20, 'white');
    }
  }
  const stage = new Stage(100, 100);
  const window = stage.add(new Window());
  const child = window.add(new Sprite(solid(30, 30, 'red'), { x: 10 }));
  expect([5, 15, 19, 25].map((x) => entityAt(stage, { x, y: 5 }))).toEqual([window, child, window, undefined]);
});

test('light, shade and faint things are picked, and a hole is not', () => {
  for (const blend of ['normal', 'add', 'multiply', 'screen', 'erase']) {
    const stage = new Stage(8, 8);
    const entity = stage.add({ draw: (screen) => screen.fillRect(0, 0, 8, 8, '#80808010', { blend }) });
    expect(entityAt(stage, { x: 1, y: 1 }), blend).toBe(blend === 'erase' ? undefined : entity);
  }
});

function table() {
  const game = new Game({ width: 200, height: 100 });
  const input = new Input(game);
  const log = [];
  const watch = (name, entity, options = {}, stage = game.stage) =>
    pointable(stage, input, Object.assign(entity, { name }), {
      onClick: () => log.push(`click ${name}`),
      ...(options.drag && { onDrop: (target) => log.push(`drop ${name} on ${target?.name}`) }),
      ...options,
    });
  const point = (...args) => {
    input.script.point(...args);
    game.step();
  };
  return { game, input, stage: game.stage, log, watch, point };
}

test('only the pointable in front is clicked, even within one step, and others hide nothing', () => {
  const { game, input, stage, log, watch, point } = table();
  const [back, front] = [stage.add(box(0, 0)), stage.add(box(10, 10))];
  stage.foreground.add(box(0, 0, 200, 100));
  const handle = watch('front', front);
  watch('back', back);
  input.script.point(15, 15, true);
  point(15, 15, false);
  handle.enabled = false;
  input.script.click(15, 15);
  game.step(2);
  point(5, 5, true);
  point(80, 80, false);
  point(80, 80, true);
  point(5, 5, false);
  expect(log).toEqual(['click front', 'click back']);
});

test('a click lands on what the player saw, though it moves away', () => {
  const { stage, log, watch, point } = table();
  watch(
    'fly',
    stage.add({
      ...box(0, 0),
      update() {
        this.x += 30;
      },
    }),
  );
  point(5, 5, true);
  point(5, 5, false);
  expect(log).toEqual(['click fly']);
});

test('a mouse hovers, and a finger leaves no hover behind', () => {
  const { game, stage, log, watch, point } = table();
  const thing = stage.add(box(0, 0));
  const handle = watch('thing', thing, { onHover: (isOver) => log.push(isOver), onClick: undefined });
  game.step();
  expect(log).toEqual([]);
  point(5, 5);
  point(5, 5, true);
  point(5, 5, false);
  expect([handle.hovered, log]).toEqual([true, [true]]);
  thing.x = 50;
  game.step();
  point(55, 5, true);
  expect([handle.hovered, handle.held]).toEqual([true, true]);
  point(56, 5, false);
  expect([handle.hovered, handle.held, log]).toEqual([false, false, [true, false, true, false]]);
});

test('a drag starts past a threshold, keeps its grip, and tells what it was dropped on', () => {
  const { input, stage, log, watch, point } = table();
  const slot = watch('slot', stage.add({ ...box(100, 40), draw() {} }), { by: 'box' });
  const card = stage.add(box(10, 10));
  const handle = watch('card', card, { drag: true });
  point(15, 12, true);
  point(18, 12);
  point(18, 12, false);
  expect([card.x, log.splice(0)]).toEqual([10, ['click card']]);
  // A quick hand has already left the card when the step begins.
  input.script.point(15, 12, true);
  point(105, 45);
  expect([card.x, card.y, handle.dragging, slot.hovered]).toEqual([100, 43, true, true]);
  point(110, 45, false);
  expect([card.x, handle.dragging, log]).toEqual([105, false, ['drop card on slot']]);
});

test('the gripped point stays under the pointer, through groups and a camera that moves and zooms', () => {
  const { game, stage, watch, point } = table();
  const group = stage.add(new Group({ x: 100, y: 50, rotation: 0.7, scale: 2, flipX: true }));
  const card = group.add(box(-10, -10));
  watch('card', card, { drag: true });
  const gripAt = (x, y) => {
    const local = group.toLocal(stage.camera.toWorld({ x: x + 0.5, y: y + 0.5 }));
    return [local.x - card.x, local.y - card.y];
  };
  const grip = gripAt(104, 53).map((value) => expect.closeTo(value, 6));
  point(104, 53, true);
  const hero = { x: 100, y: 50 };
  follow(stage, hero);
  everyStep(stage, () => {
    hero.x += 7;
    stage.camera.zoom *= 1.05;
    group.rotation += 0.1;
  });
  point(30, 20);
  for (let step = 0; step < 20; step++) {
    game.step();
    expect(gripAt(30, 20)).toEqual(grip);
  }
  expect(stage.camera.x).toBeGreaterThan(20);
});

test.each([
  ['it is removed', ({ stage, card }) => stage.remove(card), []],
  ['it is destroyed', ({ card }) => destroy(card), []],
  ['it is cancelled', ({ handle }) => handle.cancel(), []],
  ['it is disabled', ({ handle }) => (handle.enabled = false), ['drop card on undefined']],
  ['the pointer is lost', ({ input }) => input.send(['reset']), ['drop card on undefined']],
])('a drag ends if %s', (_, interrupt, expected) => {
  const { game, input, stage, log, watch, point } = table();
  watch('slot', stage.add(box(50, 0)));
  const card = stage.add(box(0, 0));
  const handle = watch('card', card, { drag: true });
  point(5, 5, true);
  point(55, 5);
  interrupt({ stage, card, handle, input });
  game.step();
  point(60, 5, false);
  expect([handle.dragging, card.x, log]).toEqual([false, 50, expected]);
});

test('two fingers drag two things, and never the same one', () => {
  const { stage, watch, point } = table();
  const [first, second] = [stage.add(box(0, 0)), stage.add(box(50, 0))];
  for (const card of [first, second]) watch('card', card, { drag: true });
  for (const [id, x] of [5, 55, 8].entries()) point(x, 5, true, id);
  for (const [id, x] of [5, 55, 8].entries()) point(x, 25 + 10 * id, true, id);
  expect([first.y, second.y]).toEqual([20, 30]);
});

test('it waits while its scene is frozen, and ends with it', () => {
  const { game, log, watch, point } = table();
  const scenes = new Scenes(game);
  const card = box(0, 0);
  let handle = { active: true, dragging: false };
  scenes.go((stage) => (handle = watch('card', stage.add(card), { drag: true }, stage)));
  const frozenDuring = (act) => {
    scenes.push(() => {});
    game.step();
    act();
    scenes.pop();
    game.step(2);
  };
  point(5, 5, true);
  point(25, 5);
  frozenDuring(() => {
    point(45, 5);
    expect(card.x).toBe(20);
  });
  expect([card.x, handle.dragging]).toEqual([40, true]);
  frozenDuring(() => {
    point(45, 5, false);
    point(50, 5, true);
  });
  point(50, 5, false);
  expect([card.x, log]).toEqual([40, ['drop card on undefined']]);
  scenes.go(() => {});
  game.step();
  expect(handle.active).toBe(false);
});

test('the game can tell that the pointer is taken, wherever in the step it asks', () => {
  const { game, input, stage, log, watch, point } = table();
  const answers = [];
  const ask = () => void answers.push(pointerTaken(input));
  game.onStep(ask);
  stage.add({ update: ask, draw() {} });
  everyStep(stage, ask);
  watch('card', stage.add(box(0, 0, 200, 20)));
  const button = stage.foreground.add(
    new Button(input, { x: 20, y: 10, label: 'Go', onClick: () => stage.remove(button) }),
  );
  stage.foreground.add(new Menu(input, [{ label: 'Play', choose() {} }], { y: 80 }));
  const takenAt = (...args) => {
    point(...args);
    return [...new Set(answers.splice(0))].join();
  };
  expect([takenAt(20, 10, true), takenAt(20, 40), takenAt(20, 10, false)]).toEqual(['true', 'true', 'true']);
  expect([takenAt(20, 40, true), takenAt(20, 10), takenAt(20, 10, false)]).toEqual(['false', 'false', 'false']);
  expect([takenAt(20, 40), takenAt(100, 80), log]).toEqual(['false', 'true', []]);
});

test('an open dialogue box keeps every click from what is behind it', () => {
  const { game, input, stage, log, watch } = table();
  watch('card', stage.add(box(0, 0)));
  const talk = stage.foreground.add(new Dialogue(input, { speed: Infinity }));
  talk.say('Hello');
  game.step();
  for (const expected of [[], ['click card']]) {
    input.script.click(5, 5);
    game.step(2);
    expect([talk.isOpen, log]).toEqual([false, expected]);
  }
});

test('a run replays exactly, with no frames drawn', async () => {
  const make = () => {
    const made = table();
    for (let index = 0; index < 8; index++) {
      const card = made.stage.add(box(index * 22, 20, 30, 60));
      made.watch(`${index}`, card, { drag: true, onHover: (isOver) => made.log.push(`${index} ${isOver}`) });
    }
    return made;
  };
  const played = make();
  forSeeds(1, (random) => {
    for (let step = 0; step < 300; step++) {
      for (let count = random.integer(0, 3); count > 0; count--) {
        played.input.script.point(
          random.integer(0, 199),
          random.integer(0, 99),
          random.pick([undefined, true, false]),
          random.integer(0, 1),
        );
      }
      if (random.integer(0, 9) === 0) played.input.script.release();
      played.game.step();
      played.stage.render();
    }
  });
  let again = played;
  const game = await playReplay(played.input.toReplay(), () => {
    again = make();
    return again.game;
  });
  game.step(300);
  expect(played.log.filter((line) => line.startsWith('drop')).length).toBeGreaterThan(20);
  expect(again.log).toEqual(played.log);
  expect(samePixels(game.stage.render(), played.stage.render())).toBe(true);
});

test('mistakes are named', () => {
  const { input, stage } = table();
  const ghost = { draw() {} };
  expect(() => pointable(input, stage, ghost)).toThrow("input must be the game's Input");
  expect(() => pointable(stage, input, ghost, { onclick() {} })).toThrow("Did you mean 'onClick'?");
  expect(() => pointable(stage, input, ghost, { onDrop() {} })).toThrow('Add drag: true');
  expect(() => pointable(stage, input, ghost, { drag: true })).toThrow('entity');
  expect(() => pointable(stage, input, ghost, { by: 'box' })).toThrow('has no box');
  expect(() => pointable(stage, input, new Button(input, { label: '', onClick() {} }))).toThrow('already takes');
  const nosy = stage.add({ draw: () => entityAt(stage, { x: 0, y: 0 }) });
  expect(() => entityAt(stage, { x: 0, y: 0 })).toThrow('Do that in its update');
  stage.remove(nosy);
  expect(entityAt(stage, { x: 0, y: 0 })).toBeUndefined();
});
