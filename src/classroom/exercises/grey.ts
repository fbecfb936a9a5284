import { unpackColor } from '../../color/channels.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { likelyMistake, pixelAt, type Rgb } from './mistakes.ts';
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

const CALL = 'grey(width, height, read, plot)';
const TO_DO = {
  en: 'This writes each pixel back as it was. Make it grey.',
  fr: 'Ceci réécrit chaque pixel tel quel. Rendez-le gris.',
};

const source = (level: string) => `export function ${CALL} {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue] = read(x, y);
      const level = ${level};
      plot(x, y, [level, level, level]);
    }
  }
}
`;

const hasLevel = (levelOf: (color: Rgb) => number, tolerance = 1) =>
  turnsInto((color) => color.map(() => levelOf(color)), tolerance);

/** A picture in shades of grey. */
export const grey = defineInBothSyntaxes<RgbImage>({
  id: 'grey',
  title: { en: 'Shades of grey', fr: 'Niveaux de gris' },
  statement: {
    en: `\`read(x, y)\` gives the colour of a pixel, \`[red, green, blue]\`, and \`plot(x, y, [red, green, blue])\` changes it. A colour is grey when its three channels are equal.

Write \`${CALL}\`, which turns a picture of \`width\` columns and \`height\` rows grey. The level of each pixel is the average of its three channels. You may round that average or truncate it.

For example, \`[200, 100, 0]\` becomes \`[100, 100, 100]\`.`,
    fr: `\`read(x, y)\` donne la couleur d’un pixel, \`[rouge, vert, bleu]\`, et \`plot(x, y, [rouge, vert, bleu])\` la change. Une couleur est grise quand ses trois composantes sont égales.

Écrivez \`${CALL}\`, qui convertit en niveaux de gris une image de \`width\` colonnes et \`height\` lignes. Le niveau de chaque pixel est la moyenne de ses trois composantes. Vous pouvez arrondir cette moyenne ou la tronquer.

Par exemple, \`[200, 100, 0]\` devient \`[100, 100, 100]\`.`,
  },
  hints: [
    {
      en: 'Work out one number for each pixel, its level, and keep it in a variable.',
      fr: 'Calculez un seul nombre par pixel, son niveau de gris, et rangez-le dans une variable.',
    },
    {
      en: 'Add the three channels first, and divide last: `Math.round((red + green + blue) / 3)`.',
      fr: 'Additionnez d’abord les trois composantes, et divisez à la fin : `Math.round((red + green + blue) / 3)`.',
      python: {
        en: 'Add the three channels first, and divide last: `(red + green + blue) // 3`.',
        fr: 'Additionnez d’abord les trois composantes, et divisez à la fin : `(red + green + blue) // 3`.',
      },
    },
    {
      en: 'Give that level to all three channels: `plot(x, y, [level, level, level])`.',
      fr: 'Donnez ce niveau aux trois composantes : `plot(x, y, [level, level, level])`.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let y = 0; y < height; y++) {',
    '  for (let x = 0; x < width; x++) {',
    '    const [red, green, blue] = read(x, y);',
    '    plot(x, y, [red, green, blue]);',
    '  }',
    '}',
  ),
  model: source('Math.round((red + green + blue) / 3)'),
  // Three thirds can add up to a hair less than a whole number, which truncating then shows.
  otherModels: [source('Math.floor((red + green + blue) / 3)'), source('Math.floor(red / 3 + green / 3 + blue / 3)')],
  python: {
    starter: pythonStarter(
      CALL,
      TO_DO,
      'for y in range(height):',
      '    for x in range(width):',
      '        red, green, blue = read(x, y)',
      '        plot(x, y, [red, green, blue])',
    ),
    model: `def ${CALL}:
    for y in range(height):
        for x in range(width):
            red, green, blue = read(x, y)
            level = (red + green + blue) // 3
            plot(x, y, [level, level, level])
`,
  },
  call: CALL,
  driver: readingChannels(CALL),
  grid: gridOf,
  cases: [HOUSE, spelled('RGB', 'YWK'), spelled('.o', '^#', '__', 'KY'), spelled('o')],
  randomCount: 4,
  randomCase: (random) => randomPicture(random, random.integer(3, 9), random.integer(3, 7)),
  diagnose: likelyMistake<RgbImage>([
    {
      // A level above 255 is refused, which also leaves the pixel as it was.
      when: hasLevel(([red, green, blue]) => red + green + blue / 3),
      en: 'Only the blue is divided by 3, so the level is too high. Put the sum in brackets: `(red + green + blue)`.',
      fr: 'Seul le bleu est divisé par 3 : le niveau est trop élevé. Mettez la somme entre parenthèses : `(red + green + blue)`.',
    },
    {
      when: turnsInto((color) => color),
      en: 'The picture keeps its colours. Work out the average of the three channels, and give it to all three.',
      fr: 'L’image garde ses couleurs. Calculez la moyenne des trois composantes, et donnez-la à chacune d’elles.',
    },
    {
      when: ([{ input, yours }]) =>
        input.pixels.every((row, y) => row.every((_, x) => (pixelAt(yours, x, y) ?? 256) < 256)),
      en: 'The picture is blue or black. `plot` needs all three channels, even when they are equal: `[level, level, level]`.',
      fr: 'L’image est bleue ou noire. Il faut donner à `plot` les trois composantes, même si elles sont égales : `[level, level, level]`.',
    },
    {
      when: (failed, passed) => [0, 1, 2].some((index) => hasLevel((color) => color[index])(failed, passed)),
      en: 'The level comes from one channel alone. Take the average of all three.',
      fr: 'Le niveau ne vient que d’une composante. Faites la moyenne des trois.',
    },
    {
      when: (failed, passed) =>
        [
          [0.299, 0.587, 0.114],
          [0.2126, 0.7152, 0.0722],
        ].some(([r, g, b]) => hasLevel(([red, green, blue]) => r * red + g * green + b * blue, 2)(failed, passed)),
      en: 'You weight the channels as the eye does. That makes a good grey, but this exercise asks for the plain average.',
      fr: 'Vous pondérez les composantes comme le fait l’œil. Cela donne un bon gris, mais cet exercice demande la moyenne simple.',
    },
    ...LOOP_MISTAKES,
    {
      when: hasLevel(([red, green, blue]) => (red + green + blue) / 3, 2),
      en: 'Some levels are slightly off. Add the three channels first, and divide their sum by 3 only once.',
      fr: 'Certains niveaux sont légèrement faux. Additionnez d’abord les trois composantes, et ne divisez qu’une fois, leur somme par 3.',
    },
    {
      when: ([{ yours, miscolored }]) =>
        miscolored.some(([x, y]) => {
          const { r, g, b } = unpackColor(pixelAt(yours, x, y) ?? 0);
          return r !== g || g !== b;
        }),
      en: 'Some pixels are not grey. Work out the level once, before you change any channel, and give it to all three.',
      fr: 'Certains pixels ne sont pas gris. Calculez le niveau une seule fois, avant de modifier les composantes, et donnez-le aux trois.',
    },
  ]),
});
