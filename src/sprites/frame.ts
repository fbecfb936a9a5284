import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { crop } from '../pixels/blit.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { Picture } from '../surface/picture.ts';
import { Surface } from '../surface/surface.ts';

/** @internal What a reader knows of a frame, besides its pixels. */
export interface FrameDetails {
  width?: number;
  height?: number;
  trimX?: number;
  trimY?: number;
  name?: string;
  duration?: number;
  anchor?: Point;
}

/** How long a frame shows when nothing says, in seconds. */
export const DEFAULT_DURATION = 0.1;

/** The most frames in a sheet or an animation. */
export const MAX_FRAMES = 65536;

/** One picture of a sheet, to `blit`. It never changes. */
export class Frame extends Picture {
  /** The size across before any trimming, in pixels. */
  readonly width: number;
  /** The size down before any trimming, in pixels. */
  readonly height: number;
  /** Its name in the file. It is empty if the file gives none. */
  readonly name: string;
  /** How long it shows in a clip, in seconds. */
  readonly duration: number;
  /** The pivot that the artist chose, if any, in the form of `blit`'s `anchor`. */
  readonly anchor: Point | undefined;
  /** @internal */
  readonly [hidden.buffer]: PixelBuffer;
  /** @internal */
  override readonly [hidden.trimX]: number;
  /** @internal */
  override readonly [hidden.trimY]: number;

  /** @internal Nothing may write to `buffer` afterwards. */
  constructor(buffer: PixelBuffer, details: FrameDetails = {}) {
    super();
    this[hidden.buffer] = buffer;
    this.width = details.width ?? buffer.width;
    this.height = details.height ?? buffer.height;
    this[hidden.trimX] = details.trimX ?? 0;
    this[hidden.trimY] = details.trimY ?? 0;
    this.name = details.name ?? '';
    this.duration = details.duration ?? DEFAULT_DURATION;
    this.anchor = details.anchor;
  }

  /** A copy to draw on or to read, at the untrimmed size. */
  toSurface(): Surface {
    const surface = new Surface(this.width, this.height);
    surface.blit(this, 0, 0, { blend: 'replace' });
    return surface;
  }
}

/** @internal A frame with its own copy of a rectangle that lies within `source`. */
export function cutFrame(
  source: PixelBuffer,
  x: number,
  y: number,
  width: number,
  height: number,
  details?: FrameDetails,
): Frame {
  source.willRead(x, y, x + width, y + height);
  return new Frame(crop(source, x, y, width, height, 'ordinary'), details);
}
