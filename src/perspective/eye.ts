// The geometry that the floor, the walls and the billboards share. A point that is `distance` ahead of the camera is
// drawn `focal / distance` times its size. Here, places on the screen count from the viewport's top left corner, so the
// middle of the pixel (column, row) is at (column + 0.5, row + 0.5).
import type { Box } from '../basics/box.ts';
import { round } from '../basics/scalar.ts';
import { inRange } from '../checks/values.ts';
import { cos, sin, tan } from '../math/trigonometry.ts';

/** Places in a picture are whole numbers, in which this stands for one pixel. */
export const ONE = 65536;
/** Nothing is drawn as if it were nearer than this. */
export const NEAREST = 1 / 64;

const CALL = 'Perspective';
const FARTHEST = 1e9;

/** The numbers that a user sets. */
interface Viewpoint {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly heading: number;
  readonly horizon: number;
  readonly fieldOfView: number;
  readonly far: number;
  readonly wallHeight: number;
  readonly viewport: Readonly<Box>;
}

/** A camera's numbers, checked and ready for one frame. */
export class Eye {
  x = 0;
  y = 0;
  height = 0;
  /** Ahead is (cos, sin), and to the right is (−sin, cos). */
  cos = 1;
  sin = 0;
  focal = 1;
  horizon = 0;
  far = 1;
  wallHeight = 0;
  columns = 0;
  rows = 0;

  aim(from: Viewpoint): this {
    this.x = inRange(CALL, 'x', from.x, -FARTHEST, FARTHEST);
    this.y = inRange(CALL, 'y', from.y, -FARTHEST, FARTHEST);
    this.height = inRange(CALL, 'height', from.height, -1e6, 1e6);
    this.cos = cos(inRange(CALL, 'heading', from.heading, -FARTHEST, FARTHEST));
    this.sin = sin(from.heading);
    this.horizon = round(inRange(CALL, 'horizon', from.horizon, -1e6, 1e6)) | 0;
    this.far = inRange(CALL, 'far', from.far, 1, FARTHEST);
    this.wallHeight = inRange(CALL, 'wallHeight', from.wallHeight, 0, 1e6);
    this.columns = from.viewport.width;
    this.rows = from.viewport.height;
    this.focal = this.columns / 2 / tan(inRange(CALL, 'fieldOfView (in radians)', from.fieldOfView, 0.01, 3) / 2);
    return this;
  }

  /** How far ahead of the camera a point is. */
  ahead(x: number, y: number): number {
    return (x - this.x) * this.cos + (y - this.y) * this.sin;
  }

  /** How far to the right of the camera a point is. */
  aside(x: number, y: number): number {
    return (y - this.y) * this.cos - (x - this.x) * this.sin;
  }

  /** How far a column's ray goes to the right for each step ahead. */
  slant(column: number): number {
    return (column + 0.5 - this.columns / 2) / this.focal;
  }
}

/** A picture's rows, or its columns, stretched over some pixels of the screen. */
export class TextureSpan {
  /** Where it begins on the screen, and its length there. As arguments of `fit`, each fraction would be allocated. */
  edge = 0;
  size = 0;
  /** The first pixel whose middle is covered, and the one after the last. */
  first = 0;
  end = 0;
  /** The place in the picture at `first`, and how it grows at each pixel. */
  start = 0;
  step = 0;

  /** Lays `texels` of a picture on a screen of `pixels`. Says whether any shows. */
  fit(texels: number, pixels: number): boolean {
    const { edge, size } = this;
    const first = Math.max(Math.ceil(edge - 0.5), 0);
    const end = Math.min(Math.ceil(edge + size - 0.5), pixels);
    if (!(first < end)) return false;
    const last = texels * ONE - 1;
    const step = (last + 1) / size;
    this.first = first | 0;
    this.end = end | 0;
    this.start = Math.min((first + 0.5 - edge) * step, last) | 0;
    this.step = Math.min(step, last) | 0;
    // Rounding must never lead out of the picture.
    if (this.start + (end - first - 1) * this.step > last) this.step = ((last - this.start) / (end - first - 1)) | 0;
    return true;
  }

  covers(pixel: number): boolean {
    return pixel >= this.first && pixel < this.end;
  }

  /** The place in the picture at a pixel that is covered. */
  at(pixel: number): number {
    return this.start + (pixel - this.first) * this.step;
  }
}
