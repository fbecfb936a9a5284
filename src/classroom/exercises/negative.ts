import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { likelyMistake } from './mistakes.ts';
import {
  gridOf,
  HOUSE,
  LOOP_MISTAKES,
  type RgbImage,
  randomPicture,
  readingChannels,
  spelled,
  turnsInto,
} from './pictures.ts';
import { pythonStarter, starter } from './starter.ts';

const CALL = 'negative(width, height, read, plot)';
const TO_DO = {
  en: 'This changes the red of one pixel. Change the whole picture.',
  fr: 'Ceci modifie le rouge d’un seul pixel. Modifiez toute l’image.',
};

/** Reads, changes and writes each pixel of a picture. */
export const negative = defineInBothSyntaxes<RgbImage>({
  id: 'negative',
  title: { en: 'The negative of a picture', fr: 'Le négatif d’une image' },
  statement: {
    en: `A colour has three channels, \`[red, green, blue]\`, each from 0 to 255. \`read(x, y)\` gives the colour of a pixel, and \`plot(x, y, [red, green, blue])\` changes it.

Write \`${CALL}\`, which turns a picture of \`width\` columns and \`height\` rows into its negative. In each channel, 0 becomes 255, 1 becomes 254, and so on, until 255 becomes 0.

So black becomes white, and the orange \`[255, 100, 0]\` becomes the blue \`[0, 155, 255]\`.`,
    fr: `Une couleur a trois composantes, \`[rouge, vert, bleu]\`, chacune de 0 à 255. \`read(x, y)\` donne la couleur d’un pixel, et \`plot(x, y, [rouge, vert, bleu])\` la change.

Écrivez \`${CALL}\`, qui transforme une image de \`width\` colonnes et \`height\` lignes en son négatif. Pour chaque composante, 0 devient 255, 1 devient 254, et ainsi de suite jusqu’à 255, qui devient 0.

Le noir devient donc blanc, et l’orange \`[255, 100, 0]\` devient le bleu \`[0, 155, 255]\`.`,
  },
  hints: [
    {
      en: 'Each pixel takes three steps: read its colour, work out the new one, and write it back in the same place.',
      fr: 'Chaque pixel demande trois étapes : lire sa couleur, calculer la nouvelle, et l’écrire au même endroit.',
    },
    {
      en: 'Use two loops, one inside the other: y from 0 to height − 1 and, for each y, x from 0 to width − 1.',
      fr: 'Utilisez deux boucles imbriquées : y de 0 à height − 1 et, pour chaque y, x de 0 à width − 1.',
    },
    {
      en: 'A channel and its negative add up to 255. So the new red is `255 - red`, and likewise for green and blue.',
      fr: 'La somme d’une composante et de son négatif vaut 255. Le nouveau rouge est donc `255 - red`, et de même pour le vert et le bleu.',
    },
  ],
  starter: starter(CALL, TO_DO, 'const [red, green, blue] = read(0, 0);', 'plot(0, 0, [255 - red, green, blue]);'),
  model: `export function ${CALL} {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue] = read(x, y);
      plot(x, y, [255 - red, 255 - green, 255 - blue]);
    }
  }
}
`,
  python: {
    starter: pythonStarter(CALL, TO_DO, 'red, green, blue = read(0, 0)', 'plot(0, 0, [255 - red, green, blue])'),
    model: `def ${CALL}:
    for y in range(height):
        for x in range(width):
            red, green, blue = read(x, y)
            plot(x, y, [255 - red, 255 - green, 255 - blue])
`,
  },
  call: CALL,
  driver: readingChannels(CALL),
  grid: gridOf,
  cases: [HOUSE, spelled('RGB', 'YWK'), spelled('.o', '^#', '__', 'KW'), spelled('o')],
  randomCount: 4,
  randomCase: (random) => randomPicture(random, random.integer(2, 9), random.integer(2, 7)),
  diagnose: likelyMistake<RgbImage>([
    {
      when: ([{ yours }]) => yours.plots === 1,
      en: 'Only one pixel is written. Call `read` and `plot` inside two loops, one on y and one on x.',
      fr: 'Un seul pixel est écrit. Appelez `read` et `plot` à l’intérieur de deux boucles, l’une sur y et l’autre sur x.',
    },
    {
      when: ([{ yours }]) => yours.plots === 0,
      en: 'The picture is unchanged. `read` gives only a copy of the colour: write the new one back with `plot`.',
      fr: 'L’image est inchangée. `read` ne donne qu’une copie de la couleur : écrivez la nouvelle avec `plot`.',
    },
    {
      when: turnsInto((color) => color.map((channel) => 256 - channel)),
      en: 'Each channel is 1 too high. There are 256 values, but the highest is 255.',
      fr: 'Chaque composante est trop grande de 1. Il y a 256 valeurs, mais la plus grande est 255.',
    },
    {
      when: turnsInto(([red, green, blue]) => [255 - red, green, blue]),
      en: 'Only the red changes. Do the same to the green and the blue.',
      fr: 'Seul le rouge change. Faites de même pour le vert et le bleu.',
    },
    {
      when: ([first]) => turnsInto((color) => color)([first], []),
      en: 'No pixel changes. Each new channel is 255 minus the old one, in that order, and each pixel must be changed only once.',
      fr: 'Aucun pixel ne change. Chaque nouvelle composante vaut 255 moins l’ancienne, dans cet ordre, et chaque pixel ne doit être modifié qu’une fois.',
    },
    {
      when: ([{ yours }]) => new Set(yours.frames[0].pixels.slice(1)).size === 1,
      en: 'Every pixel gets the same colour. Call `read(x, y)` inside the loops.',
      fr: 'Tous les pixels reçoivent la même couleur. Appelez `read(x, y)` à l’intérieur des boucles.',
    },
    {
      when: (failed, passed) =>
        [
          [0, 2, 1],
          [2, 1, 0],
          [1, 0, 2],
        ].some((order) => turnsInto((color) => order.map((index) => 255 - color[index]))(failed, passed)),
      en: 'Two channels are swapped. Their order is red, green, then blue.',
      fr: 'Deux composantes sont inversées. Leur ordre est rouge, vert, puis bleu.',
    },
    ...LOOP_MISTAKES,
  ]),
});
