import type { Edges } from '../../basics/box.ts';
import { boundsOf, compose, isSquare, lengthScale, type Matrix, translation } from '../../basics/matrix.ts';
import { clamp } from '../../basics/scalar.ts';
import { pixelsOf, toPixel } from '../../checks/geometry.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import type { RunWriter } from '../../pixels/run-writer.ts';
import { oval, rectangleOval } from '../../raster/oval.ts';
import { filledPolygon } from '../../raster/polygon.ts';
import { strokePaths } from '../shape.ts';

/** A rectangle in the caller's coordinates. `width` is its outline's, in the target's pixels. By default it is filled. */
export function paintRectangle(writer: RunWriter, edges: Edges, radius = 0, width = Infinity): void {
  const { matrix } = writer.view;
  if (matrix && !isSquare(matrix)) {
    turnedRectangle(writer, matrix, edges, radius, width);
    return;
  }
  if (matrix) [edges, radius] = [boundsOf(matrix, edges), radius * lengthScale(matrix)];
  if (radius < 0.5 && width === Infinity) writer.addRectangle(edges.left, edges.top, edges.right, edges.bottom);
  else oval(writer, rectangleOval(edges, toPixel(radius)), width);
}

/** A rectangle that is not upright is a polygon. */
function turnedRectangle(writer: RunWriter, matrix: Matrix, edges: Edges, radius: number, width: number): void {
  const { left, top, right, bottom } = edges;
  const scale = lengthScale(matrix);
  const halfSide = Math.min(right - left, bottom - top) / 2;
  const isFilled = width / scale >= halfSide;
  // An outline grows inward, so its pen runs half its width inside the sides.
  const inset = isFilled ? 0 : width / scale / 2;
  const reach = clamp(radius, inset, halfSide);
  const bend = reach - inset;
  const steps = Math.min(Math.ceil(Math.sqrt(bend * scale)), 64);
  const ring: number[] = [];
  for (let corner = 0; corner < 4; corner++) {
    const x = corner % 3 === 0 ? right - reach : left + reach;
    const y = corner < 2 ? bottom - reach : top + reach;
    for (let step = 0; step <= steps; step++) {
      const angle = ((corner + step / (steps || 1)) * Math.PI) / 2;
      ring.push(x + bend * cos(angle), y + bend * sin(angle));
    }
  }
  if (isFilled) filledPolygon(writer, pixelsOf(matrix, ring), 'evenodd');
  else {
    // A line's points are the centres of pixels, and an even pen is held half a pixel further on.
    const back = width % 2 === 0 ? -1 : -0.5;
    strokePaths(writer, [pixelsOf(compose(translation(back, back), matrix), ring)], width, 'closed');
  }
}
