import { cos, Surface, sin } from 'calque';
import { ball, box, cone, INK, type Lump, pair, photograph, type Tones, tones, wheel } from './clay.ts';

const RUBBER = [0x1c1830, 0x2c2842, 0x3e3a56, 0x625e7c];
const STEEL = [0x4c4c70, 0x7c84a4, 0xb4bcd0, 0xf4f8ff];
const CREAM = tones(0xfff4e0);
const PINK = tones(0xff9ab0);
const BLACK = [INK, INK, INK, 0x4a4064];
const LAMP = [0xffb030, 0xffd850, 0xffd850, 0xfff8c0];

const eyes = (y = 17.6, z = 3.1, x = 2) => pair((side) => [ball([x * side, y, z], [0.7, 1.05, 0.7], BLACK)]);
const head = (fur: Lump['skin']) => ball([0, 16.8, -0.6], [4.9, 4.3, 4.3], fur);
const muzzle = (fur: Tones) => [ball([0, 15.6, 3.4], [2, 1.5, 2], fur), ball([0, 16.2, 5.2], 0.75, BLACK)];

const [FOX, HARE, FROG, BEAR, DUCK, CAT] = [0xff8a30, 0xe8dcd8, 0x6cd048, 0xa8683c, 0xffe060, 0x8890b0].map(tones);

/** Each animal's head and tail, then the colours of its kart and of its jacket. */
export const DRIVERS: [lumps: Lump[], paint: number, jacket: number][] = [
  [
    [
      head((_, y, z) => (y < -0.6 && z > -0.5 ? CREAM : FOX)),
      ...pair((side) => [cone([3 * side, 22, -0.8], 2.6, 2.3, 0.2, (_, y) => (y > 0.7 ? RUBBER : FOX))]),
      ...pair((side) => [ball([4.4 * side, 15.2, 0], [1.7, 1.1, 1.5], CREAM)]),
      ...muzzle(CREAM),
      ...eyes(),
    ],
    0xf03848,
    0x28b8c8,
  ],
  [
    [
      head(HARE),
      ...pair((side) => [
        ball([2.2 * side, 23, -1.6], [1.5, 4.2, 1.1], (x, _, z) => (z > 0.4 && x * x < 0.7 ? PINK : HARE)),
      ]),
      ...muzzle(CREAM),
      ...eyes(),
    ],
    0x3880f0,
    0xffc838,
  ],
  [
    [
      ball([0, 16.2, -0.2], [5.5, 3.6, 4.4], (_, y, z) => (z > 1 && y < -0.4 ? (y > -1 ? BLACK : CREAM) : FROG)),
      ...pair((side) => [ball([2.9 * side, 19.8, 0.6], 2.1, (_, __, z) => (z > 0.7 ? CREAM : FROG))]),
      ...eyes(19.9, 2.4, 2.9),
    ],
    0xffc020,
    0xf05880,
  ],
  [
    [
      head(BEAR),
      ...pair((side) => [ball([3.8 * side, 20.4, -0.8], [1.9, 1.9, 1.2], BEAR)]),
      ...muzzle(tones(0xf0c890)),
      ...eyes(),
    ],
    0x30c070,
    0xf8f0e0,
  ],
  [
    [
      head(DUCK),
      ball([0, 21.6, -1], [0.8, 1.8, 1.6], DUCK),
      ball([0, 15.8, 4.2], [2.6, 0.9, 2.6], tones(0xff8020)),
      ...eyes(),
    ],
    0x9858e8,
    0x48c8f0,
  ],
  [
    [
      head((x, y) => (y > 0 && Math.abs(x) < 2.6 && Math.abs(x) % 2 < 0.6 ? RUBBER : CAT)),
      ...pair((side) => [cone([3.1 * side, 21.2, -0.6], 1.9, 2, 0.2, (_, __, z) => (z > 0.6 ? PINK : CAT))]),
      ...muzzle(CREAM),
      ...eyes(),
    ],
    0xff78c0,
    0x50e0a8,
  ],
];

function kart([animal, color, jacketColor]: (typeof DRIVERS)[number]): Lump[] {
  const [paint, jacket] = [tones(color), tones(jacketColor)];
  const striped = (x: number) => (Math.abs(x) < 1.2 ? CREAM : paint);
  const tyre = (hub: number) => (_: number, y: number, z: number) =>
    y * y + z * z > hub * hub ? RUBBER : y * y + z * z > 0.8 ? STEEL : paint;
  return [
    box([0, 3.6, 0], [5.4, 2, 9.4], 1.6, paint),
    ball([0, 4.8, 7], [4.2, 2.8, 6], striped),
    box([0, 2.2, 12], [7, 0.9, 1.4], 0.8, CREAM),
    box([0, 7, -4.6], [3.6, 3.2, 1], 1, RUBBER),
    box([0, 5, -8.6], [3.2, 2, 2], 0.8, (_, y) => (Math.abs(y) < 1.2 && (y + 4) % 1 < 0.45 ? RUBBER : STEEL)),
    box([0, 9, -10], [7, 0.55, 1.8], 0.5, striped),
    ball([0, 10, -1.4], [3.9, 3.8, 2.9], jacket),
    ball([0, 12.9, -1], [3.5, 1.2, 3.2], CREAM),
    box([0, 9.6, 4.4], [2.6, 1.6, 0.5], 0.5, RUBBER),
    ...pair((side) => [
      wheel([8 * side, 3.9, -6.4], 3.9, 2.4, tyre(2.1)),
      wheel([7.2 * side, 3, 7], 3, 1.7, tyre(1.6)),
      box([6.2 * side, 3.4, 0.6], [1.8, 1.5, 2.8], 1.2, paint),
      box([7 * side, 9.3, -10], [0.55, 1.5, 2.1], 0.5, paint),
      box([4.3 * side, 7, -9.4], [0.5, 2, 0.6], 0.4, RUBBER),
      box([2.1 * side, 2.6, -10.8], [1.3, 1.3, 2], 1.1, (x, y, z) => (z < 0 && x * x + y * y < 0.6 ? BLACK : STEEL)),
      box([4.4 * side, 4.2, -9.2], [0.8, 0.8, 0.6], 0.5, LAMP),
      box([3.7 * side, 10.2, 1], [1.2, 1.2, 3], 1.1, jacket),
      ball([2.9 * side, 10.2, 4.2], 1.3, CREAM),
    ]),
    ...animal,
  ];
}

/** The pictures in half a turn. The game mirrors them for the other half, so the sun is straight above. */
const HALF_TURN = 16;

function shadowed(lumps: Lump[], turn: number): Surface {
  const frame = new Surface(72, 80);
  const outline = [
    [8, 14],
    [11, 9],
    [12, -9],
    [8, -13],
    [-8, -13],
    [-12, -9],
    [-11, 9],
    [-8, 14],
  ];
  const corners = outline.map(([x, z]) => [
    36 + 2.4 * (x * cos(turn) + z * sin(turn)),
    67 - 0.8 * (z * cos(turn) - x * sin(turn)),
  ]);
  frame.fillPolygon(corners, '#18143060');
  frame.blit(
    photograph(lumps, {
      width: 72,
      height: 80,
      ground: 66,
      scale: 2.4,
      tilt: 0.34,
      sun: 0,
      levels: [-0.05, 0.45, 0.972],
      turn,
    }),
    0,
    0,
  );
  return frame;
}

/** For each driver, the kart from behind round to the front. */
export const drawKarts = (): Surface[][] =>
  DRIVERS.map(kart).map((lumps) =>
    Array.from({ length: HALF_TURN + 1 }, (_, side) => shadowed(lumps, (Math.PI * side) / HALF_TURN)),
  );
