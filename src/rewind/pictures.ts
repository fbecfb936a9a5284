import { Surface } from '../surface/surface.ts';
import { MAX_PICTURE_BYTES } from './limits.ts';
import { packPicture, unpackPicture } from './packing.ts';

/** What a map's entry and an array cost beside their bytes, so that tiny pictures are limited too. */
const OVERHEAD_BYTES = 512;

/** The pictures of a run's steps. A game cannot step backwards, so these are what scrubbing shows. */
export class StepPictures {
  readonly #packed = new Map<number, Uint8Array>();
  #bytes = 0;
  #shown: { surface: Surface; words: Uint32Array } | undefined;

  get bytes(): number {
    return this.#bytes;
  }

  /** When there is no more room, the pictures that are furthest from this one go. */
  keep(step: number, screen: Surface): void {
    if (this.#packed.has(step)) return;
    const { width, height } = screen;
    this.#shown ??= { surface: new Surface(width, height), words: new Uint32Array(width * height) };
    const packed = packPicture(new Uint32Array(screen.copyBytes().buffer), width);
    this.#packed.set(step, packed);
    this.#bytes += packed.length + OVERHEAD_BYTES;
    if (this.#bytes <= MAX_PICTURE_BYTES) return;
    // A twentieth at a time, so that they are not sorted at every step.
    for (const far of [...this.#packed.keys()].sort((a, b) => Math.abs(b - step) - Math.abs(a - step))) {
      if (this.#bytes > 0.95 * MAX_PICTURE_BYTES) this.#drop(far);
    }
  }

  /** The nearest step that has a picture, at most `reach` away. */
  nearest(step: number, reach: number): number | undefined {
    for (let away = 0; away <= reach; away++) {
      if (this.#packed.has(step - away)) return step - away;
      if (this.#packed.has(step + away)) return step + away;
    }
    return undefined;
  }

  /** The surface is used again by the next call. */
  show(step: number): Surface | undefined {
    const packed = this.#packed.get(step);
    if (!packed || !this.#shown) return undefined;
    const { surface, words } = this.#shown;
    unpackPicture(packed, words, surface.width);
    surface.setBytes(new Uint8Array(words.buffer));
    return surface;
  }

  dropAfter(step: number): void {
    for (const kept of this.#packed.keys()) if (kept > step) this.#drop(kept);
  }

  #drop(step: number): void {
    this.#bytes -= (this.#packed.get(step) as Uint8Array).length + OVERHEAD_BYTES;
    this.#packed.delete(step);
  }
}
