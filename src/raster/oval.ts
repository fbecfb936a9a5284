// Circles, ellipses and rounded rectangles are all one shape here, the oval. It is drawn row by row. For each row,
// `ellipseReach` says how far the shape extends to each side. A filled oval has one run of pixels in that row. An
// outline has two, with a hole between them that comes from a smaller oval.
import type { Edges } from '../basics/box.ts';
import type { Runs } from '../pixels/run-writer.ts';
import { ellipseReach } from './ellipse.ts';

/**
 * Four quarters of an ellipse, joined by straight sides. Their centres are the corner pixels of `core`. A core of one
 * pixel makes an ellipse or a circle, and radii of 0 make a rectangle.
 */
export interface Oval {
  core: Edges;
  radiusX: number;
  radiusY: number;
}

/** Each oval is drawn before the next is made, so one object serves them all. */
const shared: Oval = { core: { left: 0, top: 0, right: 0, bottom: 0 }, radiusX: 0, radiusY: 0 };

function ovalOf(left: number, top: number, right: number, bottom: number, radiusX: number, radiusY: number): Oval {
  const { core } = shared;
  core.left = left;
  core.top = top;
  core.right = right;
  core.bottom = bottom;
  shared.radiusX = radiusX;
  shared.radiusY = radiusY;
  return shared;
}

/** The ellipse round a pixel. It holds until the next oval is made. */
export function ellipseOval(cx: number, cy: number, radiusX: number, radiusY: number): Oval {
  return ovalOf(cx, cy, cx + 1, cy + 1, radiusX, radiusY);
}

/** A rectangle whose corners are as near to `radius` as its size allows. It holds until the next oval is made. */
export function rectangleOval({ left, top, right, bottom }: Edges, radius: number): Oval {
  const fitted = Math.max(0, Math.min(radius, Math.floor((Math.min(right - left, bottom - top) - 1) / 2)));
  return ovalOf(left + fitted, top + fitted, right - fitted, bottom - fitted, fitted, fitted);
}

/** The outer `width` pixels of an oval. A width of Infinity fills it. */
export function oval(runs: Runs, { core, radiusX, radiusY }: Oval, width: number): void {
  if (width <= 0 || radiusX < 0 || radiusY < 0) return;
  // The hole is whatever lies within the one-pixel outline of a smaller oval.
  const inset = width - 1;
  const innerX = Math.max(radiusX - inset, 0);
  const innerY = Math.max(radiusY - inset, 0);
  // Read now: a paint function may draw an oval of its own before this one ends.
  const { left, top, right, bottom } = core;
  const innerLeft = left + Math.max(inset - radiusX, 0);
  const innerRight = right - Math.max(inset - radiusX, 0);
  const innerTop = top + Math.max(inset - radiusY, 0);
  const innerBottom = bottom - Math.max(inset - radiusY, 0);
  const hollow = innerLeft < innerRight && innerTop < innerBottom;

  const end = Math.min(bottom + radiusY, runs.bottom);
  for (let y = Math.max(top - radiusY, runs.top); y < end; y++) {
    const reach = ellipseReach(radiusX, radiusY, Math.max(top - y, y + 1 - bottom, 0));
    let start = left - reach;
    const dy = Math.max(innerTop - y, y + 1 - innerBottom);
    if (hollow && dy < innerY) {
      const onThisRow = inset === 0 ? reach : ellipseReach(innerX, innerY, Math.max(dy, 0));
      const hole = Math.min(onThisRow - 1, ellipseReach(innerX, innerY, Math.max(dy + 1, 0)));
      if (innerLeft - hole < innerRight + hole) {
        runs.add(y, start, innerLeft - hole);
        start = innerRight + hole;
      }
    }
    runs.add(y, start, right + reach);
  }
}
