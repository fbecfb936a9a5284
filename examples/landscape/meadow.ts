// The two closest pictures: the bank that the hiker walks along, and the plants that pass in front.
import { Noise, type Random, Surface } from 'calque';
import { fade, fillBelow, loopingNoise, mixWords, plant, toWord, wash } from './paint.ts';
import { paintBoulder, paintFern, paintFlowers, paintGrass, paintLupin } from './plants.ts';
import { type Foliage, paintSpruce } from './trees.ts';
import { repeatWidth, type View } from './view.ts';

const SPRUCE = { lit: '#5c9c56', shade: '#163c4c' };
const SUNNY = { lit: '#b4c95a', shade: '#4f8a3e' };
const GREEN = { lit: '#6ea544', shade: '#2a6038' };
const SHADOWY = { lit: '#245c48', shade: '#0a2230' };

function several(count: number, paint: () => Surface): Surface[] {
  return Array.from({ length: count }, paint);
}

/** Plants sprites at random, one for every `spacing` pixels on average, on the row that `row(x)` gives, if any. */
function sow(
  picture: Surface,
  random: Random,
  sprites: Surface[],
  spacing: number,
  row: (x: number) => number | false,
): void {
  for (let count = 0; count < picture.width / spacing; count++) {
    const x = random.between(0, picture.width);
    const y = row(x);
    if (y !== false) plant(picture, random.pick(sprites), x, y);
  }
}

/** Its bottom edge belongs at the bottom of the screen. */
export function paintMeadow(view: View, random: Random): Surface {
  const { unit } = view;
  const picture = new Surface(repeatWidth(view, 2600), Math.ceil(130 * unit));
  const { width, height } = picture;
  const path = height - (view.height - view.path);
  const noise = new Noise(random.integer(0, 1e9));
  const swell = loopingNoise(noise, width, 380 * unit, 2);
  const patches = loopingNoise(noise, width, 70 * unit, 2);
  const bank = (x: number): number => path - (22 + 30 * swell(x)) * unit;

  const [sunny, green, deep, earth] = ['#a3c057', '#5c9a42', '#1b4a40', '#d9bb84'].map(toWord);
  fillBelow(picture, bank, (x, y, top) => {
    const patch = patches(x, y * 6);
    const turf = mixWords(
      mixWords(sunny, green, fade(-8, 30, (y - top) / unit + 30 * patch)),
      deep,
      fade(path, height, y),
    );
    return mixWords(turf, earth, fade(7.5, 5, Math.abs(y - path) / unit + 6 * patch) * (0.85 + 0.15 * random.next()));
  });

  const grass = (size: number, foliage: Foliage): Surface[] =>
    several(6, () => paintGrass(size * random.between(0.6, 1), unit, foliage, random));
  const flowers = ['#fffbea', '#ffd64d', '#f79ab5'].map((petal) => paintFlowers(12, unit, GREEN.shade, petal, random));
  const behindPath = (x: number): number => random.between(bank(x) + 3 * unit, path - 5 * unit);
  const beforePath = (): number => path + random.between(14, 44) * unit;
  sow(picture, random, grass(15, SUNNY), 4 * unit, (x) => bank(x) + 3 * unit);
  sow(
    picture,
    random,
    several(4, () => paintBoulder(random.between(18, 50), unit, random)),
    260 * unit,
    (x) => bank(x) + 9 * unit,
  );
  sow(picture, random, grass(10, SUNNY), 6 * unit, behindPath);
  sow(
    picture,
    random,
    [3, 4, 6].map((size) => paintBoulder(size, unit, random)),
    30 * unit,
    () => path + random.between(-3, 7) * unit,
  );
  sow(picture, random, grass(9, GREEN), 7 * unit, () => path + random.between(8, 12) * unit);
  sow(picture, random, grass(14, GREEN), 3 * unit, beforePath);
  sow(picture, random, flowers, 14 * unit, (x) => patches(x) > 0 && behindPath(x));
  sow(picture, random, flowers, 14 * unit, (x) => patches(x) < 0 && beforePath());
  return picture;
}

/** A few tall spruces that frame the view, to stand just behind the meadow's bank. Mostly empty, so cheap to show. */
export function paintGroves(view: View, random: Random): Surface {
  const { unit } = view;
  const picture = new Surface(repeatWidth(view, 2300), Math.ceil(430 * unit));
  const spruces = [430, 320, 235, 150].map((height) => paintSpruce(height, unit, SPRUCE, random));
  const grove = (x: number, offsets: number[]): void => {
    const trees = spruces.slice(-offsets.length);
    for (const [index, offset] of offsets.entries()) plant(picture, trees[index], x + offset * unit, picture.height);
  };
  grove(Math.min(50 * unit, view.width * 0.04 - 20 * unit), [0, -95, 78, -40]);
  grove(picture.width * random.between(0.55, 0.58), [0, 70, -66]);
  return picture;
}

/** Dark and large: the eye reads it as close, and looks past it. Its bottom edge belongs at the bottom of the screen. */
export function paintForeground(view: View, random: Random): Surface {
  const { unit } = view;
  const picture = new Surface(repeatWidth(view, 2400), Math.ceil(140 * unit));
  const { width, height } = picture;
  const lushness = loopingNoise(new Noise(random.integer(0, 1e9)), width, 210 * unit, 1);

  const inThickets = (x: number): number | false => lushness(x) > 0.12 && height + random.between(0, 26) * unit;
  const lupins = ['#7a68dc', '#c86fc0', '#5b74dc', '#8f62d0'].map((petal) =>
    paintLupin(random.between(95, 130), unit, SHADOWY.lit, petal, random),
  );
  sow(picture, random, lupins, 13 * unit, (x) => lushness(x) > 0.3 && inThickets(x));
  sow(
    picture,
    random,
    several(3, () => paintFern(random.between(65, 95), unit, SHADOWY, random)),
    60 * unit,
    inThickets,
  );
  sow(
    picture,
    random,
    several(6, () => paintGrass(random.between(38, 66), unit, SHADOWY, random)),
    6 * unit,
    () => random.between(height, height + 18 * unit),
  );
  wash(picture, SHADOWY.shade, (y) => 0.8 * fade(height - 40 * unit, height, y));
  return picture;
}
