import { hypot, Random, type Surface, sin } from 'calque';
import { drawn, EARTH, LEAF, SHADOW, STONE, shade, shaded, stones, typed, WATER } from './palette.ts';

const TURN = 2 * Math.PI;
export const GRASS = '#6ab552';
const LUSH = '#56a54f';

/** How far a pixel is into a patch, from 0 to 1. The bits of `corners` are top left, top right, bottom left, bottom right. */
function patch(corners: number, roughness: number): (x: number, y: number) => number {
  const [a, b, c, d] = [1, 2, 4, 8].map((bit) => (corners & bit ? 1 : 0));
  return (x, y) => {
    const [u, v] = [(x + 0.5) / 16, (y + 0.5) / 16];
    const depth = (a * (1 - u) + b * u) * (1 - v) + (c * (1 - u) + d * u) * v;
    const wobble = 0.5 * sin(TURN * (u + v)) + roughness * (sin(TURN * (4 * u + v)) + sin(TURN * (3 * v - u)));
    return depth + 0.3 * depth * (1 - depth) * wobble;
  };
}

function scatter(tile: Surface, seed: number, count: number, marks: string[], fits = (_x: number, _y: number) => true) {
  const random = new Random(seed);
  for (let i = 0; i < count; i++) {
    const [x, y, mark] = [random.integer(0, 11), random.integer(0, 12), typed(random.pick(marks))];
    if (fits(x, y) && fits(x + 4, y + 3)) tile.blit(mark, x, y);
  }
  return tile;
}

/** Grass, with a darker patch over some of its corners. */
export function grass(corners: number, variant = 0): Surface {
  const depth = patch(corners, 0.9);
  const tile = shaded(16, 16, (x, y) => (depth(x, y) > 0.5 ? LUSH : GRASS));
  const marks = corners === 15 ? ['g...g Gg.gG .G.G.', 'G.G .G.', '.g .G'] : ['G.G .G.', 'e.. G.e ..G', 'g.g', '.e .G'];
  return scatter(tile, corners + 20 * variant, variant === 0 ? 1 : 2, marks);
}

export function path(corners: number, variant = 0): Surface {
  const depth = patch(corners, 0.6);
  const tile = shaded(16, 16, (x, y) => {
    if (depth(x, y) < 0.42) return depth(x, y + 1) >= 0.42 ? LEAF[2] : depth(x, y - 1) >= 0.42 ? '#93cf5e' : undefined;
    if (depth(x, y - 1) < 0.42 || depth(x - 1, y) < 0.42) return EARTH[3];
    return depth(x, y) < 0.6 ? '#cfa068' : EARTH[4];
  });
  return scatter(tile, corners + 9 * variant, 2, ['ss tt', 't', 't..t', 's.. ..t'], (x, y) => depth(x, y) > 0.6);
}

/** Water under a bank of earth, at one of four moments. */
export function water(corners: number, moment: number, variant = 0): Surface {
  const depth = patch(corners, 0.15);
  const tide = [0, 0.03, 0.06, 0.03][moment];
  const tile = shaded(16, 16, (x, y) => {
    if (depth(x, y) < 0.36) return depth(x, y) > 0.29 ? LEAF[2] : undefined;
    if (depth(x, y - 2) < 0.36) return EARTH[1];
    if (depth(x, y - 4) < 0.36) return EARTH[x % 4 ? 2 : 1];
    const offshore = Math.min(depth(x, y), depth(x, y - 4));
    if (offshore < 0.42 + tide) return offshore < 0.39 + tide ? '#e6fbff' : WATER[4];
    return offshore < 0.72 + tide ? WATER[3] : WATER[2];
  });
  if (corners < 15) return tile;
  for (const i of [0, 1]) {
    const [x, y, age] = [3 + ((7 * i + 5 * variant) % 9), 3 + 7 * i + variant, (moment + 2 * i + variant) % 4];
    const half = [1, 2, 3, 1][age];
    tile.fillRect(x - half, y, 2 * half, 1, WATER[age === 2 ? 4 : 3]);
    tile.fillRect(x - half + 1, y + 1, 2 * half - 1, 1, '#2d7ac0');
  }
  return tile;
}

export function caveFloor(variant: number): Surface {
  const tile = shaded(16, 16, () => '#7a6470');
  const random = new Random(variant);
  for (let i = 0; i < 3; i++) {
    const [x, y, width] = [random.integer(0, 9), 5 * i + random.integer(0, 1), random.integer(3, 7)];
    if (random.chance(0.35)) continue;
    tile.fillRect(x, y + 1, width, 3, '#66536a', { radius: 1 });
    tile.fillRect(x, y, width, 3, random.pick(['#8a737a', '#836c75', '#6f5b6c']), { radius: 1 });
  }
  return tile;
}

export function flagstones(variant: number): Surface {
  const random = new Random(variant + 3);
  return drawn(16, 16, (tile) => {
    for (const [x, y, width, height] of variant % 2
      ? [[0, 0, 16, 16]]
      : [
          [0, 0, 8, 8],
          [8, 0, 8, 8],
          [0, 8, 16, 8],
        ]) {
      tile.fillRect(x, y, width, height, '#5f5c84');
      tile.fillRect(x, y, width - 1, height - 1, STONE[4], { radius: 1 });
      tile.fillRect(x, y + 1, width - 1, height - 2, random.pick(['#8b8cae', '#8283a7']), { radius: 1 });
    }
    if (variant > 1) tile.blit(typed('A.... .A... .AA.. ...AA'), 3 * variant, 9);
    if (variant === 2) tile.blit(typed('.G.. GfG. ffGf'), 0, 13);
  });
}

/** A wall seen from the front, two tiles high. The bits of `ends` say whether it stops on the left and on the right. */
export function wallFace(ramp: string[], ends: number, seed: number): Surface {
  const stone = stones(seed, 2, 2);
  return shaded(16, 32, (x, y) => {
    const side = Math.min(ends & 1 ? x : 16, ends & 2 ? 15 - x : 16) - Math.max(0, y - 27) - (y % 9 < 3 ? 1 : 0);
    if (side < 0) return y > 26 ? SHADOW : undefined;
    if (side === 0 || y === 31) return ramp[0];
    const overhang = y < 3 + sin((TURN * x) / 8) ? 1 : 0;
    return shade(ramp, stone(x, y) - overhang - (y > 24 + 2 * sin((TURN * x) / 16) || side < 3 ? 1 : 0));
  });
}

/** The top of a wall, with a rim on its open sides. The bits of `open` are left, right, up and down. */
export function wallTop(open: number, isOutdoors: boolean): Surface {
  const stone = stones(4, 2, 2);
  return shaded(16, 16, (x, y) => {
    const [left, right, up, down] = [x, 15 - x, y, 15 - y].map((gap, bit) => (open & (1 << bit) ? gap : 16));
    const across = Math.min(left, right) - (y % 8 < 3 ? 1 : 0);
    const along = Math.min(up, down) - (x % 8 < 3 ? 1 : 0);
    const edge = across < 5 && along < 5 ? 5 - hypot(5 - across, 5 - along) : Math.min(across, along);
    if (edge < 0) return down < 6 ? (isOutdoors ? EARTH : STONE)[0] : undefined;
    if (isOutdoors) return edge < 1 ? LEAF[1] : edge < 2 ? LEAF[2] : edge < 3 ? LEAF[5] : edge < 5 ? GRASS : LUSH;
    if (edge < 1) return STONE[0];
    if (edge < 5) return shade(STONE, stone(x, y) + (edge < 3 ? 1 : 0));
    return edge < 8 ? shade(STONE, stone(x, y) - 1.6) : stone(x, y) > 3 ? '#2b2648' : STONE[0];
  });
}
