import type { Edges } from '../math/box.ts';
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

/** The ellipse round a pixel. */
export function ellipseOval(cx: number, cy: number, radiusX: number, radiusY: number): Oval {
  return { core: { left: cx, top: cy, right: cx + 1, bottom: cy + 1 }, radiusX, radiusY };
}

/** A rectangle whose corners are as near to `radius` as its size allows. */
export function rectangleOval(edges: Edges, radius: number): Oval {
  const shorterSide = Math.min(edges.right - edges.left, edges.bottom - edges.top);
  const fitted = Math.max(0, Math.min(radius, Math.floor((shorterSide - 1) / 2)));
  return { core: shrink(edges, fitted, fitted), radiusX: fitted, radiusY: fitted };
}

/** The outer `width` pixels of an oval. A width of Infinity fills it. */
export function oval(runs: Runs, { core, radiusX, radiusY }: Oval, width: number): void {
  if (width === 0) return;
  // The hole is whatever lies within the one-pixel outline of a smaller oval.
  const inset = width - 1;
  const innerX = Math.max(radiusX - inset, 0);
  const innerY = Math.max(radiusY - inset, 0);
  const inner = shrink(core, Math.max(inset - radiusX, 0), Math.max(inset - radiusY, 0));
  const hollow = inner.left < inner.right && inner.top < inner.bottom;

  const end = Math.min(core.bottom + radiusY, runs.bottom);
  for (let y = Math.max(core.top - radiusY, runs.top); y < end; y++) {
    const reach = ellipseReach(radiusX, radiusY, Math.max(core.top - y, y + 1 - core.bottom, 0));
    let left = core.left - reach;
    const dy = Math.max(inner.top - y, y + 1 - inner.bottom);
    if (hollow && dy < innerY) {
      const onThisRow = inset === 0 ? reach : ellipseReach(innerX, innerY, Math.max(dy, 0));
      const hole = Math.min(onThisRow - 1, ellipseReach(innerX, innerY, Math.max(dy + 1, 0)));
      if (inner.left - hole < inner.right + hole) {
        runs.add(y, left, inner.left - hole);
        left = inner.right + hole;
      }
    }
    runs.add(y, left, core.right + reach);
  }
}

function shrink({ left, top, right, bottom }: Edges, x: number, y: number): Edges {
  return { left: left + x, top: top + y, right: right - x, bottom: bottom - y };
}
