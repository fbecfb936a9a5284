import { floodRegion } from '../raster/flood.ts';
import { pixel } from './arguments.ts';
import type { Paint } from './paint.ts';
import { PolygonSurface } from './polygon-surface.ts';
import { openShape, type ShapeOptions } from './shape.ts';
import { drawText } from './text/draw.ts';
import type { TextOptions } from './text/measure.ts';

/**
 * A rectangle of pixels to draw on. (0, 0) is the top left pixel, and y grows downward. Fractions are rounded to the
 * nearest pixel, whatever falls outside is dropped, and one call paints each pixel once.
 */
export class Surface extends PolygonSurface {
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
