import type { Edges, Point } from '../../basics/box.ts';
import { include, noEdges } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp, round } from '../../basics/scalar.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import { BLENDERS } from '../../pixels/blend-modes.ts';
import { type BlitJob, blit, type Recolor } from '../../pixels/blit.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { type Pose, warp } from '../../pixels/warp.ts';
import { Frame } from '../../sprites/frame.ts';
import type { Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import type { TileFlips } from '../flips.ts';
import type { Tile } from '../tileset.ts';

/** A tile's picture, ready to draw. Its edges hold every pixel that it can touch. */
export interface Stamp extends Edges {
  readonly picture: Picture;
  readonly job: BlitJob;
  /** Only for a picture that is scaled or turned; any other is copied to (left, top). */
  readonly pose: Pose | undefined;
}

/** Where a tile goes: in the box from (x, y), which is then turned about `pivot`. */
interface Placing extends Point {
  width: number;
  height: number;
  flips: TileFlips;
  rotation?: number;
  pivot?: Point;
  opacity?: number;
}

/** Sums of steps of 1/60 s fall a hair short of the durations that they should reach. */
const SLACK = 1e-6;
/** Positions are snapped so that moving by whole pixels rounds nothing, and a stamp has the same pixels anywhere. */
const snap = (value: number): number => round(value * 4096) / 4096;

/** What a tile shows at a time, in seconds. */
export function pictureAt({ animation, picture }: Tile, time: number): Picture {
  if (animation.length === 0) return picture;
  const total = animation.reduce((sum, step) => sum + step.duration, 0);
  let left = (time + SLACK) % total;
  for (const step of animation) {
    left -= step.duration;
    if (left < 0) return step.picture;
  }
  return animation[0].picture;
}

/** Lays one of a tile's pictures out as Tiled does. */
export function makeStamp({ tileset }: Tile, picture: Picture, placing: Placing): Stamp {
  const { flips, rotation = 0, pivot = placing, opacity = 1 } = placing;
  let scaleX = placing.width / picture.width;
  let scaleY = placing.height / picture.height;
  if (tileset[hidden.data].fillMode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  // A transposed box keeps its bottom left corner.
  const swing = flips.transpose ? (placing.height - placing.width) / 2 : 0;
  const armX = placing.x + placing.width / 2 + tileset.offset.x * scaleX + swing - pivot.x;
  const armY = placing.y + placing.height / 2 + tileset.offset.y * scaleY + swing - pivot.y;
  if (flips.transpose) [picture, scaleX, scaleY] = [transposed(picture), scaleY, scaleX];

  const arm = turned(armX, armY, rotation);
  const angle = rotation + ((flips.turn60 ? 1 : 0) + (flips.turn120 ? 2 : 0)) * (Math.PI / 3);
  const halfWidth = (picture.width * Math.abs(scaleX)) / 2;
  const halfHeight = (picture.height * Math.abs(scaleY)) / 2;
  const corner = (across: number, down: number): Point => {
    const { x, y } = turned(across * halfWidth, down * halfHeight, angle);
    return { x: snap(pivot.x + arm.x + x), y: snap(pivot.y + arm.y + y) };
  };
  const job: BlitJob = {
    fromX: -picture[hidden.trimX],
    fromY: -picture[hidden.trimY],
    width: picture.width,
    height: picture.height,
    flipX: Boolean(flips.flipX) !== scaleX < 0,
    flipY: Boolean(flips.flipY) !== scaleY < 0,
    opacity: round(255 * clamp(opacity, 0, 1)),
    blender: BLENDERS.normal,
    recolor: undefined,
  };
  const { x, y } = corner(-1, -1);
  if (angle === 0 && scaleX === 1 && scaleY === 1) {
    const [left, top] = [round(x), round(y)];
    return { left, top, right: left + job.width, bottom: top + job.height, picture, job, pose: undefined };
  }
  const edges = noEdges();
  for (const { x, y } of [corner(-1, -1), corner(1, -1), corner(-1, 1), corner(1, 1)]) {
    include(edges, { left: Math.floor(x), top: Math.floor(y), right: Math.ceil(x), bottom: Math.ceil(y) });
  }
  const unit = turned(1, 0, angle);
  const pose = { x, y, scaleX: Math.abs(scaleX), scaleY: Math.abs(scaleY), cos: unit.x, sin: unit.y, skew: 0 };
  return { left: edges.left, top: edges.top, right: edges.right, bottom: edges.bottom, picture, job, pose };
}

/** Whether a stamp moved by (x, y) reaches into an area. */
export function touches(stamp: Edges, x: number, y: number, area: Edges): boolean {
  const across = stamp.left + x < area.right && stamp.right + x > area.left;
  return across && stamp.top + y < area.bottom && stamp.bottom + y > area.top;
}

/** Draws a stamp moved by whole pixels. */
export function drawStamp(
  { [hidden.buffer]: buffer, [hidden.view]: view }: Surface,
  stamp: Stamp,
  x: number,
  y: number,
  recolor?: Recolor,
): void {
  const { pose } = stamp;
  const pixels = stamp.picture[hidden.buffer];
  const job = recolor ? { ...stamp.job, recolor } : stamp.job;
  x += view.originX;
  y += view.originY;
  if (pose) warp(buffer, view, pixels, { ...pose, x: pose.x + x, y: pose.y + y }, job);
  else blit(buffer, view, pixels, stamp.left + x, stamp.top + y, job);
}

/** A vector turned clockwise. Quarter turns are exact. */
export function turned(x: number, y: number, angle: number): Point {
  if (angle === 0) return { x, y };
  const exact = (value: number): number => (Math.abs(value - round(value)) < 1e-12 ? round(value) : value);
  const [cosine, sine] = [exact(cos(angle)), exact(sin(angle))];
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}

const transposes = /* @__PURE__ */ new WeakMap<Picture, Frame>();

function transposed(picture: Picture): Frame {
  let frame = transposes.get(picture);
  if (frame) return frame;
  picture[hidden.buffer].willRead();
  const { width, height, words } = picture[hidden.buffer];
  const pixels = new PixelBuffer(height, width);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels.words[x * height + y] = words[y * width + x];
  frame = new Frame(pixels, {
    width: picture.height,
    height: picture.width,
    trimX: picture[hidden.trimY],
    trimY: picture[hidden.trimX],
  });
  transposes.set(picture, frame);
  return frame;
}
