// Each target pixel takes the mean colour of a window on the source. A window one pixel wide overlaps four pixels, which is
// bilinear sampling. When the picture shrinks, the window grows to the size of the target pixel, so no source pixel is
// skipped. Each colour counts as much as its alpha, so the hidden colour of a transparent pixel leaves no dark fringe.
import type { Rows } from '../plain/copy.ts';
import { UNIT } from '../plain/sample.ts';
import type { Footprint, RowSampler } from './footprint.ts';

/** The edges of a window are whole numbers of these parts of a pixel. */
const PARTS = 256;
const PARTS_PER_UNIT = PARTS / UNIT;

export function smoothRows(footprint: Footprint): RowSampler {
  const { mapping, stored, pixels, spanU, spanV } = footprint;
  const { width, height, uPerColumn, vPerColumn } = mapping;
  const halfWidth = Math.floor((Math.max(spanU, UNIT) * PARTS_PER_UNIT) / 2 + 0.5);
  const halfHeight = Math.floor((Math.max(spanV, UNIT) * PARTS_PER_UNIT) / 2 + 0.5);
  const isBilinear = 2 * halfWidth === PARTS && 2 * halfHeight === PARTS;
  const [innerLeft, innerRight] = [(stored.left + 0.5) * PARTS, (stored.right - 0.5) * PARTS];
  const [innerTop, innerBottom] = [(stored.top + 0.5) * PARTS, (stored.bottom - 0.5) * PARTS];
  return (words, row, left, right) => {
    let u = mapping.u + row * mapping.uPerRow + left * uPerColumn;
    let v = mapping.v + row * mapping.vPerRow + left * vPerColumn;
    for (let at = 0; at < right - left; at++, u += uPerColumn, v += vPerColumn) {
      const x = Math.floor(u * PARTS_PER_UNIT + 0.5);
      const y = Math.floor(v * PARTS_PER_UNIT + 0.5);
      if (isBilinear && x > innerLeft && x < innerRight && y > innerTop && y < innerBottom) {
        words[at] = meanOfFour(pixels, (x - halfWidth) | 0, (y - halfHeight) | 0);
        continue;
      }
      const cover = coverage(u, spanU, width * UNIT) * coverage(v, spanV, height * UNIT);
      // The window stops at the picture's edge, so a neighbour in a sheet never shows.
      const windowLeft = Math.max(x - halfWidth, 0);
      const windowTop = Math.max(y - halfHeight, 0);
      const windowRight = Math.min(x + halfWidth, width * PARTS);
      const windowBottom = Math.min(y + halfHeight, height * PARTS);
      words[at] = cover && meanOf(footprint, windowLeft, windowTop, windowRight, windowBottom, cover);
    }
  };
}

/** How many parts of a target pixel lie between 0 and `size`. This keeps a picture's edge one pixel soft at any scale. */
function coverage(center: number, span: number, size: number): number {
  const inside = Math.min(center + span / 2, size) - Math.max(center - span / 2, 0);
  return inside >= span ? PARTS : inside > 0 ? Math.floor((inside * PARTS) / span + 0.5) : 0;
}

/** The mean word of a window, with its alpha scaled by `cover`, which is at most PARTS × PARTS. */
function meanOf(footprint: Footprint, left: number, top: number, right: number, bottom: number, cover: number): number {
  const { stored, pixels } = footprint;
  const { words, at, stride } = pixels;
  const firstColumn = Math.max(Math.floor(left / PARTS), stored.left) | 0;
  const endColumn = Math.min(Math.ceil(right / PARTS), stored.right) | 0;
  const endRow = Math.min(Math.ceil(bottom / PARTS), stored.bottom) | 0;
  let red = 0;
  let green = 0;
  let blue = 0;
  let total = 0;
  for (let y = Math.max(Math.floor(top / PARTS), stored.top) | 0; y < endRow; y++) {
    const rowWeight = Math.min(bottom, (y + 1) * PARTS) - Math.max(top, y * PARTS);
    for (let x = firstColumn; x < endColumn; x++) {
      const word = words[at + y * stride + x];
      if (word >>> 24 === 0) continue;
      const weight = (Math.min(right, (x + 1) * PARTS) - Math.max(left, x * PARTS)) * rowWeight * (word >>> 24);
      red += weight * (word & 255);
      green += weight * ((word >> 8) & 255);
      blue += weight * ((word >> 16) & 255);
      total += weight;
    }
  }
  if (total === 0) return 0;
  const alpha = ((total * cover) / ((right - left) * (bottom - top) * PARTS * PARTS) + 0.5) | 0;
  return alpha && (alpha << 24) | ((blue / total + 0.5) << 16) | ((green / total + 0.5) << 8) | (red / total + 0.5);
}

/** The same as `meanOf`, several times faster, for the usual window: one pixel wide, and wholly inside the picture. */
function meanOfFour({ words, at, stride }: Rows, left: number, top: number): number {
  const first = at + (top >> 8) * stride + (left >> 8);
  const a = words[first] | 0;
  const b = words[first + 1] | 0;
  const c = words[first + stride] | 0;
  const d = words[first + stride + 1] | 0;
  if ((a | b | c | d) >>> 24 === 0) return 0;
  if (a === b && a === c && a === d) return a;
  const across = left & 255;
  const down = top & 255;
  const weightA = (PARTS - across) * (PARTS - down) * (a >>> 24);
  const weightB = across * (PARTS - down) * (b >>> 24);
  const weightC = (PARTS - across) * down * (c >>> 24);
  const weightD = across * down * (d >>> 24);
  const total = weightA + weightB + weightC + weightD;
  let word = ((total + 0x8000) >> 16) << 24;
  if (word === 0) return 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const upper = weightA * ((a >> shift) & 255) + weightB * ((b >> shift) & 255);
    const lower = weightC * ((c >> shift) & 255) + weightD * ((d >> shift) & 255);
    word |= ((upper + lower) / total + 0.5) << shift;
  }
  return word;
}
