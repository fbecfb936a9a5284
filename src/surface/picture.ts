import * as hidden from '../basics/hidden.ts';
import { refuse } from '../checks/values.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';

/** Something that `blit` can draw: a surface, or a frame of a sheet. */
export abstract class Picture {
  /** The size across, in pixels. */
  abstract readonly width: number;
  /** The size down, in pixels. */
  abstract readonly height: number;
  /** @internal The pixels. A trimmed frame's buffer is smaller than the frame, and the rest is transparent. */
  abstract readonly [hidden.buffer]: PixelBuffer;
  /** @internal Where the buffer lies in the picture. */
  readonly [hidden.trimX]: number = 0;
  /** @internal */
  readonly [hidden.trimY]: number = 0;
}

export function checkPicture(call: string, name: string, picture: Picture): Picture {
  return picture instanceof Picture ? picture : refuse(call, name, 'a surface or a frame', picture);
}
