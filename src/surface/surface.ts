import { oneOf } from '../math/check.ts';
import { circleOutline, filledCircle } from '../raster/circle.ts';
import { floodRegion } from '../raster/flood.ts';
import { type FillRule, filledPolygon } from '../raster/polygon.ts';
import { polyline } from '../raster/polyline.ts';
import { rectangleOutline } from '../raster/rectangle.ts';
import { smoothLine } from '../raster/smooth-line.ts';
import { extent, type Points, path, pixel, rectangle } from './arguments.ts';
import { Framebuffer } from './framebuffer.ts';
import type { Paint } from './paint.ts';
import { openShape, paintLine, paintUnion, type ShapeOptions } from './shape.ts';
import { drawText } from './text/draw.ts';
import type { TextOptions } from './text/measure.ts';

/** The options of `polygon` and `fillPolygon`. */
export interface PolygonOptions extends ShapeOptions {
  /** What a fill counts as inside where the outline crosses itself. By default, `'evenodd'`. */
  rule?: FillRule;
}

const POLYGON_OPTIONS = ['blend', 'rule'];
const RULES: readonly FillRule[] = ['evenodd', 'nonzero'];

/**
 * A rectangle of pixels to draw on. (0, 0) is the top left pixel, and y grows downward. Fractions are rounded to the
 * nearest pixel, whatever falls outside is dropped, and one call paints each pixel once.
 */
export class Surface extends Framebuffer {
  /** Bresenham's line from (x0, y0) to (x1, y1), both ends included. */
  line(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    x0 = pixel('line', 'x0', x0);
    y0 = pixel('line', 'y0', y0);
    x1 = pixel('line', 'x1', x1);
    y1 = pixel('line', 'y1', y1);
    const writer = openShape(this, 'line', color, options);
    paintLine(writer, x0, y0, x1, y1);
    writer.close();
  }

  /** An anti-aliased line from (x0, y0) to (x1, y1). */
  smoothLine(x0: number, y0: number, x1: number, y1: number, color: Paint, options?: ShapeOptions): void {
    x0 = pixel('smoothLine', 'x0', x0);
    y0 = pixel('smoothLine', 'y0', y0);
    x1 = pixel('smoothLine', 'x1', x1);
    y1 = pixel('smoothLine', 'y1', y1);
    const writer = openShape(this, 'smoothLine', color, options);
    smoothLine(writer, x0, y0, x1, y1);
    writer.close();
  }

  /** The border pixels of the rectangle that `fillRect` fills. */
  rect(x: number, y: number, width: number, height: number, color: Paint, options?: ShapeOptions): void {
    const edges = rectangle('rect', x, y, width, height);
    const writer = openShape(this, 'rect', color, options);
    rectangleOutline(writer, edges);
    writer.close();
  }

  /** Fills columns x to x + width − 1, and rows likewise. A negative size reaches left or up. */
  fillRect(x: number, y: number, width: number, height: number, color: Paint, options?: ShapeOptions): void {
    const { left, top, right, bottom } = rectangle('fillRect', x, y, width, height);
    const writer = openShape(this, 'fillRect', color, options);
    writer.addRectangle(left, top, right, bottom);
    writer.close();
  }

  /** Bresenham's circle round (cx, cy). It is 2 × radius + 1 pixels across. */
  circle(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    cx = pixel('circle', 'cx', cx);
    cy = pixel('circle', 'cy', cy);
    radius = extent('circle', 'radius', radius);
    const writer = openShape(this, 'circle', color, options);
    circleOutline(writer, cx, cy, radius);
    writer.close();
  }

  /** The same circle as `circle`, and everything inside it. */
  fillCircle(cx: number, cy: number, radius: number, color: Paint, options?: ShapeOptions): void {
    cx = pixel('fillCircle', 'cx', cx);
    cy = pixel('fillCircle', 'cy', cy);
    radius = extent('fillCircle', 'radius', radius);
    const writer = openShape(this, 'fillCircle', color, options);
    filledCircle(writer, cx, cy, radius);
    writer.close();
  }

  /** The lines from each of `[[x, y], …]` to the next, and from the last back to the first. */
  polygon(points: Points, color: Paint, options?: PolygonOptions): void {
    const ring = path('polygon', 'points', points);
    const writer = openShape(this, 'polygon', color, options, POLYGON_OPTIONS);
    paintUnion(writer, (runs) => polyline(runs, ring, true));
    writer.close();
  }

  /** Fills the pixels whose centre is inside `[[x, y], …]`. Polygons that share an edge leave no gap and no overlap. */
  fillPolygon(points: Points, color: Paint, options?: PolygonOptions): void {
    const ring = path('fillPolygon', 'points', points);
    const rule = oneOf('fillPolygon', 'rule', options?.rule ?? 'evenodd', RULES);
    const writer = openShape(this, 'fillPolygon', color, options, POLYGON_OPTIONS);
    filledPolygon(writer, [ring], rule);
    writer.close();
  }

  /** Paints the pixel (x, y) and every pixel of its colour that it reaches by steps up, down, left and right. */
  floodFill(x: number, y: number, color: Paint, options?: ShapeOptions): void {
    const { originX, originY, ySign } = this.view;
    const column = originX + pixel('floodFill', 'x', x);
    const row = originY + ySign * pixel('floodFill', 'y', y);
    const writer = openShape(this, 'floodFill', color, options);
    if (this.contains(column, row)) {
      this.buffer.willRead();
      floodRegion(this.buffer, column, row).drainInto({
        add: (y, left, right) => writer.add((y - originY) * ySign, left - originX, right - originX),
      });
    }
    writer.close();
  }

  /** Writes text or a number with its top left at (x, y). In the built-in font, a line is 12 pixels high. */
  text(text: string | number, x: number, y: number, color: Paint, options?: TextOptions): void {
    drawText(this, text, x, y, color, options);
  }
}
