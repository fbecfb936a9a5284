import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { early, fade, likelyMistake, only, paints, type Rgb, randomRgb } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

interface Gradient {
  width: number;
  height: number;
  first: Rgb;
  last: Rgb;
}

const CALL = 'linearGradient(width, height, first, last, plot)';
const PYTHON_CALL = 'linear_gradient(width, height, first, last, plot)';
const TO_DO = { en: 'Make the colour depend on x.', fr: 'Faites dépendre la couleur de x.' };
const gradient = (width: number, height: number, first: Rgb, last: Rgb): Gradient => ({ width, height, first, last });
const fadesBy = (share: (x: number, y: number, input: Gradient) => number) =>
  paints<Gradient>((x, y, input) => fade(input.first, input.last, share(x, y, input)));

/** A fade from left to right. */
export const linearGradient = defineInBothSyntaxes<Gradient>({
  id: 'linear-gradient',
  title: { en: 'A linear gradient', fr: 'Un dégradé linéaire' },
  statement: {
    en: `Here \`plot(x, y, color)\` takes a colour \`[red, green, blue]\`, and rounds its channels for you. Write \`${CALL}\`, which paints every pixel of a picture of \`width\` columns and \`height\` rows.

The left column has exactly the colour \`first\`, and the right column exactly \`last\`. In between, each channel changes by the same amount from one column to the next. A picture with only one column has the colour \`first\`.`,
    fr: `Ici, \`plot(x, y, color)\` reçoit une couleur \`[rouge, vert, bleu]\`, dont il arrondit les composantes pour vous. Écrivez \`${CALL}\`, qui peint tous les pixels d’une image de \`width\` colonnes et \`height\` lignes.

La colonne de gauche a exactement la couleur \`first\`, et celle de droite exactement la couleur \`last\`. Entre les deux, chaque composante varie de la même quantité d’une colonne à la suivante. Une image d’une seule colonne a la couleur \`first\`.`,
  },
  hints: [
    {
      en: 'For each column, work out a number t that says how far along it is: 0 on the left, 1 on the right.',
      fr: 'Pour chaque colonne, calculez un nombre t qui indique le chemin parcouru : 0 à gauche, 1 à droite.',
    },
    {
      en: 'The last column is x = width − 1, so t = x / (width − 1). Mind the case width = 1.',
      fr: 'La dernière colonne est x = width − 1, donc t = x / (width − 1). Attention au cas width = 1.',
    },
    {
      en: 'Mix the colours with the weights 1 − t and t: channel i is `(1 - t) * first[i] + t * last[i]`.',
      fr: 'Mélangez les couleurs avec les coefficients 1 − t et t : la composante i vaut `(1 - t) * first[i] + t * last[i]`.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let x = 0; x < width; x++) {',
    '  const color = first;',
    '  for (let y = 0; y < height; y++) plot(x, y, color);',
    '}',
  ),
  model: `export function ${CALL} {
  for (let x = 0; x < width; x++) {
    const t = width === 1 ? 0 : x / (width - 1);
    const color = [0, 1, 2].map((i) => (1 - t) * first[i] + t * last[i]);
    for (let y = 0; y < height; y++) plot(x, y, color);
  }
}
`,
  python: {
    starter: pythonStarter(
      PYTHON_CALL,
      TO_DO,
      'for x in range(width):',
      '    color = first',
      '    for y in range(height):',
      '        plot(x, y, color)',
    ),
    model: `def ${PYTHON_CALL}:
    for x in range(width):
        t = x / (width - 1) if width > 1 else 0
        color = [(1 - t) * first[i] + t * last[i] for i in range(3)]
        for y in range(height):
            plot(x, y, color)
`,
  },
  call: CALL,
  grid: ({ width, height }) => ({ width, height, paint: 'color' }),
  tolerance: 1,
  // Quarters are exact in binary, so these whole steps have no rounding noise either.
  isExact: ({ width, first, last }) =>
    width <= 2 || (width === 5 && first.every((channel, index) => (last[index] - channel) % 4 === 0)),
  cases: [
    gradient(5, 2, [0, 0, 0], [200, 200, 200]),
    gradient(6, 3, [255, 0, 0], [0, 0, 255]),
    gradient(9, 4, [250, 220, 40], [20, 120, 200]),
    gradient(2, 3, [255, 255, 255], [0, 128, 0]),
    gradient(24, 3, [40, 60, 200], [250, 70, 190]),
    gradient(7, 1, [0, 90, 255], [240, 30, 15]),
    gradient(1, 3, [255, 128, 0], [0, 0, 255]),
  ],
  randomCount: 6,
  randomCase: (random, difficulty) =>
    gradient(random.integer(3, 8 + 16 * difficulty), random.integer(2, 5), randomRgb(random), randomRgb(random)),
  diagnose: likelyMistake<Gradient>([
    {
      when: only(({ width }) => width === 1),
      en: 'Only the picture of one column fails. It has the colour `first`: take care not to divide by zero.',
      fr: 'Seule l’image d’une colonne échoue. Elle a la couleur `first` : attention à la division par zéro.',
    },
    {
      when: fadesBy(() => 0),
      en: 'Every column has the first colour. Mix in more of `last` as x grows.',
      fr: 'Toutes les colonnes ont la première couleur. Ajoutez-y de plus en plus de `last` à mesure que x croît.',
    },
    {
      when: fadesBy((x, _, { width }) => Math.floor(x / (width - 1))),
      en: 'The colour changes only at the last column: t is 0, then 1. Do not round it.',
      fr: 'La couleur ne change qu’à la dernière colonne : t vaut 0, puis 1. Ne l’arrondissez pas.',
      python: {
        en: 'The colour changes only at the last column: t is 0, then 1. Divide with `/`, because `//` drops the fractional part.',
        fr: 'La couleur ne change qu’à la dernière colonne : t vaut 0, puis 1. Divisez avec `/`, car `//` supprime la partie décimale.',
      },
    },
    {
      when: fadesBy((x, _, { width }) => x / width),
      en: 'The gradient never reaches the last colour. The last column is width − 1: divide by that, not by width.',
      fr: 'Le dégradé n’atteint jamais la dernière couleur. La dernière colonne est width − 1 : divisez par ce nombre, et non par width.',
    },
    {
      when: fadesBy((x, _, { width }) => 1 - x / (width - 1)),
      en: 'The gradient is back to front. On the left, where t is 0, `first` must have all the weight.',
      fr: 'Le dégradé est à l’envers. À gauche, où t vaut 0, c’est `first` qui doit avoir tout le poids.',
    },
    {
      when: fadesBy((_, y, { height }) => y / (height - 1)),
      en: 'The gradient goes from top to bottom. The colour must depend on x, not on y.',
      fr: 'Le dégradé va de haut en bas. La couleur doit dépendre de x, et non de y.',
    },
    {
      when: early(
        ({ input, missing }) =>
          input.width > 1 && missing.length === input.height && missing.every(([x]) => x === input.width - 1),
      ),
      en: 'The last column is not painted. x must go up to width − 1, included.',
      fr: 'La dernière colonne n’est pas peinte. x doit aller jusqu’à width − 1 inclus.',
      python: {
        en: 'The last column is not painted. `range` leaves out its end, so `range(width)` already stops at width − 1.',
        fr: 'La dernière colonne n’est pas peinte. `range` exclut sa borne de fin : `range(width)` s’arrête déjà à width − 1.',
      },
    },
    {
      when: early(
        ({ input, missing }) => missing.length === input.width * (input.height - 1) && missing.every(([, y]) => y > 0),
      ),
      en: 'Only the first row is painted. Give each column its colour for every y.',
      fr: 'Seule la première ligne est peinte. Donnez sa couleur à chaque colonne pour tous les y.',
    },
  ]),
});
