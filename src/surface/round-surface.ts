import { finite } from '../math/check.ts';
import { disk } from '../raster/disk.ts';
import { ellipseOval, type Oval, oval } from '../raster/oval.ts';
import { sector } from '../raster/sector.ts';
import { extent, pixel } from './arguments.ts';
import { LineSurface } from './line-surface.ts';
import type { Paint } from './paint.ts';
import { openShape, paintCircle, type ShapeOptions, STROKE_OPTIONS, type StrokeOptions, strokeWidth } from './shape.ts';

/** The part of `Surface` that draws circles, ellipses and arcs. */
export class RoundSurface extends LineSurface {
  /** Bresenham's circle round (cx, cy). It is 2 × radius + 1 pixels across. */
  circle(cx: number, cy: number, radius: number, color: Paint, options?: StrokeOptions): void {
    const shape = checkedCircle('circle', cx, cy, radius);
    const width = strokeWidth('circle', options);
    const writer = openShape(this, 'circle', color, options, STROKE_OPTIONS);
    oval(writer, shape, width);
    writer.close();
  }

  /** The same circle as `circle`, and everything inside it. */
  fillCircle(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    cx = pixel('fillCircle', 'cx', cx);
    cy = pixel('fillCircle', 'cy', cy);
    radius = extent('fillCircle', 'radius', radius);
    const writer = openShape(this, 'fillCircle', color, options);
    if (radius >= 0) paintCircle(writer, cx, cy, radius);
    writer.close();
  }

  /** The Euclidean disk: the pixels where dx² + dy² ≤ radius². It is a little smaller than `fillCircle`. */
  fillDisk(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    const { core, radiusX } = checkedCircle('fillDisk', cx, cy, radius);
    const writer = openShape(this, 'fillDisk', color, options);
    disk(writer, core.left, core.top, radiusX);
    writer.close();
  }

  /** The ellipse round (cx, cy) that is 2 × radiusX + 1 pixels across and 2 × radiusY + 1 down. */
  ellipse(cx: number, cy: number, radiusX: number, radiusY: number, color: Paint, options?: StrokeOptions): void {
    const shape = checkedEllipse('ellipse', cx, cy, radiusX, radiusY);
    const width = strokeWidth('ellipse', options);
    const writer = openShape(this, 'ellipse', color, options, STROKE_OPTIONS);
    oval(writer, shape, width);
    writer.close();
  }

  /** The same ellipse as `ellipse`, and everything inside it. */
  fillEllipse(cx: number, cy: number, radiusX: number, radiusY: number, color: Paint, options?: ShapeOptions): void {
    const shape = checkedEllipse('fillEllipse', cx, cy, radiusX, radiusY);
    const writer = openShape(this, 'fillEllipse', color, options);
    oval(writer, shape, Infinity);
    writer.close();
  }

  /** The part of `circle` from `startAngle` up to, but not including, `endAngle`, in radians from +x toward +y. */
  arc(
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
    const writer = openShape(this, 'arc', color, options, STROKE_OPTIONS);
    oval(sector(writer, shape.core.left, shape.core.top, startAngle, endAngle), shape, width);
    writer.close();
  }

  /** A pie slice of `fillCircle`, in radians from +x toward +y. Slices that share an angle leave no gap and no overlap. */
  fillArc(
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
    const writer = openShape(this, 'fillArc', color, options);
    oval(sector(writer, shape.core.left, shape.core.top, startAngle, endAngle), shape, Infinity);
    writer.close();
  }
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
