import { Group, Physics, Stage, Surface, shake } from 'calque';
import { expect, test } from 'vitest';
import { drawHitboxes } from '../../src/browser/debug/hitboxes.ts';

test("the debug overlay's collision boxes stay on their entities while the view shakes", () => {
  const stage = new Stage(40, 40);
  stage.add({
    hitbox: { x: 16, y: 16, width: 8, height: 8 },
    draw: (screen: Surface) => screen.rect(16, 16, 8, 8, 'white'),
  });
  shake(stage, { strength: 8 });
  stage.update(1 / 60);
  const drawn = stage.render();
  const marks = new Surface(40, 40);
  drawHitboxes(marks, stage);
  const placesOf = (surface: Surface, color: number): number[] =>
    Array.from({ length: 40 * 40 }, (_, at) => at).filter(
      (at) => surface.getPixel(at % 40, Math.floor(at / 40)) === color,
    );
  const entity = placesOf(drawn, 0xffffff);
  expect(entity).toHaveLength(28);
  expect(entity[0]).not.toBe(16 * 40 + 16);
  expect(placesOf(marks, 0x3dff6e)).toEqual(entity);
});

test('the slopes near a body are marked too', () => {
  const [stage, marks] = [new Stage(40, 40), new Surface(40, 40)];
  const physics = new Physics().addPolygon([
    [10, 30],
    [30, 10],
    [30, 30],
  ]);
  stage.add({ body: physics.addBody({ x: 2, y: 2, width: 4, height: 4 }), draw() {} });
  drawHitboxes(marks, stage);
  expect([marks.getPixel(20, 20), marks.getPixel(25, 25)].map((color) => color === 0x3de1ff)).toEqual([true, false]);
});

test('they grow with the zoom, and their line stays thin', () => {
  const stage = new Stage(40, 40);
  stage.add({ hitbox: { x: 16, y: 18, width: 8, height: 4 }, draw() {} });
  stage.camera.zoom = 3;
  const marks = new Surface(40, 40);
  drawHitboxes(marks, stage);
  const columns = Array.from({ length: 40 }, (_, x) => x).filter((x) => marks.getPixel(x, 20) === 0x3dff6e);
  expect(columns).toEqual([8, 31]);
});

test("a child's hitbox is marked where its groups put it", () => {
  const stage = new Stage(40, 40);
  const group = stage.add(new Group({ x: 20, y: 10, rotation: Math.PI / 2, scale: 2 }));
  group.add({ hitbox: { x: 1, y: 0, width: 8, height: 3 }, draw() {} });
  const isMarked = (x: number, y: number): boolean => {
    const marks = new Surface(40, 40);
    drawHitboxes(marks, stage);
    return marks.getPixel(x, y) === 0x3dff6e;
  };
  expect([isMarked(14, 12), isMarked(19, 27), isMarked(1, 0)]).toEqual([true, true, false]);
  group.rotation = 0.5;
  const corner = group.toWorld({ x: 9, y: 3 });
  expect(isMarked(corner.x, corner.y)).toBe(true);
  group.visible = false;
  expect(isMarked(corner.x, corner.y)).toBe(false);
});
