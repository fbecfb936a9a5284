// Fills a glyph's outline, much enlarged, with the polygon fill. Counting the small pixels in each real one gives its alpha.
import { clamp, round } from '../../basics/scalar.ts';
import { flatten } from '../../raster/flatten.ts';
import { filledPolygon } from '../../raster/polygon.ts';
import type { Ink } from '../../surface/text/glyph-source.ts';

/** A step of the pen, with its points as x, y, x, y… in pixels from the top left of the glyph's cell. */
export interface PenStep {
  readonly isMove: boolean;
  readonly points: readonly number[];
}

/** Small pixels along the side of a real one. */
const FINE = 16;
const FULL = FINE * FINE;

/** All the contours as one ring, in small pixels. The way to each contour and the way back cancel each other. */
function ringOf(steps: readonly PenStep[], reach: number): number[] {
  const near = { left: -reach, top: -reach, right: reach, bottom: reach };
  const contours: number[][] = [];
  for (const { isMove, points } of steps) {
    if (isMove || contours.length === 0) contours.push([]);
    const contour = contours[contours.length - 1];
    const isCurve = points.length > 2 && contour.length > 0;
    for (const value of isCurve ? flatten([...contour.slice(-2), ...points], near, 1).flat() : points)
      contour.push(value);
  }
  return contours
    .flatMap((contour) => [...contour, ...contour.slice(0, 2), ...contours[0].slice(0, 2)])
    .map((value) => round(clamp(value, -reach, reach) * FINE));
}

/** Half-covered pixels are ink. So is the best pixel across a thinner stroke, which would otherwise vanish. */
function isCrispInk(areas: Uint16Array, at: number, width: number): boolean {
  const area = areas[at];
  const isRidge = (before = 0, after = 0): boolean =>
    area > before && area >= after && before + area + after >= 0.3 * FULL && Math.min(before, after) < area / 2;
  return (
    area >= FULL / 2 ||
    (area >= FULL / 4 && (isRidge(areas[at - 1], areas[at + 1]) || isRidge(areas[at - width], areas[at + width])))
  );
}

/** The white ink of an outline. What lies more than `reach` pixels from the cell's corner is cut off. */
export function outlineInk(steps: readonly PenStep[], reach: number, isSmooth: boolean): Ink {
  const ring = ringOf(steps, reach);
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const values = ring.filter((_, at) => at % 2 === axis);
    const least = Math.floor(values.reduce((a, b) => Math.min(a, b), values[0] ?? 0) / FINE);
    // One spare column keeps the end of a row from touching the start of the next.
    return [least, Math.ceil(values.reduce((a, b) => Math.max(a, b), values[0] ?? 0) / FINE) - least + 1];
  });
  const areas = new Uint16Array(width * height);
  const add = (row: number, left: number, right: number): void => {
    const rowStart = Math.floor(row / FINE) * width;
    for (let column = Math.floor(left / FINE); column * FINE < right; column++) {
      areas[rowStart + column] += Math.min(right, (column + 1) * FINE) - Math.max(left, column * FINE);
    }
  };
  const moved = ring.map((value, at) => value - (at % 2 ? y : x) * FINE);
  filledPolygon({ left: 0, top: 0, right: width * FINE, bottom: height * FINE, add }, moved, 'nonzero');
  const words = Uint32Array.from(areas, (area, at) => {
    const alpha = isSmooth ? Math.min(area, 255) : isCrispInk(areas, at, width) ? 255 : 0;
    return alpha && (alpha << 24) | 0xffffff;
  });
  return { x, y, width, height, words };
}
