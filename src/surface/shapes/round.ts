// Circles, ellipses and arcs: each function checks its arguments, then sends a shape of `raster` to the writer.

import { extent, pixel } from '../../checks/geometry.ts';
import { finite } from '../../checks/values.ts';
import { disk } from '../../raster/disk.ts';
import { ellipseOval, type Oval, oval } from '../../raster/oval.ts';
import { sector } from '../../raster/sector.ts';
import type { Paint } from '../paint.ts';
import {
  type Canvas,
  openShape,
  paintCircle,
  type ShapeOptions,
  STROKE_OPTIONS,
  type StrokeOptions,
  strokeWidth,
} from '../shape.ts';

export function circle(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const shape = checkedCircle('circle', cx, cy, radius);
  const width = strokeWidth('circle', options);
  const writer = openShape(canvas, 'circle', color, options, STROKE_OPTIONS);
  oval(writer, shape, width);
  writer.close();
}

export function fillCircle(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  cx = pixel('fillCircle', 'cx', cx);
  cy = pixel('fillCircle', 'cy', cy);
  radius = extent('fillCircle', 'radius', radius);
  const writer = openShape(canvas, 'fillCircle', color, options);
  if (radius >= 0) paintCircle(writer, cx, cy, radius);
  writer.close();
}

export function fillDisk(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  const { core, radiusX } = checkedCircle('fillDisk', cx, cy, radius);
  const writer = openShape(canvas, 'fillDisk', color, options);
  disk(writer, core.left, core.top, radiusX);
  writer.close();
}

export function ellipse(
  canvas: Canvas,
  cx: number,
  cy: number,
  radiusX: number,
  radiusY: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const shape = checkedEllipse('ellipse', cx, cy, radiusX, radiusY);
  const width = strokeWidth('ellipse', options);
  const writer = openShape(canvas, 'ellipse', color, options, STROKE_OPTIONS);
  oval(writer, shape, width);
  writer.close();
}

export function fillEllipse(
  canvas: Canvas,
  cx: number,
  cy: number,
  radiusX: number,
  radiusY: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  const shape = checkedEllipse('fillEllipse', cx, cy, radiusX, radiusY);
  const writer = openShape(canvas, 'fillEllipse', color, options);
  oval(writer, shape, Infinity);
  writer.close();
}

export function arc(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  startAngle: number,
  endAngle: number,
  color: Paint,
  options?: StrokeOptions,
): void {
  const shape = checkedCircle('arc', cx, cy, radius);
  checkAngles('arc', startAngle, endAngle);
  const width = strokeWidth('arc', options);
  const writer = openShape(canvas, 'arc', color, options, STROKE_OPTIONS);
  oval(sector(writer, shape.core.left, shape.core.top, startAngle, endAngle), shape, width);
  writer.close();
}

export function fillArc(
  canvas: Canvas,
  cx: number,
  cy: number,
  radius: number,
  startAngle: number,
  endAngle: number,
  color: Paint,
  options?: ShapeOptions,
): void {
  const shape = checkedCircle('fillArc', cx, cy, radius);
  checkAngles('fillArc', startAngle, endAngle);
  const writer = openShape(canvas, 'fillArc', color, options);
  oval(sector(writer, shape.core.left, shape.core.top, startAngle, endAngle), shape, Infinity);
  writer.close();
}

function checkedCircle(call: string, cx: number, cy: number, radius: number): Oval {
  const rounded = extent(call, 'radius', radius);
  return checkedEllipse(call, cx, cy, rounded, rounded);
}

function checkedEllipse(call: string, cx: number, cy: number, radiusX: number, radiusY: number): Oval {
  return ellipseOval(
    pixel(call, 'cx', cx),
    pixel(call, 'cy', cy),
    extent(call, 'radiusX', radiusX),
    extent(call, 'radiusY', radiusY),
  );
}

function checkAngles(call: string, startAngle: number, endAngle: number): void {
  finite(call, 'startAngle', startAngle);
  finite(call, 'endAngle', endAngle);
}
