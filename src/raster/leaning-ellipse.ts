import type { Runs } from '../pixels/run-writer.ts';

/**
 * An ellipse at any angle. `across` and `down` are the squares of how far it reaches sideways and upward. `lean` is 0 if
 * it is upright, and positive if its lower half lies to the right.
 */
export interface EllipseForm {
  readonly across: number;
  readonly down: number;
  readonly lean: number;
}

/** The outer `width` pixels of an ellipse round the pixel (cx, cy). A width of Infinity fills it. */
export function leaningEllipse(runs: Runs, cx: number, cy: number, form: EllipseForm, width: number): void {
  // As for Bresenham's circle, the outline's pixels lie on the curve, so the shape reaches half a pixel past it.
  const outer = grown(form, 0.5) as EllipseForm;
  const hole = grown(form, 0.5 - width);
  const reach = Math.floor(Math.sqrt(outer.down));
  const end = Math.min(cy + reach + 1, runs.bottom);
  for (let y = Math.max(cy - reach, runs.top); y < end; y++) {
    const dy = y - cy;
    const [above, [left, right], below] = [-1, 0, 1].map((step) => rowOf(outer, dy + step));
    const inner = hole && dy * dy < hole.down && Math.abs(dy) < reach ? rowOf(hole, dy) : [right, left];
    // The hole never takes a pixel that has a neighbour outside, or a thin outline would have gaps.
    const holeLeft = Math.min(Math.max(inner[0], left + 1, above[0], below[0]), right);
    const holeRight = Math.max(Math.min(inner[1], right - 1, above[1], below[1]), holeLeft);
    runs.add(y, cx + left, cx + holeLeft);
    runs.add(y, cx + holeRight, cx + right);
  }
}

/** The first column inside, and the first one past it, `dy` rows from the centre. */
function rowOf({ across, down, lean }: EllipseForm, dy: number): number[] {
  const middle = dy * lean;
  const half = Math.sqrt(Math.max((down - dy * dy) * (across * down - lean * lean), 0));
  return [Math.ceil((middle - half) / down), Math.floor((middle + half) / down) + 1];
}

/** The ellipse with both its radii longer by `margin`, or nothing if the shorter one would vanish. */
function grown({ across, down, lean }: EllipseForm, margin: number): EllipseForm | undefined {
  const product = Math.sqrt(Math.max(across * down - lean * lean, 0));
  const sum = Math.sqrt(across + down + 2 * product);
  if (sum + 2 * margin <= 0 || product + margin * (sum + margin) <= 0) return undefined;
  const factor = 1 + (2 * margin) / sum;
  const extra = margin * margin + (factor - 1) * product;
  return { across: across * factor + extra, down: down * factor + extra, lean: lean * factor };
}
