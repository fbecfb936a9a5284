import { wrap } from '../../../basics/scalar.ts';
import type { Grid } from '../../grading/exercise.ts';

/** @internal A picture as an answer receives it: row after row, with `null` where it is transparent. */
export interface Bitmap {
  width: number;
  height: number;
  pixels: (number | null)[];
}

const PALETTE: Record<string, number> = {
  // True black, whose number is 0, shows up an answer that takes every false value for transparent.
  k: 0x000000,
  w: 0xfff8ec,
  r: 0xe2483d,
  R: 0xa82f3a,
  o: 0xf59331,
  y: 0xffd84a,
  s: 0xf6c49a,
  b: 0x3566c4,
  B: 0x24407e,
  n: 0x8a5632,
  g: 0x7cc653,
  G: 0x2f8a4c,
};

/** @internal */
export function bitmap(width: number, height: number, colorAt: (x: number, y: number) => number | null): Bitmap {
  const pixels = Array.from({ length: width * height }, (_, index) =>
    colorAt(index % width, Math.floor(index / width)),
  );
  return { width, height, pixels };
}

/** Rows are separated by spaces, and a dot is transparent. */
function typed(text: string): Bitmap {
  const rows = text.split(' ');
  return bitmap(rows[0].length, rows.length, (x, y) => PALETTE[rows[y][x]] ?? null);
}

/** @internal The colour at (x, y), or `null` off the picture. */
export const pixelOf = ({ width, height, pixels }: Bitmap, x: number, y: number): number | null =>
  x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : null;

/** @internal The picture, facing the other way. */
export const mirrored = (picture: Bitmap): Bitmap =>
  bitmap(picture.width, picture.height, (x, y) => pixelOf(picture, picture.width - 1 - x, y));

/** @internal A colour grid that starts as an opaque picture, and ignores what is drawn off it. */
export function gridOver({ width, height, pixels }: Bitmap): Grid {
  return { width, height, background: pixels.map((color) => color ?? 0), paint: 'color', outside: 'ignore' };
}

/** @internal No transparent pixel, so that it can come first. */
export const parcel = () => typed('oorro yyrry rrrrr yyrry');
/** @internal */
export const chick = () => typed('..yy.. ..ykoo yyyyy. .yyyy. ..o.o.');
/** @internal */
export const balloon = () => typed('.rwr. rrwrr rrwrR .rwR. ..k.. ..n..');
/** @internal */
export const toadstool = () => typed('.rr. rwrr rrrw .ww.');
/** @internal */
export const car = () => typed('.rwwr.. rrrrrry .k...k.');
/** @internal */
export const beachBall = (size: 3 | 4) => typed(size === 3 ? '.r. rwr .R.' : '.rr. rwrr rrrR .RR.');

/** @internal A ball that may be squashed or stretched, lit from the top left. */
export const ovalBall = (width: number, height: number) =>
  bitmap(width, height, (x, y) => {
    const [across, down] = [(2 * x + 1) / width - 1, (2 * y + 1) / height - 1];
    if (across * across + down * down > 1) return null;
    if (x === Math.floor(width / 3) && y === Math.floor(height / 3)) return PALETTE.s;
    return across + down > 0.6 ? PALETTE.R : PALETTE.r;
  });

/** @internal The four poses of a walk to the right, each 6 by 9. */
export function walker(): Bitmap[] {
  const head = '..rr.. .rrrr. ..sk.. ..ss..';
  return [
    'nnyy.. nnyys. .syy.. .b..B. k...kk',
    'nnyy.. nnys.. ..yy.. ..bB.. .k.kk.',
    'nnyy.. nnyyy. ..yy.s .B..b. k...kk',
    'nnyy.. nnyy.. ..ys.. ..Bb.. ..kk..',
  ].map((body) => typed(`${head} ${body}`));
}

const CLOUD = '..www.. wwwwwww';
const BIRD = 'k.k .k.';
const SUN = '.yy. yyyy yyyy .yy.';
const SKY = [0x4f9fe8, 0x63aeee, 0x7abdf2, 0x93ccf5, 0xaedaf6];

/** @internal Bands of blue, a cloud, a bird and the sun. */
export function sky(width: number, height: number): Bitmap {
  const [cloud, bird, sun] = [CLOUD, BIRD, SUN].map(typed);
  return bitmap(
    width,
    height,
    (x, y) =>
      pixelOf(bird, x - 1, y) ??
      pixelOf(sun, x - width + 6, y - 1) ??
      pixelOf(cloud, x - width + 15, y - 1) ??
      SKY[Math.floor((y * 5) / height)],
  );
}

/** @internal Two peaks with snow, lit from the left. Like the next two, it repeats without a seam. */
export function mountains(width: number, height: number): Bitmap {
  const peaks = [
    [Math.floor(width * 0.25), Math.floor(height * 0.2)],
    [Math.floor(width * 0.7), Math.floor(height * 0.35)],
  ];
  return bitmap(width, height, (x, y) => {
    for (const [summitX, summitY] of peaks) {
      const across = wrap(x - summitX + width / 2, width) - width / 2;
      if (y < summitY + Math.abs(across) * 0.8) continue;
      if (y < summitY + 2 + (x % 2)) return 0xf4f6ff;
      return across > 0 ? 0x1f2a70 : 0x4a56b8;
    }
    return null;
  });
}

/** @internal */
export function hills(width: number, height: number): Bitmap {
  return bitmap(width, height, (x, y) => {
    const fromCrest = Math.abs((2 * x) / width - 1);
    const crest = Math.round(height * (0.55 + 0.2 * fromCrest * fromCrest * (3 - 2 * fromCrest)));
    if (y < crest) return null;
    return y === crest ? 0x3fa34d : 0x14783c;
  });
}

/** @internal Two rows of stony ground, with a fir tree and a flower on them. */
export function roadside(width: number, height: number, stone = PALETTE.k): Bitmap {
  const [fir, flower] = [typed('..G.. .gGG. ..G.. .gGG. gGGGG ..n..'), typed('w g')];
  return bitmap(width, height, (x, y) => {
    if (y === height - 1) return x % 5 === 2 ? stone : PALETTE.n;
    if (y === height - 2) return x % 7 < 2 ? 0x9bdc66 : PALETTE.g;
    return pixelOf(fir, x - 1, y - height + 8) ?? pixelOf(flower, x - width + 6, y - height + 4);
  });
}

/** @internal Pictures of one size as one, the first at the back. */
function stacked(...layers: Bitmap[]): Bitmap {
  const { width, height } = layers[0];
  return bitmap(width, height, (x, y) =>
    layers.reduce<number | null>((behind, layer) => pixelOf(layer, x, y) ?? behind, null),
  );
}

/** @internal An opaque backdrop, varied enough that a pixel from the wrong place shows. */
export const meadow = (width: number, height: number): Bitmap =>
  stacked(sky(width, height), hills(width, height), roadside(width, height));
