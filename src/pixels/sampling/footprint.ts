// What the smooth and the pixel-art samplings share: which pixels they read, where those land, and the drawing of each row.
// Like `warp`, they count target pixels from the one that holds the picture's corner, so moving it changes no rounding.
import type { Edges } from '../../basics/box.ts';
import { boundsOf, inverse, type Matrix } from '../../basics/matrix.ts';
import { BLENDERS } from '../blend-modes.ts';
import { type BlitJob, blit } from '../blit.ts';
import { Cursor } from '../kernels.ts';
import { PixelBuffer } from '../pixel-buffer.ts';
import type { Rows } from '../plain/copy.ts';
import { type Mapping, UNIT } from '../plain/sample.ts';
import { scratch, transfer } from '../transfer.ts';
import { View } from '../view.ts';
import { aimMapping, firstInside, LEAST_SCALE, type Pose } from '../warp.ts';
import type { Wash } from '../wash.ts';

/** A blit that is about to be sampled. Source positions count from the corner of the job's rectangle. */
export interface Footprint {
  /** From a target pixel to the source position under its centre. Its size is the job's. */
  mapping: Mapping;
  /** The other way: from a source position, in pixels, to a column and a row, which are whole at a pixel's centre. */
  forward: Matrix;
  /** The part of the job's rectangle that the source has. The rest is transparent. */
  stored: Edges;
  /** The pixels of that part, recoloured. `at` is where the position (0, 0) would be. */
  pixels: Rows;
  /** How far one target pixel stretches across and down the source, in units. */
  spanU: number;
  spanV: number;
  /** The visible target pixels that may change. */
  box: Edges;
  wash: Wash | undefined;
}

/** Puts the words of a row of the box, from the column `left` up to `right`, at the start of `words`. */
export type RowSampler = (words: Uint32Array, row: number, left: number, right: number) => void;

const to = /* @__PURE__ */ new Cursor();
const sampled = /* @__PURE__ */ new Cursor();

/** Draws a scaled or turned blit with the rows that `samplerFor` makes. */
export function drawSampled(
  target: PixelBuffer,
  view: View,
  source: PixelBuffer,
  pose: Pose,
  job: BlitJob,
  samplerFor: (footprint: Footprint) => RowSampler,
): void {
  const footprint = footprintOf(target, view, source, pose, job);
  if (!footprint) return;
  const sampleRow = samplerFor(footprint);
  const { words } = scratch();
  const { box } = footprint;
  for (let row = box.top; row < box.bottom; row++) {
    const [start, end] = columnsOver(footprint, row, 1);
    if (!(start < end)) continue;
    const [originX, y] = [Math.floor(pose.x), Math.floor(pose.y) + row];
    // This comes first, because a stage erases here, and erasing uses the scratch too.
    target.willWrite(originX + start, y, originX + end, y + 1);
    sampleRow(words, row, start, end);
    // The empty ends of a row are left out, unless they are the picture's own pixels and replace what is there.
    const [ownLeft, ownRight] = job.blender === BLENDERS.replace ? columnsOver(footprint, row, 0) : [0, 0];
    const isSpare = (column: number): boolean =>
      words[column - start] === 0 && !(column >= ownLeft && column < ownRight);
    let [left, right] = [start, end];
    while (left < right && isSpare(left)) left++;
    while (left < right && isSpare(right - 1)) right--;
    if (left === right) continue;
    const [x, length] = [originX + left, right - left];
    words.copyWithin(0, left - start, right - start);
    to.point(target, y * target.width + x, target.width);
    transfer(to, sampled.point(scratch(), 0, length), length, 1, job.opacity, job.blender, footprint.wash);
  }
}

/** Nothing, if no pixel can change. */
function footprintOf(
  target: PixelBuffer,
  view: View,
  source: PixelBuffer,
  pose: Pose,
  job: BlitJob,
): Footprint | undefined {
  const stored = {
    left: Math.max(0, -job.fromX),
    top: Math.max(0, -job.fromY),
    right: Math.min(job.width, source.width - job.fromX),
    bottom: Math.min(job.height, source.height - job.fromY),
  };
  if (!(hasPixels(stored) && Math.min(pose.scaleX, pose.scaleY) >= LEAST_SCALE)) return undefined;
  const mapping = { ...aimMapping(pose, job), width: job.width, height: job.height };
  const { u, v, uPerColumn, vPerColumn, uPerRow, vPerRow } = mapping;
  const forward = inverse([uPerColumn / UNIT, vPerColumn / UNIT, uPerRow / UNIT, vPerRow / UNIT, u / UNIT, v / UNIT]);
  const spanU = Math.round(Math.sqrt(uPerColumn * uPerColumn + uPerRow * uPerRow));
  const spanV = Math.round(Math.sqrt(vPerColumn * vPerColumn + vPerRow * vPerRow));

  const [marginU, marginV] = [marginFor(spanU), marginFor(spanV)];
  const reached = boundsOf(forward, {
    left: stored.left - marginU,
    top: stored.top - marginV,
    right: stored.right + marginU,
    bottom: stored.bottom + marginV,
  });
  const box = {
    left: Math.max(Math.floor(reached.left) - 1, view.left - Math.floor(pose.x)),
    top: Math.max(Math.floor(reached.top) - 1, view.top - Math.floor(pose.y)),
    right: Math.min(Math.ceil(reached.right) + 1, view.right - Math.floor(pose.x)),
    bottom: Math.min(Math.ceil(reached.bottom) + 1, view.bottom - Math.floor(pose.y)),
  };
  if (!hasPixels(box)) return undefined;
  // A screen's own pixels have been washed already.
  const wash = source === target ? undefined : view.washFor(job.blender);
  return {
    mapping,
    forward,
    stored,
    pixels: pixelsOf(source, stored, job, source === target),
    spanU,
    spanV,
    box,
    wash,
  };
}

function hasPixels({ left, top, right, bottom }: Edges): boolean {
  return left < right && top < bottom;
}

/** How many source pixels outside the picture a target pixel's centre can be, and still take some of its colour. */
function marginFor(span: number): number {
  return Math.ceil(span / UNIT / 2 + 0.01);
}

/** Recolouring comes before sampling, because a colour key or a swap would not recognise a mixed colour. */
function pixelsOf(source: PixelBuffer, stored: Edges, job: BlitJob, willChange: boolean): Rows {
  const [fromX, fromY] = [job.fromX + stored.left, job.fromY + stored.top];
  const [width, height] = [stored.right - stored.left, stored.bottom - stored.top];
  if (!(job.recolor || willChange)) {
    source.willRead(fromX, fromY, fromX + width, fromY + height);
    return { words: source.words, at: job.fromY * source.width + job.fromX, stride: source.width };
  }
  const copy = new PixelBuffer(width, height, 'heap');
  const unmoved = { fromX, fromY, width, height, flipX: false, flipY: false, opacity: 255 };
  blit(copy, new View(width, height), source, 0, 0, { ...unmoved, blender: BLENDERS.replace, recolor: job.recolor });
  return { words: copy.words, at: -stored.top * width - stored.left, stride: width };
}

/** The columns of a row of the box whose centres are over the stored pixels, with so many `margins` round them. */
function columnsOver({ mapping, stored, box, spanU, spanV }: Footprint, row: number, margins: number): number[] {
  const [marginU, marginV] = [margins * marginFor(spanU), margins * marginFor(spanV)];
  const u = mapping.u + row * mapping.uPerRow - (stored.left - marginU) * UNIT;
  const v = mapping.v + row * mapping.vPerRow - (stored.top - marginV) * UNIT;
  const width = stored.right - stored.left + 2 * marginU;
  const height = stored.bottom - stored.top + 2 * marginV;
  const first = Math.max(firstInside(u, mapping.uPerColumn, width), firstInside(v, mapping.vPerColumn, height));
  const last = -Math.max(firstInside(u, -mapping.uPerColumn, width), firstInside(v, -mapping.vPerColumn, height));
  return [Math.max(first, box.left), Math.min(last + 1, box.right)];
}
