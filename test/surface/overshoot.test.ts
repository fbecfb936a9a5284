// An easing such as backOut takes a value past its goal, so a size on its way to 0 is negative for a moment.
import * as calque from 'calque';
import { expect, test } from 'vitest';

const { adjustHsv, drawCurve, drawShapes, hazed, Isometric, radialGradient, Sheet, Sound, Sprite, Stage, Surface } =
  calque;
const red = new Surface(4, 4);
red.clear('red');
const corners = [
  [2, 2],
  [12, 3],
  [8, 12],
];

const VANISHING = {
  circle: (on, size) => on.circle(8, 8, size, 'red'),
  fillCircle: (on, size) => on.fillCircle(8, 8, size, 'red'),
  fillDisk: (on, size) => on.fillDisk(8, 8, size, 'red'),
  'an ellipse across': (on, size) => on.ellipse(8, 8, size, 4, 'red'),
  'an ellipse down': (on, size) => on.fillEllipse(8, 8, 4, size, 'red'),
  arc: (on, size) => on.arc(8, 8, size, 0, 3, 'red'),
  fillArc: (on, size) => on.fillArc(8, 8, size, 0, 3, 'red'),
  spokes: (on, size) => on.spokes(8, 8, size, 5, 'red'),
  "a line's width": (on, width) => on.line(1, 1, 12, 5, 'red', { width }),
  "a row's width": (on, width) => on.horizontalLine(1, 12, 5, 'red', { width }),
  "a column's width": (on, width) => on.verticalLine(5, 1, 12, '#f008', { width }),
  "a ring's width": (on, width) => on.circle(8, 8, 6, 'red', { width }),
  "a rectangle's width": (on, width) => on.rect(2, 2, 9, 9, 'red', { width }),
  "a polygon's width": (on, width) => on.polygon(corners, 'red', { width }),
  "a curve's width": (on, width) => drawCurve(on, corners, 'red', { width }),
  "a text's scale": (on, scale) => on.text('A', 0, -8, 'red', { scale, outline: 'blue', width: 40 }),
  'the part of a picture': (on, width) => on.blit(red, 8, 8, { from: { x: 0, y: 0, width, height: 4 }, scale: 2 }),
  "a drawing's scale": (on, scale) =>
    drawShapes(on, [{ type: 'circle', cx: 2, cy: 2, radius: 1, fill: 'red' }], { scale }),
  "a shape's radius": (on, radius) => drawShapes(on, [{ type: 'circle', cx: 8, cy: 8, radius, fill: 'red' }]),
  "a shape's stroke": (on, strokeWidth) =>
    drawShapes(on, [{ type: 'polygon', points: corners, stroke: 'red', strokeWidth }]),
};

/** These do not decide whether anything shows, so below 0 they count as 0. */
const STOPPING = {
  'round corners': (on, radius) => on.fillRect(2, 2, 9, 9, 'red', { radius }),
  'the corners of an outline': (on, radius) => on.rect(2, 2, 9, 9, 'red', { radius }),
  "a gradient's radius": (on, radius) => on.clear(radialGradient(8, 8, radius, ['red', 'blue'])),
  'the width that text wraps to': (on, width) => on.text('A B', 0, 0, 'red', { width }),
  'the height of a line': (on, lineHeight) => on.text('A\nB', 0, 0, 'red', { lineHeight }),
  "a block's height": (on, height) => new Isometric({ x: 8 }).fillBlock(on, { column: 0, row: 0, height }, 'red'),
  saturation: (on, saturation) => on.blit(adjustHsv(red, { saturation }), 0, 0),
  'the depth of haze': (on, depth) => on.blit(hazed(red, depth), 0, 0),
  "a layer's depth": (on, depth) => {
    const stage = new Stage(4, 4);
    stage.addLayer({ surface: red }).depth = depth;
    on.blit(stage.render(), 0, 0);
  },
  "a sprite's speed": (on, speed) => {
    const sprite = Object.assign(new Sprite(Sheet.fromPictures([red, new Surface(4, 4)])), { speed });
    sprite.update(0.1);
    sprite.draw(on);
  },
};

function drawn(draw, value) {
  const surface = new Surface(16, 16);
  draw(surface, value);
  return surface.copyBytes();
}

test.each(Object.entries(VANISHING))('%s draws nothing below 0, and refuses NaN', (_, draw) => {
  expect(drawn(draw, 3).some(Boolean)).toBe(true);
  for (const value of [-0.01, -0.6, -3, -1e12]) expect(drawn(draw, value).some(Boolean), `${value}`).toBe(false);
  expect(() => drawn(draw, NaN)).toThrow(/NaN/);
});

test.each(Object.entries(STOPPING))('%s below 0 is as 0, and NaN is refused', (_, draw) => {
  expect(drawn(draw, -0.3)).toEqual(drawn(draw, 0));
  expect(drawn(draw, 0).some(Boolean)).toBe(true);
  expect(() => drawn(draw, NaN)).toThrow(/NaN/);
});

test('a hitbox, a solid and a stream go on when their size or rate is below 0', () => {
  const box = { x: 0, y: 0, width: 10, height: 10 };
  const overlapsBox = (shape) => [5, 10.5].map((x) => calque.overlaps({ x, y: 5, ...shape }, box));
  expect(overlapsBox({ radius: -1 })).toEqual(overlapsBox({ radius: 0 }));
  expect(overlapsBox({ width: -1, height: 2 })).toEqual(overlapsBox({ width: 0, height: 2 }));
  const physics = new calque.Physics();
  physics.addSolid({ ...box, x: 20 }).width = -1;
  const body = physics.addBody(box);
  body.moveBy(40, 0);
  expect(body.x).toBe(40);
  const particles = new calque.Particles();
  particles.stream(box, 60).rate = -5;
  particles.update(1);
  expect(particles.count).toBe(0);
});

test('a volume that overshoots is brought back, and one that is far out is refused', () => {
  Sound.volume = -0.1;
  expect(Sound.volume).toBe(0);
  Sound.volume = 1.1;
  expect(Sound.volume).toBe(1);
  expect(() => Object.assign(Sound, { volume: 50 })).toThrow('volume must be a number from 0 to 1, not 50');
});
