import type { Edges } from '../math/box.ts';
import type { Blender } from './blend-modes.ts';
import { fadeOnly, type Grade } from './grade.ts';

/**
 * How drawing calls see a buffer. The point (x, y) is the pixel (originX + x, originY + ySign × y), and only pixels
 * within the edges, which are the buffer's own coordinates, may change.
 */
export class View implements Edges {
  originX = 0;
  originY = 0;
  ySign = 1;
  left = 0;
  top = 0;
  right: number;
  bottom: number;
  #grade: Grade | undefined = undefined;
  #fade: Grade | undefined = undefined;

  constructor(width: number, height: number) {
    this.right = width;
    this.bottom = height;
  }

  clone(): View {
    const copy: View = Object.assign(new View(0, 0), this);
    copy.#grade = this.#grade;
    copy.#fade = this.#fade;
    return copy;
  }

  /** Sets what happens to every colour drawn: a layer's tint, haze and opacity. */
  setGrade(grade: Grade | undefined): void {
    if (grade === this.#grade) return;
    this.#grade = grade;
    this.#fade = grade && fadeOnly(grade);
  }

  gradeFor(blender: Blender): Grade | undefined {
    return blender.modulates ? this.#fade : this.#grade;
  }

  /** The buffer's row for the top of something that covers the rows from `y` to `y + height − 1` of the view. */
  topRow(y: number, height: number): number {
    return this.ySign > 0 ? this.originY + y : this.originY - y - height + 1;
  }
}
