import type { Box } from '../../basics/box.ts';
import { CLEAR, KEEP } from './blocks.ts';
import { Quantizer } from './quantize.ts';
import { type Indexed, patchBytes, toIndexed } from './write.ts';

/** Turns whole frames into patches that hold only what changed. A pixel is an opaque word, or 0 for transparent. */
export class Patcher {
  readonly #width: number;
  /** What a viewer shows now. */
  readonly #shown: Uint32Array;
  /** What it was asked to show, which differs where colours had to be reduced. */
  readonly #asked: Uint32Array;
  #quantizer: Quantizer | undefined;
  #isFirst = true;

  constructor(width: number, height: number) {
    this.#width = width;
    this.#shown = new Uint32Array(width * height);
    this.#asked = new Uint32Array(width * height);
  }

  /** A patch cannot erase. So the frame that comes `next` decides whether this one is cleared when its time is up. */
  patch(frame: Uint32Array, delay: number, next: Uint32Array): Uint8Array {
    const shown = this.#shown;
    const target = toIndexed(frame) ? frame : this.#approximate(frame);
    const vanishes = (at: number): boolean => next[at] === 0 && frame[at] !== 0;
    const clears = frame.some((_, at) => vanishes(at));
    // Some readers fill what the first frame leaves out with a colour.
    const box = this.#boxWhere((at) => this.#isFirst || target[at] !== shown[at] || vanishes(at));
    const whole = this.#cut(target, box);
    const before = this.#cut(shown, box);
    const changes = whole.map((word, at) => (word === before[at] ? 0 : word));
    // Holes shrink a moving sprite, but break up the long runs of a scrolling view. Some readers clear to a colour
    // unless the patch has a transparent index, so one is added where there is room.
    const [smallest] = [changes, whole]
      .map((words) => (clears && toIndexed(words, true)) || toIndexed(words))
      .filter((indexed): indexed is Indexed => indexed !== undefined)
      .map((indexed) => patchBytes(box, indexed, delay, clears ? CLEAR : KEEP))
      .sort((one, other) => one.length - other.length);

    for (const [state, words] of [
      [shown, target],
      [this.#asked, frame],
    ]) {
      state.set(words);
      if (clears) for (const start of this.#rowStarts(box)) state.fill(0, start, start + box.width);
    }
    this.#isFirst = false;
    return smallest;
  }

  /** For a frame with too many colours. What has not changed is left exactly as it shows, so it cannot flicker. */
  #approximate(frame: Uint32Array): Uint32Array {
    this.#quantizer ??= new Quantizer();
    const quantizer = this.#quantizer;
    const changes = frame.map((word, at) => (word === this.#asked[at] ? 0 : word));
    // A background that a sprite uncovers must come back as it was, and not more exact, or the sprite leaves a trail.
    const colors = toIndexed(changes, true)
      ? changes.map((word) => word && quantizer.recall(word))
      : quantizer.reduce(frame);
    return changes.map((word, at) => (word ? colors[at] : this.#shown[at]));
  }

  /** The smallest box round the pixels that pass the test; with none, one pixel, since a patch cannot be empty. */
  #boxWhere(test: (at: number) => boolean): Box {
    const width = this.#width;
    let [left, right, top, bottom] = [width, 0, -1, 0];
    for (let y = 0, at = 0; at < this.#shown.length; y++) {
      for (let x = 0; x < width; x++, at++) {
        if (!test(at)) continue;
        if (top < 0) top = y;
        left = Math.min(left, x);
        right = Math.max(right, x);
        bottom = y;
      }
    }
    if (top < 0) return { x: 0, y: 0, width: 1, height: 1 };
    return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }

  #rowStarts({ x, y, height }: Box): number[] {
    return Array.from({ length: height }, (_, row) => (y + row) * this.#width + x);
  }

  #cut(words: Uint32Array, box: Box): Uint32Array {
    const part = new Uint32Array(box.width * box.height);
    for (const [row, start] of this.#rowStarts(box).entries()) {
      part.set(words.subarray(start, start + box.width), row * box.width);
    }
    return part;
  }
}
