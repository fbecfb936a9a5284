import type { Point, Surface } from 'calque';
import { MARK, markLine } from './stencil.ts';

interface Step extends Point {
  /** The stroke had already passed here. */
  wasMarked: boolean;
}

const distance = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

const isCorner = (before: Point, middle: Point, after: Point): boolean =>
  distance(before, middle) === 1 && distance(middle, after) === 1 && before.x !== after.x && before.y !== after.y;

/**
 * Starts a stroke, and returns the function that takes it to its next point. A pixel-perfect stroke loses the corner
 * of each small L, so that it is one pixel thick everywhere.
 */
export function startFreehand(
  stencil: Surface,
  start: Point,
  size: number,
  isPixelPerfect: boolean,
): (to: Point) => void {
  let from = start;
  let last: Step[] = [];

  const markThinLine = (to: Point): void => {
    const steps: Step[] = [];
    stencil.line(from.x, from.y, to.x, to.y, (x, y) => {
      steps.push({ x, y, wasMarked: stencil.getPixel(x, y) === MARK });
      return MARK;
    });
    // Calque draws a line from whichever end suits it.
    for (const step of steps.sort((a, b) => distance(a, from) - distance(b, from))) {
      if (last.length > 0 && distance(step, last[last.length - 1]) === 0) continue;
      stencil.setPixel(step.x, step.y, MARK);
      const [before, middle] = last;
      if (middle && isCorner(before, middle, step)) {
        if (!middle.wasMarked) stencil.setPixel(middle.x, middle.y, MARK, { blend: 'erase' });
        last = [before, step];
      } else last = [...last.slice(-1), step];
    }
  };

  return (to) => {
    if (isPixelPerfect && size === 1) markThinLine(to);
    else markLine(stencil, from, to, size);
    from = to;
  };
}
