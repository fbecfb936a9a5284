import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { finite, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { hypot } from '../../math/trigonometry.ts';
import type { Frame } from '../../sprites/frame.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { Surface } from '../../surface/surface.ts';

/** A mask with its top left at (x, y), on the pixels where `blit` would draw its picture. */
export interface PlacedMask extends Point {
  /** The pixels that count. */
  mask: Mask;
  /** Mirrors it left to right. */
  flipX?: boolean;
  /** Mirrors it top to bottom. */
  flipY?: boolean;
}

/** The options of `new Mask`. */
export interface MaskOptions {
  /** The lowest alpha at which a pixel is solid, from 1 to 255. By default, 128. */
  threshold?: number;
}

const frameMasks = /* @__PURE__ */ new WeakMap<Frame, Mask>();
/** The last mask of each sprite that is scaled or turned, placed as if the sprite were at (0, 0). */
const posedMasks = /* @__PURE__ */ new WeakMap<Sprite, { frame: Frame; pose: string; placed: PlacedMask }>();

/** Which pixels of a picture are solid. `{ x, y, mask }` is a shape for `overlaps`. */
export class Mask {
  /** The size across, in pixels. */
  readonly width: number;
  /** The size down, in pixels. */
  readonly height: number;
  /** @internal 1 or 0 for each pixel, row by row. */
  readonly [hidden.bits]: Uint8Array;

  /** Reads a surface or a frame as it is now. Drawing on the surface later does not change the mask. */
  constructor(picture: Picture, options: MaskOptions = {}) {
    const {
      width,
      height,
      [hidden.buffer]: buffer,
      [hidden.trimX]: trimX,
      [hidden.trimY]: trimY,
    } = checkPicture('new Mask', 'picture', picture);
    knownOptions('new Mask', options, ['threshold']);
    const threshold = wholeInRange('new Mask', 'threshold', options.threshold ?? 128, 1, 255);
    this.width = width;
    this.height = height;
    this[hidden.bits] = new Uint8Array(width * height);
    buffer.willRead();
    for (let y = Math.max(0, -trimY); y < Math.min(buffer.height, height - trimY); y++) {
      for (let x = Math.max(0, -trimX); x < Math.min(buffer.width, width - trimX); x++) {
        if (buffer.words[y * buffer.width + x] >>> 24 >= threshold)
          this[hidden.bits][(y + trimY) * width + x + trimX] = 1;
      }
    }
  }

  /** The pixels that a sprite covers now, with its frame, anchor, flips, scale and rotation. */
  static of(sprite: Sprite): PlacedMask {
    if (!sprite?.frame) refuse('Mask.of', 'sprite', 'a Sprite', sprite, ' For a picture, use new Mask(picture).');
    const { frame, flipX, flipY, anchor = frame.anchor } = sprite;
    const x = round(finite('Mask.of', 'sprite.x', sprite.x));
    const y = round(finite('Mask.of', 'sprite.y', sprite.y));
    if (sprite.scale !== 1 || sprite.rotation !== 0) {
      const posed = posedMask(sprite);
      return { x: x + posed.x, y: y + posed.y, mask: posed.mask };
    }
    const mask = frameMasks.get(frame) ?? new Mask(frame);
    frameMasks.set(frame, mask);
    if (!anchor) return { x, y, mask, flipX, flipY };
    const left = x + round(-frame.width * (flipX ? 1 - anchor.x : anchor.x));
    return { x: left, y: y + round(-frame.height * (flipY ? 1 - anchor.y : anchor.y)), mask, flipX, flipY };
  }
}

/** Draws the sprite aside, which is the one sure way to get the pixels that it draws. */
function posedMask(sprite: Sprite): PlacedMask {
  const { frame, flipX, flipY, scale, rotation, anchor = frame.anchor } = sprite;
  const options = { anchor, flipX, flipY, scale, rotation };
  const pose = JSON.stringify(options);
  const last = posedMasks.get(sprite);
  if (last?.frame === frame && last.pose === pose) return last.placed;
  const [scaleX, scaleY] = typeof scale === 'number' ? [scale, scale] : [scale.x, scale.y];
  const longerArm = (fraction = 0): number => Math.max(Math.abs(fraction), Math.abs(1 - fraction));
  const arm = hypot(frame.width * scaleX * longerArm(anchor?.x), frame.height * scaleY * longerArm(anchor?.y));
  // With no anchor it turns about its middle, which swings a corner further out.
  const reach = Math.ceil(finite('Mask.of', "the sprite's size", arm) * (anchor ? 1 : 1.1)) + 2;
  const surface = new Surface(2 * reach, 2 * reach);
  surface.blit(frame, reach, reach, options);
  const placed = { x: -reach, y: -reach, mask: new Mask(surface) };
  posedMasks.set(sprite, { frame, pose, placed });
  return placed;
}
