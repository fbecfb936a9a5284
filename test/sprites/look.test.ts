import { followBody, lookOf, Mask, Random, Sheet, Sprite, Surface, smoothSampling } from 'calque';
import { expect, test } from 'vitest';
import { samePixels } from '../support/twin.ts';

const picture = new Surface(7, 10);
picture.clear('orange');
picture.fillTriangle(0, 0, 7, 3, 0, 10, 'red');

function drawn(draw) {
  const screen = new Surface(64, 64);
  draw(screen);
  return screen;
}
const shown = (sprite) => drawn((screen) => sprite.draw(screen));
const drawsLike = (sprite, options) =>
  samePixels(
    shown(sprite),
    drawn((screen) => screen.blit(picture, sprite.x, sprite.y, options)),
  );

test.each([
  {},
  { tint: 'teal', flipX: true },
  { flash: '#ffffff80', scale: 2 },
  { swap: [['red', 'blue']] },
  { colorKey: 'red', blend: 'replace' },
  { from: { x: 1, y: 2, width: 4, height: 5 }, rotation: 1 },
  { sampling: smoothSampling, scale: 2.5 },
])('a sprite of a plain picture draws as blit does with %j', (options) => {
  expect(drawsLike(new Sprite(picture, { x: 9, y: 8, ...options }), options)).toBe(true);
  expect(drawsLike(new Sprite(picture), {})).toBe(true);
});

test('sprites share a copy of a picture until it changes', () => {
  const own = new Surface(2, 2);
  const [first, second] = [new Sprite(own), new Sprite(own)];
  own.clear(0xff0000);
  expect(second.sheet).toBe(first.sheet);
  expect([first, new Sprite(own)].map((sprite) => shown(sprite).getPixel(0, 0))).toEqual([0xff000000, 0xff0000]);
});

test('a sprite can be hidden, and flashes for exactly the time asked', () => {
  const sprite = new Sprite(picture, { visible: false, paused: true });
  expect(drawsLike(sprite, { opacity: 0 })).toBe(true);
  lookOf(sprite).visible = true;
  lookOf(sprite).flashFor(0.1);
  for (let step = 0; step < 6; step++) {
    expect(drawsLike(sprite, { flash: 'white' })).toBe(true);
    sprite.update(1 / 60);
  }
  expect(drawsLike(sprite, {})).toBe(true);
});

test("a sprite's own members never change how it draws, whatever their names", () => {
  const own = { flash: 0.2, visible: false, width: 1, tint: 3, blend: 1, from: 'east', body: {}, bounds: 0, look: 1 };
  class WithGetters extends Sprite {}
  for (const name in own) Object.defineProperty(WithGetters.prototype, name, { get: () => expect.unreachable(name) });
  const sheet = Sheet.fromPictures([picture]);
  expect(Object.keys(own).filter((name) => name in new Sprite(sheet))).toEqual([]);
  for (const sprite of [Object.assign(new Sprite(sheet), own), new WithGetters(sheet)]) {
    sprite.update(1);
    expect(drawsLike(sprite, {})).toBe(true);
    lookOf(sprite).tint = 'teal';
    expect(drawsLike(sprite, { tint: 'teal' })).toBe(true);
  }
});

test('its bounds hold the pixels that it draws, and exactly so when it is upright', () => {
  const random = new Random(1);
  for (let turn = 0; turn < 60; turn++) {
    const isUpright = turn % 2 === 0;
    const sprite = new Sprite(picture, {
      x: random.between(30, 33),
      y: random.between(30, 33),
      anchor: random.pick([undefined, { x: 0.5, y: 1 }]),
      scale: random.pick([1, 2, { x: -2, y: 1 }]),
      flipX: random.pick([true, false]),
      from: random.pick([undefined, { x: 1, y: 2, width: 4, height: 5 }]),
      rotation: isUpright ? (random.integer(0, 3) * Math.PI) / 2 : random.between(0, 6),
    });
    const { words } = shown(sprite);
    const places = [...words.keys()].filter((at) => words[at] !== 0);
    const [xs, ys] = [places.map((at) => at % 64), places.map((at) => at >> 6)];
    const { x, y, width, height } = lookOf(sprite).bounds;
    const [right, bottom] = [x + width - 1, y + height - 1];
    const margins = [Math.min(...xs) - x, Math.min(...ys) - y, right - Math.max(...xs), bottom - Math.max(...ys)];
    expect(Math.min(...margins)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...margins)).toBeLessThanOrEqual(isUpright ? 0 : 2);
  }
  expect(lookOf(new Sprite(picture, { scale: { x: -2, y: 3 }, rotation: 1 }))).toMatchObject({ width: 14, height: 30 });
});

test('its mask follows its look', () => {
  const sprite = new Sprite(picture, { colorKey: 'red', blend: 'erase' });
  const solid = () => Object.getOwnPropertySymbols(Mask.of(sprite).mask).map((key) => Mask.of(sprite).mask[key])[0];
  const count = (pixels) => pixels.filter(Boolean).length;
  const withoutRed = count(drawn((screen) => screen.blit(picture, 0, 0, { colorKey: 'red' })).words);
  expect(count(solid())).toBe(withoutRed);
  lookOf(sprite).colorKey = undefined;
  expect(count(solid())).toBe(70);
});

test('it stays on its body until it lets go', () => {
  const body = { x: 10, y: 20, width: 6, height: 8 };
  const sprite = new Sprite(picture, { body, anchor: { x: 0.5, y: 1 } });
  body.x += 5;
  expect([sprite.x, sprite.y]).toEqual([18, 28]);
  followBody(sprite, body, { x: 0, y: 1 });
  sprite.y = 50;
  expect(body.y).toBe(41);
  followBody(sprite, undefined);
  body.x = 0;
  expect([sprite.x, sprite.y]).toEqual([18, 50]);
});

test('mistakes get clear errors', () => {
  expect(() => new Sprite(picture, { tnit: 'red' })).toThrow("no option 'tnit'");
  expect(() => new Sprite(picture, { body: 3 })).toThrow('body must be');
  expect(() => lookOf(picture)).toThrow('must be a Sprite');
  expect(() => lookOf(new Sprite(picture)).flashFor('white')).toThrow('seconds');
});
