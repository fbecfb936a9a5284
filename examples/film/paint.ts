// How the film's pictures are painted. Each is painted once, and then only moved, turned and scaled.
import { cos, type Paint, Surface, sin, smoothSampling } from 'calque';

/** Left, top, width and height. */
export type Area = [number, number, number, number];
export type Painter = (paper: Surface) => void;

/** Paints an area at twice the size and then halves it, which makes every edge smooth. */
export function paint([left, top, width, height]: Area, painter: Painter, scale = 1): Surface {
  const large = new Surface(2 * scale * width, 2 * scale * height);
  large.withTransform({ x: -2 * scale * left, y: -2 * scale * top, scale: 2 * scale }, painter);
  const picture = new Surface(scale * width, scale * height);
  picture.withTransform({ scale: 1 / 2 }, () => picture.blit(large, 0, 0, { sampling: smoothSampling }));
  return picture;
}

/** A piece of a puppet. It has enough pixels for a close-up. */
export function cutOut(area: Area, painter: Painter): Painter {
  const picture = paint(area, painter, 2);
  const place = { x: area[0], y: area[1], scale: 1 / 2 };
  return (screen) => screen.withTransform(place, () => screen.blit(picture, 0, 0, { sampling: smoothSampling }));
}

/** The points that a function gives as `t` goes from 0 to 1. */
export function trace(count: number, pointAt: (t: number) => [number, number]): [number, number][] {
  return Array.from({ length: count + 1 }, (_, i) => pointAt(i / count));
}

/** A stroke that sags in the middle, like a smile. With a negative `sag`, it is an arch. */
export function bow(paper: Surface, x: number, y: number, radius: number, sag: number, color: Paint, width = 2): void {
  for (const point of trace(24, (t) => [x - radius * cos(Math.PI * t), y + sag * sin(Math.PI * t)])) {
    paper.fillEllipse(...point, width / 2, width / 2, color);
  }
}

/** A leaf or a blade of grass that grows from (x, y). A rotation of 0 points up. */
export function leaf(paper: Surface, x: number, y: number, length: number, rotation: number, color: Paint, fat = 0.2) {
  const outline = trace(20, (t) => {
    const along = 1 - Math.abs(1 - 2 * t);
    return [length * (fat * sin(2 * Math.PI * t) + 0.2 * sin(rotation) * along * along), -length * along];
  });
  paper.withTransform({ x, y, rotation }, () => paper.fillPolygon(outline, color));
}
