import type { Edges, Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { boundsOf, compose, type Matrix } from '../../basics/matrix.ts';
import { round } from '../../basics/scalar.ts';
import { finite, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { hypot } from '../../math/trigonometry.ts';
import { View } from '../../pixels/view.ts';
import type { Frame } from '../../sprites/frame.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { exactMatrix, shownPart } from '../../sprites/stance.ts';
import { ancestorsOf } from '../../stage/groups/family.ts';
import type { BlitOptions } from '../../surface/blit.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { Surface } from '../../surface/surface.ts';
import { transformedView } from '../../surface/views.ts';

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
/** The last mask of each sprite that is scaled or turned, placed from the sprite, or from the origin of its view. */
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

  /** The pixels of the world that a sprite covers now, with its frame, anchor, flips, scale, rotation and groups. */
  static of(sprite: Sprite): PlacedMask {
    if (!sprite?.frame) refuse('Mask.of', 'sprite', 'a Sprite', sprite, ' For a picture, use new Mask(picture).');
    const { frame, flipX, flipY, anchor = frame.anchor } = sprite;
    const { originX, originY, matrix, right } = viewOf(sprite);
    const x = originX + round(finite('Mask.of', 'sprite.x', sprite.x));
    const y = originY + round(finite('Mask.of', 'sprite.y', sprite.y));
    // A group with a scale of 0 shows nothing.
    if (right === 0) return { x, y, mask: new Mask(new Surface(1, 1, 'heap')) };
    const { from, colorKey }: BlitOptions = sprite[hidden.look] ?? {};
    if (matrix || from || colorKey !== undefined || sprite.scale !== 1 || sprite.rotation !== 0) {
      const posed = posedMask(sprite, matrix);
      return { x: (matrix ? originX : x) + posed.x, y: (matrix ? originY : y) + posed.y, mask: posed.mask };
    }
    const mask = frameMasks.get(frame) ?? new Mask(frame);
    frameMasks.set(frame, mask);
    if (!anchor) return { x, y, mask, flipX, flipY };
    const left = x + round(-frame.width * (flipX ? 1 - anchor.x : anchor.x));
    return { x: left, y: y + round(-frame.height * (flipY ? 1 - anchor.y : anchor.y)), mask, flipX, flipY };
  }
}

/** The view in which a sprite draws, once its groups have moved and turned it. */
function viewOf(sprite: Sprite): View {
  let view = new View(1, 1);
  for (const group of ancestorsOf(sprite)) {
    view = transformedView('Mask.of', view, group[hidden.matrix](view.matrix !== undefined));
  }
  return view;
}

/** Draws the sprite aside, which is the one sure way to get the pixels that it draws. */
function posedMask(sprite: Sprite, matrix: Matrix | undefined): PlacedMask {
  const { frame, flipX, flipY, scale, rotation, anchor = frame.anchor } = sprite;
  // Colours do not change its shape, but a blend could.
  const look = { ...sprite[hidden.look], blend: undefined, tint: undefined, flash: undefined };
  const options = { ...look, anchor, flipX, flipY, scale, rotation };
  const [x, y] = matrix ? [sprite.x, sprite.y] : [0, 0];
  const pose = JSON.stringify([options, matrix, x, y]);
  const last = posedMasks.get(sprite);
  if (last?.frame === frame && last.pose === pose) return last.placed;
  const { left, top, right, bottom } = matrix ? roomUnder(matrix, sprite) : roomRound(sprite);
  const surface = new Surface(right - left, bottom - top);
  surface[hidden.view].setOrigin(-left, -top);
  surface[hidden.view].matrix = matrix;
  surface.blit(frame, x, y, options);
  const placed = { x: left, y: top, mask: new Mask(surface) };
  posedMasks.set(sprite, { frame, pose, placed });
  return placed;
}

/** A square that holds a sprite at (0, 0), however it turns. */
function roomRound(sprite: Sprite): Edges {
  const { frame, scale, anchor = frame.anchor } = sprite;
  const { width, height } = shownPart(frame, sprite[hidden.look]);
  const [scaleX, scaleY] = typeof scale === 'number' ? [scale, scale] : [scale.x, scale.y];
  const longerArm = (fraction = 0): number => Math.max(Math.abs(fraction), Math.abs(1 - fraction));
  const arm = hypot(width * scaleX * longerArm(anchor?.x), height * scaleY * longerArm(anchor?.y));
  // With no anchor it turns about its middle, which swings a corner further out.
  const reach = Math.ceil(finite('Mask.of', "the sprite's size", arm) * (anchor ? 1 : 1.1)) + 2;
  return { left: -reach, top: -reach, right: reach, bottom: reach };
}

/** A rectangle that holds a sprite under the matrix of its groups, with a pixel to spare. */
function roomUnder(matrix: Matrix, sprite: Sprite): Edges {
  const { frame, [hidden.look]: look } = sprite;
  const { x, y, width, height } = shownPart(frame, look);
  const whole = compose(matrix, exactMatrix('Mask.of', frame, sprite, look));
  const { left, top, right, bottom } = boundsOf(whole, { left: x, top: y, right: x + width, bottom: y + height });
  return { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
}
