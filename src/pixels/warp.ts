// Turning or scaling works backward. Sending each source pixel to its new place would leave holes, so each target pixel asks
// which source position (u, v) lies under its centre. One step right or down always changes u and v by the same amounts,
// so they are only added to, as whole numbers. Rows go in bands, cut to the columns that the picture reaches.
import { BLENDERS } from './blend-modes.ts';
import { type BlitJob, crop } from './blit.ts';
import * as kernels from './kernels.ts';
import type { PixelBuffer } from './pixel-buffer.ts';
import { type Mapping, UNIT } from './plain/sample.ts';
import { SCRATCH_PIXELS, scratch, transfer } from './transfer.ts';
import type { View } from './view.ts';

/** How a picture lies on the target: scaled, then turned about its own top left corner, which is at (x, y). */
export interface Pose {
  /** Measured from the top left corner of the target's first pixel, not from its centre. */
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  cos: number;
  sin: number;
  /** Before the turn, how far it leans to the right for each pixel down. Unequal scales round a turn cause this. */
  skew: number;
}

/** Rows are sampled this many at a time: more would waste time on the empty corners of a turned picture. */
const BAND_ROWS = 16;
/** Smaller pictures have no pixel worth showing, and their steps would overflow. */
export const LEAST_SCALE = 1 / 65536;

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();
const sampled = /* @__PURE__ */ new kernels.Cursor();
const mapping: Mapping = { width: 0, height: 0, u: 0, v: 0, uPerColumn: 0, vPerColumn: 0, uPerRow: 0, vPerRow: 0 };

/** A blit that is scaled or turned: each target pixel takes the source pixel under its centre. */
export function warp(target: PixelBuffer, view: View, source: PixelBuffer, pose: Pose, job: BlitJob): void {
  const fromX = Math.max(job.fromX, 0);
  const fromY = Math.max(job.fromY, 0);
  const width = Math.min(job.fromX + job.width, source.width) - fromX;
  const height = Math.min(job.fromY + job.height, source.height) - fromY;
  if (!(width > 0 && height > 0 && Math.min(pose.scaleX, pose.scaleY) >= LEAST_SCALE)) return;

  // Positions count from one pixel of the picture's own, so neither moving nor clipping it changes their rounding.
  const baseX = Math.floor(pose.x);
  const baseY = Math.floor(pose.y);
  aimMapping(pose, job);
  mapping.width = width;
  mapping.height = height;
  const baseU = mapping.u + (job.fromX - fromX) * UNIT;
  const baseV = mapping.v + (job.fromY - fromY) * UNIT;
  const { uPerColumn, vPerColumn, uPerRow, vPerRow } = mapping;

  source.willRead(fromX, fromY, fromX + width, fromY + height);
  const wash = source === target ? undefined : view.washFor(job.blender);
  if (source === target) from.point(crop(source, fromX, fromY, width, height), 0, width);
  else from.point(source, fromY * source.width + fromX, source.width);

  const across = job.width * pose.scaleX * pose.sin;
  const down = job.height * pose.scaleY * (pose.cos + pose.skew * pose.sin);
  const end = Math.min(view.bottom, Math.ceil(pose.y + Math.max(across, 0) + Math.max(down, 0)));
  // Replacing with a band's transparent corners would make holes, so that goes row by row.
  const bandRows =
    job.blender === BLENDERS.replace ? 1 : Math.min(BAND_ROWS, Math.floor(SCRATCH_PIXELS / target.width));
  for (let top = Math.max(view.top, Math.floor(pose.y + Math.min(across, 0) + Math.min(down, 0))); top < end; ) {
    const rows = Math.min(bandRows, end - top);
    let left = Infinity;
    let right = -Infinity;
    for (let y = top - baseY; y < top - baseY + rows; y++) {
      const u = baseU + y * uPerRow;
      const v = baseV + y * vPerRow;
      const first = Math.max(firstInside(u, uPerColumn, width), firstInside(v, vPerColumn, height));
      const last = -Math.max(firstInside(u, -uPerColumn, width), firstInside(v, -vPerColumn, height));
      if (first > last) continue;
      left = Math.min(left, baseX + first);
      right = Math.max(right, baseX + last + 1);
    }
    left = Math.max(left, view.left);
    right = Math.min(right, view.right);
    if (left < right) {
      mapping.u = baseU + (top - baseY) * uPerRow + (left - baseX) * uPerColumn;
      mapping.v = baseV + (top - baseY) * vPerRow + (left - baseX) * vPerColumn;
      target.willWrite(left, top, right, top + rows);
      kernels.sample(sampled.point(scratch(), 0, right - left), right - left, rows, from, mapping);
      job.recolor?.(sampled, right - left, rows);
      to.point(target, top * target.width + left, target.width);
      transfer(to, sampled, right - left, rows, job.opacity, job.blender, wash);
    }
    top += rows;
  }
}

/** Starts the mapping at the target pixel that holds the picture's corner. The next call reuses the result. */
export function aimMapping({ x, y, cos, sin, skew, scaleX, scaleY }: Pose, job: BlitJob): Mapping {
  const dx = Math.floor(x) + 0.5 - x;
  const dy = Math.floor(y) + 0.5 - y;
  const uUnit = (job.flipX ? -UNIT : UNIT) / scaleX;
  const vUnit = (job.flipY ? -UNIT : UNIT) / scaleY;
  const uPerColumn = cos + skew * sin;
  const uPerRow = sin - skew * cos;
  mapping.u = Math.round((dx * uPerColumn + dy * uPerRow) * uUnit) + (job.flipX ? job.width * UNIT - 1 : 0);
  mapping.v = Math.round((dy * cos - dx * sin) * vUnit) + (job.flipY ? job.height * UNIT - 1 : 0);
  mapping.uPerColumn = Math.round(uPerColumn * uUnit);
  mapping.vPerColumn = Math.round(-sin * vUnit);
  mapping.uPerRow = Math.round(uPerRow * uUnit);
  mapping.vPerRow = Math.round(cos * vUnit);
  return mapping;
}

/** The least whole n for which `start + n × step` has entered a source of `size` pixels. */
export function firstInside(start: number, step: number, size: number): number {
  if (step === 0) return start >= 0 && start < size * UNIT ? -Infinity : Infinity;
  return Math.ceil(((step > 0 ? 0 : size * UNIT - 1) - start) / step);
}
