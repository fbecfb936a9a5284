// Erasing by background copy: to move something, copy the background over its old place, and draw it at the new one.
//
// Two things make that harder on a stage. An entity never says where it will draw, and the screen already holds the
// layers that are in front of it. So the screen is cut into cells, and each cell has a level: the number of layers'
// pictures that it holds. Here is one cell under a hero, on a stage of sky, hills and a fence:
//
//     the last frame        the hero is about to draw        the hero has drawn        the frame ends
//     sky hills hero fence  ──▶  sky hills (level 2)  ──▶  sky hills hero  ──▶  sky hills hero fence
//
// The second step erases: it starts again from the sky. The cell is then stale, so the next frame erases it even if the
// hero has gone. A cell that nobody touches costs nothing. Drawing first and putting the fence back afterwards would be
// simpler, but it would blend a translucent fence twice.
//
// Every drawing call tells the screen's buffer where it is about to write, and the buffer calls `beforeAccess` here.
// `Cells` finds which rectangles need work, and the `Composer` copies the pictures into them.
import type { Box } from '../../basics/box.ts';
import { boxOf } from '../../basics/edges.ts';
import type { Guard, PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { Cells } from './cells.ts';
import { Composer } from './composer.ts';
import type { PlacedPicture } from './placed-picture.ts';

export class Eraser implements Guard {
  readonly #screen: PixelBuffer;
  readonly #composer: Composer;
  readonly #cells: Cells;
  /** Four edges for each rectangle that this frame has erased. It never shrinks, so that a frame allocates nothing. */
  readonly #erased: number[] = [];
  #erasedLength = 0;
  /** The level that entities now draw at, or 0 between frames. */
  #level = 0;
  /** How many more pixels this layer may touch before it counts as crowded. */
  #areaLeft = 0;

  constructor(screen: PixelBuffer) {
    this.#screen = screen;
    this.#composer = new Composer(screen);
    this.#cells = new Cells(screen.width, screen.height, this.#addPictures);
    this.abandonFrame();
  }

  /** The rectangles that the last frame restored from the background, in pixels. */
  get erased(): Box[] {
    const boxes: Box[] = [];
    for (let at = 0; at < this.#erasedLength; at += 4) {
      const [left, top, right, bottom] = this.#erased.slice(at, at + 4);
      boxes.push(boxOf({ left, top, right, bottom }));
    }
    return boxes;
  }

  /** The bounds of `erased`, which hold every pixel that the last frame changed. */
  get redrawn(): Box | undefined {
    if (this.#erasedLength === 0) return undefined;
    const edges = this.#erased;
    let [left, top, right, bottom] = edges;
    for (let at = 4; at < this.#erasedLength; at += 4) {
      left = Math.min(left, edges[at]);
      top = Math.min(top, edges[at + 1]);
      right = Math.max(right, edges[at + 2]);
      bottom = Math.max(bottom, edges[at + 3]);
    }
    return boxOf({ left, top, right, bottom });
  }

  /** Has the next frame erase a rectangle, which may reach outside the screen. */
  readonly invalidate = (left = 0, top = 0, right = this.#screen.width, bottom = this.#screen.height): void => {
    this.#cells.markStale(left, top, right, bottom);
  };

  /** `pictures` has one for each layer, from the back to the front. */
  beginFrame(pictures: PlacedPicture[]): void {
    this.#composer.pictures = pictures;
    this.#erasedLength = 0;
  }

  /** From now on, entities draw over this many pictures. */
  beginLayer(level: number): void {
    this.#level = level;
    this.#areaLeft = (this.#screen.width * this.#screen.height) >> 1;
    this.#screen.guard = this;
  }

  beforeAccess(left: number, top: number, right: number, bottom: number, writes: boolean): void {
    if (this.#level === 0) {
      // Someone draws on the finished screen, as the debug overlay does. That must go too.
      if (writes) this.invalidate(left, top, right, bottom);
      return;
    }
    this.#areaLeft -= (right - left) * (bottom - top);
    if (this.#areaLeft >= 0) {
      this.#cells.raise(left, top, right, bottom, this.#level);
      return;
    }
    // So crowded a layer is cheaper to prepare in one go, and then its calls need no watching.
    this.#cells.raise(0, 0, this.#screen.width, this.#screen.height, this.#level);
    this.#screen.guard = undefined;
  }

  /** Erases the stale cells that nobody drew on, and gives every cell the pictures that it still lacks. */
  endFrame(): void {
    const { pictures } = this.#composer;
    const lastFilled = pictures.findLastIndex((picture) => picture.reaches(0, Infinity));
    this.#cells.finish(pictures.length, Math.max(lastFilled + 1, 1));
    this.#rest();
  }

  /** Gives up on what the screen holds, as when an entity's error cuts a frame short. */
  abandonFrame(): void {
    this.invalidate();
    this.#rest();
  }

  #rest(): void {
    this.#level = 0;
    this.#screen.guard = this;
  }

  /** Takes a rectangle from one level to another. From level 0, this is the erasing itself. */
  readonly #addPictures = (
    left: number,
    top: number,
    right: number,
    bottom: number,
    from: number,
    to: number,
  ): void => {
    if (from === 0) {
      const erased = this.#erased;
      erased[this.#erasedLength++] = left;
      erased[this.#erasedLength++] = top;
      erased[this.#erasedLength++] = right;
      erased[this.#erasedLength++] = bottom;
    }
    this.#screen.noteChange(left, top, right, bottom);
    this.#composer.compose(left, top, right, bottom, from, to);
  };
}
