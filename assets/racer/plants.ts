import { cos, Random, type Surface, sin } from 'calque';
import { ball, cone, type Lump, photograph, type Tones, tones } from './clay.ts';

const BARK = [0x40283c, 0x5c3a3c, 0x84543c, 0xa87448];
export const LEAVES = {
  green: [0x1c5450, 0x2c7c48, 0x4ca840, 0x9cd850],
  amber: [0x8c3440, 0xd05c30, 0xf49430, 0xffd458],
  blossom: [0x90487c, 0xd870a0, 0xf8a0c0, 0xffe0e4],
  lime: [0x346c44, 0x609c3c, 0x98c840, 0xdcec70],
  fir: [0x143848, 0x1c5850, 0x2c8058, 0x60b060],
};

/** A mass of leaves: a core, covered with small tufts that each catch the light. */
function foliage(random: Random, x: number, y: number, z: number, wide: number, high: number, leaves: Tones): Lump[] {
  const tufts = Array.from({ length: Math.round(0.5 * wide * high) }, () => {
    const [around, rise] = [random.between(2.8, 6.6), random.between(-0.85, 1)];
    const flat = Math.sqrt(1 - rise * rise);
    const light = rise - 0.6 * flat * cos(around) + random.between(-0.2, 0.2);
    const steps =
      light > 0.55 ? [1, 2, 3, 3] : light > -0.05 ? [1, 2, 2, 3] : light > -0.6 ? [0, 1, 1, 2] : [0, 0, 0, 1];
    const radius = random.between(2.2, 3.8);
    const at = [x + wide * flat * cos(around), y + high * rise, z + wide * flat * sin(around)] as const;
    return ball(
      at,
      [radius, 0.75 * radius, radius],
      steps.map((step) => leaves[step]),
    );
  });
  return [...tufts, ball([x, y, z], [wide, high, wide], [leaves[0], leaves[0], leaves[1], leaves[1]])];
}

const trunk = (half: number, radius: number, bark: Lump['skin'] = BARK) => [
  cone([0, half, 0], half, radius, 0.6 * radius, bark),
  cone([0, 2.5, 0], 2.5, 1.7 * radius, 0.8 * radius, bark),
];
const shoot = (lumps: Lump[], width: number, height: number, leaves: Tones) =>
  photograph(lumps, { width, height, ground: height - 2, scale: 1.5, tilt: 0.06, outline: tones(leaves[0])[0] });

export function drawOak(seed: string, leaves: Tones): Surface {
  const random = new Random(seed);
  const masses = [
    [0, 62, 2, 16, 12],
    [-19, 46, 0, 13, 10],
    [19, 48, 0, 13, 11],
    [2, 43, -9, 14, 9],
  ];
  const crown = masses.flatMap(([x, y, z, wide, high]) =>
    foliage(random, x + random.between(-2, 2), y + random.between(-3, 3), z, wide, high, leaves),
  );
  const boughs = Array.from({ length: 28 }, (_, i) => ball([(i % 2 ? 0.55 : -0.5) * i, 19 + 0.8 * i, 0], 2.2, BARK));
  return shoot([...crown, ...boughs, ...trunk(22, 4.6)], 120, 126, leaves);
}

export function drawBirch(): Surface {
  const random = new Random('birch');
  const white = tones(0xf0ece0);
  const bark = (x: number, y: number) => ((y + 40 + (x > 0 ? 3 : 0)) % 7 < 1.2 ? BARK : white);
  const crown = [
    [0, 72, 0, 8, 13],
    [-6, 52, 0, 9, 13],
    [7, 46, -2, 8, 12],
  ].flatMap(([x, y, z, wide, high]) => foliage(random, x, y, z, wide, high, LEAVES.lime));
  return shoot([...crown, ...trunk(22, 2.6, bark)], 64, 138, LEAVES.lime);
}

export function drawFir(): Surface {
  const random = new Random('fir');
  const tiers = Array.from({ length: 7 }, (_, tier) => {
    const [y, radius] = [14 + 11.5 * tier, 23 - 2.9 * tier];
    const tips = Array.from({ length: 15 - tier }, (_, i) => {
      const around = Math.PI * (1 + i / (14 - tier));
      const at = [0.85 * radius * cos(around), y + random.between(1, 4), 0.85 * radius * sin(around)] as const;
      return cone(at, 4, 3.6, 0.6, LEAVES.fir);
    });
    return [...tips, cone([0, y + 10, 0], 9, 0.92 * radius, tier < 6 ? 0.25 * radius : 0, LEAVES.fir)];
  });
  return shoot([...tiers.flat(), ...trunk(9, 3.2)], 78, 158, LEAVES.fir);
}

export function drawBush(seed: string, leaves: Tones, flower?: number): Surface {
  const random = new Random(seed);
  const crown = [...foliage(random, -5, 5, 0, 9, 8, leaves), ...foliage(random, 7, 4, -2, 7, 6, leaves)];
  const bush = shoot(crown, 58, 30, leaves);
  for (let i = 0; flower !== undefined && i < 9; i++) {
    const [x, y] = [12 + 4 * i, random.integer(i < 6 ? 11 : 16, 24)];
    bush.fillCircle(x, y, 1, flower);
    bush.setPixel(x, y, 0xffd040);
  }
  return bush;
}
