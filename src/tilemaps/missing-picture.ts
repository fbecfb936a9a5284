import * as hidden from '../basics/hidden.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { Picture } from '../surface/picture.ts';

/** A tile or an image layer. */
interface Showable {
  readonly picture?: Picture;
  readonly animation?: readonly { readonly picture: Picture }[];
}

/** Stands for a picture whose file was not found. It has a size, but asking for its pixels throws `error`. */
export class MissingPicture extends Picture {
  readonly error: Error;
  readonly width: number;
  readonly height: number;

  constructor(error: Error, width: number, height: number) {
    super();
    this.error = error;
    this.width = width;
    this.height = height;
  }

  /** @internal */
  get [hidden.buffer](): PixelBuffer {
    throw this.error;
  }
}

/** Throws if a tile or an image layer would show a picture that is missing. */
export function checkShowable({ picture, animation = [] }: Showable): void {
  for (const each of [picture, ...animation.map((step) => step.picture)]) {
    if (each instanceof MissingPicture) throw each.error;
  }
}
