import type { Point } from '../basics/box.ts';
import { compose, isSquare, type Matrix } from '../basics/matrix.ts';
import { round, wrap } from '../basics/scalar.ts';
import { checkPoint } from '../checks/geometry.ts';
import { finite } from '../checks/values.ts';
import { cos, sin } from '../math/trigonometry.ts';
import type { BlitJob } from '../pixels/blit.ts';
import type { View } from '../pixels/view.ts';
import type { Pose } from '../pixels/warp.ts';
import { scaleAlong } from './views.ts';

/** The options that move a picture's pixels about. */
export interface PoseOptions {
  /** How many times larger it is: one number, or `{ x, y }`. Whole scales are exact, and a negative one mirrors. */
  scale?: number | Point;
  /** In radians, clockwise. Quarter turns are exact. */
  rotation?: number;
  /**
   * The point of the picture that lands on (x, y), and about which it scales, turns and flips: `{ x: 0.5, y: 1 }` is
   * the middle of its bottom edge. Without one, its top left goes at (x, y), and it turns and flips about its centre.
   */
  anchor?: Point;
}

const QUARTER_TURN = Math.PI / 2;
const QUARTER_COSINES = [1, 0, -1, 0];
/** An angle this near a quarter turn is meant as one: `3 * Math.PI / 2` is not exact. */
const NEAR = 1e-9;
/** The parts of a pixel in which a picture between two scales is placed. */
const FINE_GRID = 1 << 24;

const pose: Pose = { x: 0, y: 0, scaleX: 1, scaleY: 1, cos: 1, sin: 0, skew: 0 };

/**
 * Where the picture of `job` lies for a blit at the view's point (x, y). A negative scale becomes a flip of the job.
 * The next call reuses the result.
 */
export function poseOf(call: string, view: View, x: number, y: number, job: BlitJob, options: PoseOptions): Pose {
  const { scale = 1, rotation = 0, anchor } = options;
  if (anchor !== undefined) checkPoint(call, 'anchor', anchor);
  const signedX = scaleAlong(call, scale, 'x');
  const signedY = scaleAlong(call, scale, 'y');
  job.flipX = job.flipX !== signedX < 0;
  job.flipY = job.flipY !== signedY < 0;
  const scaleX = Math.abs(signedX);
  const scaleY = Math.abs(signedY);

  // From the picture's corner to the point that it turns about, before it turns.
  const armX = job.width * scaleX * (anchor ? (job.flipX ? 1 - anchor.x : anchor.x) : 0.5);
  const armY = job.height * scaleY * (anchor ? (job.flipY ? 1 - anchor.y : anchor.y) : 0.5);
  const quarters = finite(call, 'rotation', rotation) / QUARTER_TURN;
  const square = Math.abs(quarters - round(quarters)) < NEAR;
  const cosine = square ? QUARTER_COSINES[wrap(round(quarters), 4)] : cos(rotation);
  const sine = square ? QUARTER_COSINES[wrap(round(quarters) - 1, 4)] : sin(rotation);
  // Where the turn takes that corner.
  const shiftX = armX - (armX * cosine - armY * sine);
  const shiftY = armY - (armX * sine + armY * cosine);
  if (view.matrix) {
    // With no anchor, a picture in a y-up view stands on its point.
    const left = shiftX - (anchor ? armX : 0);
    const top = shiftY - (anchor ? armY : (1 - view.ySign) * armY);
    return poseThrough(
      view,
      view.matrix,
      x,
      y,
      [cosine * scaleX, sine * scaleX, -sine * scaleY, cosine * scaleY, left, top],
      job,
    );
  }
  const left = view.originX + x + (anchor ? snapped(-armX, scaleX) : 0);
  const top = anchor
    ? view.topRow(y, 0) + snapped(-armY, scaleY)
    : view.topRow(y, snapped(job.height * scaleY, scaleY));

  const isBetweenScales = anchor !== undefined && !(Number.isInteger(scaleX) && Number.isInteger(scaleY));
  // Snapped so that adding the position rounds nothing, and a picture has the same pixels wherever it is.
  const grid = isBetweenScales ? FINE_GRID : square ? 1 : 4096;
  pose.x = left + round(shiftX * grid) / grid;
  pose.y = top + round(shiftY * grid) / grid;
  pose.scaleX = scaleX;
  pose.scaleY = scaleY;
  pose.cos = cosine;
  pose.sin = sine;
  pose.skew = 0;
  return pose;
}

/** The pose of a picture that `own` lays out from the point (x, y), with y growing downward, in a view with a matrix. */
function poseThrough(view: View, matrix: Matrix, x: number, y: number, own: Matrix, job: BlitJob): Pose {
  const { ySign } = view;
  // A picture stays upright where y grows upward, so it is flipped before the matrix, and the rows are flipped after.
  const placed: Matrix = [own[0], ySign * own[1], own[2], ySign * own[3], x + own[4], y + ySign * own[5]];
  const total = compose(matrix, placed);
  let [a, b, c, d] = [total[0], ySign * total[1], total[2], ySign * total[3]];
  let [left, top] = [total[4], ySign > 0 ? total[5] : 1 - total[5]];
  // A pose cannot mirror, so the picture is flipped instead, and starts from its other edge.
  if (a < 0) {
    [left, top, a, b] = [left + job.width * a, top + job.width * b, -a, -b];
    job.flipX = !job.flipX;
  }
  if (a * d < b * c) {
    [left, top, c, d] = [left + job.height * c, top + job.height * d, -c, -d];
    job.flipY = !job.flipY;
  }
  pose.scaleX = Math.sqrt(a * a + b * b);
  pose.cos = a / pose.scaleX;
  pose.sin = b / pose.scaleX;
  pose.scaleY = d * pose.cos - c * pose.sin;
  pose.skew = (c * pose.cos + d * pose.sin) / pose.scaleY;
  const square = isSquare(total);
  pose.x = view.originX + snapped(left, square ? a + c : 0.5);
  pose.y = view.originY + snapped(top, square ? b + d : 0.5);
  return pose;
}

/**
 * At a whole scale, a picture lies on whole pixels. Between two it must not: its corner would move by jumps while its
 * size grew smoothly, and its pixels would tremble.
 */
function snapped(offset: number, scale: number): number {
  return Number.isInteger(scale) ? round(offset) : round(offset * FINE_GRID) / FINE_GRID;
}
