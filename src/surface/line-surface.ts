import { finite, wholeInRange } from '../math/check.ts';
import { round } from '../math/scalar.ts';
import { cos, sin } from '../math/trigonometry.ts';
import { smoothLine } from '../raster/smooth-line.ts';
import { supercoverLine } from '../raster/supercover-line.ts';
import { coordinates, extent, type PointList, path, pixel } from './arguments.ts';
import { Framebuffer } from './framebuffer.ts';
import type { Paint } from './paint.ts';
import {
  openShape,
  paintLine,
  type ShapeOptions,
  STROKE_OPTIONS,
  type StrokeOptions,
  strokePaths,
  strokeWidth,
} from './shape.ts';

/** The options of `spokes`. */
export interface SpokesOptions extends StrokeOptions {
  /** The angle of the first spoke, in radians from +x toward +y. By default, 0. */
  rotation?: number;
}

const SPOKES_OPTIONS = ['blend', 'width', 'rotation'];
const MAX_SPOKES = 65536;

/** The part of `Surface` that draws lines. */
export class LineSurface extends Framebuffer {
  /** Bresenham's line from (x0, y0) to (x1, y1), both ends included. A thick one is cut square at its ends. */
  line(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: StrokeOptions): void {
    x0 = pixel('line', 'x0', x0);
    y0 = pixel('line', 'y0', y0);
    x1 = pixel('line', 'x1', x1);
    y1 = pixel('line', 'y1', y1);
    const width = strokeWidth('line', options);
    const writer = openShape(this, 'line', color, options, STROKE_OPTIONS);
    if (width === 1) paintLine(writer, x0, y0, x1, y1);
    else strokePaths(writer, [[x0, y0, x1, y1]], width, 'flat');
    writer.close();
  }

  /** Row y from x0 to x1, both included, in either order. */
  horizontalLine(x0: number, x1: number, y: number, color: Paint, options?: StrokeOptions): void {
    x0 = pixel('horizontalLine', 'x0', x0);
    x1 = pixel('horizontalLine', 'x1', x1);
    const [top, bottom] = across(pixel('horizontalLine', 'y', y), strokeWidth('horizontalLine', options));
    const writer = openShape(this, 'horizontalLine', color, options, STROKE_OPTIONS);
    writer.addRectangle(Math.min(x0, x1), top, Math.max(x0, x1) + 1, bottom);
    writer.close();
  }

  /** Column x from y0 to y1, both included, in either order. */
  verticalLine(x: number, y0: number, y1: number, color: Paint, options?: StrokeOptions): void {
    const [left, right] = across(pixel('verticalLine', 'x', x), strokeWidth('verticalLine', options));
    y0 = pixel('verticalLine', 'y0', y0);
    y1 = pixel('verticalLine', 'y1', y1);
    const writer = openShape(this, 'verticalLine', color, options, STROKE_OPTIONS);
    writer.addRectangle(left, Math.min(y0, y1), right, Math.max(y0, y1) + 1);
    writer.close();
  }

  /** An anti-aliased line from (x0, y0) to (x1, y1). */
  smoothLine(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    [x0, y0, x1, y1] = coordinates('smoothLine', [x0, y0, x1, y1]);
    const writer = openShape(this, 'smoothLine', color, options);
    smoothLine(writer, x0, y0, x1, y1);
    writer.close();
  }

  /** Every pixel whose square the segment from (x0, y0) to (x1, y1) meets, if only at a corner. */
  supercoverLine(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    [x0, y0, x1, y1] = coordinates('supercoverLine', [x0, y0, x1, y1]);
    const writer = openShape(this, 'supercoverLine', color, options);
    supercoverLine(writer, x0, y0, x1, y1);
    writer.close();
  }

  /** The lines from each point to the next. Thick ones have round joints. */
  polyline(points: PointList, color: Paint, options?: StrokeOptions): void {
    const vertices = path('polyline', 'points', points);
    const width = strokeWidth('polyline', options);
    const writer = openShape(this, 'polyline', color, options, STROKE_OPTIONS);
    strokePaths(writer, [vertices], width, 'flat');
    writer.close();
  }

  /** `count` evenly spaced lines from (cx, cy), each `radius` pixels long. */
  spokes(cx: number, cy: number, radius: number, count: number, color: Paint, options?: SpokesOptions): void {
    cx = pixel('spokes', 'cx', cx);
    cy = pixel('spokes', 'cy', cy);
    radius = extent('spokes', 'radius', radius);
    wholeInRange('spokes', 'count', count, 0, MAX_SPOKES);
    const rotation = finite('spokes', 'rotation', options?.rotation ?? 0);
    const width = strokeWidth('spokes', options);
    const lines = Array.from({ length: radius < 0 ? 0 : count }, (_, index) => {
      const angle = rotation + (2 * Math.PI * index) / count;
      return [cx, cy, cx + round(radius * cos(angle)), cy + round(radius * sin(angle))];
    });
    const writer = openShape(this, 'spokes', color, options, SPOKES_OPTIONS);
    strokePaths(writer, lines, width, 'flat');
    writer.close();
  }
}

/** The rows or columns of a thick line. An even width has its odd one out on the side of the larger coordinate. */
function across(middle: number, width: number): [first: number, end: number] {
  return [middle - Math.floor((width - 1) / 2), middle + Math.floor(width / 2) + 1];
}
