import { type Drawing, drawShapes, type Point, rasterize, Surface } from 'calque';
import { INK } from '../art.ts';

/** A sailing boat. The face at its porthole is too fine for a small bitmap. */
export const BOAT: Drawing = {
  width: 100,
  height: 100,
  shapes: [
    { type: 'rect', x: 0, y: 0, width: 100, height: 100, fill: '#bfe3f5' },
    { type: 'circle', cx: 80, cy: 20, radius: 11, fill: '#ffd83a' },
    {
      type: 'polygon',
      points: [
        [48, 12],
        [48, 64],
        [16, 64],
      ],
      fill: '#ffffff',
    },
    {
      type: 'polygon',
      points: [
        [52, 22],
        [80, 64],
        [52, 64],
      ],
      fill: '#e8483a',
    },
    { type: 'line', x0: 50, y0: 8, x1: 50, y1: 70, stroke: INK, strokeWidth: 1.2 },
    {
      type: 'polygon',
      points: [
        [12, 68],
        [88, 68],
        [74, 86],
        [24, 86],
      ],
      fill: '#a5714b',
    },
    { type: 'rect', x: 0, y: 82, width: 100, height: 18, fill: '#3553a4' },
    { type: 'circle', cx: 50, cy: 75, radius: 4, fill: '#fff1d6', stroke: INK, strokeWidth: 0.6 },
    { type: 'circle', cx: 48.7, cy: 74, radius: 0.45, fill: INK },
    { type: 'circle', cx: 51.3, cy: 74, radius: 0.45, fill: INK },
    {
      type: 'curve',
      points: [
        [48.2, 75.8],
        [50, 78],
        [51.8, 75.8],
      ],
      stroke: '#b3302a',
      strokeWidth: 0.3,
    },
  ],
};

/** The drawing as a bitmap `side` pixels across. */
export function bitmapOf(side: number): Surface {
  return rasterize(BOAT, side / BOAT.width);
}

/** Both kinds of picture in a square of `size` pixels whose top left is `corner`, in the drawing's units. */
export function closeUps(bitmap: Surface, size: number, zoom: number, corner: Point): [Surface, Surface] {
  const [pixels, shapes] = [new Surface(size, size), new Surface(size, size)];
  const scale = (size * zoom) / BOAT.width;
  const [x, y] = [-corner.x * scale, -corner.y * scale];
  const side = (size * zoom) / bitmap.width;
  // Whole coordinates are pixel centres, so the bitmap lines up half a pixel back. The first blit fills the far edges.
  for (const back of [0, side / 2]) pixels.blit(bitmap, x - back, y - back, { scale: side });
  drawShapes(shapes, BOAT.shapes, { x, y, scale });
  return [pixels, shapes];
}
