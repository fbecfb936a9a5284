// Where the pixels of a sprite's frame end up. Each matrix takes a point of the frame to the sprite's own x and y.
import type { Box, Point } from '../basics/box.ts';
import { compose, type Matrix } from '../basics/matrix.ts';
import { round } from '../basics/scalar.ts';
import { pixel } from '../checks/geometry.ts';
import type { BlitJob } from '../pixels/blit.ts';
import { View } from '../pixels/view.ts';
import { poseOf } from '../surface/pose.ts';
import { matrixOf } from '../surface/views.ts';
import type { Frame } from './frame.ts';

/** Where and how a sprite shows its frame. */
export interface Stance {
  readonly x: number;
  readonly y: number;
  readonly anchor: Point | undefined;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly scale: number | Point;
  readonly rotation: number;
  readonly opacity: number;
}

/** A sprite, for the files that `Sprite` itself imports. */
export interface Posed extends Stance {
  readonly frame: Frame;
}

type Cut = { readonly from?: Box } | undefined;

/** The rectangle of a frame that is drawn. */
export function shownPart(frame: Frame, look: Cut): Box {
  const { x = 0, y = 0, width, height } = (look?.from ?? frame) as Partial<Point> & Omit<Box, keyof Point>;
  return { x: round(x), y: round(y), width: Math.max(round(width), 0), height: Math.max(round(height), 0) };
}

/** The matrix with no rounding, as under a transform. */
export function exactMatrix(call: string, frame: Frame, stance: Stance, look: Cut): Matrix {
  const part = shownPart(frame, look);
  const anchor = stance.anchor ?? frame.anchor;
  const { x: scaleX, y: scaleY } =
    typeof stance.scale === 'object' ? stance.scale : { x: stance.scale, y: stance.scale };
  // With no anchor, its top left is at (x, y), and it turns and flips about its centre.
  const x = stance.x + (anchor ? 0 : (part.width * Math.abs(scaleX)) / 2);
  const y = stance.y + (anchor ? 0 : (part.height * Math.abs(scaleY)) / 2);
  const pivotX = part.x + part.width * (anchor?.x ?? 0.5);
  const pivotY = part.y + part.height * (anchor?.y ?? 0.5);
  const scale = { x: stance.flipX ? -scaleX : scaleX, y: stance.flipY ? -scaleY : scaleY };
  return compose(matrixOf(call, x, y, stance.rotation, scale), [1, 0, 0, 1, -pivotX, -pivotY]);
}

/** The matrix of a plain `blit`, which puts the picture on whole pixels where it can. */
export function snappedMatrix(call: string, frame: Frame, stance: Stance, look: Cut): Matrix {
  const part = shownPart(frame, look);
  const { scale, rotation } = stance;
  const job = { width: part.width, height: part.height, flipX: !!stance.flipX, flipY: !!stance.flipY } as BlitJob;
  const options = { anchor: stance.anchor ?? frame.anchor, scale, rotation };
  const pose = poseOf(call, new View(0, 0), pixel(call, 'x', stance.x), pixel(call, 'y', stance.y), job, options);
  const { x, y, cos, sin, scaleX, scaleY } = pose;
  const [left, top] = [job.flipX ? part.x + part.width : -part.x, job.flipY ? part.y + part.height : -part.y];
  const flips: Matrix = [job.flipX ? -1 : 1, 0, 0, job.flipY ? -1 : 1, left, top];
  return compose([cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y], flips);
}
