// The background copy itself. The plain way is to copy the farthest picture into a rectangle, and blend each nearer one
// over it. This does the same, but starts from the nearest picture: where that is opaque, nothing behind it is copied.

import * as kernels from '../../pixels/kernels.ts';
import { PATCH_SIZE } from '../../pixels/patch-versions.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import type { PlacedPicture } from './placed-picture.ts';

/** Stacks the layers' pictures on parts of the screen, skipping what is empty and what a nearer picture hides. */
export class Composer {
  /** Back to front. */
  pictures: PlacedPicture[] = [];
  readonly #screen: PixelBuffer;

  constructor(screen: PixelBuffer) {
    this.#screen = screen;
  }

  /** Adds the pictures from `first` up to `end`. From 0, whatever the rectangle held is erased. */
  compose(left: number, top: number, right: number, bottom: number, first: number, end: number): void {
    const screen = this.#screen;
    while (end > first && !this.pictures[end - 1].reaches(top, bottom)) end--;
    if (end <= first) {
      if (first === 0) kernels.fill(screen, top * screen.width + left, screen.width, right - left, bottom - top, 0);
      return;
    }
    const picture = this.pictures[end - 1];
    // Either it hides all the others, or it is the only picture to add to what the screen holds.
    const hasNothingBehind = picture.covers || (first > 0 && end === first + 1);
    // A picture knows where it is opaque patch by patch, so a tall rectangle is cut into bands one patch high.
    const nextBand = (top | (PATCH_SIZE - 1)) + 1;
    if (!hasNothingBehind && nextBand < bottom) {
      for (let next = nextBand; top < bottom; top = next, next += PATCH_SIZE) {
        this.compose(left, top, right, Math.min(next, bottom), first, end);
      }
      return;
    }
    // The nearest picture goes on last, over whatever shows between its opaque stretches.
    for (let x = hasNothingBehind ? right : left; x < right; ) {
      const hiddenFrom = picture.seek(true, x, top, right, bottom);
      if (hiddenFrom > x) this.compose(x, top, hiddenFrom, bottom, first, end - 1);
      x = picture.seek(false, hiddenFrom, top, right, bottom);
    }
    picture.draw(left, top, right, bottom);
  }
}
