import * as hidden from '../../basics/hidden.ts';
import { pixelUnder } from '../../checks/geometry.ts';
import { floodRegion } from '../../raster/flood.ts';
import type { Paint } from '../paint.ts';
import { type Canvas, openShape, type ShapeOptions } from '../shape.ts';

export function floodFill(canvas: Canvas, x: number, y: number, color: Paint, options?: ShapeOptions): void {
  const { [hidden.buffer]: buffer, [hidden.view]: view } = canvas;
  const { originX, originY, ySign } = view;
  [x, y] = pixelUnder('floodFill', x, y, view.matrix);
  const column = originX + x;
  const row = originY + ySign * y;
  const writer = openShape(canvas, 'floodFill', color, options);
  if (buffer.contains(column, row)) {
    buffer.willRead();
    floodRegion(buffer, column, row).drainInto({
      add: (y, left, right) => writer.add((y - originY) * ySign, left - originX, right - originX),
    });
  }
  writer.close();
}
