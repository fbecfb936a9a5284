import { type Color, clamp, type Random, type Surface } from 'calque';
import { type Pen, type Point, sketch } from '../../assets/sketch.ts';
import { between } from './paint.ts';

export interface Foliage {
  lit: Color;
  shade: Color;
}

/** A spruce `height` units tall: whorls of drooping boughs, from the ground up, lit from the right. */
export function paintSpruce(height: number, unit: number, foliage: Foliage, random: Random): Surface {
  const radius = height * random.between(0.19, 0.24);
  const whorls = Math.round(clamp(Math.sqrt(height) * 1.1, 5, 20));
  const gap = (height * 0.88) / whorls;
  return sketch(radius * 2.5, height, unit, (pen) => {
    pen.shape(
      [
        [-height * 0.018, 0],
        [0, -height],
        [height * 0.018, 0],
      ],
      between(foliage.shade, '#2e1f1c', 0.35),
    );
    for (let whorl = 0; whorl < whorls; whorl++) {
      const y = -height * 0.1 - gap * (whorl + 1);
      const reach = radius * (1.02 - whorl / whorls);
      // The side boughs come first; those that point at us look shorter, and cover them.
      for (const side of [-1, 1, -0.55, 0.6, 0.15]) {
        const color = between(foliage.shade, foliage.lit, 0.3 + 0.45 * side + random.between(-0.15, 0.2));
        const root: Point = [0, y + gap * random.between(-0.25, 0.5)];
        const length = side * reach * random.between(0.62, 1.2);
        drawBough(pen, root, length, gap, between(color, foliage.shade, 0.75), random);
        if (height > 30) drawBough(pen, root, length * 0.96, gap * 0.86, color, random, 0.45);
      }
    }
  });
}

/** A curved branch with a ragged fringe of needles under it. */
function drawBough(
  pen: Pen,
  [x, y]: Point,
  length: number,
  droop: number,
  color: Color,
  random: Random,
  fringe = 1,
): void {
  const steps = 2 * Math.ceil(clamp(Math.abs(length) / 4.5, 1, 16));
  const upper: Point[] = [];
  const lower: Point[] = [];
  for (let step = 0; step <= steps; step++) {
    const t = step / steps;
    const spine = y + droop * t * (2.3 - 1.3 * t);
    upper.push([x + length * t, spine]);
    const needles = step % 2 ? random.between(0.85, 1.3) : 0.55;
    lower.unshift([x + length * t, spine + fringe * droop * needles * Math.sqrt(1 - t)]);
  }
  pen.shape([...upper, ...lower], color);
}

/** A few spruces, from the shortest to the tallest, to be planted many times over. */
export function paintSpruces(
  count: number,
  tallest: number,
  unit: number,
  foliage: Foliage,
  random: Random,
): Surface[] {
  return Array.from({ length: count }, (_, index) =>
    paintSpruce(tallest * (0.45 + (0.55 * (index + 1)) / count), unit, foliage, random),
  );
}
