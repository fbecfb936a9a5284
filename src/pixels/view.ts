import type { Edges } from '../basics/box.ts';
import type { Matrix } from '../basics/matrix.ts';
import { clamp } from '../basics/scalar.ts';
import type { Blender } from './blend-modes.ts';
import { fadeOnly, type Wash } from './wash.ts';

/** Beyond this, adding 1 to a coordinate would soon change nothing, and a loop over rows would never end. */
export const FARTHEST_ORIGIN = 1e15;

function withinReach(origin: number): number {
  // `| 0` keeps the usual values in the engine's fast integer form.
  return origin === (origin | 0) ? origin | 0 : clamp(origin, -FARTHEST_ORIGIN, FARTHEST_ORIGIN);
}

/**
 * How drawing calls see a buffer. The point (x, y) is the pixel (originX + x, originY + ySign × y), and only pixels
 * within the edges, which are the buffer's own coordinates, may change.
 */
export class View implements Edges {
  originX = 0;
  originY = 0;
  ySign = 1;
  /** What turns and scales a point first, if anything does. */
  matrix: Matrix | undefined = undefined;
  left = 0;
  top = 0;
  right: number;
  bottom: number;
  #wash: Wash | undefined = undefined;
  #fade: Wash | undefined = undefined;

  constructor(width: number, height: number) {
    this.right = width;
    this.bottom = height;
  }

  clone(): View {
    const copy = new View(this.right, this.bottom);
    copy.originX = this.originX;
    copy.originY = this.originY;
    copy.ySign = this.ySign;
    copy.matrix = this.matrix;
    copy.left = this.left;
    copy.top = this.top;
    copy.#wash = this.#wash;
    copy.#fade = this.#fade;
    return copy;
  }

  /** The edges in the view's own coordinates, the matrix aside. They go in a new object, or in `edges`. */
  visible(edges: Edges = { left: 0, top: 0, right: 0, bottom: 0 }): Edges {
    edges.left = this.left - this.originX;
    edges.right = this.right - this.originX;
    edges.top = this.ySign > 0 ? this.top - this.originY : this.originY - this.bottom + 1;
    edges.bottom = edges.top + this.bottom - this.top;
    return edges;
  }

  /** Narrows the edges to a rectangle in the view's own coordinates. */
  clip({ left, top, right, bottom }: Edges): void {
    const first = this.topRow(top, bottom - top);
    const end = this.ySign > 0 ? this.originY + bottom : this.originY - top + 1;
    this.left = clamp(this.originX + left, this.left, this.right) | 0;
    this.right = clamp(this.originX + right, this.left, this.right) | 0;
    this.top = clamp(first, this.top, this.bottom) | 0;
    this.bottom = clamp(end, this.top, this.bottom) | 0;
  }

  /** Makes the pixel (x, y) of the buffer the point (0, 0). */
  setOrigin(x: number, y: number): void {
    this.originX = withinReach(x);
    this.originY = withinReach(y);
  }

  /** Sets what happens to every colour drawn: a layer's tint, haze and opacity. */
  setWash(wash: Wash | undefined): void {
    if (wash === this.#wash) return;
    this.#wash = wash;
    this.#fade = wash && fadeOnly(wash);
  }

  washFor(blender: Blender): Wash | undefined {
    return blender.modulates ? this.#fade : this.#wash;
  }

  /** The buffer's row for the top of something that covers the rows from `y` to `y + height − 1` of the view. */
  topRow(y: number, height: number): number {
    return this.ySign > 0 ? this.originY + y : this.originY - y - height + 1;
  }
}
