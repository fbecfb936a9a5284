import * as kernels from './kernels.ts';
import { type Allocation, allocate } from './memory.ts';
import { OPAQUE } from './plain/inspect.ts';
import { weigh } from './weights.ts';

/** A pixel buffer, as far as its silhouette needs to know one. */
type Studied = Allocation & { readonly width: number; readonly height: number; readonly version: number };

/** A picture is studied once it has been drawn this many times over with no change, so the study always pays. */
const DRAWINGS_BEFORE_STUDY = 16;
/** Only pictures up to this many pixels are cut into runs. */
const LARGEST_CUT = 1 << 16;
/** With fewer pixels than this for each run, blending them all is as quick as copying the runs. */
const PIXELS_PER_RUN = 16;

/** What blits have learnt of a picture's alpha, which lets them copy pixels, or blend them with half the work. */
export class Silhouette {
  opaque = false;
  /** If every pixel is opaque or transparent, the opaque runs. Three numbers each: x, y and length. */
  runs: Allocation | undefined = undefined;
  /** How many runs are in `runs`, or 0 if they must not be used. */
  count = 0;
  /** If it is mostly translucent, its colours times their alpha. */
  weights: Allocation | undefined = undefined;
  /** The last `weights`, whose room is used again. */
  #weighed: Allocation | undefined = undefined;
  #version = -1;
  #pixelsBeforeStudy = 0;

  /** Must precede each use, which draws so many `pixels` of `source`. */
  update(source: Studied, pixels: number): this {
    if (this.#version !== source.version) {
      this.#version = source.version;
      this.#pixelsBeforeStudy = DRAWINGS_BEFORE_STUDY * source.words.length;
      this.opaque = false;
      this.count = 0;
      this.weights = undefined;
    }
    if (this.#pixelsBeforeStudy > 0) {
      this.#pixelsBeforeStudy -= pixels;
      if (this.#pixelsBeforeStudy <= 0) this.#study(source);
    }
    return this;
  }

  #study(source: Studied): void {
    const { words, width, height } = source;
    this.opaque = kernels.alphaRange(source, 0, width, width, height) === OPAQUE;
    if (this.opaque) return;
    this.weights = weigh(source, this.#weighed);
    this.#weighed = this.weights ?? this.#weighed;
    if (words.length > LARGEST_CUT) return;
    const runs: number[] = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const start = x;
        while (x < width && words[y * width + x] >>> 24 === 255) x++;
        if (x < width && words[y * width + x] >>> 24 !== 0) return;
        if (x > start) runs.push(start, y, x - start);
      }
    }
    if ((runs.length / 3) * PIXELS_PER_RUN > words.length) return;
    if (!this.runs || this.runs.words.length < runs.length) this.runs = allocate(runs.length, 'ordinary');
    this.runs.words.set(runs);
    this.count = runs.length / 3;
  }
}
