import { drawCurve, drawShapes, rasterize, Surface } from 'calque';
import { expect, test } from 'vitest';
import { colorOf, toRows } from '../support/pictures.ts';

const [fill, stroke] = [colorOf('o'), colorOf('#')];
const points = JSON.parse('[[1, 1], [9, 2], [4, 8]]');
const tripled = points.map(([x, y]) => [3 * x, 3 * y]);
const pen = { width: 3 };

test.each([
  [{ type: 'line', x0: 1, y0: 2, x1: 8, y1: 5 }, undefined, 'line', [3, 6, 24, 15]],
  [{ type: 'polyline', points }, undefined, 'polyline', [tripled]],
  [{ type: 'rect', x: 1, y: 2, width: 7, height: 5, fill }, 'fillRect', 'rect', [3, 6, 21, 15]],
  [{ type: 'circle', cx: 5, cy: 4, radius: 3, fill }, 'fillCircle', 'circle', [15, 12, 9]],
  [{ type: 'ellipse', cx: 5, cy: 4, radiusX: 4, radiusY: 2, fill }, 'fillEllipse', 'ellipse', [15, 12, 12, 6]],
  [{ type: 'arc', cx: 5, cy: 4, radius: 4, startAngle: 1, endAngle: 4, fill }, 'fillArc', 'arc', [15, 12, 12, 1, 4]],
  [{ type: 'polygon', points, fill }, 'fillPolygon', 'polygon', [tripled]],
])('%j at scale 3 is the same calls with every length tripled', (shape, fillCall, strokeCall, values) => {
  const expected = new Surface(30, 30);
  if (fillCall) expected[fillCall](...values, fill);
  expected[strokeCall](...values, stroke, pen);
  const stored = JSON.stringify({ width: 10, height: 10, shapes: [{ ...shape, stroke }] });
  expect(toRows(rasterize(JSON.parse(stored), 3))).toEqual(toRows(expected));
});

test.each([3, 4])('so is a curve of %d points', (count) => {
  const expected = new Surface(30, 30);
  drawCurve(expected, [...tripled, [0, 27]].slice(0, count), stroke, pen);
  const shapes = [{ type: 'curve', points: [...points, [0, 9]].slice(0, count), stroke }];
  expect(toRows(rasterize({ width: 10, height: 10, shapes }, 3))).toEqual(toRows(expected));
});

test('rectangles that meet still meet at a fractional scale', () => {
  const shapes = [0, 1, 2].map((x) => ({ type: 'rect', x, y: 0, width: 1, height: 1, fill: colorOf('abc'[x]) }));
  expect(toRows(rasterize({ width: 3, height: 1, shapes }, 1.4))).toEqual(['abbc']);
});

test('drawShapes places the shapes, and draws none if one is wrong', () => {
  const surface = new Surface(4, 1);
  const dot = { type: 'rect', x: 0, y: 0, width: 1, height: 1, fill };
  drawShapes(surface, [dot], { x: 2 });
  expect(() => drawShapes(surface, [dot, { ...dot, fill: 'bleu' }])).toThrow(/drawShapes: shapes\[1\]: .*bleu/);
  expect(() => drawShapes(surface, [dot, { type: 'cercle' }])).toThrow(/shapes\[1\]: type/);
  expect(toRows(surface)).toEqual(['..o.']);
});

test('a drawing from a later version, or too large, is refused', () => {
  expect(() => rasterize({ version: 2, width: 1, height: 1, shapes: [] })).toThrow(/version/);
  expect(() => rasterize({ width: 100, height: 100, shapes: [] }, 1e4)).toThrow(/rasterize/);
});
