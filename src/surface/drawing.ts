import { round } from '../basics/scalar.ts';
import { coordinateOf, type PointList, type Points, path, surfaceSize } from '../checks/geometry.ts';
import { atLeastZero, finite, knownOptions, oneOf, refuse } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import type { FillRule } from '../raster/polygon.ts';
import { drawCurve } from './curve.ts';
import { Surface } from './surface.ts';

/** One shape as plain data. Its fields are named after the arguments of the `Surface` call that draws it. */
export type Shape<P extends PointList = Points> = {
  /** The colour of its line or outline, which is drawn over the fill. */
  stroke?: Color;
  /** The thickness of that line before scaling; by default, 1. */
  strokeWidth?: number;
} & (
  | { type: 'line'; x0: number; y0: number; x1: number; y1: number }
  | { type: 'polyline'; points: P }
  | { type: 'curve'; points: P }
  | { type: 'rect'; x: number; y: number; width: number; height: number; radius?: number; fill?: Color }
  | { type: 'circle'; cx: number; cy: number; radius: number; fill?: Color }
  | { type: 'ellipse'; cx: number; cy: number; radiusX: number; radiusY: number; fill?: Color }
  | { type: 'arc'; cx: number; cy: number; radius: number; startAngle: number; endAngle: number; fill?: Color }
  | { type: 'polygon'; points: P; holes?: readonly P[]; rule?: FillRule; fill?: Color }
);

/** A vector picture as plain data, which JSON can store. */
export interface Drawing<P extends PointList = Points> {
  /** The version of this format. By default, 1. */
  version?: 1;
  /** The size across, in pixels at scale 1. */
  width: number;
  /** The size down, in pixels at scale 1. */
  height: number;
  /** From back to front. */
  shapes: readonly Shape<P>[];
}

/** The options of `drawShapes`. */
export interface DrawShapesOptions {
  /** The column where the shapes' origin lands. By default, 0. */
  x?: number;
  /** The row where the shapes' origin lands. By default, 0. */
  y?: number;
  /** What every coordinate and length is multiplied by. By default, 1. */
  scale?: number;
}

const FIELDS: Record<Shape['type'], readonly string[]> = {
  line: ['x0', 'y0', 'x1', 'y1'],
  polyline: ['points'],
  curve: ['points'],
  rect: ['x', 'y', 'width', 'height', 'radius', 'fill'],
  circle: ['cx', 'cy', 'radius', 'fill'],
  ellipse: ['cx', 'cy', 'radiusX', 'radiusY', 'fill'],
  arc: ['cx', 'cy', 'radius', 'startAngle', 'endAngle', 'fill'],
  polygon: ['points', 'holes', 'rule', 'fill'],
};

/** Draws a list of shapes, from back to front. If one of them is wrong, it draws none. */
export function drawShapes(
  surface: Surface,
  shapes: readonly Shape<PointList>[],
  options: DrawShapesOptions = {},
): void {
  if (!(surface instanceof Surface)) refuse('drawShapes', 'surface', 'a Surface', surface);
  knownOptions('drawShapes', options, ['x', 'y', 'scale']);
  const { x = 0, y = 0 } = options;
  const scale = atLeastZero('drawShapes', 'scale', options.scale ?? 1);
  surface.withOrigin(finite('drawShapes', 'x', x), finite('drawShapes', 'y', y), () => {
    // A rehearsal with everything clipped away finds any error before a pixel changes.
    surface.withClip(0, 0, 0, 0, () => drawEach('drawShapes', surface, shapes, scale));
    if (scale > 0) drawEach('drawShapes', surface, shapes, scale);
  });
}

/** A new surface that shows a drawing, `scale` times its own size. */
export function rasterize(drawing: Drawing<PointList>, scale = 1): Surface {
  if (typeof drawing !== 'object' || !drawing) refuse('rasterize', 'drawing', '{ width, height, shapes }', drawing);
  const { version = 1, width, height, shapes } = drawing;
  if (version !== 1) refuse('rasterize', 'version', '1', version);
  if (finite('rasterize', 'scale', scale) <= 0) refuse('rasterize', 'scale', 'more than 0', scale);
  const side = (name: string, size: number): number =>
    finite('rasterize', name, size) > 0 ? Math.max(size * scale, 1) : size;
  const surface = new Surface(...surfaceSize('rasterize', side('width', width), side('height', height)));
  drawEach('rasterize', surface, shapes, scale);
  return surface;
}

function drawEach(call: string, surface: Surface, shapes: readonly Shape<PointList>[], scale: number): void {
  if (!Array.isArray(shapes)) refuse(call, 'shapes', 'an array', shapes);
  for (const [index, shape] of shapes.entries()) {
    if (typeof shape !== 'object' || !shape) refuse(call, `shapes[${index}]`, 'an object with a type', shape);
    try {
      drawShape(surface, shape, scale);
    } catch (error) {
      // The message starts with the name of a call that the user never made.
      if (error instanceof Error) error.message = error.message.replace(/^(\w+: )?/, `${call}: shapes[${index}]: `);
      throw error;
    }
  }
}

function drawShape(surface: Surface, shape: Shape<PointList>, scale: number): void {
  const type = oneOf('shape', 'type', shape.type, Object.keys(FIELDS) as Shape['type'][]);
  knownOptions(type, shape, ['type', ...FIELDS[type], 'stroke', 'strokeWidth']);
  const { stroke, strokeWidth = 1 } = shape;
  const fill = 'fill' in shape ? shape.fill : undefined;
  const filled = fill !== undefined;
  const traced = stroke !== undefined;
  if (!filled && !traced) refuse(type, FIELDS[type].includes('fill') ? 'fill or stroke' : 'stroke', 'a colour', stroke);
  // However small the scale, a line stays visible.
  const width = finite(type, 'strokeWidth', strokeWidth) > 0 ? Math.max(strokeWidth * scale, 1) : 0;

  const scaled = <Name extends string>(from: Record<Name, number>, ...names: Name[]): number[] =>
    names.map((name) => finite(type, name, from[name]) * scale);
  const scaledPoints = (name: string, points: PointList): Points => {
    path(type, name, points);
    return points.map((point) => [coordinateOf(point, 0) * scale, coordinateOf(point, 1) * scale]);
  };

  if (shape.type === 'line') {
    const [x0, y0, x1, y1] = scaled(shape, 'x0', 'y0', 'x1', 'y1');
    if (traced) surface.line(x0, y0, x1, y1, stroke, { width });
  } else if (shape.type === 'polyline') {
    if (traced) surface.polyline(scaledPoints('points', shape.points), stroke, { width });
  } else if (shape.type === 'curve') {
    if (traced) drawCurve(surface, scaledPoints('points', shape.points), stroke, { width });
  } else if (shape.type === 'rect') {
    const [x, y] = scaled(shape, 'x', 'y', 'width', 'height');
    const radius = finite(type, 'radius', shape.radius ?? 0) * scale;
    // The edges are rounded, not the size, so that neighbours still meet at any scale.
    const columns = round((shape.x + shape.width) * scale) - round(x);
    const rows = round((shape.y + shape.height) * scale) - round(y);
    if (filled) surface.fillRect(x, y, columns, rows, fill, { radius });
    if (traced) surface.rect(x, y, columns, rows, stroke, { radius, width });
  } else if (shape.type === 'circle') {
    const [cx, cy, radius] = scaled(shape, 'cx', 'cy', 'radius');
    if (filled) surface.fillCircle(cx, cy, radius, fill);
    if (traced) surface.circle(cx, cy, radius, stroke, { width });
  } else if (shape.type === 'ellipse') {
    const [cx, cy, radiusX, radiusY] = scaled(shape, 'cx', 'cy', 'radiusX', 'radiusY');
    if (filled) surface.fillEllipse(cx, cy, radiusX, radiusY, fill);
    if (traced) surface.ellipse(cx, cy, radiusX, radiusY, stroke, { width });
  } else if (shape.type === 'arc') {
    const [cx, cy, radius] = scaled(shape, 'cx', 'cy', 'radius');
    if (filled) surface.fillArc(cx, cy, radius, shape.startAngle, shape.endAngle, fill);
    if (traced) surface.arc(cx, cy, radius, shape.startAngle, shape.endAngle, stroke, { width });
  } else {
    const points = scaledPoints('points', shape.points);
    if (!Array.isArray(shape.holes ?? [])) refuse(type, 'holes', 'an array', shape.holes);
    const holes = shape.holes?.map((hole, index) => scaledPoints(`holes[${index}]`, hole));
    if (filled) surface.fillPolygon(points, fill, { holes, rule: shape.rule });
    if (traced) surface.polygon(points, stroke, { holes, width });
  }
}
