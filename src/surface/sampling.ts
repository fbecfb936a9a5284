// Each sampling is a value that a game imports, rather than a name, so that a game which uses neither does not ship them.
import * as hidden from '../basics/hidden.ts';
import { drawSampled } from '../pixels/sampling/footprint.ts';
import { pixelArtRows } from '../pixels/sampling/pixel-art.ts';
import { smoothRows } from '../pixels/sampling/smooth.ts';
import { type Pose, warp } from '../pixels/warp.ts';

/** How `blit` finds the colours of a picture that is turned or scaled: `smoothSampling` or `pixelArtSampling`. */
export interface Sampling {
  /** Which of the two it is. */
  readonly name: 'smooth' | 'pixelArt';
  /** @internal */
  readonly [hidden.warp]: typeof warp;
}

/**
 * A `sampling` for painted art and photographs. It mixes neighbouring pixels, so a picture that is turned or scaled has
 * soft edges and no steps.
 * @example
 * screen.blit(picture, 40, 30, { rotation: 0.3, scale: 1.5, sampling: smoothSampling });
 */
export const smoothSampling: Sampling = /* @__PURE__ */ samplingOf('smooth', (target, view, source, pose, job) => {
  const isOneToOne = isSquare(pose) && pose.scaleX === 1 && pose.scaleY === 1;
  if (isOneToOne) warp(target, view, source, pose, job);
  else drawSampled(target, view, source, pose, job, smoothRows);
});

/**
 * A `sampling` for pixel art. A picture that is turned or shrunk keeps its one-pixel outlines whole, and gets no new colour.
 * @example
 * screen.blit(picture, 40, 30, { rotation: 0.3, sampling: pixelArtSampling });
 */
export const pixelArtSampling: Sampling = /* @__PURE__ */ samplingOf('pixelArt', (target, view, source, pose, job) => {
  const losesNoPixel = isSquare(pose) && pose.scaleX >= 1 && pose.scaleY >= 1;
  if (losesNoPixel) warp(target, view, source, pose, job);
  else drawSampled(target, view, source, pose, job, pixelArtRows);
});

function samplingOf(name: Sampling['name'], draw: typeof warp): Sampling {
  return { name, [hidden.warp]: draw };
}

/** Whether the picture's sides are level and upright. */
function isSquare({ cos, sin, skew }: Pose): boolean {
  return cos * sin === 0 && skew === 0;
}
