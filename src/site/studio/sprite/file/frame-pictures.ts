import type { Surface } from 'calque';
import { composeFrame } from './compose.ts';
import type { SpriteDocument, SpriteFrame } from './document.ts';

/** 32 MB, which leaves most of the pixel arena to the rest of the page. */
const MAX_KEPT_PIXELS = 1 << 23;

/** Whether a frame that is in both documents looks the same in both. */
export const looksAlike = (a: SpriteDocument, b: SpriteDocument): boolean =>
  a.layers === b.layers &&
  a.width === b.width &&
  a.height === b.height &&
  (a.bytesPerPixel !== 1 || a.palette === b.palette);

/** The frames that were composed lately. */
export class FramePictures {
  readonly #kept = new Map<SpriteFrame['cels'], Surface>();
  #sprite: SpriteDocument | undefined;

  /** The surface is shared: do not draw on it. */
  get(sprite: SpriteDocument, frame: number): Surface {
    if (this.#sprite && !looksAlike(this.#sprite, sprite)) this.#kept.clear();
    this.#sprite = sprite;
    const { cels } = sprite.frames[frame];
    const picture = this.#kept.get(cels) ?? composeFrame(sprite, frame);
    this.#kept.delete(cels);
    for (const oldest of this.#kept.keys()) {
      if (this.#kept.size < Math.min(sprite.frames.length + 8, MAX_KEPT_PIXELS / (sprite.width * sprite.height))) break;
      this.#kept.delete(oldest);
    }
    this.#kept.set(cels, picture);
    return picture;
  }
}
