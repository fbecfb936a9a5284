// A table is a texture's palette in one tone. Tables are made when first needed, one after another in a pool that all
// views share. Once the pool is full, the rest of that frame does without, and the next frame starts afresh.
import * as kernels from '../pixels/kernels.ts';
import { type Allocation, allocate } from '../pixels/memory.ts';
import { OPAQUE_WORD } from '../pixels/word.ts';
import { type Air, TONES } from './air.ts';
import type { Texture } from './texture.ts';

/** 8 MB. */
const POOL_WORDS = 1 << 21;

let pool: Allocation | undefined;
let used = 0;
let isFull = false;
let timesEmptied = 0;
const cursor = /* @__PURE__ */ new kernels.Cursor();

/** Call it between frames, when nobody holds a table. */
export function emptyPoolIfFull(): void {
  if (!isFull) return;
  isFull = false;
  used = 0;
  timesEmptied++;
}

/** The tables of one texture, in one air. */
export class Tables {
  /** For each tone, and then for each tone with its alpha ignored. */
  readonly #addresses = new Int32Array(2 * TONES);
  readonly #texture: Texture;
  readonly #air: Air;
  #edition = -1;

  constructor(texture: Texture, air: Air) {
    this.#texture = texture;
    this.#air = air;
  }

  /** The address of a table, or 0 if there is no room for it. */
  addressOf(tone: number, solid: boolean): number {
    // All three only grow, so their sum changes whenever one does.
    const edition = this.#texture.edition + this.#air.edition + timesEmptied;
    if (edition !== this.#edition) this.#addresses.fill(0);
    this.#edition = edition;
    const at = solid ? TONES + tone : tone;
    this.#addresses[at] ||= this.#make(tone, solid);
    return this.#addresses[at];
  }

  #make(tone: number, solid: boolean): number {
    const { palette } = this.#texture;
    pool ??= allocate(POOL_WORDS, 'reserved');
    isFull ||= used + palette.length > POOL_WORDS;
    if (isFull || !pool.address) return 0;
    for (let index = 0; index < palette.length; index++)
      pool.words[used + index] = palette[index] | (solid ? OPAQUE_WORD : 0);
    this.#air.wash(cursor.point(pool, used, 1), palette.length, tone);
    used += palette.length;
    return cursor.address;
  }
}
