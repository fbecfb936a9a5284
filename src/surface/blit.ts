import type { Box } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { checkBox } from '../checks/geometry.ts';
import { finite, knownOptions, refuse } from '../checks/values.ts';
import { BLENDERS } from '../pixels/blend-modes.ts';
import { type BlitJob, blit } from '../pixels/blit.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import type { View } from '../pixels/view.ts';
import { warp } from '../pixels/warp.ts';
import { type Blend, blenderFor } from './blend.ts';
import { checkPicture, type Picture } from './picture.ts';
import { type PoseOptions, poseOf } from './pose.ts';
import { type RecolorOptions, recolorFor } from './recolor.ts';
import type { Sampling } from './sampling.ts';
import { opacityOf } from './shape.ts';

/** How `blit` draws a picture. */
export interface BlitOptions extends PoseOptions, RecolorOptions {
  /** The part of the source to draw, in its own pixels. By default, all of it. */
  from?: Box;
  /** From 0 (invisible) to 1, the default. */
  opacity?: number;
  /** How it is combined with the pixels already there. By default, `'normal'`. */
  blend?: Blend;
  /** Mirrors it left to right. */
  flipX?: boolean;
  /** Mirrors it top to bottom. */
  flipY?: boolean;
  /** `smoothSampling` or `pixelArtSampling`, for a picture that is turned or scaled. By default, the nearest pixel. */
  sampling?: Sampling;
}

export const BLIT_OPTIONS = [
  'from',
  'opacity',
  'blend',
  'flipX',
  'flipY',
  'scale',
  'rotation',
  'anchor',
  'sampling',
  'colorKey',
  'swap',
  'tint',
  'flash',
];
const DEFAULTS: BlitOptions = {};

/** Shared by all blits, of which a game may make ten thousand a frame. */
const job: BlitJob = {
  fromX: 0,
  fromY: 0,
  width: 0,
  height: 0,
  flipX: false,
  flipY: false,
  opacity: 255,
  blender: BLENDERS.normal,
  recolor: undefined,
};

/** `x` and `y` are whole, unless the view has a matrix. */
export function blitPicture(
  target: PixelBuffer,
  view: View,
  source: Picture,
  x: number,
  y: number,
  options: BlitOptions = DEFAULTS,
): void {
  checkPicture('blit', 'source', source);
  if (options !== DEFAULTS) knownOptions('blit', options, BLIT_OPTIONS);
  const { from, opacity, sampling } = options;
  const drawPosed = sampling === undefined ? warp : sampling?.[hidden.warp];
  if (!drawPosed) refuse('blit', 'sampling', 'the export smoothSampling or pixelArtSampling', sampling);
  if (from !== undefined) checkBox('blit', 'from', from, finite);
  job.recolor = recolorFor('blit', options);
  job.fromX = (from ? round(from.x) : 0) - source[hidden.trimX];
  job.fromY = (from ? round(from.y) : 0) - source[hidden.trimY];
  job.width = from ? round(from.width) : source.width;
  job.height = from ? round(from.height) : source.height;
  job.flipX = Boolean(options.flipX);
  job.flipY = Boolean(options.flipY);
  job.opacity = opacityOf('blit', opacity);
  job.blender = blenderFor('blit', options.blend);
  if (job.width < 0 || job.height < 0) return;
  if (!view.matrix && options.scale === undefined && options.rotation === undefined && options.anchor === undefined) {
    blit(target, view, source[hidden.buffer], view.originX + x, view.topRow(y, job.height), job);
    return;
  }
  const pose = poseOf('blit', view, x, y, job, options);
  const unchanged = pose.scaleX === 1 && pose.scaleY === 1 && pose.cos === 1 && pose.sin === 0 && pose.skew === 0;
  if (unchanged) blit(target, view, source[hidden.buffer], pose.x, pose.y, job);
  else drawPosed(target, view, source[hidden.buffer], pose, job);
}
