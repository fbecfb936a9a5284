// The small things that grow near the path. Each function paints one, to be planted many times. Sizes are in units.
import { type Color, cos, type Random, type Surface, sin } from 'calque';
import { type Point, sketch } from '../../assets/sketch.ts';
import { between } from './paint.ts';
import type { Foliage } from './trees.ts';

/** A point on a stem that rises from (0, 0) and bows sideways, for `t` from 0 to 1. */
function along(height: number, lean: number, t: number): Point {
  return [lean * t * t, -height * t * (1.25 - 0.25 * t * t)];
}

function stem(height: number, lean: number): Point[] {
  return [0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => along(height, lean, t));
}

export function paintGrass(height: number, unit: number, foliage: Foliage, random: Random): Surface {
  return sketch(height * 1.7, height * 1.05, unit, (pen) => {
    for (let blade = 0; blade < 11; blade++) {
      const root = height * random.between(-0.25, 0.25);
      const spine = stem(height * random.between(0.45, 1), root + height * random.between(-0.25, 0.32));
      const edge = (side: number): Point[] =>
        spine.map(([x, y], index) => [root + x + side * (0.45 + height * 0.017) * (1 - index / 5), y]);
      pen.shape([...edge(-1), ...edge(1).reverse()], between(foliage.shade, foliage.lit, random.next()));
    }
  });
}

export function paintFern(height: number, unit: number, foliage: Foliage, random: Random): Surface {
  return sketch(height * 2.3, height * 1.1, unit, (pen) => {
    for (const fan of [-0.3, 0.25, -0.7, 0.65, -1, 1]) {
      const [rise, lean] = [height * (1 - 0.5 * fan * fan) * random.between(0.85, 1), height * fan];
      const color = between(foliage.shade, foliage.lit, 0.5 + 0.3 * fan + random.between(-0.2, 0.2));
      pen.stroke(stem(rise, lean), 1.6, 0.5, color);
      for (let t = 0.2; t < 1; t += 0.045) {
        const [x, y] = along(rise, lean, t);
        const [nextX, nextY] = along(rise, lean, t + 0.05);
        const [dx, dy] = [nextX - x, nextY - y];
        for (const side of [-4.4 * (1.05 - t), 4.4 * (1.05 - t)])
          pen.shape(
            [
              [x, y],
              [nextX + dy * side, nextY - dx * side],
              [nextX, nextY],
            ],
            color,
          );
      }
    }
  });
}

export function paintLupin(height: number, unit: number, leaf: Color, petal: Color, random: Random): Surface {
  const lean = height * random.between(-0.12, 0.16);
  return sketch(height * 0.6, height * 1.05, unit, (pen) => {
    pen.stroke(stem(height, lean), height * 0.02, height * 0.01, leaf);
    for (let t = 0.5; t < 1; t += 0.062 - 0.035 * t) {
      const [x, y] = along(height, lean, t);
      const radius = height * (0.007 + 0.024 * (1 - t));
      for (const side of [-2, -0.7, 0.7, 2]) {
        const color = between(
          between(petal, '#1c1c48', 0.3 - 0.14 * side + random.between(-0.15, 0.15)),
          'white',
          (t - 0.6) * random.between(0.3, 1),
        );
        pen.dot([x + side * radius, y + radius * random.between(-0.6, 0.6)], radius, color);
      }
    }
  });
}

export function paintFlowers(height: number, unit: number, leaf: Color, petal: Color, random: Random): Surface {
  return sketch(height * 2, height * 1.2, unit, (pen) => {
    for (let flower = 0; flower < 4; flower++) {
      const points = stem(height * random.between(0.5, 1), height * random.between(-0.8, 0.8));
      pen.stroke(points, 0.7, 0.5, leaf);
      pen.dot(points[5], height * 0.11, petal);
    }
  });
}

/** A mound with a shaded body and a lit facet. */
export function paintBoulder(width: number, unit: number, random: Random): Surface {
  const outline = Array.from({ length: 7 }, (_, corner): Point => {
    const [angle, radius] = [(corner * Math.PI) / 6, width * random.between(0.4, 0.5)];
    return [radius * cos(angle), -radius * sin(angle) * 1.1];
  });
  const heart: Point = [width * random.between(-0.05, 0.1), -width * 0.26];
  return sketch(width, width * 0.56, unit, (pen) => {
    pen.shape(outline, '#55627a');
    pen.shape([...outline.slice(0, 3), heart, [width * 0.16, 0]], '#8f959c');
    pen.shape([...outline.slice(1, 5), heart], '#bdbcb0');
  });
}
