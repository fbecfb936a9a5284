import { clamp, cos, hypot, Random, type Surface, sin } from 'calque';
import { look } from './art.ts';
import { TURN } from './palette.ts';

/** Draws a lump of ice as facets lit from the upper left. `shades` go from dark to light. */
export function drawRock(art: Surface, radius: number, seed: number, shades: number[], rotation = 0): void {
  const random = new Random(seed);
  const corner = (angle: number, reach: number): [number, number] => [
    radius * reach * cos(angle + rotation),
    radius * reach * sin(angle + rotation),
  ];
  const angles = Array.from({ length: 9 }, (_, i) => ((i + random.between(-0.3, 0.3)) * TURN) / 9);
  const outer = angles.map((angle) => corner(angle, random.between(0.66, 1)));
  const inner = angles.map((angle) => corner(angle + 0.3, random.between(0.25, 0.55)));
  const facet = (points: [number, number][]) => {
    const [x, y] = points.reduce(([sumX, sumY], point) => [sumX + point[0], sumY + point[1]]);
    const light = 0.5 - (0.33 * (x + y)) / (hypot(x, y) + radius / 2) + random.between(-0.14, 0.14);
    art.fillPolygon(points, shades[clamp(Math.floor(light * shades.length), 0, shades.length - 1)]);
  };
  art.fillPolygon(outer, shades[Math.floor(shades.length / 2)]);
  for (let i = 0; i < 9; i++) {
    const next = (i + 1) % 9;
    facet([outer[i], outer[next], inner[i]]);
    facet([inner[i], outer[next], inner[next]]);
  }
}

const ICE = [0x3a3878, 0x5560a8, 0x7f98d0, 0xb4d4ee, 0xeaf8ff];

/** One whole turn of a tumbling rock, with a mask for each pose. */
const tumbling = (radius: number, seed: number) =>
  Array.from({ length: 48 }, (_, pose) =>
    look(2 * radius + 1, 2 * radius + 1, (art) => drawRock(art, radius, seed, ICE, (pose * TURN) / 48)),
  );

export const BOULDER = tumbling(24, 3);
export const SHARDS = [tumbling(11, 8), tumbling(9, 5), tumbling(13, 2)];
