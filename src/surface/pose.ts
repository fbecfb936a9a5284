import type { Point } from '../basics/box.ts';
import { clamp, round, wrap } from '../basics/scalar.ts';
import { checkPoint } from '../checks/geometry.ts';
import { finite } from '../checks/values.ts';
import { cos, sin } from '../math/trigonometry.ts';
import type { BlitJob } from '../pixels/blit.ts';
import type { View } from '../pixels/view.ts';
import type { Pose } from '../pixels/warp.ts';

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
/** A larger scale shows one pixel all over the screen anyway. */
const LARGEST_SCALE = 1e9;
/** The parts of a pixel in which a picture between two scales is placed. */
const FINE_GRID = 1 << 24;

const pose: Pose = { x: 0, y: 0, scaleX: 1, scaleY: 1, cos: 1, sin: 0 };

/**
 * Where the picture of `job` lies for a blit at the view's point (x, y). A negative scale becomes a flip of the job.
 * The next call reuses the result.
 */
export function poseOf(call: string, view: View, x: number, y: number, job: BlitJob, options: PoseOptions): Pose {
  const { scale = 1, rotation = 0, anchor } = options;
  if (typeof scale === 'object') checkPoint(call, 'scale', scale);
  else finite(call, 'scale', scale);
  if (anchor !== undefined) checkPoint(call, 'anchor', anchor);
  const signedX = typeof scale === 'object' ? scale.x : scale;
  const signedY = typeof scale === 'object' ? scale.y : scale;
  job.flipX = job.flipX !== signedX < 0;
  job.flipY = job.flipY !== signedY < 0;
  const scaleX = clamp(Math.abs(signedX), 0, LARGEST_SCALE);
  const scaleY = clamp(Math.abs(signedY), 0, LARGEST_SCALE);

  // From the picture's corner to the point that it turns about, before it turns.
  const armX = job.width * scaleX * (anchor ? (job.flipX ? 1 - anchor.x : anchor.x) : 0.5);
  const armY = job.height * scaleY * (anchor ? (job.flipY ? 1 - anchor.y : anchor.y) : 0.5);
  const left = view.originX + x + (anchor ? snapped(-armX, scaleX) : 0);
  const top = anchor
    ? view.topRow(y, 0) + snapped(-armY, scaleY)
    : view.topRow(y, snapped(job.height * scaleY, scaleY));

  const quarters = finite(call, 'rotation', rotation) / QUARTER_TURN;
  const square = Math.abs(quarters - round(quarters)) < NEAR;
  const cosine = square ? QUARTER_COSINES[wrap(round(quarters), 4)] : cos(rotation);
  const sine = square ? QUARTER_COSINES[wrap(round(quarters) - 1, 4)] : sin(rotation);
  const shiftX = armX - (armX * cosine - armY * sine);
  const shiftY = armY - (armX * sine + armY * cosine);
  const isBetweenScales = anchor !== undefined && !(Number.isInteger(scaleX) && Number.isInteger(scaleY));
  // Snapped so that adding the position rounds nothing, and a picture has the same pixels wherever it is.
  const grid = isBetweenScales ? FINE_GRID : square ? 1 : 4096;
  pose.x = left + round(shiftX * grid) / grid;
  pose.y = top + round(shiftY * grid) / grid;
  pose.scaleX = scaleX;
  pose.scaleY = scaleY;
  pose.cos = cosine;
  pose.sin = sine;
  return pose;
}

/**
 * At a whole scale, a picture lies on whole pixels. Between two it must not: its corner would move by jumps while its
 * size grew smoothly, and its pixels would tremble.
 */
function snapped(offset: number, scale: number): number {
  return Number.isInteger(scale) ? round(offset) : round(offset * FINE_GRID) / FINE_GRID;
}
