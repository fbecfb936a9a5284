import { type Picture, type Point, Surface, toRgba } from 'calque';

/** The heights at which slopes usually meet. A picture's edge is seldom exact, and joints must be. */
const HEIGHTS = [0, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4, 1];

/** The polygon that a tile's picture fills: ground that rises or falls from side to side, or else a ceiling. */
export function slopeIn(picture: Picture): Point[] {
  const { width, height } = picture;
  const pixels = new Surface(width, height);
  pixels.blit(picture, 0, 0);
  const filled = (length: number, at: (step: number) => [number, number]): number =>
    Array.from({ length }, (_, step) => toRgba(pixels.getPixel(...at(step))).a).filter((alpha) => alpha > 127).length;
  const isCeiling = filled(width, (x) => [x, 0]) > filled(width, (x) => [x, height - 1]);
  const [left, right] = [0, width - 1].map((x) => {
    const part = filled(height, (y) => [x, y]) / height;
    return HEIGHTS.reduce((best, each) => (Math.abs(each - part) < Math.abs(best - part) ? each : best));
  });
  return [0, left, right, 0]
    .map((part, at) => ({ x: at < 2 ? 0 : width, y: height * (isCeiling ? part : 1 - part) }))
    .filter(({ x, y }, at, all) => x !== all[at - 1]?.x || y !== all[at - 1].y);
}
