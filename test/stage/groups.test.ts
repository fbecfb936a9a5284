import {
  destroy,
  findTagged,
  Group,
  lookOf,
  Mask,
  orderBy,
  Random,
  reach,
  Sheet,
  Sprite,
  Stage,
  Surface,
  tween,
} from 'calque';
import { describe, expect, test } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

const between = (random, low, high) => low + random.next() * (high - low);
const chance = (random, odds = 0.5) => random.next() < odds;
const box = (x, y, width, height, color) => ({ draw: (screen) => screen.fillRect(x, y, width, height, color) });

function drawn(size, ...entities) {
  const screen = new Surface(size, size);
  for (const entity of entities) entity.draw(screen);
  return screen;
}

function redPixels({ words, width }) {
  const found = [];
  for (let at = words.indexOf(0xff0000ff); at >= 0; at = words.indexOf(0xff0000ff, at + 1)) {
    found.push({ x: at % width, y: Math.floor(at / width) });
  }
  return found;
}

function middleOfRed(screen) {
  const found = redPixels(screen);
  const mean = (axis) => found.reduce((sum, point) => sum + point[axis] + 0.5, 0) / found.length;
  return { x: mean('x'), y: mean('y') };
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function anyGroup(random, spread = 8) {
  return new Group({
    x: between(random, -spread, spread),
    y: between(random, -spread, spread),
    rotation: chance(random, 0.7) ? between(random, -4, 4) : 0,
    scale: [1, between(random, 0.8, 1.5), { x: between(random, 0.8, 1.5), y: -1 }][Math.floor(random.next() * 3)],
    flipX: chance(random),
  });
}

/** Three groups, one inside the other, in the middle of a screen of 128 pixels. */
function anyChain(random) {
  const root = Object.assign(anyGroup(random), { x: 64.3, y: 63.8 });
  return { root, leaf: root.add(anyGroup(random)).add(anyGroup(random)) };
}

describe('coordinates', () => {
  test('a group mirrors and scales, then turns, then moves', () => {
    const outer = new Group({ x: 100, y: 50, rotation: Math.PI / 2, scale: 2, flipX: true });
    const inner = outer.add(new Group({ x: 10 }));
    expect(inner.toWorld({ x: 1, y: 3 })).toEqual({ x: 94, y: 28 });
    expect(inner.toLocal({ x: 94, y: 28 })).toEqual({ x: 1, y: 3 });
    outer.scale = 0;
    expect(inner.toLocal({ x: 94, y: 28 })).toEqual({ x: 0, y: 0 });
  });

  test('toWorld is where a child is drawn, and toLocal undoes it', () => {
    const random = new Random(1);
    const dot = new Surface(6, 6);
    dot.clear(0xff0000);
    for (let turn = 0; turn < 60; turn++) {
      const { root, leaf } = anyChain(random);
      const point = { x: between(random, -4, 4), y: between(random, -4, 4) };
      leaf.add(new Sprite(dot, { ...point, anchor: { x: 0.5, y: 0.5 } }));
      expect(distance(middleOfRed(drawn(128, root)), leaf.toWorld(point))).toBeLessThan(1.5);
      expect(distance(leaf.toLocal(leaf.toWorld(point)), point)).toBeLessThan(1e-6);
    }
  });

  test('Mask.of has the pixels that a child covers in the world', () => {
    const random = new Random(2);
    const flag = new Surface(7, 10);
    flag.fillTriangle(0, 0, 7, 3, 0, 10, 'red');
    for (let turn = 0; turn < 30; turn++) {
      const { root, leaf } = anyChain(random);
      if (turn % 5 === 0)
        for (let at = leaf; at; at = at.parent) Object.assign(at, { rotation: 0, scale: 1, flipX: false });
      const sprite = leaf.add(new Sprite(flag, { x: 1.4, y: -3, flipY: chance(random), rotation: turn % 2 }));
      const { x, y, mask, flipY } = Mask.of(sprite);
      const bits = mask[hidden.bits];
      const covered = [...bits.keys()]
        .filter((at) => bits[at])
        .map((at) => ({ column: at % mask.width, row: Math.floor(at / mask.width) }))
        .map(({ column, row }) => ({ x: x + column, y: y + (flipY ? mask.height - 1 - row : row) }))
        .sort((a, b) => a.y - b.y || a.x - b.x);
      expect(covered).toEqual(redPixels(drawn(128, root)));
    }
  });
});

describe('children', () => {
  const counter = (act) => ({
    steps: 0,
    draw() {},
    update() {
      this.steps++;
      act?.(this);
    },
  });

  test('an entity is in one place at a time', () => {
    const stage = new Stage(8, 8);
    const [first, second, child] = [new Group(), new Group(), stage.add(counter())];
    const places = () => [stage.main.entities, first.children, second.children].map((list) => list.includes(child));
    expect(first.add(child)).toBe(child);
    expect(places()).toEqual([false, true, false]);
    second.add(child);
    expect(places()).toEqual([false, false, true]);
    stage.add(child);
    expect(places()).toEqual([true, false, false]);
  });

  test('an entity may be on two stages', () => {
    const [stages, shared] = [[new Stage(8, 8), new Stage(8, 8)], counter()];
    for (const stage of stages) stage.add(shared);
    expect(stages.map((stage) => stage.main.entities)).toEqual([[shared], [shared]]);
  });

  test('a stage finds and removes what is inside its own groups', () => {
    const stage = new Stage(8, 8);
    const inner = stage.add(new Group()).add(new Group());
    const coin = inner.add({ tag: 'coin', draw() {} });
    new Stage(8, 8).remove(coin);
    expect(findTagged(stage, 'coin')).toEqual([coin]);
    stage.remove(coin);
    expect(inner.children).toEqual([]);
  });

  test('a child that moves or is made during an update is not updated again in it', () => {
    const stage = new Stage(8, 8);
    const [first, second, made] = [stage.add(new Group()), stage.add(new Group()), counter()];
    const mover = first.add(counter((self) => [second.add(self), second.add(made), first.remove(removed)]));
    const [removed, last] = [first.add(counter()), first.add(counter())];
    stage.update(1);
    expect([mover, made, removed, last].map(({ steps }) => steps)).toEqual([1, 0, 0, 1]);
    stage.update(1);
    expect([mover, made, removed, last].map(({ steps }) => steps)).toEqual([2, 1, 0, 2]);
  });

  test('removing a group stops its children at once', () => {
    const stage = new Stage(8, 8);
    const root = stage.add(new Group());
    const inner = root.add(new Group());
    const children = [inner.add(counter(() => stage.remove(root))), inner.add(counter()), root.add(counter())];
    stage.update(1);
    stage.update(1);
    expect(children.map(({ steps }) => steps)).toEqual([1, 0, 0]);
  });

  test('tweens go on after remove, and end with destroy', () => {
    const stage = new Stage(8, 8);
    const root = stage.add(new Group());
    const sprite = root.add(new Group()).add(new Sprite(new Surface(1, 1)));
    const rider = stage.add(new Group().ride(sprite));
    const tweens = [root, sprite, rider].map((target) => tween(stage, target, { x: 30 }, { ease: 'linear' }));
    tweens.push(tween(stage, lookOf(sprite), { tint: 'red' }));
    stage.remove(root);
    stage.update(1 / 60);
    destroy(root);
    stage.update(1 / 60);
    expect([root.x, sprite.x, rider.x]).toEqual([1, 1, 1]);
    expect(tweens.map(({ active }) => active)).toEqual([false, false, false, false]);
    expect(stage.main.entities).toEqual([]);
  });

  test('they are drawn in its order, unless it is hidden', () => {
    const group = new Group();
    group.add({ ...box(0, 0, 1, 1, 0xff0000), z: 1 });
    group.add(box(0, 0, 1, 1, 0x0000ff));
    expect(drawn(1, group).getPixel(0, 0)).toBe(0x0000ff);
    group.order = orderBy('z');
    expect(drawn(1, group).getPixel(0, 0)).toBe(0xff0000);
    group.visible = false;
    expect(drawn(1, group).getPixel(0, 0)).toBe(0xff000000);
  });

  test('mistakes get clear errors, and change nothing', () => {
    const outer = new Group();
    const inner = outer.add(new Group());
    expect(() => outer.add(outer)).toThrow('cannot be inside itself');
    expect(() => inner.add(outer)).toThrow('cannot be inside itself');
    expect([inner.parent, inner.children]).toEqual([outer, []]);
    expect(() => outer.add(new Surface(1, 1))).toThrow('draw(screen)');
    expect(() => new Group({ rotaton: 1 })).toThrow("Did you mean 'rotation'");
    expect(() => new Group({ x: NaN })).toThrow('new Group: x');
    expect(() => outer.toWorld([1, 2])).toThrow('toWorld: point');
  });
});

describe('opacity', () => {
  test.each(['navy', '#20408080', '#00000000'])('a group fades as one picture, over %s', (ground) => {
    const group = new Group();
    group.add(box(3, 3, 20, 20, 'red'));
    group.add(new Group({ opacity: 0.5 })).add(box(15, 15, 22, 22, 'lime'));
    const [screen, expected] = [0, 1].map(() => drawn(37, box(0, 0, 37, 37, ground)));
    expected.blit(drawn(37, group), 0, 0, { opacity: 0.6 });
    group.opacity = 0.6;
    group.draw(screen);
    const wanted = expected.copyBytes();
    expect(Math.max(...screen.copyBytes().map((byte, at) => Math.abs(byte - wanted[at])))).toBeLessThanOrEqual(2);
  });

  test.each([1, 2, 3, 4, 5, 6])('erased frames equal those of a fresh twin, with seed %i', (seed) => {
    const make = (random) => {
      const stage = new Stage(90, 70);
      stage.background.surface.clear('skyblue');
      const far = stage.addLayer({ depth: 0.5, blend: seed % 3 === 0 ? 'multiply' : undefined });
      stage.foreground.surface.fillRect(20, 0, 9, 70, '#ffffff80');
      const picture = drawn(9, box(0, 0, 9, 5, 'gold'), box(2, 2, 4, 7, '#ff000080'));
      const groups = [stage.add(new Group({ x: 30, y: 30 })), far.add(new Group({ x: 60, y: 40 }))];
      const any = (list) => list[Math.floor(random.next() * list.length)];
      for (let count = 0; count < 6; count++) groups.push(any(groups).add(anyGroup(random, 20)));
      // The large box crowds its layer, and the eraser then stops watching it.
      const parts = [box(-40, -30, 80, 60, '#00800080'), { draw: (screen) => screen.line(0, 0, 30, 9, 'black') }];
      for (let count = 0; count < 8; count++) parts.push(new Sprite(picture, { blend: any(['normal', 'add']) }));
      for (const part of parts) any(groups).add(part);
      const advance = () => {
        any(groups).opacity = any([0, 0.3, 0.7]);
        any(groups).opacity = any([0.5, 1]);
        any(groups).visible = chance(random, 0.8);
        any(groups).rotation += 0.4;
        any(groups).add(any(parts));
        stage.camera.x += any([0, 0, 1.5]);
        stage.camera.zoom = any([1, 1, 1, 1.4]);
      };
      return { stage, advance };
    };
    expect(firstFrameUnlikeFreshTwin(seed, 8, make)).toBeUndefined();
  });
});

describe('riding', () => {
  const HANDS = [
    { x: 9, y: 2 },
    { x: 1, y: 7 },
  ];
  /** Each of the first two frames has a red hand of 4 × 4 pixels. The third has none. */
  function heroSheet() {
    const pictures = [...HANDS, undefined].map((hand) => {
      const picture = new Surface(15, 12);
      if (hand) picture.fillRect(hand.x, hand.y, 4, 4, 0xff0000);
      return picture;
    });
    const keys = HANDS.map((hand, frame) => ({ ...hand, frame, width: 4, height: 4, pivot: { x: 0, y: 0 } }));
    keys.push({ frame: 2, x: 0, y: 0, width: 0, height: 0 });
    return new Sheet(Sheet.fromPictures(pictures).frames, new Map(), new Map([['hand', keys]]));
  }

  test('a glove covers the hand in every stance', () => {
    const random = new Random(3);
    const glove = drawn(4, box(0, 0, 4, 4, 0xff0000));
    for (let turn = 0; turn < 80; turn++) {
      const isSquare = turn % 2 === 0;
      const hero = new Sprite(heroSheet(), {
        x: between(random, 50, 60),
        y: between(random, 50, 60),
        anchor: chance(random) ? { x: 0.5, y: 1 } : undefined,
        flipX: chance(random),
        flipY: chance(random),
        scale: isSquare ? { x: chance(random) ? -2 : 1, y: 3 } : between(random, 1, 3),
        rotation: isSquare ? (Math.floor(random.next() * 4) * Math.PI) / 2 : between(random, 0, 6),
      }).show(chance(random) ? 0 : 1);
      const hand = new Group().ride(hero, 'hand');
      hand.add(new Sprite(glove));
      const [own, worn] = [drawn(128, hero), drawn(128, hand)];
      if (isSquare) expect(samePixels(own, worn)).toBe(true);
      else expect(distance(middleOfRed(own), middleOfRed(worn))).toBeLessThan(1);
      expect(distance(middleOfRed(own), hand.toWorld({ x: 2, y: 2 }))).toBeLessThan(2);
    }
  });

  test('the sprite may be in another group', () => {
    const { root, leaf } = anyChain(new Random(4));
    const hero = leaf.add(new Sprite(heroSheet()));
    const hand = root.add(new Group().ride(hero, 'hand'));
    expect(distance(hand.toWorld({ x: 0, y: 0 }), leaf.toWorld(HANDS[0]))).toBeLessThan(1e-6);
  });

  test('a rider is hidden on a frame without the slice, and with its sprite', () => {
    const hero = new Sprite(heroSheet());
    const hand = new Group().ride(hero, 'hand');
    hand.add(box(-20, -20, 40, 40, 0xff0000));
    const isShown = () => drawn(1, hand).getPixel(0, 0) === 0xff0000;
    expect(isShown()).toBe(true);
    hero.show(2);
    expect(isShown()).toBe(false);
    lookOf(hero.show(0)).visible = false;
    expect(isShown()).toBe(false);
    hand.ride(undefined);
    expect(isShown()).toBe(true);
  });

  test('a wrong name and a circle of riders are errors', () => {
    const [hero, hand] = [new Sprite(heroSheet()), new Group()];
    expect(() => hand.ride(hero, 'hnad')).toThrow("'hand'");
    hand.ride(hero).add(hero);
    expect(() => drawn(1, hand)).toThrow('cannot ride on a sprite that moves with that group');
    expect(() => hand.ride(hero)).toThrow('inside itself');
  });
});

describe('reach', () => {
  test('the tip lands on any target that some pose reaches', () => {
    const random = new Random(5);
    for (let turn = 0; turn < 200; turn++) {
      const upper = anyChain(random).leaf.add(Object.assign(anyGroup(random), { scale: between(random, 0.5, 2) }));
      const lower = upper.add(anyGroup(random));
      const tip = { x: between(random, -9, 9), y: between(random, 2, 9) };
      const target = lower.toWorld(tip);
      expect(reach(upper, lower, tip, target, { bend: chance(random) ? 1 : -1 })).toBe(true);
      expect(distance(lower.toWorld(tip), target)).toBeLessThan(1e-4);
    }
  });

  test('the joint bends the way that is asked, and a far target is pointed at', () => {
    const upper = new Group();
    const lower = upper.add(new Group({ x: 5 }));
    const tip = { x: 5, y: 0 };
    reach(upper, lower, tip, { x: 8, y: 0 });
    expect(lower.toWorld({ x: 0, y: 0 })).toEqual({ x: 4, y: -3 });
    reach(upper, lower, tip, { x: 8, y: 0 }, { bend: -1 });
    expect(lower.toWorld({ x: 0, y: 0 })).toEqual({ x: 4, y: 3 });
    expect(reach(upper, lower, tip, { x: 0, y: 50 })).toBe(false);
    expect(lower.toWorld(tip)).toEqual({ x: 0, y: 10 });
    upper.scale = 0;
    expect(reach(upper, lower, tip, { x: 0, y: 50 })).toBe(false);
    expect(() => reach(lower, upper, tip, tip)).toThrow('child of upper');
  });
});
