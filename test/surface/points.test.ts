import { drawCurve, drawShapes, rasterize, Surface } from 'calque';
import { scanPolygon, spriteAnimation } from 'calque/classroom';
import { expect, test } from 'vitest';

const pairs = [
  [1, 0],
  [14, 3],
  [9, 14],
  [0, 9],
];
const objects = pairs.map(([x, y]) => ({ x, y }));

const drawnBy = (draw) => (points) => {
  const surface = new Surface(16, 16);
  draw(surface, points);
  return surface.copyBytes();
};

test.each(
  Object.entries({
    polyline: drawnBy((on, points) => on.polyline(points, 'red')),
    polygon: drawnBy((on, points) => on.polygon(points, 'red')),
    fillPolygon: drawnBy((on, points) => on.fillPolygon(points, 'red')),
    holes: drawnBy((on, points) => on.fillPolygon(pairs, 'red', { holes: [points.slice(1)] })),
    drawCurve: drawnBy((on, points) => drawCurve(on, points, 'red')),
    drawShapes: drawnBy((on, points) => drawShapes(on, [{ type: 'polygon', points, fill: 'red' }], { scale: 0.5 })),
    rasterize: (points) =>
      rasterize({ width: 16, height: 16, shapes: [{ type: 'curve', points, stroke: 0 }] }).copyBytes(),
    scanPolygon: (points) => [...scanPolygon(points)],
    spriteAnimation: (points) =>
      [...spriteAnimation(new Surface(16, 16), new Surface(2, 2), points)].map((step) => step.variables),
  }),
)('%s takes { x, y } as it takes [x, y], and both together', (_, resultOf) => {
  expect(resultOf(objects)).toEqual(resultOf(pairs));
  expect(resultOf([...objects.slice(0, 2), ...pairs.slice(2)])).toEqual(resultOf(pairs));
  expect(() => resultOf([...objects.slice(0, 3), { x: 1 }])).toThrow(/the y of/);
});
