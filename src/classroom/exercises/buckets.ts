import type { Random } from '../../math/random.ts';
import type { Attempt, Grid } from '../grading/exercise.ts';
import type { Advice } from '../grading/wording.ts';
import { early, everyPixel, pixelAt, type Symptom } from './mistakes.ts';

/** @internal A case of a paint bucket: the seed, the new colour and the picture. */
export interface Bucket {
  x: number;
  y: number;
  color: number;
  width: number;
  height: number;
  /** The picture, a character for each pixel. */
  rows: string[];
}

/** @internal */
export const COLORS: Record<string, number> = { '.': 0xffffff, '#': 0x283048, o: 0x58a6e8, '*': 0xf08a24, k: 0x000000 };

/** @internal Right, left, down and up. */
export const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** @internal */
export const CORNERS = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

/** @internal */
export const bucket = (x: number, y: number, ...rows: string[]): Bucket => ({
  x,
  y,
  color: COLORS['*'],
  width: rows[0].length,
  height: rows.length,
  rows,
});

/** @internal Whether the answer painted just what is reached by these steps. */
export function spreads({ input, yours }: Attempt<Bucket>, steps: number[][]): boolean {
  const { width, rows, color } = input;
  const reached = new Set([input.y * width + input.x]);
  for (const at of reached) {
    for (const [dx, dy] of steps) {
      const [x, y] = [(at % width) + dx, Math.floor(at / width) + dy];
      if (rows[y]?.[x] === rows[input.y][input.x]) reached.add(y * width + x);
    }
  }
  return everyPixel(
    yours,
    (x, y) => pixelAt(yours, x, y) === (reached.has(y * width + x) ? color : COLORS[rows[y][x]]),
  );
}

/** @internal */
export const bucketGrid = ({ width, height, rows }: Bucket): Grid => ({
  width,
  height,
  paint: 'color',
  background: [...rows.join('')].map((cell) => COLORS[cell]),
});

/** @internal */
export function randomBucket(random: Random): Bucket {
  const [width, height] = [random.integer(9, 16), random.integer(7, 11)];
  const [x, y] = [random.integer(0, width - 1), random.integer(0, height - 1)];
  const cell = (i: number, j: number) => (Math.abs(i - x) + Math.abs(j - y) <= 1 ? '.' : random.pick('......##o'));
  return bucket(
    x,
    y,
    ...Array.from({ length: height }, (_, j) => Array.from({ length: width }, (_, i) => cell(i, j)).join('')),
  );
}

/** @internal The mistakes that paint too much. */
export const SPILLS: (Advice & { when: Symptom<Bucket> })[] = [
  {
    when: early(({ input: { x, y, rows, color }, yours }) =>
      everyPixel(yours, (i, j) => pixelAt(yours, i, j) === (rows[j][i] === rows[y][x] ? color : COLORS[rows[j][i]])),
    ),
    en: 'Every pixel of the old colour is painted, even behind a wall. Paint only those that are joined to the seed.',
    fr: 'Tous les pixels de l’ancienne couleur sont peints, même derrière un mur. Ne peignez que ceux qui sont reliés au germe.',
  },
  {
    when: ([first]) =>
      first.extra.some(([x, y]) => first.input.rows[y][x] !== first.input.rows[first.input.y][first.input.x]),
    en: 'The paint covers other colours. Paint a pixel only if it has the colour that the seed had.',
    fr: 'La peinture recouvre d’autres couleurs. Ne peignez un pixel que s’il a la couleur qu’avait le germe.',
  },
];
