import type { Edges } from '../basics/box.ts';
import type { Path } from './polyline.ts';

/** Halves are kept to this many steps a pixel, so that they come out the same wherever the curve is. */
const GRID = 1 << 20;
/** Coordinates past this are too coarse to be halved down to a pixel. */
const FARTHEST = 1e12;

/**
 * Cuts a Bézier curve into straight pieces by de Casteljau's halving, and gives the unbroken stretches of them that
 * come near `clip`, for a pen of this width. Where the cuts fall does not depend on the clip.
 */
export function flatten(controls: Path, clip: Edges, width: number): Path[] {
  // The margin lets a thin curve settle which corners it drops before it comes into view.
  const margin = width / 2 + 16;
  const tolerance = Math.max(1 / 32, width / 4096);
  const longest = Math.max(64, 4 * width);
  const stretches: number[][] = [];
  let stretch: number[] | undefined;

  const visit = (xs: number[], ys: number[]): void => {
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const gap = Math.max(left - clip.right, clip.left - right, top - clip.bottom, clip.top - bottom);
    if (gap > margin) stretch = undefined;
    else if (Math.max(right - left, bottom - top) > longest || Math.max(bend(xs), bend(ys)) > tolerance) {
      const [firstXs, secondXs] = halve(xs);
      const [firstYs, secondYs] = halve(ys);
      visit(firstXs, firstYs);
      visit(secondXs, secondYs);
    } else {
      if (!stretch) {
        stretch = [xs[0], ys[0]];
        stretches.push(stretch);
      }
      stretch.push(xs[xs.length - 1], ys[ys.length - 1]);
    }
  };
  if (Math.max(Math.abs(clip.left), Math.abs(clip.top)) < FARTHEST) {
    visit(
      controls.filter((_, at) => at % 2 === 0),
      controls.filter((_, at) => at % 2 === 1),
    );
  }
  return stretches;
}

/** The largest second difference, which the distance from the curve to its chord never exceeds. */
function bend(values: number[]): number {
  return Math.max(...values.slice(2).map((value, at) => Math.abs(value - 2 * values[at + 1] + values[at])));
}

function halve(values: number[]): [first: number[], second: number[]] {
  const first: number[] = [];
  const second = [...values];
  for (let count = values.length - 1; count >= 0; count--) {
    first.push(second[0]);
    for (let at = 0; at < count; at++) second[at] = Math.round(((second[at] + second[at + 1]) * GRID) / 2) / GRID;
  }
  return [first, second];
}
