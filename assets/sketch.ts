import { type Color, hypot, Surface } from 'calque';

export type Point = [x: number, y: number];

/** Draws in the artist's own units, whatever the size of the finished picture. */
export interface Pen {
  shape(points: Point[], color: Color): void;
  dot(center: Point, radius: number, color: Color): void;
  /** A round-ended stroke through the points, whose width goes from `startWidth` to `endWidth`. */
  stroke(points: Point[], startWidth: number, endWidth: number, color: Color): void;
}

/**
 * Makes a picture with smooth edges out of hard-edged shapes: draw it too large, then shrink it.
 * `width` and `height` are in the pen's units, `scale` is pixels a unit, and (0, 0) is the middle of the bottom edge.
 */
export function sketch(width: number, height: number, scale: number, draw: (pen: Pen) => void): Surface {
  // Large pictures have large details, which need less smoothing.
  const zoom = height * scale > 160 ? 2 : 3;
  const small = new Surface(Math.ceil(width * scale), Math.ceil(height * scale));
  const [right, bottom] = [small.width * zoom, small.height * zoom];
  const large = blankEasel(right, bottom);
  const size = scale * zoom;
  const place = ([x, y]: Point): Point => [right / 2 + x * size, bottom + y * size];

  const shape: Pen['shape'] = (points, color) => large.fillPolygon(points.map(place), color, { rule: 'nonzero' });
  const dot: Pen['dot'] = (center, radius, color) => large.fillCircle(...place(center), radius * size, color);
  const stroke: Pen['stroke'] = (points, startWidth, endWidth, color) => {
    const radius = (index: number): number =>
      (startWidth + ((endWidth - startWidth) * index) / (points.length - 1)) / 2;
    points.forEach(([x, y], index) => {
      dot([x, y], radius(index), color);
      if (index === 0) return;
      const [fromX, fromY] = points[index - 1];
      const length = hypot(x - fromX, y - fromY) || 1;
      const beside = (atX: number, atY: number, distance: number): Point => [
        atX + ((y - fromY) / length) * distance,
        atY - ((x - fromX) / length) * distance,
      ];
      const [before, after] = [radius(index - 1), radius(index)];
      shape(
        [beside(fromX, fromY, before), beside(x, y, after), beside(x, y, -after), beside(fromX, fromY, -before)],
        color,
      );
    });
  };
  draw({ shape, dot, stroke });
  return shrink(large, small, zoom);
}

let easel: Surface | undefined;

/** Hundreds of sketches share one surface, which grows when it has to. */
function blankEasel(width: number, height: number): Surface {
  if (!easel || easel.width < width || easel.height < height) {
    easel = new Surface(Math.max(width, easel?.width ?? 512), Math.max(height, easel?.height ?? 512));
  }
  easel.fillRect(0, 0, width, height, 'transparent', { blend: 'replace' });
  return easel;
}

/** Averages each square of `zoom` by `zoom` pixels. Colours count by their alpha, or edges would turn dark. */
function shrink(large: Surface, small: Surface, zoom: number): Surface {
  const { width, height } = small;
  const words = new Uint32Array(width * height);
  const { words: source, width: stride } = large;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = y * zoom; row < (y + 1) * zoom; row++) {
        for (let column = x * zoom; column < (x + 1) * zoom; column++) {
          const pixel = source[row * stride + column];
          const weight = pixel >>> 24;
          red += (pixel & 255) * weight;
          green += ((pixel >>> 8) & 255) * weight;
          blue += ((pixel >>> 16) & 255) * weight;
          alpha += weight;
        }
      }
      if (alpha === 0) continue;
      words[y * width + x] =
        ((alpha / (zoom * zoom)) << 24) | ((blue / alpha) << 16) | ((green / alpha) << 8) | (red / alpha);
    }
  }
  return small.setBytes(words);
}
