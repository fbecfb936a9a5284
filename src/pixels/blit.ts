// A blit copies a rectangle of pixels. It first cuts the rectangle down to what the source has and the target shows. A plain
// blit then goes straight to a kernel. One that mirrors or recolours first passes a few rows at a time through scratch
// memory, where they are changed, so the source itself is never touched.
import { BLENDERS, type Blender } from './blend-modes.ts';
import * as kernels from './kernels.ts';
import type { Placement } from './memory.ts';
import { PixelBuffer } from './pixel-buffer.ts';
import { Silhouette } from './silhouette.ts';
import { SCRATCH_PIXELS, scratch, transfer } from './transfer.ts';
import type { View } from './view.ts';

/** Changes the colours of some rows in place. They are at the start of the scratch, with no padding. */
export type Recolor = (pixels: kernels.Cursor, width: number, height: number) => void;

/** Which pixels a blit takes, and how. The rectangle is in the source's buffer, and may reach outside it. */
export interface BlitJob {
  fromX: number;
  fromY: number;
  width: number;
  height: number;
  flipX: boolean;
  flipY: boolean;
  /** From 0 to 255. */
  opacity: number;
  blender: Blender;
  recolor: Recolor | undefined;
}

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();
const staged = /* @__PURE__ */ new kernels.Cursor();

/** Draws part of `source` with its top left at the pixel (x, y) of `target`, unscaled. */
export function blit(target: PixelBuffer, view: View, source: PixelBuffer, x: number, y: number, job: BlitJob): void {
  const { flipX, flipY, opacity, blender, recolor } = job;
  // Where the source's whole buffer would land. What lies outside it is transparent.
  const sourceLeft = flipX ? x + job.fromX + job.width - source.width : x - job.fromX;
  const sourceTop = flipY ? y + job.fromY + job.height - source.height : y - job.fromY;
  const left = Math.max(view.left, x, sourceLeft);
  const top = Math.max(view.top, y, sourceTop);
  const width = Math.min(view.right, x + job.width, sourceLeft + source.width) - left;
  const height = Math.min(view.bottom, y + job.height, sourceTop + source.height) - top;
  if (!(width > 0 && height > 0)) return;

  const fromX = flipX ? sourceLeft + source.width - left - width : left - sourceLeft;
  const fromY = flipY ? sourceTop + source.height - top - height : top - sourceTop;
  source.willRead(fromX, fromY, fromX + width, fromY + height);
  target.willWrite(left, top, left + width, top + height);

  // A screen's own pixels have been washed already.
  const wash = source === target ? undefined : view.washFor(blender);
  let start = fromY * source.width + fromX;
  if (source === target && flipY) {
    source = crop(source, fromX, fromY, width, height);
    start = 0;
  }
  if (flipY) start += (height - 1) * source.width;
  const stride = flipY ? -source.width : source.width;

  const staging = flipX || recolor !== undefined || source === target;
  if (blender === BLENDERS.normal && opacity === 255 && !(staging || wash)) {
    to.point(target, top * target.width + left, target.width);
    draw(source, from.point(source, start, stride), width, height);
    return;
  }

  const rowsAtOnce = staging || wash ? Math.floor(SCRATCH_PIXELS / width) : height;
  // A surface that moves down itself starts from the bottom, so that each row is read before it is covered.
  const upward = source === target && top > fromY;
  for (let done = 0; done < height; done += rowsAtOnce) {
    const rows = Math.min(rowsAtOnce, height - done);
    const row = upward ? height - done - rows : done;
    to.point(target, (top + row) * target.width + left, target.width);
    from.point(source, start + row * stride, stride);
    if (flipX) kernels.mirror(staged.point(scratch(), 0, width), from, width, rows);
    else if (staging) kernels.copy(staged.point(scratch(), 0, width), from, width, rows);
    recolor?.(staged, width, rows);
    transfer(to, staging ? staged : from, width, rows, opacity, blender, wash);
  }
}

/** The usual blit: unchanged pixels in front of those at `to`, by the quickest way that the source's alpha allows. */
function draw(source: PixelBuffer, rows: kernels.Cursor, width: number, height: number): void {
  // A study could not be trusted if a user holds the source's bytes (exposed), or if it is a stage's screen (guard).
  if (!(source.exposed || source.guard)) {
    source.silhouette ??= new Silhouette();
    const { opaque, runs, count, weights } = source.silhouette.update(source, width * height);
    if (opaque) {
      kernels.copy(to, rows, width, height);
      return;
    }
    if (weights) {
      kernels.blendWeighted(to, rows, width, height, weights);
      return;
    }
    if (runs && count > 0 && width === source.width && height === source.height && rows.stride > 0) {
      kernels.copyRuns(to, rows, runs, count);
      return;
    }
  }
  kernels.blend(to, rows, width, height, 255);
}

/**
 * A copy of a rectangle that lies within `source`. By default it is on the heap, because a game that turns or flips its
 * screen by blitting it onto itself would soon fill the arena.
 */
export function crop(
  source: PixelBuffer,
  x: number,
  y: number,
  width: number,
  height: number,
  placement: Placement = 'heap',
): PixelBuffer {
  const copy = new PixelBuffer(width, height, placement);
  kernels.copy(to.point(copy, 0, width), from.point(source, y * source.width + x, source.width), width, height);
  return copy;
}
