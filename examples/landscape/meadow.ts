// The two closest pictures: the bank that the hiker walks along, and the plants that pass in front.
import { Noise, type Random, Surface } from 'calque';
import { fade, fillBelow, loopingNoise, mixWords, plant, toWord } from './paint.ts';
import { paintBoulder, paintFern, paintFlowers, paintGrass, paintLupin } from './plants.ts';
import { paintSpruce } from './trees.ts';
import { repeatWidth, type View } from './view.ts';

const SPRUCE = { lit: '#4a8545', shade: '#0c2a30' };
const SUNNY = { lit: '#b4c95a', shade: '#4f8a3e' };
const GREEN = { lit: '#6ea544', shade: '#2a6038' };
const SHADOWY = { lit: '#26593a', shade: '#081f24' };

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

  const [sunny, green, deep, earth] = ['#a3c057', '#5c9a42', '#1b4a34', '#d9bb84'].map(toWord);
  fillBelow(picture, bank, (x, y, top) => {
    const patch = patches(x, y * 6);
    const turf = mixWords(
      mixWords(sunny, green, fade(-8, 30, (y - top) / unit + 30 * patch)),
      deep,
      fade(path, height, y),
    );
    return mixWords(turf, earth, fade(5.5, 4, Math.abs(y - path) / unit + 5 * patch) * (0.85 + 0.15 * random.next()));
  });

  const grass = (size: number, foliage: typeof GREEN): Surface[] =>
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
  const picture = new Surface(repeatWidth(view, 2400), Math.ceil(135 * unit));
  const { width, height } = picture;
  const lushness = loopingNoise(new Noise(random.integer(0, 1e9)), width, 330 * unit, 1);
  const ground = (x: number): number => height - (8 + 16 * lushness(x)) * unit;
  const soil = toWord(SHADOWY.shade);
  fillBelow(picture, ground, () => soil);

  const inThickets = (x: number): number | false => lushness(x) > 0.12 && ground(x) + random.between(6, 30) * unit;
  const lupins = ['#7a68dc', '#c86fc0', '#5b74dc', '#8f62d0'].map((petal) =>
    paintLupin(random.between(75, 112), unit, SHADOWY.lit, petal, random),
  );
  sow(picture, random, lupins, 24 * unit, inThickets);
  sow(
    picture,
    random,
    several(3, () => paintFern(random.between(55, 85), unit, SHADOWY, random)),
    60 * unit,
    inThickets,
  );
  sow(
    picture,
    random,
    several(6, () => paintGrass(random.between(26, 52), unit, SHADOWY, random)),
    6 * unit,
    (x) => ground(x) + random.between(5, 18) * unit,
  );
  return picture;
}
