import { type Allocation, allocate, arena, type Placement } from './memory.ts';
import type { PatchVersions } from './patch-versions.ts';
import type { Silhouette } from './silhouette.ts';

/** Hears of each access to a rectangle (`right` and `bottom` excluded) before it happens. The stage erases this way. */
export interface Guard {
  beforeAccess(left: number, top: number, right: number, bottom: number, writes: boolean): void;
}

/** A rectangle of pixels, and the record of who changes them. */
export class PixelBuffer implements Allocation {
  readonly width: number;
  readonly height: number;
  /** Only `moveOut` changes these two, between frames. */
  readonly words: Uint32Array;
  readonly address: number;
  readonly placement: Placement;
  /** Grows with every write, so that a cache can tell that it is out of date. */
  version = 0;
  /** Whether a user holds an array of these pixels, and so can change them unannounced. */
  exposed = false;
  guard: Guard | undefined = undefined;
  patchVersions: PatchVersions | undefined = undefined;
  silhouette: Silhouette | undefined = undefined;
  #bytes: Uint8ClampedArray | undefined = undefined;

  constructor(width: number, height: number, placement: Placement = 'ordinary') {
    const allocation = allocate(width * height, placement);
    this.width = width;
    this.height = height;
    this.words = allocation.words;
    this.address = allocation.address;
    this.placement = placement;
  }

  /** The same pixels as bytes. Valid only while the buffer is alive, unless it has been exposed. */
  get bytes(): Uint8ClampedArray {
    const { buffer, byteOffset, byteLength } = this.words;
    if (this.#bytes?.buffer !== buffer) this.#bytes = new Uint8ClampedArray(buffer, byteOffset, byteLength);
    return this.#bytes;
  }

  /** Whether anyone cares where writes land, so that announcing them tightly is worth its cost. */
  get watched(): boolean {
    return this.guard !== undefined || this.patchVersions !== undefined;
  }

  contains(column: number, row: number): boolean {
    return column >= 0 && column < this.width && row >= 0 && row < this.height;
  }

  /** Must precede every read. The rectangle lies within the buffer. */
  willRead(left = 0, top = 0, right = this.width, bottom = this.height): void {
    this.guard?.beforeAccess(left, top, right, bottom, false);
  }

  /** Must precede every write. The rectangle lies within the buffer. */
  willWrite(left = 0, top = 0, right = this.width, bottom = this.height): void {
    this.guard?.beforeAccess(left, top, right, bottom, true);
    this.noteChange(left, top, right, bottom);
  }

  /** Records a write by the guard itself. */
  noteChange(left: number, top: number, right: number, bottom: number): void {
    this.version++;
    this.patchVersions?.record(left, top, right, bottom, this.version);
  }

  /** Must precede handing an array of the pixels to a user. */
  expose(): void {
    if (!this.exposed) arena?.keepForEver(this);
    this.exposed = true;
    this.willWrite();
  }
}
