import { packColor } from '../../color/channels.ts';
import type { Random } from '../../math/random.ts';
import type { Grid } from '../grading/exercise.ts';
import { early, paints, type Rgb, randomRgb } from './mistakes.ts';

/** @internal The colour in row y and column x is `pixels[y][x]`. */
export interface RgbImage {
  width: number;
  height: number;
  pixels: Rgb[][];
}

const LETTERS: Record<string, Rgb> = {
  R: [255, 0, 0],
  G: [0, 255, 0],
  B: [0, 0, 255],
  Y: [255, 255, 0],
  W: [255, 255, 255],
  K: [0, 0, 0],
  // Sky, sun, roof, wall and grass. The channels of each have a whole mean, so there is nothing to round.
  '.': [120, 190, 251],
  o: [250, 210, 50],
  '^': [190, 61, 40],
  '#': [236, 220, 183],
  _: [61, 140, 69],
};

/** @internal */
export const picture = (pixels: Rgb[][]): RgbImage => ({ width: pixels[0].length, height: pixels.length, pixels });

/** @internal A picture with a character for each pixel. */
export const spelled = (...rows: string[]): RgbImage =>
  picture(rows.map((row) => [...row].map((letter) => LETTERS[letter])));

/** @internal */
export const randomPicture = (random: Random, width: number, height: number): RgbImage =>
  picture(Array.from({ length: height }, () => Array.from({ length: width }, () => randomRgb(random))));

/** @internal */
export const HOUSE = spelled('...^...oo', '..^^^..oo', '.^^^^^...', '.#####...', '.#.#^#...', '.###^#...', '_________');

/** @internal A grid that shows the picture at the start. */
export const gridOf = ({ width, height, pixels }: RgbImage): Grid => ({
  width,
  height,
  paint: 'color',
  background: pixels.flat().map(([r, g, b]) => packColor(r, g, b, 255)),
});

/** @internal A driver that makes the call with a `read` that gives three channels, as `plot` takes them. */
export const readingChannels = (call: string): string => `const readNumber = read;
{
  const read = (x, y) => {
    const color = readNumber(x, y);
    return [(color >> 16) & 255, (color >> 8) & 255, color & 255];
  };
  ${call};
}`;

/** @internal The answer makes this of each pixel. Where that is no colour, `plot` refuses it and the pixel stays. */
export const turnsInto = (change: (color: Rgb) => Rgb, tolerance = 0) =>
  paints<RgbImage>((x, y, { pixels }) => {
    const color = change(pixels[y][x]);
    return color.every((channel) => channel >= 0 && channel <= 255) ? color : pixels[y][x];
  }, tolerance);

/** The answer is right, but leaves some pixels as they were, and each of them passes a test. */
const skips = (test: (x: number, y: number, input: RgbImage) => boolean) =>
  early<RgbImage>(
    ({ input, missing, extra, miscolored }) =>
      extra.length + miscolored.length === 0 && missing.every(([x, y]) => test(x, y, input)),
  );

/** @internal The mistakes of the loops that visit every pixel. */
export const LOOP_MISTAKES = [
  {
    when: skips((x, y, { width, height }) => x === width - 1 || y === height - 1),
    en: 'The last column or the last row is unchanged. x goes up to width − 1, and y up to height − 1, both included.',
    fr: 'La dernière colonne ou la dernière ligne est inchangée. x va jusqu’à width − 1, et y jusqu’à height − 1 inclus.',
    python: {
      en: 'The last column or the last row is unchanged. `range` leaves out its end, so `range(width)` already stops at width − 1.',
      fr: 'La dernière colonne ou la dernière ligne est inchangée. `range` exclut sa borne de fin : `range(width)` s’arrête déjà à width − 1.',
    },
  },
  {
    when: skips((x, y) => x === 0 || y === 0),
    en: 'The first column or the first row is unchanged. Columns and rows are counted from 0.',
    fr: 'La première colonne ou la première ligne est inchangée. Les colonnes et les lignes sont numérotées à partir de 0.',
  },
  {
    when: skips((x, y, { width, height }) => Math.max(x, y) >= Math.min(width, height)),
    en: 'Only a square is changed. The width goes with x, and the height with y.',
    fr: 'Seul un carré est modifié. La largeur va avec x, et la hauteur avec y.',
  },
];
