import type { Point } from '../math/box.ts';
import { finite } from '../math/check.ts';
import { round } from '../math/scalar.ts';
import { BLENDERS } from '../pixels/blend-modes.ts';
import { type BlitJob, blit } from '../pixels/blit.ts';
import { pixel } from '../surface/arguments.ts';
import type { BlitOptions } from '../surface/blit.ts';
import type { Surface } from '../surface/surface.ts';
import type { Frame } from './frame.ts';

/** Where and how a sprite shows its frame. */
interface Placement {
  readonly x: number;
  readonly y: number;
  readonly anchor: Point | undefined;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly scale: number | Point;
  readonly rotation: number;
  readonly opacity: number;
}

const CALL = 'Sprite.draw';

// Shared by all sprites, of which a game may draw ten thousand a frame.
let job: BlitJob | undefined;
const options: BlitOptions = {};

/** The pixels of `screen.blit`. A frame that is only moved or flipped gets them with no object made. */
export function drawFrame(screen: Surface, frame: Frame, placement: Placement): void {
  const { flipX, flipY, scale, rotation, opacity } = placement;
  const anchor = placement.anchor ?? frame.anchor;
  const x = pixel(CALL, 'x', placement.x);
  const y = pixel(CALL, 'y', placement.y);
  if (scale !== 1 || rotation !== 0 || opacity !== 1) {
    options.anchor = anchor;
    options.flipX = flipX;
    options.flipY = flipY;
    options.scale = scale;
    options.rotation = rotation;
    options.opacity = opacity;
    screen.blit(frame, x, y, options);
    return;
  }
  job ??= {
    fromX: 0,
    fromY: 0,
    width: 0,
    height: 0,
    flipX,
    flipY,
    opacity: 255,
    blender: BLENDERS.normal,
    recolor: undefined,
  };
  job.fromX = 0 - frame.trimX;
  job.fromY = 0 - frame.trimY;
  job.width = frame.width;
  job.height = frame.height;
  job.flipX = flipX;
  job.flipY = flipY;
  const { view } = screen;
  let left = view.originX + x;
  let top = view.topRow(y, anchor ? 0 : frame.height);
  if (anchor) {
    left += shift(finite(CALL, 'anchor.x', anchor.x), frame.width, flipX);
    top += shift(finite(CALL, 'anchor.y', anchor.y), frame.height, flipY);
  }
  blit(screen.buffer, view, frame.buffer, left, top, job);
}

/** From the anchor to the frame's near edge, in pixels. */
function shift(anchor: number, length: number, flipped: boolean): number {
  return round(-length * (flipped ? 1 - anchor : anchor));
}
