import { type Color, Noise, type Random, Surface } from 'calque';
import { between, fade, fillBelow, loopingNoise, plant, toWord, wash } from './paint.ts';
import { type Foliage, paintSpruces } from './trees.ts';
import { repeatWidth, type View } from './view.ts';

export interface Woods extends Foliage {
  /** In units, like the two below. */
  length: number;
  hillHeight: number;
  treeHeight: number;
  mist: Color;
  /** How much the mist hides the foot of the hills, from 0 to 1. */
  mistiness: number;
}

/** Rolling hills, planted with rows of spruces from the crest down to the water. */
export function paintForest(view: View, random: Random, woods: Woods): Surface {
  const { unit } = view;
  const [hillHeight, treeHeight] = [woods.hillHeight * unit, woods.treeHeight * unit];
  const picture = new Surface(repeatWidth(view, woods.length), Math.ceil(hillHeight + treeHeight));
  const { width, height } = picture;
  const relief = loopingNoise(new Noise(random.integer(0, 1e9)), width, 420 * unit, 3);
  const crest = (x: number): number => height - hillHeight * (0.36 + 0.64 * fade(-0.5, 0.5, relief(x)));
  const ground = toWord(woods.shade);
  fillBelow(picture, crest, () => ground);

  const shadowed = { lit: between(woods.shade, woods.lit, 0.35), shade: woods.shade };
  const sunlit = { lit: woods.lit, shade: between(woods.shade, woods.lit, 0.3) };
  const [dark, bright] = [shadowed, sunlit].map((foliage) => paintSpruces(7, woods.treeHeight, unit, foliage, random));
  const sunshine = loopingNoise(new Noise(random.integer(0, 1e9)), width, 130 * unit, 1);
  for (let below = treeHeight * 0.15; below < hillHeight + treeHeight * 0.3; below += treeHeight * 0.3) {
    for (let x = 0; x < width; x += Math.max(1, treeHeight * random.between(0.08, 0.3))) {
      const y = crest(x) + below + treeHeight * random.between(-0.1, 0.1);
      const spruces = sunshine(x, y * 3) > random.between(-0.3, 0.3) ? bright : dark;
      if (y < height + treeHeight * 0.25) plant(picture, random.pick(spruces), x, y);
    }
  }
  wash(picture, woods.mist, (y) => woods.mistiness * fade(0.2, 1.05, y / height));
  return picture;
}
