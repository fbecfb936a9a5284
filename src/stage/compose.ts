import * as kernels from '../pixels/kernels.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { HAS_EMPTY, HAS_OPAQUE } from './graded-picture.ts';
import type { PlacedPicture } from './placed-picture.ts';

/** Below this size, looking closer for something to skip costs more than drawing it. */
const LEAST_WIDTH = 128;
const LEAST_HEIGHT = 16;
const LEAST_AREA = 16384;

/** Stacks the layers' pictures on parts of the screen, skipping what is empty and what a nearer picture hides. */
export class Composer {
  /** Back to front. */
  pictures: PlacedPicture[] = [];
  readonly #screen: PixelBuffer;
  readonly #holds: number[] = [];

  constructor(screen: PixelBuffer) {
    this.#screen = screen;
  }

  /** Adds the pictures from `first` up to `end`. From 0, whatever the rectangle held is erased. */
  compose(left: number, top: number, right: number, bottom: number, first: number, end: number): void {
    const { pictures } = this;
    const holds = this.#holds;
    let varied = false;
    let hidden = false;
    for (let index = end - 1; index >= first && !hidden; index--) {
      const flags = pictures[index].holds(left, top, right, bottom);
      holds[index] = flags;
      if (flags === HAS_EMPTY && index === end - 1) end--;
      else if (flags === HAS_OPAQUE) {
        first = index;
        hidden = true;
      } else if (flags & (flags - 1)) varied = true;
    }

    const width = right - left;
    const height = bottom - top;
    if (varied && width * height > LEAST_AREA) {
      // Rows first: long rows suit the memory, and landscapes vary more with height.
      if (height > LEAST_HEIGHT) {
        const middle = top + LEAST_HEIGHT * Math.ceil(height / (2 * LEAST_HEIGHT));
        this.compose(left, top, right, middle, first, end);
        this.compose(left, middle, right, bottom, first, end);
      } else {
        const middle = left + LEAST_WIDTH * Math.ceil(width / (2 * LEAST_WIDTH));
        this.compose(left, top, middle, bottom, first, end);
        this.compose(middle, top, right, bottom, first, end);
      }
      return;
    }

    const screen = this.#screen;
    if (first === 0 && !hidden) kernels.fill(screen, top * screen.width + left, screen.width, width, height, 0);
    for (let index = first; index < end; index++) {
      if (holds[index] !== HAS_EMPTY) pictures[index].draw(left, top, right, bottom);
    }
  }
}
