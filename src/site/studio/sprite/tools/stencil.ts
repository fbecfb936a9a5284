// A tool first marks its pixels on a stencil, with Calque's primitives. The colour then goes through the stencil. So a
// mirrored copy is exact, and a stroke that crosses itself is no darker there.
import { type Box, type Color, type Point, Surface, toRgba, withAlpha } from 'calque';
import { boxBetween, type Mirrors, wholeOf } from './geometry.ts';

export const MAX_BRUSH_SIZE = 32;
export const MARK = 0xffffff;
const MARK_WORD = 0xffffffff;

interface Ink extends Mirrors {
  /** It replaces the pixels, so a transparent colour erases. */
  color: Color;
  /** Nothing is painted outside it. */
  clip?: Box;
}

export function paintThrough(target: Surface, stencil: Surface, { color, mirrorX, mirrorY, clip }: Ink): void {
  const { x, y, width, height } = clip ?? wholeOf(target);
  const opacity = toRgba(color).a / 255;
  target.withClip(x, y, width, height, () => {
    for (const flipX of mirrorX ? [false, true] : [false]) {
      for (const flipY of mirrorY ? [false, true] : [false]) {
        target.blit(stencil, 0, 0, { flipX, flipY, blend: 'erase' });
        target.blit(stencil, 0, 0, { flipX, flipY, tint: withAlpha(color, 255), opacity });
      }
    }
  });
}

/** The thickness of an outline, or `'filled'`. */
export type Thickness = number | 'filled';

export function markRectangle(stencil: Surface, from: Point, to: Point, thickness: Thickness): void {
  if (thickness === 'filled') stencil.fillRectBetween(from.x, from.y, to.x, to.y, MARK);
  else stencil.rectBetween(from.x, from.y, to.x, to.y, MARK, { width: thickness });
}

/** Calque's ellipses have a middle pixel. For an even size, each quarter gets a centre of its own. */
export function markEllipse(stencil: Surface, from: Point, to: Point, thickness: Thickness): void {
  const { x, y, width, height } = boxBetween(from, to);
  const radiusX = (width - 1) >> 1;
  const radiusY = (height - 1) >> 1;
  for (const [left, cx] of quarters(x, width, radiusX)) {
    for (const [top, cy] of quarters(y, height, radiusY)) {
      stencil.withClip(left, top, radiusX + 1, radiusY + 1, () => {
        if (thickness === 'filled') stencil.fillEllipse(cx, cy, radiusX, radiusY, MARK);
        else stencil.ellipse(cx, cy, radiusX, radiusY, MARK, { width: thickness });
      });
    }
  }
}

/** Where each half starts along one axis, and its centre. */
function quarters(start: number, length: number, radius: number): number[][] {
  const farCentre = start + length - 1 - radius;
  return [
    [start, start + radius],
    [farCentre, farCentre],
  ];
}

const brushes = new Map<number, Point[]>();

/** The pixels of a round brush, counted from the one under the pointer. */
export function brushOf(size: number): Point[] {
  let brush = brushes.get(size);
  if (brush) return brush;
  const tip = new Surface(size, size);
  markEllipse(tip, { x: 0, y: 0 }, { x: size - 1, y: size - 1 }, 'filled');
  brush = [];
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      if (tip.getPixel(x, y) === MARK) brush.push({ x: x - (size >> 1), y: y - (size >> 1) });
    }
  }
  brushes.set(size, brush);
  return brush;
}

/** All that a brush covers on its way: one line for each of its pixels. */
export function markLine(stencil: Surface, from: Point, to: Point, size: number): void {
  for (const { x, y } of brushOf(size)) stencil.line(from.x + x, from.y + y, to.x + x, to.y + y, MARK);
}

/** The pixels of `picture` that have the colour at `seed` and are joined to it, without leaving `clip`. */
export function markRegion(stencil: Surface, picture: Surface, seed: Point, clip: Box = wholeOf(picture)): void {
  const inside = new Surface(clip.width, clip.height);
  inside.blit(picture, -clip.x, -clip.y, { blend: 'replace' });
  const reached = new Uint32Array(clip.width * clip.height);
  inside.floodFill(seed.x - clip.x, seed.y - clip.y, (x, y) => {
    reached[y * clip.width + x] = MARK_WORD;
    return MARK;
  });
  stencil.blit(inside.setBytes(reached), clip.x, clip.y);
}
